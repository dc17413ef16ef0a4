"""Factors, periods and cyclic codes, against brute force, komm and published figures."""

import math
import random

import komm
import pytest

from grader.coding.cyclic import cyclic_generators, cyclic_weights
from grader.coding.errors import CodingError
from grader.coding.factoring import (
    MAX_FACTOR_DEGREE,
    period_trials,
    poly_factors,
    poly_irreducible,
    poly_period,
    poly_primitive,
)
from grader.coding.polynomial import Poly2


def stepped_period(value: int) -> int:
    top, state, steps = 1 << value.bit_length() - 1, 1, 0
    while steps == 0 or state != 1:
        state, steps = state << 1, steps + 1
        state ^= value if state & top else 0
    return steps


def test_every_period_to_degree_10_matches_stepping():
    for value in range(3, 1 << 11, 2):
        period = stepped_period(value)
        assert poly_period(Poly2(value)) == period
        assert poly_primitive(Poly2(value)) == (period == 2 ** (value.bit_length() - 1) - 1)


def test_counts_of_irreducible_and_primitive_polynomials():
    degrees = [[Poly2(value) for value in range(1 << d, 2 << d)] for d in range(1, 11)]
    assert [sum(map(poly_irreducible, all_)) for all_ in degrees] == [2, 1, 2, 3, 6, 9, 18, 30, 56, 99]
    assert [sum(map(poly_primitive, all_)) for all_ in degrees] == [1, 1, 2, 2, 6, 6, 18, 16, 48, 60]


def test_factors_multiply_back_and_komm_finds_them_irreducible():
    rng = random.Random(2)
    for value in [rng.getrandbits(24) | 1 << 24 for _ in range(40)] + [1 << 63 | 1, 1 << 255 | 1]:
        factors = [komm.BinaryPolynomial(factor.value) for factor in poly_factors(Poly2(value))]
        assert math.prod(factors, start=komm.BinaryPolynomial(1)) == komm.BinaryPolynomial(value)
        assert all(factor.is_irreducible() for factor in factors)


@pytest.mark.parametrize(
    ("generator", "degrees", "period"),
    [
        (0x107, [1, 7], 127),
        (0x11021, [1, 15], 32767),
        (0x18005, [1, 15], 32767),
        (0x104C11DB7, [32], 2**32 - 1),
        (0x11EDC6F41, [1, 31], 2**31 - 1),
        (0x1741B8CD7, [1, 3, 28], 114695),
        (0x1000000000000001B, [64], 2**64 - 1),
        (0x142F0E1EBA9EA3693, [1, 1, 15, 15, 15, 17], 8589606914),
    ],
    ids=["CRC-8", "CCITT", "CRC-16", "CRC-32", "CRC-32C", "CRC-32K", "CRC-64-ISO", "CRC-64-ECMA"],
)
def test_real_generators(generator, degrees, period):
    assert [factor.degree for factor in poly_factors(Poly2(generator))] == degrees
    assert poly_period(Poly2(generator)) == period


@pytest.mark.parametrize(
    ("degree", "primes"),
    [(11, [23, 89]), (59, [179951, 3203431780337]), (61, [2**61 - 1]), (62, [3, 715827883, 2147483647])],
)
def test_mersenne_numbers_are_fully_factored(degree, primes):
    assert set(period_trials(degree)) == {(2**degree - 1) // prime for prime in primes}


def test_no_composite_is_taken_for_a_prime_at_any_allowed_degree():
    for degree in range(2, MAX_FACTOR_DEGREE + 1):
        for prime in {(2**degree - 1) // trial for trial in period_trials(degree)} - {2**61 - 1}:
            assert all(prime % divisor for divisor in range(3, math.isqrt(prime) + 1, 2)), degree


@pytest.mark.parametrize(
    ("value", "reason"),
    [(0b110, "no constant term"), (1 << 127 | 3, "degree up to 64"), (1 << 5000 | 1, "degree up to 256")],
    ids=["even", "large factor", "large"],
)
def test_periods_out_of_reach_are_refused(value, reason):
    with pytest.raises(CodingError, match=reason):
        poly_period(Poly2(value))


def test_golay_weights():
    counts = {weight: count for weight, count in enumerate(cyclic_weights(Poly2(0xC75), 23)) if count}
    assert counts == {0: 1, 7: 253, 8: 506, 11: 1288, 12: 1288, 15: 506, 16: 253, 23: 1}


@pytest.mark.parametrize("n", [6, 7, 9, 12])
def test_cyclic_codes_match_a_search_of_all_words(n):
    divisors = [Poly2(value) for value in range(2, 1 << n) if not Poly2(1 << n | 1) % Poly2(value)]
    assert list(cyclic_generators(n, n)) == divisors
    for generator in divisors:
        weights = [word.bit_count() for word in range(1 << n) if not Poly2(word) % generator]
        assert list(cyclic_weights(generator, n)) == [weights.count(weight) for weight in range(n + 1)]


@pytest.mark.parametrize(
    ("generator", "n", "reason"),
    [(0b1101, 8, "does not divide"), (0b1001, 3, "must be above"), (0b11, 41, r"2\^40"), (0b11, 999, "2 to")],
)
def test_impossible_cyclic_codes_are_refused(generator, n, reason):
    with pytest.raises(CodingError, match=reason):
        cyclic_weights(Poly2(generator), n)
