"""Adding a new reading to the inbox. No attempt is ever dropped, and an item only when its work is marked.

Work is known by its content, since downloads are often saved under the same name.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from grader.marking.inbox import Inbox, by_student, is_about_a_table, unique
from grader.records import UNKNOWN_CONTENT, Kind, ReviewItem, Source, Submission


def joined(
    old: Inbox, new: Inbox, labels: Sequence[str], decided: Collection[str]
) -> tuple[Inbox, list[ReviewItem]]:
    """Both together, and the items of `old` that a mended file settles. Joining twice changes nothing.

    `decided` are the digests of held work that the instructor has given to a student. That is always kept.
    """
    before, given = by_student(old.submissions), by_student(new.submissions)
    arrived = [
        work
        for work in new.submissions
        if not any(_is_same(o, work) for o in before.get(work.student_id, ()))
    ]
    disowned = _disowned(old.submissions, arrived, given)
    stated = {(row.student_id, row.submitted): row for row in new.held if not row.answers}
    submissions: list[Submission] = []
    for student in before | given:
        kept = [work for work in before.get(student, ()) if work not in disowned]
        submissions += (_restated(work, stated) for work in _attempts(kept, given.get(student, [])))

    reading = _Reading(old, new, arrived, labels)
    standing = [item for item in old.review if item.digest in decided or not reading.repeats(item)]
    mended = [item for item in standing if item.digest not in decided and reading.mends(item)]
    fresh = [item for item in new.review if not _was_received(item, before.get(item.student_id, ()))]
    # An item that is read again keeps its place.
    stays = {item.id for item in standing} - {item.id for item in mended} | {item.id for item in fresh}
    review = unique([*(item for item in old.review if item.id in stays), *fresh, *map(_doubt, disowned)])
    waiting = {item.digest for item in review if item.unmarked}
    held = {
        (work.digest, work.student_id, *work.answers.values()): work
        for work in [*old.held, *new.held, *disowned]
        if work.answers and work.digest in waiting
    }
    return Inbox(submissions, review, list(held.values())), mended


def _is_same(old: Submission, new: Submission) -> bool:
    """Whether these are two readings of one attempt. One may know more about its time than the other."""
    if old.answers != new.answers or not (old.digest == new.digest or old.digest.startswith(UNKNOWN_CONTENT)):
        return False
    if old.submitted and new.submitted:
        return old.submitted == new.submitted
    handed_in_again = not old.lms_late and new.lms_late and not (old.submitted or new.submitted)
    return not handed_in_again and (old.attempt == new.attempt or None in (old.attempt, new.attempt))


def _attempts(old: Sequence[Submission], new: Sequence[Submission]) -> list[Submission]:
    """One student's attempts in order of arrival. One that is given again from the same place stays put."""
    kept = dict(enumerate(old))
    unmatched, latest = dict(kept), []
    for work in new:
        position = next((n for n, earlier in unmatched.items() if _is_same(earlier, work)), None)
        if position is None:
            latest.append(work)
            continue
        earlier = unmatched.pop(position)
        if earlier.submitted and not work.submitted:
            work = replace(earlier, source=work.source, digest=work.digest, replaced=False)
        if earlier.replaced or earlier.source.path != work.source.path:
            del kept[position]
            latest.append(work)
        else:
            kept[position] = work
    paths = {work.source.path for work in new}
    for position, earlier in unmatched.items():
        if earlier.source.path in paths:
            kept[position] = replace(earlier, replaced=True)
    return [*kept.values(), *latest]


def _restated(work: Submission, stated: Mapping[tuple[str, datetime | None], Submission]) -> Submission:
    """A worksheet that comes by itself may say more of an attempt, such as an extension granted since."""
    row = stated.get((work.student_id, work.submitted))
    return replace(work, due=row.due, lms_late=row.lms_late, late_by=row.late_by) if row else work


def _disowned(
    old: Sequence[Submission], arrived: Sequence[Submission], given: dict[str, list[Submission]]
) -> list[Submission]:
    """Every version of a file that has come again with only its student changed, as when an ID is mended."""
    sheets = {work.source: work for work in arrived if work.source.row is None and not work.pages}
    moved = {
        (work.student_id, work.source)
        for work in old
        if (other := sheets.get(work.source))
        and (other.answers, other.submitted) == (work.answers, work.submitted)
        and not work.replaced
        and work.student_id not in given
    }
    return [work for work in old if (work.student_id, work.source) in moved]


def _doubt(work: Submission) -> ReviewItem:
    reason = (
        "this sheet was marked as this student's. It then came again with the same answers, as another "
        "student's. Put `use` in `decision` if it was this student's too, or `ok` if it was not."
    )
    return ReviewItem(Kind.CONFLICT, reason, work.source, work.student_id, unmarked=True, digest=work.digest)


def _was_received(item: ReviewItem, attempts: Sequence[Submission]) -> bool:
    """Whether the work that a worksheet speaks of came with an earlier command."""
    times = (work.submitted.isoformat() for work in attempts if work.submitted)
    return item.kind == Kind.NOT_RECEIVED and item.answer in times


class _Reading:
    """What a new reading says about the items from before it."""

    def __init__(self, old: Inbox, new: Inbox, arrived: Sequence[Submission], labels: Sequence[str]) -> None:
        self.labels = labels
        self.held = {work.digest: work for work in old.held}
        self.marked = old.submissions
        self.arrived: dict[str, list[Submission]] = defaultdict(list)  # by path
        for work in arrived:
            self.arrived[work.source.path].append(work)
        self.again: dict[str, list[Submission | ReviewItem]] = defaultdict(list)  # by digest, and by source
        records: list[Submission | ReviewItem] = [*new.submissions, *new.review]
        for record in records:
            self.again[record.digest].append(record)
            self.again[record.source].append(record)
        self.given, self.changed = by_student(new.submissions), by_student(arrived)
        known = {item.id for item in old.review}
        self.newly_listed = {i.student_id for i in new.review if i.unmarked and i.id not in known} - {""}
        self.untimed = {work.digest for work in new.submissions if not work.submitted}

    def repeats(self, item: ReviewItem) -> bool:
        """Whether the same content was read again, so that the new reading's items take over."""
        if item.kind == Kind.NOT_RECEIVED:
            return self._has_come(item)
        if item.kind in (Kind.DRAFT, Kind.EXTENSION, Kind.UNKNOWN_TIME) and item.digest in self.untimed:
            return False  # the files came again without the worksheet that said this
        if not item.digest:
            return self._repeats_by_name(item)
        path = Source.of(item.source).path
        return any(
            other.student_id == item.student_id != ""
            or Source.of(other.source).path == path
            or (isinstance(other, Submission) and (item.digest in self.held or is_about_a_table(item)))
            for other in self.again.get(item.digest, ())
        )

    def _has_come(self, item: ReviewItem) -> bool:
        """Whether the files that a worksheet spoke of are here. The item quotes their time, if it has one."""
        student = item.student_id
        if item.answer and (times := [w.submitted for w in self.given.get(student, ()) if w.submitted]):
            return max(times) >= datetime.fromisoformat(item.answer)
        return student in self.changed or student in self.newly_listed

    def _repeats_by_name(self, item: ReviewItem) -> bool:
        """An item of format 1 has no digest, so its source has to do."""
        student, file = item.student_id, Source.of(item.source).file
        same_upload = student not in self.changed and any(
            w.source.file == file for w in self.given.get(student, ())
        )
        return (same_upload and not item.unmarked) or any(
            other.student_id == student and (student or isinstance(other, ReviewItem))
            for other in self.again.get(item.source, ())
        )

    def mends(self, item: ReviewItem) -> bool:
        """Whether the item's own file has come again, changed so that nothing of its work goes unmarked."""
        if item.kind in (Kind.EDITED_GRADE, Kind.LIKE_KEY):
            return False
        held = self.held.get(item.digest)
        for work in self.arrived.get(Source.of(item.source).path, ()):
            if held and work.answers == held.answers and work.submitted == held.submitted:
                # Answers that others gave too, as in a pinned assignment, do not show whose they are.
                shared = any(other.answers == work.answers for other in self.marked)
                if work.student_id == item.student_id or not shared:
                    return True
            elif work.student_id == item.student_id and all(map(work.answers.get, self.labels)):
                return not (held and held.submitted and work.submitted and work.submitted < held.submitted)
        return False
