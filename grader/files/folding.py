"""Comparing text without regard to case, accents and punctuation."""

from __future__ import annotations

import re
import unicodedata

_PLAIN_LETTERS = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe"})
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")


def visible(text: str) -> str:
    """`text` without the invisible characters that pasting brings along, or space at its ends."""
    return (text if text.isascii() else _INVISIBLE.sub("", text)).strip()


def fold(text: str) -> str:
    """Lower case without accents.

    >>> fold(" Łukasz Müller")
    'lukasz muller'
    """
    if text.isascii():
        return text.strip().lower()
    letters = unicodedata.normalize("NFKD", visible(text).casefold())
    return "".join(c for c in letters if not "\u0300" <= c <= "\u036f").translate(_PLAIN_LETTERS)


def squash(text: str) -> str:
    """Only the letters and digits of `fold(text)`: the form in which headers are compared.

    >>> squash("Student ID"), squash("1(a)")
    ('studentid', '1a')
    """
    return _NOT_ALPHANUMERIC.sub("", fold(text))
