"""`export`: from a run folder to the file that an LMS takes."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place, count
from grader.lms.exporting import export_grades
from grader.lms.remarks import Exported, about
from grader.records import StudentResult
from grader.run import names
from grader.run.files import write_atomic
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import FEEDBACK, HANDOUTS
from grader.run.printing import StudentPages
from grader.run.results import Results
from grader.run.staleness import handed_in_before_reissue, may_have_work, unread_edits, why_stale
from grader.workers import Progress, Workers


def export(
    run: str | os.PathLike[str],
    to: str,
    out: str | os.PathLike[str],
    *,
    gradebook: str | os.PathLike[str] | None = None,
    column: str | None = None,
    missing: str = "skip",
    what: str = "grades",
    raw: bool = False,
    max: float | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Exported:
    """Write `out`: grades for an LMS, a zip of feedback or handouts, or Gradescope's autograder.

    `to="page"` writes one web page with every handout, and `to="print"` one PDF.
    `raw` leaves late penalties out of the grades. `max` is the item's maximum, if no download states it.
    """
    if to in ("page", "print") and (
        gradebook or column or raw or max is not None or missing != "skip" or what == FEEDBACK
    ):
        raise InputError(f"--to {to} writes the handouts, and no marks. Give it only --out.")
    if (raw or max is not None) and (what != "grades" or to == "gradescope"):
        raise InputError("--raw and --max change a file of grades, and this is a zip. Leave them out.")
    folder, path = RunFolder(run), Path(out)
    if path.resolve() in [(folder.path / name).resolve() for name in names.OWN_FILES]:
        raise InputError("the run folder needs this file. Choose another name for --out.", Place(str(path)))
    with folder.locked():
        issued = folder.issued()
        if to == "page":
            from grader.run.class_page import export_class_page

            with Workers(jobs, progress=progress) as workers:
                exported = export_class_page(issued, path, workers)
        elif to == "print":
            from grader.run.class_pdf import class_pdf

            exported = class_pdf(folder, issued, path)
        elif to == "gradescope":
            if what != "grades":
                raise InputError(f"Gradescope takes no zip of {what}. Use `grader send` to mail them.")
            from grader.gradescope.package import export_autograder

            exported = export_autograder(folder, issued, path)
        else:
            marks = None if what == HANDOUTS else _current_marks(folder, issued)
            results = _for_everyone(issued, marks)
            files, warnings = _files(folder, issued, results, what)
            spared: set[str] = set()
            if marks:
                spared = {*may_have_work(issued, marks), *handed_in_before_reissue(folder, issued)}
                warnings += unread_edits(folder, issued, marks)
            exported = export_grades(
                results,
                to=to,
                out=path,
                title=issued.assignment.title,
                gradebook=Path(gradebook) if gradebook else None,
                column=column,
                missing=missing,
                may_have_work=spared,
                raw=raw,
                maximum=max,
                files=files,
                what=what,
            )
            exported = replace(exported, warnings=_unfinished(folder, marks) + warnings + exported.warnings)
        write_atomic(path, exported.data)
    return exported


def _current_marks(folder: RunFolder, issued: Issued) -> Results:
    marks = folder.results(issued)
    if marks is None:
        raise InputError(
            "nothing has been marked here yet. Run `grader grade` first.", Place(str(folder.path))
        )
    if reason := why_stale(folder, issued, marks):
        raise InputError(reason, Place(str(folder.path)))
    return marks


def _unfinished(folder: RunFolder, marks: Results | None) -> list[str]:
    warnings = []
    if marks and marks.review:
        warnings.append(f"{folder.path / names.REVIEW} has {count(len(marks.review), 'item')} to review.")
    if marks and marks.trial:
        warnings.append(
            f"These marks come from {names.KEY}, not from the students. Grade their work before you upload."
        )
    return warnings


def _for_everyone(issued: Issued, marks: Results | None) -> list[StudentResult]:
    """The roster may have gained students, or identifiers, since the marking."""
    marked = {result.student.id: result for result in marks.students} if marks else {}
    return [
        replace(marked[s.id], student=s)
        if s.id in marked
        else StudentResult(s, "missing", None, None, None, issued.assignment.total, {})
        for s in issued.students
    ]


def _files(
    folder: RunFolder, issued: Issued, results: list[StudentResult], what: str
) -> tuple[dict[str, Path], list[str]]:
    """Each student's page, if it is up to date, and a warning of those whose page is not."""
    if what not in (HANDOUTS, FEEDBACK):
        return {}, []
    pages = StudentPages(folder, issued)
    found = {r.student.id: path for r in results if (path := pages.current(what, r.student, r))}
    command = "grader generate" if what == HANDOUTS else "grader grade --feedback"
    if not found:
        raise InputError(f"there is no up-to-date file in {folder.path / what}. Run `{command}` first.")
    without = [r for r in results if r.student.id not in found and (r.parts or what == HANDOUTS)]
    return found, about(without, f"have no up-to-date file (`{command}` makes it), and are left out")
