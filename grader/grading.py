"""Bringing a run folder's marks up to date with its work and decisions, for `grade` and the review page."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from grader.collect.key_copies import in_doubt
from grader.collect.receiving import receive
from grader.errors import InputError
from grader.files.spreadsheet import write_csv
from grader.marking.decisions import Decision
from grader.marking.inbox import Inbox, unique
from grader.records import Kind, Student
from grader.report.page import class_report
from grader.run import names, overrides_file
from grader.run.edits import read_edits, with_judged
from grader.run.folder import RunFolder
from grader.run.grades_file import grade_rows
from grader.run.issued import Issued
from grader.run.key_file import Keys, write_key
from grader.run.mark_cache import MarkCache
from grader.run.marks import mark_students
from grader.run.results import Results
from grader.run.review_file import review_rows
from grader.run.staleness import marking_inputs
from grader.run.updating import with_corrections, with_current_policy
from grader.workers import Workers

_TRIAL = "These marks are the key's own. They will make way for the students' work when you grade that."


class Change(NamedTuple):
    """A score that an earlier run gave, and what it is now."""

    student: Student
    old: float | None
    old_max: float
    new: float | None
    new_max: float


@dataclass(frozen=True)
class MarkedRun:
    """What the run folder holds after marking, and what the instructor should be told."""

    issued: Issued
    inbox: Inbox
    decisions: Sequence[Decision]
    results: Results
    changes: Sequence[Change]
    notes: list[str]
    warnings: list[str]


def mark_run(
    folder: RunFolder,
    workers: Workers,
    paths: Sequence[Path] = (),
    *,
    update_problems: bool = False,
    assignment: Path | None = None,
    columns: Mapping[str, str] | None = None,
    fresh: bool = False,
    undo: Iterable[int] = (),
) -> MarkedRun:
    """All that `grade` does, apart from printing. The caller holds the folder's lock."""
    stored = folder.issued()
    revise = with_corrections if update_problems else with_current_policy
    issued, warnings = revise(folder, stored, assignment)
    for item in issued.assignment.items:
        item.problem  # noqa: B018  Load each problem once, before the workers fork.

    earlier, record, shown = folder.inbox(issued), folder.decisions(issued), _last_results(folder, issued)
    overrides_digest = overrides_file.overrides_digest(folder.path / names.OVERRIDES)
    edits = read_edits(folder, issued, shown, earlier, record, list(undo))
    own_edits = Inbox(review=[item for item in earlier.review if item.kind == Kind.EDITED_GRADE])
    inbox, notes, more = receive(
        issued, own_edits if fresh else earlier, edits.decisions, paths, columns, workers, folder
    )
    if not (paths or inbox.submissions or inbox.review or edits.decisions or update_problems or shown):
        raise InputError(
            "there is nothing to mark yet. Name the files, folders or zips that students handed in."
        )
    holds_work = bool(in_doubt(earlier).review if earlier.trial else earlier.submissions or earlier.review)
    kept = earlier if inbox.trial and holds_work and not fresh else inbox  # a trial displaces no work
    if edits.review:
        kept = replace(kept, review=unique([*kept.review, *edits.review]))
    cache = MarkCache(folder, issued, shown)
    results, keys = mark_students(
        issued, inbox if inbox.trial else kept, edits.decisions, workers, cache=cache
    )
    decisions = edits.decisions if inbox.trial else with_judged(edits.decisions, results, kept, issued)
    changes = (
        score_changes(shown, results) if shown and (update_problems or shown.trial == inbox.trial) else []
    )

    # What a person typed goes to disk first, and is then safe whatever stops the command.
    if decisions != record:
        folder.save_decisions(issued, decisions)
    if fresh and holds_work and kept != earlier:
        notes.append(f"The earlier submissions are set aside in {folder.set_aside(names.ATTEMPTS)}.")
    if kept != earlier:
        folder.save_inbox(issued, kept)
    if issued != stored:
        folder.save_issued(issued)
    if update_problems or not (folder.path / names.KEY).exists():
        write_key(folder, issued, keys)
    results = replace(results, overrides_digest=overrides_digest, inputs=marking_inputs(folder, issued))
    _write(folder, issued, results, keys, changes, cache)

    notes = [*edits.notes, *notes, *[_TRIAL] * inbox.trial]
    return MarkedRun(issued, kept, decisions, results, changes, notes, warnings + edits.warnings + more)


def _last_results(folder: RunFolder, issued: Issued) -> Results | None:
    """Results can be made again, so damage to them is no obstacle."""
    try:
        return folder.results(issued)
    except InputError:
        return None


def score_changes(old: Results, new: Results) -> list[Change]:
    scores = {
        result.student.id: (result.score, result.max) for result in old.students if result.score is not None
    }
    return [
        Change(result.student, *score, result.score, result.max)
        for result in new.students
        if (score := scores.get(result.student.id)) and score != (result.score, result.max)
    ]


def _write(
    folder: RunFolder,
    issued: Issued,
    results: Results,
    keys: Mapping[str, Keys],
    changes: Sequence[Change],
    cache: MarkCache,
) -> None:
    """The order matters if the command stops midway.

    The next run compares with the stored results, so the changes and the grades go down before them. It
    looks up the rows of the review list in them, so that list goes down after them.
    """
    if changes:
        rows = [(change.student.id, change.student.name, *change[1:]) for change in changes]
        folder.write(names.CHANGES, write_csv([("id", "name", "old", "old_max", "new", "new_max"), *rows]))
    folder.write_table(names.GRADES, write_csv(grade_rows(results, issued.assignment.labels)))
    folder.save_results(issued, results, cache.lines)
    folder.write_table(names.REVIEW, write_csv(review_rows(results)))
    if not (folder.path / names.OVERRIDES).exists():
        folder.write(names.OVERRIDES, write_csv([overrides_file.HEADER]))
    report = class_report(issued.assignment, results.students, results.review, keys, results.trial)
    folder.write(names.REPORT, report.encode(errors="replace"))
    cache.save(keys)
