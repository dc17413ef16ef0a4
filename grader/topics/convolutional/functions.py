"""Convolutional codes: functions and draws."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from grader.authoring import CodingError, Stream, draw, function
from grader.coding.bits import Bits
from grader.coding.conv_encoder import encoder_of
from grader.coding.convolutional import MAX_CONSTRAINT_LENGTH, MAX_OUTPUTS, code_of
from grader.topics.basics import concat, random_bits, zeros

Taps = Sequence[Bits]
AnyTaps = Sequence[Any]  # `Taps`, or a row of them for each of several inputs


def _each(change: Callable[[Bits], Bits], generators: AnyTaps) -> tuple[Any, ...]:
    return tuple(change(item) if isinstance(item, Bits) else _each(change, item) for item in generators)


@function
def conv_inputs(generators: AnyTaps) -> int:
    """The message bits that one step takes: 1, or the number of rows in a matrix of generators."""
    return encoder_of(generators).inputs


@function
def conv_outputs(generators: AnyTaps) -> int:
    """The bits that one step sends."""
    return encoder_of(generators).outputs


@function
def conv_rate(generators: AnyTaps) -> Fraction:
    """The code's rate, without counting any tail."""
    return encoder_of(generators).rate


@function
def conv_constraint_length(generators: AnyTaps) -> int:
    """The number of steps that an output can depend on, the current one included."""
    return encoder_of(generators).memory + 1


@function
def conv_tail(generators: AnyTaps) -> Bits:
    """The 0s that bring the encoder back to the zero state."""
    return zeros(conv_inputs(generators) * encoder_of(generators).memory)


@function
def conv_states(generators: Taps) -> tuple[str, ...]:
    """The states' names in order. A state is the previous inputs, newest first."""
    return tuple(map(str, code_of(generators).states))


@function
def conv_encode(generators: AnyTaps, message: Bits, terminated: bool = True) -> Bits:
    """The codeword from the zero state. The leftmost tap takes the current input."""
    return encoder_of(generators).encode(message, terminated)


@function
def conv_next_window(generators: AnyTaps, window: Bits | None, bits: Bits, step: int) -> Bits | None:
    """What the taps see at a step: its input from `bits`, then the earlier inputs. None after the last step.

    `window` is what they saw at the step before, or none at step 1.
    """
    size = conv_inputs(generators)
    new = bits[(step - 1) * size : step * size]
    return new + (conv_tail(generators) if window is None else window[:-size]) if len(new) else None


@function
def conv_window_outputs(generators: AnyTaps, windows: Sequence[Bits]) -> Bits:
    """The codeword from the windows of `conv_next_window`."""
    return concat(map(encoder_of(generators).output, windows))


@function
def conv_transitions(generators: Taps) -> tuple[tuple[Bits, Bits], ...]:
    """The next state and the output, for each state in order and input 0 then 1."""
    return tuple((step.next_state, step.output) for step in code_of(generators).transitions)


@function
def conv_transition_labels(generators: Taps) -> tuple[str, ...]:
    """A label for each row of `conv_transitions`."""
    return tuple(f"State {step.state}, input {step.input}" for step in code_of(generators).transitions)


@function
def conv_reverse_taps(generators: AnyTaps) -> tuple[Any, ...]:
    """Each generator back to front."""
    return _each(Bits.reverse, generators)


@function
def conv_reverse_outputs(generators: AnyTaps) -> tuple[Any, ...]:
    """The generators with the last output first."""
    rows = tuple(row[::-1] for row in encoder_of(generators).rows)
    return rows if len(rows) > 1 else rows[0]


@function
def conv_octal(generators: Taps) -> tuple[int, ...]:
    """Each generator's octal digits, to print: 13 for the taps 1011."""
    return tuple(int(f"{taps.value:o}") for taps in code_of(generators).generators)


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
    stream: Stream, outputs: int, memory: int, least_taps: int = 2, systematic: bool = False
) -> tuple[Bits, ...]:
    """A code of rate 1/`outputs` that is not catastrophic, and that changes if its taps are reversed.

    Where the sizes allow, the generators all differ and each has `least_taps` taps or more.
    With `systematic`, one may also be the input alone.
    """
    if not (2 <= outputs <= MAX_OUTPUTS and 1 <= memory < MAX_CONSTRAINT_LENGTH):
        raise CodingError(
            f"outputs is 2 to {MAX_OUTPUTS} and memory 1 to {MAX_CONSTRAINT_LENGTH - 1}, "
            f"not {outputs} and {memory}"
        )
    pool = [value for value in range(1, 2 << memory) if value.bit_count() >= min(least_taps, memory)]
    pool += [1 << memory] * (systematic and 1 << memory not in pool)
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
