"""Reading one Gradescope upload, and telling its student how it was read without telling what is right."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.answers import from_spec, spec
from grader.collect.expected import Expected
from grader.collect.upload import account_owner, collect_upload
from grader.gradescope.contract import FormatCheck, Metadata
from grader.problems.assignment import Assignment
from grader.problems.variant import Variant
from grader.records import Kind, ReviewItem, Student, Submission
from grader.run.issued import Issued
from grader.sheets.readings import reading_of

_SHOWN_CHARS = 300
_AGAIN = "Hand in one file: your own handout with its boxes filled in and saved, or your own answer sheet."
# The instructor's reasons name classmates, so a student is told only these.
_IDENTITY = (
    "The ID inside the file does not fit your account, or your files disagree with each other. "
    "If the sheet is your own and your only one, tell your instructor."
)
_UNKNOWN = "Your Gradescope account could not be matched to one student of this class. Tell your instructor."
_SCAN = "this is a scan or photo, and only typed answers are read here"
_OF_IDENTITY = ("conflict", "unknown-student", "ambiguous-student")


@dataclass(frozen=True)
class Upload:
    student: Student | None  # None if it is not certain who handed it in
    work: Submission | None  # None if it cannot be marked
    review: Sequence[ReviewItem]


def read_upload(folder: Path, issued: Issued, metadata: Metadata) -> Upload:
    """All the files are one attempt, by the account's owner. Without an account, the sheet says whose."""
    expected = Expected.of(issued)
    if len(metadata.users) > 1:
        reason = "it is from a group, but each student has their own numbers. Turn group submission off."
        return Upload(None, None, [ReviewItem(Kind.GROUP, reason, unmarked=True)])
    owner = account_owner(expected, metadata.users)
    if any(path.is_symlink() for path in folder.rglob("*")):  # one could point at the autograder's own files
        reason = "it holds a symbolic link, which is not followed. Ask for ordinary files."
        return Upload(owner, None, [ReviewItem(Kind.UNSUPPORTED, reason, unmarked=True)])

    collected = collect_upload(folder, expected, metadata.users)
    if len(collected.submissions) == 1:
        work = _dated(collected.submissions[0], metadata)
        return Upload(next(s for s in issued.students if s.id == work.student_id), work, collected.review)
    nothing = ReviewItem(Kind.NO_ANSWERS, "no answers were found in it. Ask for the sheet.", unmarked=True)
    return Upload(owner, None, collected.review or [nothing])


def _dated(work: Submission, metadata: Metadata) -> Submission:
    """With its time, any extension, and whether Gradescope's own dates make it late."""
    work = replace(work, submitted=metadata.created, due=metadata.own_due)
    due = metadata.own_due or metadata.due
    if due is None or metadata.created is None:
        return work
    behind = math.floor((metadata.created - due).total_seconds())
    if behind < 60:  # a due date's whole minute is on time
        return replace(work, lms_late=False)
    return replace(work, lms_late=True, late_by=behind)


def file_check(upload: Upload, folder: Path) -> FormatCheck:
    if any(item.kind in _OF_IDENTITY for item in upload.review):
        lines = [_IDENTITY if upload.student else _UNKNOWN]
    else:
        lines = [_cause(item).replace(f"{folder}/", "") for item in upload.review]
    if upload.work is None:
        return FormatCheck("Not marked", False, [*lines, _AGAIN, "Until then, the score of 0 is not a mark."])
    return FormatCheck("Your file was read", not lines, lines)


def _cause(item: ReviewItem) -> str:
    """Without the reason's last sentence, which is the remedy for an instructor."""
    cause = _SCAN if item.kind == Kind.SCAN else (item.reason.rpartition(". ")[0] or item.reason).rstrip(".")
    quoted = f" ({item.answer[:_SHOWN_CHARS]})" if item.answer else ""
    return f"{item.source or 'Your submission'}: {cause}{quoted}."


def answers_check(assignment: Assignment, variants: Sequence[Variant], work: Submission) -> FormatCheck:
    """Each answer is read by its public form, which knows no more than the handout says."""
    readings = [
        reading_of(label, work.answers.get(label, ""), from_spec(spec(variant.forms[name])))
        for item, variant in zip(assignment.items, variants, strict=True)
        for name, label in item.labels.items()
    ]
    lines = [f"{reading.label}: {reading.verdict}" for reading in readings]
    lines.append(
        "This shows how your answers were read, not whether they are right. Marks come after the due date."
    )
    return FormatCheck("The form of your answers", not any(reading.fault for reading in readings), lines)
