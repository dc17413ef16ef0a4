"""Partial credit. An answer earns it only if it is better than a guess or a copy of a printed value."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import Any, NamedTuple

from grader.answers import AnswerType, BadOption, Cells
from grader.marking.effort import cut_up, is_zero
from grader.problems.variant import Variant

Items = Sequence[Hashable]


class Credit(NamedTuple):
    share: float
    reason: str


class Comparison:
    """An answer beside its key, cut up by `unit`. `printed` is what the question shows."""

    def __init__(
        self,
        form: AnswerType[Any],
        unit: str,
        value: Any,
        key: Any,
        printed: Collection[Any],
        variant: Variant,
    ) -> None:
        self.unit, self.printed, self.variant = unit, printed, variant
        self.mine, self.right = cut_up(form, unit, value, key)
        self.givens = list(_givens_alike(form, unit, key, variant)) if self.right.ordered else []
        self.shown = {*printed, *_printed_ends(self.right.items, self.givens)}

    def closeness(self) -> float:
        """0 for an answer no better than a guess or a copy, up to 1."""
        mine, right, shown = self.mine.items, self.right.items, self.shown
        if not self.right.ordered:
            return _of_set(set(mine), set(right), {*self.printed, *_printed_members(self.variant)})
        if _errors(mine, right) >= len(right):
            return 0.0
        worked: Items
        if len(mine) != len(right):
            errors, miscopied, worked = _errors(mine, right), 0, mine
        else:
            wrong = {i for i, (a, b) in enumerate(zip(mine, right, strict=True), 1) if a != b}
            errors, miscopied, worked = len(wrong - shown), len(wrong & shown), _without(mine, shown)
        free = _free_errors(self.right, shown, self.givens)
        if free <= 0 or (errors and len(worked) > 1 and len(set(worked)) == 1):
            return 0.0
        faithful = 1 - miscopied / (len(shown) / 3) if miscopied else 1
        return max(0.0, 1 - errors / free) * max(0.0, faithful) if errors or miscopied else 0.0

    def share_before_stopping(self) -> float:
        """The share of the work in an answer that is right until it stops, a little before the end."""
        mine, right = self.mine.items, self.right.items
        if not self.right.ordered or len(mine) >= len(right) or mine != right[: len(mine)]:
            return 0.0
        done, wanted = _without(mine, self.shown), _without(right, self.shown)
        unlikely = self.right.chance ** len(done) <= 1 / 16 and len(set(done)) > 1
        return len(done) / len(wanted) if unlikely and len(done) >= 2 / 3 * len(wanted) else 0.0


def lucky_errors(count: int, chance: float) -> float:
    """The errors in a guess that is half a standard deviation better than chance."""
    return count * (1 - chance) - math.sqrt(count * chance * (1 - chance)) / 2


def _without(items: Items, positions: Collection[int]) -> Items:
    return [item for position, item in enumerate(items, 1) if position not in positions]


def _of_set(mine: set[Hashable], right: set[Hashable], printed: set[Hashable]) -> float:
    """A right member adds credit and a wrong one takes it away. The zero word is too easy to count.

    The first wrong member costs half if it only takes the place of a right one.
    """
    to_find = {member for member in right - printed if not is_zero(member)}
    if not to_find:
        return 0.0
    wrong = len(mine - right)
    cost = wrong - 0.5 * bool(wrong and len(mine) <= len(right))
    return max(0.0, (len(mine & to_find) - cost) / len(to_find))


def _errors(mine: Items, right: Items) -> int:
    """Items that differ. One item dropped or added is one error; any other length is all wrong."""
    if len(mine) == len(right):
        return sum(a != b for a, b in zip(mine, right, strict=True))
    short, long = sorted((mine, right), key=len)
    if len(long) - len(short) > 1:
        return len(right)
    best = errors = _errors(short, long[1:])
    for gap, item in enumerate(short):
        errors += (item != long[gap]) - (item != long[gap + 1])
        best = min(best, errors)
    return best + 1


def _printed_ends(items: Items, givens: Sequence[Items]) -> Iterator[int]:
    """The positions at the key's start or end that repeat a printed value, such as a codeword's data."""
    size = len(items)
    for given in givens:
        if size / 2 <= len(given) < size:
            if items[: len(given)] == given:
                yield from range(1, len(given) + 1)
            elif items[size - len(given) :] == given:
                yield from range(size - len(given) + 1, size + 1)


def _free_errors(right: Cells, shown: Collection[int], givens: Sequence[Items]) -> float:
    """The fewest errors that a student can make by guessing or copying."""
    hidden = _without(right.items, shown)
    count, chance = len(hidden), right.chance
    ways = [lucky_errors(count, chance)]
    if count > 2 and chance < 0.5:  # guess one value for a whole list; this does not help with bits
        ways.append(count - max(Counter(hidden).values()))
    return min(ways + [_errors(given, right.items) for given in givens if len(given) == len(right.items)])


def _givens_alike(form: AnswerType[Any], unit: str, key: Any, variant: Variant) -> Iterator[Items]:
    for given in variant.givens.values():
        if type(given) is type(key):
            try:
                yield form.cells(form.coerce(given), unit).items
            except BadOption:
                continue


def _printed_members(variant: Variant) -> Iterator[Hashable]:
    """Words that the question prints, such as the rows of a generator matrix."""
    for given in variant.givens.values():
        for member in given if isinstance(given, tuple | frozenset) else (given,):
            if not isinstance(member, int):
                yield member
