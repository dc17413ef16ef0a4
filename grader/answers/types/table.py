"""Tables, which a PDF shows as a grid of fields. An empty cell is written `_` and read as None."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.base import BadOption, Cells, Grid, Unreadable
from grader.answers.parsing.brackets import masked
from grader.answers.parsing.items import plain_items
from grader.answers.parsing.labels import Pairs, in_order, split_labels
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.rows import HOLE, Row, lines_of, read_row, unlabelled
from grader.answers.parsing.tidying import quote
from grader.answers.types.integer import IntegerType
from grader.answers.types.vector import ListType, listed
from grader.errors import count

Rows = tuple[Row, ...]

_INTEGER = IntegerType()


@dataclass(frozen=True)
class TableType(ListType[Rows]):
    """
    >>> from grader.answers.types.bits import BitsType
    >>> form = TableType(columns=(BitsType(), IntegerType()))
    >>> form.show(form.read("00, 3; 1 0, _"))
    '00 3; 10 _'
    """

    name = "table"
    noun = "table"
    units = ("element", "row")
    options = ("items", "columns", "headers", "labels", "length", "width", "signed", "field", "tell_size")

    items: Reader[Any] | None = None
    columns: tuple[Reader[Any], ...] | None = None
    headers: tuple[str, ...] | None = None
    width: int | None = None

    def __post_init__(self) -> None:
        if self.items and self.columns:
            raise BadOption("a table takes either `items` or `columns`, not both")
        if len({len(part) for part in (self.columns, self.headers) if part} | ({self.width} - {None})) > 1:
            raise BadOption("`columns`, `headers` and `width` must agree on the number of columns")
        super().__post_init__()

    @property
    def column_count(self) -> int | None:
        return len(self.columns or self.headers or ()) or self.width

    def column(self, index: int) -> Reader[Any]:
        """The type of the cells in a column, counted from 0."""
        return self.columns[min(index, len(self.columns) - 1)] if self.columns else self.items or _INTEGER

    def quick(self, text: str) -> Rows | None:
        rows, width = [], self.column_count
        for line in text.split("; "):
            if width is None:
                row = plain_items(line, self.column(0))
            else:
                words = [line] if width == 1 else line.split(", " if "," in line else " ")
                row = [self.column(index).quick(word) for index, word in enumerate(words)]
            if row is None or any(cell is None for cell in row) or width not in (None, len(row)):
                return None
            rows.append(tuple(row))
        return tuple(rows) if len(rows) > 1 else None

    def parse(self, text: str) -> Rows:
        whole, lists = text, self.column(0).is_list
        text, pairs = split_labels(text, self.labels, lists)
        if pairs and not self._are_cells(pairs, text):
            ends = ";\n" if len(pairs) < (self.size or 0) else ";"
            if any(end in masked(line) for _, line in pairs for end in ends):
                raise Unreadable("some rows have labels and some do not; label all of them or none")
            return self._rows([line or "" for line in in_order(pairs, self.labels)])
        lines = lines_of(text or whole, self.headers, self.size, self.column_count, lists)
        bare = unlabelled(lines, self.labels) if self.labels else None
        if ":" in masked(text):
            if bare is None or len(set(map(len, self._rows(bare)))) > 1:
                raise Unreadable(
                    "cannot match the labels to the rows; give every row in order, with no labels"
                )
            return self._rows(bare)
        try:
            rows = self._rows(lines)
        except Unreadable:
            if bare is None:
                raise
            return self._rows(bare)
        # What starts each row may be its label or its first cell. It is a label only if the rest then fits.
        with suppress(Unreadable):
            if bare and self.misfit(rows) and not self.misfit(other := self._rows(bare)):
                return other
        return rows

    def _are_cells(self, pairs: Pairs, text: str) -> bool:
        """Whether '00 -> 11' is two cells, rather than a label and a cell."""
        return "->" in text and self.column_count == 2 and pairs[0][0].isdigit() and pairs[0][1].isdigit()

    def _rows(self, lines: list[str]) -> Rows:
        rows, forms = [], self.columns or (self.column(0),)
        for number, line in enumerate(lines, 1):
            try:
                row = read_row(line, forms, self.column_count)
            except Unreadable as error:
                raise Unreadable(f"row {number}: {error}") from None
            empty = (getattr(self.column(index), "when_empty", None) for index in range(len(row)))
            rows.append(
                tuple(other if cell is None else cell for cell, other in zip(row, empty, strict=True))
            )
        if not all(rows):
            raise Unreadable("a row has no cells")
        return tuple(rows)

    def show(self, value: Rows) -> str:
        return "; ".join(map(self._show_row, value))

    def _show_row(self, row: Row) -> str:
        if self.column_count == 1 and len(row) == 1 and row[0] is not None and self.column(0).name == "set":
            return self.column(0).show(row[0])
        words = [HOLE if cell is None else self.column(i).word(cell) for i, cell in enumerate(row)]
        return (", " if any(" " in word or word[0] in "[{" for word in words) else " ").join(words)

    def coerce(self, value: Any) -> Rows:
        if (lines := listed(value)) is None:
            return self.from_text(value, "a table")
        rows = []
        for line in lines:
            cells = listed(line)
            if cells is None or (self.column_count == 1 and not self._is_wrapped(line, cells)):
                cells = [line]
            if not cells or (self.columns and len(cells) != len(self.columns)):
                raise BadOption(f"a row has {count(len(cells), 'cell')}, but should have {self.column_count}")
            rows.append(tuple(None if c is None else self.column(i).coerce(c) for i, c in enumerate(cells)))
        if not rows:
            raise BadOption("a table needs a row")
        return tuple(rows)

    def _is_wrapped(self, line: Any, cells: list[Any]) -> bool:
        """Whether a row of a one-column table is a list around its cell, rather than the cell itself."""
        if not isinstance(line, (list, tuple)) or len(cells) != 1:
            return False
        return not self.column(0).is_list or cells[0] is None or listed(cells[0]) is not None

    def hint(self) -> str:
        rows = count(self.size, "row") if self.size and self.tell_size else "rows"
        if self.column_count == 1:
            return f"{rows}, with ; between them; in each, {self.column(0).hint()}"
        if self.headers and any(self.headers):
            return f"{rows} of {', '.join(filter(None, self.headers))}, with ; between rows"
        cells = (
            f" of {self.column_count} cells" if self.column_count and (self.tell_size or self.columns) else ""
        )
        return f"{rows}{cells}, with ; between rows"

    def fit(self, key: Rows) -> TableType:
        length = self.size or len(key)
        if self.columns:
            columns = tuple(form.fit_all(row[i] for row in key) for i, form in enumerate(self.columns))
            return replace(self, columns=columns, length=length)
        widths = {len(row) for row in key}
        width = self.column_count or (widths.pop() if len(widths) == 1 else None)
        items = self.column(0).fit_all(cell for row in key for cell in row)
        return replace(self, items=items, length=length, width=width)

    def same(self, given: Rows, key: Rows) -> bool:
        return given == key or not self.difference(given, key)

    def misfit(self, value: Rows) -> str | None:
        if self.size not in (None, len(value)):
            return f"read {count(len(value), 'row')}, but there should be {self.size}"
        for number, row in enumerate(value, 1):
            if self.column_count not in (None, len(row)):
                return f"row {number} has {count(len(row), 'cell')}, but should have {self.column_count}"
            for index, cell in enumerate(row):
                if fault := "the cell is empty" if cell is None else self.column(index).misfit(cell):
                    return f"{self._where(number, index)}: {fault}"
        return None

    def _where(self, number: int, index: int) -> str:
        label = self.labels[number - 1] if self.labels and number <= len(self.labels) else ""
        header = self.headers[index] if self.headers and index < len(self.headers) else ""
        row = f"row {number} ({label})" if label else f"row {number}"
        return row if self.column_count == 1 else f"{row}, column {quote(header) if header else index + 1}"

    def difference(self, given: Rows, key: Rows) -> str:
        if len(given) != len(key):
            return f"You gave {count(len(given), 'row')}, but the answer has {len(key)}."
        for number, (mine, right) in enumerate(zip(given, key, strict=True), 1):
            if len(mine) != len(right):
                return f"Your row {number} has {count(len(mine), 'cell')}, but the answer's has {len(right)}."
            for index, (cell, wanted) in enumerate(zip(mine, right, strict=True)):
                empty = cell is None or wanted is None
                if not (cell is wanted if empty else self.column(index).same(cell, wanted)):
                    note = ", which is empty" if cell is None else ""
                    return f"The first difference is in {self._where(number, index)}{note}."
        return ""

    def cells(self, value: Rows, unit: str) -> Cells:
        rows = [tuple(c if c is None else self.column(i).cell(c) for i, c in enumerate(row)) for row in value]
        width = self.column_count or len(value[0])
        chances = [self.column(index).chance() for index in range(width)]
        if unit == "row":
            return Cells(tuple(rows), math.prod(chances))
        if self.column_count:  # a row of the wrong width must not shift the rows after it
            rows = [(*row, *[None] * width)[:width] for row in rows]
        return Cells(tuple(cell for row in rows for cell in row), sum(chances) / width)

    def grid(self) -> Grid | None:
        if not (self.tell_size and self.size and self.column_count):
            return None
        return Grid(self.headers or ("",) * self.column_count, self.labels or ("",) * self.size)
