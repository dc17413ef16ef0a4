"""The record of what the instructor has decided. Marks are always worked out afresh from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from grader.errors import InputError
from grader.records import PartResult, short_name

EVERYONE = "*"  # in place of a student ID: the whole class


class Action(str, Enum):
    """The values are stored. Each comment says what a decision's `value` holds."""

    POINTS = "points"  # "2.5" or "50%", for a part or the whole; empty goes back to the automatic mark
    COMMENT = "comment"  # the text
    EXCUSED = "excused"  # "yes" or "no"
    DUE = "due"  # an ISO time, or a number of days more
    LATE = "late"  # a number of days
    BONUS = "bonus"  # "2" or "5%", added to the score
    ANSWER = "answer"  # what the student meant by the answer that was judged
    OWNER = "owner"  # nothing: the work with this digest is this student's, or each row its own student's
    COUNT = "count"  # nothing: the attempt with this digest counts, until another arrives
    IGNORE = "ignore"  # an ISO time, if known: the work with this digest does not count, unless it is later
    OK = "ok"  # nothing: the item was seen, and the mark stands


class Judged(NamedTuple):
    """What the instructor had before them. A decision is listed again when this changes."""

    answer: str
    max: float
    seen: Sequence[str] = ()  # the IDs of the student's review items, and the digests of their attempts
    credit: float | None = None  # what the answer to a part earned by itself


@dataclass(frozen=True)
class Decision:
    action: Action
    student_id: str = ""
    label: str = ""  # empty for the whole of the work
    value: str = ""
    item: str = ""  # the ID of the review item that it answers
    digest: str = ""  # of the work that it is about
    origin: str = ""  # the file that it was typed into
    judged: Judged | None = None  # None until the student has been marked
    number: int = 0  # in the record, counting from 1
    undone: bool = False
    step: int = 0  # on the review page, the number of the first decision that was made with it

    @property
    def subject(self) -> tuple[Action, str, str]:
        """Of two decisions on one subject, the later holds."""
        return self.action, self.student_id, self.label

    def __str__(self) -> str:
        value = self.value if len(self.value) <= 40 else f"{self.value[:40].rstrip()}…"
        if self.action == Action.COMMENT:
            value = f"'{value}'"
        return " ".join(filter(None, (self.student_id, self.label, self.action.value, value)))


def judged_answer(parts: Mapping[str, PartResult], label: str) -> str:
    """The answer to a part, or a name for all the answers if `label` is empty."""
    if label:
        return " ".join(parts[label].typed.split()) if label in parts else ""
    answers = [f"{label}: {judged_answer(parts, label)}" for label, part in parts.items() if part.typed]
    return short_name(*answers) if answers else ""


def owners(record: Iterable[Decision]) -> dict[str, str]:
    """The student to whom each piece of work was given, by its digest."""
    return {d.digest: d.student_id for d in record if d.action == Action.OWNER and not d.undone}


def recorded(record: Sequence[Decision], new: Iterable[Decision]) -> list[Decision]:
    """The record with these decisions numbered and added."""
    return [*record, *(replace(decision, number=n) for n, decision in enumerate(new, len(record) + 1))]


def undone(record: Sequence[Decision], numbers: Iterable[int]) -> list[Decision]:
    """The record with these decisions taken back. They stay in it, so that no number is used twice."""
    changed = list(record)
    for number in numbers:
        if not 1 <= number <= len(record):
            raise InputError(f"there is no decision {number}. This run has {len(record)}.")
        changed[number - 1] = replace(record[number - 1], undone=True)
    return changed
