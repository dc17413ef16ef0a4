"""Exact credit and feedback, each figure worked out from the rules in docs/marking.md."""

import pytest

from grader.marking.parts import COPIED, TRIVIAL, UNJUSTIFIED, Mark, mark_variant
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

PROBLEM = """\
title: Chain
params:
  word: {type: bits, default: 1101000111010010}
statement: "{{ word }}"
parts:
  first:
    ask: Invert it
    type: bits
    answer: invert(word)
    partial: {by: bit, max: 0.8}
    mistakes:
      - {answer: "flip(first, 16)", credit: 0.1, feedback: Finish the word.}
      - {answer: word, credit: 0.5, feedback: Change every bit.}
  back:
    ask: Reverse that
    type: bits
    answer: reverse(first)
    partial: {by: bit, max: 0.8}
  ones: {ask: Its weight, type: integer, answer: weight(first), trivial: "weight(first) == 16"}
  share:
    ask: 720 over one less than that
    type: integer
    answer: 720 // (ones - 1)
    mistakes:
      - {answer: 720 // (ones - 2), credit: 0.2, feedback: One less.}
      - {answer: 720 // ones, credit: 0.4, feedback: Subtract first.}
  even: {ask: Is the weight even, type: yesno, answer: ones % 2 == 0, needs: ones}
  half:
    ask: Half the weight
    type: integer
    answer: ones // 2
    needs: ones
    mistakes: [{answer: ones, credit: 0.5, feedback: Halve it.}]
  tail: {ask: Eight bits and then the word, type: bits, answer: "to_bits('01101001') + word", partial: bit}
  list: {ask: Copy the weight twice, type: vector, answer: "[ones, ones]"}
  why: {ask: Explain, type: manual}
"""
WORD, FIRST = "1101000111010010", "0010111000101101"  # each of weight 8
VARIANT = Drawer(stored_problem("chain", PROBLEM, "chain.yaml", {})).draw("", "")
ONE_ERROR = 0.8 * (1 - 1 / 7)  # a lucky guess at 16 bits has 8 - 1 errors


def flipped(word, *positions):
    return "".join(str(1 - int(bit)) if i in positions else bit for i, bit in enumerate(word, 1))


def last(through=1.0, **answers):
    """The mark for the last of the answers."""
    return mark_variant(VARIANT, answers, through)[list(answers)[-1]]


def earned(through=1.0, **answers):
    mark = last(through, **answers)
    return mark.outcome, pytest.approx(mark.credit, abs=1e-4)


def test_a_mistake_earns_the_partial_credit_where_that_is_more():
    assert earned(first=flipped(FIRST, 16)) == ("mistake", ONE_ERROR)


def test_a_mistake_that_is_a_copy_is_named_and_earns_nothing():
    assert last(first=WORD)[:3] == (0, "mistake", "Change every bit.")


@pytest.mark.parametrize("share", [1, 0.5])
def test_a_near_miss_on_the_students_own_working_earns_the_follow_through_share(share):
    own = flipped(FIRST, *range(1, 8))  # too far from the key for partial credit
    answers = {"first": own, "back": flipped(own[::-1], 1)}
    assert earned(share, **answers) == ("partial", share * ONE_ERROR)
    assert last(share, **answers).feedback.startswith("Working from your earlier answer: ")
    assert earned(0, **answers) == ("wrong", 0)


def test_a_near_miss_stands_where_it_pays_more_than_follow_through():
    own = flipped(FIRST, 3)
    assert earned(0.5, first=own, back=own[::-1]) == ("partial", ONE_ERROR)


def test_a_mistake_that_cannot_be_worked_out_does_not_hide_the_next():
    assert earned(ones="2", share="360") == ("mistake", 0.4)


def test_a_step_that_cannot_be_worked_out_from_the_students_value_is_wrong():
    assert earned(ones="1", share="5") == ("wrong", 0)


def test_a_list_follows_through():
    assert earned(ones="7", list="7, 7") == ("follow-through", 1)


@pytest.mark.parametrize("place", [0, 5, 15])
def test_one_bit_added_or_dropped_is_one_error(place):
    added = FIRST[:place] + "1" + FIRST[place:]
    assert earned(first=added) == ("partial", ONE_ERROR)
    stopped_short = 0.8 * 15 / 16
    dropped = FIRST[:place] + FIRST[place + 1 :]
    assert earned(first=dropped) == ("partial", stopped_short if place == 15 else ONE_ERROR)
    assert earned(first=added + "1") == ("wrong", 0)


def test_a_given_at_the_end_of_the_key_earns_nothing():
    """A lucky guess at the other 8 bits has 4 - 0.707 errors."""
    assert earned(tail="01101000" + WORD) == ("partial", 0.75 * (1 - 1 / (4 - 2**0.5 / 2)))
    for position in (1, 16):
        assert earned(tail="01101001" + flipped(WORD, position)) == ("partial", 0.75 * (1 - 3 / 16))


def test_no_follow_through_from_or_to_an_answer_that_took_no_work():
    assert last(first="1" * 16, ones="16")[:3] == (0, "wrong", TRIVIAL)
    assert last(first=WORD[::-1], back=WORD)[:3] == (0, "wrong", TRIVIAL)
    assert last(back=WORD)[:3] == (0, "wrong", COPIED)


def test_a_verdict_from_one_slip_earns_the_follow_through_share_once():
    assert earned(0.5, ones="7", even="no") == ("follow-through", 0.5)
    assert earned(0.5, ones="9", half="4") == ("follow-through", 0.5)
    assert earned(1, ones="9", half="4") == ("correct", 1)
    assert earned(0, ones="9", half="4") == ("wrong", 0)


@pytest.mark.parametrize("ones", ["", "7 or 9", "12"])
def test_a_verdict_without_its_working_says_why_it_earns_nothing(ones):
    assert last(ones=ones, even="yes")[:3] == (0, "wrong", UNJUSTIFIED)


@pytest.mark.parametrize("ones", ["", "7 or 9"])
def test_a_step_that_was_passed_over_justifies_nothing(ones):
    assert last(first=flipped(FIRST, 1), ones=ones, even="no")[:3] == (0, "wrong", UNJUSTIFIED)


def test_a_mark_holds_what_was_read_and_the_key():
    assert last(ones="8") == last(ones=" 8.") == Mark(1, "correct", "", "8", "8")
    assert last(ones=" ") == Mark(0, "blank", "", None, "8")
    unread = last(ones="7 or 9")
    assert unread.feedback
    assert unread._replace(feedback="") == Mark(0, "unreadable", "", None, "8")
    assert last(why=" Because. ") == Mark(0, "manual", "To be marked by your instructor.", "Because.")
    assert last(why=" ").read is None


def test_feedback_is_a_sentence():
    feedback = last(first="101").feedback
    reason = VARIANT.forms["first"].misfit(VARIANT.forms["first"].read("101"))
    assert feedback[0].isupper()
    assert feedback.lower() == reason.lower().rstrip(".") + "."


def solved(params, parts, **answers):
    problem = stored_problem("p", f"title: P\nparams: {params}\nstatement: S\nparts: {parts}", "p.yaml", {})
    return mark_variant(Drawer(problem).draw("", ""), answers)


def test_a_member_that_the_question_prints_earns_nothing():
    part = '{s: {ask: Q, type: set, items: bits, answer: "[w, invert(w), reverse(w)]", partial: member}}'
    assert solved("{w: {type: bits, default: 1101}}", part, s="1101, 0010")["s"].credit == 0.75 / 2


def test_a_polynomial_without_its_top_term_has_one_error():
    part = "{p: {ask: Q, type: polynomial, answer: \"to_bits('110100011')\", partial: bit}}"
    top, low = (solved("{}", part, p=text)["p"].credit for text in ("x^7+x^5+x+1", "x^8+x^7+x^5+x"))
    assert top == low == pytest.approx(0.75 * (1 - 1 / 3.75))


def test_a_later_answer_is_compared_as_its_own_type():
    parts = (
        "{a: {ask: Q, type: integer, answer: '2', accept: a is even},"
        " b: {ask: Q, type: set, answer: '[a + 1, a]'}}"
    )
    assert solved("{}", parts, a="4", b="4, 5")["b"].outcome == "correct"
    assert solved("{}", parts, a="3", b="3, 4")["b"].outcome == "follow-through"
