"""All that has been handed in, as a run folder keeps it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from grader.marking.decisions import Decision, owners
from grader.records import Kind, ReviewItem, Submission

Record = TypeVar("Record", Submission, ReviewItem, Decision)

_ABOUT_THE_OWNER = (Kind.UNKNOWN_STUDENT, Kind.AMBIGUOUS_STUDENT, Kind.CONFLICT)
_ABOUT_A_TABLE = (Kind.MISSING_COLUMN, Kind.UNKNOWN_LABEL, Kind.UNREAD)


@dataclass
class Inbox:
    """A review item and the work that it is about have the same `digest`."""

    submissions: list[Submission] = field(default_factory=list)  # in order of arrival
    review: list[ReviewItem] = field(default_factory=list)
    held: list[Submission] = field(default_factory=list)  # answers that were read, but wait for a decision
    trial: bool = False  # the work is the key itself

    def with_owners(self, decisions: Iterable[Decision]) -> Inbox:
        """With the work that the instructor gave to a student as that student's."""
        owner = owners(decisions)
        if not owner:
            return self
        given = [
            replace(work, student_id=owner[work.digest] or work.student_id)
            for work in self.held
            if work.digest in owner
        ]
        readable = {work.digest for work in given}
        review = []
        for item in self.review:
            if item.digest not in owner or is_about_a_table(item):
                review.append(item)
            elif not item.unmarked or not (item.digest in readable or item.kind in _ABOUT_THE_OWNER):
                review.append(replace(item, student_id=owner[item.digest]))
        held = [work for work in self.held if work.digest not in owner]
        return Inbox([*self.submissions, *given], unique(review), held, self.trial)


def is_about_a_table(item: ReviewItem) -> bool:
    """Whether the item is about a whole table, and not one student's row."""
    return item.kind in _ABOUT_A_TABLE and not item.student_id


def by_student(records: Sequence[Record]) -> dict[str, list[Record]]:
    found = defaultdict(list)
    for record in records:
        found[record.student_id].append(record)
    return dict(found)


def unique(items: Iterable[ReviewItem]) -> list[ReviewItem]:
    """One item for each ID: the last, in the place of the first."""
    return list({item.id: item for item in items}.values())
