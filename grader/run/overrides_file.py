"""Reading overrides.csv. The file is the instructor's: it is made once, empty, and never written again."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.archives import read_file
from grader.files.tables import Row, Table, read_table
from grader.marking.decisions import EVERYONE, Action, Decision
from grader.run import names
from grader.run.issued import Issued
from grader.run.override_rows import RowReader
from grader.run.review_file import HEADER as REVIEW_HEADER

HEADER = REVIEW_HEADER[:4]


def overrides_digest(path: Path) -> str:
    """Empty while the file is absent or holds only its header."""
    data = read_file(path) if path.is_file() else b""
    return hashlib.sha256(data).hexdigest()[:16] if len(data.strip().splitlines()) > 1 else ""


def read_decisions(
    path: Path, issued: Issued, accepted: Collection[tuple[object, str]] = ()
) -> tuple[list[Decision], list[str]]:
    """One decision for each subject, and warnings.

    `accepted` holds the subjects and values of earlier runs. Such a row is not refused when its maximum
    falls below it: it is listed for review.
    """
    if not path.is_file():
        return [], []
    table = read_table(path, {*HEADER, "studentid"}.__contains__)
    if not table.header.cells:
        return [], []
    columns = [table.column("id", "studentid"), *map(table.column, HEADER[1:])]
    if None in columns[:3]:
        raise InputError(f"the first row must be the header {','.join(HEADER)}. Put it back.", table.place())
    if not table.rows:
        return [], []
    reader, warnings = RowReader(issued, names.OVERRIDES), []
    found: dict[tuple[Action, str, str], tuple[Decision, Place]] = {}
    for row in table.rows:
        place = table.place(row)
        if (fault := table.spill(row)) and not _is_from_review(row, table):
            raise InputError(fault, place)
        student, part, points, comment = (row.get(column) for column in columns)
        if (student, part, points) == HEADER[:3]:  # the header of the review list, pasted along with its rows
            continue
        for decision in reader.decisions(student, part, points, comment, place):
            if (decision.subject, decision.value) not in accepted:
                reader.check_maximum(decision, place)
            if decision.action == Action.POINTS and not reader.worth[decision.label]:
                warnings.append(
                    f"{place}: {decision.label} has been dropped, so this row's points do not count."
                )
            found[decision.subject] = _combined(found.get(decision.subject), decision, place), place
    warnings += (
        f"{place}: a `total` row sets the final score, so this bonus is not added to it."
        for (action, student, _), (_, place) in found.items()
        if action == Action.BONUS and any((Action.POINTS, who, "") in found for who in (student, EVERYONE))
    )
    return [decision for decision, _ in found.values()], warnings


def _combined(earlier: tuple[Decision, Place] | None, decision: Decision, place: Place) -> Decision:
    if earlier is None:
        return decision
    value, line = earlier[0].value, earlier[1].line
    if decision.action == Action.COMMENT:
        return replace(decision, value=f"{value} {decision.value}")
    if value != decision.value:
        what = decision.label or ("total" if decision.action == Action.POINTS else decision.action.value)
        raise InputError(
            f"line {line} sets {what} for {decision.student_id} to {value}. Keep one row.", place
        )
    return decision


def _is_from_review(row: Row, table: Table) -> bool:
    kind = REVIEW_HEADER.index("kind")
    fits = kind + 1 < len(row.cells) <= len(REVIEW_HEADER) and table.keys[:4] == HEADER
    return fits and bool(re.fullmatch(r"[a-z-]+", row.cells[kind]))
