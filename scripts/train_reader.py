"""Train the network that reads handwritten cells, and write its weights into the package.

    python -m scripts.train_reader MNIST_FOLDER

The folder holds MNIST's `train-images-idx3-ubyte` and `train-labels-idx1-ubyte`. Its last 5,000 digits are
left out for choosing thresholds, and its test set for measuring. This script alone needs PyTorch. It takes
about ten minutes on one core.

The weights in the package come from a full run with fewer shapes of 0, 1, 7 and +, and then a run with
`--resume --examples 90000 --epochs 2`.
"""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np
import torch
from PIL import Image, ImageFilter
from torch import nn

from grader.sheets.scan import pen_strokes
from grader.sheets.scan.glyphs import CLASSES, OTHER, POOLED, WEIGHTS, Ink, normalised
from grader.sheets.scan.pen_strokes import SIDE

TRAINING_DIGITS = 55_000
CHANNELS = (16, 32, 48, 64)
HIDDEN = 128
BATCH = 128
SHARES = dict.fromkeys(CLASSES, 1.0) | {"0": 2.6, "1": 3.0, "7": 1.3, "-": 0.6, "v": 0.5, OTHER: 3.2}


class Examples:
    """Glyphs as they come out of a scanned cell."""

    def __init__(self, mnist: Path, rng: np.random.Generator) -> None:
        images = np.fromfile(mnist / "train-images-idx3-ubyte", np.uint8, offset=16).reshape(-1, 28, 28)
        labels = np.fromfile(mnist / "train-labels-idx1-ubyte", np.uint8, offset=8)[:TRAINING_DIGITS]
        self.digits = {str(digit): images[:TRAINING_DIGITS][labels == digit] for digit in range(10)}
        self.rng = rng

    def example(self, name: str) -> Ink:
        while True:
            ink = self._scanned(self._other() if name == OTHER else self._character(name))
            if (ink > 0.2).sum() > 8:
                return normalised(ink)

    def _character(self, name: str) -> Ink:
        rng = self.rng
        if name not in self.digits or rng.random() < {"0": 0.55, "1": 0.7, "7": 0.5}.get(name, 0.25):
            return pen_strokes.character(name, rng)
        digit = Image.fromarray(self.digits[name][rng.integers(len(self.digits[name]))])
        large = digit.resize((56, 56), Image.Resampling.BICUBIC).filter(ImageFilter.GaussianBlur(1))
        ink = np.pad(np.asarray(large, np.float32), (SIDE - 56) // 2)
        cut = rng.uniform(0.2, 0.68)  # a finer pen
        return np.clip((ink / ink.max() - cut) / 0.3, 0, 1).astype(np.float32)

    def _other(self) -> Ink:
        rng = self.rng
        kind, name = rng.random(), rng.choice(list("0000011111+-23456789xv"))
        if kind < 0.15:
            return pen_strokes.character(OTHER, rng)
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

    def _scanned(self, glyph: Ink) -> Ink:
        """Slanted, resized, blurred, cut off by the cell's lines, and sometimes black and white."""
        rng = self.rng
        side, turn, slant = int(rng.integers(30, 60)), rng.normal(0, 0.09), rng.normal(0.02, 0.14)
        matrix = np.array([[np.exp(rng.normal(0.03, 0.17)), slant + turn], [-turn, 1]]) * SIDE / side
        (a, b), (d, e) = matrix
        c, f = SIDE / 2 - matrix @ (side / 2, side / 2)
        picture = Image.fromarray((np.clip(glyph, 0, 1) * 255).astype(np.uint8)).transform(
            (side, side), Image.Transform.AFFINE, (a, b, c, d, e, f), Image.Resampling.BILINEAR
        )
        ink = np.asarray(picture.filter(ImageFilter.GaussianBlur(rng.uniform(0.1, 1.15))), np.float32)
        ink = ink / max(ink.max(), 1) * (1 + rng.normal(0, rng.uniform(0, 0.2), ink.shape))
        if rng.random() < 0.2:
            ink = (ink > rng.uniform(0.3, 0.6)) * 1.0
        ink[ink < rng.uniform(0.05, 0.3)] = 0
        if rng.random() < 0.2:  # where a printed line was taken out
            view = np.rot90(ink, rng.integers(4))
            start = np.argmax(view.any(axis=1)) + rng.integers(-1, 3)
            view[max(start, 0) : start + rng.integers(1, 4)] = 0
        if rng.random() < 0.08:  # a speck, or the end of a neighbour's stroke
            y, x = rng.integers(side // 8, side - side // 8, 2)
            ink[y : y + rng.integers(1, 4), x : x + rng.integers(1, 4)] = rng.uniform(0.4, 1)
        return ink.astype(np.float32)


def network() -> nn.Sequential:
    layers: list[nn.Module] = []
    for before, after, pooled in zip((1, *CHANNELS), CHANNELS, POOLED, strict=False):
        layers += [nn.Conv2d(before, after, 3, padding=1, bias=False), nn.BatchNorm2d(after)]
        layers += [nn.MaxPool2d(2), nn.ReLU()] if pooled else [nn.ReLU()]
    layers += [nn.Flatten(), nn.Dropout(0.15), nn.Linear(9 * CHANNELS[-1], HIDDEN), nn.ReLU()]
    return nn.Sequential(*layers, nn.Linear(HIDDEN, len(CLASSES)))


def resumed() -> nn.Sequential:
    """The network with the package's weights. Each batch normalisation starts as no change but the bias."""
    model = network()
    convolutions, norms, dense = _layers(model)
    with np.load(WEIGHTS) as stored:
        weights = {name: torch.from_numpy(stored[name]).float() for name in stored.files}
    for number, (convolution, norm) in enumerate(zip(convolutions, norms, strict=True)):
        convolution.weight.data, norm.bias.data = weights[f"kernel{number}"], weights[f"bias{number}"]
        norm.eval()
    for name, layer in zip(("hidden", "output"), dense, strict=True):
        layer.weight.data, layer.bias.data = weights[name], weights[f"{name}_bias"]
    return model


def _layers(model: nn.Sequential) -> list[list[nn.Module]]:
    return [
        [one for one in model if isinstance(one, kind)] for kind in (nn.Conv2d, nn.BatchNorm2d, nn.Linear)
    ]


def train(images: torch.Tensor, labels: torch.Tensor, epochs: int, resume: bool) -> nn.Sequential:
    model = (resumed() if resume else network()).to(memory_format=torch.channels_last)
    rate = 7e-4 if resume else 4e-3
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, rate, epochs * -(-len(labels) // BATCH))
    for epoch in range(epochs):
        right = 0
        for batch in torch.randperm(len(labels)).split(BATCH):
            with torch.autocast("cpu", torch.bfloat16):
                scores = model(images[batch, None] / 255)
            optimiser.zero_grad()
            nn.functional.cross_entropy(scores.float(), labels[batch]).backward()
            optimiser.step()
            schedule.step()
            right += int((scores.argmax(1) == labels[batch]).sum())
        print(f"epoch {epoch + 1}: {right / len(labels):.2%} right", flush=True)
    return model.eval()


def save(model: nn.Sequential) -> None:
    """Each batch normalisation is folded into the convolution before it."""
    convolutions, norms, dense = _layers(model)
    weights = {}
    for number, pair in enumerate(zip(convolutions, norms, strict=True)):
        fused = nn.utils.fuse_conv_bn_eval(*pair)
        weights |= {f"kernel{number}": fused.weight, f"bias{number}": fused.bias}
    for name, layer in zip(("hidden", "output"), dense, strict=True):
        weights |= {name: layer.weight, f"{name}_bias": layer.bias}
    np.savez_compressed(WEIGHTS, **{name: value.detach().half().numpy() for name, value in weights.items()})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("mnist", type=Path)
    parser.add_argument("--examples", type=int, default=300_000)
    parser.add_argument("--epochs", type=int, default=5)
    parser.add_argument("--resume", action="store_true", help="go on from the weights in the package")
    options = parser.parse_args()
    torch.manual_seed(0)
    torch.set_num_threads(1)
    rng = np.random.default_rng(int(options.resume))
    examples, shares = Examples(options.mnist, rng), np.array(list(SHARES.values()))
    labels = rng.choice(len(CLASSES), options.examples, p=shares / shares.sum())
    images = np.stack([(examples.example(CLASSES[label]) * 255).astype(np.uint8) for label in labels])
    save(train(torch.from_numpy(images), torch.from_numpy(labels), options.epochs, options.resume))


if __name__ == "__main__":
    main()
