"""Collecting one upload to an autograder: all its files are one attempt, by the account's owner."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from grader.collect.attribution import attribute
from grader.collect.collected import Collected, listed
from grader.collect.downloads import Download
from grader.collect.expected import Expected
from grader.collect.files import file_attempts
from grader.collect.reading import read_files
from grader.collect.tables import table_attempts
from grader.lms.base import Origin
from grader.lms.systems import PLAIN
from grader.records import Kind, ReviewItem, Student
from grader.sheets.identity import Clues, Directory
from grader.sheets.labels import Labels
from grader.workers import Workers


def account_owner(expected: Expected, account: Sequence[Clues]) -> Student | None:
    verdict = attribute(Directory(expected.students), account, {})
    return None if verdict.kind else verdict.students[0]


def collect_upload(folder: Path, expected: Expected, account: Sequence[Clues]) -> Collected:
    """At most one submission. Without an account, the sheet says whose it is."""
    directory = Directory(expected.students)
    paths = [folder] if folder.is_dir() else []
    files, tables = read_files(paths, directory, Labels(expected.labels), Workers(1))
    if files:
        download = Download(PLAIN, Origin("", tuple(account)), "")
        uploaded = [file._replace(download=download) for file in files]
        reason = "this table was not marked, because other files came with it. Look at it."
        unread = Collected(review=[ReviewItem(Kind.UNREAD, reason, table.source) for table in tables])
        return Collected.of([*file_attempts(uploaded, {}, expected, directory), unread])
    # A table will do if it has one row, and that is the student's own.
    found = Collected.of(table_attempts(tables, expected, directory, {}))
    if len(found.submissions) + sum(item.unmarked for item in found.review) > 1:
        return Collected(
            review=[ReviewItem(Kind.CONFLICT, "the table has more than one row.", unmarked=True)]
        )
    for work in found.submissions:
        verdict = attribute(directory, account, {"id": work.student_id})
        if verdict.kind:
            return listed(work, verdict.students, [ReviewItem(verdict.kind, verdict.reason)])
    return found
