"""Polynomials over GF(2^m), and the Reed-Solomon words that they stand for."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.base import BadOption, Cells, Unreadable
from grader.answers.parsing.algebra import Node
from grader.answers.parsing.brackets import unwrapped
from grader.answers.parsing.items import split_items
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Single
from grader.answers.parsing.terms import terms
from grader.answers.parsing.tidying import quote
from grader.answers.types.element import ElementType, add_up, known, plain_elements
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly
from grader.errors import count

_VARIABLE = regex(r"(?<!\b0)x|\b0x(?![0-9a-f])|(?<![a-z])[dz]\b|a[dz]\b", re.IGNORECASE)
_PLAIN_TERM = regex(r"(?:([a0-9^]+) )?x(?:\^([0-9]{1,3}))?|([a0-9^]+)")
_ERASED = Node("letter", "?")
_MAX_SYMBOLS = 1024


@dataclass(frozen=True)
class _Symbol(ElementType):
    """An element, or the mark of an erasure, which is read as the impossible value -1."""

    def quick(self, text: str) -> Element | None:
        return Element(known(self.field), -1) if text == "?" else super().quick(text)


@dataclass(frozen=True)
class FieldPolynomialType(Single[FieldPoly]):
    """
    >>> from grader.coding.field import gf, Poly2
    >>> form = FieldPolynomialType(gf(Poly2(0b1011)))
    >>> {str(form.read(text)) for text in ("x² + α⁴x + α³", "(a+1) + x^2 + 6x", "1, a^4, 011")}
    {'x^2 + a^4 x + a^3'}
    """

    name = "field_polynomial"
    noun = "polynomial"
    units = ("element",)
    options = ("field", "length", "erasures", "tell_size")
    is_algebraic = True

    field: Field | None = None
    length: int | None = None
    erasures: bool = False
    tell_size: bool = True

    def quick(self, text: str) -> FieldPoly | None:
        if self.field is None:
            return None
        plain, values = plain_elements(self.field), dict[int, int]()
        for term in text.split(" + "):
            if not (found := _PLAIN_TERM.fullmatch(term)):
                return None
            power = 0 if found[3] else int(found[2] or 1)
            element = plain.get(found[3] or found[1] or "1")
            if element is None or power in values:
                return None
            values[power] = element.value
        return FieldPoly.of(self.field, [values.get(power, 0) for power in range(max(values) + 1)])

    def bare(self, text: str) -> FieldPoly:
        if re.search("[a-z]{4}", re.sub("alpha|0x[0-9a-f]+", "", text.lower())):
            raise Unreadable(f"{quote(text)} is neither a polynomial in x nor a list of symbols")
        word = self._from_terms(text) if _VARIABLE.search(text) else self._from_list(text)
        if word.erased and not self.erasures:
            raise Unreadable("'?' leaves a symbol open; give every symbol")
        if word.degree >= _MAX_SYMBOLS:
            raise Unreadable(f"a word has at most {_MAX_SYMBOLS:,} symbols")
        return word

    def _from_terms(self, text: str) -> FieldPoly:
        field, by_power = known(self.field), dict[int, list[Node]]()
        for power, coefficient in terms(text):
            by_power.setdefault(power, []).append(coefficient)
        erased = [power for power, nodes in by_power.items() if nodes == [_ERASED]]
        values = [0] * (max(by_power) + 1)
        for power in by_power.keys() - erased:
            values[power] = add_up(by_power[power], field)
        return FieldPoly.of(field, values, erased)

    def _from_list(self, text: str) -> FieldPoly:
        field = known(self.field)
        text = unwrapped(text).replace("|", " ")
        if len(text) == self.length and len(text) > field.m and field.size < 10 and text.isdigit():
            text = " ".join(text)
        symbols = split_items(text, _Symbol(field), self.length)
        if not symbols:
            raise Unreadable("there are no symbols")
        if len(symbols) > 1 and self.length not in (None, len(symbols)):
            wanted = f"the word has {self.length}" if self.tell_size else "the word has a different number"
            raise Unreadable(f"read {len(symbols)} symbols, but {wanted}; list them all, zeros included")
        return FieldPoly.from_symbols(field, [None if symbol.value < 0 else symbol for symbol in symbols])

    def coerce(self, value: Any) -> FieldPoly:
        if isinstance(value, FieldPoly):
            if self.field not in (None, value.field):
                raise BadOption(f"{value} is over the field of {value.field.polynomial}, not over this one")
            return value
        if isinstance(value, (list, tuple, Element)):
            form = ElementType(self.field)
            listed = [value] if isinstance(value, Element) else value
            symbols = [None if symbol is None else form.coerce(symbol) for symbol in listed]
            if field := self.field or next((symbol.field for symbol in symbols if symbol is not None), None):
                return FieldPoly.from_symbols(field, symbols)
        return self.from_text(value, "a polynomial over GF(2^m)")

    def hint(self) -> str:
        size = count(self.length, "symbol") if self.length and self.tell_size else "symbols"
        return f"a polynomial in x, or {size} from the highest power"

    def fit(self, key: FieldPoly) -> FieldPolynomialType:
        return replace(self, field=key.field, erasures=self.erasures or bool(key.erased))

    def misfit(self, value: FieldPoly) -> str | None:
        if self.length is not None and value.degree >= self.length:
            return f"a word of {self.length} symbols has no x^{value.degree} term"
        return None

    def difference(self, given: FieldPoly, key: FieldPoly) -> str:
        powers = range(max(given.degree, key.degree), -1, -1)
        wrong = [power for power in powers if _symbol(given, power) != _symbol(key, power)]
        if len(wrong) > 1:
            return f"{len(wrong)} coefficients differ; the highest is that of x^{wrong[0]}."
        return f"Only the coefficient of x^{wrong[0]} differs." if wrong else ""

    def cells(self, value: FieldPoly, unit: str) -> Cells:
        """The symbols from the highest power if there is a `length`, and otherwise from x^0 up."""
        size = self.length or 0
        powers = [*range(size - 1, -1, -1), *range(size, value.degree + 1)] or [0]
        return Cells(tuple(_symbol(value, power) for power in powers), 1 / value.field.size)


def _symbol(word: FieldPoly, power: int) -> Element | None:
    return None if power in word.erased else word.coefficient(power)
