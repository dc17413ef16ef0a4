"""Bounds on the length of a code with a given minimum distance, and a search for such codes."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.matrix import Matrix

MAX_LENGTH = 4096  # the longest code for which a bound is computed
MAX_CHECK_BITS = 256  # the most that a search tries


def errors_corrected(distance: int) -> int:
    """The most errors that a code of this minimum distance always corrects: (d - 1) / 2, rounded down."""
    if distance < 1:
        raise CodingError(f"a minimum distance is at least 1, not {distance}")
    return (distance - 1) // 2


def ball_terms(n: int, radius: int) -> tuple[int, ...]:
    """How many n-bit words lie at distance 0, 1 and so on up to `radius` from one word."""
    if not 1 <= n <= MAX_LENGTH:
        raise CodingError(f"the length n must be from 1 to {MAX_LENGTH:,}, not {n}")
    if radius < 0:
        raise CodingError(f"a number of errors cannot be negative, as {radius} is")
    terms = [1]
    for errors in range(min(radius, n)):
        terms.append(terms[-1] * (n - errors) // (errors + 1))
    return tuple(terms)


def ball_size(n: int, radius: int) -> int:
    """The number of n-bit words within distance `radius` of one word, itself included.

    >>> ball_size(23, 3)
    2048
    """
    return sum(ball_terms(n, radius))


def bound_allows(n: int, k: int, ball: int) -> bool:
    """The Hamming bound: whether 2^k balls of `ball` words each have room among the n-bit words."""
    if not 1 <= k <= n <= MAX_LENGTH:
        raise CodingError(f"a code needs 1 <= k <= n <= {MAX_LENGTH:,}, but n is {n} and k is {k}")
    return ball <= 1 << (n - k)


def fewest_check_bits(data_bits: int, patterns: Callable[[int], int | Fraction]) -> int:
    """The least r for which 2^r syndromes are enough for `patterns(n)` cases, where n = data_bits + r."""
    if data_bits < 1:
        raise CodingError(f"a code needs at least 1 data bit, not {data_bits}")
    for count in range(1, MAX_CHECK_BITS + 1):
        if patterns(data_bits + count) <= 1 << count:
            return count
    raise CodingError(f"{data_bits} data bits would need more than the limit of {MAX_CHECK_BITS} check bits")


def bound_check_bits(data_bits: int, errors: int) -> int:
    """The fewest check bits that the Hamming bound allows for correcting `errors` errors.

    >>> bound_check_bits(12, 3)
    11
    """
    if errors < 1:
        raise CodingError(f"the code must correct at least 1 error, not {errors}")
    return fewest_check_bits(data_bits, lambda n: ball_size(n, errors))


def griesmer_length(k: int, distance: int) -> int:
    """The Griesmer bound: no shorter linear code has k message bits and this minimum distance."""
    limit_enumeration(k, "message bits")
    return sum(-(-distance >> i) for i in range(k))


@lru_cache(maxsize=256)
def _greedy_rows(n: int, distance: int) -> Matrix:
    """Each row is the least word that is far enough from every sum of the rows before it (a lexicode)."""
    limit_enumeration(1 << min(n, MAX_LENGTH), f"words of {n} bits to search")
    # A set of words is a bit mask over all 2^n of them, so that adding a row to each is a few shifts.
    near = int("".join(["01"[word.bit_count() < distance] for word in reversed(range(1 << n))]), 2)
    rows = []
    while not (row := (~near & (near + 1)).bit_length() - 1) >> n:
        rows.append(Bits.from_int(row, n))
        near |= _translate(near, row, n)
    return tuple(rows)


def greedy_generator(n: int, k: int, distance: int) -> Matrix:
    """A generator matrix of an (n, k) code with at least this minimum distance, found greedily.

    Up to k = 4 it finds one wherever a linear code exists.

    >>> [str(row) for row in greedy_generator(5, 2, 3)]
    ['00111', '11001']
    """
    wanted = f"2^{k} words of {n} bits with minimum distance {distance}"
    if not bound_allows(n, k, ball_size(n, errors_corrected(distance))):
        cause = f"no code has {wanted}: that breaks the Hamming bound"
    elif griesmer_length(k, distance) > n:
        cause = f"no linear code has {wanted}"
    elif len(rows := _greedy_rows(n, distance)) < k:
        cause = f"a greedy search finds no code that has {wanted}"
    else:
        return rows[:k]
    raise CodingError(f"{cause}. Raise n, or lower k or d")


def greedy_length(k: int, distance: int) -> int:
    """The least n at which a greedy search finds a code with k message bits and this minimum distance."""
    errors_corrected(distance)  # refuses a distance below 1
    n = griesmer_length(k, distance)
    while len(_greedy_rows(n, distance)) < k:
        n += 1
    return n


def greedy_distance(n: int, k: int) -> int:
    """The greatest minimum distance at which a greedy search finds an (n, k) code."""
    greedy_generator(n, k, 1)  # refuses sizes that no code has
    return next(d for d in range(n, 0, -1) if griesmer_length(k, d) <= n and len(_greedy_rows(n, d)) >= k)


def _translate(words: int, offset: int, n: int) -> int:
    """The set of words, as a bit mask, with `offset` added to each."""
    everything = (1 << (1 << n)) - 1
    for step in (1 << i for i in range(n) if offset >> i & 1):
        clear = everything // ((1 << step) + 1)  # the words in which this bit is 0
        words = (words & clear) << step | (words >> step) & clear
    return words
