"""review.csv: writing the open items, and reading what the instructor typed beside them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.spreadsheet import Cell
from grader.files.tables import read_table
from grader.marking.decisions import Action, Decision, Judged
from grader.marking.inbox import Inbox, is_about_a_table
from grader.records import Kind, ReviewItem
from grader.run import names
from grader.run.issued import Issued
from grader.run.override_rows import RowReader
from grader.run.results import Results
from grader.sheets.identity import is_rounded, loosely

# The first four columns are those of overrides.csv, so that a row can be pasted there.
HEADER = ("id", "part", "points", "comment", "name", "kind", "reason", "answer", "source", "decision", "item")

_OK = ("ok", "okay", "yes", "done", "confirm", "dismiss", "keep")
_MEANT = re.compile(r"(?:answer|meant)\b:?\s*(.+)", re.IGNORECASE | re.DOTALL)
_ABOUT_AN_ATTEMPT = (Kind.SEVERAL_ATTEMPTS, Kind.LOWER_SCORE, Kind.NOT_COUNTED)
_MARKED_AS_SHOWN = (Kind.UNREADABLE, Kind.MANUAL, Kind.SPREADSHEET, Kind.RULE_FAILED)

Cells = Mapping[str, str]  # one row, by header


def review_rows(results: Results) -> Iterator[Sequence[Cell]]:
    students = {result.student.id: result.student.name for result in results.students}
    yield HEADER
    for item in results.review:
        name = students.get(item.student_id, "")
        source = f"{item.source}, page {item.page}" if item.page else item.source
        yield (
            item.student_id,
            item.label,
            "",
            "",
            name,
            item.kind,
            item.reason,
            item.answer,
            source,
            "",
            item.id,
        )


def typed_decisions(
    path: Path, issued: Issued, shown: Sequence[ReviewItem], inbox: Inbox, record: Sequence[Decision]
) -> tuple[list[Decision], list[str]]:
    """The decisions in the file that `record` lacks, and warnings. `shown` are the items that are open."""
    by_id = {item.id: item for item in shown}
    live = [decision for decision in record if not decision.undone]
    reader: RowReader | None = None
    found: dict[object, tuple[Decision, Place]] = {}
    warnings = []
    for cells, place in _rows(path):
        item = by_id.get(cells["item"].lower()) if cells["item"] else _by_cells(cells, shown)
        if item and _is_own_id(cells["id"], item):
            cells = {**cells, "id": item.student_id}
        new_owner = item and cells["id"] != item.student_id
        if not (_is_filled(cells) or new_owner or cells["part"] == "excused"):
            continue
        reader = reader or RowReader(issued, names.REVIEW)
        item_id = item.id if item else cells["item"].lower()
        earlier = [decision for decision in live if item_id and decision.item == item_id]
        if item is None and cells["decision"] and not earlier:
            warnings.append(
                f"{place}: this item is no longer open, so '{cells['decision'][:40]}' was not applied."
            )
        for decision in row_decisions(cells, item, reader, inbox, place):
            decision = replace(decision, item=item_id, origin=names.REVIEW)
            same = [old for old in (earlier if item_id else live) if old.subject == decision.subject]
            if same and (same[-1].value == decision.value or decision.action == Action.IGNORE):
                continue  # taken in a run that could not then rewrite this file
            reader.check_maximum(decision, place)
            if item is None and item_id:  # typed into an older list, so it judges what that list showed
                judged = Judged(cells["answer"], reader.worth[decision.label])
                decision = replace(decision, judged=same[-1].judged if same else judged)
            _add(found, decision, place)
    return [decision for decision, _ in found.values()], warnings


def _rows(path: Path) -> Iterator[tuple[Cells, Place]]:
    if not path.is_file():
        return
    table = read_table(path, HEADER.__contains__)
    if table.rows and not table.has(*HEADER[:3]):
        raise InputError(
            f"the header is missing. Put back {','.join(HEADER)}, or delete the file.", table.place()
        )
    columns = {header: table.column(header) for header in HEADER}
    for row in table.rows:
        cells = {header: row.get(column) for header, column in columns.items()}
        if cells["kind"] not in ("", *Kind) and (fault := table.spill(row)):
            raise InputError(fault, table.place(row))
        yield cells, table.place(row)


def _is_filled(cells: Cells) -> bool:
    return bool(cells["points"] or cells["comment"] or cells["decision"])


def _is_own_id(text: str, item: ReviewItem) -> bool:
    """A spreadsheet drops an ID's leading zeros, and rounds a long one to something like 2.02E+11."""
    return (
        not text or loosely(text) == loosely(item.student_id) or (is_rounded(text) and bool(item.student_id))
    )


def _by_cells(cells: Cells, shown: Sequence[ReviewItem]) -> ReviewItem | None:
    """For a list with no `item` column, which format 1 lacks."""
    if not _is_filled(cells):
        return None
    wanted = cells["kind"], cells["part"], loosely(cells["id"])
    fits = [item for item in shown if (item.kind, item.label, loosely(item.student_id)) == wanted]
    return next((item for item in fits if len(fits) == 1 or cells["source"].startswith(item.source)), None)


def _add(found: dict[object, tuple[Decision, Place]], decision: Decision, place: Place) -> None:
    """Two rows may be about one part, and must then agree."""
    if decision.action in (Action.POINTS, Action.LATE, Action.DUE, Action.ANSWER):
        for other, where in found.values():
            if other.subject == decision.subject and other.value != decision.value:
                raise InputError(f"line {where.line} decides this otherwise ({other}). Keep one.", place)
    found[decision.subject, decision.item] = decision, place


def row_decisions(
    cells: Cells, item: ReviewItem | None, reader: RowReader, inbox: Inbox, place: Place
) -> list[Decision]:
    """What the cells `id`, `part`, `points`, `comment` and `decision` say about an item."""
    word, student, points = cells["decision"], cells["id"], cells["points"]
    if not word and points.lower() in _OK and cells["part"].lower() != "excused":
        word, points = points, ""
    decisions = []
    if item and student != item.student_id:
        decisions.append(_owner(item, reader.student(student, place), place))
    if item and word:
        decisions += _word(word, item, reader, inbox, place)
    student = next(
        (decision.student_id for decision in decisions if decision.action == Action.OWNER), student
    )
    if not student and not points and decisions:  # a remark on an item that is nobody's
        return [replace(decision, value=cells["comment"]) for decision in decisions]
    return decisions + reader.decisions(student, cells["part"], points, cells["comment"], place)


def _word(word: str, item: ReviewItem, reader: RowReader, inbox: Inbox, place: Place) -> list[Decision]:
    """What a word in the `decision` column means for this item."""
    student, label = item.student_id, item.label if item.label in reader.worth else ""
    if word.lower() in _OK:
        if item.kind == Kind.MANUAL:
            raise InputError("this part has no mark yet. Put one in `points`.", place)
        return [Decision(Action.OK, student)]
    if word.lower() == "ignore":
        works = [w for w in inbox.submissions if (w.student_id, w.digest) == (student, item.digest)]
        if not (item.digest and works):
            return [Decision(Action.OK, student)]
        times = [work.submitted for work in works if work.submitted]
        until = max(times).isoformat() if times else ""
        return [Decision(Action.IGNORE, student, value=until, digest=item.digest)]
    if meant := _MEANT.fullmatch(word):
        if not (student and label):
            raise InputError("an answer needs a row with a student and a part. Give `points` here.", place)
        return [Decision(Action.ANSWER, student, label, meant[1])]
    if word.lower() == "use":
        return _use(item, label, reader, inbox, place)
    if item.unmarked or not student:
        return [_owner(item, reader.student(word, place), place)]
    raise InputError(
        f"'{word[:40]}' is no decision. Write ok, use, ignore, or `answer` and what was meant.", place
    )


def _use(item: ReviewItem, label: str, reader: RowReader, inbox: Inbox, place: Place) -> list[Decision]:
    """Take what the row shows: the attempt, the answer, the edited mark or the automatic one."""
    student = item.student_id
    if item.kind in _ABOUT_AN_ATTEMPT:
        return [Decision(Action.COUNT, student, digest=item.digest)]
    if item.kind == Kind.STALE_OVERRIDE:
        return [Decision(Action.POINTS, student, label)]
    if item.kind == Kind.EDITED_GRADE and item.answer:
        return reader.decisions(student, item.label, item.answer, "", place)
    is_held = item.unmarked and any(work.digest == item.digest for work in inbox.held)
    if is_held and (student or item.kind == Kind.LIKE_KEY):
        return [_owner(item, student, place)]
    if student and label and item.answer and item.kind not in _MARKED_AS_SHOWN:
        return [Decision(Action.ANSWER, student, label, item.answer)]
    remedy = "Give `points`, or write ok." if student else "Write a student's ID, or ok."
    raise InputError(f"this row has nothing that can be used as it is. {remedy}", place)


def _owner(item: ReviewItem, student_id: str, place: Place) -> Decision:
    whole_table = is_about_a_table(item) or (item.kind == Kind.LIKE_KEY and student_id)
    if whole_table or not item.digest or (item.student_id and not item.unmarked):
        remedy = "Mend the file and grade it again, or write ok."
        raise InputError(f"this item cannot be given to a student. {remedy}", place)
    return Decision(Action.OWNER, student_id, digest=item.digest)
