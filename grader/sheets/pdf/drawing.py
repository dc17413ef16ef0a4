"""The text and shapes that a page draws, found with PDFium. Only one thread may use it at a time."""

from __future__ import annotations

import ctypes
import math
import re
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import closing
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from grader import limits
from grader.files.bounds import Budget
from grader.sheets.pdf.geometry import DOUBT, Page, Rect, Run, Shape
from grader.sheets.pdf.lines import SPACE
from grader.sheets.rich_text import SYMBOL_FONT

_FEW_SEGMENTS = 16
_PAIRS_PER_MARK = 200  # finding lines compares things in pairs, so a crowded page counts for more
_BRACKET_PIECE = re.compile("[√\u239b-\u23ad\uf8e5-\uf8fe]")
_BRACKET_FONT = re.compile("CMEX|MathExtension", re.IGNORECASE)  # TeX's, with no letters of its own
_UNKNOWN = re.compile("[\x00-\x1f\x7f-\x9f\ue000-\uf8ff\ufffe\uffff]")


class _Text(NamedTuple):
    """One of PDFium's text objects."""

    order: int
    font: str
    size: float
    quarters: int | None  # its direction; None if it slants


class Drawing:
    """Reads the pages of one PDF, within the limit for all of them together."""

    def __init__(self, data: bytes) -> None:
        self._document = pypdfium2.PdfDocument(data)
        self._budget = Budget(limits.PDF_MARKS, "the PDF", "characters and strokes")

    def close(self) -> None:
        self._document.close()

    def page(self, index: int, annotations: Collection[int]) -> Page:
        """The page, with the annotations at these places in its list drawn onto it."""
        self._budget.spend(0)  # an earlier page may have passed the limit
        if annotations:
            self._flatten(index, annotations)
        with closing(self._document[index]) as source:
            orders: dict[int, int] = {}
            shapes: list[Shape] = []
            objects = (raw.FPDFPage_GetObject(source, i) for i in range(raw.FPDFPage_CountObjects(source)))
            for order, (item, matrix) in enumerate(self._walk(objects, pypdfium2.PdfMatrix())):
                if raw.FPDFPageObj_GetType(item) != raw.FPDF_PAGEOBJ_TEXT:
                    shapes += _shape(item, matrix, order)
                elif raw.FPDFTextObj_GetTextRenderMode(item) != raw.FPDF_TEXTRENDERMODE_INVISIBLE:
                    orders[ctypes.addressof(item.contents)] = order  # a scanner's guesses are invisible
            with closing(source.get_textpage()) as text:
                self._budget.spend(text.count_chars())
                characters = list(_characters(text.raw, orders))
                directions = Counter(style.quarters for _, style in characters if style.quarters is not None)
                quarters = max(directions, key=directions.__getitem__, default=0)
                page = Page(Rect(*source.get_bbox()).turned(quarters), quarters)
                page.shapes = [shape._replace(rect=shape.rect.turned(quarters)) for shape in shapes]
                _add_text(page, text, characters)
        self._budget.spend(len(page.runs) * (len(page.runs) + len(page.shapes)) // _PAIRS_PER_MARK)
        return page

    def _flatten(self, index: int, annotations: Collection[int]) -> None:
        with closing(self._document[index]) as source:
            for place in reversed(range(raw.FPDFPage_GetAnnotCount(source))):
                if place not in annotations:
                    raw.FPDFPage_RemoveAnnot(source, place)
            if raw.FPDFPage_Flatten(source, raw.FLAT_NORMALDISPLAY) == raw.FLATTEN_FAIL:
                raise pypdfium2.PdfiumError("the annotations could not be drawn")

    def _walk(self, objects: Iterator[Any], matrix: Any) -> Iterator[tuple[Any, Any]]:
        for item in objects:
            self._budget.spend(1)
            if raw.FPDFPageObj_GetType(item) != raw.FPDF_PAGEOBJ_FORM:
                yield item, matrix
                continue
            raw.FPDFPageObj_GetMatrix(item, own := raw.FS_MATRIX())
            inner = (raw.FPDFFormObj_GetObject(item, i) for i in range(raw.FPDFFormObj_CountObjects(item)))
            yield from self._walk(inner, pypdfium2.PdfMatrix.from_raw(own).multiply(matrix))


def _shape(item: Any, matrix: Any, order: int) -> Iterator[Shape]:
    edges = [ctypes.c_float() for _ in range(4)]
    if not raw.FPDFPageObj_GetBounds(item, *edges):
        return
    shape = Shape(
        "picture", Rect(*matrix.on_rect(*(edge.value for edge in edges))), order, _is_artifact(item)
    )
    if raw.FPDFPageObj_GetType(item) != raw.FPDF_PAGEOBJ_PATH:
        yield shape
        return
    raw.FPDFPath_GetDrawMode(item, filled := ctypes.c_int(), stroked := ctypes.c_int())
    count = raw.FPDFPath_CountSegments(item)
    segments = [raw.FPDFPath_GetPathSegment(item, i) for i in range(min(count, _FEW_SEGMENTS))]
    if count > _FEW_SEGMENTS or raw.FPDF_SEGMENT_BEZIERTO in map(raw.FPDFPathSegment_GetType, segments):
        yield shape._replace(kind="ink")
        return
    x, y, points = ctypes.c_float(), ctypes.c_float(), set()
    for segment in segments:
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        points.add((round(x.value, 2), round(y.value, 2)))
    outline = len(points), len({x for x, _ in points}), len({y for _, y in points})
    if outline == (8, 4, 4) or (outline == (4, 2, 2) and stroked.value):
        yield shape._replace(kind="frame")
    elif outline == (4, 2, 2) and filled.value:
        yield shape._replace(kind="fill")
    elif filled.value or stroked.value:
        yield shape._replace(kind="lines")


def _is_artifact(item: Any) -> bool:
    name, length = (ctypes.c_ushort * 16)(), ctypes.c_ulong()
    return any(
        raw.FPDFPageObjMark_GetName(raw.FPDFPageObj_GetMark(item, i), name, ctypes.sizeof(name), length)
        and bytes(name)[: length.value] == "Artifact\0".encode("utf-16-le")
        for i in range(raw.FPDFPageObj_CountMarks(item))
    )


def _characters(text: Any, orders: dict[int, int]) -> Iterator[tuple[int, _Text]]:
    """The index and style of each visible character."""
    styles: dict[int, _Text] = {}
    name, matrix = ctypes.create_string_buffer(128), raw.FS_MATRIX()
    for index in range(raw.FPDFText_CountChars(text)):
        item = raw.FPDFText_GetTextObject(text, index)
        order = orders.get(ctypes.addressof(item.contents)) if item else None
        if order is None or raw.FPDFText_IsGenerated(text, index):
            continue
        if order not in styles:
            name.value = b""
            raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
            raw.FPDFText_GetMatrix(text, index, matrix)
            size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
            turns = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
            quarters = round(turns) % 4 if abs(turns - round(turns)) < 0.01 else None
            styles[order] = _Text(order, name.value.decode("latin-1"), size, quarters)
        if styles[order].size:
            yield index, styles[order]


def _add_text(page: Page, text: Any, characters: list[tuple[int, _Text]]) -> None:
    x, y = ctypes.c_double(), ctypes.c_double()
    run, spaced = None, False
    for index, style in characters:
        letter = _letter(text, index)
        if letter.isspace():
            spaced = True
            continue
        rect = Rect(*text.get_charbox(index, loose=True)).turned(page.quarters)
        if style.quarters != page.quarters:
            page.shapes.append(Shape("ink", rect, style.order))
            continue
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        baseline, size = (y.value, -x.value, -y.value, x.value)[page.quarters], style.size
        drawn = Rect(*text.get_charbox(index)).turned(page.quarters)
        if _is_bracket(letter, style, drawn):
            page.shapes.append(Shape("bracket", drawn, style.order))
            continue
        if rise := _rise(letter, (drawn.bottom - baseline) / size, (drawn.top - baseline) / size):
            baseline, size = baseline + rise * size, 0.65 * size
        if (
            run
            and (run.font, run.size) == (style.font, size)
            and abs(run.baseline - baseline) < 0.05 * size
            and _follows((rect.left - run.rect.right) / size, spaced, run.order == style.order)
        ):
            run.text += " " + letter if spaced or rect.left - run.rect.right > SPACE * size else letter
            run.rect, run.order = Rect(*run.rect[:2], rect.right, run.rect.top), style.order
        else:
            rect = Rect(rect.left, baseline - 0.2 * size, rect.right, baseline + 0.75 * size)
            page.runs.append(run := Run(letter, rect, baseline, size, style.order, style.font))
        spaced = False
    for run in page.runs:  # PDFium may give a character as two halves
        run.text = run.text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _follows(gap: float, spaced: bool, same_object: bool) -> bool:
    """Whether a character carries a run on. The letters of a ligature overlap."""
    return (-1.2 if same_object else -0.3) < gap < (0.8 if spaced or same_object else SPACE)


def _is_bracket(letter: str, style: _Text, drawn: Rect) -> bool:
    tall = letter in "()[]{}|" + DOUBT and drawn.height > 1.4 * style.size
    return tall or bool(_BRACKET_PIECE.match(letter) or _BRACKET_FONT.search(style.font))


def _rise(letter: str, bottom: float, top: float) -> float:
    """Some fonts draw a small raised 3 on the ordinary baseline, and call it "3". Its outline tells."""
    if top <= bottom:
        return 0
    if letter.isascii() and letter.isalnum():
        return 0.35 if bottom > 0.2 else -0.2 if top < 0.36 and bottom < -0.03 else 0
    return 0.35 if bottom > {"-": 0.42, "−": 0.42, "+": 0.3, "(": 0.1, ")": 0.1}.get(letter, math.inf) else 0


def _letter(text: Any, index: int) -> str:
    if raw.FPDFText_HasUnicodeMapError(text, index):
        return DOUBT
    code = raw.FPDFText_GetUnicode(text, index)
    letter = chr(code) if code < 0x110000 else DOUBT
    if letter in "\t\r\n" or not _UNKNOWN.match(letter) or _BRACKET_PIECE.match(letter):
        return letter
    return "-" if raw.FPDFText_IsHyphen(text, index) else SYMBOL_FONT.get(f"{code:04X}", DOUBT)
