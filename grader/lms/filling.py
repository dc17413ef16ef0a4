"""Filling one column of a gradebook with marks, and saying who is left out and what is replaced."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

from grader.errors import InputError
from grader.files.spreadsheet import write_csv
from grader.files.tables import Table
from grader.lms.base import Grade, GradeColumn, System
from grader.lms.cells import number
from grader.lms.comments import comment_on
from grader.lms.gradebook import find_rows, uses_decimal_comma
from grader.lms.remarks import Exported, about, wrong_suffix
from grader.records import Source, StudentResult

_EXCUSED = ("EX", "EXCUSED", "EXEMPT")


def fill(
    system: System,
    table: Table,
    column: GradeColumn,
    results: Sequence[StudentResult],
    zeros: Collection[str],
    out: Path,
) -> Exported:
    """`zeros` are the missing students who get 0, unless the download shows a grade or work of theirs."""
    warnings: list[str] = []
    rows = find_rows(system, table, results, warnings)
    with_work = system.with_work(table, column)
    point = "," if uses_decimal_comma(system, table) else "."
    grades, absent, kept, changed, unexcused, penalised, over = [], [], [], [], [], [], []
    for result in results:
        text = system.excused if result.status == "excused" else _mark(result, column, zeros)
        if not text:
            continue
        if result.student.id not in rows:
            absent.append(result)
            continue
        row, _ = rows[result.student.id]
        cell = row.cells[column.position]
        before = number(cell, grouped=system.groups_thousands)
        if result.status == "missing" and row.line in with_work:
            kept.append(result)
            continue
        if result.status != "excused" and cell.upper() in _EXCUSED:
            unexcused.append(result)
        elif before not in (None, number(text)):
            changed.append(result)
        if result.penalty and result.status != "excused":
            penalised.append(result)
        points = number(text) or 0
        if points > round(column.maximum or result.max, 2):
            over.append(result)
        grades.append(Grade(row, points, text.replace(".", point), comment_on(result), result.source))
    grades.sort(key=lambda grade: grade.row.line)
    warnings += _left_out(system, results)
    warnings += about(absent, f"have a mark but no row in {table.name}, and are left out")
    warnings += about(kept, f"handed nothing in but have a grade or work in {system.title}, so get no 0")
    warnings += about(unexcused, f"are excused in {system.title}, which the import undoes")
    warnings += _unanswered(results)
    warnings += about(changed, f"have another grade in {system.title}, which the import replaces")
    if not grades:
        why = " ".join(warnings) or "Run `grader grade` on the submissions first."
        raise InputError(f"there is no mark to export. {why}")
    if system.deducts:
        twice = (
            f"If {system.title}'s own late policy is on ({system.deducts}), it deducts a second time. Turn "
            "it off, or export with --raw."
        )
        warnings += about(penalised, "have a late penalty in their mark", twice)
    if effect := system.above_maximum(table):
        warnings += about(over, "have more than the maximum", effect)
    warnings += system.cautions(table, column, grades)
    dialect = system.dialect(table.dialect)
    suffixes = [Path(table.name).suffix.lower(), ".txt"] if dialect.delimiter == "\t" else [".csv"]
    warnings += wrong_suffix(system.title, out.suffix, suffixes)
    notes = [f"Filled in the column '{table.header.cells[column.position]}'."]
    return Exported(write_csv(system.upload(table, column, grades), dialect), len(grades), notes, warnings)


def _mark(result: StudentResult, column: GradeColumn, zeros: Collection[str]) -> str:
    """On the column's scale, or nothing for a student who has none."""
    if result.status == "missing":
        return "0.00" if result.student.id in zeros else ""
    if result.score is None or result.status in ("pending", "review"):
        return ""
    score = result.score * column.maximum / result.max if column.maximum and result.max else result.score
    return str(Decimal(f"{score:.9f}").quantize(Decimal("0.01"), ROUND_HALF_UP) + 0)


def _left_out(system: System, results: Sequence[StudentResult]) -> Iterator[str]:
    reasons = {
        "pending": "have a part that waits for your mark, and are left out",
        "review": "have work that waits on review, and are left out",
    }
    if not system.excused:
        reasons["excused"] = f"are excused, which you must set in {system.title} itself"
    for status, why in reasons.items():
        yield from about([result for result in results if result.status == status], why)


def _unanswered(results: Sequence[StudentResult]) -> Iterator[str]:
    """A part that is blank in every row of a table most likely had its column passed over."""
    tables: dict[str, list[StudentResult]] = {}
    for result in results:
        source = Source.of(result.source)
        if result.parts and source.row:
            tables.setdefault(source.path, []).append(result)
    for table, rows in tables.items():
        lost = [
            label
            for label in rows[0].parts
            if all(row.parts[label].outcome == "blank" and not row.parts[label].overridden for row in rows)
        ]
        if lost and len(rows) > 1:
            yield (
                f"All {len(rows)} students marked from {table} score 0 on {', '.join(lost)}, as blank. If "
                "that column was passed over, grade again with --column before you upload."
            )
