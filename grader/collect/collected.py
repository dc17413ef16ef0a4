"""What collecting yields, and the only two ways in which a file or a row can end: marked, or listed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from grader.records import ReviewItem, Source, Student, Submission

_MOST_CANDIDATES = 10


@dataclass(frozen=True)
class Collected:
    submissions: list[Submission] = field(default_factory=list)
    review: list[ReviewItem] = field(default_factory=list)
    held: list[Submission] = field(default_factory=list)  # answers that were read, but wait for a decision
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # of what may change the marks of many
    keys: list[Collected] = field(default_factory=list)  # the tables that are copies of the key

    @staticmethod
    def of(parts: Iterable[Collected]) -> Collected:
        whole = Collected()
        for part in parts:
            for name, values in vars(part).items():
                getattr(whole, name).extend(values)
        return whole


def marked(work: Submission, problems: Iterable[ReviewItem]) -> Collected:
    """Work that is marked, with whatever a person should still see."""
    return Collected([work], [_about(work, problem, work.student_id) for problem in problems])


def listed(
    work: Submission,
    students: Sequence[Student],
    reasons: Sequence[ReviewItem],
    problems: Iterable[ReviewItem] = (),
) -> Collected:
    """Work that is not marked. It is listed against everyone whose it may be, so none is taken to be missing.

    Its answers are kept, so that one decision can have them marked.
    """
    assert reasons, "work that is not marked must be listed"
    ids = [student.id for student in students[:_MOST_CANDIDATES]] or [""]
    review = [_about(work, replace(reason, unmarked=True), id) for reason in reasons for id in ids]
    review += (_about(work, problem, ids[0] if len(ids) == 1 else "") for problem in problems)
    return Collected(review=review, held=[work] if any(work.answers.values()) or work.pages else [])


def _about(work: Submission, item: ReviewItem, student_id: str) -> ReviewItem:
    source = item.source if isinstance(item.source, Source) else work.source
    return replace(item, student_id=student_id, source=source.at(page=item.page), digest=work.digest)
