"""Values as HTML."""

import re
from collections.abc import Sequence
from html import escape

from grader.authoring.values import Shown, pieces
from grader.html import slots
from grader.html.maths import formula_html

LINE = 68  # monospace characters that fit on a line after a few words
_PIECE = 36  # a longer value may wrap


def shown_html(value: Shown, room: int = 0, ending: str = "") -> str:
    """Symbols get a box at least `room` characters wide, with `ending` inside it."""
    if value.kind == "symbols":
        if len(value.text + ending) <= max(room, _PIECE):
            return slots.box(value.text + ending, room)
        terms = re.split(r"(?<=[+,;]) " if re.search("[+,;] ", value.text) else " +", value.text + ending)
        return slots.digits(" ").join([slots.box(piece) for term in terms for piece in pieces(term, _PIECE)])
    if value.kind == "matrix":
        return _matrix_html(value.rows) + ending
    if value.kind == "maths":
        return formula_html(value.maths) + ending
    return (slots.digits if value.kind == "digits" else escape)(value.text) + ending


def _matrix_html(rows: Sequence[Sequence[str]]) -> str:
    lines = [" ".join(row) for row in rows]
    if any(len(line) > LINE for line in lines) and all(len(entry) == 1 for row in rows for entry in row):
        lines = ["".join(row) for row in rows]
    width = max(map(len, lines), default=0)
    size = f' style="font-size:{LINE / width:.2f}em"' if width > LINE else ""
    body = "<br>".join([slots.box(line) for line in lines])
    return f'<span class="matrix"{size}><span></span><span>{body}</span><span></span></span>'
