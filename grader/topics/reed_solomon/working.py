"""Finite fields and Reed-Solomon codes: worked steps."""

from collections.abc import Iterable, Mapping, Sequence

from grader.authoring import Block, Prose, Table, display
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.coding.reed_solomon import ReedSolomon, encode, generator_steps
from grader.coding.reed_solomon_decoding import decode
from grader.topics.notation import maths, tex
from grader.topics.reed_solomon.terms import cell, term_cell, with_bits

_COLUMNS = 8  # the most symbols, or unknowns, that are written out in full
_ROWS = 32


def _unknowns(coefficients: Iterable[Element], positions: Sequence[int]) -> str:
    factors = ["" if factor.value == 1 else f"{tex(factor)} " for factor in coefficients]
    return " + ".join(f"{factor}e_{{{p}}}" for factor, p in zip(factors, positions, strict=True))


@display
def field_sum(*terms: Element) -> Prose:
    """A sum of field elements, worked through their bits."""
    total = sum(terms[1:], terms[0])
    bits = " ⊕ ".join(f"`{element.bits}`" for element in terms)
    return Prose(f"${' + '.join(map(tex, terms))}$ = {bits} = `{total.bits}` = ${tex(total)}$")


@display
def field_product(first: Element, second: Element, power: int = 1) -> Prose:
    """`first` times `second` to a power (-1 for a quotient), worked through the exponents."""
    result = first * second**power
    factor = tex(second) if abs(power) == 1 else f"({tex(second)})^{{{abs(power)}}}"
    steps = [tex(first) + (r" \cdot " if power > 0 else " / ") + factor]
    if result:
        exponent = first.log + power * second.log
        steps += [rf"\alpha^{{{exponent}}}"] * (exponent != result.log or exponent < 2)
    return Prose(f"${' = '.join([*steps, tex(result)])}$")


def evaluation_table(word: FieldPoly, roots: Mapping[int, Element]) -> Block:
    """Each term of the word at each root, and their sums. The keys of `roots` number the syndromes."""
    syndromes = [word.at(root) for root in roots.values()]
    powers = [power for power in range(word.degree, -1, -1) if word.coefficient(power)]
    names = [f"S_{{{j}}} = r({tex(root)})" for j, root in roots.items()]
    if not 0 < len(powers) <= _ROWS or len(roots) > (6 if word.field.m <= 4 else 4):
        return Prose(", ".join(f"${n} = {tex(s)}$" for n, s in zip(names, syndromes, strict=True)) + ".")
    rows: list[list[object]] = [
        [term_cell(symbol, power, word.degree), *(with_bits(symbol * root**power) for root in roots.values())]
        for power in powers
        for symbol in [word.coefficient(power)]
    ]
    rows.append([Prose("sum"), *map(with_bits, syndromes)])
    marked = [(len(powers), column) for column in range(1, len(roots) + 1)]
    return Table(["term", *(f"${name}$" for name in names)], rows, row_headers=True, marked=marked)


@display
def rs_syndrome_table(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """Each term of the received word at each root, and their sums, the syndromes."""
    code.check_word(received, "received word", code.n)
    return [evaluation_table(received, dict(enumerate(code.roots, 1)))]


@display
def rs_value_working(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """The linear equations in the error or erasure values, their elimination and their solution."""
    found = decode(code, received)
    positions, solution = found.positions, found.solution
    if not positions:
        return []
    results = ", ".join(f"$e_{{{p}}} = {tex(v)}$" for p, v in zip(positions, solution.values, strict=True))
    if len(positions) == 1:
        name, total = f"e_{{{positions[0]}}}", found.syndromes[0]
        (factor,) = solution.triangle[0].coefficients
        return [
            Prose(
                f"The value at $x^{{{positions[0]}}}$ must give $S_1 = {name} \\cdot {tex(factor)}$, "
                f"so ${name} = {tex(total)} / {tex(factor)} = {tex(solution.values[0])}$."
            )
        ]
    opening = "Write $e_i$ for the value to add at $x^i$. At each root, these terms must cancel the syndrome"
    if len(positions) > _COLUMNS:
        return [Prose(f"{opening}. The first {len(positions)} of these equations give {results}.")]
    equations = [
        [maths(root), Prose(f"${_unknowns((root**p for p in positions), positions)} = {tex(syndrome)}$")]
        for root, syndrome in zip(code.roots[: len(positions)], found.syndromes, strict=False)
    ]
    steps = [
        f"Adding ${tex(code.field.alpha(positions[done - 1]))}$ times each equation to the next removes "
        f"$e_{{{positions[done - 1]}}}$, and the {'one' if done == len(positions) - 1 else 'first'} left is "
        f"${_unknowns(equation.coefficients, positions[done:])} = {tex(equation.total)}$."
        for done, equation in enumerate(solution.triangle[1:], 1)
    ]
    return [
        Prose(f"{opening}:"),
        Table(["root", "equation"], equations),
        Prose(f"{' '.join(steps)} Dividing, and substituting back, gives {results}."),
    ]


@display
def rs_generator_working(code: ReedSolomon) -> list[Block]:
    """The generator polynomial, multiplied out one factor at a time."""
    steps = generator_steps(code)
    if code.checks > _COLUMNS:
        return [Prose(f"Multiplying out the {code.checks} factors gives $g(x) = {tex(steps[-1])}$.")]
    rows = [[Prose(f"$x + {tex(root)}$"), maths(step)] for root, step in zip(code.roots, steps, strict=True)]
    return [Table(["factor", "product so far"], rows, marked=[(len(rows) - 1, 1)])]


@display
def rs_encoding_working(code: ReedSolomon, message: FieldPoly, encoding: str = "systematic") -> list[Block]:
    """The long division of a `systematic` encoding, or the long multiplication of a `product`."""
    worked = encode(code, message, encoding)
    systematic = encoding == "systematic"
    remainder = [Prose(f"The remainder is ${tex(worked.codeword + worked.start)}$.")] * systematic
    if not worked.steps or worked.codeword.degree >= 2 * _COLUMNS:
        return [*remainder]
    top = worked.codeword.degree

    def row(name: object, word: FieldPoly, low: int, high: int) -> list[object]:
        cells = [cell(word.coefficient(p)) if low <= p <= high else "" for p in range(top, -1, -1)]
        return [name, *cells]

    rows = [row(Prose(f"${tex(Poly2(1 << code.checks))} m(x)$"), worked.start, 0, top)] * systematic
    for step, following in zip(worked.steps, [*(step.shift for step in worked.steps[1:]), 0], strict=True):
        high = step.shift + code.checks
        rows.append(
            row(term_cell(step.factor, step.shift, top, "+ {} g(x)"), step.multiple, step.shift, high)
        )
        if systematic:
            rows.append(row("leaves", step.result, following, high - 1))
    if not systematic:
        rows.append(row("sum", worked.codeword, 0, top))
    header = ["", *(f"$x^{{{power}}}$" for power in range(top, -1, -1))]
    marked = [(len(rows) - 1, top + 1 - power) for power in range(code.checks if systematic else top + 1)]
    return [Table(header, rows, row_headers=True, marked=marked), *remainder]
