"""The generators of a convolutional code."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from grader.answers.base import BadOption, Cells, Unreadable
from grader.answers.parsing.brackets import cut, unwrapped
from grader.answers.parsing.items import split_rows
from grader.answers.parsing.labels import in_order, split_labels
from grader.answers.parsing.numerals import base_and_digits
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.terms import binary_polynomial
from grader.answers.parsing.tidying import quote
from grader.answers.types.bits import binary_digits
from grader.answers.types.matrix import ROW, MatrixType, Rows
from grader.answers.types.vector import listed
from grader.coding.bits import Bits

_OCTAL = regex(r"(?:_8|_\{8\}| \(?(?:in )?oct(?:al)?\)?)\Z|\Aoct(?:al)? ", re.IGNORECASE)
_COMMA = regex(r"[,;\n]|\band\b")


def _aligned(generators: list[Bits]) -> Rows:
    size = max(map(len, generators))
    return tuple(Bits.from_int(taps.value, size) for taps in generators)


def _entries(row: str) -> list[str]:
    return cut(re.sub(r" ?([+^]) ?", r"\1", unwrapped(row)), re.compile("[ ,&]+"))


def _matrix_rows(rows: list[str], labelled: bool) -> list[list[str]] | None:
    """The entries of each row, if these rows are a matrix and not one generator each."""
    entries = [_entries(row) for row in rows if row]
    several = [row for row in entries if len(row) > 1 and not set(row) <= {"0", "1"}]
    if labelled:  # "g1 = 1 011 011" only groups the bits of one generator
        several = [row for row in several if len(set(map(len, row))) == 1 or "".join(row).strip("01")]
    if len(entries) < 2 or not several:
        return None
    if len(set(map(len, entries))) > 1:
        raise Unreadable("this looks like a matrix of generators, but its rows differ in length")
    return entries


def _is_matrix(value: Any) -> bool:
    return isinstance(value[0], tuple)


def _flat(value: Any) -> Rows:
    return sum(value, ()) if _is_matrix(value) else tuple(value)


@dataclass(frozen=True)
class TapsType(Reader[Any]):
    """The leftmost tap takes the current input. Octal must say that it is octal.

    >>> form = TapsType()
    >>> {form.show(form.read(text)) for text in ("0o13 0o17", "(13, 17)₈", "1+D^2+D^3, 1+D+D^2+D^3")}
    {'1011 1111'}

    A code with several inputs is a matrix, with a row of generators for each input.

    >>> form.show(form.read("1+D, D, 1+D; D, 1, 1"))
    '11 01 11; 01 10 10'
    """

    name = "taps"
    noun = "set of generators"
    units = ("bit", "element", "row")
    is_list = True

    def quick(self, text: str) -> Rows | None:
        words = text.split(" ")
        if all(len(word) > 1 and not word.strip("01") for word in words):
            return _aligned(list(map(Bits, words)))
        return None

    def parse(self, text: str) -> Rows | tuple[Rows, ...]:
        octal = len(_OCTAL.findall(text)) == 1 and not re.search(r"0o|_\{?8\}?.", text.removesuffix("}"))
        text, pairs = split_labels(_OCTAL.sub("", text) if octal else text)
        labelled = [word or "" for word in in_order(pairs, None)] if pairs else []
        lines = labelled or split_rows(text)
        if (matrix := _matrix_rows(lines if len(lines) > 1 else cut(text, _COMMA), bool(pairs))) is None:
            return self._row(labelled or self._words(text), octal)
        rows = [self._row(words, octal) for words in matrix]
        size = max(len(row[0]) for row in rows)
        return tuple(tuple(taps + Bits.from_int(0, size - len(taps)) for taps in row) for row in rows)

    def _row(self, words: list[str], octal: bool) -> Rows:
        if not words or not all(words):
            raise Unreadable("a generator is missing")
        if all(re.search("d", word, re.IGNORECASE) or word in ("0", "1") for word in words) and not octal:
            delays = [binary_polynomial(word) for word in words]
            size = max(1, *(value.bit_length() for value in delays))
            return tuple(Bits.from_int(value, size).reverse() for value in delays)
        return _aligned([self._generator(f"0o{word}" if octal else word) for word in words])

    def _words(self, text: str) -> list[str]:
        pieces = [piece for piece in cut(text, re.compile("[;\n]") if ";" in text else _COMMA) if piece]
        words = []
        for parts in map(_entries, pieces):
            words += ["".join(parts)] if len(pieces) > 1 and set(parts) <= {"0", "1"} else parts
        return words

    def _generator(self, word: str) -> Bits:
        if digits := binary_digits(word):
            return Bits(digits)
        if (stated := base_and_digits(word)) and stated[0] != 10:
            base, digits = stated
            return Bits(digits if base == 2 else format(int(digits, base), "b"))
        if word.isdigit():
            raise Unreadable(f"{quote(word)} is not binary; if it is octal, write 0o{word[:12]}")
        raise Unreadable(f"{quote(word)} is not a generator; write bits such as 1011, or octal such as 0o13")

    def show(self, value: Any) -> str:
        return "; ".join(map(self.show, value)) if _is_matrix(value) else " ".join(map(str, value))

    def coerce(self, value: Any) -> Any:
        if (items := listed(value)) is None:
            return self.from_text(value, "generators")
        if not items:
            raise BadOption("a code needs a generator")
        if all(isinstance(item, str) for item in items):
            return self.from_text(", ".join(items), "generators")
        if all(isinstance(row, tuple | list) and row and isinstance(row[0], Bits) for row in items):
            return self.from_text(self.show(tuple(map(tuple, items))), "generators")
        return _aligned(list(map(ROW.coerce, items)))

    def hint(self) -> str:
        return "generators, as bits or in octal (0o13)"

    def difference(self, given: Rows, key: Rows) -> str:
        if _is_matrix(given) != _is_matrix(key):
            return f"The code has {'several inputs' if _is_matrix(key) else 'one input'}."
        if len(given) != len(key):
            return f"The code has {len(key)} generators, not {len(given)}."
        wrong = [number for number in range(len(key)) if given[number] != key[number]]
        return f"The first difference is in generator {wrong[0] + 1}." if wrong else ""

    def cells(self, value: Rows, unit: str) -> Cells:
        return MatrixType().cells(_flat(value), unit)
