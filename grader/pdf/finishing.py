"""Turning what an engine printed into a student's PDF: its form's flags, its hidden fields and its tags."""

from __future__ import annotations

import io
import re
import zlib
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from html import unescape

import pikepdf
from pikepdf import Name

from grader.pdf.overprint import Widget, overprints

_HIDDEN = re.compile(r'<input type="hidden" name="([^"]*)" value="([^"]*)">')
_MARK = re.compile(rb"/\w+\s*<<\s*/MCID (\d+)\s*>>\s*BDC")
_READ_ONLY = 1
COMB = 1 << 24 | 1 << 23 | 1 << 22  # the flags of a row of cells: comb, no scrolling, no spelling check


@lru_cache(maxsize=1)  # Several steps ask about the same page.
def hidden_values(html: str) -> Mapping[str, str]:
    return {unescape(name): unescape(value) for name, value in _HIDDEN.findall(html)}


def tick_mark(box: Sequence[float]) -> bytes:
    """The operators that show a ticked box, whose corners are at 0, 0 and at the last two numbers."""
    return b"q %.2f 0 0 %.2f 0 0 cm 0 G .13 w .2 .5 m .42 .24 l .82 .8 l S Q" % (box[2], box[3])


def hidden_fields(html: str) -> list[bytes]:
    """A read-only field for each hidden input, in PDF syntax.

    These fields are on no page. Chrome's Tab key stops at every field of a page, even a hidden one.
    """
    fields = []
    for found in hidden_values(html).items():
        name, value = (pikepdf.String(text).unparse() for text in found)
        # /DV is the value after "reset form".
        fields.append(b"<</FT/Tx/Ff %d/T%s/TU%s/V%s/DV%s>>" % (_READ_ONLY, name, name, value, value))
    return fields


def page_checks(html: str, contents: Iterable[bytes]) -> list[int]:
    """Each page's /GraderCheck. It lets the grader see quickly that nothing was drawn on the page since."""
    student = hidden_values(html).get("student", "").encode()
    return [zlib.crc32(student + content) for content in contents]


def field_style(operators: bytes) -> bytes:
    """Only the font and black, which is all that some viewers can parse.

    >>> field_style(b"0 0 0 rg /a1 gs /Mono 10 Tf")
    b'/Mono 10 Tf 0 g'
    """
    return b" ".join([*re.findall(rb"/\S+\s+\S+\s+Tf", operators)[-1:], b"0 g"])


def finish(printed: bytes, html: str) -> bytes:
    """`printed` is the PDF that an engine made of `html`."""
    with pikepdf.open(io.BytesIO(printed)) as pdf:
        for page in pdf.pages:
            page.contents_coalesce()
            for annotation in page.obj.get("/Annots", ()):
                left, y, right, other_y = map(float, annotation.Rect.as_list())
                annotation.Rect = [left, min(y, other_y), right, max(y, other_y)]  # the lower edge first
        if "/AcroForm" in pdf.Root:
            _finish_form(pdf, html)
        if "/StructTreeRoot" in pdf.Root:
            _finish_tags(pdf)
        _overprint(pdf, html)
        checks = page_checks(html, [page.Contents.read_bytes() for page in pdf.pages])
        for page, check in zip(pdf.pages, checks, strict=True):
            page.obj.GraderCheck = check
        output = io.BytesIO()
        pdf.save(
            output,
            deterministic_id=True,
            fix_metadata_version=False,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
        )
    return output.getvalue()


def _finish_form(pdf: pikepdf.Pdf, html: str) -> None:
    form = pdf.Root.AcroForm
    for field in form.Fields.as_list():
        if "/Ff" in field:
            field.Ff = int(field.Ff) & ~_READ_ONLY
        if "/MaxLen" in field:
            field.Ff = COMB
        if field.get("/FT") == Name.Btn:
            for _, look in field.AP.N.items():
                look.write(tick_mark([float(edge) for edge in look.BBox.as_list()]))
                look.Resources = pikepdf.Dictionary()
        if "/DA" in field:
            form.DA = field.DA = pikepdf.String(field_style(bytes(field.DA)))
    for hidden in hidden_fields(html):
        form.Fields.append(pdf.make_indirect(pikepdf.Object.parse(hidden)))


def _overprint(pdf: pikepdf.Pdf, html: str) -> None:
    widgets = [
        [
            Widget(str(note.T), tuple(map(float, note.Rect.as_list())))
            for note in page.obj.get("/Annots", ())
            if "/T" in note
        ]
        for page in pdf.pages
    ]
    *_, width, height = map(float, pdf.pages[0].mediabox.as_list())
    for page, added in zip(
        pdf.pages, overprints(html, hidden_values(html), (width, height), widgets), strict=False
    ):
        page.Contents.write(added.operators + page.Contents.read_bytes())
        page.obj.GraderPage = pikepdf.String(added.record)


def _finish_tags(pdf: pikepdf.Pdf) -> None:
    """Give table headers a scope. Mark the footer, which is outside the tag tree, as an artifact."""
    tagged: set[tuple[tuple[int, int], int]] = set()

    def visit(node: pikepdf.Object, in_head: bool) -> None:
        kind, kids = node.get("/S"), node.get("/K", pikepdf.Array())
        if kind == Name.TH and not isinstance(node.get("/A"), pikepdf.Array):  # A browser's have a scope.
            node.A = {**node.get("/A", {}), "/O": Name.Table, "/Scope": Name.Column if in_head else Name.Row}
        for kid in kids.as_list() if isinstance(kids, pikepdf.Array) else [kids]:
            if isinstance(kid, int):
                tagged.add((node.Pg.objgen, kid))
            elif "/MCID" in kid:
                tagged.add((kid.Pg.objgen, int(kid.MCID)))
            else:
                visit(kid, in_head or kind == Name.THead)

    visit(pdf.Root.StructTreeRoot, False)
    for page in pdf.pages:

        def retag(mark: re.Match[bytes], page: pikepdf.Page = page) -> bytes:
            return (
                mark[0] if (page.obj.objgen, int(mark[1])) in tagged else b"/Artifact<</Type/Pagination>>BDC"
            )

        page.Contents.write(_MARK.sub(retag, page.Contents.read_bytes()))
