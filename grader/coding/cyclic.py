"""Binary cyclic codes: the multiples, of degree below n, of a generator that divides x^n + 1."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.crc import crc_degree
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.factoring import MAX_DEGREE, poly_factors, power_of_x
from grader.coding.matrix import row_space
from grader.coding.polynomial import Poly2


@dataclass(frozen=True)
class ShiftClass:
    """A codeword and its cyclic shifts: `size` words of one weight. `word` is the least of them."""

    word: Bits
    size: int


def cyclic_dimension(generator: Poly2, n: int) -> int:
    """The number k of message bits of the cyclic code of length n."""
    _check_length(n)
    if crc_degree(generator) >= n:
        raise CodingError(f"the generator has degree {generator.degree}, so n must be above that, not {n}")
    if power_of_x(n, generator) != Poly2(1):
        raise CodingError(
            f"the generator {generator} does not divide x^{n} + 1, so it makes no cyclic code of length {n}"
        )
    return n - generator.degree


def cyclic_check_polynomial(generator: Poly2, n: int) -> Poly2:
    """h(x), which is x^n + 1 divided by the generator."""
    cyclic_dimension(generator, n)
    return Poly2(1 << n | 1) // generator


def cyclic_shifts(pattern: Bits, n: int) -> tuple[Bits, ...]:
    """Rows of n bits: the pattern at the left, and then moved right one place at a time while it fits.

    >>> [str(row) for row in cyclic_shifts(Bits("101"), 4)]
    ['1010', '0101']
    """
    if len(pattern) > n:
        raise CodingError(f"{pattern} does not fit in {n} bits")
    return tuple(Bits.from_int(pattern.value << shift, n) for shift in range(n - len(pattern), -1, -1))


@lru_cache(maxsize=256)
def shift_classes(generator: Poly2, n: int) -> tuple[ShiftClass, ...]:
    """Every codeword, grouped by cyclic shift, lightest first.

    >>> [(str(group.word), group.size) for group in shift_classes(Poly2(0b1101), 7)]
    [('0000000', 1), ('0001101', 7), ('0010111', 7), ('1111111', 1)]
    """
    cyclic_dimension(generator, n)
    words = [word.value for word in row_space(cyclic_shifts(generator.bits, n))]
    unseen, mask, classes = set(words), (1 << n) - 1, []
    for first in sorted(words, key=lambda word: (word.bit_count(), word)):
        word, size = first, 0
        while word in unseen:
            unseen.remove(word)
            word, size = (word << 1 | word >> (n - 1)) & mask, size + 1
        if size:
            classes.append(ShiftClass(Bits.from_int(first, n), size))
    return tuple(classes)


def cyclic_weights(generator: Poly2, n: int) -> tuple[int, ...]:
    """How many codewords of the cyclic code have each weight from 0 to n."""
    classes = shift_classes(generator, n)
    counts = [0] * (n + 1)
    for group in classes:
        counts[group.word.weight] += group.size
    return tuple(counts)


@lru_cache(maxsize=256)
def cyclic_generators(n: int, largest_dimension: int) -> tuple[Poly2, ...]:
    """The generators of the cyclic codes of length n with 1 to `largest_dimension` message bits.

    >>> [str(generator.bits) for generator in cyclic_generators(7, 4)]
    ['1011', '1101', '10111', '11101', '1111111']
    """
    _check_length(n)
    modulus = Poly2(1 << n | 1)
    checks = {Poly2(1)}
    for factor in poly_factors(modulus):
        room = min(largest_dimension, n - 1) - factor.degree
        checks |= {check * factor for check in checks if check.degree <= room}
        limit_enumeration(len(checks), "cyclic codes")
    return tuple(sorted(modulus // check for check in checks if check.degree))


def _check_length(n: int) -> None:
    if not 2 <= n <= MAX_DEGREE:
        raise CodingError(f"a cyclic code's length n is from 2 to {MAX_DEGREE}, not {n}")
