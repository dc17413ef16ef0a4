"""Viterbi decoding: functions and draws."""

from collections.abc import Sequence

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.coding.viterbi import Decoding
from grader.topics.basics import ones_at
from grader.topics.convolutional.functions import Taps

expose(viterbi_decisions=viterbi.hard_decisions)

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
    return len(message) == len(decoding.message) and _cost(generators, decoding, message) == decoding.metric


def _cost(generators: Taps, decoding: Decoding, message: Bits) -> int:
    if len(message) != len(decoding.message):
        raise CodingError(f"the message has {len(decoding.message)} bits, not {len(message)}")
    steps = code_of(generators).walk(message, terminated=len(decoding.costs) > len(message))
    return decoding.cost([step.output for step in steps])


@function
def viterbi_shortfall(generators: Taps, decoding: Decoding, message: Bits) -> str:
    """Sentences that say why a message is not a best one, and where it parts from the nearest that is."""
    mine, best = (cost * decoding.unit for cost in (_cost(generators, decoding, message), decoding.metric))
    wrong = ones_at(_wrong_bits(generators, decoding, message))
    place = f"Only bit {wrong[0]} is wrong." if len(wrong) == 1 else f"The first wrong bit is bit {wrong[0]}."
    return f"{place} Your message's path has the metric {float(mine):g}, but the best has {float(best):g}."


@function
def viterbi_is_near(generators: Taps, decoding: Decoding, message: Bits) -> bool:
    """Whether one slip explains a message of four bits or more.

    It has one wrong bit, or its Hamming distance is only 1 above the best.
    """
    excess = _cost(generators, decoding, message) - decoding.metric
    one_bit = _wrong_bits(generators, decoding, message).weight == 1
    return len(message) >= 4 and (one_bit or (decoding.unit == 1 and excess == 1))


def _wrong_bits(generators: Taps, decoding: Decoding, message: Bits) -> Bits:
    differences = (message ^ best for best in viterbi_best_messages(generators, decoding))
    return min(differences, key=lambda bits: bits.weight)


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
def viterbi_swap_levels(samples: Sequence[float], zero_level: int) -> tuple[float, ...]:
    """The samples as they look to someone who swaps the levels of bits 0 and 1."""
    return tuple(float((0 if zero_level else 1) - viterbi.exact(sample)) for sample in samples)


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


def _sample(bit: int, tenths: int, zero_level: int) -> float:
    """A sample that is `tenths` from the threshold, on the bit's side. Levels of 0 and 1 halve that."""
    if zero_level:
        return zero_level * (1 - 2 * bit) * tenths / 10
    return (5 + (2 * bit - 1) * (tenths // 2)) / 10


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
        samples = tuple(_sample(bit, size, zero_level) for bit, size in zip(sent, tenths, strict=True))
        hard = viterbi.decode_hard(code, sent.flip(*[i + 1 for i in wrong]), terminated)
        if hard.best_paths == 1 and (hard.message != message) == mislead:
            soft = viterbi.decode_soft(code, samples, terminated, zero_level)
            if soft.best_paths == 1 and soft.message == message:
                break
    return samples
