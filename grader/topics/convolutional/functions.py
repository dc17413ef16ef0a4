"""Convolutional codes: functions and draws."""

from collections.abc import Sequence
from fractions import Fraction

from grader.authoring import CodingError, Stream, draw, function
from grader.coding.bits import Bits
from grader.coding.convolutional import MAX_CONSTRAINT_LENGTH, MAX_OUTPUTS, code_of
from grader.topics.basics import random_bits, zeros

Taps = Sequence[Bits]


@function
def conv_rate(generators: Taps) -> Fraction:
    """The code's rate, without counting any tail."""
    return code_of(generators).rate


@function
def conv_constraint_length(generators: Taps) -> int:
    """The number of inputs that a step can depend on, the current one included."""
    return code_of(generators).constraint_length


@function
def conv_tail(generators: Taps) -> Bits:
    """The 0s that bring the encoder back to the zero state."""
    return zeros(code_of(generators).memory)


@function
def conv_states(generators: Taps) -> tuple[str, ...]:
    """The states' names in order. A state is the previous inputs, newest first."""
    return tuple(map(str, code_of(generators).states))


@function
def conv_encode(generators: Taps, message: Bits, terminated: bool = True) -> Bits:
    """The codeword from the zero state. The leftmost tap takes the current input."""
    return code_of(generators).encode(message, terminated)


@function
def conv_transitions(generators: Taps) -> tuple[tuple[Bits, Bits], ...]:
    """The next state and the output, for each state in order and input 0 then 1."""
    return tuple((step.next_state, step.output) for step in code_of(generators).transitions)


@function
def conv_transition_labels(generators: Taps) -> tuple[str, ...]:
    """A label for each row of `conv_transitions`."""
    return tuple(f"State {step.state}, input {step.input}" for step in code_of(generators).transitions)


@function
def conv_reverse_taps(generators: Taps) -> tuple[Bits, ...]:
    """Each generator back to front."""
    return tuple(taps.reverse() for taps in generators)


@function
def conv_octal(generators: Taps) -> tuple[int, ...]:
    """Each generator's octal digits, to print: 13 for the taps 1011."""
    return tuple(int(f"{taps.value:o}") for taps in generators)


@function
def conv_octal_as_decimal(generators: Taps) -> tuple[Bits, ...]:
    """The taps that result from reading each generator's octal digits as a decimal number."""
    values = conv_octal(generators)
    return tuple(Bits.from_int(value, max(values).bit_length()) for value in values)


@function
def conv_transitions_oldest_first(generators: Taps) -> tuple[tuple[Bits, Bits], ...]:
    """`conv_transitions` as it would be if states were written oldest input first."""
    steps = sorted(code_of(generators).transitions, key=lambda step: (step.state.reverse(), step.input))
    return tuple((step.next_state.reverse(), step.output) for step in steps)


@draw
def conv_random_generators(
    stream: Stream, outputs: int, memory: int, least_taps: int = 2
) -> tuple[Bits, ...]:
    """A code of rate 1/`outputs` that is not catastrophic, and that changes if its taps are reversed.

    Where the sizes allow, the generators all differ and each has `least_taps` taps or more.
    """
    if not (2 <= outputs <= MAX_OUTPUTS and 1 <= memory < MAX_CONSTRAINT_LENGTH):
        raise CodingError(
            f"outputs is 2 to {MAX_OUTPUTS} and memory 1 to {MAX_CONSTRAINT_LENGTH - 1}, "
            f"not {outputs} and {memory}"
        )
    pool = [value for value in range(1, 2 << memory) if value.bit_count() >= min(least_taps, memory)]
    pool *= -(-outputs // len(pool))
    while True:
        values = stream.sample(pool, outputs)
        if not max(values) >> memory or not any(value & 1 for value in values):
            continue
        generators = tuple(Bits.from_int(value, memory + 1) for value in values)
        mirrored = conv_reverse_taps(generators)
        if mirrored not in (generators, generators[::-1]) and not code_of(generators).catastrophic:
            return generators


@draw
def conv_random_message(stream: Stream, length: int) -> Bits:
    """Random bits, between about a third and three quarters of them 1s."""
    while True:
        message = random_bits(stream, length)
        if length <= 3 * message.weight and 4 * message.weight <= 3 * length + 3:
            return message
