"""Characters that are written into a row of cells, scanned, and then cut out by the reader's own code.

The damage is of the same kinds as in the benchmark, but it is drawn apart from it, and from wider ranges.
"""

from __future__ import annotations

import io
from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from grader.paper.page_map import Field, Rect
from grader.sheets.scan.frames import erase, find_frame
from grader.sheets.scan.glyphs import Ink
from grader.sheets.scan.ink import SCALE, ink_of
from grader.sheets.scan.strokes import darkness, find_writing

CELLS = 24

_WIDTH, _HEIGHT, _MARGIN = 18, 22, 26  # points
_ROW = Field("1a", "cells", Rect(_MARGIN, _MARGIN, _MARGIN + CELLS * _WIDTH, _MARGIN + _HEIGHT), CELLS)
_STRIP = np.array([_ROW.rect.right + _MARGIN, _ROW.rect.bottom + _MARGIN])
_FINE = 3  # pixels to the point, on the paper

Rng = np.random.Generator


def cut_out(characters: Sequence[Ink], is_sign: Sequence[bool], rng: Rng) -> dict[int, Ink]:
    """By their place in the row. A character that is lost on the way is left out."""
    pen = rng.uniform(0.25, 0.55) if rng.random() < 0.25 else rng.uniform(0.55, 1)
    writing, lines = _written(characters, is_sign, rng), _lines(rng)
    light = (1 - pen * writing) * (1 - lines)
    if rng.random() < 0.25:  # the other side of the sheet shows through
        back = np.roll(np.maximum(writing, lines)[:, ::-1], rng.integers(-40, 40, 2), (0, 1))
        light *= 1 - rng.uniform(0.05, 0.35) * pen * back
    ink = ink_of(_scanned(Image.fromarray((255 * light).astype(np.uint8)), pen, rng))
    frame = find_frame(ink, _ROW, (0, 0))
    if not frame.found:
        return {}
    erase(ink, frame)
    found = find_writing(ink, frame, darkness(ink, [frame])[0])
    return {place: found.glyph(pieces) for place, pieces in found.cells.items()}


def _written(characters: Sequence[Ink], is_sign: Sequence[bool], rng: Rng) -> Ink:
    paper = np.zeros(_STRIP[::-1] * _FINE, np.float32)
    size, widest = rng.uniform(0.42, 0.98), rng.uniform(0.7, 1)
    for character, sign, cell in zip(characters, is_sign, _ROW.cell_rects(), strict=True):
        picture = Image.fromarray(character / character.max())
        picture = picture.crop(Image.fromarray(character > 0.15 * character.max()).getbbox())
        longest = _HEIGHT * size * rng.uniform(0.85, 1.12) * (rng.uniform(0.6, 0.9) if sign else 1)
        sides = np.multiply(picture.size, longest / max(picture.size))
        width, height = np.maximum(np.minimum(sides, (widest * _WIDTH, np.inf)) * _FINE, 2).astype(int)
        left = round((cell.left + _WIDTH * rng.normal(0.5, 0.08)) * _FINE - width / 2)
        top = round((cell.top + _HEIGHT * rng.normal(0.52, 0.08)) * _FINE - height / 2)
        under = paper[top : top + height, left : left + width]
        ink = np.asarray(picture.resize((width, height), Image.Resampling.BILINEAR))
        np.maximum(under, np.minimum(ink * rng.uniform(0.85, 1.3), 1), out=under)
    if rng.random() < 0.3:  # dust, and the dot that a resting pen leaves
        for y, x in rng.integers(_MARGIN * _FINE, np.subtract(paper.shape, _MARGIN * _FINE), (6, 2)):
            paper[y : y + rng.integers(2, 5), x : x + rng.integers(2, 5)] = rng.uniform(0.4, 1)
    return paper


def _lines(rng: Rng) -> Ink:
    picture = Image.new("L", tuple(_STRIP * _FINE))
    for cell in _ROW.cell_rects():
        left, top, right, bottom = np.multiply(cell, _FINE).tolist()
        ImageDraw.Draw(picture).rectangle((left - 1, top - 1, right, bottom), outline=255, width=2)
    return np.asarray(picture, np.float32) * np.float32(rng.uniform(0.65, 1) / 255)


def _scanned(paper: Image.Image, pen: float, rng: Rng) -> Image.Image:
    """Askew, blurred, noisy and compressed, or in black and white."""
    two_tones = rng.random() < 0.2 and pen > 0.45
    shrink = _FINE / rng.uniform(2.2 if two_tones else 1.4, 3)
    askew = (shrink, 0, rng.normal(), rng.normal(0, 0.005), shrink, rng.normal())
    size = int(paper.width / shrink), int(paper.height / shrink)
    seen = paper.filter(ImageFilter.GaussianBlur(rng.uniform(0.4, 1.1 if two_tones else 2.2))).transform(
        size, Image.Transform.AFFINE, askew, Image.Resampling.BILINEAR, fillcolor=255
    )
    light = np.asarray(seen, np.float32)
    noise = rng.uniform(1, 6) * rng.standard_normal(light.shape, np.float32)
    if two_tones:
        seen = Image.fromarray(
            np.uint8(255) * (light + 2 * noise > 255 * (1 - pen * rng.uniform(0.25, 0.65)))
        )
    else:
        seen = Image.fromarray((light * rng.uniform(0.45, 1) + noise).clip(0, 255).astype(np.uint8))
        if rng.random() < 0.15:  # as a phone's scanning program does it
            seen = seen.filter(ImageFilter.UnsharpMask(2, int(rng.integers(50, 200)), 2))
        seen.save(stored := io.BytesIO(), "JPEG", quality=int(rng.integers(35, 90)))
        seen = Image.open(stored)
    return seen.resize(tuple((_STRIP * SCALE).round().astype(int)), Image.Resampling.BILINEAR)
