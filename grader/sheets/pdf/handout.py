"""Telling a handout's page from what a student added to it, with or without its fields.

A handout paints its footer last, and printing keeps that order, so what is painted later was added.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from grader.paper.fields import Slot
from grader.sheets.pdf.form import Box
from grader.sheets.pdf.geometry import DOUBT, Page, Rect, Run, Shape
from grader.sheets.pdf.lines import Line, is_wrapped, lines_of

_FOOTER = re.compile(r"(?:Sheet ?code\s*([\w-]+?)\s*)?ID\s*(\S.*?)\s*Page ?(\d{1,3}) ?of ?(\d{1,3})")
_LABEL = re.compile(r"(\d{1,3}[a-z]{1,2})(?:\s|$)")
_HEADING = re.compile(r"Problem \d+\.")
_EDGE = 4  # how far a field may lie inside its printed border


class Footer(NamedTuple):
    code: str
    student: str
    number: int
    total: int


@dataclass(slots=True)
class HandoutPage:
    footers: list[Footer]
    boxes: list[Box]
    open_label: str = ""  # the last part, whose grid may go on over the page
    typed: list[tuple[Slot, str]] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)  # added outside the boxes
    shapes: list[Shape] = field(default_factory=list)  # added anywhere


def read_handout(
    page: Page, fields: Sequence[Box], notes: Sequence[Run], before: HandoutPage | None
) -> HandoutPage | None:
    """None if this is no page of a handout. `before` is the page before it, if that was one."""
    frames = [s for s in page.shapes if s.kind == "frame" and s.rect.width > 20 and s.rect.height > 7]
    walls = [box.rect for box in fields] or [frame.rect for frame in frames]
    lines = lines_of(run for run in page.runs if not any(_starts_in(run, wall) for wall in walls))
    printed = [run for line in lines for run in line.runs if "Grader" in run.font]
    footers = [(line, m) for line in lines for m in _FOOTER.finditer(line.text) if printed or m[1]]
    if not (fields or footers or printed):
        return None
    found = HandoutPage([Footer(m[1] or "", m[2], int(m[3]), int(m[4])) for _, m in footers], list(fields))
    if footers and not printed:  # the fonts were replaced, so the footer shows which are the handout's
        family = _family(footers[0][0].runs[0])
        printed = [run for line in lines for run in line.runs if _family(run) == family]
    # `first` and `last` are places in the order of painting: the first text, and the end of the handout.
    last = _last_printed([run for line, _ in footers for run in line.runs], printed)
    first = min((run.order for run in page.runs), default=0)
    beneath = _added_beneath(page.runs, printed)
    codes = _corner_codes(page.shapes, first)
    if codes and not fields:  # Cells cannot be told from their spares by shape, so it counts as a picture.
        found.runs, found.shapes = list(notes), codes
        return found
    if not fields and len(footers) < 2:
        own = lines_of(run for line in lines for run in line.runs if run.order <= last and run not in beneath)
        worded = [run for run in page.runs if run.order <= last and run not in beneath]
        found.boxes = list(_printed_boxes(found, own, [f for f in frames if f.order <= last], worded, before))
    painted = [replace(run, order=last + 1) if run in beneath else run for run in page.runs]
    inside = _sort_into_boxes(found, painted, notes, last)
    found.shapes = [
        shape
        for shape in page.shapes
        if not _is_border(shape, found.boxes)
        and shape not in codes
        and (
            any(box.rect.grown(-_EDGE).meets(shape.rect) for box in found.boxes if shape.order > first)
            or (not shape.artifact and shape.order > last)
            or (not shape.artifact and shape.order < first and shape.kind in ("picture", "ink"))
        )
    ]
    for box, runs in inside.items():
        drawn = [run for run in runs if run not in notes]
        texts = [run.text for run in runs if run in notes]
        texts += [_box_text(lines_of(drawn, found.shapes), box.rect, page.rect)] if drawn else []
        cut = any(_leads_into(outside, run) for outside in found.runs for run in drawn)
        found.typed.append((box.slot, DOUBT * cut + f" {DOUBT} ".join(dict.fromkeys(texts))))
    added = [run for run in (*page.runs, *notes) if run.order > last]
    found.shapes = [shape for shape in found.shapes if not _is_backing(shape, added, page.rect)]
    return found


def _corner_codes(shapes: Sequence[Shape], first_text: int) -> list[Shape]:
    """A page for paper starts with four squares of one size."""
    early = [shape for shape in shapes if shape.order < first_text and shape.kind == "ink"][:4]
    sides = [side for shape in early for side in (shape.rect.width, shape.rect.height)]
    return early if len(early) == 4 and max(sides) < 1.05 * min(sides) else []


def _last_printed(footer: list[Run], printed: list[Run]) -> int:
    """The order of the last thing that the handout itself paints."""
    end = max((run.order for run in footer if run in printed), default=-1)
    if any(run.order < end and run not in footer for run in printed):
        return end
    return max((run.order for run in printed), default=end)  # the footer was painted first, or is cut off


def _added_beneath(runs: Sequence[Run], printed: list[Run]) -> set[Run]:
    """Text that is painted before the handout. A browser's header is too, but it lies in the margin."""
    if not printed:
        return set()
    start = min(run.order for run in printed)
    low, high = min(run.rect.top for run in printed), max(run.rect.bottom for run in printed)
    return {run for run in runs if run.order < start and low < run.baseline < high}


def _family(run: Run) -> str:
    return run.font.rpartition("+")[2].partition("-")[0]


def _starts_in(run: Run, box: Rect) -> bool:
    return box.left - 1 <= run.rect.left < box.right and box.bottom < run.baseline + 0.3 * run.size < box.top


def _printed_boxes(
    found: HandoutPage, lines: list[Line], frames: list[Shape], runs: list[Run], before: HandoutPage | None
) -> Iterator[Box]:
    """A part's boxes are the frames between its label and the next label or heading."""
    margin = min((line.rect.left for line in lines), default=0)
    numbers = [page.footers[0].number for page in (before, found) if page and page.footers]
    carried = before.open_label if before and len(numbers) == 2 and numbers[1] == numbers[0] + 1 else ""
    starts = [(float("inf"), carried)]
    for line in lines:
        label = _LABEL.match(line.runs[0].text) if line.rect.left < margin + 0.5 * line.size else None
        bold = "Grader" not in line.runs[0].font or "Bold" in line.runs[0].font
        if (label and bold) or _HEADING.match(line.text):
            starts.append((line.rect.top, label[1] if label else ""))
    found.open_label = starts[-1][1]
    for (top, part), (bottom, _) in pairwise([*starts, (float("-inf"), "")]):
        rects: list[Rect] = []
        for rect in (f.rect for f in frames if part and bottom < (f.rect.top + f.rect.bottom) / 2 <= top):
            if not any(min(rect.shared(other)) > _EDGE for other in rects):
                rects.append(rect)
        # A frame with printed text in it belongs to a figure, unless a browser printed the answers too.
        rects = [rect for rect in rects if not any(_starts_in(run, rect) for run in runs)] or rects
        earlier = [box for box in before.boxes if box.slot.label == part] if before else []
        done = max((box.slot.row for box in earlier), default=0) if top == float("inf") else 0
        rows = sorted({round(rect.top) for rect in rects}, reverse=True)
        for row, height in enumerate(rows, done + 1):
            cells = sorted(rect for rect in rects if round(rect.top) == height)
            yield from (Box(Slot(part, row, column), rect) for column, rect in enumerate(cells, 1))


def _sort_into_boxes(
    found: HandoutPage, runs: Sequence[Run], notes: Sequence[Run], last: int
) -> dict[Box, list[Run]]:
    """Text that lies across two boxes belongs to neither, and leaves both in doubt."""
    inside: dict[Box, list[Run]] = {}
    previous: tuple[Run, Box] | None = None
    for run in sorted([*runs, *notes], key=lambda run: run.order):
        if run.order <= last:
            boxes = [box for box in found.boxes if _starts_in(run, box.rect)][:1]
        else:
            boxes = [box for box in found.boxes if _share(run, box.rect) > 0.3 or _starts_in(run, box.rect)]
        if len(boxes) > 1:
            found.typed += [(box.slot, run.text + DOUBT) for box in boxes]
            continue
        if not boxes and previous and run.order > last and run not in notes:
            across, up = run.rect.shared(previous[0].rect)
            boxes = [previous[1]] if across > -run.size and up > 0 else []  # it runs on past the edge
        previous = (run, boxes[0]) if boxes else None
        if boxes:
            inside.setdefault(boxes[0], []).append(run)
        elif run.order > last:
            found.runs.append(run)
    return inside


def _leads_into(outside: Run, inside: Run) -> bool:
    """Whether text before a box may be the start of the answer in it. A label such as `2a:` is not."""
    across, up = outside.rect.shared(inside.rect)
    return across > -inside.size and up > 0 and not outside.text.rstrip().endswith((":", "="))


def _share(run: Run, box: Rect) -> float:
    across, up = run.rect.shared(box)
    return min(across / max(min(run.rect.width, box.width), 1), up / max(min(run.rect.height, box.height), 1))


def _box_text(lines: list[Line], box: Rect, page: Rect) -> str:
    text = lines[0].text
    for line, following in pairwise(lines):
        text += (" " if is_wrapped(line, following, box.right - _EDGE) else "\n") + following.text
    end = lines[-1]
    # Printing may drop what a full box hides.
    cut = abs(end.rect.right - box.right) < 0.7 * end.size + 1 or end.rect.right > page.right - end.size
    return text + DOUBT * cut


def _is_border(shape: Shape, boxes: Sequence[Box]) -> bool:
    """Whether a shape is a box's own border or background, as some viewers draw again."""
    for box in boxes if shape.kind in ("frame", "fill", "lines") else ():
        inner = box.rect.grown(-_EDGE)
        if box.rect.grown(_EDGE).holds(shape.rect) and (
            shape.rect.holds(inner) or (not shape.rect.meets(inner) and max(shape.rect.shared(box.rect)) > 12)
        ):
            return True
    return False


def _is_backing(shape: Shape, added: list[Run], page: Rect) -> bool:
    """Whether a shape is only the background or border of added text, or of the page."""
    return shape.kind in ("frame", "fill") and (
        shape.rect.grown(_EDGE).holds(page)
        or any(run.order > shape.order and shape.rect.grown(_EDGE).holds(run.rect) for run in added)
    )
