"""A polynomial that is multiplied out, as its terms. Anything with work left in it is refused."""

from __future__ import annotations

import re
from collections.abc import Iterator

from grader import limits
from grader.answers.base import Unreadable
from grader.answers.parsing.algebra import Node, parse
from grader.answers.parsing.arithmetic import letters_in

VARIABLES = frozenset("xdzp")
ONE = Node("number", "1")
_UNFINISHED = "this is not multiplied out; write it as a sum of terms, one for each power"


def summands(node: Node) -> Iterator[Node]:
    """The terms of a sum. Signs are dropped, since minus is plus in these fields."""
    if node.kind in ("sum", "negative"):
        for child in node.children:
            yield from summands(child)
    else:
        yield node


def power_of(node: Node) -> tuple[str, int] | None:
    """The letter and the exponent of 'x', 'x^3' or 'a^-1'."""
    if node.kind == "letter":
        return node.text, 1
    if node.kind != "power" or node.children[0].kind != "letter":
        return None
    letter, exponent = node.children
    sign = -1 if exponent.kind == "negative" else 1
    exponent = exponent.children[0] if sign < 0 else exponent
    if exponent.kind != "number" or not exponent.text.isdigit():
        raise Unreadable("an exponent must be one whole number")
    return letter.text, sign * int(exponent.text)


def terms(text: str) -> list[tuple[int, Node]]:
    """Each term's power and coefficient.

    >>> [(power, factor.text) for power, factor in terms("1 + a D^2")]
    [(0, '1'), (2, 'a')]
    """
    if re.match(r"[(\[{ ]*0x\d", text, re.IGNORECASE):
        raise Unreadable("0x starts a hexadecimal number, not a polynomial; give one value")
    found, letters = [], set()
    for term in summands(parse(text)):
        power, coefficient = None, None
        for factor in term.children if term.kind == "product" else (term,):
            named = power_of(factor)
            if named and named[0] in VARIABLES and power is None:
                letters.add(named[0])
                power = named[1]
            elif coefficient is None and not letters_in(factor) & VARIABLES:
                coefficient = factor
            else:
                raise Unreadable(_UNFINISHED)
        if not 0 <= (power or 0) <= limits.ANSWER_DEGREE:
            raise Unreadable(f"the powers of a polynomial run from 0 to {limits.ANSWER_DEGREE}")
        found.append((power or 0, coefficient or ONE))
    if len(letters) > 1:
        raise Unreadable(f"a polynomial has one variable, not {' and '.join(sorted(letters))}")
    return found


def binary_polynomial(text: str) -> int:
    """The coefficients of a polynomial over GF(2), as the bits of an integer."""
    value = 0
    for power, coefficient in terms(text):
        if coefficient.kind != "number" or coefficient.text not in ("0", "1"):
            raise Unreadable("a polynomial over GF(2) is a sum of powers of x, with coefficients 0 and 1")
        if coefficient.text == "1":
            if value >> power & 1:
                raise Unreadable(f"x^{power} appears twice; collect the terms")
            value |= 1 << power
    return value
