"""Cutting the text of a table into rows and cells."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from grader.answers.base import Unreadable
from grader.answers.parsing.brackets import cut, inside, unwrapped
from grader.answers.parsing.items import split_items, split_rows
from grader.answers.parsing.labels import Labels
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Reader
from grader.answers.parsing.tidying import alphanumerics, quote, tidy

Row = tuple[Any, ...]

HOLE = "_"
_BAR, _COMMA, _ANY = regex(r"\|"), regex(","), regex(r"[\s,|]+")
# From the surest separator to the least sure. The first that gives the right number of cells is taken.
_SEPARATORS = (_BAR, regex(", "), _COMMA, _ANY, regex(r"(?:[\s,|/]|->)+"))
_RULE = regex(r"[|: ]*-{3}[-|: ]*")


def lines_of(
    text: str, headers: Labels | None, rows: int | None, width: int | None, lists: bool
) -> list[str]:
    """The text of each row. `lists` says that a cell may itself be a list."""
    lines = [line.strip("| ") for line in split_rows(text, rows) if not _RULE.fullmatch(line)]
    if lines and headers and (heading := alphanumerics(" ".join(headers))) and len(lines) != rows:
        lines = lines[1:] if alphanumerics(lines[0]).endswith(heading) else lines
    if not lines:
        raise Unreadable("the table has no rows")
    if len(lines) > 1 or not rows or rows == 1 or not width:
        return lines
    # The table was written as one list, which is safe to fold only if the count is just right.
    for separator in (_COMMA, _BAR, re.compile(" / " if width > 1 else "/")):
        if len(pieces := cut(lines[0], separator)) == rows:
            return pieces
    if lists:
        raise Unreadable("cannot tell where the rows end; put ; between them")
    for separator in _SEPARATORS[2:]:
        if len(words := cut(lines[0], separator)) == rows * width:
            return [", ".join(words[i : i + width]) for i in range(0, len(words), width)]
    return lines


def unlabelled(lines: list[str], labels: Labels) -> list[str] | None:
    """The rows in order, if each starts with its own label, or with just the numbers in that label.

    >>> unlabelled(["01 in 1: 10 11", "01, 0, 00, 01"], ("01 in 0", "01 in 1"))
    ['00, 01', '10 11']
    """
    if len(lines) != len(labels) or len(labels) > 256:
        return None
    found: dict[int, str] = {}
    for label in labels:
        tokens = re.findall(r"\d+|[^\W\d_]+", tidy(label))
        optional = "?" if any(token.isdigit() for token in tokens) else ""
        parts = [token if token.isdigit() else f"(?:{token}){optional}" for token in tokens]
        start = re.compile(r"\(?" + r"[ ,/|_=]{0,3}".join(parts) + r"\)?(?:[ ,|:=]|->)+", re.IGNORECASE)
        rests = {at: line[head.end() :] for at, line in enumerate(lines) if (head := start.match(line))}
        if len(rests) != 1:
            return None
        found |= rests
    return list(found.values()) if len(found) == len(lines) else None


def read_row(line: str, forms: Sequence[Reader[Any]], width: int | None) -> Row:
    """`forms` has a type for each column, or one for them all."""
    first = forms[0]
    if not line:
        return (None,) * (width or 1)
    if width == 1:
        return _cells([line], forms)
    if not (first.is_list and width is None):
        line = unwrapped(line)
    for separator in _SEPARATORS if width else ():
        if len(words := cut(line, separator)) == width:
            return _cells(words, forms)
    words = cut(line, _ANY)
    sizes = [form.word_length() or 0 for form in forms]
    if width and len(sizes) == width and all(sizes) and len(digits := "".join(words)) == sum(sizes):
        ends = [sum(sizes[: index + 1]) for index in range(width)]
        if all(len(word) == 1 for word in words) or len(words) == 1:
            return _cells([digits[end - size : end] for end, size in zip(ends, sizes, strict=True)], forms)
    if len(forms) > 1:
        return _with_one_wide_cell(line, forms)
    if HOLE in words or (first.is_list and inside(words[0]) is not None):
        return _cells(words, forms)
    return _cells([line], forms) if first.is_list else tuple(split_items(line, first, width))


def _with_one_wide_cell(line: str, forms: Sequence[Reader[Any]]) -> Row:
    """A single column of lists, or of bits, takes up whatever the other cells leave."""
    wide = [i for i, form in enumerate(forms) if form.is_list]
    wide = wide or [i for i, form in enumerate(forms) if form.name == "bits"]
    for separator in _SEPARATORS[1:4] if len(wide) == 1 else ():
        if (spare := len(words := cut(line, separator)) - len(forms)) > 0:
            start, end = wide[0], wide[0] + spare + 1
            return _cells([*words[:start], ", ".join(words[start:end]), *words[end:]], forms)
    raise Unreadable(f"{quote(line)} should be {len(forms)} cells, with commas between them and _ if empty")


def _cells(words: list[str], forms: Sequence[Reader[Any]]) -> Row:
    cells = []
    for index, word in enumerate(words):
        form = forms[min(index, len(forms) - 1)]
        if word in (HOLE, "", "?", "-"):
            cells.append(None if word in (HOLE, "") else form.attempt(word))
        else:
            cells.append(form.item(word))
    return tuple(cells)
