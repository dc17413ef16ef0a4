"""Writing tables in which no text becomes a formula, and undoing that guard on reading."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Cell = str | int | float | None

_FORMULA = re.compile(r"'*(?:[\t\r]|\s*[=+\-@＝＋－＠])")
_HARMLESS = re.compile(r"-(?:\d+(?:[.,]\d+)?(?:[eE][+-]?\d+)?)?")
_QUOTED_TEXT = re.compile(r'="((?:[^"]|"")*)"')


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a table was saved. The default is what Excel opens correctly on a double click."""

    encoding: str = "utf-8"
    bom: bool = True
    delimiter: str = ","
    newline: str = "\r\n"
    quoting: Literal["minimal", "spaces", "all"] = "minimal"  # "spaces": also any cell that holds a space


def guard(text: str) -> str:
    """`text`, behind an apostrophe if a spreadsheet would take it for a formula.

    >>> guard("-1 +1 -3"), guard("-3"), guard("0101")
    ("'-1 +1 -3", '-3', '0101')
    """
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def unguard(text: str) -> str:
    """The inverse of `guard`. It also unwraps `="0101"`, the other common way to keep a cell as text."""
    if text.startswith("'") and _FORMULA.match(text, 1):
        return text[1:]
    if text.startswith('="') and (match := _QUOTED_TEXT.fullmatch(text)):
        return match[1].replace('""', '"')
    return text


def write_csv(rows: Iterable[Iterable[Cell]], dialect: Dialect | None = None) -> bytes:
    """A table as UTF-8 with a byte-order mark, or in `dialect`. None is an empty cell.

    >>> write_csv([["=1+1", -2.5, None, "a,b"]]).decode("utf-8-sig")
    '\\'=1+1,-2.5,,"a,b"\\r\\n'
    """
    dialect = dialect or Dialect()
    # The csv module lacks "spaces", which is how Moodle quotes.
    special = dialect.delimiter + (" \t" if dialect.quoting == "spaces" else "")
    needs_quotes = re.compile("" if dialect.quoting == "all" else f'["\r\n{re.escape(special)}]')

    def field(cell: Cell) -> str:
        text = guard(cell) if isinstance(cell, str) else "" if cell is None else str(cell)
        return '"' + text.replace('"', '""') + '"' if needs_quotes.search(text) else text

    text = "".join(dialect.delimiter.join(map(field, row)) + dialect.newline for row in rows)
    return ("\ufeff" * dialect.bom + text).encode(dialect.encoding, "replace")
