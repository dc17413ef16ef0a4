"""Convolutional codes: worked steps."""

from grader.authoring import Prose, Table, display
from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.topics.convolutional.functions import Taps


@display
def conv_equations(generators: Taps) -> Table:
    """Each generator in binary and octal, with the parity equation that it stands for."""
    rows = []
    for index, taps in enumerate(generators, 1):
        terms = [f"u[t-{delay}]" if delay else "u[t]" for delay, tap in enumerate(taps) if tap]
        equation = f"c_{index}[t] = " + r" \oplus ".join(terms)
        rows.append([str(taps), f"{taps.value:o}", Prose(f"${equation}$")])
    return Table(["Generator", "Octal", "Parity equation"], rows)


@display
def conv_encoding(generators: Taps, message: Bits, terminated: bool = True) -> Table:
    """The input, the state and the output at each step of encoding."""
    rows = [
        [str(t), f"{step.input}" + " (tail)" * (t > len(message)), str(step.state), str(step.output)]
        for t, step in enumerate(code_of(generators).walk(message, terminated), 1)
    ]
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
