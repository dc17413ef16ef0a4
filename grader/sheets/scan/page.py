"""From one image to the handout pages that it shows."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from grader.paper.codes import Code
from grader.paper.page_map import PageMap, Rect
from grader.records import ScannedPage
from grader.sheets.scan.images import TWO_TONES
from grader.sheets.scan.ink import SCALE, blots, ink_of, without_streaks
from grader.sheets.scan.parts import read_parts
from grader.sheets.scan.pictures import Pictures
from grader.sheets.scan.placing import place

_MARGIN = 0.08  # of a blank page, where a copier shows its own edges, punched holes and staples
_SHOWING_THROUGH = 0.2  # the darkest that the other side of a sheet looks


class Seen(NamedTuple):
    """An image with no pages and no picture is blank."""

    pages: list[ScannedPage]  # without their `digest` and their place in the file
    picture: str = ""  # of an image that shows no page of this run
    foreign: Code | None = None  # its code, if it has one


def read_image(
    image: Image.Image, page_map: PageMap, handout_of: Callable[[str], Path], pictures: Pictures
) -> Seen:
    if min(image.size) < 100:
        return Seen([], pictures.add(image))
    two_tones, image = bool(image.info.get(TWO_TONES)), without_streaks(image)
    if _is_blank(image):
        return Seen([])
    found, foreign = place(image, page_map)
    if not found:
        return Seen([], pictures.add(image), next(iter(foreign), None))
    pages = []
    for placed in found:
        printed = placed.page
        flat = placed.straightened(image, Rect(0, 0, printed.layout.width, printed.layout.height), SCALE)
        parts, fault = read_parts(flat, printed, handout_of(printed.student), pictures, two_tones)
        if len(placed.corners) == 1:  # it may be the corner of a page that lies under this one
            fault = "only one of its corner codes can be read"
        picture = pictures.add(flat if len(placed.corners) > 2 else image)
        pages.append(ScannedPage(printed.student, printed.number, "", parts, picture, fault))
    return Seen(pages)


def _is_blank(image: Image.Image) -> bool:
    """Evenly white, with no more than dust on it."""
    across, down = (round(_MARGIN * side) for side in image.size)
    middle = image.reduce(2, (across, down, image.width - across, image.height - down))
    if np.asarray(middle.reduce(8)).min() < 170:
        return False
    return not any(blot.length * SCALE > 6 for blot in blots(ink_of(middle) > _SHOWING_THROUGH))
