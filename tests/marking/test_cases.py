"""Marks on bank problems, each worked out by hand."""

import pytest

import grader

RS = {"field": "1011", "n": "7", "k": "5", "received": "x^6 + a^4 x^5"}


def marked(problem, values, /, **answers):
    return grader.solve(problem, values, answers).marks


def test_working_that_leads_to_a_zero_is_still_carried_on():
    """S2/S1 = 1 puts the error at x^0, and its value is then S1 = 1."""
    marks = marked("rs-decode", RS, syndromes="1, 1", positions="0", values="1", codeword="x^6 + a^4 x^5 + 1")
    assert [marks[name].credit for name in ("positions", "values", "codeword")] == [1, 1, 1]


def test_the_right_correction_with_one_symbol_miscopied_earns_something():
    assert marked("rs-decode", RS, codeword="x^6 + a^4 x^5 + a^3 x^4 + 1")["codeword"].outcome == "partial"


@pytest.mark.parametrize(("ball", "credit"), [("436", 1), ("446", 1), ("999", 0)])
def test_one_wrong_digit_still_justifies_its_verdict(ball, credit):
    """1 + 29 + 406 = 436, which is more than 2^7."""
    marks = marked("hamming-bound", {"n": "29", "k": "22", "d": "5"}, corrects="2", ball=ball, allowed="no")
    assert marks["allowed"].credit == credit


@pytest.mark.parametrize(
    ("pattern", "received", "credit"),
    [("", "1101000", 1), ("", "1111111", 0), ("", "0000000", 0), ("0001101", "1101000", 0)],
)
def test_any_undetected_word_is_right_unless_the_students_own_pattern_says_otherwise(
    pattern, received, credit
):
    values = {"codeword": "1111111", "generator": "1101"}
    assert marked("crc-undetected", values, pattern=pattern, received=received)["received"].credit == credit


@pytest.mark.parametrize(
    ("message", "steps", "credit"), [("", "1 2", 1), ("", "1 3", 1), ("", "2 4", 0), ("0000", "1 2", 0.1875)]
)
def test_the_errors_of_either_tied_path_are_right_without_a_message(message, steps, credit):
    """By exhaustive search, 0000 (errors in steps 1 and 3) ties with 1101 (steps 1 and 2)."""
    values = {"generators": "111 101", "received": "01 00 01 00", "terminated": "no"}
    assert marked("viterbi-hard", values, message=message, error_steps=steps)["error_steps"].credit == credit
