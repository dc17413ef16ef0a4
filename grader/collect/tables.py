"""From a table of responses to one attempt for each row."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from grader.collect.attribution import Verdict, attribute, identity_inside
from grader.collect.collected import Collected, listed, marked
from grader.collect.columns import column_problems, nothing_placed
from grader.collect.expected import Expected
from grader.collect.key_copies import Likeness, held_rows, likeness
from grader.collect.reading import TableFile
from grader.errors import InputError, count, suggest
from grader.files.dates import settle_order
from grader.files.tables import Row, Table
from grader.lms.systems import PLAIN
from grader.records import Kind, ReviewItem, Submission, short_name
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels
from grader.sheets.people import read_clues
from grader.sheets.responses import Layout, Mapper, Question, stated_parts
from grader.sheets.sheet import Sheet

_OWN_OUTPUT = (("status", "raw", "penalty", "score"), ("part", "points", "comment"), ("reason", "source"))


def layout_of(file: TableFile, labels: Labels) -> Layout | None:
    """None for a table with no answers. An instructor may add columns of answers to a downloaded roster."""
    table = file.table
    if file.system is PLAIN and any(table.has(*keys) for keys in _OWN_OUTPUT):
        return None  # grades.csv has marks under the labels
    added = [
        Question(index, table.header.cells[index])
        for index, key in enumerate(table.keys)
        if key.removeprefix("q") in labels
    ]
    return file.system.layout(table) or (Layout(added) if added else None)


def table_attempts(
    files: Sequence[TableFile],
    expected: Expected,
    directory: Directory,
    columns: Mapping[str, str],
    named: Collection[str] = (),
) -> Iterator[Collected]:
    """`named` are the paths as given: such a table is refused if none of its columns can be placed."""
    labels = Labels(expected.labels)
    stated = stated_parts(columns, labels)
    mappers = []
    for file in files:
        yield Collected(notes=list(file.table.notes))
        if file.table.rows and (layout := layout_of(file, labels)):
            mappers.append(Mapper(file.table, layout, labels, stated))
            outcome = _table(file, mappers[-1], expected, directory, file.source in named)
            yield _unless_key(file, Collected.of([outcome, *_unread(file, directory)]), expected)
        else:
            yield from _unread(file, directory)
            yield Collected(notes=[f"{file.source} holds no answers, and was passed over."])
    for key in stated:
        if mappers and not any(key in mapper.used for mapper in mappers):
            titles = [question.title for mapper in mappers for question in mapper.layout.questions]
            raise InputError(f"no table has a question column '{key}'. {suggest(key, titles)}")


def _unless_key(file: TableFile, outcome: Collected, expected: Expected) -> Collected:
    """The outcome, set aside under `keys` if the table is a copy of the key."""
    like = likeness(file, outcome.submissions, expected) if file.system is PLAIN else None
    if like == Likeness.KEY:
        return Collected(keys=[outcome])
    if like == Likeness.PROBABLY_KEY:
        return Collected(keys=[replace(outcome, held=[*outcome.held, *held_rows(outcome.submissions)])])
    if like:
        outcome.warnings.append(
            f"{file.source} has nearly every answer as the key spells it. It was taken for the students' "
            "work. If it is a copy of the key, grade their real work with --fresh."
        )
    if expected.needs_times and any(work.submitted is None for work in outcome.submissions):
        outcome.warnings.append(
            f"{file.source} gives no time for some rows, so they count as on time although `late` is set. "
            "Add a column `submitted`, or set the days late in the overrides."
        )
    return outcome


def _table(
    file: TableFile, mapper: Mapper, expected: Expected, directory: Directory, named: bool
) -> Collected:
    table, layout = file.table, mapper.layout
    order, note = settle_order((row.get(layout.time) for row in table.rows), expected.timezone, expected.near)
    people = [(row, clues) for row, clues in file.system.people(table) if clues is not None]
    read = [mapper.read(row) for row, _ in people]
    unplaced = nothing_placed(mapper)
    if unplaced and named:
        raise InputError(unplaced, table.place())

    outcomes, empty = [], 0
    counts: Counter[str] = Counter()
    for (row, clues), (sheet, from_cells) in zip(people, read, strict=True):
        _check_row(row, sheet, mapper, unplaced)
        state = layout.unfinished(row)
        if (state or file.system is PLAIN) and not sheet.filled and not sheet.problems:
            empty += 1
            continue
        if state:
            sheet.refuse(
                Kind.UNFINISHED, f"the attempt is '{state}', so it was not marked. Close it if it counts."
            )
        verdict = _owner(file, layout, row, clues, sheet, directory)
        submitted, problems = expected.time(row.get(layout.time), order)
        source, digest = file.source.at(row=row.line), short_name(*row.cells)
        work = Submission("", sheet.answers, source, submitted, from_table=from_cells, digest=digest)
        problems += (problem for problem in sheet.problems if not problem.unmarked)
        if refusal := ReviewItem(verdict.kind, verdict.reason) if verdict.kind else expected.refusal(sheet):
            outcomes.append(listed(work, verdict.students, [refusal], problems if verdict.kind else ()))
            continue
        id, cell = verdict.students[0].id, row.get(layout.attempt)
        counts[id] += 1
        stated = int(cell) if cell.isdecimal() and len(cell) < 10 else None
        attempt = counts[id] if stated is None and layout.chronological else stated
        outcomes.append(marked(replace(work, student_id=id, attempt=attempt), problems))
    if not unplaced:
        outcomes.append(_columns(file, mapper, [sheet for sheet, _ in read]))
    notes = [f"{table.name}: {note}"] if note else []
    for rows, lack in ((len(table.rows) - len(people), "student"), (empty, "answers")):
        if rows:
            notes.append(f"Passed over {count(rows, 'row')} of {table.name} with no {lack}.")
    return Collected.of([Collected(notes=notes), *outcomes])


def _unread(file: TableFile, directory: Directory) -> Iterator[Collected]:
    """What the file holds beside the table: other sheets, pictures, and students' rows above the header."""
    table = file.table
    for reason in table.unread:
        item = ReviewItem(Kind.UNREAD, reason, file.source, answer=reason[:80], unmarked=True)
        yield Collected(review=[replace(item, digest=_table_digest(table))])
    columns = file.system.identity(table)
    for row in table.above:
        students = directory.find(read_clues(row, columns)).students
        if students and sum(map(bool, row.cells)) > 1:
            reason = "this row stands above the header, so it was not marked. Move the header to the top."
            work = Submission("", {}, file.source.at(row=row.line), digest=short_name(*row.cells))
            yield listed(work, students, [ReviewItem(Kind.UNREAD, reason)])


def _table_digest(table: Table) -> str:
    """An item about a whole table takes the digest of its last row. It stays until that is read again."""
    return short_name(*[table.header, *table.rows][-1].cells)


def _columns(file: TableFile, mapper: Mapper, sheets: Sequence[Sheet]) -> Collected:
    table = file.table
    source, digest = file.source.at(row=table.header.line), _table_digest(table)
    items = [replace(item, source=source, digest=digest) for item in column_problems(mapper, sheets)]
    if mapper.unmapped and not items:
        return Collected(notes=[f"{table.name}: passed over column {mapper.unmapped_list()}."])
    warnings = [f"{table.name}: {item.reason}" for item in items if item.kind == Kind.MISSING_COLUMN]
    return Collected(review=items, warnings=warnings)


def _check_row(row: Row, sheet: Sheet, mapper: Mapper, unplaced: str) -> None:
    table = mapper.table
    last = max((question.column for question in mapper.layout.questions), default=0)
    sheet.identify("assignment", row.get(table.column("sheetcode", "assignmentcode")))
    if unplaced or table.spill(row):
        sheet.problems.clear()
        sheet.refuse(Kind.UNKNOWN_COLUMN if unplaced else Kind.CORRUPT, unplaced or table.spill(row))
    elif len(row.raw) <= last and sheet.filled and not all(map(sheet.answers.get, mapper.labels.all)):
        reason = "the row has fewer cells than the header. Check that none is lost or out of place."
        sheet.report(Kind.SHORT_ROW, reason)


def _owner(
    file: TableFile, layout: Layout, row: Row, clues: dict[str, str], sheet: Sheet, directory: Directory
) -> Verdict:
    plain = file.system is PLAIN
    typed = clues if plain else read_clues(row, layout.typed)
    for kind in ("number", "username"):  # typed, so it may be any kind of ID
        if kind in typed and "id" not in typed:
            typed["id"] = typed.pop(kind)
    typed.pop("role", None)
    verdict = attribute(directory, [] if plain else [clues], typed or identity_inside(sheet))
    if verdict.kind or not typed or not sheet.student:
        return verdict
    return attribute(directory, [{"id": verdict.students[0].id}], identity_inside(sheet))
