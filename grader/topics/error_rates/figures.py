"""Error rates as pictures: noise densities, the BPSK waterfall, block failure curves and an interleaver."""

import math
from collections.abc import Sequence

from grader.authoring import (
    CURVE,
    DASHED,
    DOTTED,
    Axis,
    Block,
    Canvas,
    Figure,
    Pen,
    Plot,
    Point,
    display,
    exponent,
)
from grader.coding import error_rates
from grader.coding.bits import Bits
from grader.coding.error_rates import IsiCase, at_least_one, binomial_tail
from grader.topics.basics import significant

SHADE = Pen(colour="none", fill="#999")
_BURST = Pen(colour="none", fill="#ccc")


def _floor(probability: float, usual: int) -> int:
    """The bottom of a logarithmic axis: the usual one, or lower if that would hide this probability."""
    return max(-300, min(usual, math.floor(exponent(probability)) - 1)) if probability > 0 else usual


@display
def failure_plot(n: int, corrects: int, symbol_bits: int, p: float) -> Figure:
    """A log-log plot of block failure against the bit error probability, with p marked. For solutions."""

    def symbol_error(log_p: float) -> float:
        return at_least_one(symbol_bits, min(1.0, 10**log_p))

    failure = binomial_tail(n, corrects + 1, at_least_one(symbol_bits, p))
    plot = Plot(
        Axis("bit error probability p", _floor(p * 10, -5), 0, logarithmic=True),
        Axis("probability", _floor(failure, -12), 0, logarithmic=True),
    )
    plot.curve(lambda x: exponent(binomial_tail(n, corrects + 1, symbol_error(x))), "block failure")
    plot.curve(lambda x: exponent(symbol_error(x)), "symbol error", DASHED)
    plot.mark(exponent(p), exponent(failure), f"p = {significant(p):.3g}")
    alt = "Log-log plot of the block failure and symbol error probabilities against p, which both rise to 1."
    return plot.canvas.figure(alt)


@display
def block_error_plot(n: int, k: int, t: int, p: float) -> Figure:
    """A log-log plot of the block error probability against p, with and without the code. For solutions."""
    coded, uncoded = binomial_tail(n, t + 1, p), at_least_one(k, p)
    plot = Plot(
        Axis("bit error probability p", _floor(p * 10, -4), 0, logarithmic=True),
        Axis("block error probability", _floor(min(coded, uncoded), -8), 0, logarithmic=True),
    )
    plot.curve(lambda x: exponent(binomial_tail(n, t + 1, min(1.0, 10**x))), "coded")
    plot.curve(lambda x: exponent(at_least_one(k, min(1.0, 10**x))), "uncoded", DASHED)
    for rate in (coded, uncoded):
        plot.mark(exponent(p), exponent(rate), f"{significant(rate):.3g}")
    return plot.canvas.figure("Log-log plot of the coded and uncoded block error probabilities against p.")


@display
def interleaver_grid(rows: int, columns: int, bits: Bits | None = None, burst: int = 0) -> list[Block]:
    """A grid to fill, or one filled with `bits`, with the order in which they are sent. A burst of `burst`
    bits is shaded. It is left out for more than 16 rows or 24 columns."""
    if rows > 16 or columns > 24:
        return []
    left, top, side = 44.0, 16.0, 24.0
    right, bottom = left + side * columns, top + side * rows
    canvas = Canvas(right + 2, bottom + 2)
    start = min(rows // 2, rows * columns - burst)  # a burst need not start at the top of a column
    for sent in range(start, start + burst):
        canvas.rect(left + side * (sent // rows), top + side * (sent % rows), side, side, _BURST)
    for row in range(rows + 1):
        canvas.line((left, top + side * row), (right, top + side * row))
    for column in range(columns + 1):
        canvas.line((left + side * column, top), (left + side * column, bottom))
    canvas.text(0, top + side / 2, "write", 8, "start")
    canvas.arrow((27, top + side / 2), (left - 2, top + side / 2))
    canvas.text(left + side / 2 - 5, 6, "read", 8, "end")
    canvas.arrow((left + side / 2, 1), (left + side / 2, top - 2))
    for index, bit in enumerate(bits or ()):
        row, column = divmod(index, columns)
        x, y = left + side * column, top + side * row
        canvas.text(x + 2, y + 5, str(column * rows + row + 1), 6, "start")
        canvas.text(x + side / 2 + 2, y + 15, str(bit), 11)
    return [canvas.figure(f"An interleaver's grid of {rows} rows and {columns} columns.")]


@display
def waterfall_plot(ebn0_db: float) -> Figure:
    """BPSK's bit error rate against Eb/N0, with one point marked. For solutions."""

    def rate(decibels: float) -> float:
        return error_rates.q_function(error_rates.bpsk_margin(error_rates.from_decibels(decibels)))

    plot = Plot(
        Axis("Eb/N0 (dB)", min(0, math.floor(ebn0_db) - 1), max(12, math.ceil(ebn0_db) + 1)),
        Axis("bit error rate", _floor(rate(ebn0_db), -7), 0, logarithmic=True),
    )
    plot.curve(lambda decibels: exponent(rate(decibels)), "BPSK")
    plot.mark(ebn0_db, exponent(rate(ebn0_db)), f"{significant(rate(ebn0_db)):.2e} at {ebn0_db:g} dB")
    alt = f"The BPSK bit error rate falls ever faster as Eb/N0 grows. The point at {ebn0_db:g} dB is marked."
    return plot.canvas.figure(alt)


@display
def isi_densities(cases: Sequence[IsiCase], shaded: bool = False) -> Figure:
    """The four noise densities about the threshold. `shaded` fills the tails that cause errors."""
    width, base, peak = 440.0, 100.0, 62.0
    canvas = Canvas(width, base + 19)
    centres = [case.margin if case.bits[1] == "1" else -case.margin for case in cases]  # in deviations
    low, high = min(0, *centres) - 3.5, max(0, *centres) + 3.5

    def across(z: float) -> float:
        return 10 + (width - 20) * (z - low) / (high - low)

    def bell(centre: float, start: float, end: float) -> list[Point]:
        zs = [start + (end - start) * i / 48 for i in range(49)]
        return [(across(z), base - peak * math.exp(-((z - centre) ** 2) / 2)) for z in zs]

    for case, centre in zip(cases, centres, strict=True) if shaded else ():
        start, end = centre - 3.5, centre + 3.5
        start, end = (start, min(end, 0)) if case.bits[1] == "1" else (max(start, 0), end)
        if start < end:
            tail = bell(centre, start, end)
            canvas.line((across(start), base), *tail, (across(end), base), pen=SHADE, close=True)

    # Names sit above their peaks, pushed apart where the peaks are close.
    order = sorted(range(len(cases)), key=centres.__getitem__)
    spots: list[float] = []
    for rank, index in enumerate(order):
        room = width - 12 - 21 * (len(order) - 1 - rank)
        spots.append(min(room, max(across(centres[index]), spots[-1] + 21 if spots else 12)))
    for index, spot in zip(order, spots, strict=True):
        case, centre = cases[index], centres[index]
        canvas.line(*bell(centre, centre - 3.5, centre + 3.5), pen=CURVE if case.bits[1] == "1" else DASHED)
        canvas.line(
            (spot, base - peak - 9), (across(centre), base - peak), (across(centre), base), pen=DOTTED
        )
        canvas.text(spot, base - peak - 16, "v" + "".join("₀₁"[int(bit)] for bit in case.bits), 10)

    canvas.arrow((2, base), (width - 2, base))
    canvas.line((across(0), base - peak - 2), (across(0), base + 5))
    canvas.text(min(max(across(0), 28), width - 28), base + 12, "threshold")
    canvas.text(2, 6, "density of the sample: dashed for a current 0, solid for a current 1", 8, "start")
    alt = "Four bell curves, one about each level, and the threshold."
    return canvas.figure(alt + " The tails beyond the threshold are shaded." * shaded)
