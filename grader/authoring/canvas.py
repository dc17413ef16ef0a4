"""A small SVG canvas. Strokes of one style merge into one path, which WeasyPrint draws far faster."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import Literal

from grader.authoring.blocks import Figure

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

PAGE_WIDTH = 480.0  # points; a wider figure is scaled down to fit
ADVANCE = 0.6021  # the width of a monospace character, as a share of the font size


@dataclass(frozen=True)
class Pen:
    width: float = 0.8
    colour: str = "#000"  # "none" for no outline
    dash: str = ""
    fill: str = "none"


PLAIN = Pen()
SOLID = Pen(colour="none", fill="#000")


@dataclass(frozen=True)
class Label:
    text: str
    left: float
    middle: float
    size: float
    bold: bool


@lru_cache(maxsize=1024)  # most of a figure's strokes are the same for every student
def _polyline(points: tuple[Point, ...]) -> str:
    return "M" + "L".join([f"{x + 0.0:.1f} {y + 0.0:.1f}" for x, y in points])  # −0.0 is the same key as 0.0


class Canvas:
    """Coordinates are points from the top left. Pens are drawn in order of first use, then the labels.

    Labels are monospace: each character is `ADVANCE` times the size wide.
    Write superscripts and subscripts with Unicode (x², s₁).
    """

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self.labels: list[Label] = []
        self._paths: dict[Pen, list[str]] = {}

    def path(self, data: str, pen: Pen = PLAIN) -> None:
        self._paths.setdefault(pen, []).append(data)

    def line(self, *points: Point, pen: Pen = PLAIN, close: bool = False) -> None:
        self.path(_polyline(points) + "Z" * close, pen)

    def rect(self, x: float, y: float, width: float, height: float, pen: Pen = PLAIN) -> None:
        self.line((x, y), (x + width, y), (x + width, y + height), (x, y + height), pen=pen, close=True)

    def circle(self, x: float, y: float, radius: float, pen: Pen = PLAIN) -> None:
        arc = f"a{radius:.1f} {radius:.1f} 0 1 0 "
        self.path(f"M{x - radius:.1f} {y:.1f}{arc}{2 * radius:.1f} 0{arc}{-2 * radius:.1f} 0Z", pen)

    def arrowhead(self, tail: Point, tip: Point, size: float = 5) -> None:
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        barbs = [
            (tip[0] - size * math.cos(a), tip[1] - size * math.sin(a)) for a in (angle - 0.4, angle + 0.4)
        ]
        self.line(tip, *barbs, pen=SOLID, close=True)

    def arrow(self, *points: Point, pen: Pen = PLAIN) -> None:
        self.line(*points, pen=pen)
        self.arrowhead(points[-2], points[-1])

    def adder(self, x: float, y: float, radius: float = 6) -> None:
        """The circled plus of a modulo-2 adder."""
        self.circle(x, y, radius)
        self.line((x - radius, y), (x + radius, y))
        self.line((x, y - radius), (x, y + radius))

    def text(
        self, x: float, y: float, text: str, size: float = 9, anchor: Anchor = "middle", bold: bool = False
    ) -> None:
        """A label whose vertical middle is at `y`."""
        shift = {"start": 0, "middle": 0.5, "end": 1}[anchor] * len(text) * ADVANCE * size
        self.labels.append(Label(text, x - shift, y, size, bold))

    def figure(self, alt: str) -> Figure:
        scale = min(1.0, PAGE_WIDTH / self.width)
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {self.width:.1f} {self.height:.1f}" '
            f'width="{self.width * scale:.1f}pt" height="{self.height * scale:.1f}pt">'
        ]
        for pen, data in self._paths.items():
            dash = f' stroke-dasharray="{pen.dash}"' if pen.dash else ""
            parts.append(
                f'<path d="{"".join(data)}" fill="{pen.fill}" stroke="{pen.colour}" '
                f'stroke-width="{pen.width:g}"{dash}/>'
            )
        for label in self.labels:
            weight = ' font-weight="bold"' if label.bold else ""
            parts.append(
                f'<text x="{label.left:.1f}" y="{label.middle + label.size * 0.35:.1f}" '
                f'font-family="Grader Mono" font-size="{label.size:g}"{weight}>{escape(label.text)}</text>'
            )
        return Figure("".join(parts) + "</svg>", alt)
