"""The path metric of a node in a trellis."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.types.integer import IntegerType
from grader.answers.types.real import RealType

ROUNDING = 0.00501  # the most that rounding to two decimal places changes a value
_INFINITE = regex(r"([-+]?)(?:∞|\\?infty|\.?inf|infinity|infinite|oo|x)", re.IGNORECASE)


@dataclass(frozen=True)
class MetricType(RealType):
    """A number, or infinity where no path arrives. The sign of infinity does not matter.

    >>> form = MetricType()
    >>> [form.show(form.read(text)) for text in ("3", "-1.20", "inf", "−∞")]
    ['3', '-1.2', 'inf', '-inf']
    """

    name = "metric"
    options = ()  # type: ignore[assignment]
    when_empty = math.inf

    def quick(self, text: str) -> float | None:
        if found := _INFINITE.fullmatch(text):
            return float(found[1] + "inf")
        return super().quick(text)

    def bare(self, text: str) -> float:
        return super().bare(text) if (value := self.quick(text)) is None else value

    def repeats(self, text: str, value: float) -> bool:
        return math.isfinite(value) and super().repeats(text, value)

    def coerce(self, value: Any) -> float:
        if isinstance(value, int) or (isinstance(value, float) and math.isinf(value)):
            return value
        number = super().coerce(value)
        return int(number) if number.is_integer() else number

    def hint(self) -> str:
        return "a number, or inf for ∞"

    def fit(self, key: float) -> MetricType:
        return self

    def fit_all(self, keys: Iterable[float | None]) -> Reader[Any]:
        """Keys that are all whole numbers are asked for as integers."""
        return IntegerType() if all(key is None or key % 1 == 0 for key in keys) else self

    def same(self, given: float, key: float) -> bool:
        return (math.isinf(given) and math.isinf(key)) or abs(given - key) <= ROUNDING

    def nearly(self, given: float, key: float) -> None:
        return None

    def difference(self, given: float, key: float) -> str:
        return ""

    def chance(self) -> float:
        return 0.2
