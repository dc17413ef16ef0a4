"""From syndromes to error positions, for Reed-Solomon and BCH codes.

The locator is the product of (1 + a^i x) over the errors, where i is the power of x that is wrong.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from grader.coding.errors import CodingError
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly


@dataclass(frozen=True)
class LocatorStep:
    """One syndrome in the Berlekamp-Massey algorithm."""

    discrepancy: Element  # how far the locator so far is from predicting this syndrome
    correction: FieldPoly  # the discrepancy times this is added to the locator
    locator: FieldPoly
    length: int  # the fewest errors that could explain the syndromes so far


@dataclass(frozen=True)
class LocatorSearch:
    steps: tuple[LocatorStep, ...]
    locator: FieldPoly
    length: int
    positions: tuple[int, ...]  # each i for which a^-i is a root, highest first

    @property
    def too_long(self) -> bool:
        """Whether the syndromes need more errors than they can locate."""
        return 2 * self.length > len(self.steps)

    @property
    def correctable(self) -> bool:
        return not self.too_long and len(self.positions) == self.length


def search_locator(field: Field, n: int, syndromes: Sequence[Element]) -> LocatorSearch:
    """Find the shortest locator by the Berlekamp-Massey algorithm, and try each of n positions as a root.

    >>> from grader.coding.field import Poly2, gf
    >>> f = gf(Poly2(0b10011))
    >>> found = search_locator(f, 15, [f.alpha(i) for i in (2, 4, 7, 8)])
    >>> str(found.locator), found.positions
    ('a^8 x^2 + a^2 x + 1', (8, 0))
    """
    if not 0 < n < field.size or len(syndromes) >= field.size:
        raise CodingError(f"a code over GF({field.size}) has at most {field.size - 1} positions or syndromes")
    locator = FieldPoly.of(field, [1])
    correction, length, steps = locator.shifted(1), 0, []
    for index, discrepancy in enumerate(syndromes):
        for i in range(1, length + 1):
            discrepancy += locator.coefficient(i) * syndromes[index - i]
        updated, kept = locator + correction.scaled(discrepancy), correction
        if discrepancy and 2 * length <= index:
            length, kept = index + 1 - length, locator.scaled(discrepancy**-1)
        steps.append(LocatorStep(discrepancy, correction, updated, length))
        locator, correction = updated, kept.shifted(1)
    positions = tuple(p for p in reversed(range(n)) if not locator.at(field.alpha(-p)))
    return LocatorSearch(tuple(steps), locator, length, positions)
