"""A page as it was printed, to compare its scan with: how far each place has moved, and what was added."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image

from grader.errors import InputError
from grader.paper.page_map import Rect
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.images import pdf_page, rendered
from grader.sheets.scan.ink import SCALE, spread

_SHRINK = 3  # the pages are compared at a third of the size. The next three are in such pixels.
_SLACK = 4  # by which print may be out of place
_FURTHEST = 18  # that a place may have moved
_AROUND = 36  # the print this near to a field shows where the field has gone
_FAR_COST = 0.2  # cells and rows repeat, so the furthest shift must fit this much better than none
_CAPTION = 20  # points before a row, where its caption and the start of its question are


class Printed:
    def __init__(self, page: Image.Image, scan: Ink) -> None:
        light = np.asarray(page)
        self._near_print = spread(light < 235, _SLACK, _SLACK)
        pad = _AROUND + _FURTHEST
        self._print = np.pad(1 - light / np.float32(255), pad)
        # Heavy handwriting and the desk beside the page must count for no more than print.
        self._scan = np.pad(np.minimum(np.asarray(Image.fromarray(scan).reduce(_SHRINK)), 0.2), pad)

    def shift_of(self, rect: Rect) -> tuple[int, int]:
        """Pixels down and across by which a field has moved, roughly.

        A row of cells looks the same one cell further on, so only its start shows the shift across.
        """
        y = (rect.top + rect.bottom) / 2
        places = np.linspace(rect.left - _CAPTION, rect.right, 1 + int(rect.right - rect.left) // 140)
        downs, acrosses = zip(*(self._shift_at(x, y) for x in places), strict=True)
        return (min(downs) + max(downs)) // 2, acrosses[0]

    def _shift_at(self, x: float, y: float) -> tuple[int, int]:
        left, top = (round(place * SCALE / _SHRINK) for place in (x, y))
        side = 2 * (_AROUND + _FURTHEST)
        window = slice(top, top + side), slice(left, left + side)
        seen, wanted = self._scan[window], self._print[window][_FURTHEST:-_FURTHEST, _FURTHEST:-_FURTHEST]
        product = np.fft.rfft2(seen) * np.fft.rfft2(wanted - wanted.mean(), seen.shape).conj()
        fits = np.fft.irfft2(product, seen.shape)[: 2 * _FURTHEST + 1, : 2 * _FURTHEST + 1]
        far = np.linspace(-1, 1, len(fits)) ** 2
        fits *= 1 - _FAR_COST * (far[:, None] + far)
        down, across = np.subtract(divmod(int(fits.argmax()), len(fits)), _FURTHEST) * _SHRINK
        return int(down), int(across)

    def is_print(self, rows: NDArray[np.intp], columns: NDArray[np.intp]) -> NDArray[np.bool_]:
        """For a grid of pixels, whether something was printed at each or close by."""
        return self._near_print.take(rows // _SHRINK, 0, mode="clip").take(columns // _SHRINK, 1, mode="clip")


def printed_page(handout: Path, number: int, scan: Ink) -> Printed | None:
    """None if the handout is lost or damaged."""
    try:
        with pdf_page(handout, number) as page:
            return Printed(rendered(page, max(scan.shape) / _SHRINK).to_pil().convert("L"), scan)
    except (OSError, pypdfium2.PdfiumError, InputError):
        return None
