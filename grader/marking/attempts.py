"""Choosing the attempt that counts, and listing whatever the student loses by that choice."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from grader.errors import count
from grader.marking.decisions import Decision
from grader.problems.assignment import Policy
from grader.records import Kind, PartResult, ReviewItem, Submission


class Attempt(NamedTuple):
    """One submission with its automatic marks."""

    work: Submission
    parts: Mapping[str, PartResult]
    review: Sequence[ReviewItem]
    days_late: int
    on_time: bool  # False also where the LMS says "late" without saying how late
    score: float  # after the late penalty, and with the instructor's points for these very answers

    @property
    def answers(self) -> dict[str, str]:
        """As they were read, so that a different spelling is the same answer. Blank parts are left out."""
        given = (item for item in self.parts.items() if item[1].outcome != "blank" and item[1].max)
        return {label: text for label, part in given if (text := part.read or part.typed)}


def in_order(arrived: Sequence[Submission]) -> list[Submission]:
    """Earliest first: by the LMS's time, failing that by its attempt number, and failing that by arrival."""
    return _sorted_where_known(_sorted_where_known(arrived, lambda w: w.attempt), lambda w: w.submitted)


def _sorted_where_known(works: Sequence[Submission], key: Callable[[Submission], Any]) -> list[Submission]:
    known = iter(sorted((work for work in works if key(work) is not None), key=key))
    return [work if key(work) is None else next(known) for work in works]


def choose(
    attempts: Sequence[Attempt], policy: Policy, decided: Decision | None = None
) -> tuple[Attempt, list[ReviewItem]]:
    """The one that counts among `attempts`, which are in order; and review items for the others."""
    if len(attempts) == 1:
        return attempts[0], []
    distinct = _without_repeats(attempts)
    if decided and decided.judged and all(a.work.digest in decided.judged.seen for a in attempts):
        chosen = [attempt.answers for attempt in attempts if attempt.work.digest == decided.digest]
        for attempt in distinct:
            if attempt.answers in chosen:
                return attempt, []
    limit = policy.late.max_days if policy.late else None
    allowed = [a for a in distinct if limit is None or a.days_late <= limit] or distinct
    if policy.attempts == "best":
        counted = max(reversed(allowed), key=lambda attempt: attempt.score)
    elif policy.attempts == "last-on-time":
        counted = ([attempt for attempt in allowed if attempt.on_time] or allowed)[-1]
    else:
        counted = allowed[-1]
    return counted, [*_doubts(counted, distinct, allowed, policy), *_blanked(counted, allowed)]


def _without_repeats(attempts: Sequence[Attempt]) -> list[Attempt]:
    """Answers that were handed in twice stand in their last place, with the least lateness that they had."""
    found: dict[object, Attempt] = {}
    for attempt in attempts:
        key = tuple(attempt.answers.items())
        earlier = found.pop(key, attempt)
        is_copy = earlier.work.submitted and not attempt.work.submitted  # which does not make it on time
        later = (not attempt.on_time, attempt.days_late) > (not earlier.on_time, earlier.days_late)
        found[key] = earlier if is_copy or later else attempt
    return list(found.values())


def _doubts(
    counted: Attempt, distinct: Sequence[Attempt], allowed: Sequence[Attempt], policy: Policy
) -> Iterator[ReviewItem]:
    position = distinct.index(counted)
    best = max(distinct[:position], key=lambda other: other.score, default=counted)
    for number, other in enumerate(distinct):
        if other is counted:
            continue
        scores = f"It scores {other.score:g}, but {counted.work.source} counts, and scores {counted.score:g}."
        if other not in allowed:
            kind, cause = (
                Kind.NOT_COUNTED,
                f"This attempt is {count(other.days_late, 'day')} late, past `max_days`.",
            )
        elif policy.attempts != "best" and not _order_is_known(other.work, counted.work):
            kind, cause = (
                Kind.SEVERAL_ATTEMPTS,
                "No time says whether this attempt is earlier or later than another.",
            )
        elif other is best and other.score > counted.score:
            kind, cause = Kind.LOWER_SCORE, "A later attempt lowers the score from this one."
        elif number > position and other.score > counted.score:
            kind, cause = Kind.NOT_COUNTED, "This attempt is late, and the last one on time counts."
        elif number > position and _manual(other) not in ({}, _manual(counted)):
            kind, cause = Kind.NOT_COUNTED, "This later attempt has another answer to a part that you mark."
        else:
            continue
        reason = f"{cause} {scores} Put `use` in `decision` to count this one, or `ok`."
        yield _item(kind, reason, other, "", f"{other.score:g} against {counted.score:g}")


def _blanked(counted: Attempt, attempts: Sequence[Attempt]) -> Iterator[ReviewItem]:
    """Students often take a second upload to add to the first."""
    answered = counted.answers
    others = {label: other for other in attempts for label in other.answers if label not in answered}
    for label, other in others.items():
        reason = (
            f"{label} is answered here, but is blank in the attempt that counts ({counted.work.source}). "
            "Put `use` in `decision` to mark this answer, or `ok`."
        )
        yield _item(Kind.BLANKED, reason, other, label, other.parts[label].typed or other.answers[label])


def _item(kind: Kind, reason: str, other: Attempt, label: str, answer: str) -> ReviewItem:
    work = other.work
    return ReviewItem(kind, reason, work.source, work.student_id, label, answer, digest=work.digest)


def _manual(attempt: Attempt) -> dict[str, str]:
    return {
        label: text for label, text in attempt.answers.items() if attempt.parts[label].outcome == "manual"
    }


def _order_is_known(one: Submission, other: Submission) -> bool:
    if (
        one.replaced
        or other.replaced
        or (one.submitted and other.submitted and one.submitted != other.submitted)
    ):
        return True
    return one.attempt is not None and other.attempt is not None and one.attempt != other.attempt
