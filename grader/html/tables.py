"""Tables as HTML. Values sit in monospace cells padded to their column, and a wide table is cut to fit."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.authoring import ADVANCE, PAGE_WIDTH, Prose, Table
from grader.authoring.values import Shown, show
from grader.coding.bits import Bits
from grader.html import slots
from grader.html.values import shown_html

_MONO, _SERIF = 9.5 * ADVANCE, 5.2  # points per character, as in page.css; _SERIF is an estimate
_PADDING, _TIGHT = 12.0, 5.0
TALL = 24  # a block with more rows or lines than this may break across pages
_LONGEST = 48  # characters in a cell that does not wrap
_WORDS = re.compile("[A-Za-z][a-z]{2}|^(no|ok)$")
_NUMERIC = re.compile(r"[+−-]?[\d.,]*")


class _Column(NamedTuple):
    head: str
    cells: list[str]
    width: float  # the least it needs, without padding


def cell_value(value: object) -> Shown:
    """A cell that is not `Prose`. None is empty, and short words of bits are not grouped."""
    return _scalar_cell(value) if isinstance(value, int | str) else _cell(value)


def _cell(value: object) -> Shown:
    if value is None or (isinstance(value, Bits) and len(value) <= 8):
        return Shown("symbols", "" if value is None else str(value))
    if isinstance(value, str) and not _WORDS.search(value):
        return Shown("symbols", value)
    return show(value)


_scalar_cell = lru_cache(maxsize=1024, typed=True)(_cell)


def table_html(table: Table, line: Callable[[str], str]) -> str:
    """`line` turns one line of Markdown into HTML."""
    count = max([len(table.header), *map(len, table.rows)])
    columns = [_column(table, index, line) for index in range(count)]
    tight = sum(column.width + _PADDING for column in columns) > PAGE_WIDTH
    style = " ".join(["tight"] * tight + ["tall"] * (len(table.rows) > TALL))
    opening = f'<table class="{style}">' if style else "<table>"
    html = []
    for group in _fitting(columns, table.row_headers) if tight else [columns]:
        html.append(opening)
        if table.header:
            html += ["<thead><tr>", *[column.head for column in group], "</tr></thead>"]
        rows = zip(*[column.cells for column in group], strict=True)
        html += ["<tbody>", *[f"<tr>{''.join(row)}</tr>" for row in rows], "</tbody></table>"]
    return "".join(html)


def _column(table: Table, index: int, line: Callable[[str], str]) -> _Column:
    title = table.header[index] if index < len(table.header) else ""
    entries = [row[index] if index < len(row) else None for row in table.rows]
    values = [entry if isinstance(entry, Prose) else cell_value(entry) for entry in entries]
    labels = table.row_headers and index == 0
    fixed = {
        row: value.text
        for row, value in enumerate(values)
        if isinstance(value, Shown) and value.kind not in ("words", "matrix") and len(value.text) <= _LONGEST
    }
    size = max(map(len, fixed.values()), default=0)
    pad = str.rjust if all(map(_NUMERIC.fullmatch, fixed.values())) else str.ljust
    head = line(title)
    width = max(size * _MONO, _longest_word(head))
    cells = []
    for row, value in enumerate(values):
        marked = (row, index) in table.marked
        if row in fixed and not labels:
            cells.append(slots.cell(pad(fixed[row], size) if fixed[row] else "", marked))
            continue
        if isinstance(value, Prose):
            html = line(value.markdown)
        else:
            html = escape(value.text) if labels and isinstance(entries[row], str) else shown_html(value)
        width = max(width, _longest_word(html))
        style = ' class="marked"' if marked else ' class="text"' if len(_visible(html)) > 24 else ""
        cells.append(f'<th scope="row"{style}>{html}</th>' if labels else f"<td{style}>{html}</td>")
    return _Column(f"<th>{head}</th>", cells, width)


def _visible(html: str) -> str:
    return re.sub("<title>.*?</title>|<[^>]*>", "", html) if "<" in html else html


@lru_cache(maxsize=1024)
def _longest_word(html: str) -> float:
    return max(map(len, _visible(html).split(" "))) * _SERIF


def _fitting(columns: Sequence[_Column], row_headers: bool) -> list[list[_Column]]:
    """The columns in as few groups as fit the page, each starting with the row labels."""
    lead = list(columns[:1]) if row_headers else []
    groups = [lead.copy()]
    for column in columns[len(lead) :]:
        used = sum(other.width + _TIGHT for other in (*groups[-1], column))
        if used > PAGE_WIDTH and len(groups[-1]) > len(lead):
            groups.append(lead.copy())
        groups[-1].append(column)
    return groups
