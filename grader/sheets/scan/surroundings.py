"""Finding handwriting outside the fields, by comparing a page with the handout that it was printed from."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image

from grader.errors import InputError
from grader.sheets.scan.frames import Frame
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.images import pdf_page, rendered
from grader.sheets.scan.ink import SCALE, blots, spread

_SHRINK = 3  # the handout is compared at a third of the size
_SLACK = 4  # shrunken pixels by which print may be out of place
_EDGE = round(14 * SCALE)  # the edge of the paper throws a shadow
_ABOVE, _BELOW = round(22 * SCALE), round(26 * SCALE)
_STROKE = 4.5  # points

Area = tuple[slice, slice]


class Surroundings:
    def __init__(self, ink: Ink, least: float, frames: Sequence[Frame], handout: Path, number: int) -> None:
        self._ink, self._least, self._frames = ink, least, frames
        self._printed = _printed(handout, number, ink.shape)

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
        ys = (np.arange(written.shape[0]) + top - down) // _SHRINK
        xs = (np.arange(written.shape[1]) + left - across) // _SHRINK
        written &= ~self._printed.take(ys, 0, mode="clip").take(xs, 1, mode="clip")
        return any(blot.length > _STROKE and len(blot.rows) > 18 for blot in blots(written))


def _printed(handout: Path, number: int, shape: tuple[int, ...]) -> NDArray[np.bool_] | None:
    try:
        with pdf_page(handout, number) as page:
            image: Image.Image = rendered(page, max(shape) / _SHRINK).to_pil().convert("L")
    except (OSError, pypdfium2.PdfiumError, InputError):
        return None
    return spread(np.asarray(image) < 235, _SLACK, _SLACK)
