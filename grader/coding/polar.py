"""Polar codes: x = u G, where G is a Kronecker power of F = [1 0; 1 1]."""

from __future__ import annotations

from collections.abc import Collection
from fractions import Fraction
from itertools import accumulate

from grader.coding.bits import Bits
from grader.coding.errors import CodingError

MAX_LENGTH = 1024


def polar_stage_count(n: int) -> int:
    """log2 of the length n, which must be a power of 2."""
    if not 2 <= n <= MAX_LENGTH or n & (n - 1):
        raise CodingError(f"the length n of a polar code is a power of 2 from 2 to {MAX_LENGTH}, not {n}")
    return n.bit_length() - 1


def polar_frozen(n: int, k: int, first: int = 1) -> tuple[int, ...]:
    """The n - k least reliable inputs on a channel that erases half the bits, counted from `first`.

    >>> polar_frozen(8, 4)
    (1, 2, 3, 5)
    """
    if not 1 <= k <= n:
        raise CodingError(f"a polar code of length {n} carries 1 to {n} message bits, not {k}")
    erasure = [Fraction(1, 2)]
    for _ in range(polar_stage_count(n)):
        erasure = [split for z in erasure for split in (2 * z - z * z, z * z)]
    return tuple(sorted(i + first for i in sorted(range(n), key=erasure.__getitem__)[k:]))


def polar_input(
    n: int, frozen: Collection[int], message: Bits, first: int = 1, frozen_bits: Bits | None = None
) -> Bits:
    """The word u, indexed from `first`: 0s or `frozen_bits` where it is frozen, and the message elsewhere.

    >>> str(polar_input(4, {1, 3}, Bits("11")))
    '0101'
    """
    polar_stage_count(n)
    indices = range(first, first + n)
    if outside := sorted(set(frozen) - set(indices)):
        raise CodingError(f"the inputs count from {first} to {indices[-1]}, so {outside[0]} cannot be frozen")
    if len(message) != n - len(frozen):
        raise CodingError(
            f"{len(frozen)} of the {n} inputs are frozen, so the message needs {n - len(frozen)} bits, "
            f"but it has {len(message)}"
        )
    if frozen_bits is not None and len(frozen_bits) != len(frozen):
        raise CodingError(f"{len(frozen)} inputs are frozen, but frozen_bits has {len(frozen_bits)} bits")
    free, fixed = iter(message), iter(frozen_bits or ())
    return Bits([next(fixed, 0) if index in frozen else next(free) for index in indices])


def polar_stage(word: Bits, stage: int) -> Bits:
    """One stage of the butterfly, from 1: in each block of 2^stage bits, add the second half to the first."""
    if not 1 <= stage <= (last := polar_stage_count(len(word))):
        raise CodingError(f"a word of {len(word)} bits has stages 1 to {last}, not {stage}")
    span, bits = 1 << (stage - 1), list(word)
    return Bits([bit if i & span else bit ^ bits[i + span] for i, bit in enumerate(bits)])


def polar_stages(word: Bits) -> tuple[Bits, ...]:
    """The word u, and then the word after each stage. The last is u G.

    >>> [str(word) for word in polar_stages(Bits("0101"))]
    ['0101', '1111', '0011']
    """
    return tuple(accumulate(range(1, polar_stage_count(len(word)) + 1), polar_stage, initial=word))


def polar_order(n: int, bit_reversal: bool) -> tuple[int, ...]:
    """For each wire of the butterfly, its place in the codeword, from 0. The order is its own inverse.

    >>> polar_order(4, True)
    (0, 2, 1, 3)
    """
    digits = polar_stage_count(n)
    return tuple(Bits.from_int(i, digits).reverse().value if bit_reversal else i for i in range(n))


def polar_output(wires: Bits, bit_reversal: bool = False) -> Bits:
    """The codeword, from the bits that leave the butterfly."""
    return Bits([wires[i] for i in polar_order(len(wires), bit_reversal)])


def polar_encode(word: Bits, bit_reversal: bool = False) -> Bits:
    """The codeword u G of the input word u. With `bit_reversal` it is u B G, as in Arıkan's paper."""
    return polar_output(polar_stages(word)[-1], bit_reversal)
