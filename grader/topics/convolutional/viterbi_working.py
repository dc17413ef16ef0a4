"""Viterbi decoding: worked steps."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from grader.authoring import Block, Prose, Table, display
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import ConvolutionalCode, code_of
from grader.coding.viterbi import Decoding
from grader.topics.convolutional.functions import Taps
from grader.topics.convolutional.trellis import MAX_STATES, Trellis, trellis_figures
from grader.topics.convolutional.viterbi_metrics import Written, hard_column
from grader.topics.convolutional.working import by_step

MAX_NODES = 1200  # in a figure or a table of metrics


def _decimals(unit: Fraction) -> int:
    return next((places for places in range(30) if (unit * 10**places).denominator == 1), 30)


def _number(value: Fraction, places: int, sign: str = "") -> str:
    return f"{Decimal(value.numerator) / value.denominator:{sign}.{places}f}".replace("-", "−")


def _texts(metrics: viterbi.Metrics) -> list[str]:
    return ["∞" if metric is None else str(metric) for metric in metrics]


def _drawable(code: ConvolutionalCode, steps: int) -> bool:
    return len(code.states) <= MAX_STATES and len(code.states) * steps <= MAX_NODES


def _headings(steps: int, received: Sequence[object] = ()) -> Mapping[str, Sequence[str]]:
    numbers = {"step": [str(step) for step in range(1, steps + 1)]}
    return {**numbers, "received": list(map(str, received))} if received else numbers


def _metric_rows(code: ConvolutionalCode, texts: Sequence[Sequence[str | None]]) -> list[Block]:
    """Tables that replace a trellis that is too big to draw."""
    if len(code.states) * len(texts) > MAX_NODES:
        return [Prose("The trellis is too large to print.")]
    rows = [(str(state), [row[state.value] or "" for row in texts]) for state in code.states]
    return [Prose("The path metric of each state after each step:"), *by_step(rows, "State")]


@display
def viterbi_sample_table(generators: Taps, samples: Sequence[float]) -> list[Block]:
    """The samples exactly as given, with a column for each step."""
    outputs = code_of(generators).outputs
    values = [viterbi.exact(sample) for sample in samples]
    places = max(1, *map(_decimals, values))
    texts = [_number(value, places, "+") for value in values]
    return by_step([(f"Sample {index + 1}", texts[index::outputs]) for index in range(outputs)])


@display
def viterbi_blank(
    generators: Taps, received: Bits | Sequence[float], terminated: bool = True, title: str = ""
) -> list[Block]:
    """An empty trellis to work on, headed by the received bits. It is left out for more than 16 states.

    For samples, the heading is left for the student to fill in.
    """
    code = code_of(generators)
    length = code.message_length(len(received), terminated)
    steps, count = len(received) // code.outputs, len(code.states)
    groups = code.groups(received) if isinstance(received, Bits) else ()
    if not _drawable(code, steps):
        return []
    nodes: list[Sequence[str | None]] = [["0", *[None] * (count - 1)]]
    reached = {0}
    for step in range(steps):
        inputs = (0, 1) if step < length else (0,)
        reached = {(bit << code.memory | state) >> 1 for state in reached for bit in inputs}
        nodes.append(["" if state in reached else None for state in range(count)])
    return trellis_figures(code, Trellis(nodes, _headings(steps, groups or [""] * steps), title=title))


@display
def viterbi_working(generators: Taps, decoding: Decoding, received: Bits | None = None) -> list[Block]:
    """A trellis with its metrics, survivors and best path. For hard decisions, give `received`."""
    code = code_of(generators)
    steps, places = len(decoding.costs), _decimals(decoding.unit)
    nodes = [
        [None if metric is None else _number(metric * decoding.unit, places) for metric in column.metrics]
        for column in decoding.columns
    ]
    walk = code.walk(decoding.message, terminated=steps > len(decoding.message))
    groups = code.groups(received) if received else ()
    taken = {"input": [str(step.input) for step in walk], "output": [str(step.output) for step in walk]}
    if not _drawable(code, steps):
        rows = [("State after", [str(step.next_state) for step in walk])]
        rows += [(name.capitalize(), entries) for name, entries in taken.items()]
        rows += [("Received", list(map(str, groups)))] if groups else []
        rows += [("Metric", [str(nodes[i][state]) for i, state in enumerate(decoding.path) if i])]
        return [*_metric_rows(code, nodes[1:]), Prose("The best path:"), *by_step(rows)]
    survivors = [column.survivors for column in decoding.columns]
    trellis = Trellis(nodes, _headings(steps, groups), taken, survivors, decoding.path)
    return trellis_figures(code, trellis)


@display
def viterbi_branch_metrics(generators: Taps, decoding: Decoding) -> list[Block]:
    """The branch metric of each output at each step."""
    code = code_of(generators)
    places = _decimals(decoding.unit)
    rows = [
        (f"Output {bits}", [_number(costs[bits.value] * decoding.unit, places) for costs in decoding.costs])
        for bits in sorted({step.output for step in code.transitions})
    ]
    return by_step(rows) if len(rows) * len(decoding.costs) <= MAX_NODES else []


@display
def viterbi_excerpt(
    generators: Taps, before: Written, after: Written, received: Bits, missing: Bits | None = None
) -> list[Block]:
    """Two printed columns of a trellis, then the steps of `received`. With `missing` it is filled in."""
    code = code_of(generators)
    count, steps = len(code.states), len(received) // code.outputs + 1
    groups = [str(missing or "?" * code.outputs), *map(str, code.groups(received))]
    printed = hard_column(before), hard_column(after)
    columns = viterbi.extend(code, printed[0], missing + received) if missing else ()
    nodes = list(map(_texts, (*printed, *[column.metrics for column in columns[1:]])))
    nodes += [[""] * count] * (steps + 1 - len(nodes))
    if not _drawable(code, steps):
        rows = [(str(state), [column[state.value] for column in nodes]) for state in code.states]
        return by_step([("Received", ["", *groups]), *rows], "After step", first=0)
    survivors = [((),) * count, *[column.survivors for column in columns]] if missing else []
    return trellis_figures(code, Trellis(nodes, _headings(steps, groups), survivors=survivors))


@display
def viterbi_comparisons(generators: Taps, start: Written, received: Bits) -> Table:
    """Add, compare and select at each node after the column `start`, which is the one after step 1."""
    code = code_of(generators)
    count = len(code.states)
    rows: list[list[str]] = []
    marked = []
    metrics = hard_column(start)
    for step, (group, column) in enumerate(
        zip(code.groups(received), viterbi.extend(code, metrics, received), strict=True), 2
    ):
        costs = viterbi.hard_costs(group)
        for state in code.states:
            row = [str(step), str(group), str(state)]
            for window in (2 * state.value, 2 * state.value + 1):
                source, cost = window % count, costs[code.labels[window]]
                if source in column.survivors[state.value]:
                    marked.append((len(rows), len(row)))
                row.append(f"from {code.states[source]}: {_texts(metrics)[source]} + {cost}")
            rows.append([*row, _texts(column.metrics)[state.value]])
        metrics = column.metrics
    header = ["Step", "Received", "State", "Upper branch", "Lower branch", "Metric"]
    return Table(header, rows, marked=set(marked))


@display
def viterbi_candidates(generators: Taps, before: Written, after: Written) -> Table:
    """The column that each possible group of received bits would give, with those equal to `after` marked."""
    code = code_of(generators)
    start = hard_column(before)
    fits = viterbi.explanations(code, start, hard_column(after))
    rows = [[str(g), " ".join(_texts(viterbi.extend(code, start, g)[0].metrics))] for g in code.symbols]
    marked = {(group.value, column) for group in fits for column in (0, 1)}
    return Table(["Received", "Metrics after step 1, from the top"], rows, marked=marked)
