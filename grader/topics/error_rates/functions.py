"""Error probabilities and noise: functions and draws."""

import math
from collections.abc import Iterable, Sequence

from grader.authoring import Stream, draw, expose, function
from grader.coding import error_rates, interleaving
from grader.coding.bits import Bits
from grader.coding.error_rates import IsiCase, bpsk_margin, q_function
from grader.topics.basics import significant

expose(q_function, error_rates.q_inverse, error_rates.from_decibels, error_rates.to_decibels)
expose(error_rates.at_least_one, error_rates.binomial_term, error_rates.binomial_tail, bpsk_margin)
expose(error_rates.isi_cases, error_rates.isi_error_rate, interleaving.interleave)

ROUNDING = 0.0101  # two roundings to 3 significant figures: a table's entry, then the answer

# (n, k, t) of Hamming, BCH and Golay codes.
_CODES = [(7, 4, 1), (15, 11, 1), (15, 7, 2), (15, 5, 3), (23, 12, 3), (24, 12, 3), (31, 26, 1), (31, 21, 2)]
_CODES += [(31, 16, 3), (63, 57, 1), (63, 51, 2), (63, 45, 3), (127, 120, 1), (127, 113, 2), (127, 106, 3)]


@function
def q_table_neighbours(x: float) -> tuple[float, float]:
    """The arguments on either side of x in a Q table with steps of 0.01. Both are x if it is listed."""
    steps = round(x * 100, 6)
    return math.floor(steps) / 100, math.ceil(steps) / 100


@function
def among_readings(value: float, readings: Iterable[float]) -> bool:
    """Whether a value lies between the least and the greatest reading, give or take rounding to 3 figures.
    Use it in `accept`, where a table or a rounded earlier answer allows a range of right answers."""
    low, *_, high = sorted([*readings] * 2)
    return low - abs(low) * ROUNDING <= value <= high + abs(high) * ROUNDING


@function
def carried_as(answer: float) -> tuple[float, float]:
    """The range of values that a student may use for an earlier answer. They may round a longer value
    to 3 figures, or write 3 figures and go on with the full value."""
    if not answer or answer != significant(answer):
        return answer, significant(answer)
    half_unit = 0.005 * 10.0 ** int(f"{answer:e}".partition("e")[2])
    return answer - half_unit, answer + half_unit


@function
def bpsk_readings(ebn0: float) -> tuple[float, ...]:
    """The bit error rates that a Q table gives for this plain ratio, exact or rounded to 3 figures."""
    margins = (bpsk_margin(ebn0), bpsk_margin(significant(ebn0)))
    return tuple(q_function(x) for margin in margins for x in q_table_neighbours(margin))


@function
def bpsk_decibels(margin: float) -> float:
    """The Eb/N0, in dB, at which BPSK's bit error rate is Q(margin)."""
    return error_rates.to_decibels(margin**2 / 2)


@function
def isi_readings(cases: Sequence[IsiCase], p_change: float) -> tuple[float, ...]:
    """The greatest and the least error rate that a Q table gives for `isi_cases`."""
    return tuple(
        sum(case.probability(p_change) * q_function(q_table_neighbours(case.margin)[side]) for case in cases)
        for side in (0, 1)
    )


@function
def isi_slipped_rate(cases: Sequence[IsiCase], p_change: float, scale: float, factor: float = 1) -> float:
    """A mistake: the error rate with `factor` Q(`scale` x) in place of each Q(x)."""
    return sum(case.probability(p_change) * factor * q_function(scale * case.margin) for case in cases)


@draw
def random_block_code(
    stream: Stream, n: int | None = None, k: int | None = None, t: int | None = None
) -> tuple[int, int, int]:
    """(n, k, t) of a well-known code that has the given values. If there is none, the missing values are
    those of a shortened BCH code, with m check bits for each error and fewer than 2^m bits."""
    if known := [c for c in _CODES if all(given in (None, x) for given, x in zip((n, k, t), c, strict=True))]:
        return stream.pick(known)
    if t is None:
        t = max(0, n - k) // n.bit_length() if n and k else 1
    if n is None:
        k = k or stream.between(8, 32)
        n = next(k + m * t for m in range(2, 32) if k + m * t < 2**m)
    return n, k or max(1, n - n.bit_length() * t), t


@function
def interleaver_depths(size: int) -> list[int]:
    """The numbers of rows that `size` bits can fill. If it can be, a row is longer than a column."""
    return [rows for rows in range(2, math.isqrt(size) + 1) if size % rows == 0][-2:] or [1]


@draw
def interleaver_random_bits(stream: Stream, rows: int, columns: int, t: int) -> Bits:
    """`rows` words that could belong to a code that corrects t errors: any two are equal or over 2t apart."""
    words: list[int] = []
    for _ in range(rows):
        tries = (stream.bits(columns) for _ in range(50))
        far = next((new for new in tries if all((new ^ old).bit_count() > 2 * t for old in words)), None)
        words.append(stream.pick(words) if far is None else far)
    return sum((Bits.from_int(word, columns) for word in words), Bits())


@draw
def random_isi_channel(
    stream: Stream,
    v00: float | None = None,
    v10: float | None = None,
    v01: float | None = None,
    v11: float | None = None,
    threshold: float | None = None,
    sigma: float | None = None,
) -> dict[str, float]:
    """Levels, threshold and sigma, by name, drawn to suit any that are given. If none is given, each
    level is a whole number of tenths of sigma from the threshold."""
    below, above = (tenths / 10 for tenths in stream.sample(range(14, 31), 2))
    spread = stream.between(4, 9) / 10
    # Each value with its place in deviations from the threshold, from the lowest up.
    places = (-below - spread, -below, 0, above, above + spread)
    given = zip(places, (v00, v10, threshold, v01, v11), strict=True)
    known = [(place, value) for place, value in given if value is not None]
    if sigma is None and v10 is not None and v01 is not None and v10 < v01:
        sigma = significant((v01 - v10) / (below + above), 2)
    if sigma is None and known and known[0][1] < known[-1][1]:
        sigma = significant((known[-1][1] - known[0][1]) / (known[-1][0] - known[0][0]), 2)
    if sigma is None:
        sigma = stream.pick((0.2, 0.3, 0.4, 0.5))
    if threshold is None:
        centres = [value - place * sigma for place, value in known] or [stream.between(20, 30) / 10]
        threshold = sum(centres) / len(centres)
    v10 = threshold - below * sigma if v10 is None else v10
    v01 = threshold + above * sigma if v01 is None else v01
    v00 = v10 - spread * sigma if v00 is None else v00
    v11 = v01 + spread * sigma if v11 is None else v11
    decimals = 2 - math.floor(math.log10(sigma)) if sigma > 0 else 2
    levels = {"v00": v00, "v10": v10, "v01": v01, "v11": v11, "threshold": threshold}
    return {name: round(value, decimals) for name, value in levels.items()} | {"sigma": sigma}
