"""`grade`: from what students handed in to marks, a review list, feedback and the class report."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.collect.receiving import receive
from grader.errors import InputError, suggest
from grader.files.spreadsheet import write_csv
from grader.marking.attempts import Inbox
from grader.marking.overrides import Overrides
from grader.marking.student import mark_student
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen
from grader.records import ReviewItem, Student, StudentResult, Submission
from grader.run import overrides_file
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.issuing import Keys, keys_of, write_key
from grader.run.printing import FEEDBACK, SOLUTIONS, Press
from grader.run.reporting import class_report
from grader.run.results import Results, grade_rows, review_rows
from grader.run.updating import with_corrections, with_current_policy
from grader.workers import Progress, Workers

PathLike = str | os.PathLike[str]


class Change(NamedTuple):
    """A score that an earlier run gave, and what it is now."""

    student: Student
    old: float | None
    old_max: float
    new: float | None
    new_max: float


@dataclass(frozen=True)
class Graded:
    folder: Path
    students: Sequence[StudentResult]
    review: Sequence[ReviewItem]
    changes: Sequence[Change]
    made: Mapping[str, int]  # pages written by this run, by folder
    notes: Sequence[str]
    warnings: Sequence[str]


class _Work(NamedTuple):
    student: Student
    givens: Sequence[Frozen]
    handed_in: Sequence[Submission]
    overrides: Overrides
    unmarked: bool


def grade(
    run: PathLike,
    submissions: PathLike | Iterable[PathLike] = (),
    *,
    feedback: bool = False,
    update_problems: bool = False,
    assignment: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    fresh: bool = False,
    format: str = "pdf",
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Add these submissions to those the run folder already holds, and mark the whole class.

    Raises `InputError`, with the folder untouched, if the input is refused.
    """
    if format not in ("pdf", "html"):
        raise InputError(f"no feedback format named '{format}'. {suggest(format, ('pdf', 'html'))}")
    paths = [
        Path(path) for path in ([submissions] if isinstance(submissions, str | os.PathLike) else submissions)
    ]
    folder = RunFolder(run)
    with folder.locked(), Workers(jobs, executor, progress) as workers:
        stored = folder.issued()
        revise = with_corrections if update_problems else with_current_policy
        issued, warnings = revise(folder, stored, Path(assignment) if assignment else None)
        digest = overrides_file.overrides_digest(folder.path / overrides_file.NAME)
        overrides, more = overrides_file.read_overrides(folder.path / overrides_file.NAME, issued)
        warnings += more
        for item in issued.assignment.items:
            item.problem  # noqa: B018  loaded here, so that forked workers need not

        earlier = folder.inbox(issued)
        inbox, notes = receive(
            folder, issued, Inbox() if fresh else earlier, paths, columns, workers, warnings
        )
        if not (paths or inbox.submissions or inbox.review or overrides or update_problems):
            raise InputError(
                "there is nothing to mark yet. Name the files, folders or zips that students handed in."
            )
        results, keys = _mark(issued, inbox, overrides, workers, digest)
        changes = _changes(folder.scores(issued, None if update_problems else inbox.trial), results)

        holds_work = not earlier.trial and bool(earlier.submissions or earlier.review)
        if fresh and holds_work and earlier != inbox:
            folder.write("earlier/attempts.json", (folder.path / "attempts.json").read_bytes())
        if inbox != earlier and (fresh or not (inbox.trial and holds_work)):
            folder.save_inbox(issued, inbox)
        if issued != stored:
            folder.save_issued(issued)
        if update_problems or not (folder.path / "key.csv").exists():
            write_key(folder, issued, keys)
        _write(folder, issued, results, keys, changes)
        made = _pages(folder, issued, results, format if feedback else None, workers, warnings)
        return Graded(
            folder.path,
            results.students,
            results.review,
            changes,
            made,
            notes,
            warnings + workers.warnings,
        )


def _mark_some(
    assignment: Assignment, works: Sequence[_Work]
) -> list[tuple[StudentResult, list[ReviewItem], Keys]]:
    marked = []
    for work in works:
        variants = assignment.variants(work.givens)
        result, review = mark_student(
            assignment, work.student, variants, work.handed_in, work.overrides, work.unmarked
        )
        marked.append((result, review, keys_of(assignment, variants)))
    return marked


def _mark(
    issued: Issued, inbox: Inbox, overrides: Mapping[str, Overrides], workers: Workers, digest: str
) -> tuple[Results, dict[str, Keys]]:
    handed_in = inbox.by_student()
    unmarked = {item.student_id for item in inbox.review if item.unmarked}
    nothing = Overrides()
    works = [
        _Work(s, issued.givens[s.id], handed_in.get(s.id, ()), overrides.get(s.id, nothing), s.id in unmarked)
        for s in issued.students
    ]
    review = [item for item in inbox.review if not overrides.get(item.student_id, nothing).settles(item)]
    students, keys = [], {}
    for result, items, own in workers.map("Marking", _mark_some, issued.assignment, works, 100):
        students.append(result)
        review += items
        keys[result.student.id] = own
    settled = {
        result.student.id
        for result in students
        if result.parts and not result.source and result.score is not None
    }
    review = [item for item in review if not (item.unmarked and item.student_id in settled)]
    return Results(students, sorted(review, key=lambda item: not item.unmarked), digest, inbox.trial), keys


def _changes(scores: Mapping[str, tuple[float | None, float]], results: Results) -> list[Change]:
    return [
        Change(result.student, *old, result.score, result.max)
        for result in results.students
        if (old := scores.get(result.student.id)) and old[0] is not None and old != (result.score, result.max)
    ]


def _write(
    folder: RunFolder, issued: Issued, results: Results, keys: Mapping[str, Keys], changes: Sequence[Change]
) -> None:
    """results.json is what the next run compares with, so the list of changes goes down before it."""
    if changes:
        rows = [(change.student.id, change.student.name, *change[1:]) for change in changes]
        folder.write("changes.csv", write_csv([("id", "name", "old", "old_max", "new", "new_max"), *rows]))
    folder.write_if_changed("grades.csv", write_csv(grade_rows(results, issued.assignment.labels)))
    folder.write_if_changed("review.csv", write_csv(review_rows(results)))
    folder.save_results(issued, results)
    if not (folder.path / overrides_file.NAME).exists():
        folder.write(overrides_file.NAME, write_csv([overrides_file.HEADER]))
    folder.write("report.html", class_report(issued.assignment, results, keys).encode(errors="replace"))


def _pages(
    folder: RunFolder,
    issued: Issued,
    results: Results,
    asked: str | None,
    workers: Workers,
    warnings: list[str],
) -> dict[str, int]:
    """Feedback if it is asked for. Feedback and solutions that were made before are kept up to date."""
    press = Press(folder, issued)
    formats = {FEEDBACK: asked or press.format_of(FEEDBACK), SOLUTIONS: press.format_of(SOLUTIONS)}
    _want_pages(press, formats, results)
    if cause := press.obstacle():
        warnings.append(f"Pages were written as HTML. {cause}")
        press = Press(folder, issued)
        _want_pages(press, {kind: suffix and "html" for kind, suffix in formats.items()}, results)
    workers.retire()
    return press.run(workers, "Printing")


def _want_pages(press: Press, formats: Mapping[str, str | None], results: Results) -> None:
    for result in results.students:
        if suffix := formats[SOLUTIONS]:
            press.want(SOLUTIONS, suffix, result.student)
        if (suffix := formats[FEEDBACK]) and result.parts:
            press.want(FEEDBACK, suffix, result.student, result)
        elif suffix:
            press.withdraw(FEEDBACK, [result.student])
