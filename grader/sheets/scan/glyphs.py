"""Which character a piece of handwriting is, by a small convolutional network that runs in NumPy.

`scripts/train_reader.py` makes the weights. `weights-licence.txt` credits the data.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image

Ink = NDArray[np.float32]  # 0 is paper, and 1 is black

CROSS, TICK, OTHER = "x", "v", "?"  # OTHER is a letter, a scribble, or a character that was struck out
CLASSES = "0123456789+-" + CROSS + TICK + OTHER
SIDE = 28  # pixels of the network's input
POOLED = (True, False, True, False, True)  # for each convolution, whether it halves the picture
WEIGHTS = Path(__file__).with_name("weights.npz")

_GLYPH_SIDE = 23


def normalised(ink: Ink) -> Ink:
    """The glyph at a standard size and darkness, in the middle of a square. `ink` must not be empty."""
    ink = np.minimum(ink / np.percentile(ink[ink > 0.4 * ink.max()], 70), 1).astype(np.float32)
    rows, columns = (np.flatnonzero((ink > 0.4).any(axis=axis)) for axis in (1, 0))
    glyph = ink[max(rows[0] - 1, 0) : rows[-1] + 2, max(columns[0] - 1, 0) : columns[-1] + 2]
    height, width = (max(round(side * _GLYPH_SIDE / max(glyph.shape)), 1) for side in glyph.shape)
    top, left = (SIDE - height) // 2, (SIDE - width) // 2
    square = np.zeros((SIDE, SIDE), np.float32)
    square[top : top + height, left : left + width] = np.asarray(
        Image.fromarray(glyph).resize((width, height), Image.Resampling.BILINEAR)
    )
    square /= square.max()
    return square


def classify(glyphs: Sequence[Ink]) -> Ink:
    """For each glyph, the probability of each of `CLASSES`."""
    if not glyphs:
        return np.zeros((0, len(CLASSES)), np.float32)
    weights = _weights()
    values = np.stack([normalised(glyph) for glyph in glyphs])[..., None]
    for layer, pooled in enumerate(POOLED):
        padded = np.pad(values, ((0, 0), (1, 1), (1, 1), (0, 0)))
        windows = sliding_window_view(padded, (3, 3), axis=(1, 2))
        values = np.tensordot(windows, weights[f"kernel{layer}"], ((3, 4, 5), (1, 2, 3)))
        values = np.maximum(values + weights[f"bias{layer}"], 0)
        if pooled:
            values = np.maximum(values[:, :-1:2], values[:, 1::2])
            values = np.maximum(values[:, :, :-1:2], values[:, :, 1::2])
    flat = values.transpose(0, 3, 1, 2).reshape(len(glyphs), -1)
    hidden = np.maximum(flat @ weights["hidden"].T + weights["hidden_bias"], 0)
    scores = hidden @ weights["output"].T + weights["output_bias"]
    odds: Ink = np.exp(scores - scores.max(axis=1, keepdims=True))
    odds /= odds.sum(axis=1, keepdims=True)
    return odds


@cache
def _weights() -> dict[str, Ink]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}
