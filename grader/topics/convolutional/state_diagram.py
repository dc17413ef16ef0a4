"""State diagrams of convolutional codes, laid out so that no two arrows cross."""

import math

from grader.authoring import ADVANCE, PLAIN, Block, Canvas, Pen, Point, display
from grader.coding.convolutional import code_of
from grader.topics.convolutional.functions import Taps

RADIUS = 14.0
LOOP = 34.0  # how far a loop reaches from its state's rim
RISE = 62.0
GAP = Pen(colour="none", fill="#fff")
DASHED = Pen(dash="4 2")

# For each memory, where each state stands: across in steps of the pitch, and down in steps of RISE.
LAYOUTS: dict[int, dict[str, Point]] = {
    1: {"0": (0, 0), "1": (1.6, 0)},
    2: {"00": (0, 0), "10": (1.4, -0.75), "01": (1.4, 0.75), "11": (2.8, 0)},
    3: {
        **{"000": (0, 0), "100": (0.75, -1), "001": (0.75, 1), "010": (1.55, 0)},
        **{"101": (2.65, 0), "110": (3.45, -1), "011": (3.45, 1), "111": (4.2, 0)},
    },
}


def _towards(start: Point, end: Point, distance: float) -> Point:
    share = distance / math.dist(start, end)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _arc(canvas: Canvas, source: Point, target: Point, bend: float, pen: Pen) -> Point:
    """Draw an arrow whose middle is `bend` to one side, and return that middle."""
    across, down = target[0] - source[0], target[1] - source[1]
    push = 2 * bend / math.hypot(across, down)
    control = (source[0] + across / 2 + down * push, source[1] + down / 2 - across * push)
    start, end = _towards(source, control, RADIUS), _towards(target, control, RADIUS)
    canvas.path("M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}".format(*start, *control, *end), pen)
    canvas.arrowhead(control, end, 7)
    return (start[0] + 2 * control[0] + end[0]) / 4, (start[1] + 2 * control[1] + end[1]) / 4


def _loop(canvas: Canvas, centre: Point, side: int, pen: Pen) -> None:
    x, y = centre
    out, back = ((x + side * (RADIUS + LOOP), y + sign * 24) for sign in (1, -1))
    start, end = _towards(centre, out, RADIUS), _towards(centre, back, RADIUS)
    canvas.path(
        "M{:.1f} {:.1f}C{:.1f} {:.1f} {:.1f} {:.1f} {:.1f} {:.1f}".format(*start, *out, *back, *end), pen
    )
    canvas.arrowhead(back, end, 7)


@display
def conv_state_diagram(generators: Taps, filled: bool = True) -> list[Block]:
    """The state diagram, or just its states to join. Nothing is drawn for more than 8 states."""
    code = code_of(generators)
    if code.memory not in LAYOUTS:
        return []
    layout = LAYOUTS[code.memory]
    box = max(36.0, (code.outputs + 2) * ADVANCE * 9 + 6)
    pitch = box + 54
    margin = RADIUS + LOOP
    half = max(18, *[RISE * y for _, y in layout.values()]) + RADIUS + 2
    canvas = Canvas(2 * margin + pitch * max(x for x, _ in layout.values()), 2 * half)
    at = {name: (margin + x * pitch, half + y * RISE) for name, (x, y) in layout.items()}
    arrows = {(str(step.state), str(step.next_state)): step for step in code.transitions if filled}
    spots = []
    for (source, target), step in arrows.items():
        pen = DASHED if step.input else PLAIN
        if source == target:
            side = 1 if step.input else -1
            _loop(canvas, at[source], side, pen)
            spot = (at[source][0] + side * (margin - box / 2 - 1), half - 24)
        else:
            bend = 0.0 if (target, source) not in arrows else box / 2 + 10 if code.memory == 2 else 16
            spot = _arc(canvas, at[source], at[target], bend, pen)
        spots.append((spot, f"{step.input}/{step.output}"))
    for (x, y), text in spots:
        canvas.rect(x - box / 2, y - 7, box, 14, GAP)
        canvas.text(x, y, text)
    for name, (x, y) in at.items():
        canvas.circle(x, y, RADIUS)
        canvas.text(x, y, name, bold=True)
    labels = "labelled with their input and output" if filled else "still to be drawn"
    return [canvas.figure(f"A diagram of {len(code.states)} states, its arrows {labels}.")]
