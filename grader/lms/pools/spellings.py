"""The usual ways to type a value, for a quiz that compares whole texts, and which one to ask for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import permutations, product
from typing import Any

from grader.answers import Unreadable, is_words
from grader.answers.types.real import FIGURES
from grader.coding.polynomial import Poly2
from grader.coding.rounding import round_to_figures

LISTS = ("vector", "set", "taps", "matrix")
_ORDERED = ("integer", "bits", "element")  # the members that have an order which students know
_POWER = "a power of a with the least exponent"
_ADVICE = {
    "integer": "a whole number",
    "fraction": "a fraction in lowest terms, such as 3/8, or a whole number",
    "element": f"0, 1 or {_POWER}, such as a^4",
    "field_polynomial": f"a polynomial such as a^3x^2+ax+1, with each coefficient as {_POWER}",
    "digits": "digits, with no spaces",
    "string": "the text alone, with nothing added",
    "text": "the text alone, with nothing added",
}


class Unfair(Exception):
    """A quiz cannot mark this part fairly. The message completes "It is left out, because ..."."""


def spellings(form: Any, value: Any) -> list[str]:
    """Texts that the answer type reads as `value`. The first is the one that `advice` asks for.

    >>> from grader.answers import make_type
    >>> spellings(make_type("polynomial", {}), Poly2(0b101))
    ['x^2+1', 'x^2 + 1', '1+x^2', '1 + x^2', '101']
    """
    if is_words(value):
        return [str(value), f'"{value}"']
    return [text for text in dict.fromkeys(_candidates(form.plain, value)) if _means(form, text, value)]


def advice(form: Any) -> str:
    """What to type, in words that do not give the key away."""
    return ", or ".join([_advice(form.plain), *(f'"{words}"' for words in form.words)])


def in_order(form: Any, value: Any) -> list[Any]:
    """The items of a list, or the members of a set in the order that `advice` asks for."""
    if form.name != "set":
        return list(value)
    return sorted(value, key=(lambda x: x.log if x else -1) if form.items.name == "element" else None)


def order_advice(form: Any) -> str:
    if form.name != "set":
        return ""
    if form.items.name not in _ORDERED:
        raise Unfair("its members can come in too many orders")
    how = {"bits": " as binary numbers", "element": " of exponent"}.get(form.items.name, "")
    return f" In this quiz the order matters: give them in increasing order{how}."


def _advice(form: Any) -> str:
    if form.name in _ADVICE:
        return _ADVICE[form.name]
    if form.name in ("choice", "yesno"):
        return str(form.hint())
    if form.name == "bits":
        return f"{form.hint()}, with no spaces" + (" (as x^3+x+1)" if form.style == "polynomial" else "")
    if form.name == "polynomial":
        return "a polynomial such as x^3+x+1" if form.style == "polynomial" else str(form.hint())
    if form.name == "real":
        unit = f", in {form.unit} but without the unit" if form.unit else ""
        return f"a number to {form.hint()}, with a decimal point or as 1.23e-4{unit}"
    if form.name in ("taps", "matrix"):
        return "rows of bits, with ; between them" if form.name == "matrix" else "bits, with commas between"
    if form.name in LISTS and not form.items.is_list and form.items.name != "real":
        empty = ' ("none" if it is empty)' * (not (form.tell_size and form.size))
        return f"a list with commas{empty}, each item as {_advice(form.items)}"
    raise Unfair("its answer has too many spellings to list")


def _means(form: Any, text: str, value: Any) -> bool:
    try:
        return bool(form.same(form.read(text), value))
    except Unreadable:
        return False


def _candidates(form: Any, value: Any) -> Iterator[str]:
    if form.name == "bits":
        yield from _bits(form, value)
    elif form.name == "polynomial":
        yield from [form.show(value)] * (form.style != "polynomial")
        yield from _sums(str(value))
        yield str(value.bits.reverse() if form.order == "low" else value.bits)
    elif form.name == "field_polynomial":
        yield from _field_polynomial(form, value)
    elif form.name == "element":
        yield from _element(value)
    elif form.name == "integer":
        yield from (str(value), f"{value:+}", f"{value:,}", str(value).replace("-", "−"))
    elif form.name == "fraction":
        yield from (str(value), str(value).replace("/", " / "), f"+{value}")
        yield from (f"{value.numerator * n}/{value.denominator * n}" for n in range(1, 17) if value)
        for figures in range(form.figures, form.figures + 3):
            yield from _decimals(round_to_figures(float(value), figures))[:3] if value else ()
    elif form.name == "real":
        yield from _decimals(Decimal(form.show(value)))
    elif form.name == "yesno":
        yield from ("yes", "y", "true") if value else ("no", "n", "false")
    elif form.name == "choice":
        yield from (value, *dict(form.synonyms).get(value, ()))
    elif form.name in LISTS:
        yield from _list(form, value)
    yield form.show(value)


def _bits(form: Any, value: Any) -> Iterator[str]:
    text = str(value)
    yield text
    for size in filter(None, (4, form.group, 8, 1)):
        yield " ".join(re.findall(f".{{1,{size}}}", text))
    yield " ".join(re.findall(".{1,4}", text[::-1]))[::-1]
    if form.style == "hex":
        digits = f"{value.value:0{-(-len(text) // 4)}X}"
        yield from (f"0x{digits}", digits, f"0x{value.value:X}")
    if form.style == "polynomial":
        yield from _sums(str(Poly2((value.reverse() if form.order == "low" else value).value)))


def _sums(text: str) -> Iterator[str]:
    terms = text.split(" + ")
    return (plus.join(order) for order in (terms, terms[::-1]) for plus in ("+", " + "))


def _element(value: Any) -> list[str]:
    """Each position holds one notation, so that a list can use the same one for all its items."""
    power, full = str(value), f"a^{value.log}" if value else "0"
    letters = [power.replace("a", letter) for letter in ("α", "alpha")]
    return [power, full if value.value != 1 else power, full, str(value.bits), str(value.value), *letters]


def _field_polynomial(form: Any, value: Any) -> Iterator[str]:
    text = str(value)
    for written, times in product((text, re.sub(r"a(?!\^)", "a^1", text)), ("", " ", "*")):
        yield from _sums(re.sub(r"(?<!\+) x", f"{times}x", written))
    size = form.length or value.degree + 1
    if value.degree < size <= 256:
        symbols = ["?" if symbol is None else str(symbol) for symbol in value.symbols(size)]
        yield from (between.join(symbols) for between in (", ", ",", " "))


def _decimals(number: Decimal) -> list[str]:
    plain = f"{number:f}"
    forms = [plain, f"{number.normalize():f}", re.sub(r"^(-?)0\.", r"\1.", plain)]
    for digits in (number, number.normalize()):
        mantissa, exponent = f"{digits:e}".split("e")
        forms += [f"{mantissa}e{power}" for power in (int(exponent), f"{int(exponent):+03}")]
    return [*forms, f"+{plain}"]


def _list(form: Any, value: Any) -> Iterator[str]:
    items = in_order(form, value)
    if not items:
        yield from ("none", "empty", "{}", "[]")
        return
    notations: Sequence[Sequence[str]]
    if form.name in ("taps", "matrix"):
        notations = [list(map(str, items))]
    else:
        notations = [[next(_candidates(form.items, item)) for item in items]]
        if form.items.name == "element":
            notations = list(zip(*map(_element, items), strict=True))[:5]
    separators = ("; ", ";", ", ", " ") if form.name == "matrix" else (", ", ",", " ")
    for words in notations:
        yield from (between.join(words) for between in separators)
    first = notations[0]
    for brackets, between in product(("{}",) if form.name == "set" else ("[]", "()"), separators[:2]):
        yield brackets[0] + between.join(first) + brackets[1]
    if form.name == "set":
        orders = permutations(first) if len(first) <= 3 else [tuple(first[::-1])]
        yield from (between.join(order) for order in orders for between in separators)


def last_place(form: Any, value: float) -> Decimal:
    """One unit in the last place that a real answer is asked to."""
    if form.decimals is not None:
        return Decimal(1).scaleb(-form.decimals)
    return Decimal(1).scaleb(Decimal(form.show(value)).adjusted() + 1 - (form.figures or FIGURES))
