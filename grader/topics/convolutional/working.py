"""Convolutional codes: worked steps."""

import math
from collections.abc import Sequence

from grader.authoring import Block, Prose, Table, display, numbered_tables
from grader.coding.bits import Bits
from grader.coding.conv_encoder import encoder_of
from grader.coding.convolutional import code_of
from grader.topics.basics import chunks
from grader.topics.convolutional.functions import AnyTaps, Taps

WIDEST = 8  # steps in one table


def by_step(rows: Sequence[tuple[str, Sequence[str]]], corner: str = "Step", first: int = 1) -> list[Block]:
    """Named rows with an entry for each step, shared evenly among as few tables as possible."""
    steps = len(rows[0][1])
    return numbered_tables(corner, rows, math.ceil(steps / math.ceil(steps / WIDEST)), first)


@display
def conv_matrix(generators: AnyTaps) -> Table:
    """The generators of a code with several inputs: a row for each input and a column for each output."""
    encoder = encoder_of(generators)
    rows = [[f"From input {number}", *map(str, row)] for number, row in enumerate(encoder.rows, 1)]
    return Table(["", *[f"To output {n + 1}" for n in range(encoder.outputs)]], rows, row_headers=True)


@display
def conv_equations(generators: AnyTaps) -> Table:
    """Each output's generators in binary and octal, with the parity equation that they stand for."""
    encoder = encoder_of(generators)
    names = ["u"] if encoder.inputs == 1 else [f"u_{number + 1}" for number in range(encoder.inputs)]
    rows = []
    for index, column in enumerate(zip(*encoder.rows, strict=True), 1):
        terms = [
            f"{name}[t-{delay}]" if delay else f"{name}[t]"
            for name, taps in zip(names, column, strict=True)
            for delay, tap in enumerate(taps)
            if tap
        ]
        equation = f"c_{index}[t] = " + r" \oplus ".join(terms)
        octal = " ".join(f"{taps.value:o}" for taps in column)
        rows.append([" ".join(map(str, column)), octal, Prose(f"${equation}$")])
    return Table(["Generator", "Octal", "Parity equation"], rows)


@display
def conv_encoding(generators: AnyTaps, message: Bits, terminated: bool = True) -> Table:
    """The input, the state and the output at each step of encoding."""
    encoder = encoder_of(generators)
    size, rows = encoder.inputs, []
    for t, window in enumerate(encoder.windows(message, terminated), 1):
        new, *earlier = map(str, chunks(window, size))
        state = (" " * (size > 1)).join(earlier)
        rows.append([str(t), new + " (tail)" * (t * size > len(message)), state, str(encoder.output(window))])
    return Table(["Step", "Input", "Previous inputs, newest first", "Output"], rows, row_headers=True)


@display
def conv_transition_table(generators: Taps) -> Table:
    """For each state, the next state and the output on input 0 and on input 1."""
    steps = code_of(generators).transitions
    rows = [
        [str(bits) for bits in (zero.state, zero.next_state, zero.output, one.next_state, one.output)]
        for zero, one in zip(steps[::2], steps[1::2], strict=True)
    ]
    return Table(["State", "Next on 0", "Output on 0", "Next on 1", "Output on 1"], rows, row_headers=True)
