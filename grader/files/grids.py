"""The filled cells of a file's sheets, before any row is taken for a header, and the limits on them."""

from __future__ import annotations

from dataclasses import dataclass, field

from grader import limits
from grader.files.bounds import check_limit


@dataclass
class Grid:
    """One sheet. Only filled cells are kept, so that the distance between them costs nothing."""

    title: str
    hidden: bool = False
    rows: dict[int, dict[int, str]] = field(default_factory=dict)  # rows count from 1, columns from 0
    extras: set[str] = field(default_factory=set)  # what it holds besides cells, such as "a picture"
    struck: set[int] = field(default_factory=set)  # the rows in which a whole filled cell is struck out


class CellBudget:
    """Counts the rows of one file as they are read, and stops at the first limit that is passed."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rows = self.filled = self.span = self.characters = 0

    def add_row(self, grid: Grid, line: int, cells: dict[int, str], repeats: int = 1) -> None:
        """Count the filled cells of a row, and put them in the grid. The next lines may repeat them."""
        if cells:
            self.add_rows(repeats, max(cells) + 1, len(cells))
            self.characters += repeats * sum(map(len, cells.values()))  # a workbook stores each text once
            self.check(self.characters, limits.FILE_BYTES, "characters")
            grid.rows.update(dict.fromkeys(range(line, line + repeats), grid.rows.get(line, {}) | cells))

    def add_rows(self, count: int, width: int, filled: int) -> None:
        """`count` rows of `width` cells, each with `filled` of them filled."""
        self.rows += count
        self.filled += count * filled
        self.span += count * width
        self.check(width, limits.TABLE_COLUMNS, "columns")
        self.check(self.rows, limits.TABLE_ROWS, "rows")
        self.check(self.filled, limits.TABLE_FILLED_CELLS, "filled cells")
        self.check(self.span, limits.TABLE_CELLS, "cells")

    def check(self, amount: int, limit: int, unit: str) -> None:
        remedy = "Delete any stray cell far from the others, or split the table."
        check_limit(amount, limit, "the table", unit, self.name, remedy)
