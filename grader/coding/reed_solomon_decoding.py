"""Bounded-distance decoding of Reed-Solomon errors and erasures.

A position is a power of x. With X = a^position and b the first root, the syndromes are
S_(j+1) = r(a^(b+j)) = the sum of value * X^(b+j) over the damaged positions, for j from 0.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.coding.error_locator import search_locator
from grader.coding.errors import CodingError
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.reed_solomon import ReedSolomon


@dataclass(frozen=True)
class Equation:
    """The sum of `coefficients` times the unknowns that remain is `total`."""

    coefficients: tuple[Element, ...]
    total: Element


@dataclass(frozen=True)
class Solution:
    """Values at known positions. Each equation of `triangle` has one unknown fewer than the last."""

    triangle: tuple[Equation, ...]
    values: tuple[Element, ...]


@dataclass(frozen=True)
class Location:
    locator: FieldPoly  # the product of (1 + X x) over the errors
    positions: tuple[int, ...]  # highest first


@dataclass(frozen=True)
class Decoding:
    syndromes: tuple[Element, ...]
    errors: Location  # without the erasures
    positions: tuple[int, ...]  # of errors and erasures, highest first
    solution: Solution
    codeword: FieldPoly


def syndromes_of(code: ReedSolomon, received: FieldPoly) -> tuple[Element, ...]:
    """The received word at each root of the generator, with erased symbols taken as 0."""
    code.check_word(received, "received word", code.n)
    return tuple(received.at(root) for root in code.roots)


def _eliminate(totals: Sequence[Element], locator: Element) -> list[Element]:
    """Each equation plus X times the one before it: the unknown at X drops out."""
    return [later + locator * earlier for earlier, later in pairwise(totals)]


def check_count(code: ReedSolomon, syndromes: Sequence[Element]) -> None:
    if len(syndromes) != code.checks:
        raise CodingError(f"{code} has {code.checks} syndromes, not {len(syndromes)}")


def locate_errors(code: ReedSolomon, syndromes: Sequence[Element], erased: Sequence[int] = ()) -> Location:
    """The errors outside the `erased` positions. Refuses syndromes that no correctable pattern has."""
    check_count(code, syndromes)
    if len(erased) > code.checks:
        raise CodingError(f"the word has {len(erased)} erasures, and {code} fills at most {code.checks}")
    field = code.field
    for position in erased:
        syndromes = _eliminate(syndromes, field.alpha(position))
    found = search_locator(field, code.n, syndromes)
    if not found.correctable or set(found.positions) & set(erased):
        besides = f" besides {len(erased)} erased" if erased else ""
        raise CodingError(
            f"the received word has more errors than the code corrects: {code} corrects "
            f"{len(syndromes) // 2}{besides}, and no codeword is that close"
        )
    return Location(found.locator, found.positions)


def _check_positions(code: ReedSolomon, positions: Sequence[int]) -> None:
    if len(set(positions)) != len(positions) or not all(0 <= p < code.n for p in positions):
        raise CodingError(f"positions are different powers of x from 0 to {code.n - 1}, not {positions}")


def solve_values(code: ReedSolomon, syndromes: Sequence[Element], positions: Sequence[int]) -> Solution:
    """The values to add at `positions`, from as many of the first syndromes, by elimination."""
    check_count(code, syndromes)
    _check_positions(code, positions)
    if len(positions) > code.checks:
        raise CodingError(f"{code.checks} syndromes cannot give {len(positions)} values")
    locators = [code.field.alpha(position) for position in positions]
    coefficients = [locator**code.first_root for locator in locators]
    totals, triangle = syndromes[: len(positions)], []
    for index, locator in enumerate(locators):
        triangle.append(Equation(tuple(coefficients), totals[0]))
        totals = _eliminate(totals, locator)
        coefficients = [
            c * (x + locator) for c, x in zip(coefficients[1:], locators[index + 1 :], strict=True)
        ]
    values: list[Element] = []
    for equation in reversed(triangle):
        first, *others = equation.coefficients
        rest = sum((c * value for c, value in zip(others, values, strict=True)), equation.total)
        values.insert(0, rest / first)
    return Solution(tuple(triangle), tuple(values))


def correct(
    code: ReedSolomon, received: FieldPoly, positions: Sequence[int], values: Sequence[Element]
) -> FieldPoly:
    """The word with each value added at its position. An erased symbol counts as 0."""
    _check_positions(code, positions)
    if len(positions) != len(values):
        raise CodingError(f"there are {len(positions)} positions but {len(values)} values")
    pattern = [0] * code.n
    for position, value in zip(positions, values, strict=True):
        pattern[position] = value.value
    return received + FieldPoly.of(code.field, pattern)


def decode(code: ReedSolomon, received: FieldPoly) -> Decoding:
    """Correct e errors and fill f erasures, where 2e + f is at most n - k. The result has `.syndromes`,
    `.positions` and `.codeword`.

    >>> from grader.coding.field import Poly2, gf
    >>> f = gf(Poly2(0b1011))
    >>> found = decode(ReedSolomon(f, 7, 5), FieldPoly.of(f, [0, 0, 0, 0, 0, 6, 1]))
    >>> found.positions, str(found.codeword)
    ((4,), 'x^6 + a^4 x^5 + a^3 x^4')
    """
    syndromes = syndromes_of(code, received)
    errors = locate_errors(code, syndromes, sorted(received.erased))
    positions = tuple(sorted([*errors.positions, *received.erased], reverse=True))
    solution = solve_values(code, syndromes, positions)
    return Decoding(
        syndromes, errors, positions, solution, correct(code, received, positions, solution.values)
    )
