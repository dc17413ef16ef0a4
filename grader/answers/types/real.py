"""Real numbers, compared by relative error at the precision that the handout states."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from numbers import Real
from typing import Any

from grader.answers.base import BadOption, Unreadable
from grader.answers.parsing.numerals import number
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.phrases import is_label, refuse_hedge, without_stop
from grader.answers.parsing.tidying import quote
from grader.answers.parsing.units import LARGE, without_unit
from grader.answers.types.integer import Bounds, Number
from grader.coding.rounding import round_to_figures
from grader.errors import count

FIGURES = 3
_PLAIN = regex(r"[-+]?[0-9]{1,20}(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?")
_DECIBELS = regex(r"(?<![a-z])(?:db|decibels?)\b", re.IGNORECASE)
_TO_ONE = regex(r"(?<=\d)(?: ?: ?| to )1\Z")
_EDGE = 1 + 1e-9  # so that rounding in binary cannot move a value on the edge outside it


def exact_number(text: str, bounds: Bounds | None) -> Fraction:
    """As `number`; a declared range settles "1,234" when only one reading lies in it."""
    readings = {number(text, comma) for comma in ("decimals", "thousands")}
    if len(readings) > 1 and bounds:
        readings = {value for value in readings if bounds[0] <= value <= bounds[1]}
    if len(readings) != 1:
        raise Unreadable(f"the comma in {quote(text)} may mark decimals or thousands; write 1.5 or 1500")
    return readings.pop()


@dataclass(frozen=True)
class RealType(Number[float]):
    """Three figures allow a relative error of 0.5%, the most that rounding to three figures can cause.

    >>> form = RealType(figures=3)
    >>> form.show(0.0014312), form.same(form.read("1.43×10⁻³"), 0.0014312), form.same(0.0, 1e-12)
    ('0.00143', True, False)
    """

    name = "real"
    options = ("figures", "tolerance", "decimals", "range", "signed", "unit")

    figures: int | None = None  # None compares as FIGURES does, and shows the value in full
    tolerance: float | None = None
    decimals: int | None = None
    signed: bool = False
    unit: str | None = None

    def quick(self, text: str) -> float | None:
        return float(text) + 0.0 if _PLAIN.fullmatch(text) else None

    def bare(self, text: str) -> float:
        digits, factor = without_unit(text, self.unit)
        if factor == 1 and self.unit in LARGE:
            value = number(digits, "thousands")
        else:
            value = exact_number(digits, self.bounds if factor == 1 else None) * factor
        try:
            if float(value) or not value:
                return float(value)
        except OverflowError:
            pass
        raise Unreadable(f"{quote(text)} is too {'large' if abs(value) > 1 else 'small'} a number")

    def read_tidied(self, text: str, question: str) -> float:
        """A ratio may be given both plainly and in decibels. The question says which of the two counts."""
        text = _TO_ONE.sub("", text) if "ratio" in question else text
        sides = [side for side in re.split(r" ?(?:=|≈|->) ?| \(|\)\Z", without_stop(text)) if side][-2:]
        if question and len(sides) == 2 and sum(bool(_DECIBELS.search(side)) for side in sides) == 1:
            ratio, level = (
                self.attempt(side) for side in sorted(sides, key=lambda side: bool(_DECIBELS.search(side)))
            )
            head = text[: text.index(sides[0])].rstrip("=≈ ")
            agree = ratio and ratio > 0 and level is not None and abs(10 * math.log10(ratio) - level) < 0.06
            if agree and ratio and level is not None and (not head or "/" in head or is_label(head)):
                refuse_hedge(text)
                return level if _DECIBELS.search(question) else ratio
        return super().read_tidied(text, question)

    def show(self, value: float) -> str:
        if self.decimals is not None:
            text = f"{value:.{self.decimals}f}"
            text = text if float(text) == value else repr(value)
        elif self.figures is not None and value:
            near = round_to_figures(value, self.figures)
            near = near if math.isfinite(near) else Decimal(repr(value))
            places = self.figures - 1 - near.adjusted()
            plain = places >= 0 and near.adjusted() >= -3
            digits = max(self.figures, len(near.as_tuple().digits))
            text = f"{near:.{places}f}" if plain else f"{near:.{digits - 1}e}"
        else:
            text = repr(value).removesuffix(".0")
        text = text.replace("e-0", "e-").replace("e+", "e")
        return f"+{text}" if self.signed and value > 0 else text

    def coerce(self, value: Any) -> float:
        """With `decimals` the value is rounded, so that what is printed is what is used."""
        if not isinstance(value, (float, Real, Decimal)):
            return self.from_text(value, "a number")
        try:
            result = float(value)
        except OverflowError:
            result = math.inf
        if not math.isfinite(result):
            raise BadOption(f"expected a finite number, but got {result}")
        return self._to_decimals(result) + 0.0

    def _to_decimals(self, value: float) -> float:
        if self.decimals is None or abs(value) > 1e15:
            return value
        step = Decimal(1).scaleb(-self.decimals)
        return float(Decimal(repr(value)).quantize(step, ROUND_HALF_UP, Context(prec=40)))

    def hint(self) -> str:
        if self.decimals is not None:
            return count(self.decimals, "decimal place")
        return count(self.figures or FIGURES, "significant figure")

    def fit(self, key: float) -> RealType:
        """A key is shown to the figures that were asked for, whereas a parameter is shown in full."""
        return self if self.figures or self.decimals is not None else replace(self, figures=FIGURES)

    def same(self, given: float, key: float) -> bool:
        figures = self.figures or FIGURES
        tolerance = 5 * 10.0**-figures if self.tolerance is None else self.tolerance
        if abs(given - key) <= tolerance * abs(key) * _EDGE:
            return True
        if self._rounded(given) == self._rounded(key):
            return True
        if self.decimals is not None or self.tolerance is None or not key:
            return False
        # A tolerance tighter than the stated precision still admits the key rounded to that, or better.
        half_steps = ((n, 5 * 10.0 ** (Decimal(repr(key)).adjusted() - n)) for n in range(figures, 16))
        return any(
            float(round_to_figures(given, n)) == given and abs(given - key) <= h * _EDGE
            for n, h in half_steps
        )

    def _rounded(self, value: float, fewer: int = 0) -> float:
        """`value` to the precision that was asked for, or to `fewer` digits than that."""
        if self.decimals is not None:
            return replace(self, decimals=self.decimals - fewer)._to_decimals(value)
        return value and float(round_to_figures(value, (self.figures or FIGURES) - fewer))

    def nearly(self, given: float, key: float) -> tuple[float, str] | None:
        """A value that is right to one digit fewer than was asked for."""
        digits = (self.figures or FIGURES) if self.decimals is None else self.decimals
        short = digits > 1 and self._rounded(key, 1)
        if not short or self._rounded(given, 1) != short:
            return None
        precision = count(digits - 1, "significant figure" if self.decimals is None else "decimal place")
        reason = f"This is right to {precision}, but the question asks for {digits}: {self.show(key)}."
        return (0.75 if given == short else 0.5), reason

    def difference(self, given: float, key: float) -> str:
        if self.same(given, key) or not given or not key:
            return ""
        if self.same(-given, key):
            return "The sign is wrong."
        if (given < 0) != (key < 0):
            return ""
        shift = round(math.log10(abs(given)) - math.log10(abs(key)))
        if 0 < abs(shift) < 30 and self.same(given / 10.0**shift, key):
            size = "large" if shift > 0 else "small"
            factor = f"10^{abs(shift)}".removesuffix("^1")
            return f"The digits are right, but the value is {factor} times too {size}."
        if (error := abs(given / key - 1)) <= 0.1:
            way = "high" if given > key else "low"
            return f"This is {100 * error:.2g}% too {way}; keep more figures until the last step."
        return ""

    def cell(self, value: float) -> Hashable:
        return _Near(value, self)


@dataclass(frozen=True, eq=False)
class _Near:
    """A number that equals any other within its type's tolerance."""

    value: float
    form: RealType = field(repr=False)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _Near):
            return self.value == other
        return self.form.same(self.value, other.value) or self.form.same(other.value, self.value)

    def __hash__(self) -> int:
        return 0
