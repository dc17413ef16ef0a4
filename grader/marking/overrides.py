"""The instructor's decisions about one student, as they stand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from grader.marking.decisions import EVERYONE, Action, Decision, Judged, judged_answer
from grader.problems.assignment import Assignment
from grader.records import Kind, PartResult, ReviewItem, StudentResult, Submission, short_name


@dataclass
class Overrides:
    points: dict[str, float] = field(default_factory=dict)  # by label
    comments: dict[str, str] = field(default_factory=dict)  # by label; "" for the whole of the work
    total: float | None = None  # the final score, whatever else applies
    excused: bool | None = None
    due: datetime | None = None  # an extension
    days_late: int | None = None
    meant: dict[tuple[str, str], str] = field(default_factory=dict)  # by label and the answer as typed
    counted: Decision | None = None  # the attempt that the instructor chose
    ignored: dict[str, str] = field(default_factory=dict)  # the times of attempts, by their digests
    settled: set[str] = field(default_factory=set)  # the IDs of review items
    reasons: dict[str, Decision] = field(default_factory=dict)  # for `points` by label, and for `total` by ""
    bonus: float | None = None  # added after the late penalty
    everyone: Overrides | None = None  # the decisions about the whole class

    def with_class(self, works: Sequence[Submission]) -> Overrides:
        """With each decision about the whole class for which the student has none of their own.

        A student who handed nothing in stays missing, so only an excuse reaches them.
        """
        if (shared := self.everyone) is None:
            return self
        excused = shared.excused if self.excused is None else self.excused
        if not works:
            return replace(self, excused=excused)
        later_in_lms = any(work.due and shared.due and work.due > shared.due for work in works)
        comments = {label: text for label, text in shared.comments.items() if label not in self.reasons}
        return replace(
            self,
            points=shared.points | self.points,
            comments=comments | self.comments,
            total=shared.total if self.total is None else self.total,
            excused=excused,
            due=self.due or (None if later_in_lms else shared.due),
            days_late=shared.days_late if self.days_late is None and not self.due else self.days_late,
            bonus=shared.bonus if self.bonus is None else self.bonus,
        )

    def ignores(self, work: Submission) -> bool:
        """The same files may be handed in again later, as when a draft is submitted. They then count."""
        until = self.ignored.get(work.digest)
        if until and work.submitted:
            return work.submitted <= datetime.fromisoformat(until)
        return until is not None

    def judges(self, label: str, parts: Mapping[str, PartResult]) -> bool:
        """Whether the instructor's points for a part were given to the answer in `parts`."""
        if label not in self.reasons:
            return label in self.points  # The whole class has them, whatever the answer.
        judged = self.reasons[label].judged
        return judged is not None and judged.answer == judged_answer(parts, label)

    def settles(self, item: ReviewItem) -> bool:
        """Whether the instructor has already dealt with this doubt about a mark."""
        if self.excused or self.total is not None or item.label in self.points:
            return True
        return (item.label == "late" and self.days_late is not None) or item.id in self.settled

    def settles_work(self, item: ReviewItem, labels: Iterable[str] = ()) -> bool:
        """The same for a file or a row. Points settle only what was listed when they were given.

        Points for all of `labels` are as good as a total.
        """
        if item.id in self.settled or (item.digest and item.digest in self.ignored):
            return True
        if item.label in ("late", "due"):
            return self.settles(item) or (item.label == "due" and self.due is not None)
        reasons = [self.reasons.get(""), self.reasons.get(item.label)]
        if labels and all(label in self.points for label in labels):
            reasons += self.reasons.values()
        seen = (reason.judged is None or item.id in reason.judged.seen for reason in reasons if reason)
        return bool(self.excused and item.kind != Kind.EDITED_GRADE) or any(seen)

    def outdated(self, result: StudentResult, worth: Mapping[str, float]) -> Iterator[ReviewItem]:
        """An item for each mark whose answer, maximum or automatic mark has changed since."""
        for label, decision in self.reasons.items():
            judged, answer = decision.judged, judged_answer(result.parts, label)
            most = worth[label] if label else result.max
            if judged is None or self.excused:
                continue
            part, state = result.parts.get(label), [answer, f"{most:g}"]
            if judged.max != most:
                change = f"it was then out of {judged.max:g}, and is now out of {most:g}"
            elif judged.answer != answer and label:
                change = f"the answer was then '{judged.answer[:80]}', and has changed"
            elif judged.answer != answer:
                change = "the student's answers have changed since"
            elif part and _earns_more(part, judged):
                change = "the automatic mark has since risen above it"
                state.append(f"{part.credit:g}")
            else:
                continue
            automatic = f" The answer itself earns {part.credit * most:.3g}." if part and part.key else ""
            reason = (
                f"You gave {decision.value} in {decision.origin}, and that still counts, but {change}."
                f"{automatic} Put `ok` in `decision` to keep your mark, or `use` for the automatic one."
            )
            item = ReviewItem(
                Kind.STALE_OVERRIDE,
                reason,
                result.source,
                result.student.id,
                label or "total",
                part.typed if part else "",
                digest=short_name(decision.number, *state),
            )
            if item.id not in self.settled:
                yield item


def _earns_more(part: PartResult, judged: Judged) -> bool:
    """Whether the same answer earns more than it did, and more than the instructor gave it."""
    risen = judged.credit is not None and part.credit > judged.credit
    return risen and round(part.credit * part.max, 2) > (part.points or 0)


def overrides_by_student(decisions: Iterable[Decision], assignment: Assignment) -> dict[str, Overrides]:
    """It can be indexed with any ID. Decisions about items that have no student are under the empty ID."""
    everyone = Overrides()
    found = defaultdict(lambda: Overrides(everyone=everyone), {EVERYONE: everyone})
    worth = assignment.points | {"": assignment.total}
    for decision in decisions:
        if not decision.undone:
            _apply(found[decision.student_id], decision, worth.get(decision.label, 0), assignment)
    return found


def points_of(value: str, most: float) -> float:
    """
    >>> points_of("50%", 3), points_of("2.5", 3)
    (1.5, 2.5)
    """
    return round(float(value[:-1]) * most / 100 if value.endswith("%") else float(value), 2)


def _apply(own: Overrides, decision: Decision, most: float, assignment: Assignment) -> None:
    label, value, policy = decision.label, decision.value, assignment.policy
    if decision.item and decision.action not in (Action.COMMENT, Action.OWNER):
        own.settled.add(decision.item)
    match decision.action:
        case Action.POINTS if value and most:
            own.reasons[label] = decision
            points = min(points_of(value, most), most if label else most + assignment.bonus)
            if label:
                own.points[label] = points
            else:
                own.total = points
        case Action.POINTS:
            own.reasons.pop(label, None)
            own.points.pop(label, None)
            own.total = own.total if label else None
        case Action.BONUS:
            own.bonus = points_of(value, most)
        case Action.COMMENT:
            own.comments[label] = value
        case Action.EXCUSED:
            own.excused = value == "yes"
        case Action.DUE if value.isdecimal():
            own.due = policy.due and policy.due.astimezone(policy.zone) + timedelta(days=int(value))
        case Action.DUE:
            own.due = datetime.fromisoformat(value)
        case Action.LATE:
            own.days_late = int(value)
        case Action.ANSWER if decision.judged:
            own.meant[label, decision.judged.answer] = value
            own.reasons.pop(label, None)
            own.points.pop(label, None)
        case Action.COUNT:
            own.counted = decision
        case Action.IGNORE:
            own.ignored[decision.digest] = value
