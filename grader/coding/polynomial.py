"""Polynomials over GF(2)."""

from __future__ import annotations

from dataclasses import dataclass

from grader.coding.bits import Bits
from grader.coding.errors import MAX_BITS, CodingError


@dataclass(frozen=True, order=True, slots=True)
class Poly2:
    """Bit i of `value` is the coefficient of x^i. Unlike `Bits`, leading zeros mean nothing.

    >>> str(Poly2(0b1011) * Poly2(0b11))
    'x^4 + x^3 + x^2 + 1'
    """

    value: int

    @property
    def degree(self) -> int:
        """The highest power, or -1 for the zero polynomial."""
        return self.value.bit_length() - 1

    @property
    def powers(self) -> tuple[int, ...]:
        """The powers present, highest first."""
        return tuple(i for i in range(self.degree, -1, -1) if self.value >> i & 1)

    @property
    def bits(self) -> Bits:
        """The coefficients from the highest power, top bit included."""
        return Bits.from_int(self.value, max(1, self.degree + 1))

    def __bool__(self) -> bool:
        return bool(self.value)

    def __add__(self, other: Poly2) -> Poly2:
        return Poly2(self.value ^ other.value)

    __sub__ = __add__

    def __mul__(self, other: Poly2) -> Poly2:
        if self.degree + other.degree > MAX_BITS:
            raise CodingError(f"a polynomial's degree is at most {MAX_BITS:,}")
        product = 0
        for power in other.powers:
            product ^= self.value << power
        return Poly2(product)

    def __divmod__(self, other: Poly2) -> tuple[Poly2, Poly2]:
        if not other:
            raise CodingError("cannot divide by the zero polynomial")
        quotient, remainder, size = 0, self.value, other.value.bit_length()
        while (shift := remainder.bit_length() - size) >= 0:
            quotient |= 1 << shift
            remainder ^= other.value << shift
        return Poly2(quotient), Poly2(remainder)

    def __floordiv__(self, other: Poly2) -> Poly2:
        return divmod(self, other)[0]

    def __mod__(self, other: Poly2) -> Poly2:
        return divmod(self, other)[1]

    def written(self, order: str) -> str:
        """The terms from the `high` or the `low` end."""
        powers = self.powers[::-1] if order == "low" else self.powers
        return " + ".join({0: "1", 1: "x"}.get(i, f"x^{i}") for i in powers) or "0"

    def __str__(self) -> str:
        return self.written("high")


def poly_gcd(first: Poly2, second: Poly2) -> Poly2:
    """The greatest common divisor."""
    while second:
        first, second = second, first % second
    return first
