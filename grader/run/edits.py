"""What a person has typed into the run folder's tables since they were written."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.errors import InputError, count
from grader.files.spreadsheet import write_csv
from grader.marking.decisions import Decision, Judged, judged_answer, recorded, undone
from grader.marking.inbox import Inbox, by_student
from grader.records import ReviewItem, Source
from grader.run import names, overrides_file
from grader.run.folder import RunFolder
from grader.run.grades_file import edited_marks, grade_rows
from grader.run.issued import Issued
from grader.run.results import Results
from grader.run.review_file import typed_decisions


@dataclass(frozen=True)
class Edits:
    decisions: list[Decision]  # the whole record, with all that is new
    review: list[ReviewItem]  # the marks that were changed in grades.csv
    notes: list[str]
    warnings: list[str]


def read_edits(
    folder: RunFolder,
    issued: Issued,
    shown: Results | None,
    inbox: Inbox,
    record: Sequence[Decision],
    undo: Sequence[int] = (),
) -> Edits:
    """`shown` are the marks that the person had before them. Nothing is written."""
    decisions, warnings = _with_overrides(folder, issued, record)
    typed: list[Decision] = []
    if review_copy := folder.edited(names.REVIEW):
        items = shown.review if shown else []
        typed, more = typed_decisions(
            folder.path / names.REVIEW, issued, items, inbox.with_owners(record), decisions
        )
        warnings += more
    warnings += (
        f"{path} is not read. To apply what you typed there, save it as {table}."
        for table in (names.REVIEW, names.OVERRIDES)
        for suffix in (".xlsx", ".ods", ".numbers")
        if (path := (folder.path / table).with_suffix(suffix)).exists()
    )
    rows = {d.subject: d for d in decisions if d.origin == names.OVERRIDES and not d.undone}
    warnings += (
        f"{names.REVIEW} replaces your row in {names.OVERRIDES} ({rows[new.subject]})."
        for new in typed
        if new.subject in rows
    )
    decisions = recorded(
        decisions, with_judged(typed, shown, inbox, issued) if shown and shown.trial else typed
    )
    notes = [f"Decision {d.number}: {d}." for d in decisions[len(decisions) - len(typed) :]]
    decisions = undone(decisions, undo)
    for number in undo:
        if decisions[number - 1].origin == names.OVERRIDES:
            raise InputError(f"decision {number} is a row of {names.OVERRIDES}. Delete the row there.")
        notes.append(f"Decision {number} is undone: {decisions[number - 1]}.")
    if shown and not shown.trial:
        decisions = with_judged(decisions, shown, inbox, issued)

    grades_copy, review = edited_grades(folder, issued, shown)
    if grades_copy:
        listed = f" {count(len(review), 'changed mark')} will not count until settled in {names.REVIEW}."
        warnings.append(
            f"{names.GRADES} was edited. Your copy is kept as {folder.path / grades_copy[0]}."
            + listed * bool(review)
        )
    if review_copy:
        notes.append(f"The earlier {names.REVIEW} is kept as {folder.path / review_copy[0]}.")
    return Edits(decisions, review, notes, warnings)


def edited_grades(
    folder: RunFolder, issued: Issued, shown: Results | None
) -> tuple[tuple[str, bytes] | None, list[ReviewItem]]:
    """The copy of grades.csv to keep, if a person has saved it, and the marks that they changed."""
    copy, labels = folder.edited(names.GRADES), issued.assignment.labels
    if copy is None or shown is None:
        return copy, []
    if copy[1] == write_csv(grade_rows(shown, labels)):
        return None, []
    return copy, edited_marks(copy[1], Source(str(folder.path / copy[0])), shown, labels)


def _with_overrides(
    folder: RunFolder, issued: Issued, record: Sequence[Decision]
) -> tuple[list[Decision], list[str]]:
    """The record follows overrides.csv, so that each row remembers what it judged."""
    known = {(d.subject, d.value): d.number for d in record if d.origin == names.OVERRIDES and not d.undone}
    rows, warnings = overrides_file.read_decisions(folder.path / names.OVERRIDES, issued, known)
    present = {(row.subject, row.value) for row in rows}
    removed = [number for row, number in known.items() if row not in present]
    new = [row for row in rows if (row.subject, row.value) not in known]
    if new and not record:  # after a reissue, a row still remembers its answer to the old question
        before = {(d.subject, d.value): d.judged for d in folder.last_decisions() if not d.undone}
        new = [replace(row, judged=before.get((row.subject, row.value))) for row in new]
    return recorded(undone(record, removed), new), warnings


def with_judged(record: Sequence[Decision], shown: Results, inbox: Inbox, issued: Issued) -> list[Decision]:
    """Let each decision that does not yet know what it judged take that from these marks."""
    if all(decision.judged for decision in record):
        return list(record)
    results = {result.student.id: result for result in shown.students}
    inbox = inbox.with_owners(record)
    items, attempts = by_student(inbox.review), by_student(inbox.submissions)

    def judged(decision: Decision) -> Judged | None:
        student, label = decision.student_id, decision.label
        if (result := results.get(student)) is None:
            return None
        most = (
            result.parts[label].max
            if label in result.parts
            else issued.assignment.points.get(label, result.max)
        )
        seen = [
            *(item.id for item in items.get(student, ())),
            *(work.digest for work in attempts.get(student, ())),
        ]
        credit = result.parts[label].credit if label in result.parts else None
        return Judged(judged_answer(result.parts, label), most, seen, credit)

    return [
        decision if decision.judged else replace(decision, judged=judged(decision)) for decision in record
    ]
