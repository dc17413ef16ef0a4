"""Train the network that reads handwritten cells, and write its weights into the package.

    npm install --prefix FONT_FOLDER $(sed 's,^,@fontsource/,' scripts/reader_fonts.txt)
    python -m scripts.train_reader MNIST_FOLDER FONT_FOLDER

The first folder holds MNIST's `train-images-idx3-ubyte` and `train-labels-idx1-ubyte`. This script alone
needs PyTorch. It takes about 40 minutes on two cores.
"""

from __future__ import annotations

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import torch
from torch import nn

from grader.sheets.scan.glyphs import CLASSES, OTHER, POOLED, WEIGHTS
from scripts.reader_examples import Examples
from scripts.reader_rows import CELLS

CHANNELS = (16, 32, 32, 64, 80)
HIDDEN = 128
BATCH = 128
ROWS = 1000  # in one lot of examples
SHARES = dict.fromkeys(CLASSES, 1.0) | {"0": 2.8, "1": 3.2, "7": 1.2, "+": 1.4, OTHER: 2.6}
SHARES |= {"-": 0.5, "x": 0.4, "v": 0.2}


def examples(mnist: Path, fonts: Path, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """One lot of pictures, and their classes."""
    rng = np.random.default_rng(seed)
    source, shares = Examples(mnist, fonts, rng), np.array([SHARES[name] for name in CLASSES])
    images, labels = [], []
    for row in rng.choice(len(CLASSES), (ROWS, CELLS), p=shares / shares.sum()):
        for place, image in source.row([CLASSES[label] for label in row]).items():
            images.append((image * 255).astype(np.uint8))
            labels.append(row[place])
    return np.stack(images), np.array(labels)


def network() -> nn.Sequential:
    layers: list[nn.Module] = []
    for before, after, pooled in zip((1, *CHANNELS), CHANNELS, POOLED, strict=False):
        layers += [nn.Conv2d(before, after, 3, padding=1, bias=False), nn.BatchNorm2d(after)]
        layers += [nn.MaxPool2d(2), nn.ReLU()] if pooled else [nn.ReLU()]
    layers += [nn.Flatten(), nn.Dropout(0.15), nn.Linear(9 * CHANNELS[-1], HIDDEN), nn.ReLU()]
    return nn.Sequential(*layers, nn.Linear(HIDDEN, len(CLASSES)))


def train(images: torch.Tensor, labels: torch.Tensor, epochs: int) -> nn.Sequential:
    model = network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 4e-3, epochs * -(-len(labels) // BATCH))
    for epoch in range(epochs):
        right = 0
        for batch in torch.randperm(len(labels)).split(BATCH):
            scores = model(images[batch, None] / 255)
            optimiser.zero_grad()
            nn.functional.cross_entropy(scores, labels[batch]).backward()
            optimiser.step()
            schedule.step()
            right += int((scores.argmax(1) == labels[batch]).sum())
        print(f"epoch {epoch + 1}: {right / len(labels):.2%} right", flush=True)
    return model.eval()


def save(model: nn.Sequential) -> None:
    """Each batch normalisation is folded into the convolution before it."""
    convolutions, norms, dense = (
        [one for one in model if isinstance(one, kind)] for kind in (nn.Conv2d, nn.BatchNorm2d, nn.Linear)
    )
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
    parser.add_argument("fonts", type=Path)
    parser.add_argument("--examples", type=int, default=528_000)
    parser.add_argument("--epochs", type=int, default=6)
    options = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        seeds = range(options.examples // (ROWS * CELLS))
        lots = list(pool.map(partial(examples, options.mnist, options.fonts), seeds))
    images, labels = (torch.from_numpy(np.concatenate(part)) for part in zip(*lots, strict=True))
    torch.manual_seed(0)
    save(train(images, labels, options.epochs))


if __name__ == "__main__":
    main()
