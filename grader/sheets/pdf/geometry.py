"""What is on a page and where, in points, with y pointing up."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

DOUBT = "\ufffd"  # stands in text wherever it could not be read with certainty


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[tuple[float, float]]) -> Rect:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def grown(self, by: float) -> Rect:
        return Rect(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def shared(self, other: Rect) -> tuple[float, float]:
        """The width and height of the overlap. One is negative if there is none."""
        return (
            min(self.right, other.right) - max(self.left, other.left),
            min(self.top, other.top) - max(self.bottom, other.bottom),
        )

    def meets(self, other: Rect) -> bool:
        return min(self.shared(other)) >= 0

    def holds(self, other: Rect) -> bool:
        return (
            self.left <= other.left
            and self.bottom <= other.bottom
            and self.right >= other.right
            and self.top >= other.top
        )

    def turned(self, quarters: int) -> Rect:
        """Turned clockwise about the origin.

        >>> Rect(1, 2, 3, 4).turned(1)
        Rect(left=2, bottom=-3, right=4, top=-1)
        """
        return Rect(self.bottom, -self.right, self.top, -self.left).turned(quarters - 1) if quarters else self


@dataclass(slots=True, eq=False)
class Run:
    """Text in one font and size, on one baseline, with no wide gap."""

    text: str
    rect: Rect
    baseline: float
    size: float
    order: int  # what is painted later has a higher number
    font: str = ""


class Shape(NamedTuple):
    """`frame`: a rectangle's outline. `fill`: a solid one. `lines`: a few straight lines.

    `bracket` is a character taller than a line, or a piece of one.
    """

    kind: Literal["frame", "fill", "lines", "ink", "bracket", "picture"]
    rect: Rect
    order: int
    artifact: bool = False  # tagged as decoration


@dataclass(slots=True)
class Page:
    """Turned so that most of its text is upright."""

    rect: Rect
    quarters: int = 0  # how far it was turned
    runs: list[Run] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
