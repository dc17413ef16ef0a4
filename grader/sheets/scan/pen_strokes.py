"""Characters drawn in code, in the styles that MNIST lacks, and marks that are no character at all.

A shape is strokes with `|` between them. A stroke is a smooth curve through points `x,y`, which run from 0 to
100, from the top left. A stroke that begins where the last one ended makes a corner.
"""

from __future__ import annotations

from functools import cache

import numpy as np
from PIL import Image, ImageDraw

from grader.sheets.scan.glyphs import CROSS, OTHER, TICK, Ink

SIDE = 64  # pixels of a drawing; the character fills the middle 40

_OVAL = "50,0 22,18 16,60 42,100 76,78 82,30"
_ONES = ["18,42 40,24 58,0|58,0 57,50 56,100", "36,18 55,0|55,0 54,100", "26,28 56,0|56,0 55,100"]
_LONG_ONES = [
    "8,68 36,38 58,0|58,0 60,50 62,100",
    "12,55 62,0|62,0 56,100",
    "10,40 36,32 60,0|60,0 56,50 58,100",
    "30,62 60,0|60,0 54,100",
    "14,85 38,40 56,0|56,0 62,50 72,100",
    "5,62 40,28 74,0|74,0 62,50 50,100",
]
_FEET = ("28,100 82,100", "18,98 55,94 98,92")
_SEVENS = [
    "15,2 50,3 85,0|85,0 60,50 42,100",
    "15,18 16,2|16,2 82,0|82,0 48,100",
    "12,8 30,0 55,8 82,0|82,0 52,100",
]
SHAPES = {
    "0": [
        f"{_OVAL} 52,0",
        f"{_OVAL} 55,2 30,14",
        f"{_OVAL} 68,10",
        f"62,22 {_OVAL} 60,6",
        f"{_OVAL} 45,8 90,2",
    ],
    "1": [
        "50,0 50,50 50,100",
        *_ONES,
        *_ONES,
        *_LONG_ONES,
        *_LONG_ONES,
        *(f"{one}|{foot}" for one in _ONES + _LONG_ONES[:4] for foot in _FEET),
    ],
    "2": [
        "20,25 45,0 76,20 55,62 18,100|18,100 50,97 85,100",
        "22,20 50,0 72,28 48,82 20,98 16,80 45,82 85,100",
        "30,35 22,15 55,0 75,25 20,98|20,98 42,90 65,100 88,90",
    ],
    "3": ["22,12 52,0 74,20 42,47|42,47 78,68 55,100 18,88", "20,0 76,0|76,0 40,42|40,42 78,62 58,98 18,90"],
    "4": [
        "30,0 15,60|15,60 85,60|68,10 66,100",
        "62,0 12,66|12,66 88,66|62,0 64,100",
        "48,0 15,64|15,64 85,62|62,38 58,100",
        "25,0 20,42 45,52 72,42|74,0 70,100",
    ],
    "5": [
        "30,0 24,44|24,44 58,38 78,68 52,100 18,88|30,0 82,0",
        "80,0 32,4|32,4 28,40|28,40 70,55 62,92 20,96",
    ],
    "6": ["70,2 36,20 20,66 46,100 78,76 56,50 22,68", "58,0 26,50 30,94 66,94 72,62 42,62 34,92"],
    "7": [
        *_SEVENS,
        *(f"{seven}|{bar}" for seven in _SEVENS for bar in ("32,52 88,50", "40,56 84,48", "15,58 98,46")),
    ],
    "8": [
        "72,14 48,0 25,20 52,48 76,78 48,100 22,78 50,48 74,16",
        "50,0 27,22 50,45 73,22 50,0|50,45 22,72 50,100 78,72 50,45",
    ],
    "9": [
        "74,12 45,0 20,26 44,48 76,18|76,10 70,55 62,100",
        "74,12 45,0 20,26 44,48 76,18|76,10 76,66 54,100 20,88",
        "76,22 50,0 22,22 42,46 76,28|76,22 72,70 48,98 14,98",
    ],
    "+": [
        "50,5 50,50 50,95|5,50 50,50 95,50",
        "50,0 50,100|18,52 85,50",
        "48,15 50,85|0,50 100,50",
        "38,0 42,100|0,60 100,48",
        "58,0 50,100|10,38 100,36",
        "50,0 46,100|46,100 20,62|20,62 10,52|10,52 95,46",
    ],
    "-": ["0,50 50,50 100,50", "15,50 85,50", "0,54 50,50 100,44"],
    CROSS: [
        "8,5 50,50 92,95|92,5 50,50 8,95",
        "20,0 80,100|82,0 18,100",
        "5,20 30,22 65,82 95,85|85,10 15,92",
    ],
    TICK: ["5,58 32,95|32,95 60,42 100,0", "12,70 28,98|28,98 95,0", "5,35 40,95|40,95 90,0"],
    OTHER: [
        "82,15 50,0 16,48 48,100 84,84",
        "80,0 22,0|22,0 22,100|22,100 80,100|22,50 68,50",
        "80,0 25,0|25,0 25,100|25,48 68,48",
        "18,0 18,100|82,0 82,100|18,50 82,50",
        "15,100 16,0|16,0 84,100|84,100 85,0",
        "5,100 20,0|20,0 50,70|50,70 80,0|80,0 95,100",
        "22,20 50,0 76,22 50,52 48,72|48,96 50,100",
        "25,100 25,0|25,0 72,10 68,44 25,52",
        "5,35 95,35|5,68 95,68",
        "35,0 35,100|68,0 68,100",
    ],
}


def character(name: str, rng: np.random.Generator) -> Ink:
    """One of the shapes of a character, as an unsteady hand draws it."""
    if name == "0" and rng.random() < 0.6:
        return _drawn([_loop(rng)], rng)
    if name == "+" and rng.random() < 0.6:
        return _drawn(_arms(rng), rng)
    shape = _parsed(SHAPES[name][rng.integers(len(SHAPES[name]))])
    moved = {point: np.add(point, rng.normal(0, 3.8, 2)) for stroke in shape for point in stroke}
    strokes = [np.array([moved[point] for point in stroke]) for stroke in shape]
    if rng.random() < 0.08:  # gone over a second time
        strokes += [stroke + rng.normal(0, 2.5, stroke.shape) for stroke in strokes]
    return _drawn(strokes, rng)


def scribble(rng: np.random.Generator) -> Ink:
    """A tangle or a zigzag."""
    count = rng.integers(6, 20)
    if rng.random() < 0.4:
        return _drawn([rng.uniform(0, 100, (count + 2, 2))], rng)
    points = np.stack([np.arange(count) % 2 * 100, np.linspace(5, 95, count)], 1) + rng.normal(
        0, 7, (count, 2)
    )
    return _drawn([_turned(points, rng.uniform(0, np.pi))], rng)


def strike(count: int, rng: np.random.Generator) -> Ink:
    """Straight lines through the middle."""
    angle, line = rng.uniform(0, np.pi), np.array([(-12, 50), (50, 50), (112, 50)])
    turn = rng.choice([0, np.pi / 2])
    lines = [line + rng.normal(0, 4, (3, 2)) + (0, 20 * n - 10 * (count - 1)) for n in range(count)]
    return _drawn([_turned(one, angle + n * turn) for n, one in enumerate(lines)], rng)


def _loop(rng: np.random.Generator) -> np.ndarray:
    """A zero whose pen goes round more than once, and drifts as it does."""
    along = np.linspace(0, 1, 14)[:, None]
    angles = rng.normal(-1.7, 0.9) - 2 * np.pi * rng.uniform(0.95, 1.55) * along
    sizes = np.interp(along, (0, 0.25, 0.75, 1), (rng.uniform(0.6, 1.15), 1, 1, rng.uniform(0.45, 1.2)))
    points = np.hstack([np.cos(angles), np.sin(angles)]) * sizes * (rng.uniform(24, 46), 46)
    return np.asarray(50 + points + (along - 0.5) * rng.normal(0, (16, 7)) + rng.normal(0, 1.5, points.shape))


def _arms(rng: np.random.Generator) -> list[np.ndarray]:
    """A plus whose arms differ in length, and whose strokes may end in a small hook."""
    strokes = []
    for angle in (0, np.pi / 2):
        before, after = rng.uniform(16, 54, 2)
        points = np.array([(50 - before, 50), (50, 50), (50 + after, 50)]) + rng.normal(0, 1.5, (3, 2))
        if rng.random() < 0.25:
            points = np.vstack([points, points[-1] + rng.normal(0, 6, 2)])[:: rng.choice([1, -1])]
        strokes.append(_turned(points, angle + np.pi * rng.integers(2) + rng.normal(0, 0.11)))
    return strokes


@cache
def _parsed(shape: str) -> list[list[tuple[int, ...]]]:
    return [[tuple(map(int, point.split(","))) for point in stroke.split()] for stroke in shape.split("|")]


def _turned(points: np.ndarray, angle: float) -> np.ndarray:
    cos, sin = np.cos(angle), np.sin(angle)
    return np.asarray((points - 50) @ np.array([[cos, sin], [-sin, cos]]) + 50)


def _smooth(points: np.ndarray) -> np.ndarray:
    """A Catmull-Rom curve through the points."""
    padded = np.concatenate([points[:1], points, points[-1:]])
    a, b, c, d = (padded[n : len(points) - 1 + n, None] for n in range(4))
    t = np.linspace(0, 1, 6)[:, None]
    curve = b + (c - a) * t / 2 + (2 * a - 5 * b + 4 * c - d) * t**2 / 2 + (3 * b - a - 3 * c + d) * t**3 / 2
    return np.asarray(curve.reshape(-1, 2))


def _drawn(strokes: list[np.ndarray], rng: np.random.Generator) -> Ink:
    picture = Image.new("L", (2 * SIDE, 2 * SIDE))
    pen, width = ImageDraw.Draw(picture), int(rng.integers(3, 10))
    for stroke in strokes:
        points = _smooth(stroke) * 0.8 + 24
        pen.line(points.ravel().tolist(), int(rng.integers(190, 256)), width)
    return np.array(np.asarray(picture.reduce(2)) / 255, dtype=np.float32)
