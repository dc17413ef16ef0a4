"""Products, periods and cyclic codes: worked steps."""

from grader.authoring import Block, Lines, Prose, Table, display, show
from grader.coding.cyclic import shift_classes
from grader.coding.factoring import Factor, find_period, period_trials, power_of_x
from grader.coding.polynomial import Poly2

_CLASSES = 40  # the most classes that are listed
_COLUMNS = 64


@display
def poly_multiplication(first: Poly2, second: Poly2) -> Block:
    """Long multiplication: one shifted copy of `first` for each term of `second`, and their sum."""
    product = first * second
    width = product.degree + 1
    if width > _COLUMNS:
        shifts = ", ".join(map(str, second.powers))
        return Prose(f"Add copies of the first polynomial shifted left by {shifts} places, modulo 2.")
    rows = [(f"times {Poly2(1 << power)}", f"{first.bits}{' ' * power}") for power in second.powers]
    lines = [f"{name:<12}{bits:>{width}}".rstrip() for name, bits in [*rows, ("sum", str(product.bits))]]
    return Lines(lines, ruled=[len(rows) - 1])


@display
def poly_period_working(polynomial: Poly2) -> list[Block]:
    """A polynomial's factors, the period of each with its reason, and how they combine."""
    period = find_period(polynomial)
    whole = f"${show(polynomial).tex}$"
    if len(period.factors) == 1 and period.doubling == 1:
        return [Prose(f"No smaller polynomial divides {whole}: it is irreducible. {_why(period.factors[0])}")]
    product = " ".join(
        f"({show(factor.polynomial).tex})" + f"^{{{factor.multiplicity}}}" * (factor.multiplicity > 1)
        for factor in period.factors
    )
    rows = [(Prose(f"${show(f.polynomial).tex}$"), f.period, Prose(_why(f))) for f in period.factors]
    ending = []
    if len(period.factors) > 1:
        ending.append(f"The least common multiple of these periods is {period.common_multiple}.")
    if period.doubling > 1:
        repeats = max(factor.multiplicity for factor in period.factors)
        ending.append(
            f"A factor occurs {repeats} times, so multiply by {period.doubling}, the least power of 2 "
            f"that is {repeats} or more: the period is {period.value}."
        )
    return [
        Prose(f"As a product of irreducibles, {whole} is ${product}$."),
        Table(["Irreducible factor", "Period", "Why"], rows),
        Prose(" ".join(ending)),
    ]


def _why(factor: Factor) -> str:
    degree = factor.polynomial.degree
    longest = (1 << degree) - 1
    trials = period_trials(degree)
    if degree == 1:
        return "It divides $x^e + 1$ already for $e = 1$."
    divides = f"Its period divides $2^{{{degree}}} - 1 = {longest}$"
    if trials == (1,):
        return f"{divides}, which is prime, so the period is {longest}."
    if factor.period < longest:
        return f"{divides}, and the least divisor $e$ for which $x^e$ leaves remainder 1 is {factor.period}."
    if degree > 8:
        return f"{divides}, and for no smaller divisor $e$ does $x^e$ leave remainder 1, so it is {longest}."
    checks = " and ".join(
        f"$x^{{{trial}}}$ leaves ${show(power_of_x(trial, factor.polynomial)).tex}$" for trial in trials
    )
    smaller = " or ".join(map(str, trials))
    return f"{divides}. A smaller one would divide {smaller}, but {checks}, not 1. So it is {longest}."


@display
def cyclic_class_table(generator: Poly2, n: int) -> list[Block]:
    """A cyclic code's words, one row for each class of cyclic shifts."""
    classes = shift_classes(generator, n)
    rows = [
        (Prose(f"${show(Poly2(c.word.value) // generator).tex}$"), c.word, c.word.weight, c.size)
        for c in classes[:_CLASSES]
    ]
    blocks: list[Block] = [Table(["Generator times", "Codeword", "Weight", "Different shifts"], rows)]
    if len(classes) > _CLASSES:
        blocks.append(Prose(f"These are the lightest {_CLASSES} of the {len(classes):,} classes."))
    return blocks
