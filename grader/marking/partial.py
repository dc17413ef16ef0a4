"""Partial credit, counted only for what beats guessing and copying."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import Any

from grader.answers import AnswerType, BadOption, Cells
from grader.marking.effort import cut_up, is_zero
from grader.problems.variant import Variant

Items = Sequence[Hashable]


def closeness(
    form: AnswerType[Any], unit: str, value: Any, key: Any, printed: Collection[Any], variant: Variant
) -> float:
    """From 0, for no better than what comes free, towards 1. `printed` is what the question shows."""
    mine, right = cut_up(form, unit, value, key)
    if not right.ordered:
        return _of_set(set(mine.items), set(right.items), {*printed, *_printed_members(variant)})
    errors = _errors(mine.items, right.items)
    if errors >= len(right.items):
        return 0.0
    free = _free_errors(right, set(printed), list(_givens_alike(form, unit, key, variant)))
    return max(0.0, 1 - max(errors, 1) / free) if free > 0 else 0.0


def _of_set(mine: set[Hashable], right: set[Hashable], printed: set[Hashable]) -> float:
    """Each member found counts for, and each stray against. The zero word is always there to guess."""
    to_find = {member for member in right - printed if not is_zero(member)}
    if not to_find:
        return 0.0
    return max(0.0, (len(mine & to_find) - len(mine - right)) / len(to_find))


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


def _free_errors(right: Cells, printed: set[Any], givens: list[Items]) -> float:
    """The fewest errors to be had without doing the work."""
    items = right.items
    size = len(items)
    for given in givens:
        if size / 2 <= len(given) < size:
            if items[: len(given)] == given:
                printed.update(range(1, len(given) + 1))
            elif items[size - len(given) :] == given:
                printed.update(range(size - len(given) + 1, size + 1))
    hidden = [item for position, item in enumerate(items, 1) if position not in printed]
    if not hidden:
        return 0.0
    count, chance = len(hidden), right.chance
    lucky = count * (1 - chance) - math.sqrt(
        count * chance * (1 - chance)
    )  # one deviation better than the mean
    constant = count - max(Counter(hidden).values())
    return min(lucky, constant, *(_errors(given, items) for given in givens if len(given) == size))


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
