"""A problem's texts, and their tables and figures, as HTML."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from html import escape
from typing import NamedTuple
from urllib.parse import unquote

from markupsafe import Markup

from grader.authoring import ADVANCE, PAGE_WIDTH, Block, Figure, Lines, Prose
from grader.authoring.values import Form, Shown
from grader.errors import InputError, Place
from grader.html import slots
from grader.html.direction import as_phrase
from grader.html.markdown import STAND_IN, Deferred, Filled, Hole, printed, run, template
from grader.html.mathml import BadFormula
from grader.html.maths import formula_html
from grader.html.tables import TALL, table_html
from grader.html.values import LINE, shown_html
from grader.problems.expressions import Text
from grader.problems.variant import Variant

_LINES_POINTS, _SMALLEST = 9.5, 4.5
_PARAGRAPH = re.compile('<p(?: dir="rtl")?>(.*)</p>', re.DOTALL)


def text_html(
    variant: Variant, text: Text, inline: bool = False, page: Mapping[str, object] | None = None
) -> Markup:
    """One of a problem's texts. With `inline`, a single paragraph comes without its `<p>`."""
    filled, images = run(variant, text, page), variant.problem.images
    if filled.simple and not images:
        html = _cached(filled, text.place, False, not inline)
    else:
        html = _HtmlWriter(text.place, images).write(filled, roomy=not inline)
    if inline and html.count("</p>") == 1 and (paragraph := _PARAGRAPH.fullmatch(html)):
        html = as_phrase(paragraph[1])
    return Markup(html)


def markdown_html(markdown: str, place: Place | None = None) -> Markup:
    """Markdown that prints no values, such as an assignment's instructions."""
    return Markup(_cached(Filled(markdown), place, False, False))


def inline_html(markdown: str) -> Markup:
    return Markup(_cached(Filled(markdown), None, True, False))


def value_html(value: object, form: Form, room: int = 0) -> Markup:
    """Symbols get a box at least `room` characters wide."""
    ready = printed(value, form)
    if isinstance(ready, Shown):
        return Markup(shown_html(ready, room))
    return Markup("".join(map(_HtmlWriter(None, {}).block, ready)))


def formula_error(tex: str, cause: BadFormula, place: Place | None) -> InputError:
    formula = " ".join(STAND_IN.sub("{{ }}", tex).split())
    return InputError(
        f"cannot set the formula ${formula}$: {cause}. Check its TeX; write \\$ for a dollar.", place
    )


@lru_cache(maxsize=1024)
def _cached(filled: Filled, place: Place | None, inline: bool, roomy: bool) -> str:
    return _HtmlWriter(place, {}).write(filled, inline, roomy)


class _HtmlWriter(NamedTuple):
    place: Place | None
    images: Mapping[str, str]

    def write(self, filled: Filled, inline: bool = False, roomy: bool = False) -> str:
        found = STAND_IN.findall(filled.markdown)
        blocks = "".join([mark for mark in found if not isinstance(filled.value(mark), Shown)])
        html = []
        for piece in template(filled.markdown, inline, blocks):
            if isinstance(piece, str):
                html.append(piece)
            elif isinstance(piece, Hole):
                html.append(self._value(filled, piece, roomy))
            else:
                html.append(self._deferred(filled, piece))
        return "".join(html)

    def _value(self, filled: Filled, hole: Hole, roomy: bool) -> str:
        value = filled.value(hole.stand_in)
        if not isinstance(value, Shown):
            return "" if hole.plain else "".join(map(self.block, value))
        if hole.plain:
            return escape(value.text)
        if hole.lead is None or not roomy or value.kind != "symbols" or " " not in value.text:
            return shown_html(value) + hole.ending
        # Nothing follows the value, so its box can be wider. Values of many lengths then share a layout.
        return shown_html(
            value, LINE if hole.lead <= 12 else min(LINE, len(value.text) // 16 * 16 + 16), hole.ending
        )

    def _deferred(self, filled: Filled, piece: Deferred) -> str:
        if piece.kind == "image":
            uri = self.images.get(piece.source) or self.images.get(unquote(piece.source))
            if uri is None:
                raise InputError(
                    f"cannot show the picture '{unquote(piece.source)}'. Only a problem can have pictures: "
                    "put the file in its folder, and write the path out in full.",
                    self.place,
                )
            return escape(uri)
        try:
            return formula_html(filled.tex(piece.source), piece.kind == "display")
        except BadFormula as cause:
            raise formula_error(piece.source, cause, self.place) from None

    def block(self, block: Block) -> str:
        if isinstance(block, Prose):
            return self.write(Filled(block.markdown))
        if isinstance(block, Figure):
            opening, _, drawing = block.svg.partition(">")
            return (
                f'<div class="figure">{opening} role="img"><title>{escape(block.alt)}</title>{drawing}</div>'
            )
        if isinstance(block, Lines):
            return _lines_html(block)
        return table_html(block, lambda line: _cached(Filled(line), self.place, True, False))


def _lines_html(block: Lines) -> str:
    """Long lines are set smaller, down to half size; past that they wrap."""
    width = max([1, *map(len, block.lines)])
    fitting = (PAGE_WIDTH - 20) / ADVANCE / width
    lines = []
    for index, line in enumerate(block.lines):
        text = line.strip()
        if index in block.ruled and text:
            html = f"{line[: line.index(text)]}<u>{escape(text)}</u>"
        elif text.strip("0123456789") and fitting > _SMALLEST + 0.1 and slots.is_plain(line):
            html = slots.box(line.rstrip(), width)
        else:
            html = escape(line.rstrip())
        lines.append(f'<span class="line">{html}\n</span>')
    style = ' class="tall"' * (len(lines) > TALL)
    style += f' style="font-size:{max(fitting - 0.05, _SMALLEST):.1f}pt"' if fitting < _LINES_POINTS else ""
    return f"<pre{style}>{''.join(lines)}</pre>"
