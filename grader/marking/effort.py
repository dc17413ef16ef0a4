"""Recognising answers that take no work, and answers that are one slip from right."""

from __future__ import annotations

from collections.abc import Sized
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from grader.answers import AnswerType, Cells, Unreadable, is_words
from grader.coding.bits import Bits
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.problems.variant import Variant

LONG = 3  # with this many items or more, an answer that equals a printed value is a copy, not chance


def is_zero(value: Any) -> bool:
    """Whether a value is 0, empty, or nothing but zeros. "No" is a real answer."""
    if isinstance(value, tuple | frozenset):
        return all(item is None or is_zero(item) for item in value)
    if isinstance(value, Bits):
        return not value.value
    if isinstance(value, bool):
        return False
    return value == "0" or (
        isinstance(value, int | float | Fraction | Poly2 | Element | FieldPoly) and not value
    )


def is_copy(value: Any, variant: Variant) -> bool:
    """Whether a word, list or polynomial is one of the printed values, copied out."""
    if isinstance(value, Poly2):
        value = value.bits
    if not (
        isinstance(value, FieldPoly) or (isinstance(value, Bits | tuple | frozenset) and len(value) >= LONG)
    ):
        return False
    for given in variant.givens.values():
        if isinstance(given, Poly2):
            given = given.bits
        elif isinstance(given, FieldPoly):
            given = FieldPoly.of(given.field, given.values)  # erasures written as 0 are a copy too
        if given == value:
            return True
    return False


def is_typed_copy(text: str, variant: Variant) -> bool:
    """Whether a text is a printed polynomial, typed out again. Read as a word, it would gain zeros."""
    for name, given in variant.givens.items():
        with suppress(Unreadable):
            if (
                isinstance(given, Poly2)
                and "x" in text.lower()
                and variant.scope.types[name].read(text) == given
            ):
                return True
    return False


def is_far_in_size(value: Any, key: Any) -> bool:
    return isinstance(value, Sized) and isinstance(key, Sized) and abs(len(value) - len(key)) > 1


def cut_up(form: AnswerType[Any], unit: str, value: Any, key: Any) -> tuple[Cells, Cells]:
    """The cells of an answer and its key. A polynomial of lower degree has zeros for its missing powers."""
    mine, right = form.cells(value, unit), form.cells(key, unit)
    if isinstance(key, Poly2 | FieldPoly):
        zero = key.field.element(0) if isinstance(key, FieldPoly) else 0
        mine = replace(mine, items=mine.items + (zero,) * (len(right.items) - len(mine.items)))
    return mine, right


def is_one_slip(form: AnswerType[Any], value: Any, key: Any) -> bool:
    """One wrong item or digit in a word, list or number of some length, or a count that is out by one."""
    if is_words(value) or is_words(key):
        return False
    if type(key) is int:
        digits = [a != b for a, b in zip(str(value), str(key), strict=False)]
        one_digit = len(str(value)) == len(str(key)) >= LONG and sum(digits) == 1
        return bool(abs(value - key) == 1) or one_digit
    if not form.units:
        return False
    mine, right = cut_up(form, form.units[0], value, key)
    if len(right.items) < LONG:
        return False
    if not right.ordered:
        return max(len(set(mine.items) - set(right.items)), len(set(right.items) - set(mine.items))) == 1
    if len(mine.items) != len(right.items):
        return False
    return sum(a != b for a, b in zip(mine.items, right.items, strict=True)) == 1
