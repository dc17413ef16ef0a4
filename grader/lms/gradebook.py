"""The instructor's own download from a system: which row is whose, and which column is to be filled."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from grader.errors import InputError, some
from grader.files.folding import fold, squash
from grader.files.tables import Row, Table, read_table
from grader.lms.base import GradeColumn, System
from grader.lms.cells import number
from grader.lms.systems import PLAIN, is_header, recognise
from grader.records import StudentResult
from grader.sheets.identity import Clues, Directory, describe_all, quote


def read_gradebook(system: System, path: Path) -> Table:
    table = read_table(path, is_header)
    found = recognise(table)
    if found is not system:
        seems = "" if found is PLAIN else f" It is from {found.title}."
        raise InputError(
            f"this is not a {system.title} gradebook.{seems} {system.ask_for_gradebook()}", table.place()
        )
    if reason := system.refusal(table):
        raise InputError(reason, table.place())
    for row in table.rows:
        if problem := table.spill(row):
            raise InputError(problem, table.place(row))
    return table


def find_rows(
    system: System, table: Table, results: Sequence[StudentResult], warnings: list[str]
) -> dict[str, tuple[Row, Clues]]:
    """Each student's row, in the file's order. A student whom two rows fit gets neither."""
    directory = Directory(result.student for result in results)
    if anonymous := system.unmatched(table):  # the name of the file that was marked may hold the key
        for result in results:
            if origin := system.origin(result.source.replace("\\", "/")):
                directory.learn(result.student, system.name, origin.user)
    rows: dict[str, list[tuple[Row, Clues]]] = {}
    for row, clues in system.people(table):
        match = directory.find(clues or {})
        if clues and match.student:
            rows.setdefault(match.student.id, []).append((row, clues))
        elif clues and match.students:
            names = describe_all(match.students, "or")
            warnings.append(
                f"{table.place(row)}: left out. It is not certain that {quote(clues)} is {names}."
            )
    if anonymous and not rows:
        raise InputError(anonymous, table.place())
    for id, several in rows.items():
        if len(several) > 1:
            lines = " and ".join(str(row.line) for row, _ in several)
            warnings.append(f"{table.name}: left out lines {lines}, which all fit {id}.")
    return {id: found[0] for id, found in rows.items() if len(found) == 1}


def choose_column(system: System, table: Table, wanted: str | None, title: str) -> GradeColumn:
    """The column named, or the one with the assignment's title. It never guesses a column that has grades."""
    columns = system.grade_columns(table)
    if not columns:
        raise InputError(f"the file has no column of grades. {system.ask_for_gradebook()}", table.place())
    if len(columns) == 1 and not columns[0].title:
        return columns[0]
    headers = {column: table.header.cells[column.position] for column in columns}
    name = wanted or title
    tests: list[Callable[[GradeColumn], object]] = [
        lambda c: name in (headers[c], c.title),
        lambda c: (
            _words(name) in (_words(headers[c]), _words(c.title), _words(headers[c].rpartition(" (")[0]))
        ),
        lambda c: re.search(rf"[(|]{re.escape(name)}\)?$", headers[c]),  # the system's own ID for it
        lambda c: not wanted and squash(re.split(r":| [-–—] ", title)[0]) == squash(c.title),
    ]
    for test in tests:
        found = [column for column in columns if test(column)]
        if len(found) > 1:
            choices = " or ".join(f"'{headers[column]}'" for column in found)
            raise InputError(f"'{name}' fits several columns. Give --column {choices}.", table.place())
        if found:
            return found[0]
    if not wanted and len(columns) == 1:
        people = (row for row, clues in system.people(table) if clues)
        if all(number(row.cells[columns[0].position]) is None for row in people):
            return columns[0]
    choices = some((f"'{column.title}'" for column in columns), 30)
    raise InputError(f"no column is named '{name}'. Choose one with --column: {choices}.", table.place())


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", fold(text))


def uses_decimal_comma(system: System, table: Table) -> bool:
    """Whether the download writes 8,50. Only the cells that hold grades or maxima are looked at."""
    positions = [column.position for column in system.grade_columns(table)]
    cells = (cell for row in table.rows for i in positions for cell in row.cells[i : i + 2])
    return any(re.fullmatch(r"\d+,\d{1,2}", cell) for cell in cells)
