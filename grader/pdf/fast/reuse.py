"""Printing a page as a column of pieces. Students whose pieces have the same shape share one layout.

A piece is laid out alone, and moved down to its place. Only where a page may break inside it is it laid out
in its place, below an empty block. WeasyPrint sees only zeros in the slots.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from hashlib import blake2b

from cachetools import LRUCache, cached

from grader.html.assets import stylesheet
from grader.html.slots import BLANK, Masked, mask
from grader.limits import MB
from grader.pdf.fast import NotReusable
from grader.pdf.fast.assembling import Filled, assemble
from grader.pdf.fast.cutting import BODY, Group, cut
from grader.pdf.fast.engine import Engine
from grader.pdf.fast.figures import can_draw
from grader.pdf.fast.fonts import MONO, bundled
from grader.pdf.fast.piece import Piece, capture

_DOUBT = 3.0  # CSS pixels. Whether a piece fits that ends so near the foot of the page is left to WeasyPrint.
_NOT_LAYOUT = re.compile("<meta[^>]*>|<title>[^<]*</title>|<style></style>")  # only the footer needs these
_NEW_PAGE = '<div style="height:1px;break-before:page"></div>'


class ReusingPrinter:
    def __init__(self) -> None:
        self._engine = Engine()
        pieces: LRUCache[bytes, Piece | str] = LRUCache(
            64 * MB, lambda kept: 500 if isinstance(kept, str) else kept.size
        )
        self._piece = cached(pieces, key=lambda key, *_: key)(self._lay_out)

    def pdf(self, html: str) -> bytes:
        """Raises `NotReusable` for a page that needs a full layout."""
        head, footer, groups = cut(html)
        column = _Column(self, _NOT_LAYOUT.sub("", head.replace(stylesheet(), "", 1)))
        for number, group in enumerate(groups):
            column.add(group, number)
        last = _Column(self, head).fill(footer + _spacer(1) + _NEW_PAGE * column.page, len(groups))
        return assemble([*column.pieces, last], html, self._engine.font_cache)

    def piece(self, key: bytes, html: Sequence[str], masked: Masked) -> Piece:
        piece = self._piece(key, html, masked)
        if isinstance(piece, str):
            raise NotReusable(piece)
        return piece

    def _lay_out(self, _key: bytes, html: Sequence[str], masked: Masked) -> Piece | str:
        """The piece, or the reason why it cannot be reused. Either is cached under the key."""
        try:
            return capture(self._engine.draw("".join(html)), self._engine.font_cache, masked)
        except NotReusable as reason:
            return str(reason)


class _Column:
    """Places pieces one below another, and breaks pages where WeasyPrint would."""

    def __init__(self, printer: ReusingPrinter, head: str) -> None:
        self._printer, self._head = printer, head
        self._digest = blake2b(head.encode(), digest_size=20)
        self.pieces: list[Filled] = []
        self.page = 0
        self._bottom = self._margin = 0.0  # of the last piece

    def fill(self, source: str, group: int, spacer: str = "") -> Filled:
        masked = _masked(source)
        named = self._digest.copy()
        named.update((spacer + masked.html).encode())
        key = named.digest()
        piece = self._printer.piece(key, (self._head, BODY, spacer, masked.html), masked)
        return Filled(key, piece, masked, group)

    def add(self, group: Group, number: int) -> None:
        alone = [self.fill(source, number) for source in group.pieces]
        all_fit = self._fit([filled.piece for filled in alone])
        if group.whole and not all_fit:
            self._turn_page()
        for source, filled in zip(group.pieces, alone, strict=True):
            extent = filled.piece.extent
            if not all_fit and not self._fit([filled.piece], extent.below + _DOUBT):
                if extent.breakable or self._fit([filled.piece]):
                    self._put(self.fill(source, number, _spacer(self._bottom, self._margin)), 0)
                    continue
                self._turn_page()
            self._put(filled, self._bottom + max(self._margin - extent.top, 0))

    def _fit(self, pieces: Sequence[Piece], spare: float = 0) -> bool:
        bottom, margin = self._bottom, self._margin
        for piece in pieces:
            if len(piece.page_parts) > 1:
                return False
            bottom += max(margin, piece.extent.top) + piece.extent.bottom - piece.extent.top
            margin = piece.extent.below
        return bottom + spare <= pieces[0].extent.page_height + 1e-6

    def _turn_page(self) -> None:
        if self._bottom:
            self.page, self._bottom, self._margin = self.page + 1, 0, 0

    def _put(self, filled: Filled, shift: float) -> None:
        self.pieces.append(filled._replace(page=self.page, shift=round(shift, 7)))
        self.page += len(filled.piece.page_parts) - 1
        self._bottom, self._margin = filled.piece.extent.bottom + shift, filled.piece.extent.below


def _spacer(height: float, margin: float = 0) -> str:
    return f'<div style="height:{height:.7f}px;margin-bottom:{margin:.7f}px"></div>' if height else ""


@lru_cache(maxsize=256)  # Many pieces are the same for every student.
def _masked(source: str) -> Masked:
    if BLANK in source:
        raise NotReusable("the text has the control character that marks a slot")
    return mask(source, bundled(MONO).alphabet, can_draw)
