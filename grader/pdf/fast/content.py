"""What a piece draws on one page, with a gap wherever the zeros of a slot were drawn."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf
from weasyprint.formatting_structure.boxes import ReplacedBox, TextBox

from grader.pdf.fast import NotReusable, figures
from grader.pdf.fast.engine import Drawing
from grader.pdf.fast.fonts import MONO, MONO_BOLD, Bundled, bundled
from grader.pdf.fast.objects import encoded
from grader.pdf.overprint import Widget

POINTS = 0.75  # in a CSS pixel
_SAMPLES = "{http://www.w3.org/2000/svg}text[@data-slot]"


class Gap(NamedTuple):
    slot: int
    start: int
    stop: int
    font: Bundled

    def filled(self, fillings: Sequence[str]) -> str:
        text = fillings[self.slot][self.start : self.stop]
        if not self.font.alphabet.issuperset(text):
            raise NotReusable(f"the font has no glyph of the right width for {text!r}")
        return text.translate(self.font.codes)


class FigureGap(NamedTuple):
    slot: int
    fonts: tuple[str, ...]

    def filled(self, fillings: Sequence[str]) -> str:
        return figures.operators(fillings[self.slot], self.fonts)


@dataclass
class PagePart:
    """A piece's share of one page. Objects are named by their index in `Piece.objects`."""

    operators: str  # with `%d` for each marked-content ID, from 0, and `%%s` for each gap
    marks: int
    gaps: list[Gap | FigureGap]
    bookmarks: list[tuple[bytes, float, float]]  # title and position
    roots: list[int] = field(default_factory=list)  # its top structure elements
    parents: list[int] = field(default_factory=list)  # the structure element of each marked-content ID
    annotations: list[int] = field(default_factory=list)
    widgets: list[Widget] = field(default_factory=list)


class SlotFinder:
    """Follows each slot from its element, through its boxes, to its glyphs, and checks that all are there."""

    def __init__(self, drawing: Drawing, fonts: Mapping[str, Bundled]) -> None:
        self.drawing = drawing
        self.fonts = fonts
        self.lengths: dict[int, int] = {}
        self._seen: Counter[int] = Counter()

    def pages(self) -> list[PagePart]:
        parts = [self._page(index) for index in range(len(self.drawing.pages))]
        if any(not self._seen[slot] or self._seen[slot] % length for slot, length in self.lengths.items()):
            raise NotReusable("a slot was drawn in part")
        return parts

    def _page(self, index: int) -> PagePart:
        marks = self.drawing.marks[index]
        lines: list[str] = []
        count = 0
        gaps: list[Gap | FigureGap] = []
        font: Bundled | None = None
        box: Any = None  # whose marked content is open
        opened = 0  # the line at which it starts
        for at, operator in enumerate(self.drawing.get(self.drawing.sheets[index]["Contents"]).stream):
            if at in marks:
                box, opened = marks[at], len(lines)
                if isinstance(operator, dict):
                    lines.append("<</MCID %d>>")
                    count += 1
                    continue
            line = encoded(operator).decode("latin-1").replace("%", "%%%%")
            if line.endswith(" Tf"):
                font = self.fonts.get(line[1:].split()[0])
            elif line.endswith(" TJ") and _is_slot(box):
                line = self._open(line, box.element, font, gaps)
            elif line == "EMC":
                if isinstance(box, ReplacedBox) and (samples := box.element.findall(_SAMPLES)):
                    lines[opened:] = self._open_figure(lines[opened:], samples, gaps)
                box = None
            lines.append(line)
        return PagePart("\n".join([*lines, ""]), count, gaps, _bookmarks(self.drawing.pages[index]))

    def _open_figure(self, lines: list[str], samples: list[Any], gaps: list[Gap | FigureGap]) -> list[str]:
        """The figure's operators, with a gap in place of its sample labels."""
        fonts = tuple(line[1:].split()[0] for line in lines if line.endswith(" Tf"))
        if [self.fonts.get(name) for name in fonts] != [bundled(MONO), bundled(MONO_BOLD)][: len(samples)]:
            raise NotReusable("a figure's labels were set in a font that is not ours")
        slot = int(samples[0].get("data-slot"))
        self.lengths[slot] = self._seen[slot] = 1
        gaps.append(FigureGap(slot, fonts))
        placing = lines[: max(at for at, line in enumerate(lines) if line.endswith(" cm")) + 1]
        return [*placing, "%%s", *["Q"] * (placing.count("q") - placing.count("Q"))]

    def _open(self, line: str, element: Any, font: Bundled | None, gaps: list[Gap | FigureGap]) -> str:
        """The operator, with each run of zeros made a gap."""
        slot = int(element.get("data-slot"))
        length = self.lengths.setdefault(slot, element.text.count("0"))
        if font is None:
            raise NotReusable("a slot was set in a font that is not ours")
        zero = font.codes[ord("0")]
        line = line.replace(">0<", "")
        even = font.whole and line in (f"[<{zero * length}>0] TJ", f"[<{zero * length}>] TJ")
        if element.get("class", "").startswith("v") and not even:
            raise NotReusable("a monospace slot was not drawn as one even run")

        def open_gap(run: re.Match[str]) -> str:
            if not run[1]:
                return run[0]
            start = self._seen[slot] % length  # a footer or a table's head is drawn on each page
            self._seen[slot] += len(run[1]) // 4
            gaps.append(Gap(slot, start, start + len(run[1]) // 4, font))
            return "%%s"

        return re.sub(
            "<[0-9a-f]+>", lambda string: re.sub(f"((?:{zero})+)|[0-9a-f]{{4}}", open_gap, string[0]), line
        )


def _is_slot(box: Any) -> bool:
    return isinstance(box, TextBox) and box.element is not None and "data-slot" in box.element.attrib


def _bookmarks(page: Any) -> list[tuple[bytes, float, float]]:
    return [
        (pydyf.String(title).data, x * POINTS, (page.height - y) * POINTS)
        for _, title, (x, y), _ in page.bookmarks
    ]
