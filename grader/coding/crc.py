"""Cyclic redundancy checks by long division.

Words run from the highest power and a generator includes its top bit. This is the textbook CRC:
the register starts at 0, and nothing is reflected or inverted.
"""

from __future__ import annotations

from dataclasses import dataclass

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2


@dataclass(frozen=True)
class Subtraction:
    """One step of a long division: the generator times x^`shift` is subtracted, and `left` remains."""

    shift: int
    left: Poly2


@dataclass(frozen=True)
class Division:
    dividend: Bits
    generator: Poly2
    quotient: Bits
    remainder: Bits
    steps: tuple[Subtraction, ...]


@dataclass(frozen=True)
class Clock:
    """One tick of a shift register. `state` is what the cells hold after it, the x^0 cell first."""

    bit: int
    feedback: int
    state: Bits


def crc_degree(generator: Poly2) -> int:
    """The degree of a generator, which is the number of check bits."""
    if generator.degree < 1:
        raise CodingError(
            f"a generator needs degree 1 or more (two bits, counting its top 1), and this one is {generator}"
        )
    return generator.degree


def crc_order(word: Bits, order: str) -> Bits:
    """A word from the highest power as it is written in `high` or `low` order, or the other way round."""
    if order not in ("high", "low"):
        raise CodingError(f"order is high or low, not {order!r}")
    return word.reverse() if order == "low" else word


def crc_syndrome(word: Bits, generator: Poly2) -> Bits:
    """The remainder of a word as it stands, with no zeros appended: what a receiver computes.

    >>> str(crc_syndrome(Bits("0001111"), Poly2(0b1101)))
    '010'
    """
    degree = crc_degree(generator)
    return Bits.from_int((Poly2(word.value) % generator).value, degree)


def crc_remainder(data: Bits, generator: Poly2) -> Bits:
    """The r check bits of `data`: the remainder after r zeros are appended.

    >>> str(crc_remainder(Bits("1001"), Poly2(0b1101)))
    '011'
    """
    return crc_syndrome(data + Bits.from_int(0, crc_degree(generator)), generator)


def crc_encode(data: Bits, generator: Poly2) -> Bits:
    """The data followed by its check bits."""
    return data + crc_remainder(data, generator)


def crc_quotient(word: Bits, generator: Poly2) -> Bits:
    """The quotient of a word as it stands: r bits shorter than the word, leading zeros included."""
    return Bits.from_int((Poly2(word.value) // generator).value, max(1, len(word) - crc_degree(generator)))


def long_division(word: Bits, generator: Poly2) -> Division:
    """Divide a word as it stands, with one step for each 1 of the quotient.

    >>> [(step.shift, str(step.left)) for step in long_division(Bits("10010"), Poly2(0b1101)).steps]
    [(1, 'x^3'), (0, 'x^2 + 1')]
    """
    degree = crc_degree(generator)
    left, steps = Poly2(word.value), []
    while (shift := left.degree - degree) >= 0:
        left -= Poly2(generator.value << shift)
        steps.append(Subtraction(shift, left))
    remainder = Bits.from_int(left.value, degree)
    return Division(word, generator, crc_quotient(word, generator), remainder, tuple(steps))


def shift_register(bits: Bits, generator: Poly2, circuit: str, preset: int = 0) -> tuple[Clock, ...]:
    """Clock `bits`, leftmost first, into a dividing register that starts at `preset`.

    The `decoder` takes its input before the x^0 cell, and ends with the remainder of the bits.
    The `encoder` adds its input to the last cell's output, which stands for appending r zeros.

    >>> [str(clock.state) for clock in shift_register(Bits("101"), Poly2(0b1011), "encoder")]
    ['110', '011', '001']
    """
    if circuit not in ("encoder", "decoder"):
        raise CodingError(f"circuit is encoder or decoder, not {circuit!r}")
    degree = crc_degree(generator)
    held, clocks = preset, []
    for bit in bits:
        held = held << 1 ^ (bit << degree if circuit == "encoder" else bit)
        feedback = held >> degree
        held ^= generator.value * feedback
        clocks.append(Clock(bit, feedback, Bits.from_int(held, degree).reverse()))
    return tuple(clocks)
