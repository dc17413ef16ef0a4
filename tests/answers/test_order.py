"""Words and polynomials that are written from the lowest power."""

import pytest

from grader.answers import from_spec, make_type, spec
from grader.authoring import show
from grader.coding.bits import Bits
from grader.coding.polynomial import Poly2


@pytest.mark.parametrize(
    ("text", "word"), [("1 + x", "1100"), ("x^3 + x", "0101"), ("r(x) = 1", "1000"), ("0011", "0011")]
)
def test_a_word_keeps_its_order_through_fitting_and_the_answer_sheet(text, word):
    form = make_type("bits", {"order": "low"}).fit(Bits("0000"))
    assert from_spec(spec(form)).read(text) == Bits(word)


@pytest.mark.parametrize("text", ["1101", "1 1 0 1", "0b1101", "1 + x + x^3", "x^3+x+1", "0xB"])
def test_a_polynomial_is_read_from_the_lowest_power(text):
    assert make_type("polynomial", {"order": "low"}).read(text) == Poly2(0b1011)


@pytest.mark.parametrize(
    ("style", "typed", "printed"), [("bits", "1101", "1101"), ("polynomial", "1 + x + x^3", "1 + x + x³")]
)
def test_a_polynomial_is_shown_from_the_lowest_power(style, typed, printed):
    form = make_type("polynomial", {"order": "low", "show": style})
    assert (form.show(Poly2(0b1011)), str(show(Poly2(0b1011), form))) == (typed, printed)
