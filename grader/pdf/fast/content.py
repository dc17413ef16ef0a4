"""What a piece draws on one page, with a gap wherever the zeros of a slot were drawn."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf
from weasyprint.formatting_structure.boxes import ReplacedBox, TableCellBox, TextBox

from grader.html.slots import Masked
from grader.pdf.fast import NotReusable, figures
from grader.pdf.fast.engine import Drawing
from grader.pdf.fast.fonts import MONO, MONO_BOLD, Bundled, FontCache, bundled
from grader.pdf.fast.objects import encoded
from grader.pdf.overprint import Widget

POINTS = 0.75  # in a CSS pixel
_SAMPLE = "{http://www.w3.org/2000/svg}text[@data-slot]"
_HIGHLIGHT = "0.866667 0.866667 0.866667 rg"  # as `.marked` in page.css


class TextGap(NamedTuple):
    """Glyphs inside a string."""

    start: int
    stop: int
    font: str  # its path

    def filled(self, masked: Masked) -> str:
        return bundled(self.font).glyphs_of(masked.text[self.start : self.stop])


class CellGap(NamedTuple):
    """A cell's whole text, which is bold if the cell is highlighted."""

    start: int
    stop: int
    to_bold: str  # the operator that changes the font

    def filled(self, masked: Masked) -> str:
        text = masked.text[self.start : self.stop]
        if self.start in masked.marked:
            return f"{self.to_bold} <{bundled(MONO_BOLD).glyphs_of(text)}> Tj"
        return f"<{bundled(MONO).glyphs_of(text)}> Tj"


class HighlightsGap(NamedTuple):
    """The grey behind the highlighted cells."""

    cells: dict[int, str]  # where each cell's text starts -> its rectangle

    def filled(self, masked: Masked) -> str:
        return "".join([self.cells.get(start, "") for start in sorted(masked.marked)])


class FigureGap(NamedTuple):
    number: int
    fonts: tuple[str, ...]

    def filled(self, masked: Masked) -> str:
        return figures.operators(masked.drawings[self.number], self.fonts)


Gap = TextGap | CellGap | HighlightsGap | FigureGap


@dataclass
class PagePart:
    """A piece's share of one page. Objects are named by their index among the piece's objects."""

    operators: str  # with `%d` for each marked-content ID, from 0, and `%%s` for each gap
    gaps: list[Gap]
    bookmarks: list[tuple[bytes, float, float]]  # title and position
    roots: list[int] = field(default_factory=list)  # its top structure elements
    parents: list[int] = field(default_factory=list)  # the structure element of each marked-content ID
    annotations: list[int] = field(default_factory=list)
    widgets: list[Widget] = field(default_factory=list)


class SlotFinder:
    """Follows each zero from its element, through its box, to its glyph, and checks that all are there."""

    def __init__(self, drawing: Drawing, fonts: FontCache) -> None:
        self._drawing = drawing
        self._fonts = fonts
        self._seen: Counter[Any] = Counter()  # how many of each element's zeros were drawn
        self.figures: set[int] = set()

    def pages(self) -> list[PagePart]:
        parts = [self._page(index) for index in range(len(self._drawing.pages))]
        for element, places in self._drawing.zeros.items():
            if not self._seen[element] or self._seen[element] % len(places):
                raise NotReusable("a slot was not drawn whole")
        return parts

    def _page(self, index: int) -> PagePart:
        page, marks = self._drawing.pages[index], self._drawing.marks[index]
        operators = self._drawing.get(self._drawing.sheets[index]["Contents"]).stream
        lines: list[str] = []
        gaps: list[Gap] = []
        box: Any = None  # whose marked content is open
        opened = 0  # the line at which it starts
        for at, operator in enumerate(operators):
            if at in marks:
                box, opened = marks[at], len(lines)
                if isinstance(operator, dict):
                    lines.append("<</MCID %d>>")
                    continue
            line = encoded(operator).decode("latin-1").replace("%", "%%%%")
            if line.endswith(" TJ"):
                line = line.replace(">0<", "").replace(">0]", ">]")  # shifts of nothing between glyphs
            elif line == "EMC":
                if isinstance(box, ReplacedBox) and (sample := box.element.find(_SAMPLE)) is not None:
                    lines[opened:] = self._open_figure(lines[opened:], sample, gaps)
                elif isinstance(box, TextBox) and (places := self._places(box)):
                    lines[opened:] = self._open_text(lines[opened:], box, places, gaps)
                box = None
            lines.append(line)
        if cells := self._cells(page):
            lines.insert(0, f"q {POINTS} 0 0 -{POINTS} 0 {page.height * POINTS:.6f} cm %%s Q")
            gaps.insert(0, HighlightsGap(cells))
        return PagePart("\n".join([*lines, ""]), gaps, _bookmarks(page))

    def _places(self, box: Any) -> list[int | None]:
        """What each zero of a text stands for. The text of a list's marker is not its element's."""
        zeros = None if "::" in box.element_tag else self._drawing.zeros.get(box.element)
        if not zeros:
            return []
        first = self._seen[box.element] % len(zeros)  # A footer or a table's head is drawn on each page.
        self._seen[box.element] += box.text.count("0")
        return zeros[first : first + box.text.count("0")]

    def _open_text(self, lines: list[str], box: Any, places: list[int | None], gaps: list[Gap]) -> list[str]:
        """The text's operators, with gaps in place of its zeros."""
        opened, font, size = [], None, ""
        for line in lines:
            if line.endswith(" Tf"):
                name, size, _ = line[1:].split()
                font = self._fonts.ours.get(name)
            elif line.endswith(" TJ") and font:
                is_box = box.element.get("class", "").split()[:1] == ["v"]
                if is_box and not (font.whole and line == f"[<{font.glyphs_of('0') * len(places)}>] TJ"):
                    raise NotReusable("a monospace slot was not drawn as one even run")
                if is_box and box.element.tag == "td":
                    first = places[0] or 0
                    gaps.append(CellGap(first, first + len(places), f"/{self._fonts.mono[1]} {size} Tf"))
                    line, places[:] = "%%s", []
                else:
                    line = _open_zeros(line, font, places, gaps)
            opened.append(line)
        if places:
            raise NotReusable("a slot was set in a font that is not ours")
        return opened

    def _open_figure(self, lines: list[str], sample: Any, gaps: list[Gap]) -> list[str]:
        """The figure's operators, with a gap in place of its sample label."""
        if [line[1:].split()[0] for line in lines if line.endswith(" Tf")] != [self._fonts.mono[0]]:
            raise NotReusable("a figure's labels were set in a font that is not ours")
        self.figures.add(index := int(sample.get("data-slot")))
        gaps.append(FigureGap(index, self._fonts.mono))
        placing = lines[: max(at for at, line in enumerate(lines) if line.endswith(" cm")) + 1]
        return [*placing, "%%s", *["Q"] * (placing.count("q") - placing.count("Q"))]

    def _cells(self, page: Any) -> dict[int, str]:
        """For each cell that is a slot, the operators that would highlight it."""
        cells = {}
        for box in page._page_box.descendants():
            if isinstance(box, TableCellBox) and box.element.get("class") == "v":
                for start in self._drawing.zeros.get(box.element, [])[:1]:
                    sides = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
                    area = "{:.6f} {:.6f} {:.6f} {:.6f} re".format(*sides)
                    cells[start or 0] = f"/Artifact BMC q {_HIGHLIGHT} {area} W n {area} f Q EMC\n"
        return cells


def _open_zeros(line: str, font: Bundled, places: list[int | None], gaps: list[Gap]) -> str:
    """The operator, with a gap for each run of zeros that stands for something. Uses up their `places`."""

    def open_gap(run: re.Match[str]) -> str:
        count = len(run[1] or "") // 4
        taken, places[:count] = places[:count], []
        if len(taken) < count or len({place is None for place in taken}) > 1:
            raise NotReusable("the zeros that were drawn are not those of the text")
        if not taken or taken[0] is None:
            return run[0]
        gaps.append(TextGap(taken[0], taken[0] + count, font.path))
        return "%%s"

    glyphs = f"((?:{font.glyphs_of('0')})+)|[0-9a-f]{{4}}"
    return re.sub("<[0-9a-f]+>", lambda string: re.sub(glyphs, open_gap, string[0]), line)


def _bookmarks(page: Any) -> list[tuple[bytes, float, float]]:
    return [
        (pydyf.String(title).data, x * POINTS, (page.height - y) * POINTS)
        for _, title, (x, y), _ in page.bookmarks
    ]
