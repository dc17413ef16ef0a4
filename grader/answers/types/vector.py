"""Ordered lists of any one type."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from grader.answers.base import BadOption, Cells, Damage, Unreadable
from grader.answers.parsing.characters import Characters, codes_in
from grader.answers.parsing.items import is_empty, plain_items, split_items
from grader.answers.parsing.labels import in_order, split_labels
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.spreadsheet import general_damage, scientific
from grader.answers.parsing.tidying import quote
from grader.answers.types.bits import BitsType
from grader.answers.types.choice import ChoiceType
from grader.answers.types.integer import IntegerType
from grader.errors import count

T = TypeVar("T")
Values = tuple[Any, ...]

_THE_REST = regex(
    r"[,;\s]\s?(?:and )?\(?(?:all )?(?:the )?(?:others?|rest|remaining|else)"
    r"(?: [a-z_]+)??(?: are| is| ?[=:])? ?"
    r"(\w+)\)?\.?\Z",
    re.IGNORECASE,
)


def listed(value: Any) -> list[Any] | None:
    """The items of an expression's result, if it is a collection."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, Mapping)) else None


def joined(form: Reader[Any], values: Iterable[Any]) -> str:
    words = [form.word(value) for value in values]
    if form.is_list:
        return " ".join(words)
    return (", " if form.name == "element" or any(" " in word for word in words) else " ").join(words)


def plural(form: Reader[Any], length: int | None) -> str:
    """How a hint names a list's items: '4 whole numbers', 'words of 5 bits'."""
    noun, detail = form.noun, ""
    if isinstance(form, BitsType) and form.length and form.tell_size:
        noun, detail = ("bit", "") if form.length == 1 else ("word", f" of {form.length} bits")
    elif isinstance(form, ChoiceType) or form.name == "yesno":
        noun, detail = "value", f": {form.hint()}"
    elif form.name in ("real", "element"):
        noun, detail = "value", f" ({form.hint()})"
    return (f"{noun}s" if length is None else count(length, noun)) + detail


def list_damage(text: str, form: Reader[Any], length: int | None) -> Damage | None:
    """A list may be taken for a date, a formula or one number."""
    text = text.strip()
    if found := general_damage(text):
        return found
    if length in (None, 1):
        return form.damage(text) if length == 1 or form.name != "bits" else None
    if isinstance(form, BitsType):
        lost = scientific(text) or (text.isdigit() and len(text) != (form.length or 0) * (length or 0))
    else:
        one_number = text.lstrip("-").replace(".", "", 1).isdigit() and len(text) != length
        lost = form.is_number and (scientific(text) or one_number)
    reason = f"{text} is one number; the spreadsheet may have added up or joined the list"
    return Damage(reason, None) if lost else None


@dataclass(frozen=True, kw_only=True)
class ListType(Reader[T]):
    """A type that holds several items, members or rows. `labels` name them, and so fix their number."""

    is_list = True

    length: int | None = None
    labels: tuple[str, ...] | None = None
    tell_size: bool = True

    def __post_init__(self) -> None:
        if self.labels and self.length not in (None, len(self.labels)):
            raise BadOption(f"there are {len(self.labels)} `labels`, but `length` is {self.length}")

    @property
    def size(self) -> int | None:
        return len(self.labels) if self.labels else self.length


@dataclass(frozen=True)
class VectorType(ListType[Values]):
    """
    >>> form = VectorType(labels=("A", "B", "C"))
    >>> form.read("(+1, −1, 0)"), form.read("C: 0, A: 1, B: -1")
    ((1, -1, 0), (1, -1, 0))
    """

    name = "vector"
    noun = "list"
    units = ("element",)
    options = ("items", "length", "labels", "signed", "field", "tell_size", "characters")

    items: Reader[Any] = IntegerType()  # noqa: RUF009 - types are immutable
    characters: Characters | None = None

    def quick_alone(self, text: str) -> Values | None:
        coded = self.characters is not None and codes_in(text, dict(self.characters))
        return tuple(map(self.items.coerce, coded)) if coded else self.quick(text)

    def read_answer(self, text: str, question: str, key: Values) -> Values:
        value = super().read_answer(text, question, key)
        if self.items.name == "integer" and self.tell_size and len(value) - 1 == len(key) > 1:
            for extra, rest in ((value[-1], value[:-1]), (value[0], value[1:])):
                if extra in (sum(rest), math.prod(rest)):
                    raise Unreadable(f"{extra} may be a total of the other numbers; give those alone")
        return value

    def quick(self, text: str) -> Values | None:
        values = plain_items(text, self.items)
        if values is None or (len(values) != self.size and (self.size == 1 or self._runs_together(text))):
            return None
        return tuple(values)

    def _runs_together(self, text: str) -> bool:
        """Whether `text` is one number, with a digit for each of the numbers that were asked for."""
        numeric = self.items.name in ("integer", "fraction")
        return numeric and self.tell_size and len(text) == self.size and len(text) > 1 and text.isdigit()

    def parse(self, text: str) -> Values:
        whole = text
        rest = _THE_REST.search(text) if self.labels else None
        text, pairs = split_labels(text[: rest.start()] if rest else text, self.labels, self.items.is_list)
        if rest and not pairs:
            raise Unreadable("cannot tell which values are the others; label each value")
        if pairs:
            texts = in_order(pairs, self.labels)
            if rest:
                texts = [rest[1] if piece is None else piece for piece in texts]
            if None in texts and self.labels:
                raise Unreadable(f"there is no value for {self.labels[texts.index(None)]}")
            if self.tell_size and self.size not in (None, len(texts)):
                raise Unreadable(f"only {len(texts)} of the {self.size} values are labelled; list them all")
            return tuple(self.items.item(piece or "") for piece in texts)
        if is_empty(text, self.items):
            return ()
        if self._runs_together(text) and whole == text:
            text = " ".join(text)
        return tuple(split_items(text, self.items, self.size))

    def show(self, value: Values) -> str:
        if not value:
            return "[]" if isinstance(self.items, ChoiceType) else "none"
        if not self.items.is_list:
            text = joined(self.items, value)
            return f"[{text}]" if len(value) == 1 and len(text) == self.size and len(text) > 1 else text
        return "; ".join(map(self.items.show, value)) if len(value) > 1 and all(value) else self.word(value)

    def word(self, value: Values) -> str:
        return f"[{joined(self.items, value)}]"

    def coerce(self, value: Any) -> Values:
        if (items := listed(value)) is None:
            return self.from_text(value, "a list")
        items = sorted(items) if isinstance(value, (set, frozenset)) else items
        return tuple([self.items.coerce(item) for item in items])

    def hint(self) -> str:
        if self.labels and self.tell_size:
            names = self.labels if len(self.labels) <= 4 else (self.labels[0], "...", self.labels[-1])
            return f"{', '.join(names)} in order; {plural(self.items, self.size)}"
        return f"a list of {plural(self.items, self.size if self.tell_size else None)}"

    def fit(self, key: Values) -> VectorType:
        length = len(key) if self.size is None else self.size
        return replace(self, items=self.items.fit_all(key), length=length)

    def same(self, given: Values, key: Values) -> bool:
        return given == key or (len(given) == len(key) and all(map(self.items.same, given, key)))

    def misfit(self, value: Values) -> str | None:
        if self.size not in (None, len(value)):
            return f"read {count(len(value), 'item')}, but there should be {self.size}"
        for index, item in enumerate(value):
            if fault := self.items.misfit(item):
                return f"{self._item_name(index)}: {fault}"
        return None

    def _item_name(self, index: int) -> str:
        if self.labels and index < len(self.labels):
            return f"the value for {self.labels[index]}"
        return f"item {index + 1}"

    def difference(self, given: Values, key: Values) -> str:
        if len(given) != len(key):
            return f"You gave {count(len(given), 'item')}, but the answer has {len(key)}."
        wrong = [index for index in range(len(key)) if not self.items.same(given[index], key[index])]
        if not wrong or len(key) == 1:
            return self.items.difference(given[0], key[0]) if wrong else ""
        first = f"{self._item_name(wrong[0])}, {quote(self.items.show(given[wrong[0]]))}"
        return (
            f"Only {first}, differs."
            if len(wrong) == 1
            else f"{len(wrong)} items differ; the first is {first}."
        )

    def cells(self, value: Values, unit: str) -> Cells:
        return Cells(tuple(map(self.items.cell, value)), self.items.chance())

    def damage(self, text: str) -> Damage | None:
        return list_damage(text, self.items, self.size if self.tell_size else None)
