"""The files that a learning management system imports: grades, and zips of feedback or handouts."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.archives import read_file
from grader.files.folding import fold, squash
from grader.files.spreadsheet import write_csv
from grader.files.tables import Row, Table, read_table
from grader.lms.base import Grade, GradeColumn, System
from grader.lms.cells import number
from grader.lms.comments import comment_on
from grader.lms.systems import PLAIN, SYSTEMS, is_header, recognise
from grader.records import StudentResult
from grader.sheets.identity import Clues, Directory, describe, quote, some

_TARGETS = {system.name: system for system in SYSTEMS if system.download}
_EXCUSED = ("EX", "EXCUSED", "EXEMPT")
_LEFT_OUT = {
    "pending": "still wait on a manual part",
    "review": "have work that waits on review",
    "missing": "handed nothing in (--missing zero gives them 0)",
}


@dataclass(frozen=True)
class Exported:
    data: bytes
    rows: int  # students
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def export_grades(
    results: Sequence[StudentResult],
    *,
    to: str,
    out: Path,
    title: str,
    gradebook: Path | None = None,
    column: str | None = None,
    missing: str = "skip",
    files: Mapping[str, Path] | None = None,
    what: str = "grades",
) -> Exported:
    """The bytes of the import file. Nothing is written; `out` is only checked.

    A student with no mark gets no row, since a blank can erase a grade. With `what` as "feedback" or
    "handouts", the result is a zip of `files`, which are by student ID.
    """
    for value, choices in (
        (to, _TARGETS),
        (missing, ("skip", "zero")),
        (what, ("grades", "feedback", "handouts")),
    ):
        if value not in choices:
            raise InputError(f"'{value}' is not a choice here. {suggest(value, choices)}")
    if gradebook and out.exists() and gradebook.exists() and out.samefile(gradebook):
        raise InputError(f"{out} is the download itself, which would be lost. Choose another name for --out.")
    export = _Export(_TARGETS[to], results)
    table = export.downloaded(gradebook) if gradebook else None
    if what != "grades":
        return export.archive(table, files or {}, what, out)
    if table is None:
        maximum = max((result.max for result in results), default=0)
        table = export.system.blank_gradebook(
            [result.student for result in results], column or title, maximum
        )
        export.notes.append(
            f"Built from the roster, for an item named '{column or title}' out of {maximum:g}. To fill in an "
            "existing item, give its download with --gradebook."
        )
    return export.grades(table, _choose(export.system, table, column, title), missing == "zero", out)


def _choose(system: System, table: Table, wanted: str | None, title: str) -> GradeColumn:
    """The column named, or the one with the assignment's title. Another's grades are never at risk."""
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


class _Export:
    def __init__(self, system: System, results: Sequence[StudentResult]) -> None:
        self.system, self.results = system, results
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def downloaded(self, path: Path) -> Table:
        table = read_table(path, is_header)
        found = recognise(table)
        if found is not self.system:
            seems = "" if found is PLAIN else f" It is from {found.title}."
            raise InputError(
                f"this is not a {self.system.title} gradebook.{seems} {self.system.ask_for_gradebook()}",
                table.place(),
            )
        for row in table.rows:
            if problem := table.spill(row):
                raise InputError(problem, table.place(row))
        self.notes += table.notes
        return table

    def _rows(self, table: Table) -> dict[str, tuple[Row, Clues]]:
        """Each student's row, in the file's order. A student whom two rows fit gets neither."""
        directory = Directory(result.student for result in self.results)
        rows: dict[str, list[tuple[Row, Clues]]] = {}
        for row, clues in self.system.people(table):
            match = directory.find(clues or {})
            if clues and match.student:
                rows.setdefault(match.student.id, []).append((row, clues))
            elif clues and match.students:
                could_be = " or ".join(map(describe, match.students[:3]))
                self.warnings.append(
                    f"{table.place(row)}: left out, as {quote(clues)} may or may not be {could_be}."
                )
        for id, several in rows.items():
            if len(several) > 1:
                lines = " and ".join(str(row.line) for row, _ in several)
                self.warnings.append(f"{table.name}: left out lines {lines}, which all fit {id}.")
        return {id: found[0] for id, found in rows.items() if len(found) == 1}

    def _say(self, where: list[str], results: Sequence[StudentResult], what: str) -> None:
        if results:
            where.append(f"{len(results)} student(s) {what}: {some(describe(r.student) for r in results)}.")

    def grades(self, table: Table, column: GradeColumn, zero: bool, out: Path) -> Exported:
        system, rows = self.system, self._rows(table)
        dialect = system.dialect(table.dialect)
        point = "," if _uses_decimal_comma(system, table) else "."
        grades, absent = [], []
        kept: list[StudentResult] = []
        changed: list[StudentResult] = []
        unexcused: list[StudentResult] = []
        for result in self.results:
            text = self._text(result, column, zero).replace(".", point)
            if not text:
                continue
            if result.student.id not in rows:
                absent.append(result)
                continue
            row, _ = rows[result.student.id]
            before = row.cells[column.position]
            if (
                result.status == "missing"
                and number(before) != 0
                and row.line in system.with_work(table, column)
            ):
                kept.append(result)
                continue
            if result.status != "excused" and before.upper() in _EXCUSED:
                unexcused.append(result)
            elif number(before) not in (None, number(text)):
                changed.append(result)
            grades.append(Grade(row, number(text) or 0, text, comment_on(result), result.source))
        grades.sort(key=lambda grade: grade.row.line)
        self._account(table, column, zero)
        self._say(self.warnings, absent, f"have a mark but no row in {table.name}, and are left out")
        self._say(
            self.warnings, kept, f"handed nothing in but have a grade or work in {system.title}, so get no 0"
        )
        self._say(self.warnings, unexcused, f"are excused in {system.title}, which the import undoes")
        self.warnings += _unanswered(self.results)
        self._say(self.warnings, changed, f"have another grade in {system.title}, which the import replaces")
        if not grades:
            why = " ".join(self.warnings) or "Run `grader grade` on the submissions first."
            raise InputError(f"there is no mark to export. {why}")
        self.warnings += system.cautions(table, column, grades)
        self._check_name(
            out, (Path(table.name).suffix.lower(), ".txt") if dialect.delimiter == "\t" else (".csv",)
        )
        return Exported(
            write_csv(system.upload(table, column, grades), dialect), len(grades), self.notes, self.warnings
        )

    def _text(self, result: StudentResult, column: GradeColumn, zero: bool) -> str:
        if result.status == "excused":
            return self.system.excused
        if result.status == "missing" and result.score is None:
            return "0.00" if zero else ""
        if result.score is None or result.status in ("pending", "review"):
            return ""
        score = result.score * column.maximum / result.max if column.maximum and result.max else result.score
        return str(Decimal(f"{score:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP) + 0)

    def _account(self, table: Table, column: GradeColumn, zero: bool) -> None:
        """Say which column was filled, on what scale, and who has no mark."""
        self.notes.append(f"Filled in the column '{table.header.cells[column.position]}'.")
        ours = max((result.max for result in self.results), default=0)
        if not column.maximum:
            self.notes.append(
                f"Marks are out of {ours:g}, unscaled, as the file gives no maximum. Check the item's."
            )
        elif abs(column.maximum - ours) > 0.005:
            self.notes.append(f"Marks were scaled from {ours:g} points to the column's {column.maximum:g}.")
        for status, why in _LEFT_OUT.items():
            waiting = [result for result in self.results if result.status == status]
            if status != "missing":
                self._say(self.warnings, waiting, f"{why}, and are left out")
            elif not zero:
                self._say(self.notes, waiting, f"{why}, and are left out")
        if not self.system.excused:
            excused = [result for result in self.results if result.status == "excused"]
            self._say(
                self.warnings, excused, f"are excused, which you must set in {self.system.title} itself"
            )

    def _check_name(self, out: Path, suffixes: Sequence[str]) -> None:
        if out.suffix.lower() not in suffixes:
            self.warnings.append(f"{self.system.title} expects this file's name to end in {suffixes[0]}.")

    def archive(self, table: Table | None, files: Mapping[str, Path], what: str, out: Path) -> Exported:
        if not files:
            raise InputError(f"there are no {what} files to send. Make them first.")
        rows = self._rows(table) if table else {}
        buffer, unplaced = io.BytesIO(), []
        with zipfile.ZipFile(buffer, "w") as archive:
            for result in self.results:
                if (file := files.get(result.student.id)) is None:
                    continue
                clues = rows[result.student.id][1] if result.student.id in rows else {}
                name = self.system.return_path(result, clues, what.removesuffix("s") + file.suffix)
                if name is None:
                    unplaced.append(result)
                else:
                    archive.writestr(zipfile.ZipInfo(name), read_file(file), zipfile.ZIP_DEFLATED)
            count = len(archive.namelist())
        if not count:
            raise InputError(
                " ".join([f"no student was found in {table.name}.", *self.warnings[:3]])
                if table and self.warnings
                else self.system.return_needs
            )
        self._say(self.warnings, unplaced, "are left out")
        self.warnings += [self.system.return_needs] * bool(unplaced)
        self._check_name(out, (".zip",))
        return Exported(buffer.getvalue(), count, self.notes, self.warnings)


def _unanswered(results: Sequence[StudentResult]) -> list[str]:
    """A part that is blank in every row of a table most likely had its column passed over."""
    tables: dict[str, list[StudentResult]] = {}
    for result in results:
        table, _, line = result.source.rpartition(":")
        if result.parts and table and line.isdecimal():
            tables.setdefault(table, []).append(result)
    warnings = []
    for table, rows in tables.items():
        lost = [
            label
            for label in rows[0].parts
            if all(row.parts[label].outcome == "blank" and not row.parts[label].overridden for row in rows)
        ]
        if lost and len(rows) > 1:
            warnings.append(
                f"All {len(rows)} students marked from {table} score 0 on {', '.join(lost)}, as blank. If "
                "that column was passed over, grade again with --column before you upload."
            )
    return warnings


def _uses_decimal_comma(system: System, table: Table) -> bool:
    """Whether the download writes 8,50. Only the cells that hold grades or maxima are asked."""
    positions = [column.position for column in system.grade_columns(table)]
    cells = (cell for row in table.rows for i in positions for cell in row.cells[i : i + 2])
    return any(re.fullmatch(r"\d+,\d{1,2}", cell) for cell in cells)
