"""The slips that a value allows, and the credit for an answer that one of them explains.

A short answer is often explained by luck. So the credit falls as more guesses would be explained too.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import Any

from grader.answers import AnswerType
from grader.coding.bits import Bits
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2

GUESS_EARNS = 0.08  # the most that guessing may earn, on average, from one kind of explanation
MOST_LUCK = 1 / 3  # an explanation that fits more guesses than this shows nothing


def slips_of(value: Any) -> Iterator[tuple[str, Any]]:
    """Each value that has one bit, symbol or number wrong, and where that is."""
    if isinstance(value, Bits):
        yield from ((f"bit {place}", value.flip(place)) for place in range(1, len(value) + 1))
    elif isinstance(value, Poly2):
        for power in range(max(1, value.degree)):
            yield f"the x^{power} term", value + Poly2(1 << power)
    elif isinstance(value, Element):
        yield from (("", value + value.field.element(error)) for error in range(1, value.field.size))
    elif isinstance(value, FieldPoly):
        for power in sorted(set(range(value.degree + 1)) - value.erased):
            for error in range(1, value.field.size):
                values = [*value.values, *[0] * power]
                values[power] ^= error
                yield f"the x^{power} term", FieldPoly.of(value.field, values, value.erased)
    elif isinstance(value, bool):
        yield "", not value
    elif isinstance(value, int):
        yield from (("", other) for other in sorted({value - 1, value + 1, -value} - {value}))
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            for _, other in slips_of(item):
                yield f"item {index + 1}", (*value[:index], other, *value[index + 1 :])


class Luck:
    """How often a guess hits an answer like this one. The guesser copies the `shown` places right."""

    def __init__(self, form: AnswerType[Any], value: Any, shown: Collection[int]) -> None:
        self.form, self.shown = form, shown
        if form.units:
            cells = form.cells(value, form.units[0])
            self.copied = self._copied(value) if cells.ordered else []
            free = len(cells.items) - len(self.copied)
            orders = 1 if cells.ordered else math.factorial(min(free, 20))
            self.exact = min(1.0, orders * cells.chance**free)
            self.one_slip = min(1.0, orders * free * cells.chance ** max(0, free - 1)) if free else 1.0
        else:
            self.copied = []
            many_digits = form.name == "real" or (type(value) is int and abs(value) >= 100)
            self.exact = 0.01 if many_digits else 0.2
            self.one_slip = 3 * self.exact

    def _copied(self, value: Any) -> list[Any]:
        items = self.form.cells(value, self.form.units[0]).items
        return [item for place, item in enumerate(items, 1) if place in self.shown]

    def of(self, answers: Collection[Any]) -> float:
        """How often a guess is one of these different answers."""
        return self.exact * sum(not self.copied or self._copied(other) == self.copied for other in answers)


def beyond_luck(credit: float, luck: float) -> float:
    """
    >>> beyond_luck(0.8, 1 / 256), beyond_luck(0.8, 1 / 5), beyond_luck(0.8, 1 / 2)
    (0.8, 0.4, 0.0)
    """
    return 0.0 if luck > MOST_LUCK else round(min(credit, GUESS_EARNS / max(luck, 1e-9)), 4)
