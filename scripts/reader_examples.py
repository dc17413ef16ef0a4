"""Examples to train the reader on: characters from three sources, as they come out of a scanned cell."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from grader.sheets.scan import pen_strokes
from grader.sheets.scan.glyphs import OTHER, Ink, normalised
from grader.sheets.scan.ink import spread
from grader.sheets.scan.pen_strokes import SIDE
from scripts.reader_rows import cut_out

FONTS = Path(__file__).with_name("reader_fonts.txt")
TRAINING_DIGITS = 55_000  # of MNIST. The rest, and every fifth font, are for choosing thresholds.
LETTERS = "AEFHKMNRWUPamnwhkus?=#%&"  # none looks like a digit or a sign
# The least width of a stroke, in a character of 40 pixels. Without felt pens among the examples, the network
# takes any heavy character for one that was struck out.
_PENS = (0, 0, 0, 0, 0, 0, 4, 5, 6, 7, 8)

Samples = dict[str, list[np.ndarray]]


def mnist_digits(folder: Path, name: str, part: slice = slice(None)) -> Samples:
    images = np.fromfile(folder / f"{name}-images-idx3-ubyte", np.uint8, offset=16).reshape(-1, 28, 28)[part]
    labels = np.fromfile(folder / f"{name}-labels-idx1-ubyte", np.uint8, offset=8)[part]
    return {str(digit): list(images[labels == digit]) for digit in range(10)}


def font_characters(folder: Path, for_training: bool) -> Samples:
    """`folder` is where npm installed the fonts."""
    samples: Samples = defaultdict(list)
    for number, name in enumerate(FONTS.read_text("utf-8").split()):
        if bool(number % 5) != for_training:
            continue
        font = ImageFont.truetype(
            folder / f"node_modules/@fontsource/{name}/files/{name}-latin-400-normal.woff", 160
        )
        for character in "0123456789+-" + LETTERS:
            left, top, right, bottom = font.getbbox(character)
            side = max(right - left, bottom - top) * SIDE // 40
            picture = Image.new("L", (side, side))
            ImageDraw.Draw(picture).text(
                ((side - left - right) / 2, (side - top - bottom) / 2), character, 255, font
            )
            small = picture.resize((SIDE, SIDE), Image.Resampling.BILINEAR)
            samples[OTHER if character in LETTERS else character].append(np.asarray(small))
    return dict(samples)


class Examples:
    def __init__(self, mnist: Path, fonts: Path, rng: np.random.Generator) -> None:
        self.digits = mnist_digits(mnist, "train", slice(TRAINING_DIGITS))
        self.fonts = font_characters(fonts, for_training=True)
        self.rng = rng

    def row(self, names: Sequence[str]) -> dict[int, Ink]:
        """The network's inputs for one row of characters, by their places. A few may be lost."""
        pen = self.rng.choice(_PENS)
        characters = [self._written(name, pen) for name in names]
        found = cut_out(characters, [name in "+-" for name in names], self.rng)
        return {place: normalised(glyph) for place, glyph in found.items()}

    def _written(self, name: str, pen: int) -> Ink:
        while True:
            ink = _broadened(self._bent(self._other() if name == OTHER else self._character(name)), pen)
            if (ink > 0.2).sum() > 8:
                return ink

    def _character(self, name: str) -> Ink:
        rng, source = self.rng, self.rng.random()
        if source < 0.2 and name in self.fonts:
            return self._with_another_pen(self._one_of(self.fonts[name]), rng.uniform(0.1, 0.45))
        if source < {"0": 0.6, "1": 0.7, "7": 0.55}.get(name, 0.42) or name not in self.digits:
            return pen_strokes.character(name, rng)
        large = Image.new("L", (SIDE, SIDE))
        large.paste(self._one_of(self.digits[name]).resize((56, 56), Image.Resampling.BICUBIC), (4, 4))
        return self._with_another_pen(large, rng.uniform(0.2, 0.68))

    def _one_of(self, samples: list[np.ndarray]) -> Image.Image:
        return Image.fromarray(samples[self.rng.integers(len(samples))])

    @staticmethod
    def _with_another_pen(picture: Image.Image, cut: float) -> Ink:
        """A higher cut gives a finer pen."""
        ink = np.asarray(picture.filter(ImageFilter.GaussianBlur(1)), np.float32)
        return np.clip((ink / ink.max() - cut) / 0.3, 0, 1).astype(np.float32)

    def _other(self) -> Ink:
        rng = self.rng
        kind, name = rng.random(), rng.choice(list("0000011111+-23456789xv"))
        if kind < 0.17:
            return self._character(OTHER)
        if kind < 0.25:
            return pen_strokes.scribble(rng)
        glyph = self._character(name)
        if kind < 0.45:
            return np.maximum(glyph, pen_strokes.scribble(rng))
        if kind < 0.75:  # one line through a straight character makes a plus or a cross
            return np.maximum(glyph, pen_strokes.strike(int(rng.integers(2 if name in "1-7" else 1, 4)), rng))
        if kind < 0.88:  # one character written over another
            over = self._character(rng.choice(list("1111112457")))
            return np.maximum(self._character("0"), np.roll(over, round(rng.normal(0, 3.5)), 1))
        pair = np.zeros((SIDE, SIDE + 26), np.float32)  # two characters in one cell
        pair[:, :SIDE] = glyph
        pair[:, 26:] = np.maximum(pair[:, 26:], self._character(rng.choice(list("00011123456789"))))
        return np.asarray(Image.fromarray(pair).resize((SIDE, SIDE), Image.Resampling.BILINEAR))

    def _bent(self, glyph: Ink) -> Ink:
        """Slanted, stretched and bent, with a pen that presses unevenly."""
        rng = self.rng
        turn, slant = rng.normal(0, 0.09), rng.normal(0.02, 0.15)
        matrix = np.array([[np.exp(rng.normal(0.03, 0.17)), slant + turn], [-turn, 1]])
        lines = (0, 24, 40, SIDE)
        joints = (np.stack(np.meshgrid(lines, lines), 2) - SIDE / 2) @ matrix.T + SIDE / 2
        joints += rng.normal(0, rng.uniform(0.3, 2), joints.shape)
        mesh = [
            (
                (lines[x], lines[y], lines[x + 1], lines[y + 1]),
                joints[(y, y + 1, y + 1, y), (x, x, x + 1, x + 1)].ravel().tolist(),
            )
            for y in range(3)
            for x in range(3)
        ]
        pressure = Image.fromarray(rng.uniform(rng.uniform(0.35, 1), 1, (6, 6)).astype(np.float32))
        glyph = np.clip(glyph, 0, 1) * np.asarray(pressure.resize((SIDE, SIDE), Image.Resampling.BILINEAR))
        return np.asarray(
            Image.fromarray(glyph.astype(np.float32)).transform(
                (SIDE, SIDE), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR
            )
        )


def _broadened(glyph: Ink, pen: int) -> Ink:
    """With strokes of about `pen` pixels, if they are finer than that."""
    dark = glyph > 0.4 * glyph.max()
    outline = (spread(dark, 1, 1) & ~dark).sum()
    for step in range(round(pen - 2.4 * dark.sum() / max(outline, 1))):
        glyph = np.maximum.reduce([glyph, np.roll(glyph, (-1) ** step, 0), np.roll(glyph, (-1) ** step, 1)])
    return glyph
