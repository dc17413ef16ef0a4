"""Finite fields and Reed-Solomon codes: functions and draws."""

from collections.abc import Sequence
from functools import lru_cache

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import reed_solomon_decoding as decoding
from grader.coding.error_locator import LocatorSearch, search_locator
from grader.coding.field import Element, field_polynomials, gf
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.coding.reed_solomon import ReedSolomon, encode

expose(field_polynomials, field_of=gf)
expose(rs_syndromes=decoding.syndromes_of, rs_correct=decoding.correct, rs_decode=decoding.decode)

# A small code has few syndromes, so the same ones come up for many students.
_locate = lru_cache(maxsize=4096)(decoding.locate_errors)
_search = lru_cache(maxsize=4096)(search_locator)
_solve_values = lru_cache(maxsize=4096)(decoding.solve_values)


@function
def field_multiply_exponents(first: Element, second: Element) -> Element:
    """A mistake: a^i times a^j taken as a^(ij)."""
    return first**second.log if first and second else first * second


@function
def field_add_exponents(first: Element, second: Element) -> Element:
    """A mistake: a^i plus a^j taken as a^(i+j)."""
    return first * second if first and second else first + second


@function
def field_from_integer(field: Poly2, value: int) -> Element:
    """The element given by the low m bits of an integer. It models mistakes that use ordinary arithmetic."""
    return gf(field).element(value % gf(field).size)


@function
def rs_code(field: Poly2, n: int, k: int, first_root: int = 1) -> ReedSolomon:
    """A Reed-Solomon code, shortened if n is below 2^m - 1. It has `.checks`, `.corrects`, `.roots`
    (n - k powers of a from a^first_root) and `.generator`."""
    return ReedSolomon(gf(field), n, k, first_root)


@function
def rs_field_choices(n: int | None, k: int | None, checks: int) -> tuple[Poly2, ...]:
    """The polynomials, usual one first, of the smallest field from GF(8) up that holds a code with
    `checks` check symbols. n and k may be none."""
    length = n or (k or 1) + checks
    if length > 255:
        raise CodingError(f"the largest field is GF(256), so n is at most 255, not {length}")
    return field_polynomials(max(3, length.bit_length()))


@function
def rs_usual_length(field: Poly2, k: int | None, checks: int) -> int:
    """The full length 2^m - 1; but if k is none, shortened towards 15 for work by hand."""
    full = gf(field).size - 1
    return full if k else min(full, max(15, checks + 3))


@function
def rs_encode(
    code: ReedSolomon, message: FieldPoly, encoding: str = "systematic", generator: FieldPoly | None = None
) -> FieldPoly:
    """The codeword: `systematic` (the message first) or the `product` m(x) g(x). `generator` replaces
    the code's own."""
    return encode(code, message, encoding, generator).codeword


@function
def rs_quotient_symbol(message: Element, generator: FieldPoly, earlier: Sequence[Element]) -> Element:
    """The next symbol of the quotient in systematic encoding, from the next message symbol."""
    top = generator.degree
    taken = (symbol * generator.coefficient(top - back) for back, symbol in enumerate(reversed(earlier), 1))
    return sum(taken, message) / generator.coefficient(top)


@function
def rs_from_quotient(
    code: ReedSolomon, message: FieldPoly, generator: FieldPoly, quotient: Sequence[Element]
) -> FieldPoly:
    """The systematic codeword, with the check symbols that this quotient leaves."""
    code.check_generator(generator)
    multiple = FieldPoly.from_symbols(code.field, quotient) * generator
    return message.shifted(code.checks) + FieldPoly.of(code.field, multiple.values[: code.checks])


@function
def rs_locate(code: ReedSolomon, syndromes: Sequence[Element]) -> tuple[int, ...]:
    """The powers of x that are in error, highest first. Refuses more errors than the code corrects."""
    return _locate(code, tuple(syndromes)).positions


@function
def rs_search(code: ReedSolomon, syndromes: Sequence[Element]) -> LocatorSearch:
    """The search for the errors, which may fail. It has `.locator`, `.positions` and `.correctable`."""
    decoding.check_count(code, syndromes)
    return _search(code.field, code.n, tuple(syndromes))


@function
def rs_erased(received: FieldPoly) -> tuple[int, ...]:
    """The powers of x that are erased, highest first."""
    return tuple(sorted(received.erased, reverse=True))


@function
def rs_values(
    code: ReedSolomon, syndromes: Sequence[Element], positions: Sequence[int]
) -> tuple[Element, ...]:
    """The error or erasure values at these powers of x, from as many of the first syndromes."""
    return _solve_values(code, tuple(syndromes), tuple(positions)).values


@function
def rs_reversed(word: FieldPoly, length: int) -> FieldPoly:
    """A word of `length` symbols, back to front."""
    return FieldPoly.from_symbols(word.field, word.symbols(length)[::-1])


@function
def rs_slipped_syndromes(code: ReedSolomon, received: FieldPoly, slip: str) -> tuple[Element, ...]:
    """A mistake: the syndromes with `exponents` multiplied, or with terms added as `integers`."""
    if slip not in ("exponents", "integers"):
        raise CodingError(f"the slip is exponents or integers, not {slip!r}")
    field, found = code.field, []
    for root in code.roots:
        total = 0
        for power in range(received.degree + 1):
            symbol, point = received.coefficient(power), root**power
            if slip == "integers":
                total += (symbol * point).value
            else:  # a factor of 1 is never written as a^0, so it does no harm
                plain = 1 in (symbol.value, point.value)
                total ^= (symbol * point if plain else field_multiply_exponents(symbol, point)).value
        found.append(field.element(total % field.size))
    return tuple(found)


@draw
def random_element(stream: Stream, field: Poly2, lowest_power: int = 0) -> Element:
    """A nonzero element of GF(2^m): a power of a, from `lowest_power` up."""
    return gf(field).alpha(stream.between(lowest_power, gf(field).size - 2))


@draw
def rs_random_message(stream: Stream, code: ReedSolomon) -> FieldPoly:
    """k symbols, none of them 0, so that everybody has the same work."""
    return FieldPoly.of(code.field, [stream.between(1, code.field.size - 1) for _ in range(code.k)])


@draw
def rs_garble(stream: Stream, code: ReedSolomon, word: FieldPoly, errors: int) -> FieldPoly:
    """The word with `errors` symbols changed."""
    if errors > code.n:
        raise CodingError(f"a word of {code.n} symbols cannot have {errors} errors")
    positions = stream.sample(range(code.n), errors)
    return decoding.correct(
        code, word, positions, [random_element(stream, code.field.polynomial) for _ in positions]
    )


@draw
def rs_erase(stream: Stream, code: ReedSolomon, word: FieldPoly, erasures: int) -> FieldPoly:
    """The word with `erasures` symbols erased."""
    if erasures > code.n:
        raise CodingError(f"a word of {code.n} symbols cannot have {erasures} erasures")
    return FieldPoly.of(code.field, word.values, stream.sample(range(code.n), erasures))
