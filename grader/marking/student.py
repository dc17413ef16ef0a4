"""One student's whole result: parts, overrides, lateness, and what a person should look at."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.marking import attempts, lateness
from grader.marking.overrides import Overrides
from grader.marking.parts import Mark, mark_variant
from grader.problems.assignment import Assignment, Item
from grader.problems.variant import Variant
from grader.records import NOWHERE, Kind, PartResult, ReviewItem, Status, Student, StudentResult, Submission

_NOTHING = Submission("", {}, NOWHERE)


def mark_student(
    assignment: Assignment,
    student: Student,
    variants: Sequence[Variant],
    handed_in: Sequence[Submission],
    overrides: Overrides,
    unmarked: bool = False,
) -> tuple[StudentResult, list[ReviewItem]]:
    """`unmarked` says that the student handed in something that could not be read."""
    total, policy = assignment.total, assignment.policy
    comment = overrides.comments.get("", "")
    if not handed_in and not overrides.points:
        absent: Status = "excused" if overrides.excused else "review" if unmarked else "missing"
        if overrides.total is None or overrides.excused:
            return StudentResult(student, absent, None, None, None, total, {}, comment=comment), []
        return StudentResult(
            student, "graded", overrides.total, 0.0, overrides.total, total, {}, comment=comment
        ), []

    work, rivals = attempts.counting(handed_in) if handed_in else (_NOTHING, [])
    review = [attempts.doubt(work, rivals)] if rivals else []
    parts: dict[str, PartResult] = {}
    for item, variant in zip(assignment.items, variants, strict=True):
        parts |= _mark_item(item, variant, work, overrides, policy.follow_through, review)

    days = overrides.days_late
    if days is None:
        days = lateness.days_late(work.submitted, overrides.due or policy.due, policy)
    if work.lms_late and work.submitted is None and policy.late:
        reason = (
            "The LMS marks this work as late but does not say when it came, so nothing was taken off. "
            "Put the number of days late, or 0, in `points`."
        )
        review.append(ReviewItem(Kind.LATE, reason, work.source, student.id, "late"))
    raw = round(sum(part.points or 0 for part in parts.values()), 2)
    penalty = lateness.penalty(raw, total, days, policy.late)
    score: float | None = round(raw - penalty, 2)
    status: Status = "late" if days else "graded"
    if overrides.excused:
        status, score = "excused", None
    elif overrides.total is not None:
        status, score, penalty = "graded", overrides.total, 0.0
    elif not handed_in and unmarked and any(part.max and not part.overridden for part in parts.values()):
        status, score = "review", None
    elif any(part.points is None for part in parts.values()):
        status, score = "pending", None
    result = StudentResult(
        student, status, raw, penalty, score, total, parts, work.source, work.submitted, days, comment
    )
    return result, [replace(item, student_id=student.id) for item in review if not overrides.settles(item)]


def _mark_item(
    item: Item,
    variant: Variant,
    work: Submission,
    overrides: Overrides,
    share: float,
    review: list[ReviewItem],
) -> dict[str, PartResult]:
    typed = {name: work.answers.get(item.labels[name], "") for name in variant.problem.parts}
    marks = mark_variant(variant, typed, share)
    altered: dict[str, str] = {}
    if work.from_table:
        marks, altered = _undo_spreadsheet(variant, typed, marks, share)
    results = {}
    for name, mark in marks.items():
        label, worth = item.labels[name], item.points[name]
        waits = mark.outcome == "manual" and worth > 0
        points = overrides.points.get(label, None if waits else round(mark.credit * worth, 2))
        results[label] = PartResult(
            typed[name],
            mark.read,
            mark.key,
            mark.outcome,
            mark.credit,
            points,
            worth,
            mark.feedback,
            overrides.comments.get(label, ""),
            label in overrides.points,
        )
        if worth and name in altered:
            kind, reason = Kind.SPREADSHEET, altered[name]
        elif worth and mark.outcome == "unreadable":
            kind, reason = (
                Kind.UNREADABLE,
                f"{mark.feedback.rstrip('.')}. The key is {mark.key}, for {worth:g} points.",
            )
        elif waits:
            kind, reason = Kind.MANUAL, f"Mark this part out of {worth:g}."
        else:
            continue
        review.append(ReviewItem(kind, reason, work.source, work.student_id, label, typed[name]))
    return results


def _undo_spreadsheet(
    variant: Variant, typed: Mapping[str, str], marks: dict[str, Mark], share: float
) -> tuple[dict[str, Mark], dict[str, str]]:
    """Mark cells as they were before a spreadsheet altered them, and say what happened to each."""
    damaged = {
        name: damage
        for name, text in typed.items()
        if marks[name].outcome != "manual" and (damage := variant.forms[name].damage(text))
    }
    if not damaged:
        return marks, {}
    lost = [name for name, damage in damaged.items() if damage.recovered is None and marks[name].credit < 1]
    mended = {name: damage.recovered for name, damage in damaged.items() if damage.recovered is not None}
    again = mark_variant(variant, {**typed, **mended, **dict.fromkeys(lost, "")}, share)
    notes = {}
    for name in lost:
        again[name] = again[name]._replace(outcome="unreadable", feedback=damaged[name].reason)
        notes[name] = (
            f"{damaged[name].reason.rstrip('.')}. Find what the student typed; the key is {marks[name].key}."
        )
    # The student may have typed the cell as it stands, so mending it never costs a mark.
    better = {name: mark if mark.credit > again[name].credit else again[name] for name, mark in marks.items()}
    for name, text in mended.items():
        reading = text if better[name] is again[name] else typed[name]
        notes[name] = f"{damaged[name].reason.rstrip('.')}. It was marked as {reading}."
    return better, notes
