"""Convolutional codes"""

from __future__ import annotations

from collections.abc import Sequence

from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.html.blocks import Block, Figure, Prose, Table
from grader.html.figures.conv_encoder import encoder_diagram
from grader.html.figures.state_diagram import LAYOUTS, state_diagram
from grader.html.figures.trellis import MAX_STATES, trellis_section

Taps = Sequence[Bits]


def conv_encoder(generators: Taps) -> Figure:
    """The encoder's circuit."""
    code = code_of(generators)
    taps = ", ".join(map(str, generators))
    return encoder_diagram(code).figure(f"An encoder with {code.memory} delay cells and the taps {taps}.")


def conv_equations(generators: Taps) -> Table:
    """Each generator in binary and octal, with the parity equation that it stands for."""
    rows = []
    for index, taps in enumerate(generators, 1):
        terms = [f"u[t-{delay}]" if delay else "u[t]" for delay, tap in enumerate(taps) if tap]
        equation = f"c_{index}[t] = " + r" \oplus ".join(terms)
        rows.append([str(taps), f"{taps.value:o}", Prose(f"${equation}$")])
    return Table(["Generator", "Octal", "Parity equation"], rows)


def conv_encoding(generators: Taps, message: Bits, terminated: bool = True) -> Table:
    """The input, the state and the output at each step of encoding."""
    rows = [
        [str(t), f"{step.input}" + " (tail)" * (t > len(message)), str(step.state), str(step.output)]
        for t, step in enumerate(code_of(generators).walk(message, terminated), 1)
    ]
    return Table(["Step", "Input", "Previous inputs, newest first", "Output"], rows, row_headers=True)


def conv_transition_table(generators: Taps) -> Table:
    """For each state, the next state and the output on input 0 and on input 1."""
    steps = code_of(generators).transitions
    rows = [
        [str(bits) for bits in (zero.state, zero.next_state, zero.output, one.next_state, one.output)]
        for zero, one in zip(steps[::2], steps[1::2], strict=True)
    ]
    return Table(["State", "Next on 0", "Output on 0", "Next on 1", "Output on 1"], rows, row_headers=True)


def conv_state_diagram(generators: Taps, filled: bool = True) -> list[Block]:
    """The state diagram, labelled or left blank. Nothing is drawn for more than 8 states."""
    code = code_of(generators)
    if code.memory not in LAYOUTS:
        return []
    labels = "labelled with their input and output" if filled else "still to be labelled"
    return [
        state_diagram(code, filled).figure(f"A diagram of {len(code.states)} states, its arrows {labels}.")
    ]


def conv_trellis_section(generators: Taps, filled: bool = True) -> list[Block]:
    """One step of the trellis, labelled or left blank. Nothing is drawn for more than 16 states."""
    code = code_of(generators)
    if len(code.states) > MAX_STATES:
        return []
    labels = "labelled with their input and output" if filled else "still to be labelled"
    return [trellis_section(code, filled).figure(f"One step of the trellis, its branches {labels}.")]


DISPLAYS = (
    *(conv_encoder, conv_equations, conv_encoding),
    *(conv_transition_table, conv_state_diagram, conv_trellis_section),
)
