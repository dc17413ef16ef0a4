"""Long division and shift registers"""

from __future__ import annotations

from grader.coding.bits import Bits
from grader.coding.crc import Division, crc_syndrome, long_division, shift_register
from grader.coding.polynomial import Poly2
from grader.html.blocks import Block, Lines, Prose, Table
from grader.html.figures.crc_register import MAX_CELLS, register_canvas

_COLUMNS = 80  # of a division laid out as on paper
_STEPS = 40  # shown in full
_POLYNOMIAL_BITS = 33  # the longest dividend written as a polynomial


def polynomial_maths(polynomial: Poly2) -> str:
    """TeX without its dollars.

    >>> polynomial_maths(Poly2(0b10000000011))
    'x^{10} + x + 1'
    """
    return " + ".join({0: "1", 1: "x"}.get(power, f"x^{{{power}}}") for power in polynomial.powers) or "0"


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
    rows = [
        [Prose(f"${polynomial_maths(p)}$") for p in (term, term * generator, step.left)]
        for step in division.steps
        for term in [Poly2(1 << step.shift)]
    ]
    dividend = polynomial_maths(Poly2(division.dividend.value))
    return [
        Prose(f"Divide ${dividend}$ by ${polynomial_maths(generator)}$, cancelling the top term each time."),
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


def crc_error_rows(codeword: Bits, pattern: Bits) -> Block:
    """A codeword, an error pattern and their sum, one under the other."""
    rows = {"sent": codeword, "errors": pattern, "received": codeword ^ pattern}
    if len(codeword) + 10 > _COLUMNS:
        return Table([], list(rows.items()), row_headers=True)
    return Lines([f"{name:<10}{word}" for name, word in rows.items()], ruled=[1])


def crc_circuit(generator: Poly2, circuit: str) -> Block:
    """The diagram of the `encoder` or `decoder` shift register for a generator."""
    taps = ", ".join(str(power) for power in reversed(generator.powers[1:])) or "none"
    entry = "to the last cell's output" if circuit == "encoder" else "before cell 0"
    words = (
        f"A shift register of {generator.degree} cells, numbered from 0. The feedback from its end "
        f"enters before these cells: {taps}. The input is added {entry}."
    )
    return Prose(words) if generator.degree > MAX_CELLS else register_canvas(generator, circuit).figure(words)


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


DISPLAYS = (crc_division, crc_error_rows, crc_circuit, crc_clock_table)
