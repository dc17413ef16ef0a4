"""Cutting CSV and its relatives into rows."""

from __future__ import annotations

import csv
import itertools
import re
from collections.abc import Iterable, Iterator

from grader import limits
from grader.errors import InputError, Place
from grader.files.grids import CellBudget
from grader.files.headers import Row
from grader.files.spreadsheet import Dialect

_DECLARED = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


def declared_delimiter(text: str) -> tuple[str, str]:
    """The delimiter that a first line such as `sep=;` states, if any, and the text after that."""
    match = _DECLARED.match(text)
    return (match[1], text[match.end() :]) if match else ("", text)


def loose_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The filled rows, with no check of the quotes."""
    return (row for row, _ in _rows(_lines(text), delimiter, strict=False) if any(row.cells))


def read_rows(text: str, delimiter: str, name: str) -> list[Row]:
    """The filled rows. Stray quotes are allowed, unless one would pull later rows into its cell."""
    budget = CellBudget(name)
    end = _LINE.match(text, len(text.rstrip(f"{delimiter} \r\n")))
    text = text[: end.end()] if end else text  # a spreadsheet may save a million empty rows
    budget.check(max(text.count("\n"), text.count("\r")), limits.TABLE_LINES, "lines")
    budget.check(text.count(delimiter), limits.TABLE_CELLS, "cells")
    rows = []
    for row, lines in _rows(_lines(text + "\n"), delimiter, strict=False):
        if filled := len(row.cells) - row.cells.count(""):
            budget.add_rows(1, len(row.cells), filled)
            rows.append(row)
        if len(lines) > 1 or any("\n" in cell for cell in row.cells[-1:]):
            try:
                list(_rows(lines, delimiter, strict=True))
            except csv.Error:
                raise InputError(
                    "a quotation mark opens a cell here and is never closed. Remove it or close it.",
                    Place(name, row.line),
                ) from None
    return rows


def dialect_of(text: str, delimiter: str, header: Row) -> Dialect:
    """The line ends and quoting that the header's line shows."""
    line = next(itertools.islice(_lines(text), header.line - 1, None), "")
    newline = "\r\n" if line.endswith("\r\n") else "\n"
    if line.count('"') >= 2 * len(header.cells) > 0:
        return Dialect(delimiter=delimiter, newline=newline, quoting="all")
    spaces = any(f'"{cell}"' in line and delimiter not in cell for cell in header.cells if " " in cell)
    return Dialect(delimiter=delimiter, newline=newline, quoting="spaces" if spaces else "minimal")


def _lines(text: str) -> Iterator[str]:
    return (match[0] for match in _LINE.finditer(text))


def _rows(lines: Iterable[str], delimiter: str, strict: bool) -> Iterator[tuple[Row, list[str]]]:
    """Each row, with the lines that it was read from."""
    csv.field_size_limit(max(csv.field_size_limit(), limits.FILE_BYTES))
    lines, copy = itertools.tee(lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    done = 0
    for cells in reader:
        yield Row(done + 1, tuple(cells)), list(itertools.islice(copy, reader.line_num - done))
        done = reader.line_num
