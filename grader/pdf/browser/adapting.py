"""Giving a browser's PDF what WeasyPrint's has: a form field in each answer box, and the footer last."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from typing import NamedTuple

import pikepdf
from pikepdf import Dictionary, Name

from grader.errors import InputError

BOX_LINK = "https://answer-box.invalid/"  # followed by the box's place in the list
_MANY_LINES = 1 << 12
_FOOTER_FIRST = re.compile(rb"([^\n]+ cm\n)(q\n(?:(?!q\n|[^\n]*/MCID)[^\n]*\n)*?Q\n)(.*)", re.DOTALL)


class Box(NamedTuple):
    """An answer box, as templates/browser-print.js reports it. Lengths are in points."""

    name: str
    tooltip: str
    kind: str  # text, textarea or checkbox
    cells: int
    font_size: int
    inset: Sequence[float]  # the border and padding: at the sides, then above and below


def adapt(printed: bytes, boxes: Sequence[Box]) -> bytes:
    """The PDF, ready for `finishing.finish`."""
    with pikepdf.open(io.BytesIO(printed)) as pdf:
        for page in pdf.pages:
            page.Contents.write(b"q\n%sQ\n" % _footer_last(page.Contents.read_bytes()))
        if boxes:
            _add_form(pdf, boxes)
        pdf.docinfo.Creator = "ecc-grader"
        pdf.save(output := io.BytesIO(), compress_streams=False)
    return output.getvalue()


def _footer_last(content: bytes) -> bytes:
    """The grader takes whatever is painted after the footer as added by the student."""
    if not (found := _FOOTER_FIRST.fullmatch(content)):
        return content
    scale, footer, body = found.groups()
    return b"%sq\n%sQ\n/Artifact<</Type/Pagination>>BDC\n%sEMC\n" % (scale, body, footer)


def _add_form(pdf: pikepdf.Pdf, boxes: Sequence[Box]) -> None:
    links = [
        (int(address.removeprefix(BOX_LINK)), link, page)
        for page in pdf.pages
        for link in page.obj.get("/Annots", ())
        if "/A" in link and (address := str(link.A.get("/URI"))).startswith(BOX_LINK)
    ]
    links.sort(key=lambda found: found[0])
    if [index for index, _, _ in links] != list(range(len(boxes))):
        raise InputError(
            "the browser did not print each answer box in one piece. Use --engine weasyprint, "
            "or set GRADER_BROWSER to the path of another Edge, Chrome or Chromium."
        )
    listed = pdf.Root.StructTreeRoot.ParentTree.Nums.as_list()
    tags = {int(listed[place]): listed[place + 1] for place in range(0, len(listed), 2)}
    for box, (_, link, page) in zip(boxes, links, strict=True):
        _make_field(pdf, link, box)
        link.P = page.obj
        if "/StructParent" in link:
            tags[int(link.StructParent)].S = Name.Form
    # Every viewer has Courier, whose letters are as wide as Grader Mono's.
    font = Dictionary(
        Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Courier, Encoding=Name.WinAnsiEncoding
    )
    resources = Dictionary(Font=Dictionary(Cour=pdf.make_indirect(font)))
    fields = [link for _, link, _ in links]
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=fields, DR=resources, NeedAppearances=True))


def _make_field(pdf: pikepdf.Pdf, link: pikepdf.Object, box: Box) -> None:
    (left, bottom, right, top), (across, up) = map(float, link.Rect.as_list()), box.inset
    link.Rect = [left + across, bottom + up, right - across, top - up]
    del link.A
    link.Subtype, link.T, link.TU = Name.Widget, pikepdf.String(box.name), pikepdf.String(box.tooltip)
    if box.kind == "checkbox":
        size = [0, 0, right - left - 2 * across, top - bottom - 2 * up]
        ticked = pdf.make_stream(b"", Type=Name.XObject, Subtype=Name.Form, BBox=size)
        link.FT, link.V, link.AS, link.AP = Name.Btn, Name.Off, Name.Off, Dictionary(N=Dictionary(Yes=ticked))
        return
    link.FT, link.V, link.DA = Name.Tx, pikepdf.String(""), pikepdf.String(f"/Cour {box.font_size} Tf 0 g")
    if box.kind == "textarea":
        link.Ff = _MANY_LINES
    if box.cells:
        link.MaxLen = box.cells
