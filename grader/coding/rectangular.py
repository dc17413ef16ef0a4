"""Rectangular codes: a grid of data bits with a parity bit for each row and for each column.

Rows count from 1 at the top and columns from 1 at the left. The optional corner bit checks the parity bits.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from grader.coding.bits import Bits
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.hamming import parity_offset
from grader.coding.matrix import Matrix, as_rows, transpose


@dataclass(frozen=True)
class GridChecks:
    row_ones: tuple[int, ...]  # the 1s in each row, its parity bit included
    column_ones: tuple[int, ...]
    row: int  # the one that fails, or 0
    column: int


@dataclass(frozen=True)
class GridFailures:
    row_ones: tuple[int, ...]  # the 1s in each row, its parity bit included
    column_ones: tuple[int, ...]
    rows: tuple[int, ...]  # all that fail
    columns: tuple[int, ...]

    @property
    def correctable(self) -> bool:
        return len(self.rows) <= 1 and len(self.columns) <= 1


def rectangular_length(rows: int, columns: int, corner: bool = False) -> int:
    """The codeword length n of a rectangular code with these rows and columns of data."""
    if rows < 1 or columns < 1:
        raise CodingError(f"a grid has at least 1 row and 1 column, not {rows} by {columns}")
    return rows * columns + rows + columns + bool(corner)


def rectangular_shapes(k: int) -> tuple[tuple[int, int], ...]:
    """Every (rows, columns) that holds exactly k data bits, with no more rows than columns."""
    if k < 1:
        raise CodingError(f"a code needs at least 1 data bit, but k is {k}")
    limit_enumeration(k, "data bits")
    return tuple((rows, k // rows) for rows in range(1, math.isqrt(k) + 1) if k % rows == 0)


def rectangular_shape(n: int, k: int, corner: bool = False) -> tuple[int, int]:
    """The (rows, columns) of data in an (n, k) rectangular code. The only other shape is its transpose.

    >>> rectangular_shape(11, 6)
    (2, 3)
    """
    shapes = {rectangular_length(*shape, corner): shape for shape in rectangular_shapes(k)}
    if n not in shapes:
        raise CodingError(
            f"no rectangular code {'with' if corner else 'without'} a corner bit has n = {n} and k = {k}. "
            f"For this k, n can be {', '.join(map(str, sorted(shapes)))}"
        )
    return shapes[n]


def rectangular_distance(corner: bool = False) -> int:
    """The minimum distance of any rectangular code: one data bit and the parity bits that change with it."""
    return 4 if corner else 3


def rectangular_parities(rows: Iterable[Bits], parity: str = "even") -> tuple[Bits, Bits]:
    """The row parity bits of a grid from the top, and its column parity bits from the left."""
    grid, offset = as_rows(rows, "the grid"), parity_offset(parity)
    across, down = (Bits([(line.weight + offset) % 2 for line in lines]) for lines in (grid, transpose(grid)))
    return across, down


def _check(lines: Matrix, parities: Bits, parity: str, what: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    if len(parities) != len(lines):
        raise CodingError(
            f"{what}_parity needs one bit for each of the {len(lines)} {what}s, "
            f"but {parities} has {len(parities)}"
        )
    ones = tuple(line.weight + bit for line, bit in zip(lines, parities, strict=True))
    return ones, tuple(number for number, count in enumerate(ones, 1) if count % 2 != parity_offset(parity))


def rectangular_failures(
    rows: Iterable[Bits], row_parity: Bits, column_parity: Bits, parity: str = "even"
) -> GridFailures:
    """Every row and column of a received grid that fails its check, however many bits are wrong."""
    grid = as_rows(rows, "the grid")
    row_ones, failing_rows = _check(grid, row_parity, parity, "row")
    column_ones, failing_columns = _check(transpose(grid), column_parity, parity, "column")
    return GridFailures(row_ones, column_ones, failing_rows, failing_columns)


def rectangular_checks(
    rows: Iterable[Bits], row_parity: Bits, column_parity: Bits, parity: str = "even"
) -> GridChecks:
    """The checks of a received grid: the failing `row` and `column`, each 0 if none fails.

    >>> checks = rectangular_checks([Bits("110"), Bits("011")], Bits("01"), Bits("111"))
    >>> checks.row, checks.column
    (2, 2)
    """
    found = rectangular_failures(rows, row_parity, column_parity, parity)
    for what, failing in (("rows", found.rows), ("columns", found.columns)):
        if len(failing) > 1:
            raise CodingError(
                f"{what} {', '.join(map(str, failing))} fail their {parity} parity checks, so the block has "
                "more errors than the one that a rectangular code corrects"
            )
    return GridChecks(found.row_ones, found.column_ones, sum(found.rows), sum(found.columns))


def rectangular_flip(rows: Iterable[Bits], row: int, column: int) -> Matrix:
    """The grid with one data bit inverted. If `row` or `column` is 0, the data stay as they are."""
    grid = as_rows(rows, "the grid")
    if not (0 <= row <= len(grid) and 0 <= column <= grid[0].length):
        raise CodingError(f"row {row}, column {column} is outside the {len(grid)} by {grid[0].length} grid")
    return tuple(line.flip(column) if column and i == row else line for i, line in enumerate(grid, 1))
