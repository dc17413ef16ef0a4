"""Collecting one upload to an autograder: all its files are one attempt, by the account's owner."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from grader.collect.attribution import attribute
from grader.collect.files import file_attempts
from grader.collect.ledger import Collected, Expected, Ledger
from grader.collect.reading import Download, gather
from grader.collect.tables import table_attempts
from grader.errors import InputError
from grader.lms.base import Origin
from grader.lms.systems import PLAIN
from grader.records import Kind, ReviewItem, Student
from grader.sheets.identity import Clues, Directory


def account_owner(expected: Expected, account: Sequence[Clues]) -> Student | None:
    verdict = attribute(Directory(expected.students), account, {})
    return None if verdict.kind else verdict.students[0]


def collect_upload(folder: Path, expected: Expected, account: Sequence[Clues]) -> Collected:
    """At most one submission. Without an account, the sheet says whose it is."""
    ledger = Ledger(expected)
    found = gather([folder] if folder.is_dir() else [], ledger, None)
    download = Download(PLAIN, Origin("", tuple(account)), "")
    file_attempts([replace(file, download=download) for file in found.files], {}, ledger)
    if found.files:
        return ledger.close()
    try:
        table_attempts(found.tables, {}, (), ledger)
    except InputError as error:
        ledger.list_item(ReviewItem(Kind.CORRUPT, error.message, unmarked=True))
    rows = ledger.submissions
    if len(rows) + sum(item.unmarked for item in ledger.review) > 1:
        ledger.review[:] = [ReviewItem(Kind.CONFLICT, "the table has more than one row.", unmarked=True)]
        rows.clear()
    elif rows and (verdict := attribute(ledger.directory, account, {"id": rows[0].student_id})).kind:
        ledger.review.clear()
        ledger.doubt(verdict, rows.pop().source)
    return ledger.close()
