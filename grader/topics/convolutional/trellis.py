"""Trellises of convolutional codes. Input 0 takes a solid branch and input 1 a dashed one."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.authoring import ADVANCE, PAGE_WIDTH, Block, Canvas, Pen, display
from grader.coding.convolutional import ConvolutionalCode, code_of
from grader.topics.convolutional.functions import Taps

MAX_STATES = 16
SIZE = 8.0
LINE = 11.0  # the height of a line of text above or below the trellis
MARGIN = 46.0  # for the names of the rows

# Indexed by the input bit.
FAINT = (Pen(0.4, "#999"), Pen(0.4, "#999", "2 2"))
SURVIVOR = (Pen(0.9), Pen(0.9, dash="3 2"))
BEST = (Pen(2.6), Pen(2.6, dash="5 1.5"))
OPEN = (Pen(0.5, "#666"), Pen(0.5, "#666", "3 2"))
NODE, BEST_NODE = Pen(0.6), Pen(1.6)


class Sizes(NamedTuple):
    """The least sizes, in points."""

    box_width: float
    box_height: float
    gap: float  # between two columns of boxes
    rows: tuple[float, float]  # from one state to the next: for up to 4 states, and for more


PRINTED = Sizes(18, 13, 22, (22, 18))
HANDWRITTEN = Sizes(28, 20, 56, (30, 28))


@dataclass(frozen=True)
class Trellis:
    """What a trellis shows. Column 0 is the start, and step i leads from column i - 1 to column i."""

    nodes: Sequence[Sequence[str | None]]  # by column and state: a metric, "" for a blank, None for no node
    above: Mapping[str, Sequence[str]]  # a row's name -> its text for each step
    below: Mapping[str, Sequence[str]] = field(default_factory=dict)
    survivors: Sequence[Sequence[Collection[int]]] = ()  # by column and state; none on a trellis to work on
    path: Sequence[int] = ()  # the state in each column
    title: str = ""  # of the first strip

    @property
    def sizes(self) -> Sizes:
        return PRINTED if self.survivors else HANDWRITTEN


def trellis_figures(code: ConvolutionalCode, trellis: Trellis) -> list[Block]:
    """The trellis, cut into strips of about equal length that fit the page."""
    widest = max(len(text or "") for column in trellis.nodes for text in column)
    box = max(trellis.sizes.box_width, widest * ADVANCE * SIZE + 5)
    heading = max(len(text) for row in (*trellis.above.values(), *trellis.below.values()) for text in row)
    least = max(box + trellis.sizes.gap, heading * ADVANCE * SIZE + 6)
    room, steps = PAGE_WIDTH - MARGIN - box - 2, len(trellis.nodes) - 1
    strips = -(-steps // max(1, int(room / least)))
    each = -(-steps // strips)
    pitch = max(least, min(110.0, room / each))
    spans = [range(first, min(first + each, steps) + 1) for first in range(0, steps, each)]
    return [_strip(code, trellis, span, box, pitch).figure(_describe(code, trellis, span)) for span in spans]


def _describe(code: ConvolutionalCode, trellis: Trellis, columns: range) -> str:
    """What a strip of the trellis holds, for the terminal and for screen readers."""
    sentences = [
        f"A trellis of steps {columns[1]} to {columns[-1]}, with the states {' '.join(map(str, code.states))}"
    ]
    if trellis.title:
        sentences.insert(0, trellis.title)
    if any(trellis.above.get("received", ())):
        sentences.append("Received: " + " ".join(trellis.above["received"][columns[0] : columns[-1]]))
    for column in columns:
        if any(text and text.strip() for text in trellis.nodes[column]):
            when = f"after step {column}" if column else "at the start"
            sentences.append(f"Metrics {when}: " + " ".join([text or "-" for text in trellis.nodes[column]]))
    if trellis.path:
        sentences.append("Best path: " + " ".join([str(code.states[trellis.path[i]]) for i in columns]))
    return ". ".join(sentences) + "."


def _strip(code: ConvolutionalCode, trellis: Trellis, columns: range, box: float, pitch: float) -> Canvas:
    count = len(code.states)
    row, half = trellis.sizes.rows[count > 4], trellis.sizes.box_height / 2
    title = "" if columns[0] else trellis.title
    head = 16.0 if title else 0.0
    top = head + len(trellis.above) * LINE + half + 4.5
    bottom = top + (count - 1) * row + half + 2.5
    legend = "solid: input 0, dashed: input 1"
    is_cut = len(columns) < len(trellis.nodes)
    legend += "; each strip repeats the last column above it" * (is_cut and not trellis.survivors)
    legend += "; black: survivor" * bool(trellis.survivors) + "; heavy: best path" * bool(trellis.path)
    width = MARGIN + 2 + max(box + (len(columns) - 1) * pitch, len(legend) * ADVANCE * SIZE)
    last = columns[-1] == len(trellis.nodes) - 1
    canvas = Canvas(width, bottom + (len(trellis.below) + last) * LINE + 3)
    if last:
        canvas.text(MARGIN, canvas.height - LINE / 2, legend, SIZE, "start")
    if title:
        canvas.text(0, 6, title, anchor="start", bold=True)
    left = {column: MARGIN + (column - columns[0]) * pitch for column in columns}

    for start, texts in ((head, trellis.above), (bottom + 2, trellis.below)):
        for line, (name, entries) in enumerate(texts.items()):
            y = start + (line + 0.5) * LINE
            canvas.text(MARGIN - 5, y, name, SIZE, "end")
            for column in columns[1:]:
                if entries[column - 1]:
                    canvas.text(left[column] - (pitch - box) / 2, y, entries[column - 1], SIZE)
    for state in code.states:
        canvas.text(MARGIN - 5, top + state.value * row, str(state), SIZE, "end", bold=True)

    branches = []
    for column in columns[1:]:
        for step in code.transitions:
            source, target = step.state.value, step.next_state.value
            if trellis.nodes[column - 1][source] is None or trellis.nodes[column][target] is None:
                continue
            if tuple(trellis.path[column - 1 : column + 1]) == (source, target):
                pens = BEST
            elif trellis.survivors:
                pens = SURVIVOR if source in trellis.survivors[column][target] else FAINT
            else:
                pens = OPEN
            ends = (left[column - 1] + box, top + source * row), (left[column], top + target * row)
            branches.append((pens[step.input], ends))
    for pen, ends in sorted(branches, key=lambda branch: branch[0].width):
        canvas.line(*ends, pen=pen)

    for column in columns:
        for number, text in enumerate(trellis.nodes[column]):
            if text is not None:
                best = bool(trellis.path) and trellis.path[column] == number
                y = top + number * row
                canvas.rect(left[column], y - half, box, 2 * half, BEST_NODE if best else NODE)
                if text:
                    canvas.text(left[column] + box / 2, y, text, SIZE, bold=best)
    return canvas


@display
def conv_trellis_section(generators: Taps, filled: bool = True) -> list[Block]:
    """One step of the trellis, or just its nodes to join. Nothing is drawn for more than 16 states."""
    code = code_of(generators)
    count = len(code.states)
    if count > MAX_STATES:
        return []
    row, stub = (32.0 if count <= 8 else 26.0), max(40.0, (code.outputs + 2) * ADVANCE * SIZE + 8)
    left = code.memory * ADVANCE * 9 + 10
    right = left + 10 + stub + 60 + 8 * count
    canvas = Canvas(right + left, count * row + 6)
    for state in code.states:
        y = 6 + (state.value + 0.5) * row
        for x, offset in ((left, -left / 2 - 2), (right, left / 2 + 2)):
            canvas.circle(x, y, 2.5, Pen(fill="#000"))
            canvas.text(x + offset, y, str(state), bold=True)
    for step in code.transitions if filled else ():
        y, end = (6 + (state.value + 0.5) * row for state in (step.state, step.next_state))
        level = y + (step.input - 0.5) * row / 2
        points = (left, y), (left + 10, level), (left + 10 + stub, level), (right, end)
        canvas.line(*points, pen=SURVIVOR[step.input])
        canvas.text(left + 10 + stub / 2, level - 5.5, f"{step.input}/{step.output}", SIZE)
    labels = "labelled with their input and output" if filled else "still to be drawn"
    return [canvas.figure(f"One step of the trellis, its branches {labels}.")]
