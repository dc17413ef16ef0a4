"""Error probabilities. Small ones keep their precision: none is found as 1 minus something near 1."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

from grader.coding.errors import CodingError

MAX_TRIALS = 100_000


def q_function(x: float) -> float:
    """Q(x), the probability that a standard normal variable exceeds x.

    >>> f"{q_function(2):.5f} {q_function(8):.3e}"
    '0.02275 6.221e-16'
    """
    return math.erfc(x / math.sqrt(2)) / 2


def q_inverse(probability: float) -> float:
    """The x at which Q(x) is this probability."""
    if not 0 < probability < 1:
        raise CodingError(f"Q takes values strictly between 0 and 1, not {probability}")
    return -NormalDist().inv_cdf(probability)


def from_decibels(decibels: float) -> float:
    """A power ratio given in dB, as a plain ratio."""
    if not abs(decibels) <= 3000:
        raise CodingError(f"a ratio is from -3000 to 3000 dB, not {decibels}")
    return math.pow(10, decibels / 10)


def to_decibels(ratio: float) -> float:
    """A power ratio in dB."""
    if not ratio > 0:
        raise CodingError(f"only a positive ratio has a value in dB, not {ratio}")
    return 10 * math.log10(ratio)


def bpsk_margin(ebn0: float) -> float:
    """How many noise deviations a BPSK level lies from the threshold: sqrt(2 Eb/N0), for a plain ratio."""
    if not ebn0 >= 0:
        raise CodingError(f"Eb/N0 as a plain ratio cannot be {ebn0}")
    return math.sqrt(2 * ebn0)


def _check_trials(n: int, p: float) -> None:
    if not 0 <= n <= MAX_TRIALS:
        raise CodingError(f"the number of trials is from 0 to {MAX_TRIALS:,}, not {n}")
    if not 0 <= p <= 1:
        raise CodingError(f"a probability is from 0 to 1, not {p}")


def at_least_one(n: int, p: float) -> float:
    """1 - (1 - p)^n: the probability that any of n independent events of probability p happens."""
    _check_trials(n, p)
    return float(n > 0) if p == 1 else -math.expm1(n * math.log1p(-p))


def binomial_term(n: int, count: int, p: float) -> float:
    """The probability that exactly `count` of n independent events of probability p happen."""
    _check_trials(n, p)
    if not 0 <= count <= n:
        return 0.0
    if p in (0, 1):
        return float(count == n * p)
    ways = math.lgamma(n + 1) - math.lgamma(count + 1) - math.lgamma(n - count + 1)
    return math.exp(ways + count * math.log(p) + (n - count) * math.log1p(-p))


def binomial_tail(n: int, count: int, p: float) -> float:
    """The probability that `count` or more of n independent events of probability p happen.

    >>> f"{binomial_tail(28, 3, 1e-6):.4e}"
    '3.2759e-15'
    """
    _check_trials(n, p)
    if not 0 < count <= n:
        return float(count <= 0)
    # Sum away from the mean, where the terms shrink, and stop once they no longer matter.
    upper = count > n * p
    total = 0.0
    for i in range(count, n + 1) if upper else range(count - 1, -1, -1):
        total += (term := binomial_term(n, i, p))
        if term <= total * 1e-17:
            break
    return min(total, 1.0) if upper else 1 - total


@dataclass(frozen=True)
class IsiCase:
    """One pair of bits on a channel with intersymbol interference."""

    bits: str  # the previous bit, then the current one
    level: float
    margin: float  # deviations of noise from the level to the threshold; negative on the wrong side

    @property
    def error(self) -> float:
        return q_function(self.margin)

    def probability(self, p_change: float) -> float:
        """How often this pair is sent, when a bit differs from the last with probability `p_change`."""
        if not 0 <= p_change <= 1:
            raise CodingError(f"p_change is a probability from 0 to 1, not {p_change}")
        return float(1 - p_change if self.bits[0] == self.bits[1] else p_change) / 2


def isi_cases(
    v00: float, v10: float, v01: float, v11: float, threshold: float, sigma: float
) -> tuple[IsiCase, ...]:
    """The four cases of a receiver that decides 1 above `threshold`, in Gaussian noise of deviation `sigma`.
    Each level is named by the previous bit, then the current one.

    >>> [case.margin for case in isi_cases(0, 2, 6, 8, threshold=4, sigma=1)]
    [4.0, 2.0, 2.0, 4.0]
    """
    if not sigma > 0:
        raise CodingError(f"sigma, the deviation of the noise, must be above 0, not {sigma:g}")
    return tuple(
        IsiCase(bits, level, (level - threshold if bits[1] == "1" else threshold - level) / sigma)
        for bits, level in (("00", v00), ("10", v10), ("01", v01), ("11", v11))
    )


def isi_error_rate(cases: tuple[IsiCase, ...], p_change: float = 0.5) -> float:
    """The bit error rate over `isi_cases`, when a bit differs from the last with probability `p_change`."""
    return math.fsum(case.probability(p_change) * case.error for case in cases)
