"""Error probabilities and noise: worked steps."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from grader.authoring import Block, CodingError, Prose, Table, display, figures, raised
from grader.coding.error_rates import IsiCase, binomial_tail, binomial_term, q_function
from grader.topics.basics import significant
from grader.topics.notation import maths

_LAST_UNIT = 36  # beyond x = 37, Q(x) is too small for a float
_TERMS = 8


def _table_row(xs: Sequence[float]) -> list[str]:
    """The first x, Q at each x to 3 figures, and the power of ten that the row shares."""
    entries = [Decimal(f"{significant(q_function(x)):.2e}") for x in xs]
    power = entries[-1].adjusted()
    return [f"{xs[0]:.1f}", *(f"{entry.scaleb(-power):f}" for entry in entries), f"× 10{raised(str(power))}"]


def _q_rows(starts: Iterable[int], decimals: int) -> Table:
    """Rows of ten entries. Each starts at a whole number of units of the last decimal."""
    scale = 10**decimals
    header = ["$x$", *(f"+{column / scale:.{decimals}f}" for column in range(10)), "factor"]
    rows = [_table_row([(start + i) / scale for i in range(10)]) for start in starts]
    return Table(header, rows, row_headers=True)


def _number(value: float) -> Prose:
    return maths(figures(value, 4) if value else 0)


@display
def q_table(arguments: Iterable[float]) -> list[Block]:
    """A table of Q(x) that covers these arguments: in steps of 0.1 if that lists them all, else of 0.01.

    It covers whole units of x, so that its extent gives no answer away.
    """
    given = list(arguments)
    sizes = [round(abs(x), 8) for x in given]
    units = {min(math.floor(x), _LAST_UNIT) for x in sizes}
    if all(x == round(x, 1) and x < 10 for x in sizes):
        step, starts = 1, [10 * unit for unit in sorted(units | {0, 1, 2, 3})]
    else:
        units |= {min(math.floor(math.ceil(round(x * 100, 6)) / 100), _LAST_UNIT) for x in sizes}
        step, starts = 2, [100 * unit + 10 * tenth for unit in sorted(units) for tenth in range(10)]
    if len(starts) > 100:
        raise CodingError(f"a Q table has at most 100 rows, and these arguments need {len(starts)}")
    note = "Table of $Q(x)$. Multiply each entry by its row's factor."
    note += " The nearest entry is close enough." * (step == 2)
    note += " For a negative argument, $Q(-x) = 1 - Q(x)$." * any(x < 0 for x in given)
    return [Prose(note), _q_rows(starts, step)]


@display
def q_table_rows(arguments: Iterable[float]) -> Table:
    """The rows of the Q table that hold these arguments, with the nearest entries highlighted."""
    places = [divmod(round(abs(x) * 100), 10) for x in arguments]
    tenths = sorted({tenth for tenth, _ in places})
    marked = [(tenths.index(tenth), column + 1) for tenth, column in places]
    return replace(_q_rows([10 * tenth for tenth in tenths], 2), marked=marked)


@display
def isi_case_table(cases: Sequence[IsiCase], p_change: float) -> Table:
    """For each pair of bits: its margin, its error probability, and its weight in both error rates."""
    header = ["previous, current", "level", "margin $z$", "$Q(z)$", "uniform weight", "skewed weight"]
    rows = [
        [
            case.bits,
            Prose(f"${case.level:g}$"),
            Prose(f"${significant(case.margin, 4):.4g}$"),
            _number(case.error),
            *(Prose(f"${significant(case.probability(p), 4):.4g}$") for p in (0.5, p_change)),
        ]
        for case in cases
    ]
    return Table(header, rows, row_headers=True)


@display
def binomial_tail_table(n: int, count: int, p: float) -> Table:
    """The terms that matter in the probability of `count` or more events in n, and their sum."""
    total = binomial_tail(n, count, p)
    rows: list[list[object]] = []
    for i in range(count, min(n + 1, count + _TERMS)):
        ways = f"{math.comb(n, i):,}" if math.comb(n, i) < 10**12 else f"C({n}, {i})"
        rows.append([i, ways, _number(binomial_term(n, i, p))])
        if (rest := binomial_tail(n, i + 1, p)) < total * 1e-3 or len(rows) == _TERMS:
            rows += [["more", "", _number(rest)]] * (i < n)
            break
    rows.append(["sum", "", _number(total)])
    header = ["errors $i$", "ways to place them", "probability of exactly $i$"]
    return Table(header, rows, row_headers=True, marked=[(len(rows) - 1, 2)])
