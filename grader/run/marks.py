"""Marking the students of a run. Each is marked from their own work and decisions alone."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from grader.marking.decisions import EVERYONE, Decision
from grader.marking.handwriting import with_stray_pages
from grader.marking.inbox import Inbox, by_student, unique
from grader.marking.overrides import overrides_by_student
from grader.marking.student import mark_student
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen
from grader.records import ReviewItem, Student, Submission
from grader.run.issued import Issued
from grader.run.key_file import Keys, keys_of
from grader.run.mark_cache import MarkCache, MarkedStudent
from grader.run.results import Results
from grader.workers import Workers


class _Work(NamedTuple):
    """All that one student's marks depend on, apart from the assignment."""

    student: Student
    givens: Sequence[Frozen]
    handed_in: Sequence[Submission]
    review: Sequence[ReviewItem]
    decisions: Sequence[Decision]


def mark_students(
    issued: Issued,
    inbox: Inbox,
    decisions: Sequence[Decision],
    workers: Workers,
    only: Collection[str] | None = None,
    cache: MarkCache | None = None,
) -> tuple[Results, dict[str, Keys]]:
    """The marks, open items and keys of the class, or of `only` these students.

    The items that belong to no student are always included.
    """
    inbox = inbox.with_owners(decisions)
    handed_in, listed = by_student(inbox.submissions), by_student(inbox.review)
    decided = by_student(decisions)

    def about(student_id: str) -> list[Decision]:
        return sorted([*decided.get(student_id, ()), *decided.get(EVERYONE, ())], key=lambda d: d.number)

    works = {
        s.id: _Work(s, issued.givens[s.id], handed_in.get(s.id, ()), listed.get(s.id, ()), about(s.id))
        for s in issued.students
        if only is None or s.id in only
    }
    marked = cache.unchanged(works) if cache else {}
    changed = [work for student_id, work in works.items() if student_id not in marked]
    for one in workers.map("Marking", _mark_some, issued.assignment, changed, 100):
        marked[one.result.student.id] = one
    unowned = overrides_by_student(about(""), issued.assignment)[""]
    review = [item for item in listed.get("", ()) if not unowned.settles_work(item)]
    review += (item for student_id in works for item in marked[student_id].review)
    results = Results(
        [marked[student_id].result for student_id in works],
        sorted(unique(review), key=lambda item: not item.unmarked),
        trial=inbox.trial,
    )
    return results, {student_id: marked[student_id].keys for student_id in works}


def _mark_some(assignment: Assignment, works: Sequence[_Work]) -> list[MarkedStudent]:
    labels = [label for label, worth in assignment.points.items() if worth]
    marked = []
    for student, givens, handed_in, listed, decisions in works:
        variants, overrides = (
            assignment.variants(givens),
            overrides_by_student(decisions, assignment)[student.id],
        )
        review = [item for item in listed if not overrides.settles_work(item, labels)]
        unmarked = any(item.unmarked for item in review)
        handed_in = with_stray_pages(handed_in, listed, labels)
        result, more = mark_student(assignment, student, variants, handed_in, overrides, unmarked)
        marked.append(MarkedStudent(result, review + more, keys_of(assignment, variants)))
    return marked
