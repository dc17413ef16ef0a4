"""The BCH problems: students' mistakes, follow-through and worked solutions."""

import pytest

import grader
from grader.html.prose import text_html
from grader.html.terminal import plain_text

MINIMAL = ("minimal-polynomial", {"field": "10011", "element": "a^7"})
GENERATOR = ("bch-generator", {"field": "10011", "t": "2"})
DECODE = ("bch-decode", {"field": "10011", "t": "2", "received": "x^8 + 1"})


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (MINIMAL, "conjugates", "a^14 a^13 a^11", "left out"),
        (MINIMAL, "conjugates", "a^7 a^14 a^6 a^13", "successive powers"),
        (MINIMAL, "polynomial", "x^4 + x + 1", "minimal polynomial of a."),
        (GENERATOR, "generator", "10100110111", "one minimal polynomial too many"),
        (GENERATOR, "k", "11", "Reed-Solomon"),
        (("bch-generator", {"field": "10011", "t": "3"}), "k", "3", "lower bound"),
        (DECODE, "syndromes", "0, a^2, a^4, a^7", "started at r(1)"),
        (DECODE, "positions", "7, 0", "invert each root"),
        (DECODE, "positions", "2", "only if there is one error"),
    ],
)
def test_a_known_mistake_is_named(case, part, text, lesson):
    mark = grader.solve(*case, {part: text}).marks[part]
    assert mark.outcome == "mistake"
    assert lesson in mark.feedback


def credits(case, **answers):
    marks = grader.solve(*case, answers).marks
    return [marks[name].credit for name in answers]


def test_a_slip_in_one_syndrome_costs_once():
    """S3 = a^6 is the cube of S1 = a^2, which means one error, at x^2."""
    answers = {"syndromes": "a^2, a^4, a^6, a^8", "positions": "2", "codeword": "x^8 + x^2 + 1"}
    assert credits(DECODE, **answers) == [0.8, 1, 1]


def test_the_squares_of_a_wrong_syndrome_cost_nothing_more():
    assert credits(DECODE, syndromes="a^3, a^6, a^7, a^12") == [0.8]


def test_claiming_no_error_earns_nothing():
    assert credits(DECODE, syndromes="0 0 0 0", positions="none", codeword="x^8 + 1") == [0, 0, 0]


def test_k_follows_the_students_generator():
    assert credits(GENERATOR, generator="10100110111", k="5") == [0.4, 1]


@pytest.mark.parametrize(
    ("problem", "pins", "step"),
    [
        (*MINIMAL, "α⁷→α¹⁴→α¹³→α¹¹→α⁷"),
        ("minimal-polynomial", {"field": "10011", "element": "0"}, "polynomialisx"),
        ("minimal-polynomial", {"field": "100011101", "element": "a^3"}, "x⁸+x⁶+x⁵+x⁴+x²+x+1"),
        (*GENERATOR, "111010001XOR"),
        ("bch-generator", {"field": "100011101", "t": "18", "table": "field"}, "=131"),
        (*DECODE, "α⁸x²+α²x+1"),
        ("bch-decode", {"t": "1", "received": "x^3"}, "errorisatx³"),
        ("bch-decode", {"t": "3", "received": "x^12 + x^5 + x^3"}, "α⁵x³+x+1"),
        ("bch-decode", {"received": "x^4 + x + 1"}, "needs3errors"),
        ("bch-decode", {"received": "x^3 + x + 1"}, "findsnone"),
    ],
    ids=str,
)
def test_the_solution_shows_its_steps(problem, pins, step):
    variant = grader.solve(problem, pins).variant
    assert "<p>" in text_html(variant, variant.problem.statement)
    assert "<p>" in text_html(variant, variant.problem.solution)
    assert step in "".join(plain_text(variant, variant.problem.solution).split())
