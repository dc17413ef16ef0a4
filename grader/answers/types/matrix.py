"""Matrices over GF(2), as rows of bits."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from grader.answers.base import BadOption, Cells, Unreadable
from grader.answers.parsing.brackets import cut
from grader.answers.parsing.items import split_rows
from grader.answers.parsing.labels import in_order, split_labels
from grader.answers.types.bits import BitsType
from grader.answers.types.vector import ListType, listed
from grader.coding.bits import Bits
from grader.errors import count

Rows = tuple[Bits, ...]
ROW = BitsType()


def _ragged(rows: Rows) -> str | None:
    for number, row in enumerate(rows, 1):
        if not row or len(row) != len(rows[0]):
            return f"row {number} has {count(len(row), 'bit')}, but row 1 has {len(rows[0])}"
    return None if rows else "a matrix needs a row"


@dataclass(frozen=True)
class MatrixType(ListType[Rows]):
    """
    >>> form = MatrixType()
    >>> {form.show(form.read(text)) for text in ("110; 011", "[[1, 1, 0], [0, 1, 1]]", "110 011")}
    {'110; 011'}
    """

    name = "matrix"
    noun = "matrix"
    units = ("bit", "element", "row")
    options = ("length", "width", "tell_size")

    width: int | None = None

    def quick(self, text: str) -> Rows | None:
        rows = text.split("; ")
        if len(rows) > 1 and all(row and len(row) == len(rows[0]) and not row.strip("01") for row in rows):
            return tuple(map(Bits, rows))
        return None

    def parse(self, text: str) -> Rows:
        if re.search(r"[)\]](?:'|\^?[({]?T[)}]?)\.?\Z", text):
            raise Unreadable("write the matrix itself, row by row, not its transpose")
        text, pairs = split_labels(text)
        texts = [row or "" for row in in_order(pairs, None)] if pairs else split_rows(text, self.length)
        if len(texts) == 1:
            separator = re.compile(r"[, /|]+" if self.width else r"[, /]+")
            words = [word for word in cut(texts[0], separator) if word]
            alike = len(words) > 1 and all(len(word) == len(words[0]) > 1 for word in words)
            if alike and len("".join(words)) != self.width:
                texts = words
            elif self.width and self.length and len(words) == self.width * self.length:
                texts = ["".join(words[i : i + self.width]) for i in range(0, len(words), self.width)]
        rows = tuple(ROW.item(row) for row in texts)
        if fault := _ragged(rows):
            raise Unreadable(fault)
        return rows

    def show(self, value: Rows) -> str:
        return "; ".join(map(str, value))

    def coerce(self, value: Any) -> Rows:
        if (items := listed(value)) is None:
            return self.from_text(value, "a matrix")
        rows = tuple(map(ROW.coerce, items))
        if fault := _ragged(rows):
            raise BadOption(fault)
        return rows

    def hint(self) -> str:
        rows = count(self.length, "row") if self.length and self.tell_size else "rows"
        bits = count(self.width, "bit") if self.width and self.tell_size else "bits"
        return f"{rows} of {bits}, with ; between rows"

    def fit(self, key: Rows) -> MatrixType:
        return replace(self, length=self.length or len(key), width=self.width or len(key[0]))

    def misfit(self, value: Rows) -> str | None:
        if self.length not in (None, len(value)):
            return f"read {count(len(value), 'row')}, but there should be {self.length}"
        if self.width not in (None, len(value[0])):
            return f"read rows of {count(len(value[0]), 'bit')}, but they should have {self.width}"
        return None

    def difference(self, given: Rows, key: Rows) -> str:
        if (len(given), len(given[0])) != (len(key), len(key[0])):
            return f"Yours is {len(given)} by {len(given[0])}, but the answer is {len(key)} by {len(key[0])}."
        for number, (mine, right) in enumerate(zip(given, key, strict=True), 1):
            if mine != right:
                column = len(right) - (mine ^ right).value.bit_length() + 1
                return f"The first difference is in row {number}, column {column}."
        return ""

    def cells(self, value: Rows, unit: str) -> Cells:
        if unit == "row":
            return Cells(value, 0.5 ** len(value[0]))
        return Cells(tuple(bit for row in value for bit in row), 0.5)
