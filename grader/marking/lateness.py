"""The late policy."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from grader.problems.assignment import LatePolicy, Policy


def days_late(submitted: datetime | None, due: datetime | None, policy: Policy) -> int:
    """Days begun since the deadline, by the clock of the assignment's zone. An unknown time is on time."""
    if submitted is None or due is None:
        return 0
    grace = policy.late.grace_minutes * 60 if policy.late else 0
    if math.floor(submitted.timestamp()) <= due.timestamp() + grace:
        return 0
    # Within one zone Python subtracts clock readings, so a day with 23 or 25 hours is one day.
    behind = submitted.astimezone(policy.zone).replace(microsecond=0) - due.astimezone(policy.zone)
    return max(1, math.ceil(behind / timedelta(days=1)))


def penalty(raw: float, total: float, days: int, late: LatePolicy | None) -> float:
    """The points lost, which never exceed those earned.

    >>> penalty(15, 20, 2, LatePolicy(per_day=0.1, max_days=3))
    4.0
    """
    if late is None or days <= 0:
        return 0.0
    if late.max_days is not None and days > late.max_days:
        return raw
    return round(min(raw, days * late.per_day * (total if late.of == "max" else raw)), 2)
