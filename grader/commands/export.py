"""`export`: from a run folder to the file that an LMS takes."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.lms.exporting import Exported, export_grades
from grader.records import StudentResult
from grader.run import overrides_file
from grader.run.files import write_atomic
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.printing import FEEDBACK, HANDOUTS, Press

_OWN_FILES = (
    "issued.json",
    "attempts.json",
    "results.json",
    "key.csv",
    "grades.csv",
    "review.csv",
    "overrides.csv",
)


def export(
    run: str | os.PathLike[str],
    to: str,
    out: str | os.PathLike[str],
    *,
    gradebook: str | os.PathLike[str] | None = None,
    column: str | None = None,
    missing: str = "skip",
    what: str = "grades",
) -> Exported:
    """Write `out`: grades for an LMS, a zip of feedback or handouts, or Gradescope's autograder."""
    folder, path = RunFolder(run), Path(out)
    if path.resolve() in [(folder.path / name).resolve() for name in _OWN_FILES]:
        raise InputError("the run folder needs this file. Choose another name for --out.", Place(str(path)))
    with folder.locked():
        issued = folder.issued()
        if to == "gradescope":
            if what != "grades":
                raise InputError(f"Gradescope takes no zip of {what}. Use `grader send` to mail them.")
            from grader.gradescope.package import export_autograder

            exported = export_autograder(folder, issued, path)
        else:
            results, warnings = _results(folder, issued, what)
            exported = export_grades(
                results,
                to=to,
                out=path,
                title=issued.assignment.title,
                gradebook=Path(gradebook) if gradebook else None,
                column=column,
                missing=missing,
                files=_files(folder, issued, results, what),
                what=what,
            )
            exported = replace(exported, warnings=[*warnings, *exported.warnings])
        write_atomic(path, exported.data)
    return exported


def _results(folder: RunFolder, issued: Issued, what: str) -> tuple[list[StudentResult], list[str]]:
    total = issued.assignment.total
    results = None if what == HANDOUTS else folder.results(issued)
    if results is None and what != HANDOUTS:
        raise InputError(
            "nothing has been marked here yet. Run `grader grade` first.", Place(str(folder.path))
        )
    marked = {result.student.id: result for result in results.students} if results else {}
    warnings = []
    if results and results.review:
        warnings.append(f"{len(results.review)} item(s) in {folder.path / 'review.csv'} still need review.")
    if results and results.trial:
        warnings.append(
            "These marks come from key.csv, not from the students. Grade their work before you upload."
        )
    if results and results.overrides_digest != overrides_file.overrides_digest(
        folder.path / overrides_file.NAME
    ):
        warnings.append(
            f"overrides.csv has changed since these marks. Run `grader grade {folder.path}` to apply it."
        )
    # The roster may have gained students, or identifiers, since the marking.
    return [
        replace(marked[s.id], student=s)
        if s.id in marked
        else StudentResult(s, "missing", None, None, None, total, {})
        for s in issued.students
    ], warnings


def _files(folder: RunFolder, issued: Issued, results: list[StudentResult], what: str) -> dict[str, Path]:
    """Each student's page, if it is up to date."""
    if what not in (HANDOUTS, FEEDBACK):
        return {}
    press = Press(folder, issued)
    found = {r.student.id: path for r in results if (path := press.current(what, r.student, r))}
    if not found:
        command = "generate" if what == HANDOUTS else "grade --feedback"
        raise InputError(
            f"there is no up-to-date file in {folder.path / what}. Run `grader {command}` first."
        )
    return found
