"""Error probabilities, against 60-digit arithmetic."""

import mpmath
import pytest

from grader.coding.error_rates import (
    at_least_one,
    binomial_tail,
    isi_cases,
    isi_error_rate,
    q_function,
    q_inverse,
)
from grader.coding.errors import CodingError


@pytest.fixture(autouse=True)
def _precise():
    with mpmath.workdps(60):
        yield


def exactly(value):
    return pytest.approx(float(value), rel=1e-10, abs=0)


@pytest.mark.parametrize("x", [-3, 0, 0.5, 2.82, 7.94, 8.5, 20, 37])
def test_q_and_its_inverse(x):
    expected = mpmath.ncdf(-x)
    assert q_function(x) == exactly(expected)
    assert q_inverse(float(expected)) == pytest.approx(x, abs=1e-9)


@pytest.mark.parametrize("n", [1, 7, 28, 255])
@pytest.mark.parametrize("p", [0, 1e-15, 1e-9, 8e-5, 0.02, 0.5, 0.97, 1])
def test_binomial_tails(n, p):
    exact = mpmath.mpf(p)
    terms = [mpmath.binomial(n, i) * exact**i * (1 - exact) ** (n - i) for i in range(n + 1)]
    for count in (0, 1, 3, 17, n // 2, n, n + 1):
        assert binomial_tail(n, count, p) == exactly(sum(terms[count:]))
    assert at_least_one(n, p) == exactly(sum(terms[1:]))


def test_a_long_block_does_not_overflow():
    p = mpmath.mpf("0.01")
    expected = sum(mpmath.binomial(65535, i) * p**i * (1 - p) ** (65535 - i) for i in range(860, 1100))
    assert binomial_tail(65535, 860, 0.01) == pytest.approx(float(expected), rel=1e-8, abs=0)


def test_isi_weights_changes_and_repeats_and_allows_a_closed_eye():
    q = [mpmath.ncdf(-x) for x in (3, -0.5, 1, 4)]
    cases = isi_cases(-1, 6, 7, 13, threshold=5, sigma=2)
    assert isi_error_rate(cases, 0.8) == exactly(0.1 * (q[0] + q[3]) + 0.4 * (q[1] + q[2]))


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: binomial_tail(7, 2, 1.5),
        lambda: binomial_tail(2**40, 2, 0.1),
        lambda: at_least_one(8, float("nan")),
        lambda: q_inverse(0),
        lambda: isi_cases(0, 1, 2, 3, 1.5, 0),
        lambda: isi_error_rate(isi_cases(0, 1, 2, 3, 1.5, 1), 2),
    ],
)
def test_nonsense_is_refused(attempt):
    with pytest.raises(CodingError):
        attempt()
