"""Laying out and painting a piece. All the pieces of a process share its fonts and its style sheet."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from itertools import count
from typing import Any

import pydyf
import weasyprint
from weasyprint.formatting_structure.boxes import MarginBox
from weasyprint.pdf import generate_pdf
from weasyprint.text.ffi import ffi, fontconfig, pango, pangoft2
from weasyprint.text.fonts import FontConfiguration

from grader.html.assets import page_assets, stylesheet
from grader.html.slots import BLANK
from grader.pdf.fast.cutting import BODY
from grader.pdf.fast.fonts import DocumentFonts, FontCache, FontUse
from grader.pdf.fast.objects import referred
from grader.pdf.fast.styles import Renderer
from grader.pdf.finishing import COMB, field_style, tick_mark
from grader.pdf.plain import OPTIONS, without_stylesheet
from grader.resources import TEMPLATES

Zeros = dict[Any, list[int | None]]  # for each zero in an element's own text: which blank it was, if any
_STYLE = re.compile("<style>(.*?)</style>", re.DOTALL)
SAFE_TO_FORK = pango.pango_version() < 15100  # From 1.51, Pango keeps a thread, which a fork would lack.


@dataclass(frozen=True)
class Drawing:
    """A document laid out and painted, but with no fonts embedded."""

    pages: list[Any]  # WeasyPrint's
    pdf: pydyf.PDF
    marks: list[dict[int, Any]]  # for each page: where in its operators a box's content starts -> the box
    fonts: dict[str, FontUse]
    zeros: Zeros

    def get(self, reference: bytes) -> Any:
        return self.pdf.objects[referred(reference)]

    @property
    def sheets(self) -> list[pydyf.Dictionary]:
        return [self.get(reference) for reference in self.pdf.page_references]


class Engine:
    def __init__(self) -> None:
        self.font_cache = FontCache()
        self._fonts = FontConfiguration()
        for path in page_assets():  # `@font-face` would copy them to a folder, which a killed worker leaves.
            if not path.endswith(".txt"):
                fontconfig.FcConfigAppFontAddFile(self._fonts._config, os.fsencode(TEMPLATES / path))
        pangoft2.pango_fc_font_map_config_changed(ffi.cast("PangoFcFontMap *", self._fonts.font_map))
        self._renderer = Renderer(self._fonts)
        self.font_cache.mono = tuple(self.draw("<pre>0<b>0</b></pre>").fonts)

    def draw(self, html: str) -> Drawing:
        own_styles = [text for text in _STYLE.findall(html.partition(BODY)[0]) if text != stylesheet()]
        page = without_stylesheet(html)
        zeros = _zeros_for_blanks(page.etree_element)
        document = self._renderer.render(page, own_styles)
        marks = [_note_marks(page) for page in document.pages]
        with DocumentFonts(self.font_cache).in_use() as document.fonts:
            pdf = generate_pdf(document, None, 1, **weasyprint.DEFAULT_OPTIONS | OPTIONS)
        drawing = Drawing(document.pages, pdf, marks, document.fonts.uses(), zeros)
        _finish(drawing)
        return drawing


def _zeros_for_blanks(root: Any) -> Zeros:
    """Write a zero for each `BLANK`, and note which blank each zero was."""
    zeros: Zeros = {}
    blanks = count()

    def written(text: str | None, owner: Any) -> str | None:
        for found in re.findall(f"[0{BLANK}]", text or ""):
            zeros.setdefault(owner, []).append(next(blanks) if found == BLANK else None)
        return text and text.replace(BLANK, "0")

    def visit(element: Any) -> None:
        element.text = written(element.text, element)
        for child in element:
            visit(child)
            child.tail = written(child.tail, element)

    visit(root)
    return {element: places for element, places in zeros.items() if set(places) != {None}}


def _note_marks(page: Any) -> dict[int, Any]:
    """Note which box each run of marked content is, and mark the footer as an artifact."""
    marks: dict[int, Any] = {}
    paint, page_box = page.paint, page._page_box

    def paint_and_note(stream: Any, scale: float) -> None:
        paint(stream, scale)
        margins = [box for box in page_box.children if isinstance(box, MarginBox)]
        footer = {box for margin in margins for box in margin.descendants()}
        page_box.children = [box for box in page_box.children if box not in margins]
        boxes, operators = list(stream._tags), stream.stream
        for at, operator in enumerate(operators):
            if isinstance(operator, dict) and "MCID" in operator:
                marks[at] = box = boxes[operator["MCID"]]
                if box in footer:
                    operators[at - 1 : at + 1] = "/Artifact", b"<</Type/Pagination>>"
                    del stream._tags[box]

    page.paint = paint_and_note
    return marks


def _finish(drawing: Drawing) -> None:
    """Do as `finishing.finish` does. Also drop header IDs, since those of two pieces could clash."""
    for item in drawing.pdf.objects:
        if not isinstance(item, dict):
            continue
        if item.get("S") == "/TD":
            item["A"].pop("Headers", None)
        elif item.get("S") == "/TH":
            item.pop("ID", None)
            in_head = drawing.get(drawing.get(item["P"])["P"]).get("S") == "/THead"
            item["A"]["Scope"] = "/Column" if in_head else "/Row"
        elif item.get("Type") == "/Annot":
            left, top, right, bottom = item["Rect"]
            item["Rect"] = pydyf.Array([left, min(top, bottom), right, max(top, bottom)])
            if "MaxLen" in item:
                item["Ff"] = COMB
            if item.get("FT") == "/Btn":
                for look in map(drawing.get, item["AP"]["N"].values()):
                    look.stream, look.extra["Resources"] = [tick_mark(look.extra["BBox"])], pydyf.Dictionary()
            if "DA" in item:
                item["DA"] = pydyf.String(field_style(item["DA"].string))
                drawing.pdf.catalog["AcroForm"].setdefault("DA", item["DA"])
