"""The one error that users see, and help with wording it."""

from __future__ import annotations

import difflib
import re
import shlex
import sys
from collections.abc import Iterable
from typing import NamedTuple


class Place(NamedTuple):
    """A file and, where known, a line in it."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class InputError(ValueError):
    """Input that was refused. The message gives the cause and the remedy; commands exit with 2.

    >>> str(InputError("the roster is empty. Add a row for each student.", Place("class.csv", 1)))
    'class.csv:1: the roster is empty. Add a row for each student.'
    """

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


def suggest(word: str, choices: Iterable[str], otherwise: str | None = None) -> str:
    """The remedy for a name that is not among `choices`.

    >>> suggest("haming", ["hamming", "crc"])
    "Did you mean 'hamming'?"
    >>> suggest("zzz", ["hamming", "crc"])
    'Choose from: hamming, crc.'
    """
    names = list(choices)
    lowered = {name.lower(): name for name in names}
    if close := difflib.get_close_matches(word.lower(), lowered, n=1):
        return f"Did you mean '{lowered[close[0]]}'?"
    return otherwise or f"Choose from: {', '.join(names)}."


def count(number: int, noun: str) -> str:
    """A number with its noun, for a message: '1 bit', '12 bits'."""
    return f"{number:,} {noun}{'s' * (number != 1)}"


def some(items: Iterable[str], most: int = 8) -> str:
    """The start of a list, for a message.

    >>> some("abcde", 2)
    'a, b and 3 more'
    """
    names = list(items)
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def command_line(words: Iterable[object], system: str = sys.platform) -> str:
    r"""A command for the user to paste. On Windows it suits PowerShell, and nearly always cmd too.

    >>> words = ["grader", r"hw1\run", "Ada's class", "$1's", "1,2"]
    >>> print(command_line(words, "win32"))
    grader hw1\run "Ada's class" '$1''s' "1,2"
    >>> shlex.split(command_line(words, "linux")) == words
    True
    """
    return " ".join(map(_for_powershell if system == "win32" else shlex.quote, map(str, words)))


def _for_powershell(word: str) -> str:
    if re.fullmatch(r"[\w\\/:.=+-]+", word):
        return word
    return "'" + re.sub("['‘’]", r"\g<0>\g<0>", word) + "'" if re.search('[$`"“”]', word) else f'"{word}"'
