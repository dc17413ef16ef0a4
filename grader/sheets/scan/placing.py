"""Finding the printed pages in an image by their corner codes, and straightening them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import zxingcpp
from numpy.typing import NDArray
from PIL import Image, ImageFilter, ImageOps

from grader.paper.codes import Code, read_code
from grader.paper.page_map import PageMap, PrintedPage, Rect

Points = NDArray[np.float64]  # rows of x and y

_CODE_SCALE = 3  # pixels to the point, where one code is looked at closely
_CODE_REACH = 36  # points around the place where a code should be


@dataclass
class Placed:
    code: Code
    page: PrintedPage
    corners: dict[int, Points]  # of each code that was read, in the image

    @property
    def matrix(self) -> Points:
        """From points on the page to pixels in the image. Two codes are too few to show perspective."""
        printed = np.concatenate([_corners(self.page.layout.codes[corner]) for corner in self.corners])
        seen = np.concatenate(list(self.corners.values()))
        return _fitted(printed, seen, perspective=len(self.corners) > 2)

    def straightened(self, image: Image.Image, rect: Rect, scale: float) -> Image.Image:
        """This part of the page, with `scale` pixels to the point."""
        matrix = self.matrix @ np.array([[1 / scale, 0, rect.left], [0, 1 / scale, rect.top], [0, 0, 1]])
        size = round((rect.right - rect.left) * scale), round((rect.bottom - rect.top) * scale)
        terms = tuple((matrix / matrix[2, 2]).ravel()[:8])
        return image.transform(
            size, Image.Transform.PERSPECTIVE, terms, Image.Resampling.BILINEAR, fillcolor=255
        )

    def covers(self, other: Placed) -> bool:
        """Whether the middle of the other page lies on this one."""
        middle = other.page.layout.width / 2, other.page.layout.height / 2, 1
        x, y, weight = np.linalg.solve(self.matrix, other.matrix @ middle)
        return bool(0 < x / weight < self.page.layout.width and 0 < y / weight < self.page.layout.height)


def place(image: Image.Image, page_map: PageMap) -> tuple[list[Placed], list[Code]]:
    """The pages that the image shows, and the codes in it that were not printed from this run."""
    seen: dict[Code, dict[int, Points]] = defaultdict(dict)
    for view in _views(image):
        for code, points in _codes(view):
            seen[code._replace(corner=0)].setdefault(code.corner, points * image.width / view.width)
        found = [
            Placed(code, page, corners) for code, corners in seen.items() if (page := page_map.find(code))
        ]
        for placed in found:
            _look_closely(image, placed)
        if any(len(corners) > 2 for corners in seen.values()):
            break
    # A photo may also show a corner of the next page, or of the page underneath.
    most = max(map(len, seen.values()), default=0)
    whole = [placed for placed in found if len(placed.corners) >= min(most, 3)]
    on_top = [
        placed
        for placed in whole
        if not any(
            o is not placed and len(o.corners) >= len(placed.corners) and o.covers(placed) for o in whole
        )
    ]
    return on_top, [code for code in seen if not page_map.find(code)]


def _views(image: Image.Image) -> Iterator[Image.Image]:
    """The quickest first. Shrinking removes noise, and sharpening helps a blurred photo."""
    half = image.reduce(2)
    yield half
    yield image
    yield ImageOps.autocontrast(image).filter(ImageFilter.UnsharpMask(3, 200, 0))


def _codes(image: Image.Image) -> Iterator[tuple[Code, Points]]:
    formats: Any = zxingcpp.BarcodeFormat.DataMatrix
    for found in zxingcpp.read_barcodes(image, formats, try_downscale=False):
        if code := read_code(found.text):
            at = found.position
            corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            yield code, np.array([(point.x + 0.5, point.y + 0.5) for point in corners])


def _look_closely(image: Image.Image, placed: Placed) -> None:
    """Look for each missing code where the others say that it is."""
    for corner in 2 * [0, 1, 2, 3]:
        if corner in placed.corners:
            continue
        reach = _CODE_REACH * (1 if len(placed.corners) > 2 else 2)
        around = placed.page.layout.codes[corner]
        rect = Rect(around.left - reach, around.top - reach, around.right + reach, around.bottom + reach)
        patch = placed.straightened(image, rect, _CODE_SCALE)
        for view in (patch, patch.filter(ImageFilter.UnsharpMask(5, 250, 0))):
            wanted = placed.code._replace(corner=corner)
            if (points := next((at for code, at in _codes(view) if code == wanted), None)) is not None:
                on_page = np.column_stack([points / _CODE_SCALE + rect[:2], np.ones(4)])
                in_image = on_page @ placed.matrix.T
                placed.corners[corner] = in_image[:, :2] / in_image[:, 2:]
                break


def _corners(rect: Rect) -> Sequence[tuple[float, float]]:
    left, top, right, bottom = rect
    return (left, top), (right, top), (right, bottom), (left, bottom)


def _fitted(source: Points, target: Points, perspective: bool) -> Points:
    """The 3 by 3 matrix that takes each source point nearest to its target."""
    (x, y), (u, v) = source.T, target.T
    one, zero = np.ones(len(x)), np.zeros(len(x))
    across, down = (
        [x, y, one, zero, zero, zero, -u * x, -u * y],
        [zero, zero, zero, x, y, one, -v * x, -v * y],
    )
    if not perspective:
        across, down = [x, -y, one, zero], [y, x, zero, one]
    terms = np.linalg.lstsq(np.hstack([across, down]).T, np.concatenate([u, v]), rcond=None)[0]
    if perspective:
        return np.append(terms, 1).reshape(3, 3)
    cos, sin, left, top = terms
    return np.array([[cos, -sin, left], [sin, cos, top], [0, 0, 1]])
