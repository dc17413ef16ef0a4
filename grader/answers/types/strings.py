"""Rows of characters that are marked automatically: a codeword in any radix, and a decoded text."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from grader.answers.base import Cells, Unreadable
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.phrases import after_part_label
from grader.answers.parsing.reader import Reader, Single
from grader.answers.parsing.tidying import alphanumerics, is_blank, quote, tidy
from grader.errors import count

_QUOTED = regex(r'"(.*)"|\'(.*)\'|`(.*)`|“(.*)”|‘(.*)’')
_HEADING = regex(r"(?:the )?(?:decoded )?(?:text|message|string|output|answer|ans)(?: is:? | ?[:=] ?)", re.I)
_SEPARATORS = " ,;|.-+/()[]"


@dataclass(frozen=True)
class DigitsType(Single[str]):
    """
    >>> DigitsType().read("`0021`")
    '0021'
    """

    name = "digits"
    noun = "codeword"
    is_number = True  # so that a space ends an item of a list

    def bare(self, text: str) -> str:
        if not (text.isascii() and text.isdigit()):
            raise Unreadable(f"{quote(text)} is not one row of digits")
        return text

    def coerce(self, value: Any) -> str:
        plain = isinstance(value, str) and value.isascii() and value.isdigit()
        return str(value) if plain else self.from_text(value, "a row of digits, as text")

    def hint(self) -> str:
        return "a row of digits"


@dataclass(frozen=True)
class StringType(Reader[str]):
    """Printable ASCII characters. Quotes keep the spaces at the ends.

    >>> form = StringType()
    >>> form.same(form.read("A b bb"), "abbb"), form.same("to_be", "to be"), form.same("tobe", "to be")
    (True, True, False)
    """

    name = "string"
    noun = "text"
    units = ("element",)

    def quick_alone(self, text: str) -> str:
        if is_blank(text):
            raise Unreadable("there is no answer")
        quoted = _QUOTED.fullmatch(text := text.strip())
        text = quoted[quoted.lastindex or 0] if quoted else text
        text = re.sub(r"[\s␣·]", " ", text)
        text = text if text.isascii() and text.isprintable() else tidy(text)
        if not (text.isascii() and text.isprintable()):
            raise Unreadable(f"{quote(text)} has characters that are not ASCII")
        return text

    def parse(self, text: str) -> str:
        return self.quick_alone(text)

    def read_answer(self, text: str, question: str, key: str) -> str:
        if self.same(value := self.read(text), key):
            return value
        plain = tidy(text)
        plain = after_part_label(plain) or plain
        value = self.read(plain[heading.end() :] if (heading := _HEADING.match(plain)) else plain)
        typed, right = alphanumerics(value), alphanumerics(key)
        foreign = set(_as_compared(value, key).lower()) - set(key.lower())
        apart = right in map(alphanumerics, value.split())
        if not self.same(value, key) and right in typed and (foreign or (apart and typed != right)):
            raise Unreadable("there is more here than one text; give the text alone")
        return value

    def show(self, value: str) -> str:
        return value if value and value == value.strip() and not _QUOTED.fullmatch(value) else f'"{value}"'

    def coerce(self, value: Any) -> str:
        return value if isinstance(value, str) else self.from_text(value, "a text")

    def hint(self) -> str:
        return "the text alone"

    def same(self, given: str, key: str) -> bool:
        return _as_compared(given, key) == key

    def difference(self, given: str, key: str) -> str:
        if (given := _as_compared(given, key)) == key:
            return ""
        place = next((i for i, (a, b) in enumerate(zip(given, key, strict=False)) if a != b), None)
        if place is None:
            return f"You gave {count(len(given), 'character')}, but the answer has {len(key)}."
        return f"The first difference is at character {place + 1}."

    def cells(self, value: str, unit: str) -> Cells:
        return Cells(tuple(value), 1 / max(2, len(set(value))))


def _as_compared(given: str, key: str) -> str:
    """`given` without the differences that cannot matter for this key: case, and marks between pieces."""
    if key.islower() or key.isupper():
        given = given.lower() if key.islower() else given.upper()
    if " " in key and "_" not in key:
        given = given.replace("_", " ")
    return "".join(character for character in given if character in key or character not in _SEPARATORS)
