"""Reading overrides.csv. The file is the instructor's: it is made once, empty, and never written again."""

from __future__ import annotations

import hashlib
import re
from collections import defaultdict
from datetime import timedelta
from pathlib import Path

from grader.errors import InputError, Place, suggest
from grader.files.archives import read_file
from grader.files.dates import BadDate
from grader.files.tables import Row, Table, parse_table
from grader.marking.overrides import Overrides
from grader.problems.assignment_file import read_deadline
from grader.run.issued import Issued
from grader.run.results import REVIEW_HEADER
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels, split_label

NAME = "overrides.csv"
HEADER = REVIEW_HEADER[:4]

_WORDS = {
    **dict.fromkeys(("", "*", "total", "score", "all"), "total"),
    **dict.fromkeys(("excused", "excuse", "ex"), "excused"),
    **dict.fromkeys(("due", "extension", "extend"), "due"),
    "late": "late",
}
_NUMBER = re.compile(r"\+?(\d+(?:[.,]\d*)?|[.,]\d+)\s*(%?)")


def overrides_digest(path: Path) -> str:
    """Empty while the file is absent or holds only its header."""
    data = read_file(path) if path.is_file() else b""
    return hashlib.sha256(data).hexdigest()[:16] if len(data.strip().splitlines()) > 1 else ""


def read_overrides(path: Path, issued: Issued) -> tuple[dict[str, Overrides], list[str]]:
    """Each student's overrides, and warnings."""
    if not path.is_file():
        return {}, []
    table = parse_table(read_file(path), str(path), {*HEADER, "studentid"}.__contains__)
    if not table.header.cells:
        return {}, []
    columns = [
        table.column("id", "studentid"),
        table.column("part"),
        table.column("points"),
        table.column("comment"),
    ]
    if None in columns[:3]:
        raise InputError(f"the first row must be the header {','.join(HEADER)}. Put it back.", table.place())
    if not table.rows:
        return {}, []
    reader = _Reader(issued)
    for row in table.rows:
        if (fault := table.spill(row)) and not _is_from_review(row, table):
            raise InputError(fault, table.place(row))
        student, part, points, comment = (row.get(column) for column in columns)
        if (student, part, points) != HEADER[:3]:  # the header of review.csv, pasted along with its rows
            reader.add(student, part, points, comment, table.place(row))
    return dict(reader.found), reader.warnings


def _is_from_review(row: Row, table: Table) -> bool:
    kind = REVIEW_HEADER.index("kind")
    fits = kind + 1 < len(row.cells) <= len(REVIEW_HEADER) and table.keys[:4] == HEADER
    return fits and bool(re.fullmatch(r"[a-z-]+", row.cells[kind]))


class _Reader:
    def __init__(self, issued: Issued) -> None:
        self.assignment = issued.assignment
        self.worth = issued.assignment.points
        self.labels = Labels(self.worth)
        self.directory = Directory(issued.students)
        self.found: dict[str, Overrides] = defaultdict(Overrides)
        self.warnings: list[str] = []
        self._set: dict[tuple[str, str], tuple[str, Place]] = {}

    def add(self, student: str, part: str, points: str, comment: str, place: Place) -> None:
        what = _WORDS.get(part.lower())
        if what == "total" and _WORDS.get(points.lower()) == "excused":
            what, points = "excused", ""
        if not points and not comment and what != "excused":
            return  # a row of review.csv that has not been filled in
        student_id = self._student(student, place)
        what = what or self._label(part, place)
        own = self.found[student_id]
        if comment:
            about = what if what in self.worth else ""
            own.comments[about] = f"{own.comments.get(about, '')} {comment}".strip()
        if what == "excused":
            own.excused = points.lower() not in ("no", "false")
        elif points:
            earlier, where = self._set.setdefault((student_id, what), (points, place))
            if earlier != points:
                raise InputError(
                    f"line {where.line} sets {what} for {student_id} to {earlier}. Keep one row.", place
                )
            self._apply(own, what, points, place)

    def _apply(self, own: Overrides, what: str, text: str, place: Place) -> None:
        policy = self.assignment.policy
        days = re.fullmatch(r"\+?(\d{1,3})\s*(?:d|days?)?", text.lower())
        if what == "late":
            if not days:
                raise InputError(f"'{text}' is not a number of days late. Write a whole number, or 0.", place)
            own.days_late = int(days[1])
        elif what == "due":
            if policy.due is None:
                raise InputError("the assignment has no due date to extend. Give it a `due:` line.", place)
            try:
                usual = policy.due.astimezone(policy.zone)
                own.due = usual + timedelta(days=int(days[1])) if days else read_deadline(text, policy.zone)
            except BadDate:
                remedy = "Write it like 2027-02-09 23:59, or as a number of days."
                raise InputError(f"'{text}' is not one certain date. {remedy}", place) from None
        elif what == "total":
            own.total = _points(text, self.assignment.total, "the assignment", place)
        elif self.worth[what]:
            own.points[what] = _points(text, self.worth[what], what, place)
        else:
            self.warnings.append(f"{place}: {what} has been dropped, so this row's points do not count.")

    def _student(self, text: str, place: Place) -> str:
        match = self.directory.find({"id": text})
        if match.student:
            return match.student.id
        if match.students:
            ids = " or ".join(student.id for student in match.students)
            raise InputError(f"'{text}' could be {ids}. Write the ID as it is in grades.csv.", place)
        raise InputError(f"no student has the ID '{text}'. Write the ID as it is in grades.csv.", place)

    def _label(self, text: str, place: Place) -> str:
        split = split_label(text)
        if split and (label := self.labels.find(*split)):
            return label
        raise InputError(
            f"no part '{text}'. {suggest(text, [*self.worth, 'total', 'excused', 'due', 'late'])}", place
        )


def _points(text: str, most: float, what: str, place: Place) -> float:
    match = _NUMBER.fullmatch(text)
    if not match:
        raise InputError(
            f"'{text}' is not a number of points. Write one from 0 to {most:g}, or a percentage.", place
        )
    points = round(float(match[1].replace(",", ".")) * (most / 100 if match[2] else 1), 2)
    if points > most:
        raise InputError(
            f"{what} is worth {most:g} points, so it cannot get {text}. Lower the number.", place
        )
    return points
