"""What is still listed after work is read again."""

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
