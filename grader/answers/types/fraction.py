"""Exact ratios such as code rates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from numbers import Rational
from typing import Any

from grader.answers.base import Damage, Unreadable
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.spreadsheet import general_damage
from grader.answers.parsing.tidying import quote
from grader.answers.types.integer import Number
from grader.answers.types.real import FIGURES, exact_number

_PLAIN = regex(r"([-+]?[0-9]{1,20})(?:/([1-9][0-9]{0,20}))?")


@dataclass(frozen=True)
class FractionType(Number[Fraction]):
    """A ratio must be exact, though it need not be reduced. A decimal must be right to `figures`.

    >>> form, key = FractionType(), Fraction(6, 11)
    >>> [form.same(form.read(text), key) for text in ("12/22", "0.545", "0.55", "35/64")]
    [True, True, False, False]
    """

    name = "fraction"
    options = ("figures", "range")

    figures: int = FIGURES

    def quick(self, text: str) -> Fraction | None:
        found = _PLAIN.fullmatch(text)
        return Fraction(int(found[1]), int(found[2] or 1)) if found else None

    def parse(self, text: str) -> Fraction:
        top, _, bottom = text.partition(":")
        if top.strip().isdigit() and bottom.strip().isdigit():
            raise Unreadable(f"{quote(text)} may compare a part with the whole or with the rest; use '/'")
        return super().parse(text)

    def bare(self, text: str) -> Fraction:
        value = exact_number(text, self.bounds)
        if max(value.numerator.bit_length(), value.denominator.bit_length()) > 600:
            raise Unreadable(f"{quote(text)} has too many digits")
        return value

    def show(self, value: Fraction) -> str:
        if value.denominator % 25 == 0 and value.denominator >= 100 and 10**20 % value.denominator == 0:
            whole, part = divmod(abs(value.numerator) * 10**20 // value.denominator, 10**20)
            return f"{'-' * (value < 0)}{whole}.{part:020}".rstrip("0")  # 0.545 was not typed as 109/200
        return str(value)

    def coerce(self, value: Any) -> Fraction:
        if isinstance(value, Fraction):
            return value
        if isinstance(value, (int, Rational)):
            return Fraction(int(value.numerator), int(value.denominator))
        if isinstance(value, float) and math.isfinite(value):
            simple = Fraction(value).limit_denominator(10**6)  # `k / n` in an expression gives a float
            return simple if math.isclose(simple, value, rel_tol=1e-14) else Fraction(repr(value))
        return self.from_text(value, "a fraction")

    def hint(self) -> str:
        return "a fraction"

    def same(self, given: Fraction, key: Fraction) -> bool:
        if given == key:
            return True
        # A decimal counts if it is the key rounded, or cut off, after at least `figures` figures.
        if not given or not key or abs(given - key) > abs(key) / 10 ** (self.figures - 1):
            return False
        scale = Fraction(10) ** (self.figures - 1 - math.floor(math.log10(abs(key))))
        for _ in range(18):
            if (given * scale).denominator == 1:
                error = (abs(given) - abs(key)) * scale
                return -1 < error <= Fraction(1, 2)
            scale *= 10
        return False

    def difference(self, given: Fraction, key: Fraction) -> str:
        if self.same(given, key):
            return ""
        if given * key == 1:
            return "The fraction is upside down."
        if abs(given - key) <= abs(key) / 50:
            return f"This is close; give the exact fraction, or {self.figures} significant figures."
        return ""

    def damage(self, text: str) -> Damage | None:
        text = text.strip()
        if len(text) == 5 and text.isascii() and text.isdigit() and 36526 <= int(text) <= 73050:
            return Damage(f"{text} may be a spreadsheet's number for a date that it made of a fraction", None)
        return general_damage(text)
