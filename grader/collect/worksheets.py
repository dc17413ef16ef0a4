"""What a system's gradebook or worksheet says of the files beside it: whose they are, and when they came."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from grader.collect.attribution import attribute
from grader.collect.collected import Collected, listed
from grader.collect.expected import Expected
from grader.collect.reading import File, TableFile
from grader.errors import count, some
from grader.lms.base import Handin, System
from grader.records import Kind, ReviewItem, Submission, short_name
from grader.sheets.identity import Directory

Worksheet = Mapping[tuple[System, str], Handin]  # by system and user


def learn_identifiers(tables: Sequence[TableFile], directory: Directory) -> None:
    """A gradebook shows which student has each of the system's own IDs, which name the uploaded files."""
    for _, system, table in tables:
        for _, clues in system.people(table):
            if clues and (student := directory.find(clues).student):
                for kind in clues.keys() - {"name"}:
                    directory.learn(student, kind, clues[kind])


def read_worksheets(tables: Sequence[TableFile], directory: Directory) -> tuple[Worksheet, Collected]:
    """The rows, and remarks on the tables."""
    rows, remarks = {}, Collected()
    for source, system, table in tables:
        handins = system.handins(table, source)
        rows.update({(system, one.user): one for one in handins})
        gave = "identifiers, times and statuses" if handins else "identifiers"
        remarks.notes.append(f"{table.name} is a {system.title} file. It was used for {gave}.")
        strangers = handins and not any(directory.find(one.clues).student for one in handins)
        if strangers and (warning := system.unmatched(table)):
            remarks.warnings.append(warning)
    return rows, remarks


def not_received(
    worksheet: Worksheet, files: Sequence[File], expected: Expected, directory: Directory
) -> Iterator[Collected]:
    """List each student for whom the worksheet shows work that was not given with it."""
    present = {(file.download.system, file.download.origin.user) for file in files if file.download}
    names = []
    for (system, user), handin in worksheet.items():
        if (system, user) in present or not (handin.arrived or handin.refusal):
            continue
        time, _ = expected.time(handin.time)
        digest = short_name(system.name, user, handin.time, handin.absent)
        work = Submission("", {}, handin.source, digest=digest)
        if handin.refusal:
            reason = ReviewItem(Kind.GROUP, handin.refusal)
        else:
            reason = ReviewItem(Kind.NOT_RECEIVED, handin.absent, answer=time.isoformat() if time else "")
            if time and not handin.draft:
                names.append(handin.clues.get("name", user))
        verdict = attribute(directory, [handin.clues], {})
        yield listed(work, verdict.students, [reason])
        if time and not verdict.kind:  # the files may have come with an earlier command
            due, _ = expected.time(handin.due)
            stated = replace(work, submitted=time, due=due, lms_late=handin.late, late_by=handin.late_by)
            yield Collected(held=[replace(stated, student_id=verdict.students[0].id)])
    if names:
        warning = (
            f"The worksheet shows work by {count(len(names), 'student')} whose files were not given with it: "
            f"{some(names)}. Give the whole zip and the worksheet in one command."
        )
        yield Collected(warnings=[warning])
