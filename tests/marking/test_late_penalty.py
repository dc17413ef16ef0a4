"""Days late and the points that they cost, at each boundary."""

from datetime import datetime, timezone
from zoneinfo import ZoneInfo

import pytest

from grader.marking.lateness import assess, days_late, penalty
from grader.problems.assignment import LatePolicy, Policy
from grader.records import Submission

# 06:59 UTC on the 14th. The clocks go forward that night, so the next day ends at 05:59 UTC.
DUE = datetime(2027, 3, 13, 23, 59, tzinfo=ZoneInfo("America/Denver"))


@pytest.mark.parametrize(
    ("utc", "grace", "days"),
    [
        ("14 06:59:00.900", 0, 0),
        ("14 06:59:01", 0, 1),
        ("14 07:09:00", 10, 0),
        ("14 07:09:01", 10, 1),
        ("15 05:59:00.900", 0, 1),
        ("15 05:59:01", 0, 2),
        ("15 05:59:01", 10, 2),
    ],
)
def test_each_day_begun_counts(utc, grace, days):
    submitted = datetime.fromisoformat(f"2027-03-{utc}").replace(tzinfo=timezone.utc)
    assert days_late(submitted, DUE, Policy(DUE, "America/Denver", LatePolicy(grace_minutes=grace))) == days


@pytest.mark.parametrize(
    ("raw", "days", "of", "lost"),
    [
        (15, 0, "max", 0),
        (15, 1, "max", 2),
        (15, 3, "max", 6),
        (15, 4, "max", 15),
        (5, 3, "max", 5),
        (12.34, 1, "earned", 1.23),
    ],
)
def test_a_tenth_a_day_for_three_days_on_twenty_points(raw, days, of, lost):
    assert penalty(raw, 20, days, LatePolicy(per_day=0.1, max_days=3, of=of)) == lost


@pytest.mark.parametrize(("seconds", "listed"), [(600, 0), (601, 1)])
def test_the_grace_period_also_covers_what_the_lms_says(seconds, listed):
    work = Submission("s1", {}, "a.txt", lms_late=True, late_by=seconds)
    days, review = assess(work, Policy(DUE, "America/Denver", LatePolicy(grace_minutes=10)))
    assert (days, len(review)) == (0, listed)
