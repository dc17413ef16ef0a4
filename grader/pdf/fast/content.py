"""What a piece draws on one page, with a gap wherever the zeros of a slot were drawn."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf
from weasyprint.formatting_structure.boxes import TextBox

from grader.pdf.fast.engine import Drawing
from grader.pdf.fast.fonts import Bundled
from grader.pdf.fast.objects import encoded
from grader.pdf.overprint import Widget

_SVG_TEXT = "{http://www.w3.org/2000/svg}text"


class NotReusable(Exception):
    """Reuse cannot be shown to give the page that a full layout would."""


class Gap(NamedTuple):
    slot: int
    start: int
    stop: int
    font: Bundled


@dataclass
class PagePart:
    """A piece's share of one page. Objects are named by their index in `Piece.objects`."""

    operators: str  # with `%d` for each marked-content ID, from 0, and `%%s` for each gap
    marks: int
    gaps: list[Gap]
    bookmarks: list[tuple[bytes, bytes]]  # title and position
    parents: list[int] = field(default_factory=list)  # the structure element of each marked-content ID
    annotations: list[int] = field(default_factory=list)
    widgets: list[Widget] = field(default_factory=list)

    def glyphs(self, fillings: Sequence[str]) -> tuple[str, ...]:
        """What goes into each gap."""
        written = []
        for slot, start, stop, font in self.gaps:
            text = fillings[slot][start:stop]
            if not font.alphabet.issuperset(text):
                raise NotReusable(f"the font has no glyph of the right width for {text!r}")
            written.append(text.translate(font.codes))
        return tuple(written)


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
        lines, count = ["q"], 0
        gaps: list[Gap] = []
        font: Bundled | None = None
        owners: list[Any] = []  # for each text operator still to come in this box, its element
        for at, operator in enumerate(self.drawing.get(self.drawing.sheets[index]["Contents"]).stream):
            if at in marks:
                owners = _owners(marks[at])
                if isinstance(operator, dict):
                    lines.append("<</MCID %d>>")
                    count += 1
                    continue
            line = encoded(operator).decode("latin-1").replace("%", "%%%%")
            if line.endswith(" Tf"):
                font = self.fonts.get(line[1:].split()[0])
            elif line.endswith(" TJ") and owners:
                element = owners[0] if owners[0].tag != _SVG_TEXT else owners.pop(0)
                if "data-slot" in element.attrib:
                    line = self._open(line, element, font, gaps)
            elif line == "EMC":
                if owners and owners[0].tag == _SVG_TEXT:
                    raise NotReusable("a figure's labels were not drawn letter by letter")
                owners = []
            lines.append(line)
        return PagePart("\n".join([*lines, "Q\n"]), count, gaps, _bookmarks(self.drawing.pages[index]))

    def _open(self, line: str, element: Any, font: Bundled | None, gaps: list[Gap]) -> str:
        """The operator, with each run of zeros made a gap."""
        slot = int(element.get("data-slot"))
        length = self.lengths.setdefault(slot, element.text.count("0"))
        if font is None:
            raise NotReusable("a slot was set in a font that is not ours")
        zero = font.codes[ord("0")]
        line = line.replace(">0<", "")
        if element.get("class", "v").startswith("v"):
            whole = 1 if element.tag == _SVG_TEXT else length
            if not (font.whole and line in (f"[<{zero * whole}>0] TJ", f"[<{zero * whole}>] TJ")):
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


def _owners(box: Any) -> list[Any]:
    if isinstance(box, TextBox):
        return [box.element] if box.element is not None and "data-slot" in box.element.attrib else []
    labels = list(box.element.iter(_SVG_TEXT))
    if not any("data-slot" in label.attrib for label in labels):
        return []
    return [label for label in labels for letter in label.text or "" if letter.strip()]


def _bookmarks(page: Any) -> list[tuple[bytes, bytes]]:
    return [
        (pydyf.String(title).data, b"%s %s" % (encoded(x * 0.75), encoded((page.height - y) * 0.75)))
        for _, title, (x, y), _ in page.bookmarks
    ]
