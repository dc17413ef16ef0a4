"""A dash between a label and its answer: punctuation as in `1a:- 5`, or a minus sign as in `1a: -5`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal

Dash = Literal["none", "sign", "punctuation", "either"]

_DASHED = re.compile(
    r"(?P<mark>[)\].]? *(?::=|=>|->|[:=：＝→])| ?[)\].]|)(?P<before>\s*)[-–—]+(?P<after>\s*)(?!>)"
)
_UNSIGNED = re.compile(r"$|[-+−(\[{]|0[\dxb]|(?!alpha|sqrt|inf|log)[^\W\d]{2}", re.IGNORECASE)
_SPACED_SIGN = re.compile(r"\d.* [-+–] \d")


def split_dash(rest: str) -> tuple[Dash, str]:
    """What the dash is in the text after a label, and the answer without it.

    >>> [split_dash(rest) for rest in (":- 5", ": -5", ":-5", ":-0101")]
    [('punctuation', '5'), ('sign', '5'), ('either', '5'), ('punctuation', '0101')]
    """
    match = _DASHED.match(rest)
    if not match:
        return "none", ""
    text, mark = rest[match.end() :].strip(), match["mark"]
    # In `1a: -` and `1a=-` the label is complete without the dash.
    standing = (
        bool(mark and match["before"]) or mark.endswith(("=", ">", "＝", "→")) or "\t" in match["before"]
    )
    if standing and not text:
        return "none", ""
    if not match["after"] and (standing or (match["before"] and not _UNSIGNED.match(text))):
        return "sign", text
    if text.startswith(("(", "[", "{")) and not match["after"]:
        return "either", text
    if _UNSIGNED.match(text) or (match["after"] and not standing and not _SPACED_SIGN.match(text)):
        return "punctuation", text
    return "either", text


def is_habit(dashes: Sequence[Dash]) -> bool:
    """Whether a student puts a dash after every label, judged by all their answers."""
    return len(dashes) > 1 and "none" not in dashes and "punctuation" in dashes
