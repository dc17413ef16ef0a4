"""What cameras, scanning apps and thin paper do to a page, for the benchmark of scans."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from PIL import Image, ImageFilter, ImageOps

Rng = np.random.Generator


def photographed(page: Image.Image, rng: Rng, bad: bool) -> Image.Image:
    """On a desk, in perspective, curled, partly in shadow, blurred and noisy."""
    width, height = (1500, 2000) if bad else (2250, 3000)
    harm, step = 1.7 if bad else 1.0, 50
    v, u = np.mgrid[0 : height + 1 : step, 0 : width + 1 : step] / width
    u, v = u - 0.5, v - height / width / 2
    turn, tilt = rng.normal(0, 0.035 * harm), rng.normal(0, 0.07 * harm, 2)
    depth = (1 + tilt[0] * u + tilt[1] * v) * rng.uniform(0.74, 0.84)
    u, v = (u * np.cos(turn) - v * np.sin(turn)) / depth, (u * np.sin(turn) + v * np.cos(turn)) / depth
    curl, phase = rng.normal(0, 0.004 * harm, 2), rng.uniform(0, 2 * np.pi, 2)
    x = (u + curl[0] * np.sin(4 * v + phase[0]) + 0.5) * page.width
    y = (v + curl[1] * np.sin(5 * u + phase[1]) * (1 + v)) * page.width + page.height / 2
    mesh = [
        (
            (c * step, r * step, (c + 1) * step, (r + 1) * step),
            [z[r + dr, c + dc] for dr, dc in ((0, 0), (1, 0), (1, 1), (0, 1)) for z in (x, y)],
        )
        for r in range(height // step)
        for c in range(width // step)
    ]
    framed = page.transform(
        (width, height), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=70
    )
    light = np.asarray(framed.filter(ImageFilter.GaussianBlur(rng.uniform(0.6, 1.5))), np.float32)
    edge = u * rng.normal() + v * rng.normal() + rng.normal(0, 0.2) + 0.1 * np.sin(9 * u)
    shade = (1 - rng.uniform(0.1, 0.35) * harm * (edge > 0)) * (1 - 0.25 * (u**2 + v**2).clip(0, 1))
    shadow = Image.fromarray(shade.astype(np.float32)).resize((width, height), Image.Resampling.BILINEAR)
    light = (25 + 0.8 * light) * np.asarray(shadow) + 3 * harm * rng.standard_normal(light.shape, np.float32)
    return Image.fromarray(light.clip(0, 255).astype(np.uint8)).rotate(90 * rng.integers(4), expand=True)


def cleaned_by_app(photo: Image.Image) -> Image.Image:
    """A scanning app whitens the paper and sharpens the ink. The edges of shadows are left as stains."""
    paper = photo.reduce(8).filter(ImageFilter.MaxFilter(7)).filter(ImageFilter.GaussianBlur(2))
    light = np.asarray(photo, np.float32) / np.asarray(paper.resize(photo.size, Image.Resampling.BILINEAR))
    stretched = np.interp(light, (0.45, 0.9), (0, 255)).astype(np.uint8)
    return Image.fromarray(stretched).filter(ImageFilter.UnsharpMask(2, 120, 2))


def on_thin_paper(pages: Iterable[Image.Image], rng: Rng) -> Iterator[Image.Image]:
    """The page before shows through each page, with 10 to 25% of its darkness."""
    back = None
    for page in pages:
        behind = np.asarray(ImageOps.mirror(back or page).filter(ImageFilter.GaussianBlur(1))) / 255
        yield Image.fromarray(
            (np.asarray(page) * (1 - rng.uniform(0.1, 0.25) * (1 - behind))).astype(np.uint8)
        )
        back = page
