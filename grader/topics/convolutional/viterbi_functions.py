"""Viterbi decoding: functions and draws."""

from collections.abc import Sequence
from typing import TypeVar

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import ConvolutionalCode, code_of
from grader.coding.viterbi import Decoding
from grader.topics.basics import random_bits
from grader.topics.convolutional.functions import Taps

expose(viterbi_decisions=viterbi.hard_decisions)

T = TypeVar("T")
Rows = tuple[tuple[T, ...], ...]

TRIES = 60  # after this many tries, a draw returns its last one, which `require` may still reject


@function
def viterbi_hard(generators: Taps, received: Bits, terminated: bool = True) -> Decoding:
    """Hard-decision decoding. The result has `message`, `metric` and `best_paths` (1 unless paths tie)."""
    return viterbi.decode_hard(code_of(generators), received, terminated)


@function
def viterbi_soft(
    generators: Taps, samples: Sequence[float], terminated: bool = True, zero_level: int = 1
) -> Decoding:
    """Soft-decision decoding, with bit 0 sent as `zero_level`. The result is like `viterbi_hard`'s."""
    return viterbi.decode_soft(code_of(generators), samples, terminated, zero_level)


@function
def viterbi_is_best(generators: Taps, decoding: Decoding, message: Bits) -> bool:
    """Whether the message is that of a best path in `decoding`: the one it chose, or any tied with it."""
    if len(message) != len(decoding.message):
        return False
    steps = code_of(generators).walk(message, terminated=len(decoding.costs) > len(message))
    return decoding.cost([step.output for step in steps]) == decoding.metric


@function
def viterbi_best_messages(generators: Taps, decoding: Decoding) -> tuple[Bits, ...]:
    """The messages of the best paths in `decoding`, its own first. At most 256 are listed."""
    shift, length = code_of(generators).memory - 1, len(decoding.message)
    paths = [[state] for state, total in enumerate(decoding.columns[-1].metrics) if total == decoding.metric]
    for column in decoding.columns[:0:-1]:
        paths = [[source, *path] for path in paths for source in column.survivors[path[0]]][:256]
    return tuple(Bits([state >> shift for state in path[1 : length + 1]]) for path in paths)


@function
def viterbi_error_steps(generators: Taps, errors: Bits, first: int = 1) -> frozenset[int]:
    """The steps, counted from `first`, at which an error pattern has a 1."""
    return frozenset(
        step for step, group in enumerate(code_of(generators).groups(errors), first) if group.value
    )


@function
def viterbi_tied_steps(
    generators: Taps, received: Bits, terminated: bool = True
) -> tuple[frozenset[int], ...]:
    """For each best path, the steps at which it differs from the received bits."""
    code = code_of(generators)
    messages = viterbi_best_messages(generators, viterbi_hard(generators, received, terminated))
    return tuple(viterbi_error_steps(generators, received ^ code.encode(m, terminated)) for m in messages)


@function
def viterbi_greedy(generators: Taps, received: Bits, terminated: bool = True) -> Bits:
    """The message found by taking the nearer branch at each step, without keeping other paths."""
    code = code_of(generators)
    state, message = 0, []
    for group in code.groups(received)[: code.message_length(len(received), terminated)]:
        zero, one = ((code.labels[bit << code.memory | state] ^ group.value).bit_count() for bit in (0, 1))
        message.append(int(one < zero))
        state = (message[-1] << code.memory | state) >> 1
    return Bits(message)


@function
def viterbi_advance(generators: Taps, start: Sequence[int], group: Bits) -> tuple[int | None, ...]:
    """The column of path metrics that follows `start` when one group of bits is received."""
    code = code_of(generators)
    if len(group) != code.outputs:
        raise CodingError(f"one step receives {code.outputs} bits, not {len(group)}")
    return viterbi.extend(code, start, group)[0].metrics


@function
def viterbi_metrics(generators: Taps, start: Sequence[int], received: Bits) -> Rows[int | None]:
    """The path metrics that follow the column `start`: a row for each state, an entry for each step."""
    columns = viterbi.extend(code_of(generators), start, received)
    return tuple(zip(*[column.metrics for column in columns], strict=True))


def _survivors(
    code: ConvolutionalCode, start: Sequence[int], received: Bits, metrics: Rows[int | None]
) -> Rows[tuple[int, ...]]:
    groups = code.groups(received)
    if any(len(row) != len(groups) or None in row[:-1] for row in metrics):
        raise CodingError(f"each row of metrics needs an entry for each of the {len(groups)} steps")
    columns = [
        viterbi.advance(code, before, viterbi.hard_costs(group)).survivors
        for before, group in zip([start, *zip(*metrics, strict=True)], groups, strict=False)
    ]
    return tuple(zip(*columns, strict=True))


@function
def viterbi_predecessors(
    generators: Taps, start: Sequence[int], received: Bits, metrics: Rows[int | None]
) -> Rows[Bits]:
    """Each node's predecessor, judged by the column of `metrics` before it. A tie gives the upper one."""
    code = code_of(generators)
    survivors = _survivors(code, start, received, metrics)
    return tuple(tuple(code.states[best[0]] for best in row) for row in survivors)


@function
def viterbi_survives(
    generators: Taps,
    start: Sequence[int],
    received: Bits,
    metrics: Rows[int | None],
    predecessors: Rows[Bits],
) -> bool:
    """Whether every entry of `predecessors` is a best one, allowing either side of a tie."""
    code = code_of(generators)
    survivors = _survivors(code, start, received, metrics)
    return list(map(len, predecessors)) == list(map(len, survivors)) and all(
        state in [code.states[source] for source in best]
        for given, row in zip(predecessors, survivors, strict=True)
        for state, best in zip(given, row, strict=True)
    )


@function
def viterbi_ties(generators: Taps, start: Sequence[int], received: Bits) -> int:
    """How many nodes after the column `start` have two equally good predecessors."""
    columns = viterbi.extend(code_of(generators), start, received)
    return sum(len(best) > 1 for column in columns for best in column.survivors)


@function
def viterbi_explanations(generators: Taps, before: Sequence[int], after: Sequence[int]) -> tuple[Bits, ...]:
    """Every group of received bits that takes one column of path metrics to the next."""
    return viterbi.explanations(code_of(generators), before, after)


@draw
def viterbi_random_received(
    stream: Stream, generators: Taps, message: Bits, terminated: bool, flips: int
) -> Bits:
    """The message's codeword with `flips` bits flipped.

    If possible, the message is then the only best one, and `viterbi_greedy` misses it.
    """
    code = code_of(generators)
    sent = code.encode(message, terminated)
    for _ in range(TRIES):
        received = sent.flip(*stream.sample(range(1, len(sent) + 1), min(flips, len(sent))))
        if not flips:
            break
        if viterbi_greedy(generators, received, terminated) != message:
            found = viterbi.decode_hard(code, received, terminated)
            if found.best_paths == 1 and found.message == message:
                break
    return received


@draw
def viterbi_random_samples(
    stream: Stream, generators: Taps, message: Bits, terminated: bool, zero_level: int, mislead: bool
) -> tuple[float, ...]:
    """Noisy levels of the message's codeword, to one decimal, with a few weak samples of the wrong sign.

    If possible, soft decoding finds the message, and hard decoding finds it unless `mislead`.
    """
    code = code_of(generators)
    sent = code.encode(message, terminated)
    for _ in range(TRIES):
        rival = code.encode(message.flip(stream.between(1, len(message))), terminated)
        apart = [i for i, bit in enumerate(sent ^ rival) if bit] or [0]
        if mislead:
            wrong = stream.sample(apart, len(apart) // 2 + 1)
        else:
            wrong = stream.sample(range(len(sent)), stream.between(1, 2))
        tenths = [
            -stream.between(1, 5) if i in wrong else stream.between(8 if i in apart else 2, 16)
            for i in range(len(sent))
        ]
        samples = tuple(zero_level * (-1) ** bit * size / 10 for bit, size in zip(sent, tenths, strict=True))
        hard = viterbi.decode_hard(code, sent.flip(*[i + 1 for i in wrong]), terminated)
        if hard.best_paths == 1 and (hard.message != message) == mislead:
            soft = viterbi.decode_soft(code, samples, terminated, zero_level)
            if soft.best_paths == 1 and soft.message == message:
                break
    return samples


@draw
def viterbi_random_metrics(stream: Stream, generators: Taps) -> tuple[int | None, ...]:
    """A column of path metrics from well inside a trellis, where a path reaches every state."""
    code = code_of(generators)
    size = code.outputs * (code.memory + stream.between(2, 6))
    return viterbi.decode_hard(code, random_bits(stream, size), False).columns[-1].metrics


@draw
def viterbi_random_steps(stream: Stream, generators: Taps, start: Sequence[int], steps: int) -> Bits:
    """Received bits for `steps` steps after the column `start`, with as few tied survivors as possible."""
    code = code_of(generators)
    received = Bits()
    metrics: viterbi.Metrics = start
    groups = code.symbols
    for _ in range(min(steps, 100)):
        columns = {group: viterbi.advance(code, metrics, viterbi.hard_costs(group)) for group in groups}
        ties = {group: sum(map(len, column.survivors)) for group, column in columns.items()}
        fewest = min(ties.values())
        group = stream.pick([group for group in groups if ties[group] == fewest])
        received, metrics = received + group, columns[group].metrics
    return received
