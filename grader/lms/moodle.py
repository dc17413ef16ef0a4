"""Moodle: whose each row and file is, and the grades and feedback that go back."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.errors import InputError, count
from grader.files.folding import squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Table
from grader.lms import groups
from grader.lms.base import (
    Grade,
    GradeColumn,
    Handin,
    Origin,
    System,
    made_table,
    narrowed,
    student_number,
)
from grader.lms.cells import number
from grader.lms.comments import after_existing
from grader.lms.moodle_quiz import quiz_layout
from grader.lms.moodle_worksheet import MAXIMUM, PARTICIPANT, SUBMITTED, find_worksheet
from grader.records import Source, Student, StudentResult
from grader.sheets.identity import Clues
from grader.sheets.people import Columns, column_indexes, person_columns
from grader.sheets.responses import Layout

_FILE = re.compile(r"(?:^|/)(?P<name>[^/]*?)_(?P<user>\d+)_assignsubmission_(?P<plugin>[a-z]+)")
_EMPTY_PAGE = re.compile(
    rb"(?is)<!DOCTYPE html>.{0,200}<body>(?:\s|&nbsp;|</?(?:p|br)\b[^>]*>)*</body></html>\s*"
)
_ITEM = re.compile(r"(?:(?:Assignment|Quiz|Aufgabe|Devoir|Tarea) ?: )?(.*) \((Real|Punkte|Brut)\)", re.DOTALL)
_ANONYMOUS = (
    "the assignment has anonymous submissions, so Moodle gives only participant numbers, and the roster has "
    "other ones or none. Reveal student identities and download again, or run `grader generate` with this "
    "assignment's anonymous worksheet as the roster before you give out the handouts."
)


class Moodle(System):
    name = "moodle"
    title = "Moodle"
    headers = ("identifier", "lastdownloadedfromthiscourse", *MAXIMUM, *SUBMITTED)
    download = "the assignment's Submissions page > Download grading worksheet"
    return_needs = "Moodle needs participant numbers. Give this assignment's worksheet with --gradebook."
    untimed = (
        "Moodle's zip gives no times and does not tell drafts, so its work counts as on time. To apply the "
        "due date, give the assignment's grading worksheet with the zip."
    )
    groups_thousands = False

    def recognises(self, table: Table) -> bool:
        return (
            find_worksheet(table) is not None
            or self.layout(table) is not None
            or table.has("lastdownloadedfromthiscourse")
            or any(map(_ITEM.fullmatch, table.header.cells))
        )

    def identity(self, table: Table) -> Columns:
        columns = person_columns(table)
        if sheet := find_worksheet(table):
            columns = {kind: where for kind, where in columns.items() if where != (sheet.participant,)}
            columns["moodle"] = (sheet.participant,)
            person = range(sheet.participant + 1, sheet.status)  # the full name, then the site's own choice
            for index in person:
                if all("@" in row.cells[index] for row in table.rows):
                    columns.setdefault("email", (index,))
            if person and (person[0],) not in columns.values():
                columns.setdefault("name", (person[0],))
        if table.has("suspended"):
            columns["suspended"] = (table.keys.index("suspended"),)
        return columns

    def student(self, clues: dict[str, str]) -> dict[str, str] | None:
        if clues.pop("suspended", "").lower() == "yes" or squash(clues.get("name", "")) == "overallaverage":
            return None
        if "moodle" in clues:
            clues["moodle"] = re.sub(r"\D", "", clues["moodle"])
        return super().student(clues)

    def layout(self, table: Table) -> Layout | None:
        return quiz_layout(table)

    def origin(self, name: str) -> Origin | None:
        if not (match := _FILE.search(name)):
            return None
        key = {"moodle": match["user"]}
        readings = [key]
        if not PARTICIPANT.fullmatch(match["name"]):  # blind marking hides the name
            readings = [{**key, "name": match["name"]}]
            for before, after in re.findall(r"^([^_ ]+)[_ ](.+)", match["name"]):  # a site's own prefix
                readings.append({**key, "username": before, "name": after})
        typed = match["plugin"] == "onlinetext" and name.endswith("onlinetext.html")
        group = groups.refusal_for(match["name"], self.title)
        return Origin(match["user"], tuple(readings), typed=typed, group=group)

    def unwrap(self, origin: Origin, data: bytes, source: str) -> tuple[Origin, bytes | None]:
        """Where online text is allowed, Moodle puts an empty page beside every uploaded file."""
        return origin, None if _EMPTY_PAGE.fullmatch(data) else data

    def handins(self, table: Table, source: Source) -> list[Handin]:
        if not (sheet := find_worksheet(table)):
            return []
        people = self.people(table)
        return [sheet.handin(row, clues, source) for row, clues in people if clues and "moodle" in clues]

    def refusal(self, table: Table) -> str:
        return sheet.refusal if (sheet := find_worksheet(table)) else ""

    def unmatched(self, table: Table) -> str:
        return _ANONYMOUS if self.identity(table).keys() == {"moodle"} else ""

    def unknown(self, origin: Origin) -> str:
        return _ANONYMOUS if origin.readings == ({"moodle": origin.user},) else ""

    def with_work(self, table: Table, column: GradeColumn) -> set[int]:
        sheet = find_worksheet(table)
        arrived = {row.line for row in table.rows if sheet and sheet.has_work(row)}
        return arrived | super().with_work(table, column)

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        if not (sheet := find_worksheet(table)):
            items = ((i, _ITEM.fullmatch(cell)) for i, cell in enumerate(table.header.cells))
            return [GradeColumn(i, m[1], None) for i, m in items if m and not m[1].lower().endswith(" total")]
        if sheet.grade is None or sheet.maximum is None:
            raise InputError(
                "the worksheet has no Grade and Maximum Grade columns. Set the assignment's grade type to "
                "Point, and download it again.",
                table.place(),
            )
        maxima = (number(row.cells[sheet.maximum], grouped=False) for row in table.rows)
        return [GradeColumn(sheet.grade, "", next(filter(None, maxima), None))]

    def blank_gradebook(self, students: Sequence[Student], title: str, maximum: float) -> Table:
        keys = {
            "ID number": [student_number(student) for student in students],
            "Email address": [student.email for student in students],
            "Username": [student.identifiers.get("username", "") for student in students],
        }
        keys = {header: values for header, values in keys.items() if all(values)}  # a blank key aborts it
        if not keys:
            return super().blank_gradebook(students, title, maximum)
        rows = [[*values, "", ""] for values in zip(*keys.values(), strict=True)]
        header = [*keys, f"{title} (Real)", f"{title} (Feedback)"]
        return made_table(header, rows, Dialect(bom=False, newline="\n"))

    def upload(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[list[str]]:
        comments = _comments(table, column)
        if find_worksheet(table):
            rows = [list(table.header.cells)]
            for grade in grades:
                rows.append(grade.row.untrimmed())
                rows[-1][column.position] = grade.text
                if comments is not None:
                    rows[-1][comments] = after_existing(rows[-1][comments], grade.comment)
            return rows
        # The stamp column is left out, since a stale one aborts the import.
        keep = column_indexes(person_columns(table))
        rows = narrowed(table, keep, column, grades)
        if comments is not None:  # comments that the download does not show must not be replaced
            rows[0].append(table.header.cells[comments])
            for row, grade in zip(rows[1:], grades, strict=True):
                row.append(after_existing(grade.row.cells[comments], grade.comment))
        return rows

    def dialect(self, downloaded: Dialect) -> Dialect:
        return replace(downloaded, encoding="utf-8")

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> Iterator[str]:
        comments = _comments(table, column)
        if own := sum(bool(after_existing(grade.row.get(comments), "")) for grade in grades):
            yield (
                f"Moodle has a comment of yours for {count(own, 'student')}. The download has lost its "
                "links, line breaks and formatting, and the upload puts that plain text in its place. To "
                "leave all comments as they are, delete the column of comments from the file that you upload."
            )
        if not (sheet := find_worksheet(table)):
            if any(grade.points > 100 for grade in grades):
                yield "Moodle refuses grades above 100 unless the site allows them. Use the worksheet."
            return
        unseen = [grade for grade in grades if not sheet.has_work(grade.row)]
        if not any(map(sheet.has_work, table.rows)) or any(_FILE.search(grade.source) for grade in unseen):
            yield (
                f"The worksheet looks too old: it shows no submission for {count(len(unseen), 'student')} "
                "with a mark. Moodle skips every grade that changed after the download, and uploading "
                "handouts counts as a change. Download the worksheet again, and export with that."
            )
        changeable = table.column("gradecanbechanged")
        if locked := sum(grade.row.get(changeable).lower() == "no" for grade in grades):
            yield (f"Moodle will skip {count(locked, 'locked or overridden grade')}.")
        if comments is None:
            yield ("The worksheet has no column for comments. Turn on Feedback comments to send them.")

    def above_maximum(self, table: Table) -> str:
        if find_worksheet(table):
            return (
                "Moodle will skip a grade above the maximum, so they would get none. Lower those grades to "
                "the maximum in the file, and give the rest in an extra credit item."
            )
        return "Moodle caps such a grade unless the site allows unlimited grades."

    def return_path(self, result: StudentResult, clues: Clues, file: str) -> str | None:
        handed_in = _FILE.search(result.source.replace("\\", "/"))
        stored = result.student.identifiers.get("moodle")  # which may be from another assignment's worksheet
        participant = clues.get("moodle") or (handed_in["user"] if handed_in else stored)
        name = " ".join(re.sub(r"[^\w -]|_", " ", result.student.name.replace("'", "")).split())[:80]
        return f"{name or 'Participant'}_{participant}_assignsubmission_file_{file}" if participant else None


def _comments(table: Table, column: GradeColumn) -> int | None:
    if sheet := find_worksheet(table):
        return sheet.comments
    return table.column(squash(table.header.cells[column.position].rpartition(" (")[0] + " (Feedback)"))
