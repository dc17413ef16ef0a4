"""The shift register that divides by a CRC generator. The x^0 cell is on the left."""

from grader.authoring import SOLID, Block, Canvas, Prose, display, raised
from grader.coding.crc import crc_degree
from grader.coding.polynomial import Poly2

MAX_CELLS = 64

_PER_ROW = 8  # a longer register continues in further rows
_PITCH, _CELL, _RADIUS = 50, 22, 6
_LEFT, _TOP, _ROW = 38, 16, 62
_DROP = 26  # from a row's feedback wire down to its cells


@display
def crc_circuit(generator: Poly2, circuit: str) -> Block:
    """The diagram of the `encoder` or `decoder` shift register for a generator."""
    taps = ", ".join(str(power) for power in reversed(generator.powers[1:])) or "none"
    entry = "to the last cell's output" if circuit == "encoder" else "before cell 0"
    words = (
        f"A shift register of {generator.degree} cells, numbered from 0. The feedback from its end "
        f"enters before these cells: {taps}. The input is added {entry}."
    )
    return Prose(words) if generator.degree > MAX_CELLS else _register(generator, circuit).figure(words)


def _register(generator: Poly2, circuit: str) -> Canvas:
    """The `encoder` adds its input after the last cell, and the `decoder` before the first."""
    degree = crc_degree(generator)
    rows = [range(start, min(start + _PER_ROW, degree)) for start in range(0, degree, _PER_ROW)]
    right = _LEFT + len(rows[0]) * _PITCH + 16  # where the feedback rises
    bottom = _TOP + (len(rows) - 1) * _ROW + _DROP
    canvas = Canvas(right + 24, bottom + (42 if circuit == "encoder" else 18))
    for number, powers in enumerate(rows):
        _row(canvas, generator, circuit, powers, _TOP + number * _ROW, right)
    end = _LEFT + len(rows[-1]) * _PITCH
    if circuit == "encoder":
        canvas.arrow((end, bottom), (right - _RADIUS, bottom))
        canvas.adder(right, bottom, _RADIUS)
        canvas.arrow((right, bottom + 27), (right, bottom + _RADIUS))
        canvas.text(right, bottom + 34, "input", size=8)
        canvas.line((right, bottom - _RADIUS), (right, _TOP))
    else:
        canvas.line((end, bottom), (right, bottom), (right, _TOP))
        canvas.text(2, _TOP + _DROP, "input", size=8, anchor="start")
    canvas.text(right, _TOP - 7, "feedback", size=8, anchor="end")
    return canvas


def _row(canvas: Canvas, generator: Poly2, circuit: str, powers: range, top: float, right: float) -> None:
    """One row of cells, with its branch of the feedback and the wire on to the next row."""
    y = top + _DROP
    taps = [_LEFT + (power - powers[0]) * _PITCH + 12 for power in powers if generator.value >> power & 1]
    if taps:
        canvas.line((right, top), (taps[0], top))
        for joint in taps[1:] + ([right] if powers[0] else []):
            canvas.circle(joint, top, 1.7, SOLID)
    for power in powers:
        start = _LEFT + (power - powers[0]) * _PITCH
        tap, box = start + 12, start + _PITCH - _CELL
        source = start - 8 if power == powers[0] else start
        if power == 0 and circuit == "encoder":
            if tap in taps:
                canvas.arrow((tap, top), (tap, y), (box, y))
        elif tap in taps:
            canvas.arrow((source, y), (tap - _RADIUS, y))
            canvas.arrow((tap, top), (tap, y - _RADIUS))
            canvas.adder(tap, y, _RADIUS)
            canvas.arrow((tap + _RADIUS, y), (box, y))
        else:
            canvas.arrow((source, y), (box, y))
        canvas.rect(box, y - _CELL / 2, _CELL, _CELL)
        canvas.text(box + _CELL / 2, y, "x" + raised(str(power)), size=10)
    if powers[-1] < generator.degree - 1:
        end, under, back = _LEFT + len(powers) * _PITCH, y + 22, _LEFT - 8
        canvas.line((end, y), (end + 7, y), (end + 7, under), (back, under), (back, y + _ROW))
