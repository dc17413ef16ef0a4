"""Marking rules, on a problem small enough to mark by hand."""

import itertools
import random

import pytest

from grader.loading.bank import bank_files, find_problem
from grader.marking.fairness import key_texts
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

PROBLEM = """\
title: Chain
params:
  word: {type: bits, default: 110100011101}
  mask: {type: bits, default: 011011010110}
statement: "{{ word }} {{ mask }}"
parts:
  total:
    ask: Their sum
    type: bits
    answer: xor(word, mask)
    partial: {by: bit, max: 0.8}
    mistakes: [{answer: invert(total), credit: 0.25, feedback: Equal bits give 0.}]
  back: {ask: Reverse it, type: bits, answer: reverse(total)}
  head: {ask: Its first four bits, type: bits, answer: "back[:4]"}
  even: {ask: Is the sum's weight even, type: yesno, answer: weight(total) % 2 == 0, needs: total}
  both: {ask: The word and four bits of the sum, type: bits, answer: "word + total[:4]", partial: bit}
  any: {ask: Any word of weight two, type: bits, answer: "to_bits(3, 4)", accept: weight(any) == 2}
  other: {ask: Invert yours, type: bits, answer: invert(any)}
  third: {ask: A third, type: real, answer: 1 / 3}
  power: {ask: Its 40th power, type: real, answer: third ** 40}
  places: {ask: Where are the word's 0s, type: set, answer: ones_at(invert(word)), partial: member}
"""
TOTAL, SLIP = "101111001011", "001111001011"  # weights 8 and 7
VARIANT = Drawer(stored_problem("chain", PROBLEM, "chain.yaml", {})).draw("", "")


def marks(share=1.0, **answers):
    found = mark_variant(VARIANT, answers, share)
    return {name: (found[name].outcome, found[name].credit) for name in answers}


def test_a_slip_carried_through_keeps_every_later_mark():
    got = marks(total=SLIP, back=SLIP[::-1], head="1101", even="no")
    assert got["total"][0] == "partial"
    assert got["back"] == got["even"] == ("follow-through", 1)
    assert got["head"] == ("correct", 1)


def test_follow_through_passes_over_a_blank_step():
    assert marks(total="101111001010", head="0101")["head"] == ("follow-through", 1)


def test_follow_through_can_be_discounted_or_turned_off():
    assert marks(0.5, total=SLIP, back=SLIP[::-1])["back"] == ("follow-through", 0.5)
    assert marks(0, total=SLIP, back=SLIP[::-1])["back"] == ("wrong", 0)


@pytest.mark.parametrize("earlier", ["", "no idea", "1", "0" * 12, SLIP])
def test_a_right_answer_stands_whatever_came_before(earlier):
    assert marks(total=earlier, back=TOTAL[::-1])["back"] == ("correct", 1)


@pytest.mark.parametrize("idle", ["0" * 12, "110100011101", "011011010110", "10"])
def test_zeros_copies_and_scraps_carry_nothing_forward(idle):
    got = marks(total=idle, back=idle[::-1])
    assert (got["total"][1], got["back"][1]) == (0, 0)


@pytest.mark.parametrize(
    ("total", "even", "credit"),
    [
        (TOTAL, "yes", 1),
        (TOTAL, "no", 0),
        ("", "yes", 0),
        ("?!", "yes", 0),
        ("0" * 12, "yes", 0),
        ("110011001100", "yes", 0),  # a guess that happens to agree
        (SLIP, "no", 1),
        (SLIP, "yes", 0),  # the right verdict, against the student's own working
    ],
)
def test_a_verdict_needs_its_justification(total, even, credit):
    assert marks(total=total, even=even)["even"][1] == credit


def test_a_known_mistake_gets_its_credit_and_its_sentence():
    mark = mark_variant(VARIANT, {"total": "010000110100"})["total"]
    assert (mark.outcome, mark.credit, mark.feedback) == ("mistake", 0.25, "Equal bits give 0.")


def test_a_near_miss_says_where_it_first_differs():
    assert "5" in mark_variant(VARIANT, {"total": "101101001011"})["total"].feedback


def test_partial_credit_falls_with_each_error_and_pays_a_guess_almost_nothing():
    by_errors = {}
    total = 0.0
    for bits in itertools.product("01", repeat=12):
        credit = marks(total="".join(bits))["total"][1]
        by_errors[sum(a != b for a, b in zip(bits, TOTAL, strict=True))] = credit
        total += credit
    assert 0.8 > by_errors[1] > by_errors[2] > by_errors[3] > by_errors[6] == 0
    assert total / 2**12 < 0.10


def test_the_printed_part_of_an_answer_earns_nothing():
    assert marks(both="110100011101" + "0000")["both"][1] == 0
    assert marks(both="110100011101" + "1111")["both"][1] == 0
    assert marks(both="110100011101" + "1000")["both"][1] == 0  # two of four, as chance has it
    assert marks(both="110100011101" + "1010")["both"][1] == pytest.approx(0.75 * (1 - 1 / 1.5))
    assert marks(both="010100011101" + "1011")["both"][1] == pytest.approx(0.75 * (1 - 1 / 4))


def test_members_count_for_and_strays_against():
    right = marks(places="3 5 6 7 11")["places"]
    four, stray = marks(places="3 5 6 7")["places"][1], marks(places="3 5 6 7 12")["places"][1]
    assert right == ("correct", 1)
    assert (four, stray) == (pytest.approx(0.75 * 4 / 5), pytest.approx(0.75 * 3.5 / 5))
    assert marks(places=" ".join(map(str, range(1, 13))))["places"][1] == 0


def test_later_parts_build_on_the_students_own_right_answer():
    assert marks(0, any="1010", other="0101") == {"any": ("correct", 1), "other": ("correct", 1)}
    assert marks(any="1010", other="1100")["other"] == ("wrong", 0)
    assert marks(any="11")["any"][1] == 0


def test_carrying_a_rounded_value_is_simply_correct():
    assert marks(0, third="0.333", power=f"{0.333**40:.3g}")["power"] == ("correct", 1)
    assert marks(0, power=f"{0.333**40:.3g}")["power"] == ("wrong", 0)


@pytest.mark.parametrize("problem", bank_files())
def test_no_answers_break_marking_and_follow_through_never_lowers_a_mark(problem):
    drawer = Drawer(find_problem(problem))
    mine, *others = (drawer.draw("marking", str(n)) for n in range(4))
    texts = [text for v in (mine, *others) for text in (*key_texts(v).values(), *v.printed.values())]
    texts += ["", "0", "-1", "999999", "1e300", "none", "?"]
    rng = random.Random(problem)  # Hypothesis would take longer to choose the answers than they take to mark

    def answer(name):
        key = rng.choice((mine, *others)).key_text(name) or ""
        noise = "".join(rng.choices("01 ;a^x", k=rng.randint(0, 14)))
        return rng.choice((key, key, rng.choice(texts), noise))

    for _ in range(24):
        answers = {name: answer(name) for name in mine.keys}
        off, half, full = (mark_variant(mine, answers, share) for share in (0, 0.5, 1))
        for name in answers:
            assert 0 <= off[name].credit <= half[name].credit <= full[name].credit <= 1, answers


def test_too_many_zeros_for_a_zero_remainder_is_a_slip_not_a_guess():
    variant = Drawer(find_problem("crc-check"), {"received": "1110010", "generator": "1101"}).draw("", "")
    found = mark_variant(variant, {"remainder": "0000", "detected": "no"})
    assert (found["remainder"].outcome, found["remainder"].credit, found["detected"].credit) == (
        "mistake",
        0.75,
        1,
    )


def test_a_value_is_not_accepted_where_the_key_is_a_word():
    text = PROBLEM.replace('answer: "to_bits(3, 4)"', """or: impossible, answer: "'impossible'\"""")
    text = text.replace("answer: invert(any)", "answer: word")
    variant = Drawer(stored_problem("no-word", text, "no-word.yaml", {})).draw("", "")
    credits = [mark_variant(variant, {"any": typed})["any"].credit for typed in ("impossible", "0101")]
    assert credits == [1, 0]
