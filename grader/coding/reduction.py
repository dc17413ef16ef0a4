"""Row reduction over GF(2), and the step from a generator matrix to a parity-check matrix or back."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import compress

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.matrix import Matrix, as_rows, transpose


@dataclass(frozen=True)
class PivotStep:
    """The row operations that leave a single 1 in one column. Rows and columns count from 1."""

    column: int
    row: int  # where that 1 ends up
    swapped_with: int  # the row that is first swapped into that place, or 0
    added_to: tuple[int, ...]
    matrix: Matrix  # after the step


@dataclass(frozen=True)
class Reduction:
    rows: Matrix  # without the rows that became zero
    pivots: tuple[int, ...]  # for each row, the column in which no other row has a 1
    free: tuple[int, ...]  # the other columns
    steps: tuple[PivotStep, ...]  # only those that change the matrix
    side: str

    @property
    def standard(self) -> bool:
        """Whether the pivot columns form an identity matrix at the chosen side."""
        columns = self.pivots + self.free if self.side == "left" else self.free + self.pivots
        return list(columns) == sorted(columns)

    @property
    def null_space(self) -> Matrix:
        """A basis of the words whose product with every row is zero: one for each free column."""
        zero, columns = Bits.from_int(0, len(self.rows[0])), transpose(self.rows)
        return tuple(zero.flip(free, *compress(self.pivots, columns[free - 1])) for free in self.free)


@dataclass(frozen=True)
class Dual:
    reduction: Reduction
    rows: Matrix  # one for each free column


def message_on_left(message_at: str) -> bool:
    """Whether `message_at`, which must be `left` or `right`, is `left`."""
    if message_at not in ("left", "right"):
        raise CodingError(f"the message is at the left or right, not {message_at!r}")
    return message_at == "left"


def row_reduce(matrix: Iterable[Bits], side: str = "left") -> Reduction:
    """The reduced row echelon form: [I | P] where row operations can give it, or [P | I] for the `right`.

    >>> [str(row) for row in row_reduce([Bits("0111"), Bits("1101")]).rows]
    ['1010', '0111']
    """
    rows = list(as_rows(matrix))
    direction = 1 if message_on_left(side) else -1
    columns = range(1, rows[0].length + 1)
    waiting = list(range(len(rows)))[::direction]  # rows that have no pivot yet
    pivots, steps = [], []
    for column in columns[::direction]:
        mask = 1 << (len(columns) - column)
        source = next((i for i in waiting if rows[i].value & mask), None)
        if source is None:
            continue
        target = waiting.pop(0)
        rows[target], rows[source] = rows[source], rows[target]
        others = [i for i, row in enumerate(rows) if row.value & mask and i != target]
        for i in others:
            rows[i] ^= rows[target]
        pivots.append(column)
        if others or source != target:
            swapped = source + 1 if source != target else 0
            steps.append(PivotStep(column, target + 1, swapped, tuple(i + 1 for i in others), tuple(rows)))
    if not pivots:
        raise CodingError("the matrix must have a 1 somewhere, but every row is zero")
    free = tuple(column for column in columns if column not in pivots)
    return Reduction(tuple(row for row in rows if row.value), tuple(sorted(pivots)), free, tuple(steps), side)


def dual_code(matrix: Iterable[Bits], side: str = "left") -> Dual:
    """A basis of the words whose product with every row is zero: an H for a G, or a G for an H.

    The identity is put at `side`, unless the matrix has one at the other side already.

    >>> [str(row) for row in dual_code([Bits("1010"), Bits("0111")]).rows]
    ['1110', '0101']
    """
    given = as_rows(matrix)
    reduction = row_reduce(given, side)
    other = row_reduce(given, "right" if side == "left" else "left")
    if reduction.steps and other.standard and not other.steps:
        reduction = other
    n = given[0].length
    if not reduction.free:
        raise CodingError(f"the rank of the matrix must be less than its {n} columns, but it is {n} too")
    return Dual(reduction, reduction.null_space)
