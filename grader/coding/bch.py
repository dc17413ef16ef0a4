"""Minimal polynomials, and binary BCH codes of length 2^m - 1 whose roots start at a^1."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import accumulate
from operator import mul

from grader.coding.error_locator import LocatorSearch, search_locator
from grader.coding.errors import CodingError
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly, root_products
from grader.coding.polynomial import Poly2


def conjugates(element: Element) -> tuple[Element, ...]:
    """The element, its square, the square of that, and so on until they repeat."""
    found = [element]
    while (square := found[-1] ** 2) != element:
        found.append(square)
    return tuple(found)


def polynomial_with_roots(roots: Iterable[Element]) -> Poly2:
    """The product of (x + root). Refuses roots that give a coefficient other than 0 or 1."""
    products = root_products(roots)
    if not products or max(products[-1].values) > 1:
        raise CodingError("these are not all the roots of a polynomial over GF(2)")
    return Poly2(sum(bit << power for power, bit in enumerate(products[-1].values)))


@lru_cache(maxsize=1024)
def minimal_polynomial(element: Element) -> Poly2:
    """The polynomial over GF(2) of lowest degree that has this element as a root.

    >>> from grader.coding.field import gf
    >>> str(minimal_polynomial(gf(Poly2(0b10011)).alpha(5)))
    'x^2 + x + 1'
    """
    return polynomial_with_roots(conjugates(element))


@dataclass(frozen=True)
class Coset:
    """The exponents of a set of conjugates, from the smallest by doubling, and their minimal polynomial."""

    exponents: tuple[int, ...]
    polynomial: Poly2


def cyclotomic_cosets(field: Field, last: int) -> tuple[Coset, ...]:
    """The different cosets that hold the exponents 1 to `last`."""
    cosets: list[Coset] = []
    for root in map(field.alpha, range(1, min(last + 1, field.size))):
        if not any(root.log in coset.exponents for coset in cosets):
            cosets.append(Coset(tuple(other.log for other in conjugates(root)), minimal_polynomial(root)))
    return tuple(cosets)


@dataclass(frozen=True)
class Bch:
    """The binary words of length 2^m - 1 that vanish at a^1 to a^2t.

    >>> from grader.coding.field import gf
    >>> code = Bch(gf(Poly2(0b10011)), 2)
    >>> str(code.generator), code.k
    ('x^8 + x^7 + x^6 + x^4 + 1', 7)
    """

    field: Field
    t: int

    def __post_init__(self) -> None:
        if not 1 <= self.t <= self.n // 2:
            raise CodingError(f"a BCH code of length {self.n} has t from 1 to {self.n // 2}, not {self.t}")

    @property
    def n(self) -> int:
        return self.field.size - 1

    @property
    def k(self) -> int:
        return self.n - self.generator.degree

    @cached_property
    def cosets(self) -> tuple[Coset, ...]:
        return cyclotomic_cosets(self.field, 2 * self.t)

    @cached_property
    def products(self) -> tuple[Poly2, ...]:
        """The product of the first minimal polynomial, the first two, and so on to the generator."""
        return tuple(accumulate((coset.polynomial for coset in self.cosets), mul))

    @property
    def generator(self) -> Poly2:
        return self.products[-1]


def bch_syndromes(code: Bch, received: Poly2) -> tuple[Element, ...]:
    """S1 to S2t: the received word at a^1 to a^2t."""
    if received.degree >= code.n:
        raise CodingError(
            f"the received word has a term in x^{received.degree}, "
            f"but its {code.n} bits reach only x^{code.n - 1}"
        )
    word = FieldPoly.of(code.field, reversed(tuple(received.bits)))
    return tuple(word.at(code.field.alpha(j)) for j in range(1, 2 * code.t + 1))


def bch_search(code: Bch, syndromes: Sequence[Element]) -> LocatorSearch:
    """The locator and its roots. Only the odd syndromes are read: each even one is the square of another."""
    if len(syndromes) != 2 * code.t:
        raise CodingError(f"with t = {code.t} there are {2 * code.t} syndromes, not {len(syndromes)}")
    used: list[Element] = []
    for j, syndrome in enumerate(syndromes, 1):
        used.append(syndrome if j % 2 else used[j // 2 - 1] ** 2)
    return search_locator(code.field, code.n, used)


def bch_correct(code: Bch, received: Poly2, positions: Iterable[int]) -> Poly2:
    """The word with the bit at each of these powers of x inverted."""
    powers = set(positions)
    if not powers <= set(range(code.n)):
        raise CodingError(f"a position is a power of x from 0 to {code.n - 1}")
    return received + Poly2(sum(1 << power for power in powers))
