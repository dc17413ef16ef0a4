"""Ordered lists of any one type."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from grader.answers import labels as labelling
from grader.answers import phrases
from grader.answers.base import BadOption, Cells, Damage, Unreadable
from grader.answers.bits import BitsType
from grader.answers.brackets import inside
from grader.answers.choice import ChoiceType
from grader.answers.integer import IntegerType
from grader.answers.lists import is_empty, plain_items, split_items
from grader.answers.reading import Reader
from grader.answers.spreadsheet import general_damage, scientific
from grader.answers.text import count, quote

Values = tuple[Any, ...]


def opened(text: str, labels: tuple[str, ...] | None = None) -> tuple[str, list[tuple[str, str]]]:
    """A list without its heading and outer brackets, and its labelled items if it has any."""
    phrases.refuse_hedge(text)
    text = phrases.without_stop(text)
    for _ in range(3):
        pairs = labelling.labelled(text)
        if len(pairs) > 1 or (pairs and labels and labelling.place(pairs[0][0], labels) is not None):
            if not labelling.labelled(pairs[0][1]):
                return text, pairs
        if (short := phrases.without_heading(text)) != text:
            phrases.refuse_denial(text[: len(text) - len(short)])
            text = short
        elif (inner := inside(text)) is not None:
            text = inner
        else:
            break
    return text, labelling.worded(text, labels) if labels else []


def listed(value: Any) -> list[Any] | None:
    """The items of an expression's result, if it is a collection."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, dict)) else None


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
    if scientific(text) or (text.lstrip("-").replace(".", "", 1).isdigit() and form.name != "choice"):
        if not isinstance(form, BitsType) or len(text) != (form.length or 0) * (length or 0):
            return Damage(f"{text} is one number; the spreadsheet may have added up or joined the list", None)
    return None


@dataclass(frozen=True)
class VectorType(Reader[Values]):
    """
    >>> form = VectorType(labels=("A", "B", "C"))
    >>> form.read("(+1, −1, 0)"), form.read("C: 0, A: 1, B: -1")
    ((1, -1, 0), (1, -1, 0))
    """

    name = "vector"
    noun = "list"
    units = ("element",)
    options = ("items", "length", "labels", "signed", "field", "tell_size")
    is_list = True

    items: Reader[Any] = IntegerType()  # noqa: RUF009 - types are immutable
    length: int | None = None
    labels: tuple[str, ...] | None = None
    tell_size: bool = True

    def __post_init__(self) -> None:
        if self.labels and self.length not in (None, len(self.labels)):
            raise BadOption(f"there are {len(self.labels)} `labels`, but `length` is {self.length}")

    @property
    def size(self) -> int | None:
        return len(self.labels) if self.labels else self.length

    def quick(self, text: str) -> Values | None:
        values = None if self.items.is_list else plain_items(text, self.items)
        return None if values is None else tuple(values)

    def parse(self, text: str) -> Values:
        whole = text
        text, pairs = opened(text, self.labels)
        if pairs:
            texts = labelling.in_order(pairs, self.labels)
            if None in texts and self.labels:
                raise Unreadable(f"there is no value for {self.labels[texts.index(None)]}")
            return tuple(self.items.item(piece or "") for piece in texts)
        if is_empty(text) and not (isinstance(self.items, ChoiceType) and self.items.attempt(text)):
            return ()
        if self.items.is_list and whole[0] != "[" and inside(whole) == text and inside(text) is None:
            text = whole if ";" not in text and text[0] not in "([{" else text
        size = self.size
        if size and size > 2 and len(text) == size and not text.strip("01") and self.items.name == "integer":
            text = " ".join(text)
        return tuple(split_items(text, self.items, size))

    def show(self, value: Values) -> str:
        if not value:
            return "[]" if isinstance(self.items, ChoiceType) else "none"
        if not self.items.is_list:
            return joined(self.items, value)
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
        if unit != "element":
            return super().cells(value, unit)
        return Cells(tuple(map(self.items.cell, value)), self.items.chance())

    def damage(self, text: str) -> Damage | None:
        return list_damage(text, self.items, self.size)
