"""Long division and shift registers: worked steps."""

from grader.authoring import Block, Lines, Prose, Table, display
from grader.coding.bits import Bits
from grader.coding.crc import Division, crc_syndrome, long_division, shift_register
from grader.coding.polynomial import Poly2
from grader.topics.notation import maths, tex

_COLUMNS = 80  # the widest division that is laid out as on paper
_STEPS = 40  # the most steps that are shown in full
_POLYNOMIAL_BITS = 33  # the longest dividend written as a polynomial


@display
def crc_division(word: Bits, generator: Poly2, notation: str = "bits") -> list[Block]:
    """The long division of a word as it stands, written in `bits` or as a `polynomial`."""
    division = long_division(word, generator)
    if not division.steps:
        return [Prose("The word's degree is below the generator's, so the word is its own remainder.")]
    if notation == "polynomial" and len(word) <= _POLYNOMIAL_BITS:
        return _as_polynomials(division)
    if len(word) + generator.degree + 4 <= _COLUMNS and len(division.steps) <= _STEPS:
        return [_as_bits(division)]
    return _in_stages(division)


def _as_bits(division: Division) -> Lines:
    word, divisor = division.dividend, str(division.generator.bits)
    margin = len(divisor) + 3

    def ending_at(power: int, text: str) -> str:
        return text.rjust(margin + len(word) - power)

    lines = [ending_at(0, str(division.quotient)), f"{divisor} ) {word}"]
    ruled = [0]
    following = [step.shift for step in division.steps[1:]] + [0]
    for step, shift in zip(division.steps, following, strict=True):
        ruled.append(len(lines))
        lines.append(ending_at(step.shift, divisor))
        lines.append(ending_at(shift, f"{step.left.value >> shift:0{len(divisor) - 1}b}"))
    return Lines(lines, ruled)


def _as_polynomials(division: Division) -> list[Block]:
    generator = division.generator
    terms = [(Poly2(1 << step.shift), step.left) for step in division.steps]
    rows = [[maths(term), maths(term * generator), maths(left)] for term, left in terms]
    dividend = tex(Poly2(division.dividend.value))
    return [
        Prose(f"Divide ${dividend}$ by ${tex(generator)}$, cancelling the top term each time."),
        Table(["Quotient term", "Times the generator", "What is left"], rows),
    ]


def _in_stages(division: Division) -> list[Block]:
    """Too long for the paper layout: the running remainder, every few bytes."""
    word = division.dividend
    stride = 8 * -(-len(word) // (8 * _STEPS))
    ends = [*range(stride, len(word), stride), len(word)]
    rows = [(end, crc_syndrome(word[:end], division.generator)) for end in ends]
    return [
        Prose(f"The division takes {len(division.steps):,} subtractions. Check yours at these points."),
        Table(["Bits brought down", "Remainder so far"], rows),
    ]


@display
def crc_error_rows(codeword: Bits, pattern: Bits) -> Block:
    """A codeword, an error pattern and their sum, one under the other."""
    rows = {"sent": codeword, "errors": pattern, "received": codeword ^ pattern}
    if len(codeword) + 10 > _COLUMNS:
        return Table([], list(rows.items()), row_headers=True)
    return Lines([f"{name:<10}{word}" for name, word in rows.items()], ruled=[1])


@display
def crc_clock_table(bits: Bits, generator: Poly2, circuit: str) -> Table:
    """The input, the feedback and the register's cells at each clock."""
    clocks = shift_register(bits, generator, circuit)
    steps = [("start", "", "", Bits.from_int(0, generator.degree))]
    steps += [(str(i), str(clock.bit), str(clock.feedback), clock.state) for i, clock in enumerate(clocks, 1)]
    header = ["Clock", "Input", "Feedback"]
    if generator.degree > 12:
        return Table([*header, "Cells, from $x^0$"], steps, row_headers=True)
    header += [f"$x^{{{power}}}$" for power in range(generator.degree)]
    marked = [(len(clocks), 3 + power) for power in range(generator.degree)]
    return Table(header, [(*step[:3], *step[3]) for step in steps], row_headers=True, marked=marked)
