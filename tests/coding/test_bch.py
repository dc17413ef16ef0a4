"""Minimal polynomials and BCH codes, against brute force over binary polynomials."""

import random

import pytest

from grader.coding.bch import (
    Bch,
    bch_correct,
    bch_search,
    bch_syndromes,
    minimal_polynomial,
    polynomial_with_roots,
)
from grader.coding.errors import CodingError
from grader.coding.field import field_polynomials, gf
from grader.coding.polynomial import Poly2

GF16 = gf(Poly2(0b10011))


def vanishes(polynomial, exponent, field):
    """Whether p(x^exponent) is a multiple of the field's polynomial. It needs no field table."""
    value = 0
    for power in polynomial.powers:
        value ^= 1 << power * exponent
    return not Poly2(value) % field.polynomial


def smallest_with_roots(exponents, field):
    return next(p for p in map(Poly2, range(2, 1 << 16)) if all(vanishes(p, i, field) for i in exponents))


@pytest.mark.parametrize("m", range(2, 7))
def test_a_minimal_polynomial_is_the_smallest_with_that_root(m):
    field = gf(field_polynomials(m)[-1])
    for exponent in range(field.size - 1):
        assert minimal_polynomial(field.alpha(exponent)) == smallest_with_roots([exponent], field)


@pytest.mark.parametrize(("m", "t"), [(2, 1), (3, 2), (4, 1), (4, 2), (4, 3), (5, 2)])
def test_a_generator_is_the_smallest_with_its_roots(m, t):
    field = gf(field_polynomials(m)[-1])
    assert Bch(field, t).generator == smallest_with_roots(range(1, 2 * t + 1), field)


@pytest.mark.parametrize("t", [1, 2, 3, 5])
def test_decoding_finds_the_codeword_within_t_bits_or_fails(t):
    code, chance = Bch(GF16, t), random.Random(t)
    codewords = [(Poly2(message) * code.generator).value for message in range(1 << code.k)]
    for word in chance.sample(range(1 << 15), 60 if t == 1 else 250):
        near = [Poly2(codeword) for codeword in codewords if (codeword ^ word).bit_count() <= t]
        found = bch_search(code, bch_syndromes(code, Poly2(word)))
        assert [bch_correct(code, Poly2(word), found.positions)] * found.correctable == near


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: Bch(GF16, 8), "from 1 to 7"),
        (lambda: bch_syndromes(Bch(GF16, 2), Poly2(1 << 15)), "reach only x"),
        (lambda: bch_correct(Bch(GF16, 2), Poly2(1), [15]), "from 0 to 14"),
        (lambda: polynomial_with_roots([GF16.alpha(1), GF16.alpha(2)]), "not all the roots"),
    ],
)
def test_nonsense_is_refused(call, reason):
    with pytest.raises(CodingError, match=reason):
        call()
