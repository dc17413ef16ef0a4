"""What was issued, and whether a sheet can be marked against it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone, tzinfo

from grader.files.dates import BadDate, Order, read_time
from grader.files.folding import squash
from grader.records import Kind, ReviewItem, Student
from grader.run.issued import Issued
from grader.sheets.sheet import Sheet

Key = Callable[[str], Mapping[str, str]]  # from a student's ID to their right answers


@dataclass(frozen=True)
class Expected:
    students: Sequence[Student]
    labels: Sequence[str]
    code: str  # printed on each sheet of this issue
    earlier_codes: Sequence[str] = ()
    timezone: tzinfo = timezone.utc
    near: datetime | None = None  # the due date, which may settle the order of day and month
    title: str = ""  # a student may write it in place of the code
    needs_times: bool = False  # there is a late policy
    key: Key | None = None  # with it, a copy of the key is told from students' work

    @staticmethod
    def of(issued: Issued, key: Key | None = None) -> Expected:
        assignment, policy = issued.assignment, issued.assignment.policy
        return Expected(
            issued.students,
            assignment.labels,
            issued.code,
            issued.earlier_codes,
            policy.zone,
            near=policy.due,
            title=assignment.title,
            needs_times=policy.late is not None,
            key=key,
        )

    def refusal(self, sheet: Sheet) -> ReviewItem | None:
        """Why the sheet cannot be marked, if it cannot."""
        code = sheet.assignment.lower()
        names = (self.code, self.title, self.title.partition(":")[0])
        if code and code != self.code.lower() and squash(code) not in filter(None, map(squash, names)):
            if code in (earlier.lower() for earlier in self.earlier_codes):
                kind, what = Kind.EARLIER_ISSUE, "an earlier issue of this assignment, with other questions"
            else:
                kind, what = Kind.OTHER_ASSIGNMENT, "another assignment"
            reason = (
                f"the sheet is for {what}: its code is '{sheet.assignment[:40]}', not "
                f"'{self.code}'. Ask for the right one."
            )
            return ReviewItem(kind, reason, sheet.source, unmarked=True)
        if sheet.refusal or sheet.filled:
            return sheet.refusal
        text = next((problem.answer for problem in sheet.problems if problem.answer), "")
        if text or not sheet.answers:
            reason = "no answer stands after a part's label, as in `1a: 0101`. Look at it."
            return ReviewItem(Kind.NO_ANSWERS, reason, sheet.source, answer=text, unmarked=True)
        reason = "every answer is blank. Ask whether it was saved before it was handed in."
        return ReviewItem(Kind.BLANK, reason, sheet.source, unmarked=True)

    def time(self, text: str, order: Order | None = None) -> tuple[datetime | None, list[ReviewItem]]:
        """The time in `text`, if there is one. If it cannot be read, an item says so."""
        try:
            return read_time(text, self.timezone, order) if text.strip("-–— ") else None, []
        except BadDate as error:
            reason = f"{error} The work counts as on time, unless you put the days late in `points`."
            return None, [ReviewItem(Kind.UNKNOWN_TIME, reason, label="late", answer=text[:80])]
