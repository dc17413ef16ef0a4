"""grades.csv: writing the marks, and noticing what a person has changed in them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from grader.errors import InputError
from grader.files.spreadsheet import Cell
from grader.files.tables import parse_table
from grader.records import Kind, ReviewItem, Source, short_name
from grader.run import names
from grader.run.results import Results
from grader.sheets.identity import Directory

_HEADER = ("id", "name", "status", "raw", "penalty", "score", "max")


def grade_rows(results: Results, labels: Sequence[str]) -> Iterator[Sequence[Cell]]:
    yield (*_HEADER, *labels)
    for result in results.students:
        points = [result.parts[label].points if label in result.parts else None for label in labels]
        numbers = map(_number, (result.raw, result.penalty, result.score, result.max, *points))
        yield (result.student.id, result.student.name, result.status, *numbers)


def _number(value: float | None) -> float | None:
    return int(value) if value is not None and value == int(value) else value


def edited_marks(data: bytes, source: Source, results: Results, labels: Sequence[str]) -> list[ReviewItem]:
    """An item for each mark in the table that is not as in `results`. Sorting and saving change none."""
    try:
        table = parse_table(data, source, _HEADER.__contains__)
    except InputError:
        return []
    header, *rows = grade_rows(results, labels)
    written = {row[0]: dict(zip(map(str, header), row, strict=True)) for row in rows}
    directory = Directory(result.student for result in results.students)
    columns = {key: table.column(key) for key in ("status", "raw", "penalty", "score", *labels)}
    items = []
    for row in table.rows:
        # A spreadsheet may have rounded a long ID.
        matches = (directory.find({key: row.get(table.column(key))}).student for key in ("id", "name"))
        if not (student := next(filter(None, matches), None)):
            continue
        was = written[student.id]
        edits = {
            key: row.get(n)
            for key, n in columns.items()
            if n is not None and not _is_same(row.get(n), was[key])
        }
        if edits.keys() & {"score", *labels}:  # the sums were only changed to match
            edits = {key: text for key, text in edits.items() if key not in ("raw", "penalty")}
        for key, text in edits.items():
            usable = key in ("score", *labels) or text.lower() == "excused"
            old = "" if was[key] is None else was[key]
            remedy = "Put `use` in `decision`" if usable else "Give `points`"
            reason = (
                f"In {names.GRADES}, {key} was changed from '{old}' to '{text[:40]}'. "
                f"{remedy} to make it count, or put `ok` in `decision` to keep the automatic mark."
            )
            label, digest = key if key in labels else "total", short_name(source.name, key)
            answer = text if usable else ""
            items.append(
                ReviewItem(
                    Kind.EDITED_GRADE, reason, source.at(row.line), student.id, label, answer, digest=digest
                )
            )
    return items


def added_columns(data: bytes, labels: Sequence[str]) -> list[str]:
    try:
        table = parse_table(data, names.GRADES, _HEADER.__contains__)
    except InputError:
        return []
    return [title for title in table.header.cells if title and title not in (*_HEADER, *labels)]


def _is_same(text: str, value: Cell) -> bool:
    if value is None or isinstance(value, str):
        return text.lower() == (value or "")
    try:
        return abs(float(text.replace(",", ".")) - value) < 1e-6
    except ValueError:
        return False
