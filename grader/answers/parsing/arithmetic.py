"""Working out the value of a formula, or of the arithmetic that a student shows beside an answer."""

from __future__ import annotations

import math
import re
from fractions import Fraction

from grader.answers.parsing.algebra import Node, parse

_MAX_BITS = 4096


def worked_out(text: str) -> Fraction | None:
    """The value of arithmetic on numbers alone. Any other text gives None.

    >>> worked_out("31 x 5"), worked_out("2t + 1")
    (Fraction(155, 1), None)
    """
    try:
        tree = parse(re.sub(r"(?<=\d) ?x ?(?=\d)", "*", text), functions=True)
        return evaluate(tree, Fraction(0)) if tree.children and not letters_in(tree) else None
    except (ArithmeticError, ValueError):
        return None


def _whole(value: Fraction) -> int:
    if value.denominator != 1 or abs(value) > _MAX_BITS:
        raise OverflowError
    return int(value)


def bit_size(value: int | Fraction) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def evaluate(node: Node, at: Fraction) -> Fraction:
    if node.kind in ("number", "letter"):
        return Fraction(node.text) if node.kind == "number" else at
    first, *rest = (evaluate(child, at) for child in node.children)
    match node.kind:
        case "sum":
            value = sum(rest, first)
        case "product":
            value = math.prod(rest, start=first)
        case "negative":
            value = -first
        case "inverse":
            value = 1 / first
        case "power" if rest[0].denominator != 1:
            value = Fraction(math.pow(first, rest[0]))
        case "power":
            if bit_size(first) * abs(rest[0]) > 2 * _MAX_BITS:
                raise OverflowError
            value = first ** int(rest[0])
        case "choose":
            value = Fraction(math.comb(_whole(first), _whole(rest[0])))
        case "factorial":
            value = Fraction(math.factorial(_whole(first)))
        case name:
            value = Fraction(getattr(math, name)(first))  # floor, ceil, sqrt or log2
    if bit_size(value) > _MAX_BITS:
        raise OverflowError
    return value


def letters_in(node: Node) -> set[str]:
    return {node.text} if node.kind == "letter" else set[str]().union(*map(letters_in, node.children))
