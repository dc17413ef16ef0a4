from dataclasses import replace

import numpy as np
import pytest

from grader.marking.overrides import Overrides
from grader.records import Student, StudentResult
from grader.report.page import remark
from grader.report.statistics import distribution, part_summaries
from tests.report.classes import CORE, Class


@pytest.fixture(scope="module")
def group():
    return Class(CORE, 60)


def scored(score, status="graded", raw=None):
    return StudentResult(Student("x"), status, raw, 0.0, score, 7, {})


def test_distribution_counts_edges_upwards_and_leaves_out_the_absent():
    scores = [0, 0.69, 0.7, 2.1, 4.9, 6.3, 7]
    absent = [scored(None, status) for status in ("missing", "excused", "review")]
    found = distribution([*map(scored, scores), *absent], 7)
    assert [b.final for b in found.bins] == [2, 1, 0, 1, 0, 0, 0, 1, 0, 2]
    assert (found.count, found.median, found.lowest, found.highest) == (7, 2.1, 0, 7)
    assert (found.mean, found.deviation) == pytest.approx((np.mean(scores), np.std(scores)))
    assert distribution(absent, 7) is None


def test_pending_students_count_with_their_points_so_far():
    found = distribution([scored(7), scored(None, "pending", raw=3.5)], 7)
    assert (found.pending, found.bins[5].pending, found.bins[5].final, found.mean) == (1, 1, 0, 5.25)


def test_difficulty_and_discrimination_agree_with_numpy(group):
    answers = group.honest(1)
    del answers["s0"]
    results = group.mark(answers, {"s1": Overrides(excused=True), "s2": Overrides(points={"1a": 0.5})})
    points = np.array([[part.points for part in r.parts.values()] for r in results.students[2:]])
    for column, part in enumerate(part_summaries(group.assignment, results.students)):
        own = points[:, column]
        assert part.count == part.outcomes.total() == 58
        assert part.earned == pytest.approx(own.mean() / part.points)
        assert part.discrimination == pytest.approx(np.corrcoef(own, points.sum(axis=1) - own)[0, 1])


def test_a_part_that_everyone_gets_right_has_no_discrimination(group):
    summaries = part_summaries(group.assignment, group.mark(group.keys).students)
    assert {(part.earned, part.discrimination) for part in summaries} == {(1, None)}


def test_one_mistake_is_one_row_even_when_made_from_a_wrong_earlier_answer(group):
    answers = {id: dict(keys) for id, keys in group.keys.items()}
    in_data = [id for id in answers if int(answers[id]["2a"]).bit_count() > 1]  # only then can it show
    for id in in_data[:20]:  # the data, read from the uncorrected word; half of them also miss 2a
        received = group.variants[id][1].givens["received"]
        answers[id]["2c"] = "".join(str(received[n - 1]) for n in range(1, 13) if n & (n - 1))
        if int(id[1:]) % 2:
            answers[id] |= {"2a": "3" if answers[id]["2a"] != "3" else "5", "2b": ""}
    data = part_summaries(group.assignment, group.mark(answers).students)[4]
    assert (data.label, list(data.mistakes.values())) == ("2c", [20])


def test_a_part_on_which_the_strong_fail_is_pointed_out(group):
    answers = {
        id: keys | {"3b": ""} if n % 2 else {label: keys[label] for label in ("3a", "3b")}
        for n, (id, keys) in enumerate(group.keys.items())
    }
    summaries = part_summaries(group.assignment, group.mark(answers).students)
    assert [part.label for part in summaries if "check the key" in remark(part)] == ["3b"]
    assert remark(replace(summaries[-1], count=10)) == ""
