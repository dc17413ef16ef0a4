"""Polynomials over GF(2), in which leading zeros mean nothing."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from grader import limits
from grader.answers.base import BadOption, Cells, Damage, Unreadable
from grader.answers.parsing.numerals import base_and_digits
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Single
from grader.answers.parsing.spreadsheet import digit_damage
from grader.answers.parsing.terms import binary_polynomial
from grader.answers.parsing.tidying import quote, tidy
from grader.answers.types.bits import binary_digits
from grader.coding.bits import Bits
from grader.coding.field import Field
from grader.coding.polynomial import Poly2
from grader.errors import suggest

_STYLES = ("polynomial", "bits")
_PLAIN_TERMS = {"1": 1, "x": 2} | {f"x^{power}": 1 << power for power in range(65)}
_FACTOR = regex(r"\(([^()]+)\)(?:\^(\d{1,2}))?")
_PRODUCT = regex(rf"(?:[a-zA-Z]\(\w\) ?= ?)?((?:{_FACTOR.pattern}[ *]*)+)")


@dataclass(frozen=True)
class PolynomialType(Single[Poly2]):
    """
    >>> [str(PolynomialType().read(text)) for text in ("1 + D + D³", "1011")]
    ['x^3 + x + 1', 'x^3 + x + 1']
    """

    name = "polynomial"
    noun = "polynomial"
    units = ("bit", "element")
    options = ("show", "order")
    is_algebraic = True

    style: str = "polynomial"
    order: str = "high"

    def __post_init__(self) -> None:
        if self.style not in _STYLES:
            remedy = suggest(self.style[:40], _STYLES)
            raise BadOption(f"a polynomial cannot be shown as {quote(self.style)}. {remedy}")

    def read_given(self, text: str) -> Poly2:
        """
        >>> str(PolynomialType().read_given("(x + 1)^2 (x^3 + x + 1)"))
        'x^5 + x^2 + x + 1'
        """
        if re.fullmatch(r"GF ?\([\d^ ]+\)", text):
            raise Unreadable("give the field's primitive polynomial, such as x^4 + x + 1 for GF(16)")
        try:
            return self.read(text)
        except Unreadable:
            if not (found := _PRODUCT.fullmatch(re.sub(r"\^[({](\d+)[)}]", r"^\1", tidy(text)))):
                raise
        product = Poly2(1)
        for factor, times in _FACTOR.findall(found[1]):
            for _ in range(int(times or 1)):
                product *= self.read(factor)
                if product.degree > limits.ANSWER_DEGREE:
                    raise Unreadable(f"the powers of a polynomial run from 0 to {limits.ANSWER_DEGREE}")
        return product

    def quick(self, text: str) -> Poly2 | None:
        if text and not text.strip("01"):
            return self._from_digits(text)
        value = 0
        for term in text.split("+"):
            bit = _PLAIN_TERMS.get(term.strip(" "), 0)
            if not bit or value & bit:
                return None
            value |= bit
        return Poly2(value)

    def bare(self, text: str) -> Poly2:
        if digits := binary_digits(text.removesuffix("b")):
            return self._from_digits(digits)
        if (stated := base_and_digits(text)) and stated[0] != 10:
            return self._from_digits(stated[1]) if stated[0] == 2 else Poly2(int(stated[1], stated[0]))
        if re.search(r"[A-Za-z]{3}", text) or text.isdigit():
            raise Unreadable(f"{quote(text)} is neither a polynomial in x nor its coefficients as bits")
        return Poly2(binary_polynomial(text))

    def _from_digits(self, digits: str) -> Poly2:
        return Poly2(int(digits[::-1] if self.order == "low" else digits, 2))

    def show(self, value: Poly2) -> str:
        if self.style == "bits" or value.degree > 1024:
            return str(value.bits.reverse() if self.order == "low" else value.bits)
        return value.written(self.order)

    def coerce(self, value: Any) -> Poly2:
        if isinstance(value, Poly2):
            return value
        if isinstance(value, Bits):
            return Poly2((value.reverse() if self.order == "low" else value).value)
        if isinstance(value, Field):
            return value.polynomial
        return self.from_text(value, "a polynomial over GF(2)")

    def hint(self) -> str:
        return "a polynomial in x" if self.style == "polynomial" else f"bits from the {self.order}est power"

    def difference(self, given: Poly2, key: Poly2) -> str:
        if (power := (given + key).degree) < 0:
            return ""
        fault = "is missing" if key.value >> power & 1 else "should not be there"
        return f"From the highest power, the first difference is that the term {Poly2(1 << power)} {fault}."

    def cells(self, value: Poly2, unit: str) -> Cells:
        """The coefficients from x^0 up, so that equal powers meet whatever the degrees."""
        return Cells(tuple(value.bits)[::-1], 0.5)

    def damage(self, text: str) -> Damage | None:
        return digit_damage(text, None)
