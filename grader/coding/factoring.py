"""Factors and periods of polynomials over GF(2).

A period comes from the factors, never from stepping through the powers of x, so CRC-32 and CRC-64
take milliseconds.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import count

from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2, poly_gcd

MAX_DEGREE = 256
MAX_FACTOR_DEGREE = 64  # a period needs the prime factors of 2^degree - 1

_ONE, _X = Poly2(1), Poly2(2)


@dataclass(frozen=True)
class Factor:
    """An irreducible factor, how many times it divides, and its own period."""

    polynomial: Poly2
    multiplicity: int
    period: int


@dataclass(frozen=True)
class Period:
    """The period is the factors' least common multiple times `doubling`.

    `doubling` is the least power of 2 that is not below the highest multiplicity.
    """

    factors: tuple[Factor, ...]
    common_multiple: int
    doubling: int

    @property
    def value(self) -> int:
        return self.common_multiple * self.doubling


@lru_cache(maxsize=4096)
def poly_factors(polynomial: Poly2) -> tuple[Poly2, ...]:
    """The irreducible factors, smallest first, each as often as it divides.

    >>> [str(factor) for factor in poly_factors(Poly2(0b11011))]
    ['x + 1', 'x + 1', 'x^2 + x + 1']
    """
    if not polynomial:
        raise CodingError("the zero polynomial has no factors")
    if polynomial.degree > MAX_DEGREE:
        raise CodingError(f"can factor a polynomial of degree up to {MAX_DEGREE}, not {polynomial.degree}")
    factors = []
    rest, power, degree = polynomial, _X, 1
    while rest.degree >= 2 * degree:
        # x^(2^d) + x is the product of the irreducibles whose degree divides d.
        power = power * power % rest
        for factor in _split(poly_gcd(rest, power + _X), degree):
            while not rest % factor:
                factors.append(factor)
                rest //= factor
        degree += 1
    return tuple(sorted(factors if rest == _ONE else [*factors, rest]))


def trial_divisions(polynomial: Poly2) -> tuple[tuple[Poly2, Poly2], ...]:
    """Each dividend and divisor when a small polynomial with a constant term is factored by hand.

    >>> [(str(rest), str(divisor)) for rest, divisor in trial_divisions(Poly2(0b1001))]
    [('x^3 + 1', 'x + 1'), ('x^2 + x + 1', 'x + 1')]
    """
    trials, rest = [], polynomial
    divisors = filter(poly_irreducible, map(Poly2, count(3, 2)))
    divisor = next(divisors)
    while 2 * divisor.degree <= rest.degree:
        trials.append((rest, divisor))
        if rest % divisor:
            divisor = next(divisors)
        else:
            rest //= divisor
    return tuple(trials)


def poly_irreducible(polynomial: Poly2) -> bool:
    """Whether a polynomial is not constant and is no product of smaller ones."""
    return polynomial.degree >= 1 and len(poly_factors(polynomial)) == 1


def poly_primitive(polynomial: Poly2) -> bool:
    """Whether a polynomial of degree r is irreducible and has period 2^r - 1."""
    if polynomial == _X or not poly_irreducible(polynomial):
        return False
    return poly_period(polynomial) == (1 << polynomial.degree) - 1


def poly_period(polynomial: Poly2) -> int:
    """The least e above 0 for which the polynomial divides x^e + 1.

    >>> poly_period(Poly2(0x11021)), poly_period(Poly2(0x104C11DB7))
    (32767, 4294967295)
    """
    return find_period(polynomial).value


@lru_cache(maxsize=4096)
def find_period(polynomial: Poly2) -> Period:
    """The period with its working."""
    if not polynomial.value & 1:
        raise CodingError(f"{polynomial} has no constant term, so it divides no x^e + 1 and has no period")
    listed = poly_factors(polynomial)
    factors = tuple(Factor(p, listed.count(p), _irreducible_period(p)) for p in dict.fromkeys(listed))
    repeats = max((factor.multiplicity for factor in factors), default=1)
    return Period(factors, math.lcm(*(factor.period for factor in factors)), 1 << (repeats - 1).bit_length())


def power_of_x(exponent: int, modulus: Poly2) -> Poly2:
    """x^`exponent` modulo a polynomial, by repeated squaring."""
    power = _ONE
    for digit in f"{exponent:b}":
        power = Poly2((power * power).value << int(digit)) % modulus
    return power


def period_trials(degree: int) -> tuple[int, ...]:
    """(2^degree - 1)/p for each prime factor p. An irreducible polynomial of this degree is primitive
    unless x to one of these powers leaves remainder 1."""
    longest = (1 << degree) - 1
    return tuple(sorted(longest // prime for prime in set(_mersenne_factors(degree))))


def _irreducible_period(polynomial: Poly2) -> int:
    period = (1 << polynomial.degree) - 1
    for prime in _mersenne_factors(polynomial.degree):
        if power_of_x(period // prime, polynomial) == _ONE:
            period //= prime
    return period


def _split(product: Poly2, degree: int) -> list[Poly2]:
    """The factors of a product of different irreducibles of one degree.

    A trace is 0 or 1 modulo each factor, and for any two factors some power of x has traces that differ.
    """
    pieces = [product] if product != _ONE else []
    exponent = 1
    while len(pieces) * degree < product.degree:
        term, trace = power_of_x(exponent, product), Poly2(0)
        for _ in range(degree):
            trace += term
            term = term * term % product
        halves = [poly_gcd(piece, trace + constant) for piece in pieces for constant in (Poly2(0), _ONE)]
        pieces = [half for half in halves if half != _ONE]
        exponent += 1
    return pieces


@lru_cache(maxsize=MAX_FACTOR_DEGREE)
def _mersenne_factors(degree: int) -> tuple[int, ...]:
    """The prime factors of 2^degree - 1, each as often as it divides."""
    if degree > MAX_FACTOR_DEGREE:
        raise CodingError(
            f"can find a period when each irreducible factor has degree up to {MAX_FACTOR_DEGREE}, "
            f"and one has degree {degree}"
        )
    rest, primes = (1 << degree) - 1, []
    for exponent in range(2, degree + 1):
        # A prime that divides 2^exponent - 1, but not with a smaller exponent, is 1 modulo the exponent.
        while degree % exponent == 0 and (part := math.gcd(rest, (1 << exponent) - 1)) > 1:
            candidates = count(exponent + 1, exponent)
            # Fermat's test saves a long search. It is never wrong up to MAX_FACTOR_DEGREE.
            is_prime = pow(3, part, part) == 3 % part
            primes.append(part if is_prime else next(p for p in candidates if part % p == 0))
            rest //= primes[-1]
    return tuple(primes)
