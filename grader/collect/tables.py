"""From the tables among the submissions to attempts, and to identifiers for the files beside them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from grader.collect.attribution import Verdict, attribute
from grader.collect.files import Handins, identity_inside
from grader.collect.ledger import Ledger
from grader.errors import InputError, suggest
from grader.files.dates import settle_order
from grader.files.tables import Row, Table
from grader.lms.base import System
from grader.lms.systems import PLAIN
from grader.records import Kind, ReviewItem, Source, Submission
from grader.sheets.labels import split_label
from grader.sheets.people import read_clues
from grader.sheets.responses import Layout, Mapper, Question
from grader.sheets.sheet import Sheet

Tables = Sequence[tuple[System, Table]]

_OWN_OUTPUT = (("status", "raw", "penalty", "score"), ("part", "points", "comment"), ("reason", "source"))


def learn_identifiers(tables: Tables, ledger: Ledger) -> Handins:
    """A gradebook or worksheet ties a system's own keys to the students, and may date their uploads."""
    handins = {}
    for system, table in tables:
        if system is PLAIN or _layout(system, table, ledger) is not None:
            continue
        for _, clues in system.people(table):
            if clues and (student := ledger.directory.find(clues).student):
                for kind in clues.keys() - {"name"}:
                    ledger.directory.learn(student, kind, clues[kind])
        found = system.handins(table)
        handins.update({(system, handin.user): (handin, f"{table.name}:{handin.line}") for handin in found})
        gave = "identifiers, times and statuses" if found else "identifiers"
        ledger.notes.append(f"{table.name} is a {system.title} file. It was used for {gave}.")
    return handins


def table_attempts(
    tables: Tables, stated: Mapping[str, tuple[str, ...]], named: Collection[str], ledger: Ledger
) -> None:
    """`named` are the paths as given: such a table is refused if none of its columns can be placed."""
    mappers = []
    for system, table in tables:
        ledger.notes += table.notes
        layout = _layout(system, table, ledger)
        own = any(table.has(*keys) for keys in _OWN_OUTPUT)  # grades.csv has marks under the labels
        if not table.rows or (system is PLAIN and (layout is None or own)):
            ledger.notes.append(f"{table.name} holds no answers, and was passed over.")
        elif layout is not None:
            mappers.append(Mapper(table, layout, ledger.labels, stated))
            _Responses(system, table, layout, mappers[-1], ledger).read(table.name in named)
    for key in stated:
        if mappers and not any(key in mapper.used for mapper in mappers):
            titles = [question.title for mapper in mappers for question in mapper.layout.questions]
            raise InputError(f"no table has a question column '{key}'. {suggest(key, titles)}")


def _layout(system: System, table: Table, ledger: Ledger) -> Layout | None:
    """An instructor may also add columns of answers to a roster that they downloaded."""
    added = [
        Question(index, table.header.cells[index])
        for index, key in enumerate(table.keys)
        if key.removeprefix("q") in ledger.labels
    ]
    return system.layout(table) or (Layout(added) if added else None)


class _Responses:
    def __init__(self, system: System, table: Table, layout: Layout, mapper: Mapper, ledger: Ledger) -> None:
        self.system, self.table, self.layout, self.mapper, self.ledger = system, table, layout, mapper, ledger
        times = (row.get(layout.time) for row in table.rows)
        self.order, note = settle_order(times, ledger.expected.timezone, ledger.expected.near)
        if note:
            ledger.notes.append(f"{table.name}: {note}")
        self.counts: Counter[str] = Counter()

    def read(self, named: bool) -> None:
        people = [(row, clues) for row, clues in self.system.people(self.table) if clues is not None]
        sheets = [self.mapper.read(row) for row, _ in people]
        unplaced = self._check_columns(named, [sheet for sheet, _ in sheets])
        last = max((question.column for question in self.layout.questions), default=0)
        for (row, clues), (sheet, from_cells) in zip(people, sheets, strict=True):
            if unplaced or (spill := self.table.spill(row)):
                sheet.problems.clear()
                sheet.refuse(Kind.UNKNOWN_COLUMN if unplaced else Kind.CORRUPT, unplaced or spill)
            elif (
                len(row.raw) <= last
                and sheet.filled
                and not all(map(sheet.answers.get, self.ledger.labels.all))
            ):
                reason = "the row has fewer cells than the header. Check that none is lost or out of place."
                sheet.report(Kind.SHORT_ROW, reason)
            self._row(row, clues, sheet, from_cells)

    def _check_columns(self, named: bool, sheets: Sequence[Sheet]) -> str:
        """Lists the columns that found no part, and the parts with no column. Says so if none found any."""
        mapper, ledger, place = self.mapper, self.ledger, str(self.table.place())
        absent = [label for label in ledger.labels.all if label not in mapper.covered]
        wanted = (absent or ledger.labels.all)[0]
        example = f"--column {wanted}={min(mapper.unmapped, default=0) + 1}"
        remedy = f"Start each question with its label, or state the mapping, as in {example}."
        if not mapper.covered and not mapper.essays and mapper.unmapped:
            reason = f"no column is named after a part. The columns are {mapper.unmapped_list()}. {remedy}"
            if named:
                raise InputError(reason, self.table.place())
            return reason
        if not mapper.covered or 2 * mapper.essays > sum(sheet.filled for sheet in sheets):
            absent = []  # the answers come in essays
        if absent:
            others = f" Not placed: column {mapper.unmapped_list()}. {remedy}" if mapper.unmapped else ""
            reason = f"no column is for {', '.join(absent)}, so every row has that blank.{others}"
            ledger.list_item(ReviewItem(Kind.MISSING_COLUMN, reason, place))
            ledger.warnings.append(f"{self.table.name}: {reason}")
        elif variants := self._variants(sheets):
            for column, label in variants:
                reason = (
                    f"column {column + 1} '{mapper.unmapped[column][:40]}' was not marked, and every row "
                    f"that fills it has {label} blank. If it is that part, add --column {label}={column + 1}."
                )
                ledger.list_item(ReviewItem(Kind.MISSING_COLUMN, reason, place))
                ledger.warnings.append(f"{self.table.name}: {reason}")
        elif any(split_label(title) for title in mapper.unmapped.values()):
            reason = f"column {mapper.unmapped_list()} belongs to no part, and was not marked. {remedy}"
            ledger.list_item(ReviewItem(Kind.UNKNOWN_LABEL, reason, place))
        elif mapper.unmapped:
            ledger.notes.append(f"{self.table.name}: passed over column {mapper.unmapped_list()}.")
        return ""

    def _variants(self, sheets: Sequence[Sheet]) -> list[tuple[int, str]]:
        """Unplaced columns that seem to hold a part for those who drew another wording of its question."""
        answered = {label for sheet in sheets for label, text in sheet.answers.items() if text}
        return [
            (column, min(labels))
            for column, blank in self.mapper.blank_beside.items()
            if (labels := blank & answered & self.mapper.covered)
        ]

    def _attribute(self, row: Row, clues: dict[str, str], sheet: Sheet) -> Verdict:
        typed = clues if self.system is PLAIN else read_clues(row, self.layout.typed)
        for kind in ("number", "username"):  # typed, so it may be any kind of ID
            if kind in typed and "id" not in typed:
                typed["id"] = typed.pop(kind)
        typed.pop("role", None)
        readings = [] if self.system is PLAIN else [clues]
        verdict = attribute(self.ledger.directory, readings, typed or identity_inside(sheet))
        if verdict.kind or not typed or not sheet.student:
            return verdict
        return attribute(self.ledger.directory, [{"id": verdict.students[0].id}], identity_inside(sheet))

    def _row(self, row: Row, clues: dict[str, str], sheet: Sheet, from_cells: bool) -> None:
        ledger, layout = self.ledger, self.layout
        state = layout.unfinished(row)
        if (state or self.system is PLAIN) and not sheet.filled and not sheet.problems:
            ledger.tallies[f"{{}} row(s) of {self.table.name} have no answers, and were passed over."] += 1
            return
        code = row.get(self.table.column("sheetcode", "assignmentcode"))
        sheet.identify("assignment", code)
        verdict = self._attribute(row, clues, sheet)
        if verdict.kind:
            ledger.doubt(verdict, sheet.source)
            return
        id = verdict.students[0].id
        if state:
            sheet.refuse(
                Kind.UNFINISHED, f"the attempt is '{state}', so it was not marked. Close it if it counts."
            )
        if refusal := ledger.check(sheet):
            ledger.list_item(replace(refusal, student_id=id), provisional=bool(state))
            return
        self.counts[id] += 1
        count = row.get(layout.attempt)
        attempt = int(count) if count.isdecimal() and len(count) < 10 else None
        if attempt is None and layout.chronological:
            attempt = self.counts[id]
        submitted = ledger.time([row.get(layout.time)], sheet.source, id, self.order)
        source = Source(self.table.name, row=row.line)
        submission = Submission(id, sheet.answers, source, submitted, attempt, from_table=from_cells)
        ledger.accept(submission, sheet.problems)
