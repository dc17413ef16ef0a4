"""Viterbi decoding: tables of path metrics, and what follows from a student's own table.

A table has a row for each state and an entry for each step. It holds infinity where no path arrives,
and the solver's columns hold None there.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, TypeVar

from grader.authoring import CodingError, Stream, draw, function
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import ConvolutionalCode, code_of
from grader.coding.viterbi import Decoding
from grader.topics.basics import random_bits
from grader.topics.convolutional.functions import Taps

T = TypeVar("T")
Rows = tuple[tuple[T, ...], ...]
Written = Sequence[float | None]  # a column as a person writes it

ROUNDING = 0.00501  # a written metric that is as near as this to the true one is only rounded


def hard_column(written: Written) -> viterbi.Metrics:
    """A written column of Hamming distances, for the solver."""
    if any(value is not None and math.isfinite(value) and value % 1 for value in written):
        raise CodingError("a path metric is a Hamming distance, so it is a whole number or inf")
    return [None if value is None or math.isinf(value) else int(value) for value in written]


def _written(metrics: Sequence[Any], unit: Fraction | int = 1) -> tuple[float, ...]:
    if unit == 1:
        return tuple([math.inf if metric is None else metric for metric in metrics])
    return tuple([math.inf * unit if metric is None else float(metric * unit) for metric in metrics])


def _own_column(written: Written, true: viterbi.Metrics, unit: Fraction | int = 1) -> list[Any]:
    """A student's column, for the solver. The true metric stands in for one that is rounded or left out."""
    if len(written) != len(true):
        raise CodingError(f"a column has {len(true)} metrics, not {len(written)}")
    return [
        right
        if right is None or value is None or math.isinf(value) or abs(value - shown) <= ROUNDING
        else viterbi.exact(value) / unit
        for value, right, shown in zip(written, true, _written(true, unit), strict=True)
    ]


def _columns(metrics: Rows[float | None], steps: int) -> list[Written]:
    if any(len(row) != steps for row in metrics):
        raise CodingError(f"each row of metrics needs an entry for each of the {steps} steps")
    return list(zip(*metrics, strict=True))


@function
def viterbi_table(decoding: Decoding) -> Rows[float]:
    """The path metrics of a decoding: a row for each state, an entry for each step, and ∞ for no path."""
    columns = [_written(column.metrics, decoding.unit) for column in decoding.columns[1:]]
    return tuple(zip(*columns, strict=True))


@function
def viterbi_headers(decoding: Decoding) -> tuple[str, ...]:
    """The headers for `viterbi_table`."""
    return tuple(f"Step {step}" for step in range(1, len(decoding.columns)))


@function
def viterbi_next_column(
    generators: Taps, decoding: Decoding, previous: Written | None, step: int
) -> tuple[float, ...] | None:
    """The column of `viterbi_table` at a step, worked from the column `previous`. None after the last."""
    if step > len(decoding.costs):
        return None
    true = decoding.columns[step - 1].metrics
    before = true if previous is None else _own_column(previous, true, decoding.unit)
    column = viterbi.advance(
        code_of(generators), before, decoding.costs[step - 1], step > len(decoding.message)
    )
    return _written(column.metrics, decoding.unit)


@function
def viterbi_retrace(generators: Taps, decoding: Decoding, metrics: Rows[float | None]) -> Decoding:
    """The decoding that follows from a student's own `viterbi_table`."""
    if metrics == viterbi_table(decoding):
        return decoding
    pairs = zip(_columns(metrics, len(decoding.costs)), decoding.columns[1:], strict=True)
    written = [_own_column(mine, true.metrics, decoding.unit) for mine, true in pairs]
    return viterbi.retrace(code_of(generators), decoding, written)


@function
def viterbi_has_no_path(column: Written) -> bool:
    """Whether some state of a column has the metric ∞."""
    return None in hard_column(column)


@function
def viterbi_advance(generators: Taps, start: Written, group: Bits) -> tuple[float, ...]:
    """The column of path metrics that follows `start` when one group of bits is received."""
    code = code_of(generators)
    if len(group) != code.outputs:
        raise CodingError(f"one step receives {code.outputs} bits, not {len(group)}")
    return _written(viterbi.extend(code, hard_column(start), group)[0].metrics)


@function
def viterbi_metrics(generators: Taps, start: Written, received: Bits) -> Rows[float]:
    """The path metrics that follow the column `start`: a row for each state, an entry for each step."""
    columns = viterbi.extend(code_of(generators), hard_column(start), received)
    return tuple(zip(*[_written(column.metrics) for column in columns], strict=True))


def _survivors(
    code: ConvolutionalCode, start: Written, received: Bits, metrics: Rows[float | None]
) -> Rows[tuple[int, ...]]:
    """Each node's best predecessors, judged by `metrics`. Where no path arrives, the two tie."""
    groups, count, before = code.groups(received), len(code.states), hard_column(start)
    true, columns = viterbi.extend(code, before, received), []
    for group, mine, right in zip(groups, _columns(metrics, len(groups)), true, strict=True):
        found = viterbi.advance(code, before, viterbi.hard_costs(group)).survivors
        columns.append([best or (2 * at % count, (2 * at + 1) % count) for at, best in enumerate(found)])
        before = _own_column(mine, right.metrics)
    return tuple(zip(*columns, strict=True))


@function
def viterbi_predecessors(
    generators: Taps, start: Written, received: Bits, metrics: Rows[float | None]
) -> Rows[Bits]:
    """Each node's predecessor, judged by the column of `metrics` before it. A tie gives the upper one."""
    code = code_of(generators)
    survivors = _survivors(code, start, received, metrics)
    return tuple(tuple(code.states[best[0]] for best in row) for row in survivors)


@function
def viterbi_wrong_predecessors(
    generators: Taps, start: Written, received: Bits, metrics: Rows[float | None], predecessors: Rows[Bits]
) -> tuple[tuple[int, Bits, Bits], ...]:
    """The step (from 1), the state and a best predecessor of each wrong entry, with the earliest first."""
    code = code_of(generators)
    survivors = _survivors(code, start, received, metrics)
    if list(map(len, predecessors)) != list(map(len, survivors)):
        raise CodingError("the table needs a predecessor for each state at each step")
    return tuple(
        (step + 1, state, code.states[best[step][0]])
        for step in range(len(survivors[0]))
        for state, given, best in zip(code.states, predecessors, survivors, strict=True)
        if given[step] not in [code.states[source] for source in best[step]]
    )


@function
def viterbi_survives(
    generators: Taps, start: Written, received: Bits, metrics: Rows[float | None], predecessors: Rows[Bits]
) -> bool:
    """Whether every entry of `predecessors` is a best one, allowing either side of a tie."""
    fits = list(map(len, predecessors)) == list(map(len, metrics))
    return fits and not viterbi_wrong_predecessors(generators, start, received, metrics, predecessors)


@function
def viterbi_ties(generators: Taps, start: Written, received: Bits) -> int:
    """How many nodes after the column `start` have two equally good predecessors."""
    columns = viterbi.extend(code_of(generators), hard_column(start), received)
    return sum(len(best) > 1 for column in columns for best in column.survivors)


@function
def viterbi_explanations(generators: Taps, before: Written, after: Written) -> tuple[Bits, ...]:
    """Every group of received bits that takes one column of path metrics to the next."""
    return viterbi.explanations(code_of(generators), hard_column(before), hard_column(after))


@draw
def viterbi_random_metrics(stream: Stream, generators: Taps) -> tuple[int | None, ...]:
    """A column of path metrics from well inside a trellis, where a path reaches every state."""
    code = code_of(generators)
    size = code.outputs * (code.memory + stream.between(2, 6))
    return viterbi.decode_hard(code, random_bits(stream, size), False).columns[-1].metrics


@draw
def viterbi_random_steps(stream: Stream, generators: Taps, start: Written, steps: int) -> Bits:
    """Received bits for `steps` steps after the column `start`, with as few tied survivors as possible."""
    code = code_of(generators)
    received = Bits()
    metrics = hard_column(start)
    groups = code.symbols
    for _ in range(min(steps, 100)):
        columns = {group: viterbi.advance(code, metrics, viterbi.hard_costs(group)) for group in groups}
        ties = {group: sum(map(len, column.survivors)) for group, column in columns.items()}
        fewest = min(ties.values())
        group = stream.pick([group for group in groups if ties[group] == fewest])
        received, metrics = received + group, columns[group].metrics
    return received
