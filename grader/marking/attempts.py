"""Keeping every attempt across runs, and choosing the one that counts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from grader.records import Kind, ReviewItem, Submission


@dataclass
class Inbox:
    """All that has been handed in, in order of arrival, and what was wrong with the rest."""

    submissions: list[Submission] = field(default_factory=list)
    review: list[ReviewItem] = field(default_factory=list)
    trial: bool = False  # the work is the key itself

    def by_student(self) -> dict[str, list[Submission]]:
        found = defaultdict(list)
        for submission in self.submissions:
            found[submission.student_id].append(submission)
        return found

    def joined(self, new: Inbox, paths: Sequence[str]) -> Inbox:
        """With a new reading of `paths`. Joining the same reading twice changes nothing."""
        old, fresh = self.by_student(), new.by_student()
        arrived = [s for s in new.submissions if s not in old.get(s.student_id, ())]
        kept = [s for s in self.submissions if not _is_replaced(s, fresh.get(s.student_id, []))]
        # The same sheet under another name: the instructor has corrected whose it is.
        sheets = {s.source: s for s in arrived if not s.from_table}
        kept = [
            s for s in kept if s in fresh.get(s.student_id, ()) or not _is_same_sheet(s, sheets.get(s.source))
        ]
        helped = {submission.student_id for submission in arrived}
        reread = {item.source for item in new.review} | {submission.source for submission in new.submissions}
        starts = tuple(path + end for path in paths for end in "/\\:")

        def stands(item: ReviewItem) -> bool:
            if item.source in reread:
                return False
            if item.student_id:
                return item.student_id not in helped
            return item.source not in paths and not item.source.startswith(starts)

        return Inbox(kept + arrived, [*filter(stands, self.review), *new.review])


def _is_replaced(old: Submission, fresh: Sequence[Submission]) -> bool:
    """By a new reading of the same file or row, as when the instructor has mended it."""
    same = [new for new in fresh if new.source == old.source and old.submitted in (None, new.submitted)]
    return bool(same) and old not in fresh


def _is_same_sheet(old: Submission, new: Submission | None) -> bool:
    return new is not None and new.student_id != old.student_id and new.answers == old.answers


def counting(attempts: Sequence[Submission]) -> tuple[Submission, list[Submission]]:
    """The last attempt, and any different ones that nothing but the order of arrival puts before it.

    Later is told by the LMS's time, failing that by its attempt number, and failing that by arrival.
    """
    if len(attempts) == 1:
        return attempts[0], []
    standing = [a for a in attempts if not any(_is_before(a, other) for other in attempts)] or list(attempts)
    last = standing[-1]
    rivals = [other for other in standing if other.answers != last.answers]
    if not rivals:  # the same work given twice: keep what is known of its time
        last = next((other for other in reversed(standing) if other.submitted), last)
    return last, rivals


def _is_before(first: Submission, second: Submission) -> bool:
    if first.submitted and second.submitted and first.submitted != second.submitted:
        return first.submitted < second.submitted
    return first.attempt is not None and second.attempt is not None and first.attempt < second.attempt


def doubt(last: Submission, rivals: Iterable[Submission]) -> ReviewItem:
    others = ", ".join(rival.source for rival in rivals)
    reason = (
        f"This student also handed in different answers ({others}), and no time says which is later. "
        "The one given to `grade` last was marked; set marks in overrides.csv if that is wrong."
    )
    return ReviewItem(Kind.SEVERAL_ATTEMPTS, reason, last.source, last.student_id)
