"""Adding newly handed-in work to what a run folder holds, without ever mistaking the key for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.collect.collecting import Collected, Expected, collect
from grader.marking.decisions import Decision, owners
from grader.marking.inbox import Inbox
from grader.marking.joining import joined
from grader.run.issued import Issued
from grader.run.issuing import keys_of
from grader.workers import Workers

_IF_REAL = (
    "If it is the students' work, remove its column of names, keep `key` out of its name, and grade it again."
)


class Received(NamedTuple):
    inbox: Inbox
    notes: list[str]
    warnings: list[str]


def receive(
    issued: Issued,
    earlier: Inbox,
    decisions: Sequence[Decision],
    paths: Sequence[Path],
    columns: Mapping[str, str] | None,
    workers: Workers,
) -> Received:
    """All the work to mark.

    Grading a copy of the key by itself is a trial, which real work replaces. Kept among the class's work,
    it would give full marks to whoever never hands anything in.
    """
    if not paths:
        return Received(earlier, [], [])
    found = collect(paths, _expected(issued), columns=columns, workers=workers)
    keys = [key.submissions[0].source.path for key in found.keys]
    if keys and not (found.submissions or found.review):
        key = Collected.of(found.keys)
        note = f"{keys[0]} is the key, or a copy of it. {_IF_REAL}"
        return Received(Inbox(key.submissions, key.review, trial=True), [note], key.warnings)
    warnings = [f"{key} is the key, so it was not taken for the students' work. {_IF_REAL}" for key in keys]
    notes = found.notes
    if earlier.trial:
        notes.append(f"The trial marks from {earlier.submissions[0].source.path} were removed.")
        earlier = Inbox()
    new = Inbox(found.submissions, found.review, found.held)
    inbox, closed = joined(earlier, new, issued.assignment.labels, owners(decisions))
    notes += (
        f"{item.source} was graded again, which settles its review item ({item.kind})." for item in closed
    )
    return Received(inbox, notes, found.warnings + warnings)


def _expected(issued: Issued) -> Expected:
    assignment, policy = issued.assignment, issued.assignment.policy
    return Expected(
        issued.students,
        assignment.labels,
        issued.code,
        issued.earlier_codes,
        policy.zone,
        policy.due,
        title=assignment.title,
        needs_times=policy.late is not None,
        key=lambda student_id: keys_of(assignment, assignment.variants(issued.givens[student_id])),
    )
