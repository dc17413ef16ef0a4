"""Marking the students of a run. Each is marked from their own work and decisions alone."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from grader.marking.decisions import Decision
from grader.marking.inbox import Inbox, by_student, unique
from grader.marking.overrides import Overrides, overrides_by_student
from grader.marking.student import mark_student
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen
from grader.records import ReviewItem, Student, StudentResult, Submission
from grader.run.issued import Issued
from grader.run.issuing import Keys, keys_of
from grader.run.results import Results
from grader.workers import Workers


class _Work(NamedTuple):
    student: Student
    givens: Sequence[Frozen]
    handed_in: Sequence[Submission]
    review: Sequence[ReviewItem]
    overrides: Overrides


def mark_students(
    issued: Issued,
    inbox: Inbox,
    decisions: Sequence[Decision],
    workers: Workers,
    only: Collection[str] | None = None,
) -> tuple[Results, dict[str, Keys]]:
    """The marks, open items and keys of the class, or of `only` these students.

    The items that belong to no student are always included.
    """
    inbox = inbox.with_owners(decisions)
    handed_in, listed = by_student(inbox.submissions), by_student(inbox.review)
    overrides, nothing = overrides_by_student(decisions, issued.assignment), Overrides()
    works = [
        _Work(
            s,
            issued.givens[s.id],
            handed_in.get(s.id, ()),
            listed.get(s.id, ()),
            overrides.get(s.id, nothing),
        )
        for s in issued.students
        if only is None or s.id in only
    ]
    review = [item for item in listed.get("", ()) if not overrides.get("", nothing).settles_work(item)]
    students, keys = [], {}
    for result, items, own in workers.map("Marking", _mark_some, issued.assignment, works, 100):
        students.append(result)
        review += items
        keys[result.student.id] = own
    return Results(
        students, sorted(unique(review), key=lambda item: not item.unmarked), trial=inbox.trial
    ), keys


def _mark_some(
    assignment: Assignment, works: Sequence[_Work]
) -> list[tuple[StudentResult, list[ReviewItem], Keys]]:
    labels = [label for label, worth in assignment.points.items() if worth]
    marked = []
    for student, givens, handed_in, listed, overrides in works:
        variants = assignment.variants(givens)
        review = [item for item in listed if not overrides.settles_work(item, labels)]
        unmarked = any(item.unmarked for item in review)
        result, more = mark_student(assignment, student, variants, handed_in, overrides, unmarked)
        marked.append((result, review + more, keys_of(assignment, variants)))
    return marked
