"""A page's drawing instructions, before they are interpreted: are they as issued, and how many are there?"""

from __future__ import annotations

import base64
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import pikepdf

from grader import limits
from grader.files.bounds import Budget

_CALL = re.compile(rb"(/[^\s/<>\[\]()]{1,127})\s+Do\b")
_FORM_COST = 500  # drawing even an empty form takes as long as reading this many bytes
_DEPTH = 20
_GREATEST_RATIO = 200  # assumed of a stream with a rare filter
# Handouts of format 1 carry no checksum. Their pages start like this, and end with the footer.
_FORMAT_1_START = re.compile(rb"q\n1 0 0 -1 0 [\d.]+ cm\nq\n0\.75 0 0 0\.75 0 0 cm\nq\n")
_FORMAT_1_END = re.compile(
    rb"BDC\n(?:[^\n]+ (?:gs|rg)\n)*BT\n[^\n]+ Tm\n[^\n]+ Tf\n[^\n]+ TJ\nET\nEMC(?:\nQ)+\s*"
)


class Content:
    """Unpacks the streams of one PDF, within the limit for all of them together."""

    def __init__(self) -> None:
        self._budget = Budget(limits.PDF_CONTENT_BYTES, "the unpacked size of the PDF's pages")
        self._fonts: set[tuple[int, int]] = set()

    def unpack(self, stream: Any) -> bytes:
        """pikepdf would unpack any amount, so the common filters are undone here, up to the limit."""
        self._budget.spend(0)  # an earlier stream may have passed the limit
        left = self._budget.limit - self._budget.used
        data: bytes = stream.read_raw_bytes()
        named = stream.get("/Filter")
        for name in named.as_list() if isinstance(named, pikepdf.Array) else [] if named is None else [named]:
            if name == "/FlateDecode":
                data = zlib.decompressobj(-zlib.MAX_WBITS).decompress(data[2:], left + 1)
            elif name == "/ASCII85Decode" and len(data) <= left:
                data = base64.a85decode(data.strip().removeprefix(b"<~").removesuffix(b"~>"))
            else:
                self._budget.spend(len(data) * _GREATEST_RATIO)
                return bytes(stream.read_bytes())
        self._budget.spend(len(data))
        return data

    def is_as_issued(self, page: Any, first: Any, student: str) -> bool:
        """Whether a page shows only what was issued to this student. If not, the page is searched."""
        stream = page.get("/Contents")
        if not isinstance(stream, pikepdf.Stream):
            return False
        data = self.unpack(stream)
        if (check := page.get("/GraderCheck")) is not None:
            return bool(check == zlib.crc32(data, zlib.crc32(student.encode())))
        resources = page.get("/Resources")
        end = data.rfind(b"/Artifact\n<</Type/Pagination>>\nBDC")
        return bool(
            end > 0
            and _FORMAT_1_START.match(data)
            and _FORMAT_1_END.fullmatch(data, data.index(b"BDC", end))
            and isinstance(resources, pikepdf.Dictionary)
            and resources.is_indirect
            and resources.objgen == first.get("/Resources", first).objgen  # not a page of another handout
        )

    def check_size(self, page: Any, appearances: Iterable[Any]) -> None:
        """Raise `TooLarge` if drawing the page and these annotations' appearances would pass the limit."""
        stored = page.get("/Contents")
        streams = list(stored.as_list()) if isinstance(stored, pikepdf.Array) else [stored]
        resources = _inherited(page, "/Resources")
        self._measure(streams, resources, 1, 0)
        for appearance in appearances:
            self._measure([appearance], appearance.get("/Resources", resources), 1, 0)

    def _measure(self, streams: list[Any], resources: Any, times: int, depth: int) -> None:
        data = b"\n".join(self.unpack(stream) for stream in streams if isinstance(stream, pikepdf.Stream))
        cost = len(data) * (times - 1) + _FORM_COST * times
        self._budget.spend(self._budget.limit + 1 if depth > _DEPTH else cost)
        for stream in _font_streams(resources):
            if stream.objgen not in self._fonts:
                self._fonts.add(stream.objgen)
                self.unpack(stream)
        forms = entry(resources, "/XObject")
        for name, calls in Counter(_CALL.findall(data)).items() if forms is not None else ():
            form = forms.get(pikepdf.Object.parse(name))
            if isinstance(form, pikepdf.Stream) and form.get("/Subtype") == "/Form":
                self._measure([form], form.get("/Resources", resources), times * calls, depth + 1)


def entry(node: Any, key: str) -> Any:
    """The value in a dictionary, or None. A damaged file may have anything where a dictionary should be."""
    return node.get(key) if isinstance(node, pikepdf.Dictionary) else None


def _inherited(page: Any, key: str) -> Any:
    for _ in range(_DEPTH):
        if (value := entry(page, key)) is not None:
            return value
        page = entry(page, "/Parent")
    return None


def _font_streams(resources: Any) -> Iterator[Any]:
    fonts = entry(resources, "/Font")
    for _, font in fonts.items() if isinstance(fonts, pikepdf.Dictionary) else ():
        inner = entry(font, "/DescendantFonts")
        described = entry(inner[0] if isinstance(inner, pikepdf.Array) else font, "/FontDescriptor")
        files = (entry(described, key) for key in ("/FontFile", "/FontFile2", "/FontFile3"))
        yield from (s for s in (entry(font, "/ToUnicode"), *files) if isinstance(s, pikepdf.Stream))
