"""The whole class's handouts as one PDF, for the printer."""

from __future__ import annotations

import io
import unicodedata
from pathlib import Path

from grader.errors import InputError, Place, some
from grader.lms.remarks import Exported
from grader.pdf.joining import joined_for_printing
from grader.records import Student
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import HANDOUTS
from grader.run.printing import StudentPages
from grader.sheets.identity import describe


def class_pdf(folder: RunFolder, issued: Issued, out: Path) -> Exported:
    """Every student must have a handout, so that nobody is left without one in class."""
    if out.suffix.lower() != ".pdf":
        raise InputError("the handouts are joined into a PDF. End this name with .pdf.", Place(str(out)))
    if out.resolve().parent == (folder.path / HANDOUTS).resolve():
        raise InputError("this folder is for each student's own file. Choose another --out.", Place(str(out)))
    for_paper = issued.assignment.hand_in == "paper"
    pages, page_map = StudentPages(folder, issued), folder.page_map(issued)
    paths, lacking = [], []
    for student in sorted(issued.students, key=_name_order):
        path = pages.current(HANDOUTS, student)
        if path and path.suffix == ".pdf" and (page_map.pages_of(student.id) or not for_paper):
            paths.append(path)
        else:
            lacking.append(describe(student))
    if lacking:
        raise InputError(
            f"there is no up-to-date PDF handout for {some(lacking)}. Run `grader generate` first.",
            Place(str(folder.path)),
        )
    joined = io.BytesIO()
    joined.writelines(joined_for_printing(paths))
    warning = "Scans of these handouts cannot be marked. For that, set `hand_in: paper` in the assignment."
    note = "Print on both sides. Blank pages make each handout start on a new sheet."
    return Exported(joined.getvalue(), len(paths), [note], [] if for_paper else [warning])


def _name_order(student: Student) -> tuple[str, str]:
    """By the name as it is printed, without regard to capitals or accents."""
    letters = unicodedata.normalize("NFKD", student.name.strip().casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)), student.id
