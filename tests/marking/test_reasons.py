"""The general rules for an answer that is not right, and the reason that each gives."""

import pytest

from grader.answers import spec
from grader.marking.parts import COPIED, mark_variant
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

PROBLEM = """\
title: Reasons
params:
  word: {type: bits, default: "1101000111010010"}
statement: "{{ word }}"
parts:
  spread:
    ask: Add the word to itself, shifted
    type: bits
    answer: xor(word, word[3:] + word[:3])
    mistakes: [{answer: invert(spread), credit: 0.5, feedback: You inverted it.}]
  twice: {ask: The word twice, type: bits, answer: reverse(word) + word}
  ones:
    ask: One more than its weight
    type: integer
    answer: weight(word) + 1
    how: Count the 1s in {{ word }}, and add 1.
  ratio: {ask: A ratio, type: real, answer: 1.234}
  two: {ask: Two numbers, type: vector, items: {type: integer, range: [0, 7]}, answer: "[2, 5]"}
  strict: {ask: Two numbers, type: vector, answer: "[2, 5]", partial: none}
  members: {ask: Two members, type: set, answer: "[2, 5]"}
  other:
    ask: Another word of 16 bits with eight 1s that starts with 1
    type: bits
    answer: "'1111111100000000'"
    accept:
      - that: weight(other) == 8
        otherwise: It has {{ weight(other) }} ones.
        credit: weight(other) / 16
      - {that: "other[0] == 1", otherwise: It starts with 0., credit: 0.5}
  extra: {ask: Optional, type: integer, answer: ones + 1, optional: yes}
  odd: {ask: Is that odd, type: yesno, answer: extra % 2 == 1, needs: extra}
"""
DECODER = """\
title: A decoder that can fail
params:
  received: {type: bits, default: "0110"}
statement: "{{ received }}"
parts:
  position:
    ask: Where is the only 1
    type: integer
    or: uncorrectable
    answer: "ones_at(received) | first if weight(received) == 1 else 'uncorrectable'"
    mistakes: [{answer: 5 - position, feedback: Count from the left.}]
  codeword: {ask: Flip it, type: bits, length: 4, or: uncorrectable, answer: "flip(received, position)"}
"""
VARIANT = Drawer(stored_problem("reasons", PROBLEM, "reasons.yaml", {})).draw("", "")
SPREAD = "0101111101000100"


def marked(**answers):
    mark = mark_variant(VARIANT, answers)[list(answers)[-1]]
    return mark.credit, mark.feedback


def decoder(received):
    return Drawer(stored_problem("decoder", DECODER, "decoder.yaml", {}), {"received": received}).draw("", "")


def test_a_known_mistake_with_one_slip_earns_a_share_of_its_credit():
    assert marked(spread="1010000010111011") == (0.5, "You inverted it.")
    assert marked(spread="1010000010111010") == (0.3, "You inverted it. There is also a slip in the working.")
    assert marked(spread="1010000010111000")[0] == 0


def test_an_answer_may_stop_a_little_short():
    assert marked(spread=SPREAD[:14])[0] == pytest.approx(0.75 * 14 / 16, abs=1e-4)
    assert marked(spread=SPREAD[:8])[0] == 0


def test_a_miscopied_given_costs_once():
    copy = "1101100111010010"
    spread = "".join(str(int(a != b)) for a, b in zip(copy, copy[3:] + copy[:3], strict=True))
    credit, reason = marked(spread=spread)
    assert credit == 0.75
    assert "miscopied bit 5" in reason
    assert marked(spread=spread, twice=copy[::-1] + copy)[0] == 1
    assert marked(spread=SPREAD, twice=copy[::-1] + copy)[0] == 0.75


def test_a_wrong_number_gets_the_value_and_the_step():
    assert marked(ones="8") == (0, "The answer is 9. Count the 1s in 1101 0001 1101 0010, and add 1.")


def test_a_number_in_binary_goes_to_review():
    assert mark_variant(VARIANT, {"ones": "1001"})["ones"].outcome == "unreadable"
    assert mark_variant(VARIANT, {"ones": "1000"})["ones"].outcome == "wrong"


@pytest.mark.parametrize(
    ("text", "credit"), [("1.23", 1), ("1.226", 1), ("1.2", 0.75), ("1.21", 0.5), ("1", 0), ("1.3", 0)]
)
def test_a_real_is_judged_by_its_figures(text, credit):
    assert marked(ratio=text)[0] == credit


def test_one_right_item_of_two_earns_something():
    for answer in ({"two": "2 6"}, {"two": "2"}, {"members": "2 6"}, {"members": "5"}):
        assert 0.15 < marked(**answer)[0] < 0.4
    for answer in ({"two": "2 2"}, {"two": "5 2"}, {"strict": "2 6"}, {"members": "1 2 3 5"}):
        assert marked(**answer)[0] == 0


def test_accept_names_the_condition_that_an_answer_breaks():
    assert marked(other="1010101010101010") == (1, "")
    assert marked(other="0101010101010101") == (0.5, "It starts with 0.")
    assert marked(other="1010101010000000") == (5 / 16, "It has 5 ones.")
    assert marked(other="0010101010000000") == (0, "It has 4 ones.")


def test_a_copied_given_earns_nothing_although_it_meets_the_conditions():
    assert marked(other="1101000111010010") == (0, COPIED)


def test_an_optional_part_has_no_label_and_justifies_nothing_until_it_is_asked():
    problem = VARIANT.problem
    assert list(problem.labels(2).items())[-2:] == [("other", "2h"), ("odd", "2i")]
    assert problem.labels(2, ["odd", "extra"]) == {"extra": "2a", "odd": "2b"}
    assert marked(odd="no")[0] == 1
    assert mark_variant(VARIANT, {"odd": "no"}, asked=["extra", "odd"])["odd"].credit == 0


def test_the_public_form_does_not_show_whether_the_key_is_words():
    failed, corrected = ([spec(form) for form in decoder(word).forms.values()] for word in ("0110", "0100"))
    assert failed == corrected
    assert failed[1] == {"type": "bits", "length": 4, "or": ["uncorrectable"]}


@pytest.mark.parametrize(
    ("received", "position", "codeword", "outcomes"),
    [
        ("0110", "can't be corrected", "Decoding failure", ["correct", "correct"]),
        ("0110", "2", "0010", ["wrong", "follow-through"]),
        ("0100", "uncorrectable", "uncorrectable", ["wrong", "wrong"]),
        ("0100", "uncorrectable", "0000", ["wrong", "correct"]),
        ("0100", "3", "uncorrectable", ["mistake", "wrong"]),
    ],
)
def test_later_parts_follow_uncorrectable(received, position, codeword, outcomes):
    marks = mark_variant(decoder(received), {"position": position, "codeword": codeword}).values()
    assert [mark.outcome for mark in marks] == outcomes
    assert all((mark.feedback or mark.credit == 1) and not mark.fault for mark in marks)
