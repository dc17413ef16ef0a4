"""Axes for plots of probabilities, with a legend above them where no curve can reach it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from grader.authoring.canvas import ADVANCE, PLAIN, SOLID, Canvas, Pen, Point
from grader.authoring.values import raised

GRID = Pen(width=0.3, colour="#bbb")
CURVE = Pen(width=1.3)
DASHED = Pen(width=0.9, dash="4 2.5")
DOTTED = Pen(width=0.8, dash="1 2")

_LEFT, _RIGHT, _TOP, _BOTTOM = 48.0, 400.0, 34.0, 194.0


@dataclass(frozen=True)
class Axis:
    """On a logarithmic axis, `low`, `high` and all coordinates are exponents of 10."""

    title: str
    low: int
    high: int
    logarithmic: bool = False

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[int, str]]:
        step = next(step for step in (1, 2, 3, 5, 10, 20, 50) if self.high - self.low <= 8 * step)
        values = [value for value in range(self.low, self.high + 1) if value % step == 0]
        if self.logarithmic:
            return [(value, f"10{raised(str(value))}" if value else "1") for value in values]
        return [(value, str(value).replace("-", "−")) for value in values]


def exponent(probability: float) -> float:
    """A probability's place on a logarithmic axis. A probability of 0 is placed below every axis."""
    return math.log10(probability) if probability > 0 else -1000.0


class Plot:
    """Rising or falling curves on a grid. What lies below the bottom edge is cut off there."""

    def __init__(self, x: Axis, y: Axis) -> None:
        self.x, self.y = x, y
        self.canvas = canvas = Canvas(_RIGHT + 16, _BOTTOM + 31)
        self._legend = _LEFT
        for value, text in x.ticks():
            canvas.line(self._place(value, y.low), self._place(value, y.high), pen=GRID)
            canvas.text(self._place(value, y.low)[0], _BOTTOM + 10, text)
        for value, text in y.ticks():
            canvas.line(self._place(x.low, value), self._place(x.high, value), pen=GRID)
            canvas.text(_LEFT - 5, self._place(x.low, value)[1], text, anchor="end")
        canvas.rect(_LEFT, _TOP, _RIGHT - _LEFT, _BOTTOM - _TOP, PLAIN)
        canvas.text((_LEFT + _RIGHT) / 2, _BOTTOM + 24, x.title)
        canvas.text(2, _TOP - 12, y.title, anchor="start")

    def _place(self, x: float, y: float) -> Point:
        return _LEFT + (_RIGHT - _LEFT) * self.x.share(x), _BOTTOM - (_BOTTOM - _TOP) * self.y.share(y)

    def _name(self, name: str) -> float:
        """Add a legend entry, and return where the middle of its sample goes."""
        left = self._legend
        self.canvas.text(left + 22, 7, name, 8, "start")
        self._legend += 34 + len(name) * ADVANCE * 8
        return left + 9

    def curve(self, function: Callable[[float], float], name: str, pen: Pen = CURVE) -> None:
        xs = [self.x.low + (self.x.high - self.x.low) * i / 120 for i in range(121)]
        points = _above([(x, function(x)) for x in xs], self.y.low)
        if len(points) > 1:
            self.canvas.line(*[self._place(*point) for point in points], pen=pen)
        middle = self._name(name)
        self.canvas.line((middle - 9, 7), (middle + 9, 7), pen=pen)

    def mark(self, x: float, y: float, name: str) -> None:
        """A dot with guides to both axes, if it lies within them."""
        if 0 <= self.x.share(x) <= 1 and 0 <= self.y.share(y) <= 1:
            dot = self._place(x, y)
            self.canvas.line((_LEFT, dot[1]), dot, (dot[0], _BOTTOM), pen=DOTTED)
            self.canvas.circle(*dot, 2.8, SOLID)
            self.canvas.circle(self._name(name) + 6, 7, 2.8, SOLID)


def _above(points: Sequence[Point], floor: float) -> list[Point]:
    kept = []
    for index, (x, y) in enumerate(points):
        before_x, before_y = points[max(0, index - 1)]
        if (before_y < floor) != (y < floor):
            kept.append((before_x + (x - before_x) * (floor - before_y) / (y - before_y), floor))
        if y >= floor:
            kept.append((x, y))
    return kept
