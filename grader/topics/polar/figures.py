"""Polar codes: the encoder's butterfly diagram."""

from collections.abc import Collection

from grader.authoring import SOLID, Block, Canvas, Lines, Pen, display
from grader.coding import polar
from grader.coding.bits import Bits
from grader.topics.notation import as_bits

_MOST_WIRES = 32
_WIRE = Pen(width=0.5)
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LEFT, _TOP, _ROW, _GAP = 64.0, 30.0, 16.0, 34.0  # a gap between stages is room to write a bit


@display
def polar_butterfly(
    n: int, frozen: Collection[int], first: int = 1, bit_reversal: bool = False, word: Bits | None = None
) -> list[Block]:
    """The encoder's circuit. With the input `word`, each wire shows its bit after each stage.
    For more than 32 bits there is no diagram, only the word after each stage."""
    words = polar.polar_stages(word) if word else ()
    if n > _MOST_WIRES:
        return [Lines([f"stage {i:<2} {as_bits(bits)}" for i, bits in enumerate(words) if i])] * bool(words)
    pitch = 13.0 if n < _MOST_WIRES else 7.0
    # Each stage has a column for each adder of a block, so that no two links overlap.
    edges = [_LEFT + _GAP * (s + 1) + pitch * (2**s - 1) for s in range(polar.polar_stage_count(n) + 1)]
    canvas = Canvas(edges[-1] + 26, _TOP + _ROW * (n - 1) + 8)
    for i, place in enumerate(polar.polar_order(n, bit_reversal)):
        y = _TOP + _ROW * i
        canvas.line((_LEFT, y), (edges[-1], y), pen=_WIRE)
        canvas.text(_LEFT - 24, y, f"u{i + first}".translate(_SUBSCRIPTS), 10, "start")
        canvas.text(edges[-1] + 4, y, f"x{place + first}".translate(_SUBSCRIPTS), 10, "start")
        if i + first in frozen:
            canvas.text(0, y, "frozen", 8, "start")
        for edge, bits in zip(edges, words, strict=False):
            canvas.text(edge - _GAP / 2, y - 5.5, str(bits[i]), bold=edge == edges[-1])
    for stage, edge in enumerate(edges[:-1]):
        span = 2**stage
        canvas.text(edge + pitch * span / 2, 7, f"stage {stage + 1}", 8)
        for i in (i for i in range(n) if not i & span):
            x, y = edge + pitch * (i % span + 0.5), _TOP + _ROW * i
            canvas.circle(x, y, 4)
            canvas.line((x, y - 4), (x, y + _ROW * span))
            canvas.circle(x, y + _ROW * span, 1.8, SOLID)
    return [canvas.figure(f"The butterfly diagram of a polar encoder with {n} wires.")]
