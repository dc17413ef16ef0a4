"""Moodle's grading worksheet, in any language.

Its headers and statuses are translated. Its columns keep their order, and its statuses keep their shape,
so these are used wherever the words are not known.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from grader.files.folding import fold
from grader.files.tables import Row, Table
from grader.lms.groups import GROUP_WORDS

PARTICIPANT = re.compile(r"(?:participant|teilnehmer|deelnemer|partecipante)\D{0,8}(\d*)", re.IGNORECASE)
STATUS = ("status", "state", "statut", "etat", "estado", "stato", "estat")
MAXIMUM = ("maximumgrade", "bestwertung", "notemaximale", "calificacionmaxima")
SUBMITTED = (
    *("lastmodifiedsubmission", "zuletztgeandertabgabe"),
    *("dernieremodificationtravailremis", "ultimamodificacionentrega"),
)
_GRADE = ("grade", "bewertung", "note", "calificacion")
_COMMENTS = ("feedbackcomments", "feedbackalskommentar", "feedbackparcommentaires")
_HANDED_IN = ("submitted", "zur bewertung abgegeben", "remis", "enviado")
_DRAFT = ("draft", "entwurf", "brouillon", "borrador")
_REOPENED = ("reopened", "erneut", "rouvert", "reabierto", "reaberto", "riapert", "heropend")

_MOMENT = re.compile(r"(?=.*\d{4}).*\d[:.h]\d\d.*")
_SECONDS = {  # how the name of each unit begins
    86400: ("d", "tag", "jour", "giorn"),
    3600: ("h", "st", "or", "uur", "uren", "tim"),
    60: ("min",),
    1: ("se",),
}


class Status(NamedTuple):
    """What Moodle says of one student's work."""

    arrived: bool
    draft: bool
    reopened: bool
    late: bool | None
    late_by: int | None  # seconds
    due: str  # an extension, or the student's own due date


@dataclass(frozen=True)
class Worksheet:
    """Where each column is, if it is there."""

    participant: int
    status: int
    due: int | None  # present once any student or group has an override
    group: int | None
    grade: int | None
    maximum: int | None
    submitted: int | None
    comments: int | None

    def status_of(self, row: Row) -> Status:
        """A status is a state, then remarks: `Submitted - 2 hours late - Extension granted until: DATE`."""
        state, *remarks = row.cells[self.status].split(" - ")
        state = fold(state)
        arrived = bool(row.get(self.submitted).strip("- ")) or state.startswith(
            _HANDED_IN + _DRAFT + _REOPENED
        )
        extensions = [re.sub(r"^\D*[:：]\s*", "", remark) for remark in remarks if _MOMENT.fullmatch(remark)]
        delays = [remark for remark in remarks if re.search(r"\d", remark) and not _MOMENT.fullmatch(remark)]
        return Status(
            arrived,
            draft=arrived and (state.startswith(_DRAFT) or state.endswith(")")),  # "Draft (not submitted)"
            reopened=state.startswith(_REOPENED),
            late=bool(delays) if arrived and state else None,
            late_by=_duration(delays[0]) if arrived and delays else None,
            due=extensions[0] if extensions else row.get(self.due),
        )


def find_worksheet(table: Table) -> Worksheet | None:
    """The table's columns, or None if it is no grading worksheet."""
    participant = _participants(table)
    if participant is None:
        return None
    maximum = table.column(*MAXIMUM)
    if maximum is None:
        maximum = _maximum_by_content(table)
    grade, status = table.column(*_GRADE), table.column(*STATUS)
    if grade is None and maximum:
        grade = maximum - 1
    dates = [i for i in range(1, len(table.keys)) if _holds(table, i, _is_moment)]
    # With overrides, three dates follow the status: opening, due and cut-off.
    overrides = [i for i in dates if grade and i < grade and any(row.cells[i] for row in table.rows)]
    if status is None and grade:
        before = range(2, overrides[0] if overrides else grade)
        status = next((i for i in reversed(before) if _is_status(table, i)), None)
    if status is None:
        return None
    due = table.column("duedate")
    if due is None and status + 2 in overrides:
        due = status + 2
    # The submission's time and the grade's are never empty, since Moodle writes a dash.
    times = [i for i in dates if grade and i > grade and all(row.cells[i] for row in table.rows)]
    submitted, comments = table.column(*SUBMITTED), table.column(*_COMMENTS)
    if submitted is None and len(times) > 1:
        submitted = times[0]
    if comments is None and table.column(*MAXIMUM) is None and times[-1:] == [len(table.keys) - 2]:
        comments = times[-1] + 1
    between = [i for i in range(status + 1, grade or len(table.keys)) if i not in dates]
    # A column for the marker may stand there too, but only with marking workflow, which adds a later one.
    no_workflow = maximum is not None and submitted == maximum + 2 and table.column(*MAXIMUM) is None
    group = next((i for i in between if table.keys[i] in GROUP_WORDS or no_workflow), None)
    return Worksheet(participant, status, due, group, grade, maximum, submitted, comments)


def _participants(table: Table) -> int | None:
    """The column of `Participant 3107`. In an unknown language, it is the first, and has one wording."""
    for index, key in enumerate(table.keys):
        matches = (PARTICIPANT.fullmatch(row.cells[index]) for row in table.rows[:5])
        if (key.startswith("id") or not index) and any(match and match[1] for match in matches):
            return index
    if len(table.keys) < 6 or not _holds(table, 0, re.compile(r"[^\W\d]\D+\d+").fullmatch):
        return None
    alike = len({row.cells[0].rstrip("0123456789") for row in table.rows}) == 1
    return 0 if alike and _maximum_by_content(table) else None


def _maximum_by_content(table: Table) -> int | None:
    """One number in every row, with the submission's time two or three columns on."""
    for index in range(3, len(table.keys) - 3):
        first = table.rows[0].cells[index] if table.rows else ""
        if re.fullmatch(r"\d+(?:[.,]\d+)?", first) and _holds(table, index, first.__eq__):
            words_next = _holds(table, index + 1, lambda cell: cell[:1].isalpha())  # "Yes", or a state
            if words_next and any(_holds(table, index + n, _is_time) for n in (2, 3)):
                return index
    return None


def _is_status(table: Table, index: int) -> bool:
    """Unlike a group's or a marker's name, a status tells those with a submission time from the rest."""
    maximum = _maximum_by_content(table) or 0
    time = next((i for i in (maximum + 2, maximum + 3) if maximum and _holds(table, i, _is_time)), None)
    states = {(row.cells[index].partition(" - ")[0], row.get(time) == "-") for row in table.rows}
    names = {state for state, _ in states}
    return "" not in names and len(names) == len(states) <= 4


def _holds(table: Table, index: int, test: Callable[[str], object]) -> bool:
    return bool(table.rows) and all(test(row.cells[index]) for row in table.rows)


def _is_time(cell: str) -> bool:
    return cell == "-" or (len(cell) < 80 and " - " not in cell and _MOMENT.fullmatch(cell) is not None)


def _is_moment(cell: str) -> bool:
    return not cell or _is_time(cell)


def _duration(text: str) -> int | None:
    """Moodle writes the two largest units. None if one is not known.

    >>> _duration("1 day 2 hours late"), _duration("En retard de 5 min 3 s"), _duration("2 päivää")
    (93600, 303, None)
    """
    total = 0
    for count, unit in re.findall(r"(\d+)\s*([^\W\d]*)", fold(text)):
        size = 1 if unit == "s" else next((n for n, names in _SECONDS.items() if unit.startswith(names)), 0)
        if not size:
            return None
        total += int(count[:9]) * size
    return total
