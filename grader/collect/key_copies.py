"""Telling a copy of the key from the work of a class, however a spreadsheet has saved it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto

from grader.collect.expected import Expected
from grader.collect.reading import TableFile
from grader.marking.inbox import Inbox
from grader.records import Kind, ReviewItem, Source, Submission, short_name

_CALLED_KEY = re.compile(r"(?<![a-z])key(?![a-z])", re.IGNORECASE)
_MAY_BE_REWRITTEN = re.compile(r"[-+=].*[^\d.]|\d+[/:-]\d+$")  # as a formula, a date or a time
_FEWEST_ROWS = 3  # one or two students may well have every answer right


class Likeness(Enum):
    """Grading the key is a trial: its marks stay only until real work is graded."""

    KEY = auto()
    PROBABLY_KEY = auto()  # a trial too, but the instructor is asked about it when it ends
    PROBABLY_WORK = auto()  # marked as the students' work, with a warning


def likeness(file: TableFile, rows: Sequence[Submission], expected: Expected) -> Likeness | None:
    """The key has no times, and has nearly every student's right answers. But so may a good class's table."""
    if expected.key is None or not rows or any(work.submitted or work.attempt for work in rows):
        return None
    called_key = _CALLED_KEY.search(file.source.name) is not None
    if not called_key and len({work.student_id for work in rows}) < 0.8 * len(expected.students):
        return None
    cells, differing = len(rows) * len(expected.labels), 0
    few = max(1, cells // 10)
    for work in rows:
        key = expected.key(work.student_id)
        differing += sum(not _is_copy(text, key.get(label, "")) for label, text in work.answers.items())
        if differing > (cells // 2 if called_key else few):
            return None
    if called_key:
        return Likeness.KEY if differing <= few else Likeness.PROBABLY_KEY
    if file.table.has("id", "name"):
        return Likeness.PROBABLY_KEY if differing else Likeness.KEY
    return Likeness.PROBABLY_WORK if differing or len(rows) < _FEWEST_ROWS else Likeness.PROBABLY_KEY


def held_rows(rows: Sequence[Submission]) -> list[Submission]:
    """The rows under one digest, so that one decision has them all marked."""
    digest = short_name(Kind.LIKE_KEY.value, *sorted(work.digest for work in rows))
    return [replace(work, digest=digest) for work in rows]


def in_doubt(trial: Inbox) -> Inbox:
    """What stays when a trial ends: an item and the `held_rows` of each table that may be a class's work."""
    reason = (
        "this table looks like a copy of the key, so it is not marked. Put `ok` in `decision` if it is one, "
        "or `use` if it is the students' work."
    )
    tables = {row.digest: Source(row.source.file, row.source.member) for row in trial.held if row.student_id}
    items = [ReviewItem(Kind.LIKE_KEY, reason, at, unmarked=True, digest=name) for name, at in tables.items()]
    return Inbox([], [*items, *trial.review], trial.held) if items else Inbox()


def _is_copy(cell: str, key: str) -> bool:
    if cell.lower().split() == key.lower().split():
        return True
    try:
        precision = 1e-2 if "e" in cell.lower() else 1e-14  # a spreadsheet keeps 15 digits, or shows 3
        return math.isclose(float(cell.replace(",", ".")), float(key), rel_tol=precision)
    except ValueError:
        return bool(cell and _MAY_BE_REWRITTEN.match(key))
