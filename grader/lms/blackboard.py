"""Blackboard: the gradebook as CSV or UTF-16 `.xls`, the zip with receipts, and test results."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.files.decoding import decode
from grader.files.folding import squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Table
from grader.lms import groups
from grader.lms.base import Grade, GradeColumn, Origin, System, narrowed, numbered_questions
from grader.lms.cells import NUMBER, number, without_entities
from grader.lms.comments import after_existing
from grader.sheets.line_starts import read_label
from grader.sheets.people import column_indexes, person_columns
from grader.sheets.responses import Layout

_FILE = re.compile(r"(?:^|/)(?P<who>[^/]+?)_attempt_(?P<stamp>\d{4}(?:-\d\d){5})(?:(?P<receipt>\.txt$)|_)")
_COLUMN = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\])?\s*\|\d+", re.DOTALL)
_ANSWER = re.compile(r"answer(\d+)")
_TOTALS = ("total", "weightedtotal")
_HEADING = re.compile(r"^[^\d\n<]{1,40}: *$", re.MULTILINE)
_NO_TEXT = "There is no student submission text data"
_FEEDBACK = ("Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format")


class Blackboard(System):
    name = "blackboard"
    title = "Blackboard"
    headers = ("lastaccess", "availability", "questionid1")
    download = "Grade Center > Work Offline > Download, or Gradebook > Download Grades"

    def recognises(self, table: Table) -> bool:
        return table.has("username") and (
            table.has("lastaccess", "availability")
            or table.has("questionid1")
            or any(map(_COLUMN.fullmatch, table.header.cells))
        )

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        return None if clues.get("username", "").endswith("_previewuser") else super().student(clues)

    def layout(self, table: Table) -> Layout | None:
        questions = numbered_questions(table, _ANSWER, "Answer")
        return Layout(questions, text=_typed) if questions else None

    def origin(self, name: str) -> Origin | None:
        if not (match := _FILE.search(name)):
            return None
        words = match["who"].split("_")  # both the title and the username may hold underscores
        readings = tuple({"username": "_".join(words[start:])} for start in range(1, len(words)))
        receipt, stamp = bool(match["receipt"]), match["stamp"]
        may_be_group = " " in words[-1]  # usernames have no space
        group = groups.refusal_for(words[-1], self.title) if may_be_group else ""
        return Origin(
            match["who"], readings or ({},), stamp, stamp, typed=receipt, receipt=receipt, group=group
        )

    def unwrap(self, origin: Origin, data: bytes, source: str) -> tuple[Origin, bytes | None]:
        """Only the receipt's opening lines are Blackboard's own; a student can type anything below."""
        text = decode(data, source).text.replace("\r\n", "\n")
        head, _, rest = text.partition("\n\n")
        if who := re.match(r"\w+ ?: (.*) \(([^()\n]+)\)\s*$", head, re.MULTILINE):
            origin = replace(origin, readings=({"username": who[2], "name": who[1]},))
        # The labels are translated. The time comes after the name and the title, which may hold one too.
        if times := re.findall(r"^[^:\n]+: (.*\d{4}.* \d\d?:\d\d.*)", head, re.MULTILINE):
            origin = replace(origin, time=re.sub(r" o['’]clock", "", times[-1]))
        if group := re.search(r"^Group(?: Name)?: (.+)", head, re.MULTILINE):
            origin = replace(origin, group=groups.handed_in_by(group[1], self.title))
        return origin, without_entities(_typed_in_receipt(rest)).encode() or None

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        columns = []
        for index, cell in enumerate(table.header.cells):
            match = _COLUMN.fullmatch(cell)
            if match and not ("up to" in (match[2] or "") or squash(match[1]) in _TOTALS):
                points = NUMBER.search(match[2] or "")
                columns.append(GradeColumn(index, match[1], number(points[0]) if points else None))
        return columns

    def upload(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[list[str]]:
        keep = column_indexes(person_columns(table))
        header, *rows = narrowed(table, keep, column, grades)
        after = column.position + 1
        downloaded = table.keys[after + 1 : after + 4 : 2] == ("notesformat", "feedbackformat")
        for row, grade in zip(rows, grades, strict=True):
            notes, notes_format, feedback = grade.row.cells[after : after + 3] if downloaded else ("", "", "")
            row += [notes, notes_format, after_existing(feedback, grade.comment), "SMART_TEXT"]
        return [[*header, *(table.header.cells[after : after + 4] if downloaded else _FEEDBACK)], *rows]

    def dialect(self, downloaded: Dialect) -> Dialect:
        dialect = super().dialect(downloaded)
        return dialect if dialect.delimiter == "\t" else replace(dialect, delimiter=",", quoting="all")

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> Iterator[str]:
        graded = any(number(grade.row.cells[column.position]) is not None for grade in grades)
        if graded and not table.has("feedbackformat"):
            yield (
                "The comments replace any feedback already in Blackboard. To keep it, download this one "
                "column with its comments."
            )
        shown = re.search(r"\d ([^\d\[\]]+)\] *\|\d+$", table.header.cells[column.position])
        if shown and shown[1] != "Score":
            yield (
                f"The column is shown as '{shown[1]}', and these marks are points. Unless that means points, "
                "set its primary display to Score before you upload."
            )


def _typed_in_receipt(text: str) -> str:
    """The typed text, the comments and the list of files each have a heading, which may be translated.

    An empty section holds a sentence that says so. So a section is taken only if it has an answer's label,
    except for typed text in English, where that sentence is known.
    """
    headings = list(_HEADING.finditer(text))
    del headings[1:-2]  # these are in the student's own text
    ends = [*(heading.start() for heading in headings[1:]), len(text)]
    sections = [(head[0], text[head.end() : end].strip()) for head, end in zip(headings, ends, strict=False)]
    return "\n\n".join(
        body
        for head, body in sections
        if _has_answers(body) or (head.startswith("Submission") and not body.startswith(_NO_TEXT))
    )


def _has_answers(text: str) -> bool:
    labels = (read_label(line.strip()) for line in re.split(r"[\n>]", text))
    return any(label and label.marked for label in labels)


def _typed(cell: str) -> str:
    text = without_entities(cell)
    return "" if text.lower() == "<unanswered>" else text
