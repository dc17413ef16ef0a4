"""The circuit of a convolutional encoder: a delay line on top, and a row of adders for each output."""

from grader.authoring import SOLID, Block, Canvas, display
from grader.coding.convolutional import code_of
from grader.topics.convolutional.functions import AnyTaps, conv_inputs

LEFT, TOP = 48.0, 28.0  # the first tap
PITCH, ROW = 62.0, 30.0
CELL = 20.0


@display
def conv_encoder(generators: AnyTaps) -> Block | list[Block]:
    """The encoder's circuit. Wires join only where there is a dot. Nothing is drawn for several inputs."""
    if conv_inputs(generators) > 1:
        return []
    code = code_of(generators)
    right = LEFT + code.memory * PITCH + 62
    canvas = Canvas(right + 36, TOP + 22 + code.outputs * ROW)
    canvas.text(2, TOP, "in", anchor="start")
    wire = 17.0
    for delay in range(code.constraint_length):
        x = LEFT + delay * PITCH
        canvas.text(x, TOP - 18, f"u[t−{delay}]" if delay else "u[t]")
        if delay == code.memory:
            canvas.line((wire, TOP), (x, TOP))
            break
        cell = x + (PITCH - CELL) / 2
        canvas.arrow((wire, TOP), (cell, TOP))
        canvas.rect(cell, TOP - CELL / 2, CELL, CELL)
        canvas.text(cell + CELL / 2, TOP, "D")
        wire = cell + CELL

    lowest: dict[float, float] = {}  # how far down each tap's wire must run
    for index, taps in enumerate(code.generators):
        y = TOP + 8 + (index + 1) * ROW
        first, *others = [LEFT + delay * PITCH for delay, tap in enumerate(taps) if tap]
        for x in (first, *others):
            canvas.circle(x, y - 17, 1.8, SOLID)
            lowest[x] = y - 17
        canvas.line((first, y - 17), (first + 20, y - 17), (first + 20, y))
        wire = first + 20
        for x in others:
            canvas.arrow((x, y - 17), (x + 20, y - 17), (x + 20, y - 6))
            canvas.arrow((wire, y), (x + 14, y))
            canvas.adder(x + 20, y)
            wire = x + 26
        canvas.arrow((wire, y), (right, y))
        canvas.text(right + 4, y, f"c{chr(ord('₁') + index)}[t]", anchor="start")
    for x, y in lowest.items():
        canvas.circle(x, TOP, 1.8, SOLID)
        canvas.line((x, TOP), (x, y))
    listed = ", ".join(map(str, generators))
    return canvas.figure(f"An encoder with {code.memory} delay cells and the taps {listed}.")
