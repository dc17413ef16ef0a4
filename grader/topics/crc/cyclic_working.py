"""Products, periods and cyclic codes: worked steps."""

from grader.authoring import Block, Lines, Prose, Shown, Table, display, make_type, show
from grader.coding.bits import Bits
from grader.coding.crc import crc_order
from grader.coding.cyclic import shift_classes
from grader.coding.cyclic_decoding import CyclicDecoder
from grader.coding.factoring import Factor, find_period, period_trials, power_of_x, trial_divisions
from grader.coding.polynomial import Poly2
from grader.topics.notation import maths, tex

_CLASSES = 40  # the most classes that are listed
_COLUMNS = 64
_TRIAL_DEGREE = 10  # the highest degree that is factored by trial division
_SINGLES = 32  # the longest code whose single errors are all listed


@display
def cyclic_polynomial(word: Bits, order: str) -> Shown:
    """A word that runs from the highest power, as a polynomial with its terms in `high` or `low` order."""
    return show(Poly2(word.value), make_type("polynomial", {"order": order}))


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
def poly_trial_division(polynomial: Poly2) -> list[Block]:
    """The trial divisions that factor a polynomial of degree up to 10."""
    if not 2 <= polynomial.degree <= _TRIAL_DEGREE:
        return []
    trials = trial_divisions(polynomial)
    rows = [[maths(p) for p in (a, b, *divmod(a, b))] for a, b in trials]
    exact = [(row, 1) for row, (rest, divisor) in enumerate(trials) if not rest % divisor]
    return [
        Prose(
            f"To factor ${tex(polynomial)}$, try each irreducible polynomial of up to half its degree. "
            "After a remainder of 0, go on with the quotient. There is a constant term, so $x$ is no factor."
        ),
        Table(["Divide", "By", "Quotient", "Remainder"], rows, marked=exact),
    ]


@display
def poly_period_working(polynomial: Poly2) -> list[Block]:
    """A polynomial's factors, the period of each with its reason, and how they combine."""
    period = find_period(polynomial)
    whole = f"${tex(polynomial)}$"
    if len(period.factors) == 1 and period.doubling == 1:
        return [Prose(f"No smaller polynomial divides {whole}: it is irreducible. {_why(period.factors[0])}")]
    product = " ".join(
        f"({tex(factor.polynomial)})" + f"^{{{factor.multiplicity}}}" * (factor.multiplicity > 1)
        for factor in period.factors
    )
    rows = [(maths(f.polynomial), f.period, Prose(_why(f))) for f in period.factors]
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
        f"$x^{{{trial}}}$ leaves ${tex(power_of_x(trial, factor.polynomial))}$" for trial in trials
    )
    smaller = " or ".join(map(str, trials))
    return f"{divides}. A smaller one would divide {smaller}, but {checks}, not 1. So it is {longest}."


@display
def cyclic_class_table(generator: Poly2, n: int, order: str = "high") -> list[Block]:
    """A cyclic code's words, one row for each class of cyclic shifts."""
    classes = shift_classes(generator, n)
    rows = [
        (maths(Poly2(c.word.value) // generator), crc_order(c.word, order), c.word.weight, c.size)
        for c in classes[:_CLASSES]
    ]
    blocks: list[Block] = [Table(["Generator times", "Codeword", "Weight", "Different shifts"], rows)]
    if len(classes) > _CLASSES:
        blocks.append(Prose(f"These are the lightest {_CLASSES} of the {len(classes):,} classes."))
    return blocks


@display
def cyclic_syndrome_table(decoder: CyclicDecoder, syndrome: Bits, order: str) -> Table:
    """The syndrome of each single error. Those that make up the given syndrome are highlighted."""
    wrong = decoder.errors.get(crc_order(syndrome, order).value, ())
    powers = range(decoder.n) if decoder.n <= _SINGLES else sorted({0, 1, 2, *wrong})
    height = min(8, len(powers))
    pairs = [(Prose(f"$x^{{{power}}}$"), crc_order(decoder.singles[power], order)) for power in powers]
    padded = [*pairs, *[("", "")] * (-len(pairs) % height)]
    rows = [[cell for pair in padded[row::height] for cell in pair] for row in range(height)]
    marked = [(i % height, 2 * (i // height) + 1) for i, power in enumerate(powers) if power in wrong]
    return Table(["Error", "Syndrome"] * (len(padded) // height), rows, marked=marked)
