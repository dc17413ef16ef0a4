"""An assignment as plain data: it can be stored, compared and sent to a worker."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from zoneinfo import ZoneInfo

from grader.problems.model import Problem
from grader.problems.problem_reader import stored_problem
from grader.problems.variant import Frozen, Variant


@dataclass(frozen=True)
class Item:
    """One problem of an assignment, with its whole text."""

    id: str
    built_in: bool
    file: str
    source: str
    images: Mapping[str, str]
    pins: Mapping[str, str]
    labels: Mapping[str, str]  # part name -> "2b", as issued; only the parts that are asked
    points: Mapping[str, float]  # part name -> points; 0 for a dropped part
    issued_source: str | None = None  # `full_source` as handed out, once it has been corrected
    plugins: Mapping[str, str] = field(default_factory=dict)  # path -> text; none for a built-in problem
    bonus: bool = False  # its points count, but not towards the maximum
    parts_chosen: bool = False  # the assignment named the parts to ask

    @property
    def problem(self) -> Problem:
        return stored_problem(self.id, self.source, self.file, self.images, tuple(self.plugins.items()))

    @property
    def asked(self) -> dict[str, str]:
        """The labels, without those of parts that a correction has taken out of the problem."""
        parts = self.problem.parts
        return {name: label for name, label in self.labels.items() if name in parts}

    @property
    def full_source(self) -> str:
        """The text of the problem and of its plug-ins. If this changes, the handouts may change."""
        return "\n".join([self.source, *self.plugins.values()])


@dataclass(frozen=True)
class LatePolicy:
    per_day: float = 0.0  # the share lost for each day begun
    max_days: int | None = None  # later than this earns nothing
    grace_minutes: float = 0.0
    of: str = "max"  # or "earned"


@dataclass(frozen=True)
class Policy:
    """The rules of marking that do not depend on any problem."""

    due: datetime | None = None  # the last moment that is on time
    timezone: str = "UTC"
    late: LatePolicy | None = None
    follow_through: float = 1.0
    attempts: str = "last"  # which attempt counts; or "best", or "last-on-time"

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    @property
    def due_text(self) -> str:
        if self.due is None:
            return ""
        due = self.due.astimezone(self.zone)
        return f"{due:%A} {due.day} {due:%B %Y, %H:%M} ({self.timezone})"


@dataclass(frozen=True)
class Assignment:
    title: str
    course: str
    instructions: str
    paper: str
    policy: Policy
    items: Sequence[Item]
    hand_in: str = "screen"  # or "paper"

    @property
    def labels(self) -> list[str]:
        return [label for item in self.items for label in item.labels.values()]

    @property
    def points(self) -> dict[str, float]:
        """The points of each label."""
        return {label: item.points[part] for item in self.items for part, label in item.labels.items()}

    @property
    def total(self) -> float:
        """The maximum. Bonus problems are not in it, so a score may be higher."""
        return round(sum(sum(item.points.values()) for item in self.items if not item.bonus), 2)

    @property
    def bonus(self) -> float:
        """The points of the bonus problems."""
        return round(sum(sum(item.points.values()) for item in self.items if item.bonus), 2)

    def without(self, labels: Collection[str]) -> Assignment:
        """With these parts worth nothing. The others keep their points, so the total falls."""
        items = [
            replace(item, points={p: 0.0 if item.labels[p] in labels else n for p, n in item.points.items()})
            for item in self.items
        ]
        return replace(self, items=items)

    def variants(self, givens: Sequence[Frozen]) -> list[Variant]:
        """One student's problems, solved afresh from their printed values."""
        return [Variant.thaw(item.problem, frozen) for item, frozen in zip(self.items, givens, strict=True)]
