"""Canvas: the gradebook, the submissions zip, and Student Analysis of Classic and New Quizzes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from grader.errors import count, some
from grader.files.folding import squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Row, Table
from grader.lms import groups
from grader.lms.base import Grade, GradeColumn, Origin, System, made_table, narrowed, student_number
from grader.lms.cells import number, without_entities
from grader.records import Student, StudentResult
from grader.sheets.identity import Clues, describe, name_words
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
    return_needs = (
        "Canvas returns a file only as a comment on a file that the student uploaded. Grade the zip from "
        "Download Submissions first. Use `grader send` for handouts, text entries, quizzes and anonymous "
        "work."
    )
    untimed = (
        "Canvas's zip gives no times, so nothing is taken off for lateness. Work that Canvas marks LATE is "
        "listed for review."
    )
    deducts = "Grades > Settings > Late Policies"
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
            questions = [Question(i, _title(cells[i])) for i in items]
            return Layout(questions, time=time, attempt=attempt, text=without_entities)
        found = [
            Question(i, _title(m[1]))
            for i, cell in enumerate(cells)
            if (m := _CLASSIC_QUESTION.fullmatch(cell))
        ]
        scored = (q.column + 1 < len(cells) and number(cells[q.column + 1]) is not None for q in found)
        if not found or not all(scored):  # each question is followed by its points
            return None
        if time is None and table.rows:
            early = enumerate(table.rows[0].cells[: found[0].column])
            time = next((i for i, cell in early if cell.endswith(" UTC")), None)
        return Layout(
            found, time=time, attempt=attempt, text=without_entities, blanks=_blanks, whole=_unescaped
        )

    def origin(self, name: str) -> Origin | None:
        for part in name.split("/")[::-1][:2]:  # the student's own zip may have been unpacked in place
            if match := _ANONYMOUS.fullmatch(part) or _FILE.fullmatch(part):
                clues = {"canvas": match["user"], "name": match["name"]} if match.re is _FILE else {}
                file = match["file"]  # attachments are numbered as they arrive
                attempt = int(file) if file else None
                return Origin(
                    match["user"],
                    (clues,),
                    attempt=attempt,
                    late=bool(match["late"]),
                    typed=not file,
                    group=groups.refusal_for(clues.get("name", ""), self.title),
                )
        return None

    def maybe_group(self, origin: Origin, owner: Student) -> str:
        """A group's file has the group's name, and the ID of one member."""
        name = squash(origin.readings[0].get("name", ""))
        words = name_words(owner.name) if owner.identifiers.get("canvas") == origin.user else []
        if not name or not words or any(word in name for word in words):
            return ""
        return (
            f"Canvas names this file for '{name[:60]}', not for the student, as it does with a group's work. "
            f"It was marked for this student alone, and {groups.REFUSAL.format(self.title)}"
        )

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

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> Iterator[str]:
        if reserved := _RESERVED.search(column.title):
            yield (f"Canvas ignores a column with '{reserved[0]}' in its name. Rename the assignment.")
        if skipped := sum(grade.row.cells[column.position] == "N/A" for grade in grades):
            yield (f"Canvas shows N/A (not assigned) for {count(skipped, 'student')}, and may skip them.")

    def return_path(self, result: StudentResult, clues: Clues, file: str) -> str | None:
        """Re-Upload Submissions takes the name's first two numbers for the user and their attachment.

        It ignores a name whose last part starts with `link`, so the student's own file name is left off.
        """
        match = _upload(result)
        if match is None or not file.startswith("feedback"):
            return None
        name = re.sub(r"[\W\d_]", "", match["name"]) or "student"
        return f"{name}_{match['user']}_{match['file']}_{file}"

    def return_cautions(self, returned: Sequence[tuple[StudentResult, str]]) -> list[str]:
        renamed = [
            describe(result.student)
            for result, name in returned
            if (match := _upload(result))
            and PurePosixPath(match[0]).suffix.lower() != PurePosixPath(name).suffix
        ]
        if not renamed:
            return []
        suffix = PurePosixPath(returned[0][1]).suffix
        return [
            f"Canvas shows feedback under the name of the student's own file. "
            f"{count(len(renamed), 'student')} handed in another type of file, and must rename the feedback "
            f"to {suffix} to open it: {some(renamed)}."
        ]


def _upload(result: StudentResult) -> re.Match[str] | None:
    """The name that Canvas gave to the file that was marked, or to the student's zip around it."""
    matches = map(_FILE.fullmatch, re.split(r"[/\\]", result.source))
    own = result.student.identifiers.get("canvas")
    return next(
        (match for match in matches if match and match["file"] and own in (None, match["user"])), None
    )


def _title(text: str) -> str:
    """A question's text, with a colon after the problem's number, so that [a] is not read as part a.

    >>> _title("Problem 1 [a] [b]"), _title("Problem 1 (a) Give [x] and [y]")
    ('Problem 1: [a] [b]', 'Problem 1 (a) Give [x] and [y]')
    """
    heading = re.match(r"(?i)\s*(?:problem|question|exercise|task|[pq])\.? ?\d{1,3}(?=[\s\[])", text)
    if not heading:
        return text
    rest = text[heading.end() :]
    one_part = re.match(r"(?i)\s*(?:part )?\(?[a-z][.):]|\s*part [a-z]\b", rest) and not re.search(
        r"\bb\)", rest[6:]
    )
    blanks = len(re.findall(r"\[[\w-]+\]", rest))
    return f"{heading[0]}:{rest}" if blanks > 1 and not one_part else text


def _points_row(table: Table) -> Row | None:
    name = table.column("student", "lastname")
    return next((row for row in table.rows if row.get(name).lower() == "points possible"), None)


def _blanks(text: str) -> list[str]:
    """Classic Quizzes join blanks with a comma, and put a backslash before a comma inside one."""
    return [_unescaped(blank).strip() for blank in re.split(r"(?<!\\),", text)]


def _unescaped(text: str) -> str:
    return text.replace("\\,", ",")
