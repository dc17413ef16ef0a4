"""One student's whole result: parts, overrides, lateness, and what a person should look at."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.marking import lateness
from grader.marking.attempts import Attempt, choose, in_order
from grader.marking.handwriting import with_handwriting
from grader.marking.overrides import Overrides
from grader.marking.parts import Mark, mark_variant
from grader.problems.assignment import Assignment, Item, Policy
from grader.problems.variant import Variant
from grader.records import NOWHERE, Kind, PartResult, ReviewItem, Status, Student, StudentResult, Submission


def mark_student(
    assignment: Assignment,
    student: Student,
    variants: Sequence[Variant],
    handed_in: Sequence[Submission],
    overrides: Overrides,
    unmarked: bool = False,
) -> tuple[StudentResult, list[ReviewItem]]:
    """`handed_in` is in order of arrival. `unmarked` says that something came which could not be read."""
    works = [work for work in handed_in if not overrides.ignores(work)]
    overrides = overrides.with_class(works)
    comment = overrides.comments.get("", "")
    review: list[ReviewItem] = []
    if works or overrides.points or overrides.meant or overrides.bonus:
        ordered = in_order(_with_extension(works)) or [Submission(student.id, {}, NOWHERE)]
        # The instructor's days late are for the attempts in doubt, and spare one that is known to be on time.
        in_doubt = [
            work for work in ordered if not _known_on_time(work, assignment.policy, overrides)
        ] or ordered
        attempts = [
            _mark_attempt(
                assignment, variants, work, overrides, overrides.days_late if work in in_doubt else None
            )
            for work in ordered
        ]
        counted, doubts = choose(attempts, assignment.policy, overrides.counted)
        result = _result(assignment, student, counted, overrides, unmarked and not works)
        review = [item for item in (*doubts, *counted.review) if not overrides.settles(item)]
    elif overrides.total is None or overrides.excused:
        absent: Status = "excused" if overrides.excused else "review" if unmarked else "missing"
        result = StudentResult(student, absent, None, None, None, assignment.total, {}, comment=comment)
    else:
        score = overrides.total
        result = StudentResult(student, "graded", score, 0.0, score, assignment.total, {}, comment=comment)
    if overrides.reasons:
        review += overrides.outdated(result, assignment.points)
    return result, review


def _with_extension(works: Sequence[Submission]) -> list[Submission]:
    """The latest due date that the LMS stated covers all the student's attempts."""
    due = next((work.due for work in reversed(works) if work.due), None)
    return [replace(work, due=due) if due else work for work in works]


def _known_on_time(work: Submission, policy: Policy, overrides: Overrides) -> bool:
    recorded = work.submitted is not None or work.attempt is not None
    return recorded and not work.lms_late and lateness.assess(work, policy, overrides.due) == (0, [])


def _mark_attempt(
    assignment: Assignment,
    variants: Sequence[Variant],
    work: Submission,
    overrides: Overrides,
    days: int | None,
) -> Attempt:
    """`days` are the days late, if the instructor has set them."""
    policy = assignment.policy
    parts: dict[str, PartResult] = {}
    review: list[ReviewItem] = []
    for item, variant in zip(assignment.items, variants, strict=True):
        parts |= _mark_item(item, variant, work, overrides, policy.follow_through, review)
    if work.doubts or work.pictures:
        parts, review = with_handwriting(work, parts, review, overrides)
    said_late = work.lms_late and not work.submitted and days is None and not overrides.due
    if days is None:
        days, doubts = lateness.assess(work, policy, overrides.due)
        review += doubts
    judged = {
        label: part._replace(points=overrides.points[label])
        for label, part in parts.items()
        if overrides.judges(label, parts)
    }
    raw = _sum(parts | judged)
    score = round(raw - lateness.penalty(raw, assignment.total, days, policy.late), 2)
    review = [replace(item, student_id=work.student_id, digest=work.digest) for item in review]
    return Attempt(work, parts, review, days, not (days or said_late), score)


def _sum(parts: Mapping[str, PartResult]) -> float:
    return round(sum(part.points or 0 for part in parts.values()), 2)


def _result(
    assignment: Assignment, student: Student, attempt: Attempt, overrides: Overrides, only_unmarked: bool
) -> StudentResult:
    """The attempt that counts, under the instructor's own points and comments."""
    parts = dict(attempt.parts)
    for label in parts.keys() & overrides.points:
        parts[label] = parts[label]._replace(points=overrides.points[label], overridden=True)
    for label in parts.keys() & overrides.comments:
        parts[label] = parts[label]._replace(comment=overrides.comments[label])
    raw, total, days, work = _sum(parts), assignment.total, attempt.days_late, attempt.work
    penalty = lateness.penalty(raw, total, days, assignment.policy.late)
    bonus = (overrides.bonus or 0.0) if overrides.total is None else 0.0
    raw = round(raw + bonus, 2)
    score: float | None = round(raw - penalty, 2)
    status: Status = "late" if days else "graded"
    if overrides.excused:
        status, score = "excused", None
    elif overrides.total is not None:
        status, score, penalty = "graded", overrides.total, 0.0
    elif only_unmarked and any(part.max and not part.overridden for part in parts.values()):
        status, score = "review", None
    elif any(part.points is None for part in parts.values()):
        status, score = "pending", None
    comment = overrides.comments.get("", "")
    return StudentResult(
        student, status, raw, penalty, score, total, parts, work.source, work.submitted, days, comment, bonus
    )


def _mark_item(
    item: Item,
    variant: Variant,
    work: Submission,
    overrides: Overrides,
    share: float,
    review: list[ReviewItem],
) -> dict[str, PartResult]:
    typed = {name: work.answers.get(label, "") for name, label in item.asked.items()}
    meant = typed
    if overrides.meant:
        meant = {n: overrides.meant.get((item.labels[n], " ".join(t.split())), t) for n, t in typed.items()}
    marks = mark_variant(variant, meant, share, asked=meant)
    altered: dict[str, str] = {}
    if work.from_table:
        marks, altered = _undo_spreadsheet(variant, meant, marks, share)
    results = {}
    for name in typed:
        mark, label, worth = marks[name], item.labels[name], item.points[name]
        waits = mark.outcome == "manual" and worth > 0
        points = None if waits else round(mark.credit * worth, 2)
        results[label] = PartResult(
            typed[name], mark.read, mark.key, mark.outcome, mark.credit, points, worth, mark.feedback
        )
        if not worth:
            continue
        if name in altered:
            kind, reason = Kind.SPREADSHEET, altered[name]
        elif mark.outcome == "unreadable":
            kind = Kind.UNREADABLE
            reason = f"{mark.feedback.rstrip('.')}. The key is {mark.key}, for {worth:g} points."
        elif mark.fault:
            kind = Kind.RULE_FAILED
            reason = (
                f"The problem's rule failed on this student's answers, so this one may deserve more than "
                f"{points:g} of {worth:g}. The key is {mark.key}. Give `points`, or mend the rule and grade "
                f"with --update-problems. The fault: {mark.fault}"
            )
        elif waits:
            kind, reason = Kind.MANUAL, f"Mark this part out of {worth:g}."
        else:
            continue
        review.append(ReviewItem(kind, reason, work.source, work.student_id, label, meant[name]))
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
    again = mark_variant(variant, {**typed, **mended, **dict.fromkeys(lost, "")}, share, asked=typed)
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
