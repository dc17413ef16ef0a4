"""The strokes of ink in one field, once its printed lines are gone, and the cell that each belongs to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.sheets.scan.frames import Frame
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.ink import SCALE, Blot, blots, contrasts, noise_of

INSIDE = 4  # pixels within the lines, where no trace of them is left

_FAINTEST = 0.07  # ink that is lighter is never writing
_NOISIEST = 0.25  # ink that is darker is never noise
_AROUND = 9  # pixels past a field's lines, to which its characters may reach
_SPECK = 2.4  # points. Nothing shorter is a stroke.
_SMUDGE = 0.5  # of the contrast of the page's writing


@dataclass
class Writing:
    """The ink that belongs to one field."""

    ink: Ink
    edges: list[int]  # of the cells, in `ink`
    strokes: list[Blot]
    specks: list[Blot]
    on_lines: bool  # more was found, which may be writing or what is left of a line

    @cached_property
    def cells(self) -> dict[int, list[Blot]]:
        """A stroke belongs to the cell that holds most of it. Touching characters are parted at the line."""
        cells: dict[int, list[Blot]] = defaultdict(list)
        lines, width = self.edges[1:-1], self.edges[1] - self.edges[0]
        for stroke in self.strokes:
            places = np.searchsorted(lines, stroke.columns)
            counts = np.bincount(places)
            owners = np.flatnonzero(counts > 0.2 * counts.max())
            if np.ptp(stroke.columns) < 1.1 * width:
                owners = counts.argmax(0, keepdims=True)
            places = np.clip(places, owners[0], owners[-1])
            for place in owners.tolist():
                cells[place].append(Blot(stroke.rows[places == place], stroke.columns[places == place]))
        for speck in self.specks:  # a piece of a broken stroke
            near = cells.get(int(np.searchsorted(lines, speck.columns.mean())), [])
            if any(_distance(speck, stroke) < 2 * SCALE for stroke in near):
                near.append(speck)
        return dict(sorted(cells.items()))

    def glyph(self, pieces: Sequence[Blot]) -> Ink:
        """A picture of these pieces alone."""
        rows, columns = (np.concatenate(places) for places in zip(*pieces, strict=True))
        glyph = np.zeros((np.ptp(rows) + 3, np.ptp(columns) + 3), np.float32)
        glyph[rows - rows.min() + 1, columns - columns.min() + 1] = self.ink[rows, columns]
        return glyph

    def contrast(self, pieces: Iterable[Blot]) -> float:
        """How sharply the best of these pieces stands out from the paper beside it."""
        return max(float(self._contrasts[piece].max()) for piece in pieces)

    @cached_property
    def _contrasts(self) -> Ink:
        return contrasts(self.ink)


def darkness(ink: Ink, frames: Sequence[Frame]) -> tuple[float, float]:
    """The faintest ink that counts, and the darkness of the pen; that is 1 if nothing is written."""
    inside = np.concatenate([ink[frame.area(-5)].ravel() for frame in frames] or [np.zeros(1, np.float32)])
    # Heavy writing can fill so much of the fields that it passes for noise. The whole page is mostly paper.
    noise = max(min(noise_of(inside[::3]), 2 * noise_of(ink[::7, ::7]), _NOISIEST), _FAINTEST)
    written = inside[inside > noise]
    pen = float(np.percentile(written, 85)) if written.size > 100 else 1.0
    return max(noise, 0.22 * pen * (written.size > 100)), pen


def find_writing(page: Ink, frame: Frame, least: float) -> Writing:
    """`least` is the faintest ink that counts."""
    rows, columns = frame.area(_AROUND)
    ink, edges = page[rows, columns], frame.xs - columns.start
    tops = np.interp(np.arange(ink.shape[1]), edges, frame.tops - rows.start)
    depth = np.arange(ink.shape[0])[:, None] - tops
    inner = (depth >= INSIDE) & (depth <= frame.height - INSIDE)
    within = (depth >= 0) & (depth <= frame.height)
    for mask in (inner, within):
        mask[:, : edges[0]] = mask[:, edges[-1] + 1 :] = False
    for edge in edges if frame.field.kind == "cells" else edges[[0, -1]]:
        inner[:, edge - INSIDE + 1 : edge + INSIDE] = False
    strokes, specks, on_lines = [], [], False
    for blot in blots(ink > least):
        inside, area = int(inner[blot].sum()), len(blot.rows)
        if inside >= max(6, 0.15 * area) and blot.length >= _SPECK and ink[blot].max() > 1.3 * least:
            if within[blot].mean() > 0.4 or inside > 30:
                strokes.append(blot)
        elif inside >= 2 and blot.length < 2 * _SPECK:
            specks.append(blot)
        elif area > 40 and within[blot].mean() > 0.3 and ink[blot].max() > 2 * least:
            on_lines |= bool(np.ptp(blot.rows) and np.ptp(blot.columns))  # no pen is one pixel wide
    return Writing(ink, edges.tolist(), strokes, specks, on_lines)


def smudge_limit(page: Iterable[Writing]) -> float:
    """A mark with less contrast is taken for rubbed-out pencil, a shadow, or the other side of the sheet.

    Smudges may outnumber the characters, so the writing is judged by its sharper strokes.
    """
    found = np.array([writing.contrast([stroke]) for writing in page for stroke in writing.strokes])
    return _SMUDGE * float(np.median(found[found >= found.max() / 2])) if found.size else 0


def _distance(speck: Blot, stroke: Blot) -> float:
    return float(np.hypot(stroke.rows - speck.rows.mean(), stroke.columns - speck.columns.mean()).min())
