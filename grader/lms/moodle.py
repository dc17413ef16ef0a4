"""Moodle: the gradebook, the grading worksheet, both zip layouts, quiz responses and the feedback zip."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.errors import InputError
from grader.files.folding import fold, squash
from grader.files.spreadsheet import Dialect
from grader.files.tables import Row, Table
from grader.lms.base import (
    Grade,
    GradeColumn,
    Handin,
    Origin,
    System,
    made_table,
    narrowed,
    number,
    student_number,
)
from grader.lms.comments import after_existing
from grader.records import Student, StudentResult
from grader.sheets.identity import Clues
from grader.sheets.people import Columns, person_columns
from grader.sheets.responses import Layout, Question

_FILE = re.compile(r"(?:^|/)(?P<name>[^/]*?)_(?P<user>\d+)_assignsubmission_(?P<plugin>[a-z]+)")
_PARTICIPANT = re.compile(r"(?:participant|teilnehmer|deelnemer|partecipante)\D{0,8}(\d*)", re.IGNORECASE)
_RESPONSE = re.compile(r"(?:response|antwort|reponse|respuesta)(\d+)")
_ITEM = re.compile(r"(?:(?:Assignment|Quiz|Aufgabe|Devoir|Tarea) ?: )?(.*) \((Real|Punkte|Brut)\)", re.DOTALL)
_BLANK = re.compile(r"(?:^|; ?)(?:part|teil|partie|parte) \d+ ?: ?", re.IGNORECASE)
_UNFINISHED = ("inprogress", "overdue", "neversubmitted", "notstarted", "inbearbeitung", "encours", "encurso")

# Headers follow the user's language: English, German, French and Spanish are known.
_GRADE = ("grade", "bewertung", "note", "calificacion")
_MAXIMUM = ("maximumgrade", "bestwertung", "notemaximale", "calificacionmaxima")
_STATUS = ("status", "state", "statut", "etat", "estado")
_HANDED_IN = ("submitted", "zur bewertung abgegeben", "remis", "enviado")
_COMPLETED = ("completed", "beendet", "termine", "finalizado")
_COMMENTS = ("feedbackcomments", "feedbackalskommentar", "feedbackparcommentaires")
_ONLINE_TEXT = ("onlinetext", "texteingabeonline", "texteenligne", "textoenlinea")
_SUBMITTED = (
    *("lastmodifiedsubmission", "zuletztgeandertabgabe"),
    *("dernieremodificationtravailremis", "ultimamodificacionentrega"),
)


class Moodle(System):
    name = "moodle"
    title = "Moodle"
    headers = ("identifier", "lastdownloadedfromthiscourse", *_MAXIMUM, *_SUBMITTED)
    download = "the assignment's Submissions page > Download grading worksheet"
    return_needs = "Moodle needs participant numbers. Give this assignment's worksheet with --gradebook."
    untimed = (
        "Moodle's zip gives no times and does not tell drafts, so its work counts as on time. To apply the "
        "due date, give the assignment's grading worksheet with the zip."
    )

    def recognises(self, table: Table) -> bool:
        return (
            _participants(table) is not None
            or self.layout(table) is not None
            or table.has("lastdownloadedfromthiscourse")
            or any(map(_ITEM.fullmatch, table.header.cells))
        )

    def identity(self, table: Table) -> Columns:
        columns, participants = person_columns(table), _participants(table)
        if participants is not None:
            columns = {kind: where for kind, where in columns.items() if where != (participants,)}
            columns["moodle"] = (participants,)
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
        state = table.column(*_STATUS)
        questions = [
            Question(i, f"Response {match[1]}", table.column(f"question{match[1]}"))
            for i, key in enumerate(table.keys)
            if (match := _RESPONSE.fullmatch(key))
        ]
        if not questions or state is None:
            return None
        return Layout(
            questions,
            time=table.column(*_COMPLETED),
            unfinished=lambda row: row.get(state) if squash(row.get(state)) in _UNFINISHED else "",
            text=_typed,
            blanks=_blanks,
            whole=lambda text: ", ".join(blank or "_" for blank in _blanks(text)) if text else "",
        )

    def origin(self, name: str) -> Origin | None:
        if not (match := _FILE.search(name)):
            return None
        key = {"moodle": match["user"]}
        readings = [key]
        if not _PARTICIPANT.fullmatch(match["name"]):  # blind marking hides the name
            readings = [{**key, "name": match["name"]}]
            for before, after in re.findall(r"^([^_ ]+)[_ ](.+)", match["name"]):  # a site's own prefix
                readings.append({**key, "username": before, "name": after})
        return Origin(match["user"], tuple(readings))

    def handins(self, table: Table) -> list[Handin]:
        if _participants(table) is None:
            return []
        columns = [table.column(*keys) for keys in (_STATUS, _SUBMITTED, _ONLINE_TEXT)]
        handins = []
        for row, clues in self.people(table):
            status, time, text = map(row.get, columns)
            if clues and "moodle" in clues:
                late = bool(re.search(r"\b(late|zu spat|en retard|despues)\b", fold(status)))
                draft = fold(status).startswith(("draft", "entwurf", "brouillon", "borrador"))
                handins.append(Handin(clues["moodle"], clues, row.line, time, late, draft, _typed(text)))
        return handins

    def shows_work(self, table: Table, row: Row, column: GradeColumn) -> bool:
        status = fold(row.get(table.column(*_STATUS)))
        return status.startswith(_HANDED_IN) or super().shows_work(table, row, column)

    def grade_columns(self, table: Table) -> list[GradeColumn]:
        if _participants(table) is None:
            items = ((i, _ITEM.fullmatch(cell)) for i, cell in enumerate(table.header.cells))
            return [GradeColumn(i, m[1], None) for i, m in items if m and not m[1].lower().endswith(" total")]
        grade, maximum = table.column(*_GRADE), table.column(*_MAXIMUM)
        if grade is None or maximum is None:
            raise InputError(
                "the worksheet has no Grade and Maximum Grade columns. Set the assignment's grade type to "
                "Point, and download it again.",
                table.place(),
            )
        maxima = (number(row.cells[maximum]) for row in table.rows)
        return [GradeColumn(grade, "", next(filter(None, maxima), None))]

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
        if _participants(table) is not None:
            comments = table.column(*_COMMENTS)
            rows = [list(table.header.cells)]
            for grade in grades:
                rows.append(grade.row.untrimmed())
                rows[-1][column.position] = grade.text
                if comments is not None:
                    rows[-1][comments] = after_existing(rows[-1][comments], grade.comment)
            return rows
        # The stamp column is left out, since a stale one aborts the import.
        keep = sorted(index for columns in person_columns(table).values() for index in columns)
        rows = narrowed(table, keep, column, grades)
        heading = table.header.cells[column.position].rpartition(" (")[0] + " (Feedback)"
        if (comments := table.column(squash(heading))) is not None:  # what is unseen is not overwritten
            rows[0].append(table.header.cells[comments])
            for row, grade in zip(rows[1:], grades, strict=True):
                row.append(after_existing(grade.row.cells[comments], grade.comment))
        return rows

    def dialect(self, downloaded: Dialect) -> Dialect:
        return replace(downloaded, encoding="utf-8")

    def cautions(self, table: Table, column: GradeColumn, grades: Sequence[Grade]) -> list[str]:
        if _participants(table) is None:
            high = any((number(grade.text) or 0) > 100 for grade in grades)
            return ["Moodle refuses grades above 100 unless the site allows them. Use the worksheet."] * high
        cautions = []
        changeable = table.column("gradecanbechanged")
        if locked := sum(grade.row.get(changeable).lower() == "no" for grade in grades):
            cautions.append(f"Moodle will skip {locked} grade(s) that are locked or overridden there.")
        if over := sum((number(grade.text) or 0) > (column.maximum or 0) for grade in grades):
            cautions.append(f"Moodle will skip {over} grade(s) above the assignment's maximum.")
        if table.column(*_COMMENTS) is None:
            cautions.append(
                "The worksheet has no column for comments. Turn on Feedback comments to send them."
            )
        return cautions

    def return_path(self, result: StudentResult, clues: Clues, file: str) -> str | None:
        handed_in = _FILE.search(result.source.replace("\\", "/"))
        stored = result.student.identifiers.get("moodle")  # which may be from another assignment's worksheet
        participant = clues.get("moodle") or (handed_in["user"] if handed_in else stored)
        name = " ".join(re.sub(r"[^\w -]|_", " ", result.student.name.replace("'", "")).split())[:80]
        return f"{name or 'Participant'}_{participant}_assignsubmission_file_{file}" if participant else None


def _participants(table: Table) -> int | None:
    """The worksheet's column of `Participant 3107`, found by what it holds."""
    if table.column(*_STATUS) is None:
        return None
    for index, key in enumerate(table.keys):
        matches = (_PARTICIPANT.fullmatch(row.cells[index]) for row in table.rows[:5])
        if key.startswith("id") and any(match and match[1] for match in matches):
            return index
    return None


def _typed(cell: str) -> str:
    """Downloads have a dash for no answer, and three spaces for a line break."""
    if cell == "-" or (_BLANK.match(cell) and not any(_blanks(cell))):
        return ""
    if "\n" in cell or _BLANK.match(cell) or not re.search(r"(?:^|   )\W?\w+\W?\w?\W?[:=).]", cell):
        return cell
    return cell.replace("   ", "\n")


def _blanks(text: str) -> list[str]:
    """A cloze question's answers arrive as `part 1: ...; part 2: ...`."""
    return [blank.strip() for blank in _BLANK.split(text)[1:]] if _BLANK.match(text) else [text]
