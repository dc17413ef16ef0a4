"""Reading one field, once its printed lines are gone: a row of cells, a tick box or a plain box."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from grader.sheets.scan.frames import Frame
from grader.sheets.scan.glyphs import CLASSES, CROSS, Ink, classify
from grader.sheets.scan.ink import SCALE
from grader.sheets.scan.strokes import INSIDE, Writing

UNREAD = "?"  # stands for the writing in a plain box

_TRACES = "there are traces of writing"
_SMALLEST = 5  # points, for any character but a minus
_OTHER_DIGIT = 0.2  # among bits, it is less likely than in training. At 0, a clear 7 would pass as a 1.
_CLEAR = 0.95  # a less certain 0 may have a 1 written along its side
_UNSTRUCK = 0.7  # a character with a line through it is seldom so certain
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


def read_field(page: Ink, frame: Frame, writing: Writing, least: float, smudge: float) -> Reading:
    """`least` is the faintest ink that counts, and a mark with less contrast than `smudge` is a smudge."""
    if not writing.strokes:
        traces = writing.on_lines or len(writing.specks) > 3 + frame.field.cells // 2
        return Reading(caution=_TRACES * traces)
    if frame.field.kind == "box":
        return Reading(UNREAD, doubt="it is in a plain box")
    if frame.field.kind == "tick":
        is_smudge = writing.contrast(writing.strokes) < smudge
        return Reading(caution=_TRACES) if is_smudge else _tick(page, frame, writing, least)
    # A row ends at its last firm character.
    if firm := [place for place, pieces in writing.cells.items() if writing.contrast(pieces) >= smudge]:
        return _row(frame, writing, firm[-1])
    if frame.field.is_spare:
        return Reading(caution=_TRACES * (min(writing.cells) == 0))
    faint = _row(frame, writing, max(writing.cells))  # it may be in pencil, on a page that is in pen
    return faint._replace(caution="it is much fainter than the other writing")


def _row(frame: Frame, writing: Writing, last: int) -> Reading:
    alphabet, cells = frame.field.alphabet, writing.cells
    places = [place for place in cells if place <= last]
    glyphs = [writing.glyph(cells[place]) for place in places]
    chances = classify(glyphs)
    if alphabet == "01":
        chances *= np.array([_OTHER_DIGIT if name in "23456789" else 1 for name in CLASSES], np.float32)
        chances /= chances.sum(axis=1, keepdims=True)
    allowed = chances[:, [CLASSES.index(character) for character in alphabet]]
    text = "".join(alphabet[best] for best in allowed.argmax(axis=1))
    certainties, is_number = allowed.max(axis=1).tolist(), "2" in alphabet
    doubt = caution = ""
    if last - places[0] >= len(places) or (places[0] and not is_number):
        doubt = "a cell inside it is empty"
    elif _is_struck_out(writing, dict(zip(places, certainties, strict=True))):
        doubt = "a line runs through several cells"
    elif any(max(g.shape) < _SMALLEST * SCALE and c != "-" for g, c in zip(glyphs, text, strict=True)):
        doubt = "a mark is too small to be a character"
    elif is_number and (text[-1] in "+-" or any(character in "+-" for character in text[1:])):
        doubt = "a sign stands out of place" * (len(text) > 1)
    if is_number and text.strip("+-"):
        caution = "decimal digits are easy to misread"
    elif last + 1 < frame.field.cells and (writing.on_lines or _has_traces(writing, last + 1)):
        caution = "there are traces of more writing"
    broken = sum(len(cells[place]) > 1 + (c in "45") for place, c in zip(places, text, strict=True))
    return Reading(text, tuple(certainties), doubt, caution, broken=broken)


def _is_struck_out(writing: Writing, certainties: Mapping[int, float]) -> bool:
    """Large characters that touch also make one long stroke, but each of them is still clear."""
    width = writing.edges[1] - writing.edges[0]
    return any(
        certainties.get(place, 1) < _UNSTRUCK
        for stroke in writing.strokes
        if np.ptp(stroke.columns) > 2.2 * width
        for place in np.unique(np.searchsorted(writing.edges[1:-1], stroke.columns)).tolist()
    )


def _has_traces(writing: Writing, cell: int) -> bool:
    left, right = writing.edges[cell : cell + 2]
    return cell in writing.cells or any(left < speck.columns.mean() < right for speck in writing.specks)


def _tick(page: Ink, frame: Frame, writing: Writing, least: float) -> Reading:
    """Any clear mark is a tick, whatever its shape."""
    inside = page[frame.area(-INSIDE)]
    dark = (inside > max(least, 0.5 * inside.max())).mean()
    if dark > _FILLED:
        return Reading(filled_in=True, caution="a box was filled in")
    if max(writing.glyph(writing.strokes).shape) < 1.2 * _SMALLEST * SCALE:
        return Reading(CROSS, doubt="a mark is too small to be a tick")
    return Reading(CROSS, caution="the tick barely enters its box" * bool(dark < 0.05))
