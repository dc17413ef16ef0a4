"""The LMS's word on lateness, weighed against the assignment's due date."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from grader.marking.lateness import assess
from grader.problems.assignment import LatePolicy, Policy
from grader.records import Submission

DUE = datetime(2026, 2, 9, 23, 59, 59, tzinfo=ZoneInfo("America/Denver"))
POLICY = Policy(DUE, "America/Denver", LatePolicy(per_day=0.1, grace_minutes=10))
HOUR = 3600


def after(hours):
    return None if hours is None else DUE + timedelta(hours=hours)


@pytest.mark.parametrize(
    ("submitted", "stated", "days", "listed"),
    [
        (30, {}, 2, False),
        (None, {}, 0, False),
        (30, {"due": after(48), "lms_late": False}, 0, False),  # an extension
        (50, {"due": after(48), "lms_late": True, "late_by": 2 * HOUR}, 1, False),
        (-2, {"due": after(-48), "lms_late": True, "late_by": 46 * HOUR}, 0, True),  # an earlier date
        (5, {"lms_late": False}, 0, True),  # another zone, or no due date in the LMS
        (-5, {"lms_late": True}, 0, True),
        (28, {"lms_late": True, "late_by": 20 * HOUR}, 1, True),
        (20, {"lms_late": True, "late_by": 28 * HOUR}, 1, True),
        (24.5, {"lms_late": True, "late_by": 24 * HOUR}, 2, False),  # Moodle leaves out the minutes
        (30, {"lms_late": True}, 2, False),
        (0.1, {"lms_late": True, "late_by": 360}, 0, False),  # within the grace period
        (0.1, {"lms_late": True}, 0, False),
        (None, {"lms_late": True}, 0, True),
        (None, {"lms_late": False}, 0, False),
    ],
)
def test_a_disagreement_costs_nothing_and_is_listed(submitted, stated, days, listed):
    found, review = assess(Submission("s1", {}, "a.txt", after(submitted), **stated), POLICY)
    assert (found, [(item.kind, item.label) for item in review]) == (days, [("late", "late")] * listed)


def test_the_instructors_own_date_settles_it():
    work = Submission("s1", {}, "a.txt", after(30), lms_late=True, late_by=30 * HOUR)
    assert assess(work, POLICY, after(31)) == (0, [])
    days, review = assess(Submission("s1", {}, "a.txt", after(35), lms_late=False), POLICY, after(31))
    assert (days, [item.kind for item in review]) == (1, ["late"])


def test_nothing_is_listed_without_a_late_policy():
    assert assess(Submission("s1", {}, "a.txt", lms_late=True), Policy(DUE)) == (0, [])
