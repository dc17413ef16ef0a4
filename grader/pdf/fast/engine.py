"""WeasyPrint, set up once: fonts and style sheets are shared by every document of a process."""

from __future__ import annotations

import io
import os
import re
from dataclasses import dataclass
from typing import Any

import pydyf
import weasyprint
from weasyprint.formatting_structure.boxes import MarginBox
from weasyprint.pdf import generate_pdf
from weasyprint.text.ffi import ffi, fontconfig, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

from grader.html.assets import page_assets, stylesheet
from grader.pdf.fast.fields import hidden_fields
from grader.pdf.fast.fonts import Foundry, Ledger, Use
from grader.pdf.fast.objects import referred
from grader.resources import TEMPLATES

_OPTIONS = {"pdf_variant": "pdf/ua-1", "pdf_version": "1.7", "pdf_tags": True, "pdf_forms": True}


@dataclass(frozen=True)
class Drawing:
    """A document laid out and painted, lacking only its fonts."""

    pages: list[Any]  # WeasyPrint's
    pdf: pydyf.PDF
    marks: list[dict[int, Any]]  # for each page: where in its operators a box's content starts -> the box
    fonts: dict[str, Use]

    def get(self, reference: bytes) -> Any:
        return self.pdf.objects[referred(reference)]

    @property
    def sheets(self) -> list[pydyf.Dictionary]:
        return [self.get(reference) for reference in self.pdf.page_references]


class Engine:
    def __init__(self) -> None:
        weasyprint.LOGGER.propagate = False  # a missing glyph is reported once, by `missing_glyphs`
        self.foundry = Foundry()
        self._fetcher = URLFetcher(allowed_protocols=("data",))
        self._fonts = FontConfiguration()
        add_bundled_fonts(self._fonts._config)
        pangoft2.pango_fc_font_map_config_changed(ffi.cast("PangoFcFontMap *", self._fonts.font_map))
        self._inline = f"<style>{stylesheet()}</style>"
        self._css = weasyprint.CSS(string=re.sub("@font-face.*", "", stylesheet()), url_fetcher=self._fetcher)

    def draw(self, html: str) -> Drawing:
        options = {**weasyprint.DEFAULT_OPTIONS, **_OPTIONS, "stylesheets": [self._css]}
        source = weasyprint.HTML(string=html.replace(self._inline, "", 1), url_fetcher=self._fetcher)
        document = source.render(self._fonts, **options)
        document.fonts = Ledger(self.foundry)
        marks = [_watch(page) for page in document.pages]
        drawing = Drawing(document.pages, generate_pdf(document, None, 1, **options), marks, {})
        drawing.fonts.update(document.fonts.uses())
        _mend(drawing)
        return drawing

    def pdf(self, html: str) -> bytes:
        """The whole page, laid out afresh."""
        drawing = self.draw(html)
        pdf, first = drawing.pdf, drawing.sheets[0]
        fonts = drawing.get(drawing.get(first["Resources"])["Font"])
        for name, use in drawing.fonts.items():
            bases: dict[str | int, int] = {"own": len(pdf.objects)}
            for item in self.foundry.embed(name, use):
                pdf.add_object(_Written(item.at(bases)))
            fonts[name] = pdf.objects[-1].reference
        for field in hidden_fields(html, first.reference) if "AcroForm" in pdf.catalog else ():
            pdf.add_object(field)
            first.setdefault("Annots", pydyf.Array()).append(field.reference)
            pdf.catalog["AcroForm"]["Fields"].append(field.reference)
        output = io.BytesIO()
        pdf.write(output, b"1.7", compress=True)
        return output.getvalue()


def add_bundled_fonts(config: Any) -> None:
    """Straight from their files: `@font-face` would copy them to a folder that a killed worker leaves."""
    for path in page_assets():
        if not path.endswith(".txt"):
            fontconfig.FcConfigAppFontAddFile(config, os.fsencode(TEMPLATES / path))


class _Written(pydyf.Object):  # type: ignore[misc]
    compressible = False

    def __init__(self, body: bytes) -> None:
        super().__init__()
        self.body = body

    @property
    def data(self) -> bytes:
        return self.body


def _watch(page: Any) -> dict[int, Any]:
    """Note which box each run of marked content is, and mark the footer as no part of the text."""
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


def _mend(drawing: Drawing) -> None:
    """Give headers a scope, in place of IDs on each cell, and fields a rectangle the right way up."""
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
            if "DA" in item:  # only the font and colour, which is all that some viewers can parse
                item["DA"] = pydyf.String(b" ".join([*item["DA"].string.split()[-3:], b"0 g"]))
                drawing.pdf.catalog["AcroForm"].setdefault("DA", item["DA"])
