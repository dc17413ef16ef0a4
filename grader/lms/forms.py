"""Responses from Google Forms and Microsoft Forms.

Both translate their own headings. So they are recognised by what their columns hold.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import timezone

from grader.files.dates import BadDate, read_time, settle_order
from grader.files.tables import Table
from grader.lms.base import TIME_HEADERS, System
from grader.sheets.labels import split_label
from grader.sheets.people import Columns, column_indexes, person_columns
from grader.sheets.responses import Layout, Question

_ASKS_FOR_ID = re.compile(r"student(id|number|no)|(id|matriculation|registration)number|your(id|username)")
_TIME = re.compile(  # a date with a time of day, or a spreadsheet's count of days
    r"\D{0,20}\d{1,4}\D{1,15}\d{1,4}\D{1,15}\d{1,4}\D{1,15}\d{1,2}[:.h]\d\d.{0,30}"
    r"|\d{4}-\d\d-\d\d|[4-6]\d{4}[.,]\d{3,}"
)
_COUNTER = re.compile(r"\d+(?:[.,]0+)?")


class GoogleForms(System):
    """The time comes first. A collected address follows it, before or after a quiz's score."""

    name = "google-forms"
    title = "Google Forms"
    headers = ("timestamp", "totalscore")

    def recognises(self, table: Table) -> bool:
        if table.keys[:1] == ("timestamp",):
            return True
        return _mostly(table, 0, _TIME.fullmatch) and table.column(*TIME_HEADERS) is None

    def identity(self, table: Table) -> Columns:
        for column in range(1, min(3, len(table.keys))):
            if {"@" in cell for row in table.rows if (cell := row.cells[column])} == {True}:
                return {"email": (column,)}
        return {}

    def layout(self, table: Table) -> Layout | None:
        own = {0, *self.identity(table).get("email", ())}
        own.update(i for i, key in enumerate(table.keys[:4]) if key in ("score", "totalscore"))
        own |= _about_a_question(table, r"(.*\S)\s*\[[^][]*\]")  # "1a [Score]"
        english = re.compile(r"\[(Score|Feedback)\]$", re.IGNORECASE)
        own.update(i for i, cell in enumerate(table.header.cells) if english.search(cell))
        times = _time_columns(table)
        time = times[-1] if sorted(times) == [0, 1] else 0  # Microsoft's two times, with the counter deleted
        return _form_layout(table, (i for i in range(len(table.keys)) if i not in {*own, time}), time)


class MicrosoftForms(System):
    """A counter, two times, the address and the name come first. The counter is headed `ID`."""

    name = "microsoft-forms"
    title = "Microsoft Forms"
    headers = ("starttime", "completiontime")

    def recognises(self, table: Table) -> bool:
        return bool(self._own_columns(table))

    def identity(self, table: Table) -> Columns:
        own = self._own_columns(table)
        return {kind: (own[kind],) for kind in ("email", "name") if kind in own}

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        return clues if "@" in clues.get("email", "@") else {}  # "anonymous"

    def layout(self, table: Table) -> Layout | None:
        own = self._own_columns(table)
        english = re.compile(
            r"(Points|Feedback) - |(Total points|Quiz feedback|Last modified time|Grade posted time)$", re.I
        )
        taken = {*own.values(), *_about_a_question(table, r"[^\d]{2,30}?\s[-–—]\s(.*)")}  # "Points - 1a"
        asked = (i for i, cell in enumerate(table.header.cells) if i not in taken and not english.match(cell))
        return _form_layout(table, asked, time=own["completiontime"])

    def _own_columns(self, table: Table) -> dict[str, int]:
        """By their English headings, or else by what they hold. Empty for any other table."""
        keys = ("id", "starttime", "completiontime", "email", "name")
        if table.has("starttime", "completiontime"):
            return {key: table.keys.index(key) for key in keys if key in table.keys}
        if table.column(*TIME_HEADERS) is not None or len(times := _time_columns(table)) < 2:
            return {}
        started, completed = times
        after = max(started, completed) + 1
        counter = table.column("id") or 0
        addresses = (i for i in range(len(table.keys)) if _mostly(table, i, lambda cell: "@" in cell))
        email = after if after == 3 and _is_anonymous(table, after) else next(addresses, None)
        if email is None or not _mostly(table, counter, _COUNTER.fullmatch):
            return {}
        own = [counter, started, completed, email]
        if own == [0, 1, 2, 3] and len(table.keys) > 4 and not split_label(table.header.cells[4]):
            own.append(4)
        return dict(zip(keys, own, strict=False))


def _time_columns(table: Table) -> list[int]:
    """The first two columns that hold times and are not questions. The later times come last."""
    titles = enumerate(table.header.cells)
    found = [i for i, title in titles if not split_label(title) and _mostly(table, i, _TIME.fullmatch)]

    def lead(column: int) -> int:
        """In how many rows it is later than the first such column, less those in which it is earlier."""
        total = 0
        for row in table.rows[:200]:
            with suppress(BadDate):
                texts = row.cells[found[0]], row.cells[column]
                order = settle_order(texts, timezone.utc, None)[0] or "day-first"
                first, own = (read_time(text, timezone.utc, order) for text in texts)
                total += (own > first) - (own < first)
        return total

    return sorted(found[:2], key=lead) if len(found) > 1 else found


def _mostly(table: Table, column: int, fits: Callable[[str], object]) -> bool:
    """Whether most of a column's filled cells fit. An instructor may have typed in a row or two."""
    cells = [cell for row in table.rows[:200] if column < len(table.keys) and (cell := row.cells[column])]
    return 2 * sum(bool(fits(cell)) for cell in cells) > len(cells)


def _is_anonymous(table: Table, column: int) -> bool:
    """Without sign-in, every address is the same word."""
    words = {row.cells[column] for row in table.rows if column < len(table.keys)}
    return len(words) == 1 and not re.search(r"\d", words.pop() + table.keys[column])


def _about_a_question(table: Table, pattern: str) -> set[int]:
    """The columns of a quiz's points and feedback. Their headings repeat that of a question just before."""
    titles = table.header.cells
    return {
        i
        for i, title in enumerate(titles)
        if (match := re.fullmatch(pattern, title[:4000], re.DOTALL)) and match[1] in titles[max(i - 2, 0) : i]
    }


def _form_layout(table: Table, columns: Iterable[int], time: int | None) -> Layout:
    """Separates the questions that ask who the student is from those that ask for answers."""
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
    taken = column_indexes(typed)
    questions = [Question(i, table.header.cells[i]) for i in asked if i not in taken]
    return Layout(questions, typed, time, table.column("attempt"), chronological=True)
