"""What a display function returns: one block, or a list of them. Each has an HTML and a terminal form."""

from __future__ import annotations

from collections.abc import Collection, Sequence, Sized
from dataclasses import dataclass


def _check(items: object, kind: type, rule: str) -> None:
    """Fail where the block is made, so that the message can name that line of a plug-in."""
    if (
        isinstance(items, str)
        or not isinstance(items, Collection)
        or not all(isinstance(i, kind) for i in items)
    ):
        raise TypeError(rule)


@dataclass(frozen=True)
class Prose:
    """Markdown with `$maths$`: paragraphs on its own, or one line inside a table cell."""

    markdown: str

    def __post_init__(self) -> None:
        _check([self.markdown], str, "Prose takes one text")


@dataclass(frozen=True)
class Table:
    """Headers are one line of Markdown each. A cell is `Prose`, or a value or text printed as it is."""

    header: Sequence[str]  # may be empty
    rows: Sequence[Sequence[object]]
    row_headers: bool = False  # the first column labels the rows
    marked: Collection[tuple[int, int]] = ()  # (row, column) from 0: the cells to highlight

    def __post_init__(self) -> None:
        _check(self.header, str, "a Table's header is a list of texts")
        _check(self.rows, Sized, "a Table's rows are a list of lists")


@dataclass(frozen=True)
class Lines:
    """Monospace lines whose spaces matter, such as a long division."""

    lines: Sequence[str]
    ruled: Collection[int] = ()  # lines, from 0, with a rule under their text

    def __post_init__(self) -> None:
        _check(self.lines, str, "Lines takes a list of texts")


@dataclass(frozen=True)
class Figure:
    """A complete `<svg>` element from `Canvas.figure`, and what it shows in words."""

    svg: str
    alt: str


Block = Prose | Table | Lines | Figure


def numbered_tables(
    corner: str, rows: Sequence[tuple[str, Sequence[str]]], width: int, first: int = 1, result: bool = False
) -> list[Block]:
    """Named rows under numbered columns, with `width` columns to a table. Empty rows are left out.
    With `result`, the last row is highlighted."""
    tables: list[Block] = []
    for start in range(0, len(rows[0][1]), width):
        body = [[name, *cells] for name, entries in rows if any(cells := entries[start : start + width])]
        columns = range(len(rows[0][1][start : start + width]))
        marked = [(len(body) - 1, column + 1) for column in columns if result]
        header = [corner, *[str(first + start + column) for column in columns]]
        tables.append(Table(header, body, row_headers=True, marked=marked))
    return tables
