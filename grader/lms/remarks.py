"""What an export tells the instructor."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.errors import count, some
from grader.records import StudentResult
from grader.sheets.identity import describe

_SINGULAR = {"are": "is", "have": "has", "get": "gets"}


@dataclass(frozen=True)
class Exported:
    data: bytes
    rows: int  # students
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def about(results: Sequence[StudentResult], what: str, advice: str = "") -> list[str]:
    """One remark that counts and names these students, or none if there are none.

    `what` is written for several students: "have a mark". Its verbs are made singular for one.
    """
    if not results:
        return []
    if len(results) == 1:
        what = re.sub(r"\b(are|have|get)\b", lambda verb: _SINGULAR[verb[0]], what)
    names = some(describe(result.student) for result in results)
    return [f"{count(len(results), 'student')} {what}: {names}. {advice}".strip()]


def wrong_suffix(title: str, suffix: str, expected: Sequence[str]) -> list[str]:
    if suffix.lower() in expected:
        return []
    return [f"{title} expects this file's name to end in {expected[0]}."]
