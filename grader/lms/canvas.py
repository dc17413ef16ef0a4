"""Canvas: the gradebook, the submissions zip, and Student Analysis of Classic and New Quizzes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.files.folding import squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Row, Table
from grader.lms.base import Grade, GradeColumn, Origin, System, made_table, narrowed, number, student_number
from grader.records import Student
from grader.sheets.people import Columns, person_columns
from grader.sheets.responses import Layout, Question

_FILE = re.compile(
    r"(?P<name>[^_]*(?:_[^_\d][^_]*)*?)(?P<late>_LATE|_late)?_(?P<user>\d+)_"
    r"(?:(?P<file>\d{1,18})_.+|(?:text|link)\.html)"
)
_ANONYMOUS = re.compile(r"(?P<late>LATE_)?anon_(?P<user>[A-Za-z0-9]+)_(?:(?P<file>\d{1,18})_.+|text\.html)")
_ASSIGNMENT = re.compile(r"(.*) \(\d+\)", re.DOTALL)
_CLASSIC_QUESTION = re.compile(r"\d+: (.*)", re.DOTALL)
_RESERVED = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)")
_IDENTITY = {  # the import wants these spellings in this order
    squash(header): header
    for header in (
        *("Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID"),
        *("Integration ID", "Root Account", "Section"),
    )
}


class Canvas(System):
    name = "canvas"
    title = "Canvas"
    headers = ("section", "sectionid", "sectionids", "itemid", "ncorrect")
    download = "Grades > Export > Export Entire Gradebook"
    excused = "EX"
    loose_names = True

    def recognises(self, table: Table) -> bool:
        return self._is_gradebook(table) or self.layout(table) is not None

    def _is_gradebook(self, table: Table) -> bool:
        if not table.has("id") or table.column("student", "lastname") is None:
            return False
        return table.column("sisloginid", "sisuserid") is not None or _points_row(table) is not None

    def identity(self, table: Table) -> Columns:
        layout = self.layout(table)
        questions = {question.column for question in layout.questions} if layout else set()
        columns = person_columns(table, set(range(len(table.keys))) - questions)
        if not table.has("id") and layout:  # Classic's headers are translated, but keep their places
            return {"name": (0,), "canvas": (1,)}
        return {
            "canvas" if kind == "id" else kind: where for kind, where in columns.items() if kind != "role"
        }

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        if clues.keys() <= {"name"}:  # Points Possible, Manual Posting
            return None
        if "number" not in clues and (
            re.fullmatch("[0-9a-f]{40}", clues.get("username", ""))
            or squash(clues.get("name", "")) in ("studenttest", "teststudent")
        ):
            return None
        last, comma, first = clues.get("name", "").partition(", ")
        if comma and "," not in first:
            clues["name"] = f"{first} {last}"
        if "@" in clues.get("username", ""):
            clues.setdefault("email", clues["username"])
        return clues

    def layout(self, table: Table) -> Layout | None:
        cells = table.header.cells
        time, attempt = table.column("submitted"), table.column("attempt")
        if table.has("itemid", "itemtype"):
            items = [i + 1 for i, key in enumerate(table.keys[:-1]) if key == "itemtype"]
            return Layout([Question(i, cells[i]) for i in items], time=time, attempt=attempt)
        found = [
            Question(i, m[1]) for i, cell in enumerate(cells) if (m := _CLASSIC_QUESTION.fullmatch(cell))
        ]
        scored = (q.column + 1 < len(cells) and number(cells[q.column + 1]) is not None for q in found)
        if not found or not all(scored):  # each question is followed by its points
            return None
        if time is None and table.rows:
            early = enumerate(table.rows[0].cells[: found[0].column])
            time = next((i for i, cell in early if cell.endswith(" UTC")), None)
        return Layout(found, time=time, attempt=attempt, blanks=_blanks, whole=_unescaped)

    def origin(self, name: str) -> Origin | None:
        for part in name.split("/")[::-1][:2]:  # the student's own zip may have been unpacked in place
            if match := _ANONYMOUS.fullmatch(part) or _FILE.fullmatch(part):
                clues = {"canvas": match["user"], "name": match["name"]} if match.re is _FILE else {}
                file = match["file"]  # attachments are numbered as they arrive
                attempt = int(file) if file else None
                return Origin(
                    match["user"], (clues,), attempt=attempt, late=bool(match["late"]), typed=not file
                )
        return None

    def unwrap(self, origin: Origin, data: bytes, source: str) -> tuple[Origin, bytes | None]:
        return origin, re.sub(rb"(?s)<h1.{0,999}?</h1>", b"", data, count=1)

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        if not self._is_gradebook(table):
            return []
        points = _points_row(table)
        maxima = [number(cell) for cell in points.cells] if points else [None] * len(table.keys)
        return [
            GradeColumn(i, match[1] if match else cell, maxima[i])
            for i, cell in enumerate(table.header.cells)
            if (match := _ASSIGNMENT.fullmatch(cell)) or maxima[i] is not None
        ]

    def blank_gradebook(self, students: Sequence[Student], title: str, maximum: float) -> Table:
        rows = [
            [
                s.name,
                s.identifiers.get("canvas", ""),
                student_number(s),
                s.identifiers.get("username", s.email),
            ]
            for s in students
        ]
        return made_table(
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
            [["Points Possible", "", "", "", "", f"{maximum:.2f}"], *([*row, "", ""] for row in rows)],
            Dialect(bom=False, newline="\n"),
        )

    def upload(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[list[str]]:
        keys = [key for key in _IDENTITY if key in table.keys]
        if "sisloginid" not in keys:  # the import takes the other keys only beside this one
            keys = [key for key in keys if key not in ("sisuserid", "integrationid", "rootaccount")]
        header, *rows = narrowed(table, [table.keys.index(key) for key in keys], column, grades)
        header[:-1] = (_IDENTITY[key] for key in keys)
        if points := _points_row(table):
            rows.insert(0, ["    Points Possible", *[""] * (len(keys) - 1), points.cells[column.position]])
        if "section" not in keys:
            return [[*row[:-1], "Section" if row is header else "", row[-1]] for row in (header, *rows)]
        return [header, *rows]

    def dialect(self, downloaded: Dialect) -> Dialect:
        delimiter = downloaded.delimiter if downloaded.delimiter in ",;" else ","
        return replace(downloaded, encoding="utf-8", delimiter=delimiter)

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[str]:
        cautions = []
        if reserved := _RESERVED.search(column.title):
            cautions.append(
                f"Canvas ignores a column with '{reserved[0]}' in its name. Rename the assignment."
            )
        if count := sum(grade.row.cells[column.position] == "N/A" for grade in grades):
            cautions.append(f"Canvas shows N/A (not assigned) for {count} student(s), and may skip them.")
        return cautions


def _points_row(table: Table) -> Row | None:
    name = table.column("student", "lastname")
    return next((row for row in table.rows if row.get(name).lower() == "points possible"), None)


def _blanks(text: str) -> list[str]:
    """Classic Quizzes join blanks with a comma, and put a backslash before a comma inside one."""
    return [blank.replace("\\,", ",").strip() for blank in re.split(r"(?<!\\),", text)]


def _unescaped(text: str) -> str:
    return text.replace("\\,", ",")
