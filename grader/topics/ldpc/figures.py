"""LDPC codes: the Tanner graph."""

from collections.abc import Collection, Iterable, Sequence

from grader.authoring import PAGE_WIDTH, Block, Canvas, Pen, display
from grader.coding.bits import Bits
from grader.coding.ldpc import check_members

_MOST_NODES = 32
_THIN = Pen(width=0.5)
_FAINT = Pen(width=0.4, colour="#aaa")
_THICK = Pen(width=1.3)
_SHADED = Pen(fill="#ccc")


@display
def tanner_graph(
    check_matrix: Iterable[Bits],
    word: Sequence[object],
    bits: Collection[int] = (),
    checks: Collection[int] = (),
) -> list[Block]:
    """The word's bits above the checks of H. The given `bits` and `checks` are shaded, and the edges of
    those checks are thick. It is left out for more than 32 bits or checks."""
    members = check_members(check_matrix)
    nodes = max(len(word), len(members))
    if nodes > _MOST_NODES:
        return []
    left, top, bottom = 40.0, 23.0, 105.0
    width = min(PAGE_WIDTH - left, 40.0 * nodes)
    radius = min(8.0, width / nodes / 2 - 1)
    canvas = Canvas(left + width, bottom + 23)
    canvas.text(0, top, "bits", 8, "start")
    canvas.text(0, bottom, "checks", 8, "start")

    def across(number: int, count: int) -> float:
        return left + width * (number - 0.5) / count

    for j, value in enumerate(word, 1):
        x = across(j, len(word))
        canvas.circle(x, top, radius, _SHADED if j in bits else Pen())
        canvas.text(x, top - 16, str(j), 8)
        if value != "?":  # an empty circle is room to write the bit
            canvas.text(x, top, str(value), bold=j in bits)
    for i, positions in enumerate(members, 1):
        x = across(i, len(members))
        canvas.rect(x - radius, bottom - radius, 2 * radius, 2 * radius, _SHADED if i in checks else Pen())
        canvas.text(x, bottom, "+")
        canvas.text(x, bottom + 16, str(i), 8)
        pen = _THICK if i in checks else _FAINT if checks else _THIN
        for j in positions:
            canvas.line((across(j, len(word)), top + radius), (x, bottom - radius), pen=pen)
    return [canvas.figure("A Tanner graph. A line joins each check to every bit where its row of H has a 1.")]
