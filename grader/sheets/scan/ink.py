"""Telling ink from paper in uneven light, and finding the connected pieces of ink."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from grader.sheets.scan.glyphs import Ink

SCALE = 2.25  # pixels to the point, on a straightened page

_SHRINK = 4
_WIDEST_INK = 5  # shrunken pixels each way. Anything dark that is wider is a shadow.
_WIDEST_STREAK = 6  # pixels
_EDGE = 2  # pixels within which a pen's stroke reaches its full darkness

Values = TypeVar("Values", bound=NDArray[np.generic])


def ink_of(image: Image.Image) -> Ink:
    """How much darker each pixel is than the paper around it."""
    small = np.asarray(image.reduce(_SHRINK))
    # Shadows grow back a little further than they shrank, or a sharp edge would be left as a stroke.
    closed = 255 - spread(255 - spread(small, _WIDEST_INK, _WIDEST_INK), _WIDEST_INK + 1, _WIDEST_INK + 1)
    whole = (0, 0, image.width / _SHRINK, image.height / _SHRINK)
    light = np.maximum(closed, 40)
    paper = np.asarray(Image.fromarray(light).resize(image.size, Image.Resampling.BILINEAR, whole))
    ink: Ink = np.subtract(paper, np.asarray(image), dtype=np.float32)
    # A camera's grain is as strong in a shadow as in the light. It must not look darker there.
    grain = noise_of(ink[::7, ::7])
    ink -= grain
    ink /= paper
    ink += grain / float(np.percentile(light[::4, ::4], 90))
    return np.maximum(ink, 0, out=ink)


def noise_of(ink: Ink) -> float:
    """The most that bare paper reaches. At least three quarters of `ink` must be paper."""
    middle, high = np.percentile(ink, (50, 75))
    return float(middle + 5.5 * (high - middle))


def contrasts(ink: Ink) -> Ink:
    """How much darker each pixel is than the lightest near it. It is low in a stain, whose edges are soft."""
    return ink + spread(-ink, _EDGE, _EDGE)


def without_streaks(image: Image.Image) -> Image.Image:
    """Dust in a copier's feeder draws a thin line along every page, which would read as a 1 or a minus."""
    light = np.array(image)
    for view in (light, light.T):
        cuts = view[:: max(len(view) // 60, 1)]
        around = 255 - spread(255 - spread(cuts, 0, _WIDEST_STREAK // 2), 0, _WIDEST_STREAK // 2)
        # Each cut is compared with its own light. In a shadow, any printed line is darker than the lit paper.
        streaked = spread((cuts < 0.93 * around).mean(axis=0, keepdims=True) > 0.85, 0, 1)[0]
        if (clean := np.flatnonzero(~streaked)).size:
            after = np.searchsorted(clean, np.flatnonzero(streaked))
            sides = (view[:, clean.take(place, mode="clip")] for place in (after - 1, after))
            view[:, streaked] = np.maximum(*sides)
    return Image.fromarray(light)


def spread(values: Values, down: int, across: int) -> Values:
    """The largest value within this many rows and columns of each place."""
    values = values.copy()
    for view, reach in ((values, down), (values.T, across)):
        for _ in range(reach):
            np.maximum(view[1:], view[:-1], out=view[1:])
            np.maximum(view[:-1], view[1:], out=view[:-1])
    return values


class Blot(NamedTuple):
    """The rows and columns of pixels that touch each other."""

    rows: NDArray[np.intp]
    columns: NDArray[np.intp]

    @property
    def length(self) -> float:
        """In points, the longer way."""
        return float(max(np.ptp(self.rows), np.ptp(self.columns)) + 1) / SCALE


def blots(mask: NDArray[np.bool_]) -> list[Blot]:
    """Joins each run of pixels in a row to the runs that it touches in the row above."""
    width = mask.shape[1] + 2
    flat = np.pad(mask, ((0, 0), (1, 1))).ravel()
    edges = np.flatnonzero(flat[1:] != flat[:-1]) + 1
    starts, ends = edges[::2], edges[1::2]
    firsts, lasts = np.searchsorted(ends, starts - width), np.searchsorted(starts, ends - width, "right")
    parents = list(range(len(starts)))

    def root(run: int) -> int:
        while parents[run] != run:
            parents[run] = parents[parents[run]]
            run = parents[run]
        return run

    for run, (first, last) in enumerate(zip(firsts.tolist(), lasts.tolist(), strict=True)):
        for above in range(first, last):
            parents[root(above)] = root(run)
    pixels: dict[int, list[int]] = defaultdict(list)
    for run, (start, end) in enumerate(zip(starts.tolist(), ends.tolist(), strict=True)):
        pixels[root(run)] += range(start - 1, end - 1)
    return [Blot(*np.divmod(places, width)) for places in pixels.values()]
