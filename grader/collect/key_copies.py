"""Telling a copy of the key from the work of a class, however a spreadsheet has saved it."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Literal

from grader.collect.expected import Expected
from grader.collect.reading import TableFile
from grader.records import Submission

_CALLED_KEY = re.compile(r"(?<![a-z])key(?![a-z])", re.IGNORECASE)
_MAY_BE_REWRITTEN = re.compile(r"[-+=].*[^\d.]|\d+[/:-]\d+$")  # as a formula, a date or a time


def likeness(file: TableFile, rows: Sequence[Submission], expected: Expected) -> Literal["key", "alike", ""]:
    """The key has no times, and holds nearly every right answer of nearly every student.

    Without its name or its column of names, it may equally be the work of a very good class.
    """
    if expected.key is None or not rows or any(work.submitted or work.attempt for work in rows):
        return ""
    called_key = _CALLED_KEY.search(file.source.name) is not None
    if not called_key and len({work.student_id for work in rows}) < 0.8 * len(expected.students):
        return ""
    cells = len(rows) * len(expected.labels)
    may_differ = cells // 2 if called_key else max(1, cells // 10)
    for work in rows:
        key = expected.key(work.student_id)
        may_differ -= sum(not _is_copy(text, key.get(label, "")) for label, text in work.answers.items())
        if may_differ < 0:
            return ""
    return "key" if called_key or file.table.has("id", "name") else "alike"


def _is_copy(cell: str, key: str) -> bool:
    if cell.lower().split() == key.lower().split():
        return True
    try:
        precision = 1e-2 if "e" in cell.lower() else 1e-14  # a spreadsheet keeps 15 digits, or shows 3
        return math.isclose(float(cell.replace(",", ".")), float(key), rel_tol=precision)
    except ValueError:
        return bool(cell and _MAY_BE_REWRITTEN.match(key))
