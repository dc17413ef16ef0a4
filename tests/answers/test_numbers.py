"""Tolerance, precision, formulas and field elements, against arithmetic done another way."""

from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Context
from fractions import Fraction
from math import comb

import pytest
import reedsolo
from hypothesis import given
from hypothesis import strategies as st

from grader.answers import Unreadable, make_type


@given(st.floats(1e-200, 1e200), st.integers(1, 6), st.integers(0, 3), st.sampled_from([None, "0", "1e-7"]))
def test_a_correctly_rounded_answer_always_counts(key, figures, extra, tolerance):
    options = {"figures": str(figures)} | ({"tolerance": tolerance} if tolerance else {})
    form = make_type("real", options).fit(key)
    assert form.same(form.read(form.show(key)), key)
    for rounding in (ROUND_HALF_UP, ROUND_HALF_DOWN):
        typed = str(Context(prec=figures + extra, rounding=rounding).create_decimal(repr(key)))
        assert form.same(form.read(typed), key)


@pytest.mark.parametrize("exponent", [-30, -15, -3, 0, 12])
@pytest.mark.parametrize(
    ("options", "inside", "outside"),
    [
        ({}, ("1.99", "2.01"), ("1.9899", "2.0101", "0", "-2")),
        ({"figures": "2"}, ("1.9", "2.1"), ("1.899", "2.101")),
        ({"tolerance": "2%"}, ("1.96", "2.04"), ("1.9599", "2.0401")),
    ],
)
def test_tolerance_is_relative_and_includes_its_edge(options, inside, outside, exponent):
    form, key = make_type("real", options), float(f"2e{exponent}")
    assert all(form.same(form.read(f"{digits}e{exponent}"), key) for digits in inside)
    assert not any(form.same(form.read(f"{digits}e{exponent}"), key) for digits in outside)


def test_only_zero_matches_zero():
    form = make_type("real")
    assert form.same(form.read("-0.0"), 0.0)
    assert not form.same(1e-300, 0.0)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.0014312, "0.00143"), (7.99972e-5, "8.00e-5"), (8.2, "8.20"), (999.7, "1.00e3"), (-123.4, "-123")],
)
def test_a_key_is_shown_to_three_figures_but_a_parameter_in_full(value, text):
    form = make_type("real")
    assert form.fit(value).show(value) == text
    assert float(form.show(value)) == value


def test_decimals_round_a_drawn_value_but_never_a_pinned_one():
    form = make_type("real", {"decimals": "2"})
    assert [form.show(form.coerce(value)) for value in (1.005, 2, -0.001)] == ["1.01", "2.00", "0.00"]
    assert form.show(form.read("0.375")) == "0.375"


def test_a_range_settles_a_doubtful_comma():
    assert make_type("real", {"range": ["0", "10"]}).read("3,981") == 3.981
    assert make_type("real", {"range": ["10", "1e6"]}).read("3,981") == 3981


def test_neighbouring_code_rates_are_told_apart():
    form = make_type("fraction")
    key = form.coerce(223 / 255)
    assert key == Fraction(223, 255)
    assert [form.same(form.read(text), key) for text in ("0.875", "0.874", "224/255", "0.878")] == [
        1,
        1,
        0,
        0,
    ]


def test_a_formula_has_the_value_of_its_expression():
    formula = make_type("formula").read("1 + n + n(n-1)/2 + n!/(3!(n-3)!)")
    assert [formula(n) for n in range(3, 40)] == [sum(comb(n, i) for i in range(4)) for n in range(3, 40)]
    assert make_type("formula").read("-n^2 + 2^n^2/2^(n*n)")(3) == -8


def test_formulas_that_differ_slightly_are_different():
    form = make_type("formula", {"variable": "k"})
    assert not form.same(form.read("2^k - 1"), form.read("2^k"))
    assert not form.same(form.read("floor(k/2)"), form.read("k/2"))
    assert form.same(form.read("(k^2-144)/(k-12)"), form.read("k+12"))
    assert form.same(form.read("sqrt(2k)^2"), form.read("2k"))


@pytest.mark.parametrize("polynomial", [0b111, 0b1011, 0b11001, 0b100101, 0x11D])
def test_every_spelling_of_every_element_agrees_with_reedsolo(polynomial):
    m = polynomial.bit_length() - 1
    form, value = make_type("element", {"field": f"{polynomial:b}"}), 1
    for power in range(2**m - 1):
        basis = " + ".join(f"α^{i}" for i in range(m) if value >> i & 1)
        for text in (f"a^{power}", f"alpha^({power - 2**m + 1})", basis, f"{value:0{m}b}", str(value)):
            assert form.read(text).value == value, text
        value = reedsolo.gf_mult_noLUT(value, 2, polynomial, 2**m)


@pytest.mark.parametrize("sign", "+-")
def test_a_sign_alone_is_quoted_in_the_message(sign):
    with pytest.raises(Unreadable) as refusal:
        make_type("integer").read(sign)
    assert str(refusal.value) == f"'{sign}' is not a number"
