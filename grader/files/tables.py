"""The one table reader: CSV in any dialect and workbooks, with every cell as text."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from grader import limits
from grader.errors import InputError, Place, some
from grader.files.archives import read_file
from grader.files.decoding import decode
from grader.files.delimited import declared_delimiter, dialect_of, loose_rows, read_rows
from grader.files.folding import squash
from grader.files.grids import CellBudget, Grid
from grader.files.headers import HEADER_WITHIN, IsHeader, Row, count_known, split_at_header
from grader.files.spreadsheet import Dialect
from grader.files.workbooks import is_workbook, read_workbook

__all__ = ["IsHeader", "Row", "Table", "parse_table", "parse_tables", "read_table"]

_DELIMITERS = ",;\t|:"


@dataclass(frozen=True)
class Table:
    """The rows under a header. Empty rows and repeats of the header are left out."""

    name: str
    header: Row
    rows: list[Row]
    dialect: Dialect = field(default_factory=Dialect)
    notes: tuple[str, ...] = ()
    sheet: str = ""  # its title, in a workbook
    above: tuple[Row, ...] = ()  # the rows above the header
    unread: tuple[str, ...] = ()  # a sentence for each thing in the workbook that is in no table

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The headers, squashed: `Student ID` is `studentid`."""
        return tuple(map(squash, self.header.cells))

    def column(self, *keys: str) -> int | None:
        """The first column headed by the first of `keys` that heads any."""
        return next((self.keys.index(key) for key in keys if key in self.keys), None)

    def has(self, *keys: str) -> bool:
        return all(key in self.keys for key in keys)

    def place(self, row: Row | None = None) -> Place:
        return Place(self.name, (row or self.header).line)

    def spill(self, row: Row) -> str:
        """What is wrong with a row that has more cells than the header, or "" if it has not."""
        if len(row.cells) <= len(self.header.cells):
            return ""
        if self.sheet:
            return (
                f"this row has '{row.cells[-1][:40]}' in column {len(row.cells)}, which has no heading. "
                "Give the column a heading, or empty the cell."
            )
        return (
            f"this row has {len(row.cells)} cells but the header has {len(self.header.cells)}. "
            f"Put quotes around any cell that holds a {self.dialect.delimiter!r}."
        )


def read_table(path: Path, is_header: IsHeader) -> Table:
    """The table in a file. Its header is the early row with the most cells that `is_header` knows."""
    return parse_table(read_file(path), str(path), is_header)


def parse_table(data: bytes, name: str, is_header: IsHeader) -> Table:
    """As `read_table`, for a file that is already in memory. Of a workbook, the best sheet is taken.

    >>> table = parse_table(b"Week 4\\n\\nID;Q1a\\n007;'-1 +1\\n", "t.csv", {"id"}.__contains__)
    >>> table.keys, table.rows[0].line, table.rows[0].cells
    (('id', 'q1a'), 4, ('007', '-1 +1'))
    """
    best, *others = parse_tables(data, name, is_header)
    for other in others:
        if _merit(other, is_header) == _merit(best, is_header):
            raise InputError(
                f"the sheets '{best.sheet}' and '{other.sheet}' could both be the table. Save the one you "
                "want as CSV.",
                Place(name),
            )
    note = f"{name} has {len(others) + 1} sheets with a table. Only '{best.sheet}' was read."
    return replace(best, notes=(note,)) if others else best


def parse_tables(data: bytes, name: str, is_header: IsHeader) -> list[Table]:
    """Every table in a file, and at least one. The one with the best header is first, under `name`."""
    if is_workbook(data):
        return _from_workbook(read_workbook(data, name), name, is_header)
    if data.startswith(b"%PDF"):
        raise InputError("this is a PDF, not a table. Give the CSV or XLSX file.", Place(name))
    text, encoding, bom, note = decode(data, name)
    delimiter, text = declared_delimiter(text.replace("\0", ""))
    delimiter = delimiter or max(_DELIMITERS, key=lambda each: _fit(text[:200_000], each, is_header))
    table = _table(read_rows(text, delimiter, name), name, is_header)
    dialect = replace(dialect_of(text, delimiter, table.header), encoding=encoding, bom=bom)
    return [replace(table, dialect=dialect, notes=(note,) if note else ())]


def _table(rows: Iterable[Row], name: str, is_header: IsHeader, sheet: str = "") -> Table:
    above, header, below = split_at_header(rows, is_header)
    width = len(header.cells)
    CellBudget(name).check(width * len(below), limits.TABLE_CELLS, "cells")

    def padded(row: Row) -> Row:
        raw = row.raw + ("",) * (width - len(row.raw)) if sheet else row.raw  # only a CSV row can be short
        return Row(row.line, row.cells + ("",) * (width - len(row.cells)), raw)

    return Table(name, header, list(map(padded, below)), sheet=sheet, above=tuple(map(padded, above)))


def _from_workbook(grids: list[Grid], name: str, is_header: IsHeader) -> list[Table]:
    shown: list[Table] = []
    hidden: list[Table] = []
    for grid in grids:
        table = _table(_grid_rows(grid), name, is_header, grid.title or "Sheet")
        if table.header.cells:
            (hidden if grid.hidden else shown).append(table)
    shown.sort(key=lambda table: _merit(table, is_header), reverse=True)
    tables = shown[:1] or [Table(name, Row(1, ()), [])]
    unread = [
        f"the sheet '{table.sheet}' is hidden, and was not read. Unhide it if it counts."
        for table in hidden
        if all(_merit(table, is_header))  # programs keep their own settings in hidden sheets
    ]
    for table in shown[1:]:
        if not count_known(table.header, is_header):
            unread.append(f"the sheet '{table.sheet}' has no known heading, and was not read. Look at it.")
        elif all((table.header, table.rows) != (other.header, other.rows) for other in tables):
            tables.append(replace(table, name=f"{name}[{table.sheet}]"))
    unread += [
        f"the sheet '{grid.title}' holds {extra}, which was not read. Look at it."
        for grid in grids
        for extra in sorted(grid.extras)
    ]
    unread += [
        f"the sheet '{grid.title}' has struck-out cells in {'rows' if len(grid.struck) > 1 else 'row'} "
        f"{some(map(str, sorted(grid.struck)))}. They count like any others, so delete those that should not."
        for grid in grids
        if grid.struck and any(table.sheet == grid.title for table in tables)
    ]
    return [replace(tables[0], unread=tuple(unread)), *tables[1:]]


def _grid_rows(grid: Grid) -> Iterable[Row]:
    for line, cells in sorted(grid.rows.items()):
        yield Row(line, tuple(map(cells.get, range(max(cells) + 1), itertools.repeat(""))))


def _merit(table: Table, is_header: IsHeader) -> tuple[int, bool]:
    return count_known(table.header, is_header), bool(table.rows)


def _fit(text: str, delimiter: str, is_header: IsHeader) -> tuple[int, int, int]:
    """How well a delimiter fits: an early header, many known headings, and many rows of one width.

    The early header comes first, since a pasted answer sheet cut at its colons looks like one too.
    """
    rows = list(itertools.islice(loose_rows(text, delimiter), HEADER_WITHIN))
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    known = max((count_known(row, is_header) for row in rows), default=0)
    headers = (
        row.line
        for row, below in itertools.pairwise(rows)
        if len(below.cells) > 1 and count_known(row, is_header) > 1
    )
    even = (
        delimiter in ",;\t" and len(rows) > 1 and min(widths, default=0) >= 5 and len(rows) in widths.values()
    )
    start = next(headers, 1 if even else len(text))  # wide, even rows have a header, even if no word is known
    return -start, known, max(widths.values(), default=0) if delimiter in ",;\t" else 0
