"""Elements of GF(2^m)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from grader.answers.base import BadOption, Damage, Unreadable
from grader.answers.parsing.algebra import Node, parse
from grader.answers.parsing.numerals import base_and_digits, whole
from grader.answers.parsing.reader import Single
from grader.answers.parsing.spreadsheet import digit_damage, general_damage, without_point_zero
from grader.answers.parsing.terms import power_of, summands
from grader.answers.parsing.tidying import quote
from grader.answers.types.bits import binary_digits
from grader.coding.bits import Bits
from grader.coding.field import Element, Field


@cache
def plain_elements(field: Field) -> dict[str, Element]:
    """Every element under its plain spellings. Exactly m binary digits win over a decimal integer."""
    elements = [Element(field, value) for value in range(field.size)]
    spellings = {str(element.value): element for element in elements}
    spellings |= {str(element.bits): element for element in elements}
    spellings |= {f"a^{power}": elements[value] for power, value in enumerate(field.exp)}
    return spellings | {"a": elements[2]}


def known(field: Field | None) -> Field:
    if field is None:
        raise Unreadable("the field is not known; give the type a `field`")
    return field


def add_up(nodes: list[Node], field: Field) -> int:
    """The sum of terms that spell one element: one term, or distinct powers of a below a^m."""
    parts = [part for node in nodes for part in summands(node)]
    if len(parts) == 1:
        return _term(parts[0], field)
    total = 0
    for part in parts:
        if part.kind == "product" and len(part.children) == 2 and part.children[0].text in ("0", "1"):
            part = part.children[int(part.children[0].text)]  # 0a^2 + 1a + 1
        value, named = _term(part, field), power_of(part)
        if total & value or not (0 <= named[1] < field.m if named else value < 2):
            raise Unreadable("this sum is still to be worked out; give one element, such as a^4")
        total |= value
    return total


def _term(node: Node, field: Field) -> int:
    if node.kind == "number":
        if (element := plain_elements(field).get(node.text)) is None:
            forms = f"{field.m} binary digits nor an integer from 0 to {field.size - 1}"
            raise Unreadable(f"{quote(node.text)} is neither {forms}")
        return element.value
    named = power_of(node)
    if named and named[0] == "a":
        return field.alpha(named[1]).value
    if named:
        raise Unreadable(f"{quote(named[0])} is not an element of the field; write powers of a, such as a^4")
    raise Unreadable("this is still to be worked out; give one element, such as a^4")


@dataclass(frozen=True)
class ElementType(Single[Element]):
    """
    >>> from grader.coding.field import gf, Poly2
    >>> form = ElementType(gf(Poly2(0b1011)))
    >>> {str(form.read(text)) for text in ("α³", "a + 1", "011", "3", "a^10")}
    {'a^3'}
    """

    name = "element"
    noun = "field element"
    options = ("field",)
    is_algebraic = True

    field: Field | None = None

    def quick(self, text: str) -> Element | None:
        return plain_elements(self.field).get(text) if self.field else None

    def bare(self, text: str) -> Element:
        field = known(self.field)
        text = {"zero": "0", "one": "1"}.get(text.lower(), text)
        text = re.sub(r"(?i) (?:to the(?: power(?: of)?)?|power) (?=\d+\Z)", "^", text)
        text = text.replace(" squared", "^2").replace(" cubed", "^3")
        digits = binary_digits(text.removesuffix("b"))
        if digits and len(digits) == field.m:
            return Element(field, int(digits, 2))
        if "*" not in text and (stated := base_and_digits(text)):
            if (value := whole(stated[1], stated[0])) >= field.size:
                raise Unreadable(f"{quote(text)} is too large for GF({field.size})")
            return Element(field, value)
        if re.search(r"[a-z]{2}", text.lower().replace("alpha", "")):
            raise Unreadable(f"{quote(text)} is not an element of the field; write powers of a, such as a^4")
        return Element(field, add_up([parse(without_point_zero(text))], field))

    def run_together(self, text: str, length: int | None) -> list[Element] | None:
        if length == 1 and re.fullmatch(r"[01](?:,? ?[01])+", text):
            return None if (one := self.attempt(text)) is None else [one]
        if self.field and length and len(text) == (m := self.field.m) * length and not text.strip("01"):
            return [self.item(text[i : i + m]) for i in range(0, len(text), m)]
        return None

    def coerce(self, value: Any) -> Element:
        if isinstance(value, Element):
            if self.field not in (None, value.field):
                raise BadOption(f"{value} belongs to the field of {value.field.polynomial}, not to this one")
            return value
        number = value.value if isinstance(value, Bits) else value
        if self.field and isinstance(number, int) and 0 <= number < self.field.size:
            return Element(self.field, int(number))
        return self.from_text(value, "a field element")

    def hint(self) -> str:
        return f"a^i, {self.field.m} bits or an integer" if self.field else "a field element, such as a^4"

    def fit(self, key: Element) -> ElementType:
        return self if self.field else ElementType(key.field)

    def chance(self) -> float:
        return 1 / self.field.size if self.field else 0.125

    def damage(self, text: str) -> Damage | None:
        digits = without_point_zero(text.strip())
        if not self.field or digits in ("", "0", "1") or digits.strip("01"):
            return general_damage(text)
        if len(digits) < self.field.m and digits[0] == "1" and int(digits) < self.field.size:
            return Damage(f"{digits} may be an integer, or binary that has lost its leading zeros", None)
        return digit_damage(text, self.field.m)
