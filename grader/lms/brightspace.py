"""D2L Brightspace: the grade export, the submissions zip, the import file and the feedback zip."""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.errors import InputError
from grader.files.folding import squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Table
from grader.lms import groups
from grader.lms.base import Grade, GradeColumn, Origin, System, made_table, narrowed, student_number
from grader.lms.cells import NUMBER, number
from grader.records import Student, StudentResult
from grader.sheets.identity import Clues

_FOLDER = re.compile(
    r"(?:^|/)(?P<folder>(?P<user>\d+)-\d+ ?- (?P<who>[^/]+?) ?- "
    r"(?P<day>(?:(?!- )[^/]){0,30}?\d{4}(?:[-.]\d\d?[-.]\d\d?)?,?)\s"
    r"(?P<hour>\d{1,2})(?:[:_.]|\s?h\s?)?(?P<minute>\d\d)(?P<half>\s?[AaPp]\.?\s?[Mm]\.?)?)(?:/| ?- )"
)
_ITEM = re.compile(r"(.*) Points Grade(?: <(.*)>)?", re.DOTALL)
_KEYS = {"orgdefinedid": "OrgDefinedId", "username": "Username"}
_END = "End-of-Line Indicator"


class Brightspace(System):
    name = "brightspace"
    title = "Brightspace"
    headers = ("endoflineindicator",)
    download = "Grades > Enter Grades > Export, with Points grade ticked"
    return_needs = (
        "Brightspace returns files only to the folders in its submissions zip. Grade that zip first, and "
        "use `grader send` for handouts and for students who have no folder."
    )

    def recognises(self, table: Table) -> bool:
        return table.has("endoflineindicator") or any(map(_ITEM.fullmatch, table.header.cells))

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        clues = {kind: value.removeprefix("#") for kind, value in clues.items() if value != "#"}
        demo = re.fullmatch("(zz)?demo(zz)?student", squash(clues.get("name", "")))
        return None if demo else super().student(clues)

    def origin(self, name: str) -> Origin | None:
        if not (match := _FOLDER.search(name)):
            return None
        who = match["who"]
        readings = [{"name": who}]
        if len(words := [word for word in who.split() if word != "-"]) > 1:  # a site may add a username or ID
            readings.append({"id": words[0], "name": " ".join(words[1:])})
            readings.append({"id": words[-1], "name": " ".join(words[:-1])})
        time = f"{match['day']} {match['hour']}:{match['minute']}{match['half'] or ''}"
        refusals = (groups.refusal_for(piece, self.title) for piece in who.split(" - "))
        return Origin(match["user"], tuple(readings), time, time, group=next(filter(None, refusals), ""))

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        columns = []
        for index, cell in enumerate(table.header.cells):
            if match := _ITEM.fullmatch(cell):
                points = re.search(rf"MaxPoints:({NUMBER.pattern})", match[2] or "")
                columns.append(GradeColumn(index, match[1], number(points[1]) if points else None))
        return columns

    def blank_gradebook(self, students: Sequence[Student], title: str, maximum: float) -> Table:
        keys = {
            "OrgDefinedId": [student_number(student) for student in students],
            "Username": [student.identifiers.get("username", "") for student in students],
        }
        keys = {header: values for header, values in keys.items() if any(values)}
        if not keys:
            return super().blank_gradebook(students, title, maximum)
        rows = [[*(v and f"#{v}" for v in values), "", "#"] for values in zip(*keys.values(), strict=True)]
        return made_table([*keys, f"{title} Points Grade", _END], rows, Dialect(bom=False))

    def upload(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[list[str]]:
        keys = [key for key in _KEYS if key in table.keys]
        if not keys:
            raise InputError(
                "the export has no key. Export again with Org Defined ID or Username.", table.place()
            )
        _, *rows = narrowed(table, [table.keys.index(key) for key in keys], column, grades)
        header = [*(_KEYS[key] for key in keys), f"{column.title} Points Grade", _END]
        return [header, *([*row, "#"] for row in rows)]

    def above_maximum(self, table: Table) -> str:
        return "Brightspace caps grades above the maximum unless the item has Can Exceed."

    def return_path(self, result: StudentResult, clues: Clues, file: str) -> str | None:
        match = _FOLDER.search(result.source.replace("\\", "/"))
        return f"{match['folder']}/{file}" if match else None
