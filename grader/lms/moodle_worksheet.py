"""Moodle's grading worksheet, in any language.

Its headers and statuses are translated. Its columns keep their order, and its statuses keep their shape,
so these are used wherever the words are not known.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from grader.files.folding import fold
from grader.files.tables import Row, Table
from grader.lms.base import Handin
from grader.lms.groups import GROUP_WORDS, REFUSAL
from grader.records import Source
from grader.sheets.identity import Clues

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

_NOT_GIVEN = (
    "Moodle's worksheet shows work that was not given with it. Give the zip from Download all submissions "
    "and the worksheet in one command; the worksheet's own copy of typed text has lost its line breaks."
)
_WAS_REOPENED = (
    "the attempt was reopened in Moodle, and its zip leaves out earlier attempts. Download the earlier "
    "work from the student's page and grade it, or wait for the new attempt."
)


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

    @property
    def refusal(self) -> str:
        in_groups = f"students submit this assignment in groups, and {REFUSAL.format('Moodle')}"
        return "" if self.group is None else in_groups

    def has_work(self, row: Row) -> bool:
        """A draft or an earlier attempt counts too."""
        has_time = bool(row.get(self.submitted).strip("- "))
        return has_time or fold(row.cells[self.status]).startswith(_HANDED_IN + _DRAFT + _REOPENED)

    def handin(self, row: Row, clues: Clues, source: Source) -> Handin:
        """A status is a state, then remarks: `Submitted - 2 hours late - Extension granted until: DATE`."""
        state, *remarks = row.cells[self.status].split(" - ")
        state, arrived = fold(state), self.has_work(row)
        extensions = [re.sub(r"^\D*[:：]\s*", "", remark) for remark in remarks if _MOMENT.fullmatch(remark)]
        delays = [remark for remark in remarks if re.search(r"\d", remark) and not _MOMENT.fullmatch(remark)]
        unsubmitted = state.startswith(_DRAFT + _REOPENED) or state.endswith(")")  # "Draft (not submitted)"
        return Handin(
            clues["moodle"],
            clues,
            source.at(row=row.line),
            time=row.get(self.submitted),
            due=extensions[0] if extensions else row.get(self.due),
            late=bool(delays) if arrived and state else None,
            late_by=_duration(delays[0]) if arrived and delays else None,
            draft=arrived and unsubmitted,
            arrived=arrived,
            absent=_WAS_REOPENED if state.startswith(_REOPENED) else _NOT_GIVEN,
            refusal=self.refusal,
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
    dates = [i for i in range(1, len(table.keys)) if _holds(table, i, lambda c: not c or _is_time(c))]
    # The submission's time and the grade's are never empty, since Moodle writes a dash.
    times = [i for i in dates if grade and i > grade and _holds(table, i, bool)]
    submitted, comments = table.column(*SUBMITTED), table.column(*_COMMENTS)
    if submitted is None and len(times) > 1:
        submitted = times[0]
    # With overrides, three dates follow the status: opening, due and cut-off.
    overrides = [i for i in dates if grade and i < grade and any(row.cells[i] for row in table.rows)]
    if status is None and grade:
        status = _status_by_content(table, range(1, min([*overrides, grade])), submitted)
    if status is None:
        return None
    due = table.column("duedate")
    if due is None and status + 2 in overrides:
        due = status + 2
    translated = not table.has("maximumgrade")
    if comments is None and translated and times[-1:] == [len(table.keys) - 2]:
        comments = times[-1] + 1
    between = [i for i in range(status + 1, grade or len(table.keys)) if i not in dates]
    # A column for the marker may stand there too, but only with marking workflow, which adds a later one.
    no_workflow = translated and maximum is not None and submitted == maximum + 2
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
    """One number in every row, followed by a word such as "Yes", and later by two times."""
    for index in range(3, len(table.keys) - 3):
        first = table.rows[0].cells[index] if table.rows else ""
        if re.fullmatch(r"\d+(?:[.,]\d+)?", first) and _holds(table, index, first.__eq__):
            times = sum(_holds(table, later, _is_time) for later in range(index + 2, len(table.keys)))
            if times == 2 and _holds(table, index + 1, lambda cell: cell[:1].isalpha()):
                return index
    return None


def _status_by_content(table: Table, among: range, submitted: int | None) -> int | None:
    """Unlike a name, a status has few wordings, and none is shared by those with and without a submission."""
    likelihood = {}
    for index in among:
        cells = [row.cells[index].partition(" - ") for row in table.rows]
        states = {state for state, _, _ in cells}
        uses = {(cell[0], row.get(submitted) == "-") for cell, row in zip(cells, table.rows, strict=True)}
        if "" not in states and len(states) == len(uses) <= 4:
            likelihood[index] = any(dash for _, dash, _ in cells), -len(states), index
    return max(likelihood, key=likelihood.__getitem__, default=None)


def _holds(table: Table, index: int, test: Callable[[str], object]) -> bool:
    return bool(table.rows) and all(test(row.cells[index]) for row in table.rows)


def _is_time(cell: str) -> bool:
    return cell == "-" or (len(cell) < 80 and " - " not in cell and _MOMENT.fullmatch(cell) is not None)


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
