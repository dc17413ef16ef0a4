"""The late policy."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from grader.errors import count
from grader.problems.assignment import LatePolicy, Policy
from grader.records import Kind, ReviewItem, Submission

_DAY = 86400


def assess(work: Submission, policy: Policy, due: datetime | None = None) -> tuple[int, list[ReviewItem]]:
    """The days late, and an item for review if the LMS and the assignment disagree about them.

    A later date that the LMS states is an extension. In any other disagreement the smaller number counts
    until a person decides. `due` is the instructor's date for this student, and always counts; only a penalty
    that the LMS contradicts is then listed.
    """
    deadline = due or max(filter(None, (policy.due, work.due)), default=None)
    days = days_late(work.submitted, deadline, policy)
    stated = _stated_days(work, policy)
    if stated is None or policy.late is None or deadline is None:
        return days, []
    fewest, most = stated
    if work.submitted is None:
        if not most:
            return 0, []
        reason = (
            f"The LMS marks this work as {_stated(work)} but gives no time that could be read, so nothing "
            "was taken off."
        )
    elif days <= most and (due or fewest <= days):
        return days, []
    else:
        by_clock, days = days, days if due else int(min(days, most))
        reason = (
            f"The LMS counts this work as {_stated(work)}, but by its time, "
            f"{work.submitted.astimezone(policy.zone):%Y-%m-%d %H:%M} in {policy.timezone}, it is "
            f"{_in_words(by_clock)}. It counts as {_in_words(days)}. Check that the LMS has the same due "
            "date, and that your account there has the same time zone."
        )
    reason += " Put the number of days late, or 0, in `points`."
    return days, [ReviewItem(Kind.LATE, reason, work.source, work.student_id, "late")]


def _stated_days(work: Submission, policy: Policy) -> tuple[int, float] | None:
    """The fewest and the most days late that fit what the LMS says, if it says anything."""
    grace = policy.late.grace_minutes * 60 if policy.late else 0
    if work.late_by is not None:
        # The LMS may give only the two largest units, and a day with a change of clocks is an hour off.
        slack = 3600 if work.late_by >= _DAY - 3600 else 0
        fewest, most = (
            math.ceil(seconds / _DAY) if seconds > grace else 0
            for seconds in (work.late_by - slack, work.late_by + slack)
        )
        return fewest, most
    if work.lms_late is None:
        return None
    if not work.lms_late:
        return 0, 0
    due = work.due or policy.due
    past_due = work.submitted and due and work.submitted > due  # so a grace period may excuse it
    return 0 if past_due else 1, math.inf


def _stated(work: Submission) -> str:
    if work.late_by is not None:
        return f"late by {timedelta(seconds=work.late_by)}"
    return "late" if work.lms_late else "on time"


def _in_words(days: int) -> str:
    return f"{count(days, 'day')} late" if days else "on time"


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
    """The points lost, which never exceed those earned. A penalty of 100% takes bonus problems too.

    >>> penalty(15, 20, 2, LatePolicy(per_day=0.1, max_days=3))
    4.0
    """
    if late is None or days <= 0:
        return 0.0
    if (late.max_days is not None and days > late.max_days) or round(days * late.per_day, 9) >= 1:
        return raw
    return round(min(raw, days * late.per_day * (total if late.of == "max" else raw)), 2)
