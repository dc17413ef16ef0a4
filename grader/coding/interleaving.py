"""Block interleavers, which are written row by row and read column by column."""

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.matrix import Matrix, transpose


def interleaver_rows(bits: Bits, rows: int) -> Matrix:
    """The grid that the bits fill, row by row."""
    if not 1 <= rows <= len(bits) or len(bits) % rows:
        raise CodingError(f"{len(bits)} bits do not fill {rows} rows of one length")
    columns = len(bits) // rows
    return tuple(bits[start : start + columns] for start in range(0, len(bits), columns))


def interleave(bits: Bits, rows: int) -> Bits:
    """The bits written into this many rows, and read out by columns.

    >>> str(interleave(Bits("111000"), 2))
    '101010'
    """
    return sum(transpose(interleaver_rows(bits, rows)), Bits())
