"""Simulated work on paper, for the demo, the tests and the benchmark. Marking never uses it."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageFilter

from grader.paper.fields import Slot, slot_of
from grader.paper.page_map import Field, PrintedPage, Rect
from grader.sheets.scan import pen_strokes
from grader.sheets.scan.glyphs import CLASSES, CROSS, OTHER, Ink
from grader.sheets.scan.images import pdf_page, rendered

DPI = 200
FILLED_IN = "#"  # as the text of a tick box

_SCALE = DPI / 72

Glyphs = Callable[[str, np.random.Generator], Ink]


def field_texts(fields: Sequence[Field], answer: str) -> dict[str, str]:
    """What to write into one part's fields, for an answer that is spelled as in key.csv."""
    slots = {field: slot for field in fields if (slot := slot_of(field.name)) and not slot.again}
    places = list(dict.fromkeys(slot._replace(line=0, choice="") for slot in slots.values()))
    values = re.split(r"[\s,;]+", answer.strip("'(){}[]")) if places[1:] else [answer.lstrip("'")]
    left: dict[Slot, str] = dict(zip(places, values, strict=False))
    choices, texts = {slot.choice for slot in slots.values() if slot.choice}, {}
    for field, slot in slots.items():
        place = slot._replace(line=0, choice="")
        value = left.get(place, "")
        if field.kind == "tick" or value in choices:  # a word such as "uncorrectable" leaves the cells empty
            texts[field.name] = CROSS * (value == slot.choice)
            continue
        value = value.replace(" ", "") if field.cells else value
        if field.alphabet == "01" and value.startswith("0x"):
            value = f"{int(value, 16):0{field.cells}b}"
        texts[field.name], left[place] = value[: field.cells or None], value[field.cells :]
    return texts


class Paper:
    """One printed page, and a pen. `darkness` is about 0.8 for a ballpoint and 0.35 for a pencil."""

    def __init__(
        self,
        handout: Path,
        page: PrintedPage,
        rng: np.random.Generator,
        glyphs: Glyphs = pen_strokes.character,
        darkness: float = 0.8,
        sizes: tuple[float, float] = (0.5, 0.78),
    ) -> None:
        with pdf_page(handout, page.number) as printed:
            grey = rendered(printed, page.layout.height * _SCALE).to_pil().convert("L")
        self._light = np.array(grey, np.float32)
        self._rng, self._glyphs, self._darkness = rng, glyphs, darkness
        self._size = rng.uniform(*sizes)  # of this writer's characters, as a share of the cell's height
        self.fields = {field.name: field for field in page.layout.fields}

    def fill(self, texts: Mapping[str, str]) -> Paper:
        """Write into the fields that are on this page. A space leaves a cell empty."""
        for name, text in texts.items():
            if not text or not (field := self.fields.get(name)):
                continue
            if field.kind == "cells":
                for character, cell in zip(text, field.cell_rects(), strict=False):
                    self._write(character, cell, self._size)
            elif field.kind == "box":
                self.write_at(text[: int(field.rect.right - field.rect.left) // 12], *field.rect[:2])
            elif text == FILLED_IN:
                for _ in range(8):
                    self._put(pen_strokes.scribble(self._rng), field.rect)
            else:
                self._write(text, field.rect, self._rng.uniform(0.7, 1.25))
        return self

    def write_at(self, text: str, left: float, top: float) -> Paper:
        for n, character in enumerate(text):
            self._write(character, Rect(left + 12 * n + 4, top + 2, left + 12 * n + 16, top + 24), self._size)
        return self

    def cross_out(self, name: str) -> Paper:
        if field := self.fields.get(name):
            left, top, right, bottom = field.rect
            columns = np.arange(round(left * _SCALE) - 5, round(right * _SCALE) + 5)
            ends = self._rng.uniform(top + 8, bottom - 8, 2) * _SCALE
            rows = np.linspace(ends[0], ends[1], len(columns)).round().astype(int)
            for down in (-1, 0, 1):
                self._light[rows + down, columns] *= 1 - self._darkness
        return self

    def image(self) -> Image.Image:
        return Image.fromarray(self._light.astype(np.uint8))

    def _write(self, character: str, cell: Rect, size: float) -> None:
        if character == " ":
            return
        rng, glyph = self._rng, self._glyphs(character if character in CLASSES else OTHER, self._rng)
        rows, columns = (np.flatnonzero((glyph > 0.2 * glyph.max()).any(axis=axis)) for axis in (1, 0))
        glyph = glyph[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
        width, height = cell.right - cell.left, cell.bottom - cell.top
        longest = height * size * rng.uniform(0.88, 1.12) * (0.7 if character in "+-" else 1)
        down, across = (longest * side / max(glyph.shape) for side in glyph.shape)
        across = min(across, width * max(size, 0.85))
        x = cell.left + width * rng.normal(0.5, 0.07) - across / 2
        y = cell.top + height * rng.normal(0.52, 0.06) - down / 2
        self._put(glyph, Rect(x, y, x + across, y + down))

    def _put(self, glyph: Ink, rect: Rect) -> None:
        left, top, right, bottom = (round(side * _SCALE) for side in rect)
        size = max(right - left, 2), max(bottom - top, 2)
        ink = np.asarray(Image.fromarray(glyph / glyph.max()).resize(size, Image.Resampling.BILINEAR))
        darkness = self._darkness * self._rng.uniform(0.85, 1.1)
        self._light[top : top + size[1], left : left + size[0]] *= 1 - np.minimum(1.15 * ink, 1) * darkness


def copied(page: Image.Image, rng: np.random.Generator) -> Image.Image:
    """As a copier scans it in grey: askew, shifted, soft and noisy."""
    shift = rng.integers(-18, 19, 2).tolist()
    turned = page.rotate(rng.normal(0, 0.7), Image.Resampling.BILINEAR, translate=shift, fillcolor=255)
    light = np.asarray(turned.filter(ImageFilter.GaussianBlur(rng.uniform(0.3, 0.9))), np.float32)
    light = light * rng.uniform(0.84, 0.94) + 15 + 3 * rng.standard_normal(light.shape, np.float32)
    return Image.fromarray(light.clip(0, 255).astype(np.uint8))


def copier_pdf(pages: Iterable[Image.Image], quality: int = 60) -> bytes:
    """Each page is a JPEG picture, or a packed one if it is black and white."""
    import pikepdf

    saved = io.BytesIO()
    with pikepdf.new() as whole:
        for page in pages:
            data = io.BytesIO()
            page.save(data, "PDF", resolution=DPI, **({} if page.mode == "1" else {"quality": quality}))
            with pikepdf.open(data) as one:
                whole.pages.extend(one.pages)
        whole.save(saved, deterministic_id=True)
    return saved.getvalue()
