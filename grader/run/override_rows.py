"""From a row of `id,part,points,comment` to decisions. Both overrides.csv and review.csv have such rows."""

from __future__ import annotations

import re

from grader.errors import InputError, Place, suggest
from grader.files.dates import BadDate, settle_order
from grader.loading.assignment_file import read_deadline
from grader.marking.decisions import EVERYONE, Action, Decision
from grader.marking.overrides import points_of
from grader.run import names
from grader.run.issued import Issued
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels, split_label

_WORDS = {
    **dict.fromkeys(("", "*", "total", "score", "all"), Action.POINTS),
    **dict.fromkeys(("excused", "excuse", "ex"), Action.EXCUSED),
    **dict.fromkeys(("due", "extension", "extend"), Action.DUE),
    "late": Action.LATE,
    "bonus": Action.BONUS,
}
_NUMBER = re.compile(r"\+?(\d+(?:[.,]\d*)?|[.,]\d+)\s*(%?)")
_DAYS = re.compile(r"\+?(\d{1,3})\s*(?:d|days?)?", re.IGNORECASE)


class RowReader:
    """Each value gets one spelling, so that saving the file again changes no decision."""

    def __init__(self, issued: Issued, origin: str) -> None:
        self.origin = origin
        self.policy = issued.assignment.policy
        self.worth = issued.assignment.points | {"": issued.assignment.total}
        self.bonus = issued.assignment.bonus
        self.labels = Labels(issued.assignment.labels)
        self.directory = Directory(issued.students)

    def decisions(self, student: str, part: str, points: str, comment: str, place: Place) -> list[Decision]:
        action = _WORDS.get(part.lower())
        if action == Action.POINTS and _WORDS.get(points.lower()) == Action.EXCUSED:
            action = Action.EXCUSED
        if not points and not comment and action != Action.EXCUSED:
            return []  # a row of the review list that has not been filled in
        student_id = EVERYONE if student == EVERYONE else self.student(student, place)
        label = "" if action else self._label(part, place)
        values = {Action.COMMENT: comment}
        if action == Action.EXCUSED:
            values[action] = "no" if points.lower() in ("no", "false") else "yes"
        elif action == Action.LATE:
            values[action] = points and self._days(points, place)
        elif action == Action.DUE:
            values[action] = points and self._due(points, place)
        else:
            values[action or Action.POINTS] = points and self._points(points, label, place)
        return [
            Decision(what, student_id, label, value, origin=self.origin)
            for what, value in values.items()
            if value
        ]

    def check_maximum(self, decision: Decision, place: Place) -> None:
        most = self.worth[decision.label]
        if decision.action not in (Action.POINTS, Action.BONUS) or not most:
            return
        points = points_of(decision.value or "0", most)
        if decision.action == Action.BONUS and points > most:
            raise InputError(
                f"a bonus of {decision.value} is more than the whole assignment's {most:g} points. "
                "Lower the number.",
                place,
            )
        extra = 0 if decision.label else self.bonus
        if points > round(most + extra, 2):
            worth = f"{most:g} points" + f" and {extra:g} more as a bonus" * bool(extra)
            raise InputError(
                f"{decision.label or 'the assignment'} is worth {worth}, so it cannot get {decision.value}. "
                f"Lower the number. For extra credit, add a row such as {decision.student_id},bonus,1 "
                f"to {names.OVERRIDES}.",
                place,
            )

    def student(self, text: str, place: Place) -> str:
        match = self.directory.find({"id": text})
        if match.student:
            return match.student.id
        remedy = f"Write the ID as it is in {names.GRADES}."
        if match.students:
            ids = " or ".join(student.id for student in match.students)
            raise InputError(f"'{text}' could be {ids}. {remedy}", place)
        cause = f"no student has the ID '{text}'" if text else "the row has no student"
        raise InputError(f"{cause}. {remedy}", place)

    def _label(self, text: str, place: Place) -> str:
        split = split_label(text)
        if split and (label := self.labels.find(*split)):
            return label
        choices = [*self.labels.all, "total", "excused", "due", "late", "bonus"]
        raise InputError(f"no part '{text}'. {suggest(text, choices)}", place)

    def _points(self, text: str, label: str, place: Place) -> str:
        if match := _NUMBER.fullmatch(text):
            return f"{float(match[1].replace(',', '.')):g}{match[2]}"
        raise InputError(
            f"'{text}' is not a number of points. Write 0 to {self.worth[label]:g}, or a percentage.",
            place,
        )

    def _days(self, text: str, place: Place) -> str:
        if days := _DAYS.fullmatch(text):
            return str(int(days[1]))
        raise InputError(f"'{text}' is not a number of days late. Write a whole number, or 0.", place)

    def _due(self, text: str, place: Place) -> str:
        """A spreadsheet saves 2027-02-12 as 2/12/2027, so the due date has to settle the order."""
        due, zone = self.policy.due, self.policy.zone
        if due is None:
            raise InputError("the assignment has no due date to extend. Give it a `due:` line.", place)
        if _DAYS.fullmatch(text):
            return self._days(text, place)
        try:
            return read_deadline(text, zone, settle_order([text], zone, due)[0]).isoformat()
        except BadDate:
            remedy = "Write the extra days, or 2027-02-12T23:59, which a spreadsheet leaves alone."
            raise InputError(f"'{text}' is not one certain date. {remedy}", place) from None
