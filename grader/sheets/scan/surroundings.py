"""Finding handwriting outside the fields, by comparing a page with the handout that it was printed from."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from grader.sheets.scan.frames import Frame
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.ink import SCALE, blots
from grader.sheets.scan.printed import Printed

_EDGE = round(14 * SCALE)  # the edge of the paper throws a shadow
_ABOVE, _BELOW = round(22 * SCALE), round(26 * SCALE)
_STROKE = 4.5  # points

Area = tuple[slice, slice]


class Surroundings:
    def __init__(self, ink: Ink, least: float, frames: Sequence[Frame], printed: Printed | None) -> None:
        self._ink, self._least, self._frames, self._printed = ink, least, frames, printed

    def beside(self, frames: Sequence[Frame]) -> Area:
        """Across the page, from a little above these fields to a little below them."""
        top, bottom = min(f.area()[0].start for f in frames), max(f.area()[0].stop for f in frames)
        return slice(max(top - _ABOVE, 0), bottom + _BELOW), slice(_EDGE, self._ink.shape[1] - _EDGE)

    def writing_beside(self, frames: Sequence[Frame]) -> bool:
        """Without the handout, it cannot be ruled out."""
        return self._printed is None or self._has_writing(self.beside(frames), frames[0])

    def writing_after(self, frame: Frame) -> bool:
        """Whether a row goes on past its last cell."""
        rows, columns = frame.area()
        return self._has_writing((rows, slice(columns.stop, columns.stop + frame.height)), frame)

    def _has_writing(self, area: Area, anchor: Frame) -> bool:
        if self._printed is None:
            return False
        written = self._ink[area] > 1.4 * self._least
        top, left = area[0].start, area[1].start
        for frame in self._frames:
            rows, columns = (
                slice(max(part.start - start, 0), max(part.stop - start, 0))
                for part, start in zip(frame.area(10), (top, left), strict=True)
            )
            written[rows, columns] = False
        down, across = anchor.shift
        height, width = written.shape
        written &= ~self._printed.is_print(np.arange(height) + top - down, np.arange(width) + left - across)
        return any(blot.length > _STROKE and len(blot.rows) > 18 for blot in blots(written))
