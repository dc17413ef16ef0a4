"""Looking at the canvas behind a figure."""

from itertools import combinations
from unittest.mock import patch

from grader.authoring import ADVANCE, Canvas


def canvases_of(display, *arguments):
    """The canvases that a display turns into figures."""
    with patch.object(Canvas, "figure", autospec=True, side_effect=Canvas.figure) as figure:
        getattr(display, "__wrapped__", display)(*arguments)
    return [call.args[0] for call in figure.call_args_list]


def canvas_of(display, *arguments):
    [canvas] = canvases_of(display, *arguments)
    return canvas


def _right(label):
    return label.left + len(label.text) * ADVANCE * label.size


def _overlap(a, b):
    return abs(a.middle - b.middle) < (a.size + b.size) * 0.45 and a.left < _right(b) and b.left < _right(a)


def collisions(canvas):
    """Pairs of labels that overlap, and labels that leave the canvas (paired with "edge")."""
    found = [(a.text, b.text) for a, b in combinations(canvas.labels, 2) if _overlap(a, b)]
    for label in canvas.labels:
        inside = label.size * 0.45 <= label.middle <= canvas.height - label.size * 0.45
        if label.left < 0 or _right(label) > canvas.width or not inside:
            found.append((label.text, "edge"))
    return found
