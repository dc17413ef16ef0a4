"""The account that is kept while collecting: which attempts can be marked, and what goes to review."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone, tzinfo

from grader.collect.attribution import Verdict
from grader.files.dates import BadDate, Order, read_time
from grader.files.folding import squash
from grader.records import Kind, ReviewItem, Student, Submission
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels
from grader.sheets.sheet import Sheet


@dataclass(frozen=True)
class Expected:
    """What was issued. `near` is the due date, which may settle the order of day and month."""

    students: Sequence[Student]
    labels: Sequence[str]
    code: str
    earlier_codes: Sequence[str] = ()
    timezone: tzinfo = timezone.utc
    near: datetime | None = None
    title: str = ""  # which a student may write in place of the code


@dataclass(frozen=True)
class Collected:
    submissions: list[Submission] = field(default_factory=list)
    review: list[ReviewItem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # of what may change the marks of many


class Ledger:
    def __init__(self, expected: Expected) -> None:
        self.expected = expected
        self.directory = Directory(expected.students)
        self.labels = Labels(expected.labels)
        self.submissions: list[Submission] = []
        self.review: list[ReviewItem] = []
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.tallies: Counter[str] = Counter()  # notes with {} for a count
        self._provisional: list[int] = []  # review items that yield to any other work by their student

    def list_item(self, item: ReviewItem, provisional: bool = False) -> None:
        if provisional:
            self._provisional.append(len(self.review))
        self.review.append(item)

    def doubt(self, verdict: Verdict, source: str) -> None:
        """Everyone whose work this may be is listed, so that none of them is taken to be missing."""
        assert verdict.kind
        for id in [student.id for student in verdict.students[:10]] or [""]:
            item = ReviewItem(verdict.kind, verdict.reason, source, id, unmarked=True)
            self.list_item(item, provisional=len(verdict.students) > 1)

    def check(self, sheet: Sheet) -> ReviewItem | None:
        """Why the sheet cannot be marked, if it cannot."""
        code = sheet.assignment.lower()
        title = self.expected.title
        names = (self.expected.code, title, title.partition(":")[0])
        if code and code != names[0].lower() and squash(code) not in filter(None, map(squash, names)):
            if code in (earlier.lower() for earlier in self.expected.earlier_codes):
                kind, what = Kind.EARLIER_ISSUE, "an earlier issue of this assignment, with other questions"
            else:
                kind, what = Kind.OTHER_ASSIGNMENT, "another assignment"
            reason = (
                f"the sheet is for {what}: its code is '{sheet.assignment[:40]}', not "
                f"'{self.expected.code}'. Ask for the right one."
            )
            return ReviewItem(kind, reason, sheet.source, unmarked=True)
        if sheet.refusal or sheet.filled:
            return sheet.refusal
        text = next((problem.answer for problem in sheet.problems if problem.answer), "")
        if text or not sheet.answers:
            kind, reason = (
                Kind.NO_ANSWERS,
                "no answer stands after a part's label, as in `1a: 0101`. Look at it.",
            )
        else:
            kind, reason = (
                Kind.BLANK,
                "every answer is blank. Ask whether it was saved before it was handed in.",
            )
        return ReviewItem(kind, reason, sheet.source, answer=text, unmarked=True)

    def accept(self, submission: Submission, problems: Sequence[ReviewItem]) -> None:
        self.submissions.append(submission)
        self.review += (replace(problem, student_id=submission.student_id) for problem in problems)

    def time(self, texts: Sequence[str], source: str, id: str, order: Order | None = None) -> datetime | None:
        """The first of `texts` that can be read. A time that cannot is listed, and stays unknown."""
        complaint = ""
        for text in texts:
            if text.strip("-–— "):
                try:
                    return read_time(text, self.expected.timezone, order)
                except BadDate as error:
                    complaint = complaint or str(error)
        if complaint:
            self.list_item(
                ReviewItem(Kind.UNKNOWN_TIME, f"{complaint} The work counts as on time.", source, id)
            )
        return None

    def close(self) -> Collected:
        marked = {submission.student_id for submission in self.submissions}
        for index in self._provisional:
            if self.review[index].student_id in marked:
                self.review[index] = replace(self.review[index], unmarked=False)
        notes = self.notes + [note.replace("{}", str(count), 1) for note, count in self.tallies.items()]
        return Collected(self.submissions, self.review, list(dict.fromkeys(notes)), self.warnings)
