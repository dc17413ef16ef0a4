"""Finite fields and Reed-Solomon codes: worked steps."""

from collections.abc import Iterable, Sequence

from grader.authoring import Block, Prose, Table, display, show
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.reed_solomon import ReedSolomon, encode, generator_steps
from grader.coding.reed_solomon_decoding import Decoding, decode

_COLUMNS = 8  # the most symbols, or unknowns, that are written out in full
_ROWS = 32


def _tex(element: Element) -> str:
    return show(element).tex


def _term(factor: Element, name: str) -> str:
    return name if factor.value == 1 and name else f"{_tex(factor)} {name}".strip()


def _x(power: int) -> str:
    return {0: "", 1: "x"}.get(power, f"x^{{{power}}}")


def _cell(element: Element) -> Prose:
    return Prose(f"${_tex(element)}$")


def _with_bits(element: Element) -> Prose:
    return Prose(f"${_tex(element)}$ = `{element.bits}`")


def _unknowns(coefficients: Iterable[Element], positions: Sequence[int]) -> str:
    return " + ".join(_term(c, f"e_{{{p}}}") for c, p in zip(coefficients, positions, strict=True))


@display
def field_sum(*terms: Element) -> Prose:
    """A sum of field elements, worked through their bits."""
    total = sum(terms[1:], terms[0])
    bits = " ⊕ ".join(f"`{term.bits}`" for term in terms)
    return Prose(f"${' + '.join(map(_tex, terms))}$ = {bits} = `{total.bits}` = ${_tex(total)}$")


@display
def field_product(first: Element, second: Element, power: int = 1) -> Prose:
    """`first` times `second` to a power (-1 for a quotient), worked through the exponents."""
    result = first * second**power
    factor = _tex(second) if abs(power) == 1 else f"({_tex(second)})^{{{abs(power)}}}"
    steps = [_tex(first) + (r" \cdot " if power > 0 else " / ") + factor]
    if result:
        exponent = first.log + power * second.log
        steps += [rf"\alpha^{{{exponent}}}"] * (exponent != result.log or exponent < 2)
    return Prose(f"${' = '.join([*steps, _tex(result)])}$")


@display
def rs_syndrome_table(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """Each term of the received word at each root, and their sums, the syndromes."""
    syndromes = decode(code, received).syndromes
    powers = [power for power in range(received.degree, -1, -1) if received.coefficient(power)]
    names = [f"S_{{{j}}} = r({_tex(root)})" for j, root in enumerate(code.roots, 1)]
    if not 0 < len(powers) <= _ROWS or code.checks > (6 if code.field.m <= 4 else 4):
        return [Prose(", ".join(f"${n} = {_tex(s)}$" for n, s in zip(names, syndromes, strict=True)) + ".")]
    rows = [
        [Prose(f"${_term(symbol, _x(power))}$"), *(_with_bits(symbol * root**power) for root in code.roots)]
        for power in powers
        for symbol in [received.coefficient(power)]
    ]
    rows.append([Prose("sum"), *map(_with_bits, syndromes)])
    marked = [(len(powers), column) for column in range(1, code.checks + 1)]
    return [Table(["term", *(f"${name}$" for name in names)], rows, row_headers=True, marked=marked)]


@display
def rs_location_working(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """From the syndromes to the error positions: a ratio for one error, the locator polynomial for more."""
    found = decode(code, received)
    syndromes, positions = found.syndromes, found.errors.positions
    if not positions:
        return [Prose("Every syndrome is 0, so the word is a codeword and no position is in error.")]
    if len(positions) > 1:
        return _locator_working(code, found)
    ratio = rf"S_2 / S_1 = {_tex(syndromes[1])} / {_tex(syndromes[0])} = \alpha^{{{positions[0]}}}"
    others = " Every later pair has the same ratio, so there is only one error." * (code.checks > 2)
    return [
        Prose(
            r"A single error at $x^i$ makes each syndrome $\alpha^i$ times the one before. "
            f"Here ${ratio}$, so the error is at $x^{{{positions[0]}}}$.{others}"
        )
    ]


def _locator_working(code: ReedSolomon, found: Decoding) -> list[Block]:
    syndromes, locator, count = found.syndromes, found.errors.locator, len(found.positions)
    blocks: list[Block] = [
        Prose(
            f"No fewer than {count} errors explain these syndromes. The locator "
            r"$\Lambda(x) = 1 + \Lambda_1 x + \Lambda_2 x^2 + \dots$ has a root $\alpha^{-i}$ for each error "
            r"at $x^i$, and its coefficients satisfy $S_{j-1} \Lambda_1 + S_{j-2} \Lambda_2 + \dots = S_j$."
        )
    ]
    if count <= _COLUMNS:
        rows = []
        for j in range(count, 2 * count):
            left = " + ".join(_term(syndromes[j - i], rf"\Lambda_{{{i}}}") for i in range(1, count + 1))
            rows.append([j + 1, Prose(f"${left} = {_tex(syndromes[j])}$")])
        blocks.append(Table(["$j$", "equation"], rows))
    roots = ", ".join(rf"$\alpha^{{{-p}}} = {_tex(code.field.alpha(-p))}$" for p in found.positions)
    places = ", ".join(f"$x^{{{p}}}$" for p in found.positions)
    return [
        *blocks,
        Prose(
            rf"Solving gives $\Lambda(x) = {show(locator).tex}$. Trying each position in turn, "
            f"its roots are {roots}, so the errors are at {places}."
        ),
    ]


@display
def rs_value_working(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """The linear equations in the error or erasure values, their elimination and their solution."""
    found = decode(code, received)
    positions, solution = found.positions, found.solution
    if not positions:
        return []
    results = ", ".join(f"$e_{{{p}}} = {_tex(v)}$" for p, v in zip(positions, solution.values, strict=True))
    if len(positions) == 1:
        name, total = f"e_{{{positions[0]}}}", found.syndromes[0]
        (factor,) = solution.triangle[0].coefficients
        return [
            Prose(
                f"The value at $x^{{{positions[0]}}}$ must give $S_1 = {name} \\cdot {_tex(factor)}$, "
                f"so ${name} = {_tex(total)} / {_tex(factor)} = {_tex(solution.values[0])}$."
            )
        ]
    opening = "Write $e_i$ for the value to add at $x^i$. At each root, these terms must cancel the syndrome"
    if len(positions) > _COLUMNS:
        return [Prose(f"{opening}. The first {len(positions)} of these equations give {results}.")]
    equations = [
        [_cell(root), Prose(f"${_unknowns((root**p for p in positions), positions)} = {_tex(syndrome)}$")]
        for root, syndrome in zip(code.roots[: len(positions)], found.syndromes, strict=False)
    ]
    steps = [
        f"Adding ${_tex(code.field.alpha(positions[done - 1]))}$ times each equation to the next removes "
        f"$e_{{{positions[done - 1]}}}$, and the {'one' if done == len(positions) - 1 else 'first'} left is "
        f"${_unknowns(equation.coefficients, positions[done:])} = {_tex(equation.total)}$."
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
        return [Prose(f"Multiplying out the {code.checks} factors gives $g(x) = {show(steps[-1]).tex}$.")]
    rows = [
        [Prose(f"$x + {_tex(root)}$"), Prose(f"${show(step).tex}$")]
        for root, step in zip(code.roots, steps, strict=True)
    ]
    return [Table(["factor", "product so far"], rows, marked=[(len(rows) - 1, 1)])]


@display
def rs_encoding_working(code: ReedSolomon, message: FieldPoly, encoding: str = "systematic") -> list[Block]:
    """The long division of a `systematic` encoding, or the long multiplication of a `product`."""
    worked = encode(code, message, encoding)
    systematic = encoding == "systematic"
    remainder = [Prose(f"The remainder is ${show(worked.codeword + worked.start).tex}$.")] * systematic
    if not worked.steps or worked.codeword.degree >= 2 * _COLUMNS:
        return [*remainder]
    top = worked.codeword.degree

    def row(name: str, word: FieldPoly, low: int, high: int) -> list[object]:
        cells = [_cell(word.coefficient(p)) if low <= p <= high else "" for p in range(top, -1, -1)]
        return [Prose(name), *cells]

    rows = [row(f"${_x(code.checks)} m(x)$", worked.start, 0, top)] * systematic
    for step, following in zip(worked.steps, [*(step.shift for step in worked.steps[1:]), 0], strict=True):
        high = step.shift + code.checks
        rows.append(
            row(f"$+ {_term(step.factor, f'{_x(step.shift)} g(x)')}$", step.multiple, step.shift, high)
        )
        if systematic:
            rows.append(row("leaves", step.result, following, high - 1))
    if not systematic:
        rows.append(row("sum", worked.codeword, 0, top))
    header = ["", *(f"$x^{{{power}}}$" for power in range(top, -1, -1))]
    marked = [(len(rows) - 1, top + 1 - power) for power in range(code.checks if systematic else top + 1)]
    return [Table(header, rows, row_headers=True, marked=marked), *remainder]
