"""Which files go to which address, and who gets no mail."""

from __future__ import annotations

import hashlib
import os
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError, Place, some
from grader.files.archives import read_file
from grader.mail.addresses import read_address
from grader.mail.log import Entry
from grader.records import Student, StudentResult
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import FEEDBACK, HANDOUTS, SHEETS
from grader.run.printing import StudentPages
from grader.run.staleness import why_stale
from grader.sheets.identity import Directory

NO_ADDRESS = "no email address"
NOTHING_MARKED = "no marked work"


class Recipient(NamedTuple):
    student: Student
    address: str
    files: Mapping[str, Path]  # by kind of page
    entry: Entry  # names this mail in the log


class LeftOut(NamedTuple):
    student: Student
    reason: str


def chosen(issued: Issued, only: Sequence[str]) -> list[Student]:
    """The students with these IDs, addresses or names; everyone if there are none."""
    directory, ids = Directory(issued.students if only else ()), set()
    for text in only:
        pieces = [piece.strip() for piece in text.split(",") if piece.strip()]
        whole = directory.exactly("id", text) or directory.named(text) or not pieces
        for piece in [text] if whole else pieces:
            match = directory.find({"id": piece})
            if match.student is None:
                fits = some(student.id for student in match.students) or "no student"
                raise InputError(f"--only '{piece}' fits {fits}. Give an ID as it is in key.csv.")
            ids.add(match.student.id)
    return [student for student in issued.students if not only or student.id in ids]


def find_recipients(
    folder: RunFolder, issued: Issued, what: str, students: Sequence[Student], address: str | None = None
) -> tuple[list[Recipient], list[LeftOut]]:
    """Each student's pages, for their own address or for `address`. One stale page stops all mail."""
    results = _marks(folder, issued) if what == FEEDBACK else {}
    pages = StudentPages(folder, issued)
    owners = defaultdict(list)
    for student in issued.students:
        owners[(read_address(student.email) or "").casefold()].append(student.id)
    recipients, left_out, stale = [], [], []
    for student in students:
        result = results.get(student.id)
        own = address or read_address(student.email)
        if what == FEEDBACK and not (result and result.parts):
            left_out.append(LeftOut(student, NOTHING_MARKED))
        elif own is None:
            reason = f"{student.email!r} is not one email address" if student.email.strip() else NO_ADDRESS
            left_out.append(LeftOut(student, reason))
        elif not address and len(owners[own.casefold()]) > 1:
            left_out.append(LeftOut(student, f"{some(owners[own.casefold()])} share the address {own}"))
        elif files := _files(pages, what, student, result):
            digest = hashlib.sha256(b"".join(map(read_file, files.values()))).hexdigest()[:16]
            recipients.append(Recipient(student, own, files, Entry(what, student.id, own.casefold(), digest)))
        else:
            stale.append(student.id)
    if stale:
        command = (
            f"`grader grade {folder.path} --feedback`" if what == FEEDBACK else "`grader generate` again"
        )
        raise InputError(
            f"the file is missing, altered or out of date for {some(stale, 5)}, so nothing was sent. "
            f"Run {command} first.",
            Place(str(folder.path / what)),
        )
    return recipients, left_out


def _files(pages: StudentPages, what: str, student: Student, result: StudentResult | None) -> dict[str, Path]:
    """Empty unless all are up to date."""
    files = {}
    for kind in (HANDOUTS, SHEETS) if what == HANDOUTS else (what,):
        if (path := pages.current(kind, student, result)) is None:
            return {}
        files[kind] = Path(os.path.abspath(path))
    return files


def _marks(folder: RunFolder, issued: Issued) -> dict[str, StudentResult]:
    results, place = folder.results(issued), Place(str(folder.path))
    if results is None or results.trial:
        cause = "the marks here are from a trial with key.csv" if results else "nothing has been marked here"
        raise InputError(f"{cause}. Run `grader grade` on the students' work, with --feedback.", place)
    if cause := why_stale(folder, issued, results):
        raise InputError(f"nothing was sent: {cause}", place)
    return {result.student.id: result for result in results.students}
