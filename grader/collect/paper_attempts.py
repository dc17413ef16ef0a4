"""Joining each student's scanned pages into one attempt, across files and across commands."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from grader.collect.collected import Collected
from grader.collect.paper_answers import with_answers
from grader.collect.scans import Scanning
from grader.marking.inbox import Inbox, by_student
from grader.records import Kind, ReviewItem, ScannedPage, Source, Submission
from grader.run.issued import Issued

_ABOUT_PAGES = (Kind.FAINT_PAGE, Kind.REPEATED_PAGE, Kind.BLANK)


def with_paper_attempts(
    earlier: Inbox, found: Collected, issued: Issued, scanning: Scanning, ignored: Collection[str]
) -> tuple[Inbox, Collected]:
    """`found` with whole attempts in place of its pages, and `earlier` without the attempts they extend.

    `ignored` are the digests of the attempts that the instructor has set aside.
    """
    arrivals = by_student([work for work in found.submissions if work.pages])
    before = by_student([work for work in earlier.submissions if work.pages])
    batch = 1 + max((page.batch for work in earlier.submissions for page in work.pages), default=0)
    submissions = [work for work in found.submissions if not work.pages]
    students = {student.id: student for student in issued.students}
    held = [
        with_answers(work, students[work.pages[0].student_id], issued, scanning) if work.pages else work
        for work in found.held
    ]
    items: list[ReviewItem] = []
    digests: dict[str, str] = {}  # of what arrived, and of the attempt that it joined
    outdated: set[tuple[str, str]] = set()
    for id, works in arrivals.items():
        attempts, touched = list(before.get(id, ())), set()
        for work in works:
            pages = [page._replace(batch=batch) for page in work.pages]
            if (position := _join(attempts, replace(work, pages=pages), ignored)) is not None:
                touched.add(position)
                digests[work.digest] = attempts[position].digest
        for position in sorted(touched):
            work = with_answers(attempts[position], students[id], issued, scanning)
            if work not in before.get(id, ()):
                outdated.add((id, work.digest))
            if any(work.answers.values()) or work.doubts:
                submissions.append(work)
                items += _page_items(work)
            else:
                reason = "every answer on the paper is blank. The student may have been absent."
                items.append(replace(_item(Kind.BLANK, reason, work, work.pages[-1]), unmarked=True))
                held.append(work)  # so that all its pages can be shown
    scanning.pictures.keep(page.picture for work in submissions for page in _to_be_shown(work))
    scanning.pictures.keep(page.picture for work in held for page in work.pages)
    review = [replace(item, digest=digests.get(item.digest, item.digest)) for item in found.review] + items
    kept = Inbox(
        [work for work in earlier.submissions if (work.student_id, work.digest) not in outdated],
        [item for item in earlier.review if not _is_outdated(item, outdated, arrivals)],
        earlier.held,
        earlier.trial,
    )
    return kept, replace(found, submissions=submissions, review=review, held=held)


def _to_be_shown(work: Submission) -> Iterator[ScannedPage]:
    """The pages that were scanned twice, or have an answer that is in doubt or may be outside its box."""
    copies = Counter(page.number for page in work.pages)
    for page in work.pages:
        if copies[page.number] > 1 or any(p in work.doubts or not work.answers.get(p) for p in page.parts):
            yield page


def _is_outdated(item: ReviewItem, attempts: Collection[tuple[str, str]], students: Collection[str]) -> bool:
    if item.kind == Kind.BLANK:
        return bool(item.picture) and item.student_id in students
    return item.kind in _ABOUT_PAGES and (item.student_id, item.digest) in attempts


def _join(attempts: list[Submission], work: Submission, ignored: Collection[str]) -> int | None:
    """Add the pages to one of the attempts, or add an attempt, and say which."""
    if not work.submitted:
        dropped = {page.digest for old in attempts if old.digest in ignored for page in old.pages}
        work = replace(work, pages=[page for page in work.pages if page.digest not in dropped])
        if not work.pages:
            return None
    own = {page.digest for page in work.pages}
    counting = [
        (n, old) for n, old in enumerate(attempts) if old.digest not in ignored or old.digest == work.digest
    ]
    same_files = [
        n for n, old in counting if own & {p.digest for p in old.pages} and not _is_another_time(old, work)
    ]
    same_time = [n for n, old in counting if not any(_time(work)) or _time(old) == _time(work)]
    if not (same_files or same_time):
        # Handed in again at another time. It may hold only the pages that the first upload lacked.
        numbers = {page.number for page in work.pages}
        inherited = [page for _, old in counting[-1:] for page in old.pages if page.number not in numbers]
        attempts.append(replace(work, pages=[*inherited, *work.pages]))
        return len(attempts) - 1
    position = same_files[0] if same_files else same_time[-1]
    old = attempts[position]
    known = {page.digest for page in old.pages}
    pages = [*old.pages, *(page for page in work.pages if page.digest not in known)]
    says_more = work.submitted or (any(_time(work)) and not old.submitted)
    attempts[position] = replace(
        work if says_more else old, pages=pages, digest=old.digest, source=old.source
    )
    return position


def _time(work: Submission) -> tuple[object, ...]:
    return work.submitted, work.attempt, bool(work.lms_late)


def _is_another_time(old: Submission, new: Submission) -> bool:
    if old.submitted and new.submitted:
        return old.submitted != new.submitted
    return bool(new.lms_late and not old.lms_late and not (old.submitted or new.submitted))


def _page_items(work: Submission) -> Iterator[ReviewItem]:
    copies: dict[int, list[ScannedPage]] = defaultdict(list)
    for page in work.pages:
        copies[page.number].append(page)
    for number, pages in sorted(copies.items()):
        if all(page.fault for page in pages):
            reason = f"on page {number}, {pages[-1].fault}. Scan it again in grey, or check each answer."
            yield _item(Kind.FAINT_PAGE, reason, work, pages[-1])
        first, *others = _of_last_batch(pages)
        if others:
            reason = (
                f"page {number} was scanned {len(others) + 1} times, first as page {first.position} of "
                f"{Source(first.file).name}. Any answer that differs is listed apart."
            )
            yield _item(Kind.REPEATED_PAGE, reason, work, others[-1])


def _of_last_batch(pages: Sequence[ScannedPage]) -> list[ScannedPage]:
    """A copy that comes with a later command was scanned again on purpose."""
    return [page for page in pages if page.batch == pages[-1].batch]


def _item(kind: Kind, reason: str, work: Submission, page: ScannedPage) -> ReviewItem:
    return ReviewItem(
        kind,
        reason,
        Source(page.file, page=page.position),
        work.student_id,
        answer=f"page {page.number}",
        page=page.position,
        digest=work.digest,
        picture=page.picture,
    )
