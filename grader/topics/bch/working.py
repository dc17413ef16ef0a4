"""Minimal polynomials and BCH codes: worked steps."""

from collections.abc import Sequence

from grader.authoring import Block, Lines, Prose, Table, display
from grader.coding.bch import Bch, bch_search, bch_syndromes, conjugates, minimal_polynomial
from grader.coding.field import Element
from grader.coding.field_polynomial import FieldPoly, root_products
from grader.coding.polynomial import Poly2
from grader.topics.notation import maths, tex
from grader.topics.reed_solomon.locator_working import algorithm_working, root_working
from grader.topics.reed_solomon.terms import with_bits
from grader.topics.reed_solomon.working import evaluation_table, field_product, field_sum

_WIDEST = 40  # the highest degree of a product that is written out


@display
def bch_minimal_working(element: Element) -> Table:
    """The product of (x + conjugate), one factor at a time, with each coefficient's bits."""
    roots = conjugates(element)
    powers = range(len(roots), -1, -1)
    cell = with_bits if len(roots) <= 5 else maths
    rows = [
        [
            Prose(f"$x + {tex(root)}$"),
            *(cell(step.coefficient(p)) if p <= step.degree else "" for p in powers),
        ]
        for root, step in zip(roots, root_products(roots), strict=True)
    ]
    for row in rows:  # the leading 1 needs no bits
        row[1 + row.count("")] = Prose("$1$")
    marked = [(len(rows) - 1, column) for column in range(1, len(roots) + 2)]
    return Table(["times", *(f"$x^{{{p}}}$" for p in powers)], rows, row_headers=True, marked=marked)


@display
def bch_minimal_table(code: Bch) -> Table:
    """The minimal polynomials of the odd powers of a. The table goes past those that the code needs."""
    powers = range(1, min(code.n, max(10, 2 * code.t + 4)), 2)
    rows = [[maths(root), maths(minimal_polynomial(root))] for root in map(code.field.alpha, powers)]
    return Table(["element", "minimal polynomial"], rows)


@display
def bch_coset_table(code: Bch) -> Table:
    """Each cyclotomic coset that holds a root of the code, with those roots in bold."""
    rows = [
        [
            Prose(", ".join(f"**{i}**" if i <= 2 * code.t else str(i) for i in coset.exponents)),
            Prose(rf"$\phi_{{{coset.exponents[0]}}}(x) = {tex(coset.polynomial)}$"),
        ]
        for coset in code.cosets
    ]
    return Table(["cyclotomic coset", "minimal polynomial"], rows)


@display
def bch_product_working(code: Bch) -> list[Block]:
    """The long multiplication by each minimal polynomial after the first, in bits."""
    blocks: list[Block] = []
    for before, coset, after in zip(code.products, code.cosets[1:], code.products[1:], strict=False):
        if after.degree > _WIDEST:
            return [*blocks, Prose("Multiply by the other minimal polynomials in the same way.")]
        width, powers = after.degree + 1, coset.polynomial.powers
        lines = [f"{before.bits!s:>{width - p}}{' ' * p}   times {Poly2(1 << p)}" for p in powers]
        blocks += [
            Prose(rf"Multiply ${tex(before)}$ by $\phi_{{{coset.exponents[0]}}}(x)$:"),
            Lines([*lines, f"{after.bits}   XOR"], ruled=[len(lines) - 1]),
        ]
    return blocks


@display
def bch_syndrome_working(code: Bch, received: Poly2) -> list[Block]:
    """The odd syndromes term by term, and the even ones as squares."""
    syndromes = bch_syndromes(code, received)
    word = FieldPoly.of(code.field, reversed(tuple(received.bits)))
    odd = {j: code.field.alpha(j) for j in range(1, 2 * code.t, 2)}
    squares = ", ".join(f"$S_{{{2 * j}}} = S_{{{j}}}^2 = {tex(s)}$" for j, s in enumerate(syndromes[1::2], 1))
    return [
        evaluation_table(word, odd),
        Prose(f"A binary word has $r(x^2) = r(x)^2$, so the even syndromes are squares: {squares}."),
    ]


@display
def bch_location_working(code: Bch, syndromes: Sequence[Element]) -> list[Block]:
    """The locator and its roots: by formula for t up to 2, or else by the Berlekamp-Massey algorithm."""
    found, first = bch_search(code, syndromes), syndromes[0]
    if not found.length:
        return [Prose("Every syndrome is 0, so the word is a codeword and no position is in error.")]
    if code.t == 1:
        text = rf"One error at $x^i$ gives $S_1 = \alpha^i$, so the error is at $x^{{{first.log}}}$."
        return [Prose(rf"{text} The locator is $\Lambda(x) = {tex(found.locator)}$.")]
    if code.t > 2 or not first:
        return algorithm_working(found) + root_working(found, code.n)
    return [
        Prose(
            r"Errors at $x^i$ and $x^j$ give $S_1 = X + Y$ and $S_3 = X^3 + Y^3$, where $X = \alpha^i$ and "
            r"$Y = \alpha^j$. So $XY = (S_3 + S_1^3) / S_1$, which is 0 if there is only one error. "
            f"Here $S_1^3 = {tex(first**3)}$, and then:"
        ),
        field_sum(syndromes[2], first**3),
        field_product(syndromes[2] + first**3, first, -1),
        Prose(
            rf"The locator is $\Lambda(x) = (1 + Xx)(1 + Yx) = XY x^2 + S_1 x + 1 = {tex(found.locator)}$."
        ),
        *root_working(found, code.n),
    ]
