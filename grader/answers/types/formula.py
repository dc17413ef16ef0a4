"""Formulas in one variable, which are equal if they agree in value."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any

from grader.answers.base import BadOption, Unreadable
from grader.answers.parsing.algebra import Node, parse
from grader.answers.parsing.arithmetic import bit_size, evaluate, letters_in
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Single
from grader.answers.parsing.tidying import quote

# Whole numbers, since binomials and factorials need them; of both parities and all residues modulo 3 and 4.
SAMPLES = (11, 12, 13, 14, 16, 19, 23, 30, 32, 37, 47, 64)
_MAX_CHARS = 500
_SUM = regex(r"(?:sum|σ|∑) ?_[({] ?([a-z]) ?= ?(\d{1,2}) ?[)}] ?\^[({]?(\d{1,2})[)}]? ?([^-+]+)")
_RESPELT = [
    (regex(r"\^[({]?(\w)[)}]? ?c_[({]?(\d+)[)}]?"), r" c(\1,\2)"),  # ⁿC₂
    (regex(r"\bc_[({]?([a-z])[)}]?\^[({]?(\d+)[)}]?"), r"c(\1,\2)"),  # C_n^2
    (regex(r"\bc\^[({]?(\d+)[)}]?_[({]?([a-z])[)}]?"), r"c(\2,\1)"),
    (regex(r"c_[({]?(\d+)[)}]?"), r"c\1"),
    (regex(r"math\."), ""),
    (regex(r"log_[({]?2[)}]?"), "log2"),
]


@dataclass(frozen=True)
class Formula:
    """Call it to evaluate it. Two formulas are `==` when they agree at every sample.

    >>> FormulaType().read("1 + n + C(n, 2)")(7)
    29
    """

    text: str = field(compare=False)
    variable: str = field(compare=False)
    _tree: Node = field(compare=False, repr=False)
    values: tuple[Fraction | None, ...] = field(repr=False)  # at SAMPLES; None where it is undefined

    def __call__(self, at: int) -> int | Fraction:
        try:
            value = evaluate(self._tree, Fraction(at))
        except (ArithmeticError, ValueError):
            raise BadOption(f"{quote(self.text)} has no value at {self.variable} = {at}") from None
        return int(value) if value.denominator == 1 else value

    def __str__(self) -> str:
        return self.text


@lru_cache(maxsize=1024)
def _formula(text: str, variable: str) -> Formula:
    if len(text) > _MAX_CHARS:
        raise Unreadable(f"a formula has at most {_MAX_CHARS} characters")
    plain = " ".join(text.lower().split())
    if (total := _SUM.fullmatch(plain)) and total[1] != variable:
        index = re.compile(rf"(?<![a-z]){total[1]}(?![a-z])|(?<={variable}c){total[1]}")
        plain = " + ".join(index.sub(str(i), total[4]) for i in range(int(total[2]), int(total[3]) + 1))
        if len(plain) > _MAX_CHARS:
            raise Unreadable("the sum has too many terms")
    for pattern, spelling in _RESPELT:
        plain = pattern.sub(spelling, plain)
    if variable != "x":
        plain = re.sub(r"(?<=[\w)]) x (?=[\w(])", " * ", plain)
    tree = parse(plain, functions=True)
    if strangers := letters_in(tree) - {variable.lower()}:
        raise Unreadable(f"write a formula in {variable} alone, without {quote(min(strangers))}")
    values: list[Fraction | None] = []
    for at in SAMPLES:
        try:
            values.append(evaluate(tree, Fraction(at)))
        except (ArithmeticError, ValueError):
            values.append(None)
    if values.count(None) > len(SAMPLES) // 2:
        raise Unreadable("the formula is undefined or too large to evaluate")
    shown = plain.replace("α", "a").replace("c(", "C(") if variable != "c" else plain
    if variable.isupper():
        shown = re.sub(rf"(?<![a-z]){variable.lower()}(?![a-z])", variable, shown)
    return Formula(shown, variable, tree, tuple(values))


@dataclass(frozen=True)
class FormulaType(Single[Formula]):
    """
    >>> form = FormulaType()
    >>> form.same(form.read("(n² + n + 2)/2"), form.read("1 + n + nC2"))
    True
    """

    name = "formula"
    noun = "formula"
    options = ("variable",)
    is_algebraic = True

    variable: str = "n"

    def bare(self, text: str) -> Formula:
        return _formula(text, self.variable)

    def coerce(self, value: Any) -> Formula:
        if isinstance(value, Formula):
            return value
        return self.from_text(str(value) if isinstance(value, (int, Fraction)) else value, "a formula")

    def hint(self) -> str:
        return f"a formula in {self.variable}"

    def same(self, given: Formula, key: Formula) -> bool:
        shared = sum(a is not None and b is not None for a, b in zip(given.values, key.values, strict=True))
        return shared >= len(SAMPLES) // 2 and not any(_differing(given, key))

    def difference(self, given: Formula, key: Formula) -> str:
        if at := next(_differing(given, key), None):
            mine, right = given(at), key(at)
            if max(bit_size(mine), bit_size(right)) < 50:
                return f"At {self.variable} = {at} your formula gives {mine}, but the answer is {right}."
        return ""


def _differing(given: Formula, key: Formula) -> Iterator[int]:
    """The samples at which they differ. Roots and logarithms use floating point, so they get some slack."""
    slack = Fraction(1, 10**12) if re.search(r"sqrt|log2|\^\(1/|\^0\.", f"{given} {key}") else 0
    for at, mine, right in zip(SAMPLES, given.values, key.values, strict=True):
        if mine is not None and right is not None and abs(mine - right) > slack * abs(right):
            yield at
