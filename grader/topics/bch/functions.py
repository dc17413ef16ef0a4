"""Minimal polynomials and BCH codes: functions and draws."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import prod

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import bch
from grader.coding.bch import Bch
from grader.coding.error_locator import LocatorSearch
from grader.coding.field import Element, gf
from grader.coding.polynomial import Poly2

expose(bch.bch_syndromes, bch.bch_correct, bch_with_roots=bch.polynomial_with_roots)
expose(field_conjugates=bch.conjugates, field_minimal_polynomial=bch.minimal_polynomial)

_code = lru_cache(maxsize=256)(Bch)
_search = lru_cache(maxsize=4096)(bch.bch_search)


@function
def bch_code(field: Poly2, t: int) -> Bch:
    """The binary BCH code with the roots a^1 to a^2t. It has `.n`, `.k`, `.generator` and `.cosets`,
    each with its `.exponents` and `.polynomial`."""
    return _code(gf(field), t)


@function
def bch_product(field: Poly2, exponents: Iterable[int]) -> Poly2:
    """The product of the minimal polynomials of these powers of a, with any repeats."""
    return prod((bch.minimal_polynomial(gf(field).alpha(i)) for i in exponents), start=Poly2(1))


@function
def bch_search(code: Bch, syndromes: Sequence[Element]) -> LocatorSearch:
    """The search for errors, from the odd syndromes. It has `.locator`, `.positions` and `.correctable`."""
    return _search(code, tuple(syndromes))


@function
def bch_inverse_positions(code: Bch, positions: Iterable[int]) -> frozenset[int]:
    """A mistake: the exponents of the locator's roots, taken for the positions."""
    return frozenset(-position % code.n for position in positions)


@function
def bch_exponents_as_elements(elements: Iterable[Element]) -> frozenset[Element]:
    """A mistake: what is read if only the exponents are typed, since 3 alone is the element 011."""
    return frozenset(element.field.element(element.log) for element in elements)


@draw
def bch_random_word(stream: Stream, code: Bch, errors: int) -> Poly2:
    """A nonzero codeword with `errors` bits inverted. Its message is kept short, for work by hand."""
    if errors > code.n:
        raise CodingError(f"a word of {code.n} bits cannot have {errors} errors")
    size = min(code.k, 7)
    message = Poly2(stream.between(1, 2**size - 1) << stream.between(0, code.k - size))
    return bch.bch_correct(code, message * code.generator, stream.sample(range(code.n), errors))
