"""Where two rules of credit meet on one answer."""

import pytest

from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

PROBLEM = """\
title: Members
params:
  word: {type: bits, default: 110100011101}
statement: "{{ word }}"
parts:
  flipped: {ask: Invert it, type: bits, answer: invert(word)}
  places:
    ask: Where are its 1s
    type: set
    answer: ones_at(flipped)
    partial: {by: member, max: 0.5}
    mistakes: [{answer: "ones_at(flipped[:8])", credit: 0.1, feedback: You stopped after one byte.}]
"""
VARIANT = Drawer(stored_problem("members", PROBLEM, "members.yaml", {})).draw("", "")  # places: 3 5 6 7 11


def test_a_known_mistake_earns_no_less_than_any_other_near_miss():
    mark = mark_variant(VARIANT, {"places": "3 5 6 7"})["places"]
    assert (mark.outcome, mark.credit) == ("mistake", pytest.approx(0.5 * 4 / 5))


@pytest.mark.parametrize("share", [1, 0.5])
def test_a_near_miss_from_an_earlier_error_earns_the_follow_through_share(share):
    answers = {"flipped": "100000011101", "places": "1 8 9 10"}  # four of the student's own five 1s
    assert mark_variant(VARIANT, answers, share)["places"].credit == pytest.approx(share * 0.5 * 4 / 5)
