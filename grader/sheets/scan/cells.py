"""Reading one field, once its printed lines are gone: a row of cells, a tick box or a plain box."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.sheets.scan.frames import Frame
from grader.sheets.scan.glyphs import CLASSES, CROSS, Ink, classify
from grader.sheets.scan.ink import SCALE, Blot, blots

UNREAD = "?"  # stands for the writing in a plain box

_AROUND = 9  # pixels past a field's lines, to which its characters may reach
_INSIDE = 4  # pixels within the lines, where no trace of them is left
_SPECK = 2.4  # points. Nothing shorter is a stroke.
_SMALLEST = 5  # points, for any character but a minus
_OTHER_DIGIT = 0.2  # among bits, it is less likely than in training. At 0, a clear 7 would pass as a 1.
_CLEAR = 0.95  # a less certain 0 may have a 1 written along its side
_FILLED = 0.58  # the share of a tick box that is dark when it was filled in


class Reading(NamedTuple):
    text: str = ""
    certainties: tuple[float, ...] = ()  # of each character
    doubt: str = ""  # these two are as in `Handwritten`
    caution: str = ""
    filled_in: bool = False  # a tick box whose tick was taken back
    broken: int = 0  # how many characters are in more pieces than a pen makes

    @property
    def unclear(self) -> list[int]:
        return [place for place, certainty in enumerate(self.certainties) if certainty < _CLEAR]


class _Writing(NamedTuple):
    """The ink that belongs to one field."""

    ink: Ink
    edges: list[int]  # of the cells, in `ink`
    strokes: list[Blot]
    specks: list[Blot]
    on_lines: bool  # more was found, which may be writing or what is left of a line


def read_field(ink: Ink, frame: Frame, least: float) -> Reading:
    """`least` is the faintest ink that counts."""
    writing = _writing(ink, frame, least)
    if not writing.strokes:
        traces = writing.on_lines or len(writing.specks) > 3 + frame.field.cells // 2
        return Reading(caution="there are traces of writing" * traces)
    if frame.field.kind == "box":
        return Reading(UNREAD, doubt="it is in a plain box")
    if frame.field.kind == "tick":
        return _tick(ink, frame, writing, least)
    return _row(frame, writing)


def _writing(page: Ink, frame: Frame, least: float) -> _Writing:
    rows, columns = frame.area(_AROUND)
    ink, edges = page[rows, columns], frame.xs - columns.start
    tops = np.interp(np.arange(ink.shape[1]), edges, frame.tops - rows.start)
    depth = np.arange(ink.shape[0])[:, None] - tops
    inner = (depth >= _INSIDE) & (depth <= frame.height - _INSIDE)
    within = (depth >= 0) & (depth <= frame.height)
    for mask in (inner, within):
        mask[:, : edges[0]] = mask[:, edges[-1] + 1 :] = False
    for edge in edges if frame.field.kind == "cells" else edges[[0, -1]]:
        inner[:, edge - _INSIDE + 1 : edge + _INSIDE] = False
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
    return _Writing(ink, edges.tolist(), strokes, specks, on_lines)


def _row(frame: Frame, writing: _Writing) -> Reading:
    alphabet, cells = frame.field.alphabet, _by_cell(writing)
    places = sorted(cells)
    glyphs = [_glyph(writing.ink, cells[place]) for place in places]
    chances = classify(glyphs)
    if alphabet == "01":
        chances *= np.array([_OTHER_DIGIT if name in "23456789" else 1 for name in CLASSES], np.float32)
        chances /= chances.sum(axis=1, keepdims=True)
    allowed = chances[:, [CLASSES.index(character) for character in alphabet]]
    text = "".join(alphabet[best] for best in allowed.argmax(axis=1))
    is_number, width = "2" in alphabet, writing.edges[1] - writing.edges[0]
    doubt = caution = ""
    if places[-1] - places[0] >= len(places) or (places[0] and not is_number):
        doubt = "a cell inside it is empty"
    elif any(np.ptp(stroke.columns) > 2.2 * width for stroke in writing.strokes):
        doubt = "a line runs through several cells"
    elif any(max(g.shape) < _SMALLEST * SCALE and c != "-" for g, c in zip(glyphs, text, strict=True)):
        doubt = "a mark is too small to be a character"
    elif is_number and (text[-1] in "+-" or any(character in "+-" for character in text[1:])):
        doubt = "a sign stands out of place" * (len(text) > 1)
    if is_number and text.strip("+-"):
        caution = "decimal digits are easy to misread"
    elif len(places) < frame.field.cells and (writing.on_lines or _has_traces(writing, places[-1] + 1)):
        caution = "there are traces of more writing"
    broken = sum(len(cells[place]) > 1 + (c in "45") for place, c in zip(places, text, strict=True))
    return Reading(text, tuple(allowed.max(axis=1).tolist()), doubt, caution, broken=broken)


def _has_traces(writing: _Writing, cell: int) -> bool:
    return any(writing.edges[cell] < s.columns.mean() < writing.edges[cell + 1] for s in writing.specks)


def _by_cell(writing: _Writing) -> dict[int, list[Blot]]:
    """A stroke belongs to the cell that holds most of it. Characters that touch are parted at the line."""
    cells: dict[int, list[Blot]] = defaultdict(list)
    lines, width = writing.edges[1:-1], writing.edges[1] - writing.edges[0]
    for stroke in writing.strokes:
        places = np.searchsorted(lines, stroke.columns)
        counts = np.bincount(places)
        owners = np.flatnonzero(counts > 0.2 * counts.max())
        if np.ptp(stroke.columns) < 1.1 * width:
            owners = counts.argmax(0, keepdims=True)
        places = np.clip(places, owners[0], owners[-1])
        for place in owners.tolist():
            cells[place].append(Blot(stroke.rows[places == place], stroke.columns[places == place]))
    for speck in writing.specks:  # a piece of a broken stroke
        near = cells.get(int(np.searchsorted(lines, speck.columns.mean())), [])
        if any(_distance(speck, stroke) < 2 * SCALE for stroke in near):
            near.append(speck)
    return cells


def _distance(speck: Blot, stroke: Blot) -> float:
    return float(np.hypot(stroke.rows - speck.rows.mean(), stroke.columns - speck.columns.mean()).min())


def _glyph(ink: Ink, pieces: Sequence[Blot]) -> Ink:
    rows, columns = (np.concatenate(places) for places in zip(*pieces, strict=True))
    glyph = np.zeros((np.ptp(rows) + 3, np.ptp(columns) + 3), np.float32)
    glyph[rows - rows.min() + 1, columns - columns.min() + 1] = ink[rows, columns]
    return glyph


def _tick(page: Ink, frame: Frame, writing: _Writing, least: float) -> Reading:
    """Any clear mark is a tick, whatever its shape."""
    inside = page[frame.area(-_INSIDE)]
    dark = (inside > max(least, 0.5 * inside.max())).mean()
    if dark > _FILLED:
        return Reading(filled_in=True, caution="a box was filled in")
    if max(_glyph(writing.ink, writing.strokes).shape) < 1.2 * _SMALLEST * SCALE:
        return Reading(CROSS, doubt="a mark is too small to be a tick")
    return Reading(CROSS, caution="the tick barely enters its box" * bool(dark < 0.05))
