"""Following each field's printed lines, and taking them out of the picture.

Paper curls, so the corner codes and the print around a field give only its rough place. A field is
taken as a chain of joints, one at each line between cells. The Viterbi algorithm finds the shift of each
joint that lies best on the printed lines, where neighbours may differ by a pixel or two.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.paper.page_map import Field
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.ink import SCALE, spread

REACH = 28  # pixels that a field may lie from its place. It is under half the distance between two rows.
MARGIN = REACH + 24  # pixels that must exist around a field

_SIDE = 3  # pixels from the middle of a line to the paper beside it
_BOX_STEP = 40  # pixels between the joints of a plain box
_BEYOND = 9  # pixels past a field's end, where its lines must have stopped
_LEAST_FIT = 0.4
_BENDING = (0, 0.03, 0.1)  # the cost of a joint that lies this many pixels from the line of the last
_GROUP_MARK = 4  # pixels by which the line after a group of cells may stand above the row
# How far the lines lie outside a field's rectangle, in points across and down. The style sheets decide this.
_BORDERS = {"cells": (0, 0), "tick": (0.4, 0.4), "box": (2.3, 1.3)}

Pixels = NDArray[np.intp]


@dataclass
class Frame:
    """Where a field is on the straightened page."""

    field: Field
    xs: Pixels  # of the joints
    tops: Pixels
    height: int
    found: bool  # the printed lines were there

    @property
    def shift(self) -> tuple[int, int]:
        """Down and across, from where the field was printed."""
        left, top, right, _ = (side * SCALE for side in self.field.rect)
        return round(self.tops.mean() - top), round(self.xs.mean() - (left + right) / 2)

    def area(self, margin: int = 0) -> tuple[slice, slice]:
        rows = slice(max(self.tops.min() - margin, 0), self.tops.max() + self.height + margin + 1)
        return rows, slice(max(self.xs[0] - margin, 0), self.xs[-1] + margin + 1)


def find_frame(ink: Ink, field: Field, shift: tuple[int, int]) -> Frame:
    """`shift` is how far down and across the field has moved, roughly."""
    across, down = _BORDERS[field.kind]
    left, top, right, bottom = np.add(field.rect, (-across, -down, across, down)) * SCALE - 0.5
    steps = field.cells if field.kind == "cells" else max(round((right - left) / _BOX_STEP), 1)
    xs = np.linspace(left, right, steps + 1).round().astype(np.intp) + shift[1]
    y, height = round(top) + shift[0], round(bottom - top)
    window = ink[y - MARGIN : y + height + MARGIN + 1, xs[0] - MARGIN : xs[-1] + MARGIN + 1]
    scores, fits = _scores(window, xs - xs[0] + MARGIN, height, field.kind == "cells")
    downs, acrosses = _best_path(scores)
    fit = fits[np.arange(len(xs)), downs, acrosses]
    found = bool(min(fit.mean(), 1.5 * fit[0], 1.5 * fit[-1]) > _LEAST_FIT)
    return Frame(field, xs + acrosses - REACH, y + downs - REACH, height, found)


def _scores(window: Ink, xs: Pixels, height: int, divided: bool) -> tuple[Ink, Ink]:
    """For each joint and each shift, how well it lies; and the share of its lines that is there."""
    level = np.cumsum(_ridges(window), axis=1)
    upright = np.cumsum(_ridges(window.T).T, axis=0)
    tops, bottoms = (slice(y - REACH, y + REACH + 1) for y in (MARGIN, MARGIN + height))
    upright = (upright[bottoms] - upright[tops]) / height
    level = (level[tops] + level[bottoms]) / 2
    shifts = np.arange(-REACH, REACH + 1)

    def along(starts: Pixels, ends: Pixels) -> Ink:
        sums = level[:, ends[:, None] + shifts] - level[:, starts[:, None] + shifts]
        return np.asarray(sums / (ends - starts)[:, None], np.float32).transpose(1, 0, 2)

    middles = (xs[1:] + xs[:-1]) // 2
    fits = along(np.append(xs[0], middles), np.append(middles, xs[-1]))
    walls = slice(None) if divided else slice(None, None, len(xs) - 1)
    fits[walls] = (fits[walls] + upright[:, xs[walls, None] + shifts].transpose(1, 0, 2)) / 2
    scores = fits - np.float32(0.1 / REACH**2) * (shifts[:, None] ** 2 + shifts**2).astype(np.float32)
    starts = np.array([xs[0] - _BEYOND, xs[-1] + _SIDE])
    ends = slice(None, None, len(xs) - 1)
    scores[ends] += fits[ends] - along(starts, starts + _BEYOND - _SIDE) / 2
    return scores, fits


def _ridges(ink: Ink) -> Ink:
    """Near 1 on a thin level line, however faint, so that heavy handwriting counts for no more."""
    ridge = np.zeros_like(ink)
    sides = (ink[: -2 * _SIDE] + ink[2 * _SIDE :]) / 2
    ridge[_SIDE:-_SIDE] = np.maximum(ink[_SIDE:-_SIDE] - sides - 0.02, 0)
    return ridge / (ridge + np.float32(0.06))


def _best_path(scores: Ink) -> tuple[Pixels, Pixels]:
    totals = [scores[0]]
    for score in scores[1:]:
        reached = best = totals[-1]
        for cost in _BENDING[1:]:
            reached = spread(reached, 1, 1)
            best = np.maximum(best, reached - np.float32(cost))
        totals.append(score + best)
    most = len(_BENDING) - 1
    steps = np.abs(np.arange(-most, most + 1))
    costs = np.take(_BENDING, np.maximum.outer(steps, steps))
    path = [divmod(int(totals[-1].argmax()), scores.shape[2])]
    for total in np.pad(totals, ((0, 0), (most, most), (most, most)), constant_values=-np.inf)[-2::-1]:
        y, x = path[-1]
        down, across = divmod(
            int((total[y : y + len(steps), x : x + len(steps)] - costs).argmax()), len(steps)
        )
        path.append((y + down - most, x + across - most))
    downs, acrosses = np.array(path[::-1]).T
    return downs, acrosses


def erase(ink: Ink, frame: Frame) -> None:
    """Take out the frame's lines, and keep the strokes that cross them."""
    near = np.arange(-_SIDE - 1, _SIDE + 2)
    columns = np.arange(frame.xs[0] - _SIDE, frame.xs[-1] + _SIDE + 1)
    tops = np.interp(columns, frame.xs, frame.tops).round().astype(np.intp)
    walls = slice(None) if frame.field.kind == "cells" else slice(None, None, len(frame.xs) - 1)
    down = np.arange(-_SIDE - _GROUP_MARK, frame.height + _SIDE + 1)
    upright = (frame.tops[walls, None] + down).ravel(), np.repeat(frame.xs[walls], len(down)) + near[:, None]
    level = np.concatenate([tops, tops + frame.height]) + near[:, None], np.tile(columns, 2)
    for place in (upright, level):
        ink[place] = _without_line(ink[place])


def _without_line(across: Ink) -> Ink:
    """Each column is a cut across the line. What most of them share is the line itself."""
    line = np.sort(across, axis=1)[:, int(0.65 * across.shape[1])]
    covered = spread(line[:, None], 1, 0)
    band = np.flatnonzero(covered[1:-1] > 0.3 * line.max()) + 1
    if not band.size:
        return across
    extra = across - line[:, None]
    crossing = np.minimum(*(spread(extra[[edge]], 0, 1) for edge in (band[0] - 1, band[-1] + 1)))
    rest = across - 1.25 * covered - 0.03
    rest[[0, -1]] = extra[[0, -1]]
    return np.array(np.clip(np.maximum(rest, crossing), 0, across), dtype=np.float32)
