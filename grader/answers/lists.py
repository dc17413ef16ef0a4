"""Cutting a list into its items. Commas decide where there are any, and spaces where there are not."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from grader.answers.base import Unreadable
from grader.answers.bits import BitsType
from grader.answers.brackets import cut, inside, masked
from grader.answers.choice import ChoiceType
from grader.answers.fraction import FractionType
from grader.answers.integer import IntegerType
from grader.answers.reading import Reader
from grader.answers.real import RealType
from grader.answers.text import quote

T = TypeVar("T")

_COMMA = re.compile(r"[,;]? ?(?:\band\b|&)|[,;|]", re.IGNORECASE)
_NOT_DECIMAL_COMMA = re.compile(r"(?<!\d),|,(?!\d)|[;|]")
_SPACE = re.compile(r"\s+|(?<=[)\]}])(?=[(\[{])")
_ROW_END = re.compile(r"[;\n]")
_BULLET = re.compile(r"^[•◦▪] ?", re.MULTILINE)
_TIGHT = re.compile(r" ?(\^|\*\*?|/) ?")
_TIMES_TEN = re.compile(r"(?<=\d) ?x ?(?=10\^)")
_SIGNED_RUN = re.compile(r"(?:[-+]?\d+)(?:[-+]\d+)+")
_SHAPE = re.compile(r"(\d+)(?: [a-z]+)? ?(?:x|\*|by) ?(\d+)(?: [a-z]+)?", re.IGNORECASE)
_EMPTY = frozenset(
    ("", "none", "empty", "empty set", "the empty set", "nothing", "nil", "no errors", "no error")
)
_LONGEST_ITEM = 5  # words


def is_empty(text: str) -> bool:
    return text.lower() in _EMPTY


def plain_items(text: str, form: Reader[T]) -> list[T] | None:
    """The items, if each is spelt in the plainest way and is of the right size."""
    values = []
    for word in text.split(", " if "," in text else " "):
        value = form.quick(word)
        if value is None or form.misfit(value):
            return None
        values.append(value)
    return values


def split_items(text: str, form: Reader[T], length: int | None) -> list[T]:
    """The items of tidied text that has no labels and no outer brackets. `length` settles doubts only.

    >>> split_items("-1+1-3", IntegerType(), None), split_items("bits 3, 5 and 7", IntegerType(), None)
    ([-1, 1, -3], [3, 5, 7])
    """
    text = _BULLET.sub("", text)
    if form.is_list:
        return [form.item(row) for row in split_rows(text)]
    if isinstance(form, IntegerType) and length in (None, 2) and (shape := _SHAPE.fullmatch(text)):
        if not text.lower().startswith("0x"):
            return [form.item(shape[1]), form.item(shape[2])]
    pieces = cut(text.replace(",\n", ",").replace(";\n", ";"), _separator(text, form, length))
    if len(pieces) > 1:
        pieces = pieces[not pieces[0] and text[0] == "|" : len(pieces) - (not pieces[-1])]
        if "" in pieces:
            raise Unreadable(f"item {pieces.index('') + 1} of the list is missing")
    values = []
    for piece in pieces:
        for line in [piece] if form.is_algebraic and re.search(r"\+\n|\n\+", piece) else cut(piece, _ROW_END):
            values += _piece(line, form, length, alone=len(pieces) == 1)
    return values


def split_rows(text: str) -> list[str]:
    """Rows that end in semicolons or line breaks, or that each stand in brackets."""
    outer = masked(text)
    if re.fullmatch(r"(?:[(\[{]·*[)\]}][,; \n]*)+", outer):
        return [text[found.start() : found.end()] for found in re.finditer(r"[(\[{]·*[)\]}]", outer)]
    # Beside semicolons, a line break only wraps a long row.
    rows = cut(text, re.compile(";") if ";" in outer.rstrip(";") else _ROW_END)
    return [row.rstrip(",") for row in rows if row]


def _separator(text: str, form: Reader[Any], length: int | None) -> re.Pattern[str]:
    """In a list of decimals, a comma between digits may be a decimal comma."""
    if not isinstance(form, (RealType, FractionType)) or "." in text or not re.search(r"\d,\d", text):
        return _COMMA
    words = [word for word in re.split(r"[;|\s]+|,\s", text) if word]
    if any(word.count(",") > 1 for word in words):
        return _COMMA
    as_separators = len(words) + sum("," in word for word in words)
    if length == len(words) or (len(words) > 1 and length != as_separators):
        return _NOT_DECIMAL_COMMA
    if length == as_separators:
        return _COMMA
    raise Unreadable(f"the comma in {quote(text)} may mark decimals or part two numbers; use a decimal point")


def _piece(text: str, form: Reader[T], length: int | None, alone: bool) -> list[T]:
    """What stands between two commas, or the whole list if it has none."""
    if not text:
        return []
    if (value := form.quick(text)) is not None and not form.misfit(value):
        return [value]
    if isinstance(form, BitsType):
        return _bit_words(text, form, length, alone)  # type: ignore[return-value]
    if isinstance(form, ChoiceType) and " " not in text and form.attempt(text) is None:
        if len(text) > 1 and all(form.quick(char) for char in text):
            return [form.item(char) for char in text]
    numeric = isinstance(form, (IntegerType, RealType, FractionType))
    if not alone and not (numeric and re.search(r"\d \d", text)):
        if (value := form.attempt(text)) is not None:
            return [value]
    if numeric:
        text = _signs_apart(_TIMES_TEN.sub("*", text), length)
    text = _TIGHT.sub(r"\1", text)
    if form.is_algebraic:
        text = re.sub(r"\s?([-+])\s?", r"\1", text)
    return _words(cut(text, _SPACE), form)


def _signs_apart(text: str, length: int | None) -> str:
    """Part '-1+1-3' at its signs. '1-3' may be a span or a sum, unless the count shows it to be a list."""
    tight = re.sub(r"([-+]) (?=\d)", r"\1", text)
    words = []
    for word in tight.split(" "):
        words += re.findall(r"[-+]?\d+", word) if _SIGNED_RUN.fullmatch(word) else [word]
    if words == text.split(" ") or text[0] in "-+" or (len(words) == length and length > 2):
        return " ".join(words)
    raise Unreadable(f"{quote(text)} may be a span, a sum or a list; put commas between the numbers")


def _words(words: list[str], form: Reader[T]) -> list[T]:
    """Items of one word each, but for those such as 'bit 3' and 'no signal'."""
    values, start = [], 0
    sizes = range(1, _LONGEST_ITEM + 1)
    longest_first = isinstance(form, ChoiceType)
    last = 0
    while start < len(words):
        for size in reversed(sizes) if longest_first else sizes:
            if start + size > len(words):
                continue
            text = " ".join(words[start : start + size])
            if longest_first and size > 1 and "(" in text:
                continue
            if (value := form.attempt(text)) is not None:
                values.append(value)
                last, start = start, start + size
                break
        else:
            if values and start - last < _LONGEST_ITEM:
                if form.attempt(" ".join(words[last : start + 1])) == values[-1]:  # a unit
                    start += 1
                    continue
            inner = inside(words[start])
            if inner is None:
                form.item(words[start])
            raise Unreadable(f"{quote(words[start])} is not one {form.noun}")
    return values


def _bit_words(text: str, form: BitsType, length: int | None, alone: bool) -> list[Any]:
    """Spaces may part the words, or group the bits of one word. The word length tells which."""
    words = cut(re.sub(r"\s?([+^])\s?", r"\1", text), _SPACE)
    if any(word.strip("01") for word in words):
        return [form.item(text)] if not alone and form.attempt(text) is not None else _words(words, form)
    size, joined = form.length, "".join(words)
    if not size:
        return [form.item(word) for word in (words if alone else [text])]
    if alone and len(words) == 1 and length and len(joined) == size * length:
        return [form.item(joined[i : i + size]) for i in range(0, len(joined), size)]
    regrouped = [""]
    for word in words:
        regrouped += [word] if len(regrouped[-1]) >= size else [regrouped.pop() + word]
    if all(len(word) == size for word in regrouped):
        words = regrouped
    elif not alone and len(joined) < 2 * size - 1:
        words = [joined]
    return [form.item(word) for word in words]
