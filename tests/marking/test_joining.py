"""What is still listed after work is read again."""

from dataclasses import replace
from datetime import datetime, timezone

import pytest

from grader.marking.inbox import Inbox
from grader.marking.joining import joined
from grader.records import Kind, ReviewItem, Source, Submission

TIME = datetime(2027, 3, 13, tzinfo=timezone.utc)


@pytest.mark.parametrize("kind", [Kind.DRAFT, Kind.EXTENSION, Kind.UNKNOWN_TIME])
@pytest.mark.parametrize(("time", "stays"), [(None, True), (TIME, False)])
def test_what_a_worksheet_said_stays_until_a_worksheet_comes_again(kind, time, stays):
    def work(submitted):
        return Submission("s1", {"1a": "2"}, Source("a.txt"), submitted, digest="same")

    item = ReviewItem(kind, "", Source("a.txt"), "s1", digest="same")
    inbox, _ = joined(Inbox([work(TIME)], [item]), Inbox([work(time)]), ["1a"], ())
    assert inbox.review == [item] * stays
    assert [work.submitted for work in inbox.submissions] == [TIME]


@pytest.mark.parametrize(
    ("change", "attempts"),
    [
        ({}, 1),
        ({"answers": {"1a": "3"}}, 2),
        ({"digest": "b"}, 2),
        ({"attempt": 2}, 2),
        ({"lms_late": True}, 2),
    ],
)
def test_only_the_same_attempt_takes_the_place_of_an_earlier_reading(change, attempts):
    work = Submission("s1", {"1a": "2"}, Source("a.txt"), attempt=1, digest="a")
    inbox, _ = joined(Inbox([work]), Inbox([replace(work, **change)]), ["1a"], ())
    assert len(inbox.submissions) == attempts


@pytest.mark.parametrize(("student", "stays"), [("s1", False), ("s2", True)])
def test_only_the_students_own_work_mends_an_unreadable_file(student, stays):
    item = ReviewItem(Kind.CORRUPT, "", Source("a.pdf"), "s1", unmarked=True, digest="a")
    work = Submission(student, {"1a": "2"}, Source("a.pdf"), digest="b")
    assert joined(Inbox(review=[item]), Inbox([work]), ["1a"], ())[0].review == [item] * stays


@pytest.mark.parametrize(("day", "stays"), [(12, True), (13, False)])
def test_older_work_does_not_stand_for_the_file_that_a_worksheet_announced(day, stays):
    item = ReviewItem(Kind.NOT_RECEIVED, "", Source("sheet.csv"), "s1", answer=TIME.isoformat())
    work = Submission("s1", {"1a": "2"}, Source("a.txt"), TIME.replace(day=day), digest="a")
    assert joined(Inbox(review=[item]), Inbox([work]), ["1a"], ())[0].review == [item] * stays
