"""The options of the types: what each means, and how it is read from a problem file or a spec."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from grader.answers.base import BadOption
from grader.answers.parsing.characters import Characters
from grader.answers.parsing.tidying import quote
from grader.answers.parsing.units import UNITS
from grader.answers.types.choice import Synonyms
from grader.answers.types.fraction import FractionType
from grader.answers.types.integer import Bounds, IntegerType
from grader.answers.types.polynomial import PolynomialType
from grader.answers.types.real import RealType
from grader.answers.types.vector import listed
from grader.answers.types.yesno import YesNoType
from grader.coding.errors import MAX_BITS, CodingError
from grader.coding.field import Field, gf

OPTIONS = {
    "show": "How it is printed: binary, hex or polynomial for bits; polynomial or bits for a polynomial.",
    "length": "How many bits, symbols, items or rows there are. A part takes it from its key.",
    "width": "How many columns a matrix or table has. A part takes it from its key.",
    "group": "How many bits make a printed group, and an element for partial credit.",
    "order": "The power of x that the leftmost bit stands for: high (the default) or low.",
    "tell_size": "false keeps the size out of the hint and off the student's sheet.",
    "any_length": "true for bits whose right answers differ in length.",
    "range": "The lowest and the highest value allowed, as [low, high].",
    "signed": "true prints positive numbers with a plus sign.",
    "power_of": "A letter such as x: a position may then be written as its power, x^4 for 4.",
    "figures": "The significant figures asked for (3).",
    "tolerance": "The relative error allowed, such as 0.02 or 2%; by default what `figures` implies.",
    "decimals": "The decimal places to which a value is rounded and printed.",
    "unit": "The unit that may follow a real number: Hz or bit/s, also with k, M or G; bit/symbol; or ms.",
    "of": "The alternatives of a choice.",
    "synonyms": "Other spellings of each alternative, or of yes and no, as {choice: [spelling, ...]}.",
    "field": "The polynomial of GF(2^m). A part takes it from its key, and the items of a list inherit it.",
    "erasures": "true lets ? stand for an erased symbol.",
    "items": "The type of every item or cell: a name, or {type: name, option: value, ...}.",
    "columns": "The type of each column of a table.",
    "headers": "The heading of each column of a table.",
    "labels": "The name of each item or row; labelled answers may come in any order.",
    "characters": "Characters that may stand for their codes in a list, as [[a, 97], [b, 98]].",
    "variable": "The letter that a formula is written in (n).",
    "or": "Words that may stand in place of a value of any type, such as uncorrectable.",
}
EXPRESSION_OPTIONS = ("length", "field", "labels", "headers", "group", "order", "characters")
ATTRIBUTES = {"show": "style", "range": "bounds"}  # where a type's attribute is not named as its option
_MAX_TEXTS = 4096


def _whole(low: int, high: int) -> Callable[[Any], int]:
    def read(value: Any) -> int:
        number = IntegerType().coerce(value)
        if not low <= number <= high:
            raise BadOption(f"it must be from {low} to {high:,}")
        return number

    return read


def _text(value: Any) -> str:
    huge = isinstance(value, int) and value.bit_length() > 64
    if huge or value is None or isinstance(value, (Mapping, list, tuple, set, frozenset)):
        raise BadOption("expected text")
    return str(value)


def sequence(value: Any) -> list[Any]:
    if (items := listed(value)) is None:
        raise BadOption("expected a list, such as [a, b]")
    if len(items) > _MAX_TEXTS:
        raise BadOption(f"a list has at most {_MAX_TEXTS:,} items")
    return items


def _texts(value: Any) -> tuple[str, ...]:
    return tuple(map(_text, sequence(value)))


def _range(value: Any) -> Bounds:
    ends = [FractionType().coerce(end) for end in sequence(value)]
    if len(ends) != 2 or ends[0] > ends[1] or max(map(abs, ends)) > 10**180:
        raise BadOption("expected [low, high], with the lower number first")
    return ends[0], ends[1]


def _tolerance(value: Any) -> float:
    tolerance = RealType().coerce(value)
    if not 0 <= tolerance < 1:
        raise BadOption("it is relative, so it must be at least 0 and below 1, such as 0.02 or 2%")
    return tolerance


def _synonyms(value: Any) -> Synonyms:
    if not isinstance(value, Mapping):
        raise BadOption("expected {choice: [spelling, ...]}")
    return tuple((_text(k), _texts([v] if isinstance(v, str) else v)) for k, v in value.items())


def _characters(value: Any) -> Characters:
    pairs = list(map(sequence, sequence(value)))
    if any(len(pair) != 2 for pair in pairs):
        raise BadOption("expected [[character, code], ...]")
    return tuple((_text(character), IntegerType().coerce(code)) for character, code in pairs)


def _field(value: Any) -> Field:
    try:
        return value if isinstance(value, Field) else gf(PolynomialType().coerce(value))
    except CodingError as error:
        raise BadOption(str(error)) from None


def _variable(value: Any) -> str:
    if not re.fullmatch("[A-Za-z]", letter := _text(value)):
        raise BadOption(f"expected one letter, but got {quote(letter)}")
    return letter


def _order(value: Any) -> str:
    if (order := _text(value)) not in ("high", "low"):
        raise BadOption(f"expected high or low, but got {quote(order)}")
    return order


def _unit(value: Any) -> str:
    if (name := _text(value)) not in UNITS:
        raise BadOption(f"expected one of {', '.join(UNITS)}, but got {quote(name)}")
    return name


READERS: dict[str, Callable[[Any], Any]] = {
    "show": _text,
    "length": _whole(0, MAX_BITS),
    "width": _whole(1, _MAX_TEXTS),
    "group": _whole(1, MAX_BITS),
    "tell_size": YesNoType().coerce,
    "any_length": YesNoType().coerce,
    "order": _order,
    "range": _range,
    "signed": YesNoType().coerce,
    "power_of": _variable,
    "figures": _whole(1, 15),
    "tolerance": _tolerance,
    "decimals": _whole(0, 15),
    "unit": _unit,
    "of": _texts,
    "synonyms": _synonyms,
    "field": _field,
    "erasures": YesNoType().coerce,
    "headers": _texts,
    "labels": _texts,
    "characters": _characters,
    "variable": _variable,
    "or": lambda value: _texts([value] if isinstance(value, str) else value),
}


def written(option: str, value: Any) -> Any:
    """An option's value as JSON holds it, in a form that its reader reads back."""
    if option == "synonyms":
        return {choice: list(words) for choice, words in value}
    if option == "characters":
        return list(map(list, value))
    if isinstance(value, Field):
        return str(value.polynomial.bits)
    if isinstance(value, tuple):
        return [str(item) if isinstance(item, Fraction) else item for item in value]
    return value
