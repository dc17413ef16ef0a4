"""The filled cells of a file's sheets, before any row is taken for a header, and the limits on them."""

from __future__ import annotations

from dataclasses import dataclass, field

from grader import limits
from grader.errors import Place
from grader.files.archives import TooLarge


@dataclass
class Grid:
    """One sheet. Only filled cells are kept, so that the distance between them costs nothing."""

    title: str
    hidden: bool = False
    rows: dict[int, dict[int, str]] = field(default_factory=dict)  # rows count from 1, columns from 0
    extras: set[str] = field(default_factory=set)  # what it holds besides cells, such as "a picture"


class CellBudget:
    """Counts the rows of one file as they are read, and stops at the first limit that is passed."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.rows = self.filled = self.span = self.characters = 0

    def add_row(self, grid: Grid, line: int, cells: dict[int, str]) -> None:
        """Count the filled cells of one row, and put them in the grid."""
        if cells:
            self.add_rows(1, max(cells) + 1, len(cells))
            self.add_text("".join(cells.values()))
            grid.rows[line] = cells

    def add_text(self, text: str, count: int = 1) -> None:
        """A workbook stores a text once, however many cells hold it."""
        self.characters += count * len(text)
        self.check(self.characters, limits.FILE_BYTES, "characters")

    def add_rows(self, count: int, width: int, filled: int) -> None:
        """`count` rows of `width` cells, each with `filled` of them filled."""
        self.rows += count
        self.filled += count * filled
        self.span += count * width
        self.check(width, limits.TABLE_COLUMNS, "columns")
        self.check(self.rows, limits.TABLE_ROWS, "rows")
        self.check(self.filled, limits.TABLE_FILLED_CELLS, "filled cells")
        self.check(self.span, limits.TABLE_CELLS, "cells")

    def check(self, amount: int, limit: int, what: str) -> None:
        if amount > limit:
            raise TooLarge(
                f"the table is over the limit of {limit:,} {what}. Delete any stray cell far from the "
                "others, or split the table.",
                Place(self.name),
            )
