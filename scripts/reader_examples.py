"""Examples to train the reader on: characters from three sources, as they come out of a scanned cell."""

from __future__ import annotations

from collections import defaultdict
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from grader.sheets.scan import pen_strokes
from grader.sheets.scan.glyphs import OTHER, Ink, normalised
from grader.sheets.scan.pen_strokes import SIDE

FONTS = Path(__file__).with_name("reader_fonts.txt")
TRAINING_DIGITS = 55_000  # of MNIST. The rest, and every fifth font, are for choosing thresholds.
LETTERS = "AEFHKMNRWUPamnwhkus?=#%&"  # none looks like a digit or a sign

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

    def example(self, name: str) -> Ink:
        while True:
            ink = self._scanned(self._bent(self._other() if name == OTHER else self._character(name)))
            if (ink > 0.2).sum() > 8:
                return normalised(ink)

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
            return np.maximum(self._character("0"), self._character(rng.choice(list("1111112457"))))
        pair = np.zeros((SIDE, SIDE + 26), np.float32)  # two characters in one cell
        pair[:, :SIDE] = glyph
        pair[:, 26:] = np.maximum(pair[:, 26:], self._character(rng.choice(list("00011123456789"))))
        return np.asarray(Image.fromarray(pair).resize((SIDE, SIDE), Image.Resampling.BILINEAR))

    def _bent(self, glyph: Ink) -> Image.Image:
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
        return Image.fromarray((glyph * 255).astype(np.uint8)).transform(
            (SIDE, SIDE), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR
        )

    def _scanned(self, picture: Image.Image) -> Ink:
        """Resized, blurred, cut off by the cell's lines, and sometimes black and white."""
        rng = self.rng
        side = int(rng.integers(28, SIDE))
        picture = picture.resize((side, side), Image.Resampling.BILINEAR)
        blur = rng.uniform(0, min(side / 34, 1.6))
        ink = np.asarray(picture.filter(ImageFilter.GaussianBlur(blur)), np.float32)
        ink = ink / max(ink.max(), 1)
        ink += rng.uniform(0, 0.08) * rng.standard_normal(ink.shape, np.float32) * (ink > 0.05)
        if rng.random() < 0.25:
            black = Image.fromarray(np.uint8(255) * (ink > rng.uniform(0.25, 0.65)))
            ink = np.asarray(black.filter(ImageFilter.GaussianBlur(0.55)), np.float32) / 255
        ink[ink < rng.uniform(0.08, 0.36)] = 0
        if rng.random() < 0.25:  # where a printed line was taken out, or a little of it was left
            view = np.rot90(ink, rng.integers(4))
            start = max(np.argmax(view.any(axis=1)) + rng.integers(-1, 4), 0)
            band = view[start : start + rng.integers(1, 4)]
            if rng.random() < 0.75:
                band *= rng.choice([0, 0, 0.5])
            elif band.any():
                touched = rng.choice(np.flatnonzero(band.any(axis=0)))
                band[:2, max(touched - rng.integers(6), 0) : touched + rng.integers(6)] = rng.uniform(
                    0.3, 0.7
                )
        if rng.random() < 0.08:  # a speck, or the end of a neighbour's stroke
            y, x = rng.integers(side // 8, side - side // 8, 2)
            ink[y : y + rng.integers(1, 4), x : x + rng.integers(1, 4)] = rng.uniform(0.4, 1)
        return ink.astype(np.float32)
