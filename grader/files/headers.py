"""Finding the header among a table's rows: under titles, over two rows, or again further down."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from grader import limits
from grader.files.folding import squash, visible
from grader.files.spreadsheet import unguard

IsHeader = Callable[[str], bool]  # whether a squashed cell is a header that the caller knows

HEADER_WITHIN = 30  # rows


class Row(NamedTuple):
    line: int
    cells: tuple[str, ...]  # trimmed; as wide as the header, or wider if the row spills over
    raw: tuple[str, ...] = ()  # as in the file

    def get(self, column: int | None) -> str:
        return "" if column is None else self.cells[column]

    def untrimmed(self) -> list[str]:
        """The cells with their own spacing, for writing back."""
        return [unguard(cell) for cell in (self.raw + self.cells[len(self.raw) :])[: len(self.cells)]]


def count_known(row: Row, is_header: IsHeader) -> int:
    return sum(_is_known(key, is_header) for key in {squash(cell[:200]) for cell in set(row.cells)})


def split_at_header(rows: Iterable[Row], is_header: IsHeader) -> tuple[list[Row], Row, list[Row]]:
    """The filled rows above the header, the header, and the filled rows below it, all trimmed."""
    filled = [Row(row.line, cells, row.cells) for row in rows if (cells := _trimmed(row.cells))]
    if not filled:
        return [], Row(1, ()), []
    known = [count_known(row, is_header) for row in filled[:HEADER_WITHIN]]
    if max(known):
        best = known.index(max(known))  # it may head a second table, pasted under the first
        earlier = (i for i in range(best - 1) if _repeats(filled[best], _known_cells(filled[i], is_header)))
        at = next(earlier, best)
    else:
        at = next((i for i in range(len(known)) if _filled_cells(filled[i]) > 1), 0)
    for top in (at, at - 1):  # the header may take in the row below it, or the row above it
        if 0 <= top < len(filled) - 1 and _one_header(filled[top], filled[top + 1], is_header):
            both = _joined(filled[top], filled[top + 1], is_header)
            gain = count_known(both, is_header) - known[at]
            is_wider = top == at and max(known) and _filled_cells(both) > _filled_cells(filled[top])
            if gain > 0 or (gain == 0 and is_wider):
                return filled[:top], *_aligned(both, filled[top + 2 :], is_header)
    return filled[:at], *_aligned(filled[at], filled[at + 1 :], is_header)


def _filled_cells(row: Row) -> int:
    return sum(map(bool, row.cells))


def _is_known(cell: str, is_header: IsHeader) -> bool:
    return bool(key := squash(cell[:200])) and is_header(key)


def _known_cells(row: Row, is_header: IsHeader) -> list[str]:
    return [cell.lower() for cell in row.cells if _is_known(cell, is_header)]


def _repeats(row: Row, known: list[str]) -> bool:
    """Whether a row has the first of a header's `known` cells, and one more."""
    shared = set(known).intersection(map(str.lower, row.cells))
    return len(shared) > 1 and known[0] in shared


def _trimmed(cells: Sequence[str]) -> tuple[str, ...]:
    trimmed = [cell and unguard(visible(cell)) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return tuple(trimmed)


def _one_header(upper: Row, lower: Row, is_header: IsHeader) -> bool:
    """A heading that is merged over two rows leaves one of its cells empty, where data would fill both."""
    pairs = itertools.zip_longest(upper.cells, lower.cells, fillvalue="")
    top, bottom = next(
        ((a, b) for a, b in pairs if _is_known(a, is_header) or _is_known(b, is_header)), ("", "")
    )
    spans = "" in upper.cells or len(upper.cells) < len(lower.cells)
    return top == bottom or (spans and not (top and bottom) and len(upper.cells) > 1)


def _joined(upper: Row, lower: Row, is_header: IsHeader) -> Row:
    """Two rows as one header. A heading that is merged over columns stands in the first of them."""
    cells, group = [], ""
    for top, bottom in itertools.zip_longest(upper.cells, lower.cells, fillvalue=""):
        group = top or group
        both = f"{group} {bottom}"
        joins = bottom and not _is_known(bottom, is_header) and _is_known(both, is_header)
        cells.append(both if joins else bottom or top)
    return Row(lower.line, tuple(cells), tuple(cells))


def _aligned(header: Row, rows: list[Row], is_header: IsHeader) -> tuple[Row, list[Row]]:
    """Tables pasted one under another may order their columns differently. Cells go by their own header."""
    known = _known_cells(header, is_header)
    places = {key: i for i, key in enumerate(_numbered(header.cells))}
    cells, aligned = list(header.cells), []
    order: list[int] = []  # where each column of the latest header belongs
    for row in rows:
        if row.cells == header.cells:
            order = []
        elif _repeats(row, known) and len(cells) < limits.TABLE_COLUMNS:
            for key, cell in zip(_numbered(row.cells), row.cells, strict=True):
                if places.setdefault(key, len(cells)) == len(cells):
                    cells.append(cell)
            order = [places[key] for key in _numbered(row.cells)]
        elif order:
            moved = dict(zip(order, row.cells, strict=False))
            placed = (*(moved.get(i, "") for i in range(len(cells))), *row.cells[len(order) :])
            aligned.append(Row(row.line, placed, placed))
        else:
            aligned.append(row)
    return Row(header.line, tuple(cells), header.raw), aligned


def _numbered(headings: Sequence[str]) -> list[tuple[str, int]]:
    """Each heading with its count so far, since headings may repeat."""
    seen: Counter[str] = Counter()
    numbered = []
    for key in map(squash, headings):
        seen[key] += 1
        numbered.append((key, seen[key]))
    return numbered
