"""What an export tells the instructor."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.records import StudentResult
from grader.sheets.identity import describe, some


@dataclass(frozen=True)
class Exported:
    data: bytes
    rows: int  # students
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def about(results: Sequence[StudentResult], what: str) -> list[str]:
    """One remark that counts and names these students, or none if there are none."""
    if not results:
        return []
    return [f"{len(results)} student(s) {what}: {some(describe(result.student) for result in results)}."]


def wrong_suffix(title: str, suffix: str, expected: Sequence[str]) -> list[str]:
    return (
        [] if suffix.lower() in expected else [f"{title} expects this file's name to end in {expected[0]}."]
    )
