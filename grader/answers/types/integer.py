"""Whole numbers: counts, positions and signal levels."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from numbers import Integral
from typing import Any, TypeVar

from grader import limits
from grader.answers.base import BadOption, Damage, Unreadable
from grader.answers.parsing.numerals import ORDINALS, base_and_digits, is_rounding, number, whole
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Single
from grader.answers.parsing.spreadsheet import general_damage, scientific
from grader.answers.parsing.tidying import quote

Bounds = tuple[Fraction, Fraction]
N = TypeVar("N", int, float, Fraction)

_PLAIN = regex(r"\+?0|[-+]?[1-9][0-9]{0,30}")
_ORDINAL = regex(r"(\d{1,9})(?:\^[({]?|-| )?(?:st|nd|rd|th)[)}]?")
_POWER = regex(r"([a-z])(?:(?: ?(?:\^|\*\*) ?)?(?:(\d{1,9})|[({](\d{1,9})[)}]))?")
_SHAPE = regex(r"(?:an? )?(\d+) ?(?:x|\*|-?by-?) ?(\d+)(?: (?:grid|array|rectangle|block))?", re.I)
_NOTHING = ("none", "no error", "no errors", "nil")


@dataclass(frozen=True, kw_only=True)
class Number(Single[N]):
    """A type of number, which may have a `range`. A range includes its ends."""

    noun = "number"
    is_number = True

    bounds: Bounds | None = None

    def repeats(self, text: str, value: N) -> bool:
        return is_rounding(text, Fraction(value))

    def misfit(self, value: N) -> str | None:
        if self.bounds is None:
            return None
        low, high = (float(end) if isinstance(value, float) else end for end in self.bounds)
        if low <= value <= high:
            return None
        shown = f"{value:.15g}" if isinstance(value, float) else value
        return f"{shown} is outside the range {float(low):.15g} to {float(high):.15g}"


@dataclass(frozen=True)
class IntegerType(Number[int]):
    """
    >>> [IntegerType().read(text) for text in ("2nd", "bit 2", "d = 2.", "two errors", "2.0")]
    [2, 2, 2, 2, 2]
    """

    name = "integer"
    noun = "whole number"
    options = ("range", "signed", "power_of")

    signed: bool = False
    power_of: str | None = None

    def read_answer(self, text: str, question: str, key: int) -> int:
        value = super().read_answer(text, question, key)
        digits = str(value)
        binary = value != key and value > 1 and not digits.strip("01")
        if binary and (self.misfit(value) or len(digits) > 2) and int(digits, 2) == key:
            raise Unreadable(f"{digits} may be binary; write it in decimal")
        return value

    def quick(self, text: str) -> int | None:
        return int(text) if _PLAIN.fullmatch(text) else None

    def bare(self, text: str) -> int:
        text = text.lower()
        if text in _NOTHING:
            return 0
        if text in ORDINALS:
            return ORDINALS[text]
        if found := _ORDINAL.fullmatch(text):
            return int(found[1])
        if self.power_of and (found := _POWER.fullmatch(text)) and found[1] == self.power_of.lower():
            return int(found[2] or found[3] or 1)
        if not text.strip("01") and text[0] == "0" and len(text.lstrip("0")) > 1:
            raise Unreadable(f"{quote(text)} may be binary; write it in decimal, with no 0 in front")
        if re.fullmatch(r"[1-9]\d{0,2}\.000", text):
            raise Unreadable(f"the point in {quote(text)} may mark decimals or thousands; leave it out")
        if "*" not in text and (stated := base_and_digits(text)):
            return whole(stated[1], stated[0])
        if re.search(r"\d ?(?:/|in|over|out of) ?\d", text):  # 2/1 may be two answers
            raise Unreadable(f"{quote(text)} is not one whole number")
        value = number(text)
        if value.denominator != 1 or "%" in text:
            raise Unreadable(f"{quote(text)} is not a whole number")
        if abs(value) >= 10 ** (limits.ANSWER_DIGITS - 1):
            raise Unreadable(f"a number has at most {limits.ANSWER_DIGITS} digits")
        return int(value)

    def run_together(self, text: str, length: int | None) -> list[int] | None:
        if powers := self._powers(text.lower()):
            return powers
        shape = _SHAPE.fullmatch(text) if length in (None, 2) and text[:1] != "0" else None
        return [self.item(shape[1]), self.item(shape[2])] if shape else None

    def _powers(self, text: str) -> list[int] | None:
        """The exponents of an error pattern such as 'x^8 + 1', highest first. Among powers, 1 is x^0."""
        if not self.power_of:
            return None
        terms = re.split(r" ?\+ ?|,? and |[,;] ?| ", text)
        powers = [term for term in terms if term != "1"]
        if not powers or not all(map(_POWER.fullmatch, powers)):
            return None
        exponents = [0 if term == "1" else self.item(term) for term in terms]
        if len(set(exponents)) < len(exponents):
            raise Unreadable("a power appears twice; give each one once")
        return sorted(exponents, reverse=True) if "+" in text else exponents

    def repeats(self, text: str, value: int) -> bool:
        return len(text) > 1 and not text.strip("01") and int(text, 2) == value

    def show(self, value: int) -> str:
        return f"+{value}" if self.signed and value > 0 else str(value)

    def coerce(self, value: Any) -> int:
        if isinstance(value, (int, Integral)) or (isinstance(value, (float, Fraction)) and value % 1 == 0):
            if int(value).bit_length() > 3 * limits.ANSWER_DIGITS:
                raise BadOption(f"a number has at most {limits.ANSWER_DIGITS} digits")
            return int(value)
        return self.from_text(value, "a whole number")

    def hint(self) -> str:
        return "a whole number"

    def chance(self) -> float:
        return float(1 / (self.bounds[1] - self.bounds[0] + 1)) if self.bounds else 0.2

    def damage(self, text: str) -> Damage | None:
        if (found := scientific(text.strip())) and not found[1]:
            return Damage(f"the spreadsheet may have rounded the answer to {text.strip()}", None)
        return general_damage(text)
