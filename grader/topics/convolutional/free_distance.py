"""The free distance of a convolutional code: functions, draws and worked steps."""

import itertools
from functools import reduce

from grader.authoring import Block, Prose, Stream, Table, display, draw, function
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.coding.free_distance import detour, lightest_arrivals
from grader.coding.polynomial import Poly2, poly_gcd
from grader.topics.convolutional.functions import Taps
from grader.topics.convolutional.trellis import MAX_STATES, Trellis, trellis_figures
from grader.topics.convolutional.working import by_step

TRIES = 200


@function
def conv_free_distance(generators: Taps) -> int:
    """The least output weight of a path that leaves the zero state and comes back to it."""
    return lightest_arrivals(code_of(generators))[-1].weight


@function
def conv_detour(generators: Taps, weight: int) -> Bits | None:
    """A shortest message whose path leaves the zero state once, with this output weight, or none."""
    return detour(code_of(generators), weight)


@function
def conv_is_codeword(generators: Taps, word: Bits) -> bool:
    """Whether these are the outputs of a path that starts and ends in the zero state."""
    code = code_of(generators)
    steps, spare = divmod(len(word), code.outputs)
    return not spare and steps > code.memory and viterbi.decode_hard(code, word, True).metric == 0


@function
def conv_catastrophic(generators: Taps) -> bool:
    """Whether a message with endless 1s can give a codeword with only a few."""
    return code_of(generators).catastrophic


@draw
def conv_random_code(stream: Stream, outputs: int, memory: int, catastrophic: bool) -> tuple[Bits, ...]:
    """Generators of two taps or more that are catastrophic or not. If the sizes allow, that is as asked."""
    pool = [Bits.from_int(value, memory + 1) for value in range(2 << memory) if value.bit_count() > 1]
    for tries in itertools.count():
        generators = tuple(stream.sample(pool, outputs))
        full_length = any(taps[0] for taps in generators) and any(taps[-1] for taps in generators)
        if full_length and (code_of(generators).catastrophic == catastrophic or tries > TRIES):
            break
    return generators


@display
def conv_common_factor(generators: Taps) -> Prose:
    """The generators as polynomials in the delay D, and their greatest common divisor."""

    def in_delays(value: Poly2) -> str:
        return f"${value.written('low').replace('x', 'D')}$"

    values = [Poly2(taps.reverse().value) for taps in generators]
    return Prose(
        f"As polynomials in the delay $D$, the generators are {', '.join(map(in_delays, values[:-1]))} "
        f"and {in_delays(values[-1])}. "
        f"Their greatest common divisor is {in_delays(reduce(poly_gcd, values))}."
    )


@display
def conv_distance_search(generators: Taps) -> list[Block]:
    """The least weight with which each state is reached, in order. Left out for more than 16 states."""
    code = code_of(generators)
    if len(code.states) > MAX_STATES:
        return []
    rows = [
        [
            str(code.states[found.state]),
            str(code.states[found.source]),
            f"{found.weight - found.branch_weight} + {found.branch_weight} = {found.weight}",
        ]
        for found in lightest_arrivals(code)
    ]
    return [Table(["State", "Reached from", "Least weight"], rows, marked={(len(rows) - 1, 2)})]


@display
def conv_lightest_path(generators: Taps, message: Bits) -> list[Block]:
    """A lightest path on the trellis, with the least weight at each node. A table for many states."""
    code = code_of(generators)
    walk, count = code.walk(message, terminated=True), len(code.states)
    steps = {"step": [str(number + 1) for number in range(len(walk))]}
    taken = {"input": [str(step.input) for step in walk], "output": [str(step.output) for step in walk]}
    if count > MAX_STATES:
        return by_step([(name.capitalize(), entries) for name, entries in taken.items()])
    weights = viterbi.hard_costs(code.symbols[0])
    columns = [viterbi.Column((0, *[None] * (count - 1)), ((),) * count)]
    for number in range(1, len(walk) + 1):
        column = viterbi.advance(code, columns[-1].metrics, weights, tail=number > len(message))
        away = (None, *column.metrics[1:])  # the zero state is only where a path starts and ends
        columns.append(column if number == len(walk) else viterbi.Column(away, column.survivors))
    nodes = [[None if weight is None else str(weight) for weight in column.metrics] for column in columns]
    path = [0, *[step.next_state.value for step in walk]]
    return trellis_figures(code, Trellis(nodes, steps, taken, [c.survivors for c in columns], path))
