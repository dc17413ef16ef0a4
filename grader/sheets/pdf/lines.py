"""From runs of text to lines as a person reads them. What could be read in two ways gets a `DOUBT`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from grader.files.styled_text import Style, join_runs
from grader.sheets.pdf.geometry import DOUBT, Rect, Run, Shape

SPACE = 0.13  # the narrowest gap between words, as a share of the font's size
_TAB = 2.0
_SMALLER = 0.9
_STYLED_LETTER = re.compile("[\U0001d400-\U0001d7ff\u210e\ufb00-\ufb06]")  # maths italics, and ligatures


@dataclass(slots=True, eq=False)
class Line:
    runs: list[Run]
    baseline: float
    size: float
    doubtful: bool = False
    walls: Sequence[float] = ()  # where a table's borders cross it

    @property
    def rect(self) -> Rect:
        left, right = self.runs[0].rect.left, max(run.rect.right for run in self.runs)
        return Rect(left, self.baseline - 0.2 * self.size, right, self.baseline + 0.75 * self.size)

    @property
    def text(self) -> str:
        pieces: list[tuple[Style, str]] = [(self._style(self.runs[0]), self.runs[0].text)]
        doubtful = self.doubtful
        for before, run in pairwise(self.runs):
            gap = (run.rect.left - before.rect.right) / self.size
            style, earlier = self._style(run), self._style(before)
            stacked = {style, earlier} == {"raised", "lowered"} and gap < -SPACE
            nested = style == earlier != "plain" and gap < SPACE and not _level(run, before.baseline, 0.1)
            doubtful = doubtful or gap < -0.35 or stacked or nested
            if gap > (SPACE if style == "plain" else 3 * SPACE):
                walled = any(before.rect.right <= x <= run.rect.left for x in self.walls)
                pieces.append(("plain", "\t" if gap > _TAB or walled else " "))
            pieces.append((style, run.text))
        plain = [(style, _STYLED_LETTER.sub(_plain_letter, text)) for style, text in pieces]
        return join_runs(plain) + DOUBT * doubtful

    def _style(self, run: Run) -> Style:
        if _level(run, self.baseline, 0.12):
            return "plain"
        return "raised" if run.baseline > self.baseline else "lowered"

    def takes(self, run: Run) -> bool:
        """Whether the run is on this line, or is raised or lowered from something on it."""
        if _level(run, self.baseline, 0.12):
            return True
        rise = (run.baseline - self.baseline) / self.size
        return (
            run.size < _SMALLER * self.size
            and -0.4 < rise < 0.75
            and any(run.rect.shared(other.rect)[0] > -0.6 * self.size for other in self.runs)
        )


def _level(run: Run, baseline: float, tolerance: float) -> bool:
    return abs(run.baseline - baseline) <= tolerance * run.size


def _plain_letter(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0])


def lines_of(runs: Iterable[Run], shapes: Sequence[Shape] = ()) -> list[Line]:
    """The lines from top to bottom. `shapes` may be fraction bars, or may cover or cross out the text."""
    runs, shapes = _with_fractions(list(runs), shapes)
    lines: list[Line] = []
    for run in sorted(runs, key=lambda run: (-round(run.size), run.rect.left)):
        near = (line for line in lines if abs(line.baseline - run.baseline) < line.size and line.takes(run))
        if line := min(near, key=lambda line: abs(line.baseline - run.baseline), default=None):
            line.runs.append(run)
        else:
            lines.append(Line([run], run.baseline, run.size))
    lines.sort(key=lambda line: -line.baseline)
    for line in lines:
        line.runs.sort(key=lambda run: run.rect.left)
        rect = line.rect.grown(line.size)
        close_by = [shape for shape in shapes if rect.meets(shape.rect)]
        line.doubtful = any(_spoils(shape, line) for shape in close_by)
        line.walls = [
            shape.rect.left
            for shape in close_by
            if shape.rect.bottom < line.baseline < shape.rect.top
            and (shape.kind == "frame" or shape.rect.width < 2.5)
        ]
    for upper, lower in pairwise(lines):
        close = upper.baseline - lower.baseline < 0.8 * min(upper.size, lower.size)
        if close and upper.rect.shared(lower.rect)[0] > -_TAB * lower.size:
            upper.doubtful = lower.doubtful = True
    return lines


def _is_bar(shape: Shape) -> bool:
    return shape.kind in ("fill", "lines") and shape.rect.height < 2.5 < shape.rect.width


def _spoils(shape: Shape, line: Line) -> bool:
    """Whether a shape may change what the line says."""
    rect = shape.rect
    if shape.kind == "bracket":
        return rect.shared(line.rect)[1] > 0.15 * line.size
    if _is_bar(shape):  # through the text, or over a part of it as in a root; not under it
        rise = ((rect.top + rect.bottom) / 2 - line.baseline) / line.size
        within = line.rect.grown(0.3 * line.size).shared(rect)[0] >= rect.width - 0.01
        return rect.shared(line.rect)[0] > 1 and 0.1 < rise < (1.0 if within else 0.6)
    for run in line.runs:
        if min(rect.shared(run.rect)) > 0.3 * run.size:
            around = rect.grown(1).holds(run.rect)
            if shape.kind in ("fill", "picture") and shape.order > run.order:
                return True
            if shape.kind in ("ink", "lines") and not (around and rect.height > 1.3 * run.size):
                return True
    return False


def _with_fractions(runs: list[Run], shapes: Sequence[Shape]) -> tuple[list[Run], list[Shape]]:
    """A bar that is just as wide as the text above or below it becomes `top/bottom`."""
    others = []
    walls = [s.rect.grown(1) for s in shapes if s.rect.width < 2.5 < s.rect.height]
    for shape in shapes:
        bar = shape.rect
        reach = bar.grown(1.5)
        near = (
            [r for r in runs if reach.left < r.rect.left and r.rect.right < reach.right]
            if _is_bar(shape)
            else []
        )
        top = [run for run in near if 0 < run.baseline - bar.bottom < 0.9 * run.size]
        bottom = [run for run in near if 0 < bar.top - run.baseline < 1.2 * run.size]
        both = top + bottom
        fits = top and bottom and _span(both) > bar.width - 4 and abs(_middle(top) - _middle(bottom)) < 1.5
        if not fits or any(wall.meets(bar) for wall in walls):  # as a table's border would
            others.append(shape)
            continue
        middle = (bar.top + bar.bottom) / 2
        beside = [run for run in runs if run not in both and 0.1 < (middle - run.baseline) / run.size < 0.45]
        model = min(beside, key=lambda run: (-round(run.size), abs(run.rect.left - bar.left)), default=None)
        halves = [DOUBT.join(line.text for line in lines_of(half)) for half in (top, bottom)]
        text = "/".join(half if half.isalnum() else f"({half})" for half in halves)
        if any(run.rect.shared(bar)[0] > -0.4 * run.size and _joins(run, bar) for run in beside):
            text = f"({text})"
        size = model.size if model else both[0].size
        baseline = model.baseline if model else middle - 0.25 * size
        runs = [run for run in runs if run not in both]
        runs.append(Run(text, bar, baseline, size, shape.order))
    return runs, others


def _span(runs: list[Run]) -> float:
    return max(run.rect.right for run in runs) - min(run.rect.left for run in runs)


def _middle(runs: list[Run]) -> float:
    return min(run.rect.left for run in runs) + _span(runs) / 2


def _joins(run: Run, bar: Rect) -> bool:
    """Whether a run's letter or digit would run into a fraction's: 1½ is not 11/2."""
    return run.text[-1 if run.rect.left < bar.left else 0].isalnum()


def is_wrapped(line: Line, following: Line, edge: float) -> bool:
    """Whether a line ends only because the next word would have passed the right edge."""
    run = following.runs[0]
    word = run.rect.width * (len(run.text.split(" ")[0]) + 1) / len(run.text)
    return line.rect.right + word > edge - line.size and line.baseline - following.baseline < 2.1 * line.size
