"""The one table reader: CSV in any dialect and workbooks, with every cell as text."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from grader import limits
from grader.errors import InputError, Place, suggest
from grader.files.archives import TooLarge, read_file
from grader.files.decoding import decode_fully
from grader.files.folding import squash, visible
from grader.files.spreadsheet import Dialect, unguard
from grader.files.workbooks import is_workbook, read_workbook

IsHeader = Callable[[str], bool]  # whether a squashed cell is a header that the caller knows

_DELIMITERS = ",;\t|:"
_HEADER_WITHIN = 30  # rows
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)


class Row(NamedTuple):
    line: int
    cells: tuple[str, ...]  # trimmed; as wide as the header, or wider if the row spills over
    raw: tuple[str, ...] = ()  # as in the file

    def get(self, column: int | None) -> str:
        return "" if column is None else self.cells[column]

    def untrimmed(self) -> list[str]:
        """The cells with their own spacing, for writing back."""
        return [unguard(cell) for cell in (self.raw + self.cells[len(self.raw) :])[: len(self.cells)]]


@dataclass(frozen=True)
class Table:
    """The rows under a header. Titles above it, empty rows and repeats of the header are left out."""

    name: str
    header: Row
    rows: list[Row]
    dialect: Dialect = field(default_factory=Dialect)
    notes: tuple[str, ...] = ()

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
        return (
            f"this row has {len(row.cells)} cells but the header has {len(self.header.cells)}. "
            f"Put quotes round any cell that holds a {self.dialect.delimiter!r}."
        )


class Record(NamedTuple):
    place: Place
    values: dict[str, str]


def read_records(path: Path, headers: Sequence[str], required: Sequence[str] = ()) -> list[Record]:
    """Each row by the `headers` wanted, whatever their case, spacing and order in the file.

    Other columns are ignored. A column that is absent reads as empty, unless it is `required`.
    """
    table = read_table(path, {squash(header) for header in headers}.__contains__)
    if not table.header.cells:
        return []
    for header in headers:
        if table.keys.count(squash(header)) > 1:
            raise InputError(f"two columns are headed '{header}'. Remove one.", table.place())
        if header in required and squash(header) not in table.keys:
            remedy = f"The first row should be: {','.join(headers)}"
            close = suggest(header, table.header.cells, remedy).replace("Did you mean", "Rename")
            raise InputError(f"there is no column '{header}'. {close.replace('?', '.')}", table.place())
    columns = {header: table.column(squash(header)) for header in headers}
    for row in table.rows:
        if problem := table.spill(row):
            raise InputError(problem, table.place(row))
    return [
        Record(table.place(row), {header: row.get(column) for header, column in columns.items()})
        for row in table.rows
    ]


def read_table(path: Path, is_header: IsHeader) -> Table:
    """The table in a file. Its header is the early row with the most cells that `is_header` knows."""
    return parse_table(read_file(path), str(path), is_header)


def parse_table(data: bytes, name: str, is_header: IsHeader) -> Table:
    """As `read_table`, for a file that is already in memory.

    >>> table = parse_table(b"Week 4\\n\\nID;Q1a\\n007;'-1 +1\\n", "t.csv", {"id"}.__contains__)
    >>> table.keys, table.rows[0].line, table.rows[0].cells
    (('id', 'q1a'), 4, ('007', '-1 +1'))
    """
    if is_workbook(data):
        return _from_workbook(data, name, is_header)
    if data.startswith(b"%PDF"):
        raise InputError("this is a PDF, not a table. Give the CSV or XLSX file.", Place(name))
    text, encoding, bom, note = decode_fully(data, name)
    csv.field_size_limit(max(csv.field_size_limit(), limits.FILE_BYTES))
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _fit(text[:200_000], candidate, is_header))
    header, rows = _under_header(_checked_rows(text, delimiter, name), is_header, name)
    line = next(itertools.islice(io.StringIO(text, newline=""), header.line - 1, None), "")
    dialect = Dialect(
        encoding,
        bom,
        delimiter,
        "\r\n" if line.endswith("\r\n") else "\n",
        "all"
        if line.count('"') >= 2 * len(header.cells) > 0
        else "spaces"
        if any(f'"{cell}"' in line and delimiter not in cell for cell in header.cells if " " in cell)
        else "minimal",
    )
    return Table(name, header, rows, dialect, (note,) if note else ())


def _from_workbook(data: bytes, name: str, is_header: IsHeader) -> Table:
    sheets = {}
    for title, cells in read_workbook(data, name):
        rows = [Row(line, tuple(row)) for line, row in enumerate(cells, 1)]
        header, rows = _under_header(rows, is_header, name)
        if header.cells:
            sheets[title] = (_known(header, is_header), bool(rows)), header, rows
    if not sheets:
        return Table(name, Row(1, ()), [])
    best = max(sheets, key=lambda title: sheets[title][0])
    score, header, rows = sheets[best]
    rivals = [title for title, sheet in sheets.items() if sheet[0] == score and sheet[2] != rows]
    if rivals and score[0]:
        raise InputError(
            f"the sheets '{best}' and '{rivals[0]}' could both be the table. Save the one you want as CSV.",
            Place(name),
        )
    notes = (f"{name} has {len(sheets)} sheets. Only '{best}' was read.",) if len(sheets) > 1 else ()
    return Table(name, header, rows, notes=notes)


def _rows(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text.replace("\0", ""), newline=""),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=strict,
    )
    line = 1
    for cells in reader:
        yield Row(line, tuple(cells))
        line = reader.line_num + 1


def _checked_rows(text: str, delimiter: str, name: str) -> list[Row]:
    """Stray quotes are let pass, unless one would swallow the rows after it."""
    try:
        return list(_rows(text, delimiter, strict=True))
    except csv.Error:
        rows = list(_rows(text + "\n", delimiter, strict=False))
    lines = io.StringIO(text, newline="").readlines()
    for row, end in zip(rows, [*(row.line for row in rows[1:]), len(lines) + 1], strict=True):
        if any("\n" in cell or "\r" in cell for cell in row.cells):
            try:
                list(_rows("".join(lines[row.line - 1 : end - 1]), delimiter, strict=True))
            except csv.Error:
                raise InputError(
                    "a quotation mark opens a cell here and is never closed. Remove it or close it.",
                    Place(name, row.line),
                ) from None
    return rows


def _fit(text: str, delimiter: str, is_header: IsHeader) -> tuple[int, int, int]:
    """How well a delimiter explains a file: an early header, known headers, and rows of one width.

    The early header comes first, since a pasted answer sheet cut at its colons looks like one too.
    """
    filled = (row for row in _rows(text, delimiter, strict=False) if any(row.cells))
    rows = list(itertools.islice(filled, _HEADER_WITHIN))
    widths = Counter(len(row.cells) for row in rows if len(row.cells) > 1)
    known = max((_known(row, is_header) for row in rows), default=0)
    headers = (
        row.line
        for row, below in itertools.pairwise(rows)
        if len(below.cells) > 1 and _known(row, is_header) > 1
    )
    return -next(headers, len(text)), known, max(widths.values(), default=0) if delimiter in ",;\t" else 0


def _known(row: Row, is_header: IsHeader) -> int:
    return len({key for cell in row.cells if (key := squash(cell[:200])) and is_header(key)})


def _under_header(rows: list[Row], is_header: IsHeader, name: str) -> tuple[Row, list[Row]]:
    rows = [Row(row.line, _tidy(row.cells), row.cells) for row in rows]
    rows = [row for row in rows if row.cells]
    if not rows:
        return Row(1, ()), []
    early = rows[:_HEADER_WITHIN]
    header = max(early, key=lambda row: _known(row, is_header))
    if not _known(header, is_header):
        header = next((row for row in early if sum(map(bool, row.cells)) > 1), early[0])
    width = len(header.cells)
    if width * len(rows) > limits.TABLE_CELLS:
        raise TooLarge(f"the table is over the limit of {limits.TABLE_CELLS:,} cells. Split it.", Place(name))
    return header, [
        Row(row.line, row.cells + ("",) * (width - len(row.cells)), row.raw)
        for row in rows
        if row.line > header.line and row.cells != header.cells
    ]


def _tidy(cells: Sequence[str]) -> tuple[str, ...]:
    tidy = [unguard(visible(cell)) for cell in cells]
    while tidy and not tidy[-1]:
        tidy.pop()
    return tuple(tidy)
