"""Cutting text at separators that stand outside all brackets."""

from __future__ import annotations

import re

from grader import limits
from grader.answers.base import Unreadable
from grader.answers.parsing.patterns import regex

_PAIRS = {"(": ")", "[": "]", "{": "}"}
_BRACKET = regex(r"[()\[\]{}]")
_TRANSPOSE = regex(r"(?<=[)\]])(?:'|\^T|\^[({]T[)}]|T)\Z")


def masked(text: str) -> str:
    """`text` with all that is inside brackets blanked out, so that a search sees only the outer level.

    >>> masked("f(1, 2), 3")
    'f(····), 3'
    """
    waiting: list[str] = []
    pieces, start = [], 0
    for found in _BRACKET.finditer(text):
        if found[0] in _PAIRS:
            if not waiting:
                pieces.append(text[start : found.end()])
                start = found.end()
            waiting.append(_PAIRS[found[0]])
            if len(waiting) > limits.ANSWER_DEPTH:
                raise Unreadable(f"brackets are nested more than {limits.ANSWER_DEPTH} deep")
        elif not waiting or waiting.pop() != found[0]:
            raise Unreadable("the brackets do not match")
        elif not waiting:
            pieces.append("·" * (found.start() - start))
            start = found.start()
    if waiting:
        raise Unreadable("a bracket is not closed")
    return "".join(pieces) + text[start:]


def cut(text: str, separator: re.Pattern[str]) -> list[str]:
    """The stripped pieces between outer-level separators, empty ones included."""
    pieces, start = [], 0
    for found in separator.finditer(masked(text)):
        pieces.append(text[start : found.start()].strip())
        start = found.end()
    return [*pieces, text[start:].strip()]


def inside(text: str) -> str | None:
    """What one pair of brackets around the whole of `text` holds, or None if there is no such pair."""
    if text[:1] == "<" and text[-1] == ">" and text.count("<") == text.count(">") == 1:
        return text[1:-1].strip()
    if text[:1] not in _PAIRS:
        return None
    text = _TRANSPOSE.sub("", text)
    return None if masked(text)[1:-1].strip("·") else text[1:-1].strip()


def unwrapped(text: str) -> str:
    """`text` without any brackets around the whole of it."""
    while (inner := inside(text)) is not None:
        text = inner
    return text
