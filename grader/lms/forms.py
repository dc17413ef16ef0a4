"""Responses from Google Forms and Microsoft Forms."""

from __future__ import annotations

import re
from collections.abc import Iterable

from grader.files.tables import Table
from grader.lms.base import System
from grader.sheets.labels import split_label
from grader.sheets.people import Columns, person_columns
from grader.sheets.responses import Layout, Question

_ASKS_FOR_ID = re.compile(r"student(id|number|no)|(id|matriculation|registration)number|your(id|username)")
_GOOGLE_TIME = ("timestamp", "zeitstempel", "horodateur", "marcatemporal")
_MICROSOFT_OWN = ("id", "starttime", "completiontime", "email", "name")


class GoogleForms(System):
    name = "google-forms"
    title = "Google Forms"
    headers = (*_GOOGLE_TIME, "totalscore")

    def recognises(self, table: Table) -> bool:
        return any(key in _GOOGLE_TIME for key in table.keys[:1])

    def identity(self, table: Table) -> Columns:
        collected = [i for i, key in enumerate(table.keys[:3]) if key in ("username", "emailaddress")]
        if collected and all("@" in row.cells[collected[0]] for row in table.rows if row.cells[collected[0]]):
            return {"email": (collected[0],)}
        return {}

    def layout(self, table: Table) -> Layout | None:
        own = {0, *self.identity(table).get("email", ())}
        own.update(i for i, key in enumerate(table.keys[:4]) if key in ("score", "totalscore"))
        marks = re.compile(r"\[(Score|Feedback)\]$", re.IGNORECASE)
        asked = (i for i, cell in enumerate(table.header.cells) if i not in own and not marks.search(cell))
        return _form_layout(table, asked, time=0)


class MicrosoftForms(System):
    name = "microsoft-forms"
    title = "Microsoft Forms"
    headers = ("starttime", "completiontime")

    def recognises(self, table: Table) -> bool:
        return table.has("starttime", "completiontime")

    def identity(self, table: Table) -> Columns:
        """`ID` only counts the responses."""
        return {key: (table.keys.index(key),) for key in ("email", "name") if key in table.keys}

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        return clues if "@" in clues.get("email", "@") else {}  # "anonymous"

    def layout(self, table: Table) -> Layout | None:
        own = {table.column(key) for key in _MICROSOFT_OWN}
        marks = re.compile(
            r"(Points|Feedback) - |(Total points|Quiz feedback|Last modified time|Grade posted time)$", re.I
        )
        asked = (i for i, cell in enumerate(table.header.cells) if i not in own and not marks.match(cell))
        return _form_layout(table, asked, time=table.column("completiontime"))


def _form_layout(table: Table, columns: Iterable[int], time: int | None) -> Layout:
    """The questions that ask who the student is are told from those that ask for answers."""
    asked = list(columns)
    typed = person_columns(table, asked)
    for index in asked:
        key = table.keys[index]
        if split_label(table.header.cells[index]) and not re.match(r"\d+[.)] ", table.header.cells[index]):
            continue
        if re.fullmatch(r"id\d", key) or (_ASKS_FOR_ID.search(key) and len(key) < 60 and "sheet" not in key):
            typed.setdefault("number", (index,))
        elif own := re.fullmatch(r"(?:whatis)?(?:your)?(?:full)?(name|email)(?:address)?\d?", key):
            typed.setdefault(own[1], (index,))
    taken = {index for indexes in typed.values() for index in indexes}
    questions = [Question(i, table.header.cells[i]) for i in asked if i not in taken]
    return Layout(questions, typed, time, table.column("attempt"), chronological=True)
