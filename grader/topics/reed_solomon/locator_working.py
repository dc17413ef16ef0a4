"""Worked steps from the syndromes to the error locator, and from its roots to the positions."""

from collections.abc import Sequence

from grader.authoring import Block, Prose, Table, display
from grader.coding.error_locator import LocatorSearch, search_locator
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly
from grader.coding.reed_solomon import ReedSolomon
from grader.coding.reed_solomon_decoding import syndromes_of
from grader.topics.notation import tex
from grader.topics.reed_solomon.terms import cell

_LONGEST = 5  # the longest locator whose polynomials fit side by side in a table
_ACROSS = 16  # positions in one table of trials
_LOCATOR = (
    r"The locator $\Lambda(x) = 1 + \Lambda_1 x + \dots$ has a factor $1 + \alpha^i x$ "
    "for each error at $x^i$."
)


@display
def rs_location_working(code: ReedSolomon, received: FieldPoly) -> list[Block]:
    """From the syndromes to the error positions: a ratio for one error, the locator polynomial for more."""
    syndromes = syndromes_of(code, received)
    found = search_locator(code.field, code.n, syndromes)
    if not found.length:
        return [Prose("Every syndrome is 0, so the word is a codeword and no position is in error.")]
    if not code.corrects:
        return [
            Prose("The syndrome is not 0, and one syndrome cannot locate an error. So it is uncorrectable.")
        ]
    if code.corrects == 1 or (found.length == 1 and found.correctable):
        return [_ratio_working(syndromes, found)]
    by_hand = found.length == 2 and syndromes[1] ** 2 != syndromes[0] * syndromes[2]
    locating = _two_equations(syndromes, found) if by_hand else algorithm_working(found)
    return locating + root_working(found, code.n)


def _ratio_working(syndromes: Sequence[Element], found: LocatorSearch) -> Prose:
    rule = r"A single error at $x^i$ makes each syndrome $\alpha^i$ times the one before."
    if not all(syndromes):
        return Prose(f"{rule} So it makes none of them 0. Here one is 0, so the word is uncorrectable.")
    power = (syndromes[1] / syndromes[0]).log
    ratio = rf"{rule} Here $S_2 / S_1 = {tex(syndromes[1])} / {tex(syndromes[0])} = \alpha^{{{power}}}$"
    if found.too_long:
        return Prose(f"{ratio}, but $S_3 / S_2$ is different. So the word is uncorrectable.")
    if not found.correctable:
        return Prose(
            f"{ratio}, but this shortened code has no $x^{{{power}}}$. So the word is uncorrectable."
        )
    others = " Every later pair has the same ratio, so there is only one error." * (len(syndromes) > 2)
    return Prose(f"{ratio}, so the error is at $x^{{{power}}}$.{others}")


def _two_equations(syndromes: Sequence[Element], found: LocatorSearch) -> list[Block]:
    s1, s2, s3, s4 = syndromes[:4]
    determinant = s2 * s2 + s1 * s3

    def solved(index: int, top: str, first: Element, second: Element) -> Prose:
        steps = f"({top}) / D = ({tex(first)} + {tex(second)}) / {tex(determinant)}"
        return Prose(rf"$\Lambda_{index} = {steps} = {tex(found.locator.coefficient(index))}$")

    others = " It fits the later syndromes too." * (len(syndromes) > 4)
    return [
        Prose(
            rf"The syndromes have no common ratio, so try two errors. {_LOCATOR} Its coefficients satisfy "
            r"$S_2 \Lambda_1 + S_1 \Lambda_2 = S_3$ and $S_3 \Lambda_1 + S_2 \Lambda_2 = S_4$. "
            "By Cramer's rule:"
        ),
        Prose(f"$D = S_2^2 + S_1 S_3 = {tex(s2 * s2)} + {tex(s1 * s3)} = {tex(determinant)}$"),
        solved(1, "S_2 S_3 + S_1 S_4", s2 * s3, s1 * s4),
        solved(2, "S_2 S_4 + S_3^2", s2 * s4, s3 * s3),
        Prose(rf"So $\Lambda(x) = {tex(found.locator)}$.{others}"),
    ]


def algorithm_working(found: LocatorSearch) -> list[Block]:
    """The Berlekamp-Massey algorithm, with a row for each syndrome."""
    rule = Prose(
        rf"{_LOCATOR} The Berlekamp-Massey algorithm builds it, and counts the errors $L$. "
        r"Start with $\Lambda(x) = 1$, $L = 0$ and $B(x) = x$. For each syndrome $S_j$:"
        "\n\n"
        r"1. Find the discrepancy $d = S_j + \Lambda_1 S_{j-1} + \dots + \Lambda_L S_{j-L}$."
        "\n"
        r"2. Add $d B(x)$ to $\Lambda(x)$."
        "\n"
        r"3. If $d \ne 0$ and $2L < j$, change $L$ to $j - L$, "
        r"and $B(x)$ to the old $\Lambda(x)$ divided by $d$."
        "\n"
        "4. Multiply $B(x)$ by $x$."
    )
    header = ["$j$", "$d$", "$B(x)$ used", r"new $\Lambda(x)$", "$L$"]
    rows = [
        [j, cell(step.discrepancy), step.correction, step.locator, step.length]
        for j, step in enumerate(found.steps, 1)
    ]
    if found.length > _LONGEST:
        header, rows = header[:2] + header[4:], [row[:2] + row[4:] for row in rows]
    return [rule, Table(header, rows), Prose(rf"So $\Lambda(x) = {tex(found.locator)}$.")]


def root_working(found: LocatorSearch, n: int) -> list[Block]:
    """The locator's value at each position, and what its roots show."""
    if found.too_long:
        most = len(found.steps) // 2
        return [
            Prose(f"This needs {found.length} errors, and the code corrects {most}. So it is uncorrectable.")
        ]
    field = found.locator.field
    blocks: list[Block] = [Prose(r"An error at $x^i$ makes $\alpha^{-i}$ a root, so try each $i$ in turn.")]
    for start in range(0, n if n <= 2 * _ACROSS else 0, _ACROSS):
        powers = range(start, min(n, start + _ACROSS))
        row = [Prose(r"$\Lambda(\alpha^{-i})$"), *(cell(found.locator.at(field.alpha(-i))) for i in powers)]
        marked = [(0, i - start + 1) for i in powers if i in found.positions]
        blocks.append(Table(["$i$", *map(str, powers)], [row], row_headers=True, marked=marked))
    if not found.correctable:
        counts = f"There should be a root for each error, {found.length} in all, but the search finds"
        return [*blocks, Prose(f"{counts} {len(found.positions) or 'none'}. So the word is uncorrectable.")]
    places = ", ".join(f"$x^{{{p}}}$" for p in found.positions)
    return [*blocks, Prose(f"The roots show that the word is wrong at {places}.")]
