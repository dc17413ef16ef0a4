"""The fields and annotations of a PDF, as different viewers save them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pikepdf

from grader import limits
from grader.files.bounds import check_limit
from grader.files.folding import visible
from grader.paper.fields import HIDDEN, Slot, slot_of
from grader.sheets.pdf.content import Content, entry
from grader.sheets.pdf.geometry import Rect
from grader.sheets.rich_text import html_text

_INK = {"/Ink", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/StrikeOut", "/Redact"}
_SHOWS_TEXT = re.compile(rb"(?:\(\s*[^\s)][^)]{0,999}\)|<[0-9a-fA-F]+>)\s*(?:Tj|\]\s*TJ)")
_FONT_SIZE = re.compile(r"(\d{1,3}(?:\.\d+)?)\s+Tf")
_RICH = re.compile(r"<su[pb]|vertical-align|line-through")
_TICKED = "x"
_UNSEEN = 2 | 32  # an annotation's flags: hidden, or not for the screen


class Box(NamedTuple):
    slot: Slot
    rect: Rect


class Note(NamedTuple):
    """Text typed on top of a page."""

    text: str
    rect: Rect
    size: float

    def extent(self, rect: Rect) -> Rect:
        """About how much of its `rect` the text fills, since a text box may be drawn far too large."""
        widths = [0.5 * self.size * len(line) for line in self.text.split("\n")]
        rows = sum(math.ceil(width / max(rect.width, 1)) or 1 for width in widths)
        spare = max(rect.height - 1.2 * self.size * rows, 0)
        top = rect.top - min(spare / 2, 3)
        return Rect(rect.left, top - rect.height + spare, min(rect.right, rect.left + max(widths) + 4), top)


@dataclass(slots=True)
class Layer:
    """What lies on top of one page."""

    widgets: list[Any] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    appearances: dict[int, Any] = field(default_factory=dict)  # of stamps and the like, by their position
    others: list[str] = field(default_factory=list)  # what cannot be read, such as "ink"
    strokes: list[Rect] = field(default_factory=list)  # where the ink is

    def boxes(self, quarters: int) -> list[Box]:
        slots = ((slot_of(_name(_owner(widget))), widget) for widget in self.widgets)
        boxes = (Box(s, _rect(w).turned(quarters)) for s, w in slots if s and s.label not in HIDDEN)
        return list(dict.fromkeys(boxes))


class Field(NamedTuple):
    name: str
    value: str
    page: int | None
    drawn_only: bool  # it shows text, but has no value


class Form:
    """Reads the fields and annotations of one PDF, within the limit for all of them together."""

    def __init__(self, pdf: pikepdf.Pdf, content: Content) -> None:
        self._pdf, self._content = pdf, content
        self._annotations = 0
        self.layers = [self._layer(page.obj) for page in pdf.pages]

    def fields(self) -> Iterator[Field]:
        """From the pages and from the form: some viewers update only one, or drop the form."""
        pending: list[tuple[Any, int | None]] = [
            (widget, page) for page, layer in enumerate(self.layers, 1) for widget in layer.widgets
        ]
        pending += [(node, None) for node in _array(entry(self._pdf.Root.get("/AcroForm"), "/Fields"))]
        seen = set()
        for node, page in pending:
            if not isinstance(node, pikepdf.Dictionary) or (node.is_indirect and node.objgen in seen):
                continue
            seen.add(node.objgen)
            keys = node.keys()
            if "/Kids" in keys:
                pending += [(kid, None) for kid in _array(node["/Kids"])]
                _check_count(len(pending) // 3)  # each may be on a page, in the form and a kid
            _check_count(len(seen))
            owner = node if "/T" in keys else _owner(node)
            if (slot := slot_of(name := _name(owner))) and slot.choice:
                states = (node.get("/AS"), node.get("/V"), owner.get("/V"))
                yield Field(name, _TICKED * any(map(_is_on, states)), page, False)
                continue
            value = self._text(node["/V"]) if "/V" in keys else ""
            if not value and owner is not node:
                value = self._text(owner.get("/V"))
            if not value and "/RV" in keys:
                value = html_text(self._text(node["/RV"])).text
            yield Field(name, value, page, not value and "/AP" in keys and self._shows_text(node))

    def _layer(self, page: Any) -> Layer:
        layer = Layer()
        annotations = _array(page.get("/Annots"))
        self._annotations += len(annotations)
        _check_count(self._annotations)
        for place, annotation in enumerate(annotations):
            if not isinstance(annotation, pikepdf.Dictionary):
                continue
            kind = str(annotation.get("/Subtype"))
            if kind == "/Widget":
                layer.widgets.append(annotation)
            elif kind not in ("/Link", "/Popup") and not int(annotation.get("/F", 0)) & _UNSEEN:
                self._add(layer, kind, annotation, place)
        return layer

    def _add(self, layer: Layer, kind: str, annotation: Any, place: int) -> None:
        text, rich = self._text(annotation.get("/Contents")), self._text(annotation.get("/RC"))
        appearance = _appearance(annotation)
        # Plain `Contents` loses raised and struck-out text, and a stamp's is only its name.
        drawn = (not text or _RICH.search(rich)) if kind == "/FreeText" else kind in ("/Stamp", "/Watermark")
        if drawn and appearance is not None:
            layer.appearances[place] = appearance
            return
        if rich and (not text or _RICH.search(rich)):
            text = html_text(rich[: limits.ANSWER_CHARS]).text
        if kind == "/FreeText" and text:
            size = _FONT_SIZE.search(self._text(annotation.get("/DA"))[:500])
            layer.notes.append(Note(text, _rect(annotation), (size and float(size[1])) or 11))
        elif text:
            layer.comments.append(text)
        if kind in _INK:
            layer.others.append("ink")
            layer.strokes += _strokes(annotation)[: limits.PDF_FIELDS - len(layer.strokes)]
        elif kind in ("/Stamp", "/FileAttachment", "/Sound"):
            layer.others.append("a picture" if kind == "/Stamp" else "an attached file")

    def _text(self, value: Any) -> str:
        if isinstance(value, pikepdf.Stream):
            value = pikepdf.String(self._content.unpack(value))
        return _text(value)

    def _shows_text(self, widget: Any) -> bool:
        appearance = _appearance(widget)
        return appearance is not None and bool(_SHOWS_TEXT.search(self._content.unpack(appearance)[:20_000]))


def _check_count(count: int) -> None:
    check_limit(count, limits.PDF_FIELDS, "the PDF", "fields and annotations")


def _array(array: Any) -> list[Any]:
    if not isinstance(array, pikepdf.Array):
        return []
    _check_count(len(array))
    return list(array.as_list())


def _owner(widget: Any) -> Any:
    return widget if "/T" in widget else widget.get("/Parent", widget)


def _is_on(state: Any) -> bool:
    """Viewers save a tick in the box's value, in its appearance state, or in both."""
    name = str(state) if isinstance(state, pikepdf.Name | pikepdf.String) else ""
    return name.lstrip("/").lower() not in ("", "off")


def _name(owner: Any) -> str:
    return _text(owner.get("/T")).rpartition(".")[2]


def _rect(annotation: Any) -> Rect:
    x1, y1, x2, y2 = map(float, annotation.get("/Rect", (0, 0, 0, 0)))
    return Rect.around([(x1, y1), (x2, y2)])


def _strokes(annotation: Any) -> list[Rect]:
    """One annotation may hold all the ink of a page."""
    paths = (list(map(float, _array(path))) for path in _array(annotation.get("/InkList")))
    strokes = [Rect.around(zip(path[::2], path[1::2], strict=False)) for path in paths if path[1:]]
    return strokes or [_rect(annotation)]


def _appearance(annotation: Any) -> Any:
    normal = entry(annotation.get("/AP"), "/N")
    return normal if isinstance(normal, pikepdf.Stream) else None


def _text(value: Any) -> str:
    if not isinstance(value, pikepdf.String):
        return "" if value is None or isinstance(value, pikepdf.Object) else str(value)
    return visible(str(value).replace("\r\n", "\n").replace("\r", "\n").replace("\0", ""))
