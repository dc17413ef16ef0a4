"""Part labels, however they are spelt: `1a`, `Q1A`, `1(a)`, `Problem 1, part a`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from grader.files.folding import fold

PREFIX = r"(?:(?:question|problem|exercise|response|answer|part|task|ans|ex|[qp])\.?[ _]?#?)?"

_HEADING = re.compile(
    rf"(?:(?:your )?answer (?:to|for) )?[(\[]?{PREFIX}0?(\d{{1,3}})"
    r"(?:"
    r"[ ._-]?[(\[]([a-z]{1,2})[)\]].*"  # 1(a) and then anything
    r"|[._-]?([a-z]{1,2})(?:[\s:.,)\]=–—(-].*)?"  # 1a, alone or before the question's text
    r"|(?:,? part | ?[ .-] ?)([a-z])(?:[:.)].*| [-–—(].*)?"  # 1 a, but not "1 a word is sent"
    r"|(?:\s*[:)\]].*|\.(?!\d).*|\s+[-–—(].*)?"  # 1
    r")",
    re.DOTALL,
)


def split_label(heading: str) -> tuple[str, str] | None:
    """The problem number and letter that a column heading starts with. The letter may be empty.

    >>> [split_label(text) for text in ("Q1A", "1(b) Give the codeword", "Response 3", "7 bits are sent")]
    [('1', 'a'), ('1', 'b'), ('3', ''), None]
    """
    match = _HEADING.fullmatch(fold(heading[:300]))
    return (match[1], match[2] or match[3] or match[4] or "") if match else None


class Labels:
    """The labels of one assignment."""

    def __init__(self, labels: Iterable[str]) -> None:
        self.all = tuple(labels)
        self._known = frozenset(self.all)
        self.problems: dict[str, tuple[str, ...]] = {}
        for label in self.all:
            number = label.rstrip("abcdefghijklmnopqrstuvwxyz")
            self.problems[number] = (*self.problems.get(number, ()), label)

    def __contains__(self, label: str) -> bool:
        return label in self._known

    def find(self, number: str, letter: str) -> str | None:
        """The label meant, if there is one. A bare number names a problem's only part."""
        if letter:
            return number + letter if number + letter in self._known else None
        parts = self.problems.get(number, ())
        return parts[0] if len(parts) == 1 else None

    def why_not(self, number: str, letter: str) -> str:
        """Why `find` found nothing."""
        if parts := self.problems.get(number):
            return (
                f"problem {number} has no part {letter}, only {', '.join(parts)}"
                if letter
                else f"'{number}' could be any of {', '.join(parts)}"
            )
        return f"the assignment has no problem {number}"
