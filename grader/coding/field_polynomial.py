"""Polynomials over GF(2^m), which also stand for Reed-Solomon words."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate, zip_longest
from operator import mul

from grader.coding.errors import CodingError
from grader.coding.field import Element, Field

MAX_TERMS = 1024


@dataclass(frozen=True, slots=True)
class FieldPoly:
    """Make one with `of` or `from_symbols`. An erased coefficient counts as 0 in arithmetic.

    >>> from grader.coding.field import gf, Poly2
    >>> f = gf(Poly2(0b1011))
    >>> str(FieldPoly.of(f, [2, 1]) * FieldPoly.of(f, [4, 1]))
    'x^2 + a^4 x + a^3'
    """

    field: Field
    values: tuple[int, ...]  # values[i] is the coefficient of x^i; the last is never 0
    erased: frozenset[int] = frozenset()  # powers of x whose coefficient is unknown

    @classmethod
    def of(cls, field: Field, values: Iterable[int], erased: Iterable[int] = ()) -> FieldPoly:
        """From integer coefficients, lowest power first."""
        unknown = frozenset(erased)
        known = [0 if power in unknown else value for power, value in enumerate(values)]
        while known and not known[-1]:
            known.pop()
        return cls(field, tuple(known), unknown)

    @classmethod
    def from_symbols(cls, field: Field, symbols: Iterable[Element | None]) -> FieldPoly:
        """From a word, highest power first; None is an erasure."""
        rising = list(symbols)[::-1]
        erased = [power for power, symbol in enumerate(rising) if symbol is None]
        return cls.of(field, [symbol.value if symbol else 0 for symbol in rising], erased)

    @property
    def degree(self) -> int:
        """The highest power that is nonzero or erased, or -1."""
        return max([len(self.values) - 1, *self.erased])

    def coefficient(self, power: int) -> Element:
        return Element(self.field, self.values[power] if 0 <= power < len(self.values) else 0)

    def symbols(self, length: int) -> tuple[Element | None, ...]:
        """As a word of `length` symbols, highest power first; None is an erasure."""
        if not self.degree < length <= 256:
            raise CodingError(f"{self} does not make a word of {length} symbols")
        return tuple(None if i in self.erased else self.coefficient(i) for i in reversed(range(length)))

    def at(self, point: Element) -> Element:
        self.field.check_same(point.field)
        total = 0
        for value in reversed(self.values):
            total = self.field.multiply(total, point.value) ^ value
        return Element(self.field, total)

    def scaled(self, factor: Element) -> FieldPoly:
        """Every coefficient times `factor`."""
        self.field.check_same(factor.field)
        return FieldPoly.of(self.field, [self.field.multiply(value, factor.value) for value in self.values])

    def shifted(self, places: int) -> FieldPoly:
        """This polynomial times x^places."""
        if not 0 <= places <= MAX_TERMS - len(self.values):
            raise CodingError(f"cannot shift by {places} places: there are 0 to {MAX_TERMS:,} terms")
        return FieldPoly.of(self.field, (0,) * places + self.values)

    def __bool__(self) -> bool:
        return bool(self.values or self.erased)

    def __add__(self, other: FieldPoly) -> FieldPoly:
        self.field.check_same(other.field)
        return FieldPoly.of(
            self.field, [a ^ b for a, b in zip_longest(self.values, other.values, fillvalue=0)]
        )

    __sub__ = __add__

    def __mul__(self, other: FieldPoly) -> FieldPoly:
        self.field.check_same(other.field)
        if len(self.values) + len(other.values) > MAX_TERMS:
            raise CodingError(f"a polynomial over GF(2^m) has at most {MAX_TERMS:,} terms")
        product = [0] * (len(self.values) + len(other.values))
        for i, a in enumerate(self.values):
            for j, b in enumerate(other.values):
                product[i + j] ^= self.field.multiply(a, b)
        return FieldPoly.of(self.field, product)

    def __divmod__(self, other: FieldPoly) -> tuple[FieldPoly, FieldPoly]:
        self.field.check_same(other.field)
        if not other.values:
            raise CodingError("cannot divide by the zero polynomial")
        field, top = self.field, len(other.values) - 1
        inverse = (other.coefficient(top) ** -1).value
        remainder = list(self.values)
        quotient = [0] * max(0, len(remainder) - top)
        for shift in reversed(range(len(quotient))):
            quotient[shift] = factor = field.multiply(remainder[shift + top], inverse)
            for i, value in enumerate(other.values):
                remainder[shift + i] ^= field.multiply(factor, value)
        return FieldPoly.of(field, quotient), FieldPoly.of(field, remainder)

    def __floordiv__(self, other: FieldPoly) -> FieldPoly:
        return divmod(self, other)[0]

    def __mod__(self, other: FieldPoly) -> FieldPoly:
        return divmod(self, other)[1]

    def __str__(self) -> str:
        terms = []
        for power in range(self.degree, -1, -1):
            factor = "?" if power in self.erased else str(self.coefficient(power))
            x = "x" if power == 1 else f"x^{power}"
            if factor != "0":
                terms.append(factor if power == 0 else x if factor == "1" else f"{factor} {x}")
        return " + ".join(terms) or "0"


def root_products(roots: Iterable[Element]) -> tuple[FieldPoly, ...]:
    """The product of (x + root) over the first root, the first two, and so on."""
    return tuple(accumulate((FieldPoly.of(root.field, [root.value, 1]) for root in roots), mul))
