"""Sets, in which order and repetition mean nothing."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.base import Cells, Damage, Unreadable
from grader.answers.parsing.items import is_empty, plain_items, split_items
from grader.answers.parsing.labels import split_labels
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import quote
from grader.answers.types.integer import IntegerType
from grader.answers.types.vector import ListType, joined, list_damage, listed, plural
from grader.errors import count

Members = frozenset[Any]

# The positions of a parity equation: 1+3+5, or b1 + b3 + b5.
_EQUATION = regex(r"([a-z]?)_?\{?\d+\}?(?: ?(?:\+|xor) ?\1_?\{?\d+\}?)+", re.IGNORECASE)
_LONE_ZERO = regex(r"(?<![^\s,;])0(?![^\s,;])")


@dataclass(frozen=True)
class SetType(ListType[Members]):
    """
    >>> form = SetType()
    >>> form.show(form.read("{5, 1, 3}")), form.read("none") == form.read("∅") == frozenset()
    ('1 3 5', True)
    """

    name = "set"
    noun = "set"
    units = ("member",)
    options = ("items", "length", "field", "tell_size")

    items: Reader[Any] = IntegerType()  # noqa: RUF009 - types are immutable

    def quick(self, text: str) -> Members | None:
        values = [] if text == "{}" and self.items.name != "choice" else plain_items(text, self.items)
        return None if values is None or self._runs_together(text) else frozenset(values)

    def _runs_together(self, text: str) -> bool:
        """Whether `text` looks like small members with no spaces between them: 1357."""
        return (
            len(text) > 2 and text.isdigit() and self.items.name == "integer" and sorted({*text}) == [*text]
        )

    def parse(self, text: str) -> Members:
        whole = text
        text, pairs = split_labels(text, nested=self.items.is_list)
        if pairs:
            if not all(label[0].isalpha() for label, _ in pairs) and self.items.name != "bits":
                raise Unreadable("cannot tell the labels from the members; list the members alone")
            return frozenset(self.items.item(piece) for _, piece in pairs)
        if is_empty(text, self.items) or (text == "-" and self.items.attempt(text) is None):
            return frozenset()
        if self._runs_together(whole):
            raise Unreadable(f"put spaces between the members, or write {{{whole}}} if it is one number")
        if self.items.name == "integer" and _EQUATION.fullmatch(text):
            text = " ".join(re.findall(r"\d+", text))
        if (size := self.items.word_length()) and re.search(f"[01]{{{size}}}", text):
            text = _LONE_ZERO.sub("0" * size, text)
        return frozenset(split_items(text, self.items, self.length))

    def _sorted(self, value: Members) -> list[Any]:
        if self.items.name in ("set", "field_polynomial", "formula"):
            return sorted(value, key=self.items.show)
        return sorted(value)

    def show(self, value: Members) -> str:
        text = joined(self.items, self._sorted(value))
        return f"{{{text}}}" if self.items.is_list or not value or self._runs_together(text) else text

    def word(self, value: Members) -> str:
        return f"{{{joined(self.items, self._sorted(value))}}}"

    def coerce(self, value: Any) -> Members:
        if (items := listed(value)) is None:
            return self.from_text(value, "a set")
        return frozenset([self.items.coerce(item) for item in items])

    def hint(self) -> str:
        return f"{plural(self.items, self.length if self.tell_size else None)}, in any order"

    def fit(self, key: Members) -> SetType:
        return replace(self, items=self.items.fit_all(key))

    def same(self, given: Members, key: Members) -> bool:
        if given == key or len(given) != len(key):
            return given == key
        return all(map(self.items.same, self._sorted(given), self._sorted(key)))

    def misfit(self, value: Members) -> str | None:
        if self.length not in (None, len(value)):
            return f"read {count(len(value), 'different member')}, but there should be {self.length}"
        return next(filter(None, map(self.items.misfit, self._sorted(value))), None)

    def difference(self, given: Members, key: Members) -> str:
        if self.same(given, key):
            return ""
        faults = []
        for members, one, many in (
            (key - given, "is missing", "are missing"),
            (given - key, "does not belong", "do not belong"),
        ):
            if members:
                first = quote(self.items.show(self._sorted(members)[0]))
                more = len(members) - 1
                faults.append(f"{first} and {count(more, 'other')} {many}" if more else f"{first} {one}")
        return f"{', and '.join(faults)}."

    def cells(self, value: Members, unit: str) -> Cells:
        return Cells(tuple(map(self.items.cell, self._sorted(value))), self.items.chance(), ordered=False)

    def damage(self, text: str) -> Damage | None:
        return list_damage(text, self.items, self.length)
