"""How the class did: the spread of scores, how each part worked, and the commonest mistakes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import correlation, fmean, median, pstdev

from grader.problems.assignment import Assignment, Item
from grader.records import Outcome, StudentResult

BINS = 10
FEWEST_TO_CORRELATE = 5


@dataclass(frozen=True)
class Bin:
    """From `low` up to but not including `high` per cent. The last bin includes 100 and more."""

    low: int
    high: int
    final: int
    pending: int


@dataclass(frozen=True)
class Distribution:
    """Scores after penalties. A student who waits on a manual part counts with the points so far."""

    count: int
    pending: int
    mean: float
    median: float
    deviation: float  # of the class itself, so divided by the count
    lowest: float
    highest: float
    bins: Sequence[Bin]


@dataclass(frozen=True)
class PartSummary:
    label: str
    name: str
    problem: str
    points: float
    count: int  # students whose answer has a mark
    earned: float | None  # the mean share of the points: the lower, the harder
    discrimination: float | None  # the correlation with the points from all other parts
    outcomes: Counter[Outcome]
    mistakes: Counter[str]  # feedback -> students


def distribution(students: Sequence[StudentResult], total: float) -> Distribution | None:
    """None while nobody has a score."""
    final = [result.score for result in students if result.score is not None]
    pending = [(r.raw or 0) - (r.penalty or 0) for r in students if r.status == "pending"]
    scores = final + pending
    if not scores:
        return None
    done, waiting = (Counter(_bin(score, total) for score in group) for group in (final, pending))
    width = 100 // BINS
    return Distribution(
        len(scores),
        len(pending),
        fmean(scores),
        median(scores),
        pstdev(scores),
        min(scores),
        max(scores),
        [Bin(width * n, width * (n + 1), done[n], waiting[n]) for n in range(BINS)],
    )


def _bin(score: float, total: float) -> int:
    return min(BINS - 1, int(round(BINS * score / total, 9))) if total else 0


def part_summaries(assignment: Assignment, students: Sequence[StudentResult]) -> list[PartSummary]:
    """Over the students who handed in work, with overrides and before late penalties."""
    worked = [r for r in students if r.parts and r.status not in ("excused", "review")]
    return [_summary(item, name, worked) for item in assignment.items for name in item.asked]


def _summary(item: Item, name: str, students: Sequence[StudentResult]) -> PartSummary:
    label, part, worth = item.labels[name], item.problem.parts[name], item.points[name]
    marks, totals = [r.parts[label] for r in students], [(r.raw or 0.0) - r.bonus for r in students]
    if worth:
        shares = [mark.points / worth for mark in marks if mark.points is not None]
    else:  # The part is dropped, but the instructor may still want to know how it went.
        shares = [] if part.manual else [mark.credit for mark in marks]
    rest = [total - mark.points for mark, total in zip(marks, totals, strict=True) if mark.points is not None]
    mistakes: Counter[str] = Counter()
    known = sorted((mistake.feedback for mistake in part.mistakes if mistake.feedback), key=len, reverse=True)
    for feedback, count in Counter([mark.feedback for mark in marks if mark.outcome == "mistake"]).items():
        # After a wrong earlier answer, the feedback on the same mistake starts with an extra sentence.
        mistakes[next((text for text in known if feedback.endswith(text)), feedback)] += count
    return PartSummary(
        label,
        name,
        item.problem.title,
        worth,
        len(shares),
        fmean(shares) if shares else None,
        _correlation(shares, rest),
        Counter([mark.outcome for mark in marks]),
        mistakes,
    )


def _correlation(first: Sequence[float], second: Sequence[float]) -> float | None:
    """Pearson's r. None for a handful of values, or if either side varies by no more than rounding.

    >>> round(_correlation([0, 0, 1, 1, 1], [1, 2, 3, 4, 5]), 3), _correlation([1] * 5, [1, 2, 3, 4, 5])
    (0.866, None)
    """
    if len(first) < FEWEST_TO_CORRELATE or any(max(side) - min(side) < 1e-7 for side in (first, second)):
        return None
    return correlation(first, second)
