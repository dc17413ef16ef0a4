"""CDMA with chips of +1 and -1. Bit 1 sends the chip sequence, bit 0 its negative, and silence nothing.

Stations are named A, B, C in the order of their chip sequences. Inner products are normalised.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from operator import mul
from string import ascii_uppercase

from grader.coding.errors import CodingError

Chips = Sequence[int]

STATIONS = ascii_uppercase
MAX_CHIPS = 64
LEVELS = {"1": 1, "0": -1, "silent": 0}  # what a station multiplies its chips by


@dataclass(frozen=True)
class InnerProduct:
    terms: tuple[int, ...]

    @property
    def total(self) -> int:
        return sum(self.terms)

    @property
    def value(self) -> Fraction:
        return Fraction(self.total, len(self.terms))


@dataclass(frozen=True)
class Transmission:
    sent: tuple[tuple[int, ...], ...]  # by each station
    signal: tuple[int, ...]


def walsh_codes(length: int) -> tuple[tuple[int, ...], ...]:
    """The rows of Sylvester's Hadamard matrix.

    >>> walsh_codes(2)
    ((1, 1), (1, -1))
    """
    if not 1 <= length <= MAX_CHIPS or length.bit_count() != 1:
        raise CodingError(f"a Walsh code's length is a power of two up to {MAX_CHIPS}, not {length}")
    return tuple(tuple((-1) ** (i & j).bit_count() for j in range(length)) for i in range(length))


def check_sequence(chips: Chips, name: str) -> None:
    """Refuse anything but 1 to `MAX_CHIPS` chips of +1 or -1."""
    if not 1 <= len(chips) <= MAX_CHIPS:
        raise CodingError(f"{name} must have 1 to {MAX_CHIPS} chips, not {len(chips)}")
    if wrong := set(chips) - {1, -1}:
        raise CodingError(f"every chip is +1 or -1, but {name} holds {min(wrong)}. Write a binary 0 as -1")


def check_stations(chips: Sequence[Chips]) -> None:
    """Refuse chip sequences that a receiver could not tell apart."""
    if not 1 <= len(chips) <= len(STATIONS):
        raise CodingError(f"chips must hold 1 to {len(STATIONS)} sequences, not {len(chips)}")
    named = list(zip(STATIONS, chips, strict=False))
    for name, row in named:
        check_sequence(row, f"station {name}")
        if len(row) != len(chips[0]):
            raise CodingError(
                f"station {name} has {len(row)} chips and station A has {len(chips[0])}; they must match"
            )
    for (first, s), (second, t) in combinations(named, 2):
        if total := sum(map(mul, s, t)):
            raise CodingError(
                f"the chips of stations {first} and {second} are not orthogonal: "
                f"their inner product is {Fraction(total, len(s))}, and it must be 0"
            )


def inner_product(s: Chips, t: Chips) -> InnerProduct:
    """The chip-by-chip products, whose mean is the normalised inner product.

    >>> inner_product((1, 1, -1, 1), (1, -1, -1, 1)).value
    Fraction(1, 2)
    """
    if len(s) != len(t) or not s:
        raise CodingError(f"an inner product needs two sequences of one length, not {len(s)} and {len(t)}")
    return InnerProduct(tuple(map(mul, s, t)))


def transmit(chips: Sequence[Chips], bits: Sequence[str]) -> Transmission:
    """What the stations send for these bits ("1", "0" or "silent"), and its sum on the channel.

    >>> transmit(walsh_codes(2), ("1", "0")).signal
    (0, 2)
    """
    check_stations(chips)
    if len(bits) != len(chips):
        raise CodingError(f"bits has {len(bits)} entries for {len(chips)} stations; give one for each")
    if wrong := [bit for bit in bits if bit not in LEVELS]:
        raise CodingError(f"a station sends '1', '0' or is 'silent', not {wrong[0]!r}")
    sent = tuple(tuple(LEVELS[bit] * chip for chip in row) for bit, row in zip(bits, chips, strict=True))
    return Transmission(sent, tuple(map(sum, zip(*sent, strict=True))))


def correlate(chips: Sequence[Chips], received: Chips) -> tuple[InnerProduct, ...]:
    """The signal's inner product with each station's chips. The channel has no noise.

    The signal may also hold unlisted stations, as long as they are orthogonal to the listed ones.
    """
    check_stations(chips)
    if len(received) != len(chips[0]):
        raise CodingError(
            f"received has {len(received)} chips and each station has {len(chips[0])}; they must match"
        )
    products = tuple(inner_product(received, row) for row in chips)
    for name, product in zip(STATIONS, products, strict=False):
        if abs(product.total) not in (0, len(received)):
            raise CodingError(
                f"these stations cannot have sent received: its correlation with station {name} is "
                f"{product.value}, and it must be +1, -1 or 0"
            )
    return products


def decide(correlation: Fraction | float) -> str:
    """The bit that a correlation's sign stands for, or "silent"."""
    return "1" if correlation > 0 else "0" if correlation < 0 else "silent"
