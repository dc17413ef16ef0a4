"""Viterbi decoding, hard and soft, in exact arithmetic so that every tie is seen.

Paths start in state 0. A terminated path ends there too; any other ends in whichever state is best.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.convolutional import ConvolutionalCode
from grader.coding.errors import CodingError, limit_enumeration

Costs = Sequence[int]  # what a branch costs, indexed by its output
Metrics = Sequence[int | None]  # for each state; None where no path arrives


@dataclass(frozen=True)
class Column:
    """The trellis after one step."""

    metrics: tuple[int | None, ...]
    survivors: tuple[tuple[int, ...], ...]  # each state's best predecessors: two on a tie


@dataclass(frozen=True)
class Decoding:
    """Metrics are costs, so the least wins. Of several best paths, ties go to the lower-numbered state."""

    costs: tuple[Costs, ...]  # for each step
    columns: tuple[Column, ...]  # the first is the start
    path: tuple[int, ...]  # the state in each column
    message: Bits
    metric: int
    best_paths: int  # how many paths reach `metric`
    unit: Fraction = Fraction(1)  # a cost times this is the metric that is printed

    def cost(self, groups: Sequence[Bits]) -> int:
        """The metric of the path with these outputs."""
        return sum(costs[group.value] for costs, group in zip(self.costs, groups, strict=True))


@lru_cache(maxsize=1024)
def hard_costs(group: Bits) -> Costs:
    """The Hamming distance from one step's received bits to each output."""
    return tuple((label ^ group.value).bit_count() for label in range(1 << len(group)))


def advance(code: ConvolutionalCode, metrics: Metrics, costs: Costs, tail: bool = False) -> Column:
    """One step of add, compare and select. In the tail the only input is 0."""
    count, labels = len(code.states), code.labels
    if len(metrics) != count:
        raise CodingError(
            f"this code has {count} states, so a column has {count} metrics, not {len(metrics)}"
        )
    totals: list[int | None] = [None] * count
    survivors: list[tuple[int, ...]] = [()] * count
    for window in range(count if tail else 2 * count):
        source, target = window % count, window >> 1
        if (metric := metrics[source]) is None:
            continue
        total, best = metric + costs[labels[window]], totals[target]
        if best is None or total < best:
            totals[target], survivors[target] = total, (source,)
        elif total == best:
            survivors[target] += (source,)
    return Column(tuple(totals), tuple(survivors))


def _search(
    code: ConvolutionalCode,
    steps: Sequence[Costs],
    length: int,
    unit: Fraction,
    written: Sequence[Metrics] = (),
) -> Decoding:
    count = len(code.states)
    columns = [Column((0, *[None] * (count - 1)), ((),) * count)]
    for step, costs in enumerate(steps):
        column = advance(code, columns[-1].metrics, costs, tail=step >= length)
        columns.append(Column(tuple(written[step]), column.survivors) if written else column)
    metric = min(total for total in columns[-1].metrics if total is not None)
    ways = {state: 1 for state, total in enumerate(columns[-1].metrics) if total == metric}
    path = [min(ways)]
    for column in columns[:0:-1]:
        path.append(column.survivors[path[-1]][0])
        later, ways = ways, {}
        for state, number in later.items():
            for source in column.survivors[state]:
                ways[source] = ways.get(source, 0) + number
    path.reverse()
    message = Bits([state >> (code.memory - 1) for state in path[1 : length + 1]])
    return Decoding(tuple(steps), tuple(columns), tuple(path), message, metric, ways[0], unit)


def retrace(code: ConvolutionalCode, decoding: Decoding, written: Sequence[Metrics]) -> Decoding:
    """The decoding that results if these columns, which may hold slips, replace the true ones."""
    return _search(code, decoding.costs, len(decoding.message), decoding.unit, written)


def _message_length(code: ConvolutionalCode, count: int, terminated: bool, what: str) -> int:
    length = code.message_length(count, terminated, what)
    limit_enumeration(count // code.outputs * len(code.states), "nodes in the trellis")
    return length


def decode_hard(code: ConvolutionalCode, received: Bits, terminated: bool) -> Decoding:
    """The path nearest to the received bits in Hamming distance.

    >>> code = ConvolutionalCode((Bits("111"), Bits("101")))
    >>> found = decode_hard(code, Bits("11000010"), terminated=False)
    >>> str(found.message), found.metric, found.best_paths
    ('1010', 1, 1)
    """
    length = _message_length(code, len(received), terminated, "received bits")
    return _search(code, [hard_costs(group) for group in code.groups(received)], length, Fraction(1))


def exact(sample: float | Fraction) -> Fraction:
    """A sample as the decimal that was written, so that 0.1 + 0.2 ties with 0.3."""
    if not math.isfinite(sample):
        raise CodingError(f"a sample is a finite number, not {sample}")
    return Fraction(str(sample))


def _check_level(zero_level: int) -> None:
    if zero_level not in (1, -1, 0):
        raise CodingError(f"zero_level, the level that bit 0 is sent as, is +1, -1 or 0, not {zero_level}")


def decode_soft(
    code: ConvolutionalCode, samples: Sequence[float | Fraction], terminated: bool, zero_level: int = 1
) -> Decoding:
    """The path of least Euclidean distance from the samples.

    If `zero_level` is +1 or -1, bit 1 is sent as its negative, and the metric is the correlation.
    If it is 0, bit 1 is sent as 1, and the metric is the squared distance.
    """
    _check_level(zero_level)
    length = _message_length(code, len(samples), terminated, "samples")
    values = [exact(sample) for sample in samples]
    scale = math.lcm(*[value.denominator for value in values])
    whole = [value.numerator * (scale // value.denominator) for value in values]
    if zero_level:
        unit, per_bit = Fraction(-1, scale), [(-zero_level * x, zero_level * x) for x in whole]
    else:
        unit, per_bit = Fraction(1, scale**2), [(x**2, (x - scale) ** 2) for x in whole]
    steps = []
    for start in range(0, len(whole), code.outputs):
        costs = [0]  # indexed by the output bits so far
        for changes in per_bit[start : start + code.outputs]:
            costs = [cost + change for cost in costs for change in changes]
        steps.append(tuple(costs))
    return _search(code, steps, length, unit)


def hard_decisions(samples: Sequence[float | Fraction], zero_level: int = 1) -> Bits:
    """Each sample as the bit whose level is nearer. A sample halfway between the levels is bit 0."""
    _check_level(zero_level)
    return Bits([int(sample * zero_level < 0 if zero_level else sample > 0.5) for sample in samples])


def extend(code: ConvolutionalCode, metrics: Metrics, received: Bits) -> tuple[Column, ...]:
    """The columns that follow one with these hard-decision metrics."""
    _message_length(code, len(received), False, "received bits")
    columns = []
    for group in code.groups(received):
        columns.append(advance(code, metrics, hard_costs(group)))
        metrics = columns[-1].metrics
    return tuple(columns)


def explanations(code: ConvolutionalCode, before: Metrics, after: Metrics) -> tuple[Bits, ...]:
    """Every group of received bits that takes one column of hard-decision metrics to the next."""
    if len(after) != len(before):
        raise CodingError(f"the two columns have {len(before)} and {len(after)} metrics; they must match")
    return tuple(g for g in code.symbols if advance(code, before, hard_costs(g)).metrics == tuple(after))
