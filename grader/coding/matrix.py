"""Matrices over GF(2), held as rows of `Bits`. Rows run from the top and columns from the left."""

from __future__ import annotations

from collections.abc import Iterable

from grader.coding.bits import Bits
from grader.coding.errors import CodingError, limit_enumeration

Matrix = tuple[Bits, ...]


def as_rows(words: Iterable[Bits], name: str = "the matrix") -> Matrix:
    """The words as a matrix: at least one row, and all rows of one length. A set is put in order."""
    rows = tuple(sorted(words) if isinstance(words, (set, frozenset)) else words)
    if not rows or not len(rows[0]):
        raise CodingError(f"{name} must have at least one bit")
    for row in rows:
        if row.length != rows[0].length:
            raise CodingError(
                f"the words of {name} must have one length, "
                f"but {rows[0]} has {len(rows[0])} bits and {row} has {len(row)}"
            )
    return rows


def transpose(matrix: Iterable[Bits]) -> Matrix:
    """The columns of a matrix, each read from the top.

    >>> [str(column) for column in transpose([Bits("110"), Bits("011")])]
    ['10', '11', '01']
    """
    return tuple(Bits("".join(column)) for column in zip(*map(str, as_rows(matrix)), strict=True))


def identity_matrix(size: int) -> Matrix:
    """The identity matrix with `size` rows."""
    limit_enumeration(size * size, "entries in the matrix")
    return tuple(Bits.from_int(1 << shift, size) for shift in reversed(range(size)))


def independent_rows(matrix: Iterable[Bits]) -> Matrix:
    """The rows that are not sums of rows above them: a basis of the row space."""
    kept: list[Bits] = []
    pivots: dict[int, int] = {}
    for row in as_rows(matrix):
        value = row.value
        while value.bit_length() in pivots:
            value ^= pivots[value.bit_length()]
        if value:
            pivots[value.bit_length()] = value
            kept.append(row)
    return tuple(kept)


def matrix_rank(matrix: Iterable[Bits]) -> int:
    """The rank of a matrix over GF(2).

    >>> matrix_rank([Bits("110"), Bits("011"), Bits("101")])
    2
    """
    return len(independent_rows(matrix))


def full_rank(matrix: Iterable[Bits], name: str) -> Matrix:
    """The rows of the matrix called `name`, which is refused unless they are independent."""
    rows = as_rows(matrix, name)
    if (rank := matrix_rank(rows)) < len(rows):
        raise CodingError(
            f"{name} is rank-deficient: its rows must be linearly independent, but it has {len(rows)} rows "
            f"and rank {rank}. Remove or change each row that is zero or a sum of others"
        )
    return rows


def row_space(matrix: Iterable[Bits]) -> Matrix:
    """Every sum of rows, once each. For independent rows, entry m is the row vector m times the matrix.

    >>> [str(word) for word in row_space([Bits("110"), Bits("011")])]
    ['000', '011', '110', '101']
    """
    rows = as_rows(matrix)
    basis = independent_rows(rows)
    limit_enumeration(1 << len(basis), "codewords")
    values = [0]
    for row in reversed(basis):
        values += [value ^ row.value for value in values]
    return tuple(Bits.from_int(value, rows[0].length) for value in values)
