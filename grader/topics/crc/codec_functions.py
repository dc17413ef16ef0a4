"""Encoding and decoding cyclic codes, and their matrices: functions and draws."""

from collections.abc import Iterable
from functools import cache

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding.bits import Bits
from grader.coding.crc import crc_order
from grader.coding.cyclic import cyclic_check_polynomial, cyclic_generators, cyclic_shifts
from grader.coding.cyclic_decoding import CyclicDecoder, cyclic_decoder
from grader.coding.factoring import MAX_DEGREE, poly_period
from grader.coding.polynomial import Poly2

expose(cyclic_check_polynomial, cyclic_shifts, cyclic_decoder)

_LENGTHS = range(7, 16)
_MOST_CHECKS = 6


@function
def cyclic_stray_rows(rows: Iterable[Bits], divisor: Poly2, order: str) -> tuple[int, ...]:
    """The numbers, from 1, of the rows that are not multiples of the divisor when read in this order."""
    return tuple(i for i, row in enumerate(rows, 1) if Poly2(crc_order(row, order).value) % divisor)


@function
def cyclic_correct(received: Bits, syndrome: Bits, decoder: CyclicDecoder, order: str) -> Bits | str:
    """The word with the error that the syndrome shows removed, or `uncorrectable`."""
    pattern = decoder.pattern(crc_order(syndrome, order))
    return "uncorrectable" if pattern is None else received ^ crc_order(pattern, order)


@function
def cyclic_length_from(generator: Poly2 | None, least: int) -> int:
    """The shortest length, from `least` up, of a cyclic code with this generator, if one is given."""
    if generator is None:
        return least
    period = poly_period(generator)
    return -(-max(least, generator.degree + 1) // period) * period


@draw
def cyclic_code_length(
    stream: Stream, generator: Poly2 | None, message: Bits | None = None, use: str = "encode"
) -> int:
    """The shortest length that suits the generator and holds the message. Without either, the length of a
    code that is small enough to `encode`, `decode` or write as `matrices` by hand."""
    if generator is not None:
        return cyclic_length_from(generator, generator.degree + (len(message) if message else 1))
    if message is None:
        return stream.pick([n for n in _LENGTHS for _ in _by_hand(n, use)])
    k = len(message)
    lengths = [n for n in range(k + 3, min(k + 17, MAX_DEGREE)) if _of_degree(n, n - k)]
    return stream.pick([n for n in lengths if n - k <= _MOST_CHECKS] or lengths[:1] or [k + 1])


@draw
def cyclic_code_generator(stream: Stream, n: int, message: Bits | None = None, use: str = "encode") -> Poly2:
    """The generator of a code of length n that takes this message, or else one that suits the `use`."""
    if message is None:
        others = (found for degree in (*range(3, 17), 2, 1) if (found := _of_degree(n, degree)))
        return stream.pick(_by_hand(n, use) or next(others))
    if not (generators := _of_degree(n, n - len(message))):
        raise CodingError(f"no cyclic code of length {n} has {len(message)} message bits")
    return stream.pick(generators)


@cache
def _of_degree(n: int, degree: int) -> tuple[Poly2, ...]:
    """The generators of this degree. Each is the check polynomial of a code with `degree` message bits."""
    checks = (Poly2(1 << n | 1) // other for other in cyclic_generators(n, degree))
    return tuple(sorted(check for check in checks if check.degree == degree))


@cache
def _by_hand(n: int, use: str) -> tuple[Poly2, ...]:
    """With only two terms, a generator just repeats or adds up parts of the message."""
    most = min(n - 3, 12 if use == "matrices" else _MOST_CHECKS)
    found = [g for degree in range(3, most + 1) for g in _of_degree(n, degree) if len(g.powers) > 2]
    return tuple(g for g in found if use != "decode" or cyclic_decoder(g, n).corrects == 1)
