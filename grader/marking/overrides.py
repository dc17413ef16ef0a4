"""The instructor's own decisions about one student."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime

from grader.records import Kind, ReviewItem


@dataclass
class Overrides:
    points: dict[str, float] = field(default_factory=dict)  # by label
    comments: dict[str, str] = field(default_factory=dict)  # by label; "" for the whole of the work
    total: float | None = None  # the final score, whatever else applies
    excused: bool = False
    due: datetime | None = None  # an extension
    days_late: int | None = None

    def settles(self, item: ReviewItem) -> bool:
        """Whether the instructor has already dealt with this item."""
        if self.excused or self.total is not None:
            return True
        if item.kind == Kind.LATE:
            return self.days_late is not None
        return item.label in self.points
