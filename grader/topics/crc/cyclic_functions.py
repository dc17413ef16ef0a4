"""Polynomials over GF(2) and cyclic codes: functions and draws."""

from collections.abc import Callable
from functools import cache

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding.crc import crc_degree
from grader.coding.cyclic import cyclic_dimension, cyclic_generators, cyclic_weights, shift_classes
from grader.coding.factoring import MAX_DEGREE, poly_factors, poly_irreducible, poly_period, poly_primitive
from grader.coding.polynomial import Poly2

expose(poly_factors, poly_irreducible, poly_primitive, poly_period, cyclic_dimension, cyclic_weights)

_KINDS: dict[str, Callable[[Poly2], object]] = {
    "any": lambda polynomial: True,
    "primitive": poly_primitive,
    "irreducible": poly_irreducible,
    "not-primitive": lambda polynomial: not poly_primitive(polynomial),
    "even-weight": lambda polynomial: polynomial.value.bit_count() % 2 == 0,
    "odd-weight": lambda polynomial: polynomial.value.bit_count() % 2 and not poly_primitive(polynomial),
}
_LENGTHS = range(6, 22)
_CLASSES = range(3, 9)  # a code with this many classes of cyclic shifts can be listed by hand


@function
def poly_degree(polynomial: Poly2) -> int:
    """The highest power, or -1 for the zero polynomial."""
    return polynomial.degree


@function
def poly_product_by_or(first: Poly2, second: Poly2) -> Poly2:
    """A mistake: the product when equal terms are merged and do not cancel."""
    product = 0
    for power in second.powers:
        product |= first.value << power
    return Poly2(product)


@function
def poly_product_by_integers(first: Poly2, second: Poly2) -> Poly2:
    """A mistake: the product when the bits are multiplied as binary numbers, with carries."""
    return Poly2(first.value * second.value)


@function
def cyclic_class_counts(generator: Poly2, n: int) -> tuple[int, ...]:
    """How many classes of cyclic shifts have each weight from 0 to n."""
    weights = [group.word.weight for group in shift_classes(generator, n)]
    return tuple(weights.count(weight) for weight in range(n + 1))


@function
def cyclic_distance(weights: tuple[int, ...]) -> int:
    """The least weight above 0 that occurs, given the counts for weights 0, 1, 2 and so on."""
    for weight, count in enumerate(weights):
        if weight and count:
            return weight
    raise CodingError("the counts show no codeword but the zero word")


@function
def cyclic_evident(weights: tuple[int, ...]) -> tuple[int, ...]:
    """The places, from 1, of the counts that take no work: the zero word's, and each count of 0."""
    return tuple(weight + 1 for weight, count in enumerate(weights) if not (weight and count))


@draw
def poly_random(stream: Stream, degree: int, kind: str = "any") -> Poly2:
    """A polynomial with a constant term that is `any`, `irreducible`, `primitive`, `not-primitive`,
    `even-weight`, or `odd-weight` and not primitive. If this degree has none of that kind, it is `any`.
    """
    if kind not in _KINDS:
        raise CodingError(f"a polynomial's kind is one of {', '.join(_KINDS)}, not {kind!r}")
    if not 1 <= degree <= 32:
        raise CodingError(f"can draw a polynomial of degree 1 to 32, not {degree}")
    if degree < 4 and not any(_KINDS[kind](Poly2(value)) for value in range(1 << degree | 1, 2 << degree, 2)):
        kind = "any"
    while True:
        polynomial = Poly2(1 << degree | stream.bits(degree - 1) << 1 | 1)
        if _KINDS[kind](polynomial):
            return polynomial


@draw
def cyclic_random_length(stream: Stream, generator: Poly2 | None = None) -> int:
    """The shortest length that suits `generator`. Without one, that of a code that can be listed by hand."""
    if generator is None:
        return stream.pick([n for n in _LENGTHS for _ in _by_hand(n)])
    period = poly_period(generator)
    if period > MAX_DEGREE:
        raise CodingError(
            f"the shortest cyclic code of {generator} has length {period:,}, and the limit is {MAX_DEGREE}"
        )
    return period if period > crc_degree(generator) else 2 * period


@draw
def cyclic_random_generator(stream: Stream, n: int) -> Poly2:
    """The generator of a cyclic code of length n, if possible one that can be listed by hand."""
    return stream.pick(_by_hand(n) or _next_best(n))


@cache
def _by_hand(n: int) -> tuple[Poly2, ...]:
    return tuple(
        generator
        for generator in cyclic_generators(n, 6)
        if 2 <= generator.degree <= n - 4 and len(shift_classes(generator, n)) in _CLASSES
    )


def _next_best(n: int) -> tuple[Poly2, ...]:
    """The smallest codes with several message bits, or else the repetition code."""
    for dimension in (4, 8, 12):
        if found := tuple(g for g in cyclic_generators(n, dimension) if n - g.degree > 1):
            return found
    return cyclic_generators(n, 1)
