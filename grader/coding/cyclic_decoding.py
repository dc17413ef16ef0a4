"""Decoding a cyclic code by looking up its syndrome. Words run from the highest power."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import combinations
from math import comb
from operator import xor

from grader.coding.bits import Bits
from grader.coding.crc import crc_syndrome
from grader.coding.cyclic import cyclic_dimension
from grader.coding.polynomial import Poly2

MOST_PATTERNS = 10_000  # of one weight


@dataclass(frozen=True)
class CyclicDecoder:
    """`singles` has the syndromes of x^0, x^1 and so on. `errors` gives the wrong powers for a syndrome."""

    n: int
    corrects: int
    singles: tuple[Bits, ...]
    errors: Mapping[int, tuple[int, ...]]

    def pattern(self, syndrome: Bits) -> Bits | None:
        """The error pattern of up to `corrects` bits that has this syndrome, if there is one."""
        powers = self.errors.get(syndrome.value)
        return None if powers is None else Bits.from_int(sum(1 << power for power in powers), self.n)


@lru_cache(maxsize=256)
def cyclic_decoder(generator: Poly2, n: int) -> CyclicDecoder:
    """A decoder that `.corrects` as many errors as the code can, unless there are over 10,000 such patterns.

    >>> cyclic_decoder(Poly2(0b110001110101), 23).corrects
    3
    """
    cyclic_dimension(generator, n)
    singles = tuple(crc_syndrome(Poly2(1 << power).bits, generator) for power in range(n))
    errors: dict[int, tuple[int, ...]] = {0: ()}
    weight = 1
    while (count := comb(n, weight)) <= MOST_PATTERNS:
        larger = errors | {
            reduce(xor, (singles[power].value for power in powers)): powers
            for powers in combinations(range(n), weight)
        }
        if len(larger) < len(errors) + count:  # two patterns share a syndrome
            break
        errors, weight = larger, weight + 1
    return CyclicDecoder(n, weight - 1, singles, errors)
