"""The grid of a rectangular code: data bits, with the parity bits along its right and bottom edges."""

from collections.abc import Iterable, Sequence

from grader.authoring import Block, Canvas, Lines, Pen, display
from grader.coding import rectangular
from grader.coding.bits import Bits
from grader.coding.matrix import Matrix, as_rows
from grader.topics.basics import chosen_places

Failing = int | Sequence[int]  # one row or column, 0 for none, or a list

CELL = 17.0
MAX_ROWS = 24  # a larger grid would not fit a page at a legible size
MAX_COLUMNS = 24

_LEFT, _TOP, _GAP = 62.0, 27.0, 4.0
_SHADE = Pen(colour="none", fill="#ddd")
_RULE = Pen(width=0.5)
_FRAME = Pen(width=1.2)


@display
def parity_grid(
    rows: Iterable[Bits], row_parity: Bits, column_parity: Bits, row: Failing = 0, column: Failing = 0
) -> Block:
    """A rectangular code's grid. Each failing `row` and `column` is shaded, and a lone wrong bit ringed."""
    data = as_rows(rows, "the grid")
    if (len(row_parity), len(column_parity)) != (len(data), len(data[0])):
        rectangular.rectangular_failures(data, row_parity, column_parity)  # says which is the wrong length
    if len(data) > MAX_ROWS or len(data[0]) > MAX_COLUMNS:
        lines = [
            f"row {i:<3} {line} | {bit}"
            for i, (line, bit) in enumerate(zip(data, row_parity, strict=True), 1)
        ]
        return Lines([*lines, f"parity  {column_parity}"], [len(lines) - 1])
    alt = (
        f"A grid of bits with rows {', '.join(map(str, data))}. The row parity bits, from the top, are "
        f"{row_parity}. The column parity bits, from the left, are {column_parity}."
    )
    return _grid(data, row_parity, column_parity, row, column).figure(alt)


def _grid(rows: Matrix, row_parity: Bits, column_parity: Bits, row: Failing, column: Failing) -> Canvas:
    bad_rows, bad_columns = chosen_places(row), chosen_places(column)
    height, width = len(rows), len(column_parity)
    # Cell edges. The last of each is that of the parity bits, which stand a little apart.
    xs = [_LEFT + CELL * j + _GAP * (j == width) for j in range(width + 1)]
    ys = [_TOP + CELL * i + _GAP * (i == height) for i in range(height + 1)]
    canvas = Canvas(xs[-1] + _LEFT, ys[-1] + CELL + 2)
    for i in bad_rows:
        canvas.rect(xs[0], ys[i - 1], xs[-1] + CELL - xs[0], CELL, _SHADE)
    for j in bad_columns:
        canvas.rect(xs[j - 1], ys[0], CELL, ys[-1] + CELL - ys[0], _SHADE)

    _cells(canvas, xs[0], ys[0], rows)
    _cells(canvas, xs[-1], ys[0], [Bits([bit]) for bit in row_parity])
    _cells(canvas, xs[0], ys[-1], [column_parity])
    if max(len(bad_rows), len(bad_columns)) == 1:
        i, j = sum(bad_rows), sum(bad_columns)  # with 0 for one, index -1 picks out the parity bit
        canvas.circle(xs[j - 1] + CELL / 2, ys[i - 1] + CELL / 2, CELL / 2 - 1.5, _FRAME)

    canvas.text(xs[0], 7, "column", 7.5, "start")
    for number, x in enumerate(xs[:-1], 1):
        canvas.text(x + CELL / 2, _TOP - 8, str(number), 7.5)
    for number, y in enumerate(ys[:-1], 1):
        canvas.text(_LEFT - 5, y + CELL / 2, f"row {number}", 7.5, "end")
    canvas.text(xs[-1], _TOP - 8, "parity", 7.5, "start")
    canvas.text(_LEFT - 5, ys[-1] + CELL / 2, "parity", 7.5, "end")
    return canvas


def _cells(canvas: Canvas, left: float, top: float, rows: Sequence[Bits]) -> None:
    width, height = CELL * len(rows[0]), CELL * len(rows)
    for i in range(1, len(rows)):
        canvas.line((left, top + CELL * i), (left + width, top + CELL * i), pen=_RULE)
    for j in range(1, len(rows[0])):
        canvas.line((left + CELL * j, top), (left + CELL * j, top + height), pen=_RULE)
    canvas.rect(left, top, width, height, _FRAME)
    for i, row in enumerate(rows):
        for j, bit in enumerate(row):
            canvas.text(left + CELL * (j + 0.5), top + CELL * (i + 0.5), str(bit), 10)
