"""GF(2^m) for m from 2 to 8. The element a is a root of the field's primitive polynomial."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.factoring import poly_factors, poly_primitive
from grader.coding.polynomial import Poly2


@dataclass(frozen=True, slots=True)
class Field:
    """Make one with `gf`. `exp[i]` is a^i as an integer, and `log` is its inverse."""

    polynomial: Poly2
    m: int = field(compare=False)
    exp: tuple[int, ...] = field(compare=False, repr=False)
    log: tuple[int, ...] = field(compare=False, repr=False)

    @property
    def size(self) -> int:
        return 1 << self.m

    def element(self, value: int) -> Element:
        """The element whose binary digits, from a^(m-1) down to 1, are those of `value`."""
        if not 0 <= value < self.size:
            raise CodingError(f"an element of GF({self.size}) is from 0 to {self.size - 1}, not {value}")
        return Element(self, value)

    def alpha(self, power: int = 1) -> Element:
        return Element(self, self.exp[power % len(self.exp)])

    def check_same(self, other: Field) -> None:
        """Refuse arithmetic between two fields."""
        if other is not self and other != self:
            raise CodingError(f"cannot mix the fields of {self.polynomial} and {other.polynomial}")

    def multiply(self, a: int, b: int) -> int:
        """The product of two elements given as integers."""
        return self.exp[(self.log[a] + self.log[b]) % len(self.exp)] if a and b else 0


@cache
def gf(polynomial: Poly2) -> Field:
    """GF(2^m) for a primitive polynomial. It has `.m`, `.size`, `.alpha(power)` and `.element(integer)`.

    >>> a = gf(Poly2(0b1011)).alpha()
    >>> str(a**4 + a**5), str((a**4).bits)
    ('1', '110')
    """
    m = polynomial.degree
    if not 2 <= m <= 8:
        raise CodingError(f"the field polynomial must have degree 2 to 8, and {polynomial} has degree {m}")
    if (factor := poly_factors(polynomial)[0]) != polynomial:
        raise CodingError(
            f"the field polynomial {polynomial} is reducible ({factor} divides it), so it defines no field"
        )
    exp = [1]
    while (value := (Poly2(exp[-1] << 1) % polynomial).value) != 1:
        exp.append(value)
    if len(exp) != (1 << m) - 1:
        raise CodingError(
            f"the field polynomial {polynomial} is irreducible but not primitive: "
            f"its root has order {len(exp)}, not {(1 << m) - 1}"
        )
    log = [0, *[exp.index(value) for value in range(1, 1 << m)]]  # 0 has no logarithm
    return Field(polynomial, m, tuple(exp), tuple(log))


@cache
def field_polynomials(m: int) -> tuple[Poly2, ...]:
    """Every primitive polynomial of degree m, in numerical order. The first is the textbooks' choice.

    >>> [str(polynomial) for polynomial in field_polynomials(3)]
    ['x^3 + x + 1', 'x^3 + x^2 + 1']
    """
    if not 2 <= m <= 8:
        raise CodingError(f"a field is GF(2^m) with m from 2 to 8, not {m}")
    return tuple(filter(poly_primitive, map(Poly2, range((1 << m) + 1, 2 << m, 2))))


@dataclass(frozen=True, slots=True)
class Element:
    field: Field
    value: int

    @property
    def log(self) -> int:
        """The i from 0 to 2^m - 2 for which this is a^i."""
        if not self.value:
            raise CodingError("0 is not a power of a")
        return self.field.log[self.value]

    @property
    def bits(self) -> Bits:
        return Bits.from_int(self.value, self.field.m)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __add__(self, other: Element) -> Element:
        self.field.check_same(other.field)
        return Element(self.field, self.value ^ other.value)

    __sub__ = __add__

    def __mul__(self, other: Element) -> Element:
        self.field.check_same(other.field)
        return Element(self.field, self.field.multiply(self.value, other.value))

    def __truediv__(self, other: Element) -> Element:
        return self * other**-1

    def __pow__(self, power: int) -> Element:
        if self.value:
            return self.field.alpha(self.log * power)
        if power < 0:
            raise CodingError("cannot divide by the field element 0")
        return Element(self.field, int(power == 0))

    def __lt__(self, other: Element) -> bool:
        return self.value < other.value

    def __str__(self) -> str:
        return {0: "1", 1: "a"}.get(self.log, f"a^{self.log}") if self.value else "0"
