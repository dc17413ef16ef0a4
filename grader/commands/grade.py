"""`grade`: from what students handed in to marks, a review list, feedback and the class report."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, suggest
from grader.grading import Change as Change
from grader.grading import mark_run
from grader.pdf.engines import check_engine
from grader.records import ReviewItem, StudentResult
from grader.run.folder import RunFolder
from grader.run.printing import update_pages
from grader.workers import Progress, Workers

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Graded:
    folder: Path
    students: Sequence[StudentResult]
    review: Sequence[ReviewItem]
    changes: Sequence[Change]
    made: Mapping[str, int]  # pages written by this run, by folder
    notes: Sequence[str]
    warnings: Sequence[str]


def grade(
    run: PathLike,
    submissions: PathLike | Iterable[PathLike] = (),
    *,
    feedback: bool = False,
    update_problems: bool = False,
    assignment: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    fresh: bool = False,
    undo: Iterable[int] = (),
    format: str = "pdf",
    engine: str | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Graded:
    """Add these submissions to those the run folder already holds, and mark the whole class.

    `undo` takes back decisions, by their numbers. Raises `InputError`, with the folder untouched, if the
    input is refused.
    """
    if format not in ("pdf", "html"):
        raise InputError(f"no feedback format named '{format}'. {suggest(format, ('pdf', 'html'))}")
    check_engine(engine)
    paths = [
        Path(path) for path in ([submissions] if isinstance(submissions, str | os.PathLike) else submissions)
    ]
    folder = RunFolder(run)
    with folder.locked(), Workers(jobs, executor, progress) as workers:
        marked = mark_run(
            folder,
            workers,
            paths,
            update_problems=update_problems,
            assignment=Path(assignment) if assignment else None,
            columns=columns,
            fresh=fresh,
            undo=undo,
        )
        results, warnings = marked.results, marked.warnings
        asked = format if feedback else None
        made = update_pages(folder, marked.issued, results, asked, workers, warnings, marked.notes, engine)
        warnings += workers.warnings
        return Graded(
            folder.path, results.students, results.review, marked.changes, made, marked.notes, warnings
        )
