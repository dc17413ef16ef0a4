"""From what the instructor filled in on the page to decisions. The rules are those of review.csv."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from pydantic import BaseModel

from grader.desk.paperwork import Paperwork
from grader.errors import InputError, Place
from grader.grading import MarkedRun
from grader.marking.decisions import Action, Decision, recorded
from grader.records import Kind, ReviewItem, StudentResult
from grader.run.edits import with_judged
from grader.run.marks import mark_students
from grader.run.override_rows import RowReader
from grader.run.review_file import row_decisions
from grader.workers import Workers

ORIGIN = "the review page"
_PLACE = Place(ORIGIN)
_ABOUT_THE_TEXT = (Kind.UNREADABLE, Kind.UNCERTAIN, Kind.SPREADSHEET, Kind.ENCODING, Kind.MANUAL)


class Choice(BaseModel):
    """The page's form."""

    items: list[str]  # the ID of the item that was shown, then those of equal answers
    word: str = ""  # "ok", "use" or "ignore"
    student: str = ""  # who is given the work
    answers: dict[str, str] = {}  # by label
    points: dict[str, str] = {}  # by label, or "total", "late" or "due"
    comment: str = ""


class OpenItems:
    """The open items of a marked run, and what a choice would do to them. Nothing is written."""

    def __init__(self, run: MarkedRun, root: Path) -> None:
        self.run = run
        self.worth = run.issued.assignment.points
        self.results = {result.student.id: result for result in run.results.students}
        self.by_id = {item.id: item for item in sorted(run.results.review, key=self._order)}
        self.inbox = run.inbox.with_owners(run.decisions)
        self.paper = Paperwork(self.inbox, root)
        self._reader = RowReader(run.issued, ORIGIN)

    def _order(self, item: ReviewItem) -> tuple[bool, bool, int, str, bool, str]:
        """Whole files first, since they may bring more items. Then part by part, with manual parts last.

        What has just been given to a student comes before the other strays.
        """
        place = list(self.worth).index(item.label) if item.label in self.worth else -1
        text = "" if item.picture else item.answer
        return not item.unmarked, item.kind == Kind.MANUAL, place, item.kind, not item.student_id, text

    def item(self, item_id: str) -> ReviewItem:
        if item_id not in self.by_id:
            raise InputError("this item was settled or changed elsewhere. Nothing was saved.")
        return self.by_id[item_id]

    def part_of(self, item: ReviewItem) -> str:
        """The label, if the item is about one part of one student's work."""
        return item.label if item.student_id in self.results and item.label in self.worth else ""

    def problem_of(self, label: str) -> int:
        items = self.run.issued.assignment.items
        return next(n for n, problem in enumerate(items) if label in problem.labels.values())

    def equals(self, item: ReviewItem) -> list[ReviewItem]:
        """The other items that one decision may settle with this one."""
        return [other for other in self._alike.get(self._likeness(item), ()) if other is not item]

    @cached_property
    def _alike(self) -> dict[object, list[ReviewItem]]:
        found = defaultdict(list)
        for item in self.by_id.values():
            if likeness := self._likeness(item):
                found[likeness].append(item)
        return found

    @cached_property
    def _with_unread_work(self) -> set[str]:
        return {item.student_id for item in self.by_id.values() if item.kind not in _ABOUT_THE_TEXT}

    def _likeness(self, item: ReviewItem) -> object:
        """The same answer, key and mark. A manual part has no key, so the question must be the same."""
        if item.picture or item.kind not in _ABOUT_THE_TEXT or not self.part_of(item):
            return None
        if (part := self.results[item.student_id].parts.get(item.label)) is None:
            return None
        if not item.answer.strip():  # Blank is blank in any question, unless the answer may be elsewhere.
            elsewhere = item.student_id in self._with_unread_work or self.paper.may_be_elsewhere(item)
            return None if elsewhere else (item.kind, item.label)
        key = part.key or repr(self.run.issued.givens[item.student_id][self.problem_of(item.label)])
        return item.kind, item.label, " ".join(item.answer.split()), key, part.points

    def decisions(self, choice: Choice) -> list[Decision]:
        """The whole record, with this choice added as one step."""
        items = [self.item(item_id) for item_id in dict.fromkeys(choice.items)]
        if not items or any(other not in self.equals(items[0]) for other in items[1:]):
            raise InputError("these answers are not equal any more. Nothing was saved.")
        step = len(self.run.decisions) + 1
        new = [
            replace(decision, item=item.id, origin=ORIGIN, step=step)
            for item in items
            for decision in self._about(item, choice)
        ]
        if all(decision.action == Action.COMMENT for decision in new):
            raise InputError("this settles nothing yet. Give points, an answer or a student.")
        return recorded(self.run.decisions, with_judged(new, self.run.results, self.inbox, self.run.issued))

    def _about(self, item: ReviewItem, choice: Choice) -> list[Decision]:
        student, label = item.student_id, self.part_of(item)
        if choice.student:
            return self._row(item, id=choice.student, part="", comment=choice.comment)
        if choice.answers and not (student in self.results and choice.answers.keys() <= self.worth.keys()):
            raise InputError("an answer needs a student and a part.")
        found = [
            Decision(Action.ANSWER, student, part, text.strip()) for part, text in choice.answers.items()
        ]
        for part, points in choice.points.items():
            found += self._reader.decisions(student, part, points.strip(), "", _PLACE)
        for decision in found:
            self._reader.check_maximum(decision, _PLACE)
        return found + self._row(item, part=label, decision=choice.word, comment=choice.comment.strip())

    def _row(self, item: ReviewItem, **cells: str) -> list[Decision]:
        row = {"id": item.student_id, "part": "", "points": "", "comment": "", "decision": ""} | cells
        return row_decisions(row, item, self._reader, self.inbox, _PLACE)

    def words(self, item: ReviewItem) -> list[str]:
        """What can be done with the item: some of "ok", "use", "ignore" and "give"."""
        anyone = next((own for own in self.results if own != item.student_id), "")
        tries = {word: {"decision": word} for word in ("ok", "use", "ignore")} | {"give": {"id": anyone}}
        if self.part_of(item) or item.kind in (Kind.FAINT_PAGE, Kind.REPEATED_PAGE):
            del tries["ignore"]  # A doubt about one answer or page is no reason to drop a whole attempt.
        if item.kind == Kind.HANDWRITING:
            del tries["use"]  # The reading is in use already.
        found = []
        for word, cells in tries.items():
            try:
                actions = {decision.action for decision in self._row(item, **cells)}
            except InputError:
                continue
            if actions and (word == "ok" or actions != {Action.OK}):
                found.append(word)
        return found

    def marked(self, student_id: str, record: Sequence[Decision]) -> StudentResult:
        """The student's marks under this record."""
        results, _ = mark_students(self.run.issued, self.run.inbox, record, Workers(1), only={student_id})
        return results.students[0]

    def outcome(self, choice: Choice) -> tuple[list[Decision], StudentResult | None]:
        """The record with this choice, and the marks of the student on the page. A fault is refused."""
        record = self.decisions(choice)
        student = choice.student or self.item(choice.items[0]).student_id
        if student not in self.results:
            return record, None
        result = self.marked(student, record)
        for label in choice.answers:
            part = result.parts.get(label)
            if part and part.outcome == "unreadable" and not part.overridden:
                raise InputError(f"{label}: {part.feedback}")
        return record, result
