"""Printing a page as a column of pieces. Students whose pieces have the same shape share one layout.

A piece is laid out alone, and moved down to its place. Only where a page may break inside it is it laid out
in its place, below an empty block. WeasyPrint sees only zeros in the slots.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from hashlib import blake2b

from cachetools import LRUCache

from grader.html.assets import stylesheet
from grader.html.slots import BLANK, Masked, mask
from grader.limits import MB
from grader.pdf.exchange import Exchange
from grader.pdf.fast import NotReusable
from grader.pdf.fast.assembling import Filled, assemble
from grader.pdf.fast.cutting import BODY, Group, Source, cut
from grader.pdf.fast.engine import Engine
from grader.pdf.fast.figures import can_draw
from grader.pdf.fast.fonts import MONO, bundled
from grader.pdf.fast.piece import Piece, capture

_DOUBT = 3.0  # CSS pixels. Whether a piece fits that ends so near the foot of the page is left to WeasyPrint.
_NOT_LAYOUT = re.compile("<meta[^>]*>|<title>[^<]*</title>|<style></style>")  # only the footer needs these
_NEW_PAGE = '<div style="height:1px;break-before:page"></div>'


class ReusingPrinter:
    def __init__(self, exchange: Exchange) -> None:
        self._engine = Engine()
        self._exchange = exchange
        self._pieces: LRUCache[bytes, Piece | str] = LRUCache(  # a text says why a piece cannot be reused
            96 * MB, lambda kept: 500 if isinstance(kept, str) else kept.size
        )

    def pdf(self, html: str) -> bytes:
        """Raises `NotReusable` for a page that needs a full layout."""
        head, footer, groups = cut(html)
        column = _Column(self, _NOT_LAYOUT.sub("", head.replace(stylesheet(), "", 1)))
        for group in groups:
            column.add(group)
        last = _Column(self, head).fill(Source(footer + _spacer(1) + _NEW_PAGE * column.page))
        return assemble([*column.pieces, last], html, self._engine.font_cache)

    def piece(self, key: bytes, html: Sequence[str], masked: Masked, depth: int) -> Piece:
        """The piece that is kept under the key. If there is none, the HTML is laid out."""
        if (piece := self._pieces.get(key)) is None:
            piece = self._exchange.get(key)
            if piece is None or not piece.fonts.keys() <= self._engine.font_cache.by_name.keys():
                piece = self._lay_out(key, html, masked, depth)
            with suppress(ValueError):  # It is larger than the whole cache.
                self._pieces[key] = piece
        if isinstance(piece, str):
            raise NotReusable(piece)
        return piece

    def _lay_out(self, key: bytes, html: Sequence[str], masked: Masked, depth: int) -> Piece | str:
        try:
            piece = capture(self._engine.draw("".join(html)), self._engine.font_cache, masked, depth)
        except NotReusable as reason:
            return str(reason)
        self._exchange.put(key, piece)
        return piece


class _Column:
    """Places pieces one below another, and breaks pages where WeasyPrint would."""

    def __init__(self, printer: ReusingPrinter, head: str) -> None:
        self._printer, self._head = printer, head
        self._digest = blake2b(head.encode(), digest_size=20)
        self.pieces: list[Filled] = []
        self.page = 0
        self._bottom = self._margin = 0.0  # of the last piece

    def fill(self, source: Source, spacer: str = "") -> Filled:
        masked = _masked(source.html)
        named = self._digest.copy()
        named.update((spacer + masked.html).encode())
        html = self._head, BODY, spacer, masked.html
        return Filled(
            self._printer.piece(named.digest(), html, masked, len(source.shared)), masked, source.shared
        )

    def add(self, group: Group) -> None:
        blocks = [[self.fill(source) for source in block.pieces] for block in group.blocks]
        all_fit = self._fit([filled for pieces in blocks for filled in pieces])
        if group.whole and not all_fit:
            self._turn_page()
        for block, pieces in zip(group.blocks, blocks, strict=True):
            if not all_fit and not self._fit(pieces, pieces[-1].piece.extent.below + _DOUBT):
                breakable = any(filled.piece.extent.breakable for filled in pieces)
                if breakable or self._fit(pieces) or not _fit(pieces, 0, 0, _DOUBT):
                    self._put(self.fill(block.uncut, _spacer(self._bottom, self._margin)), 0)
                    continue
                self._turn_page()
            for filled in pieces:
                self._put(filled, self._bottom + max(self._margin - filled.piece.extent.top, 0))

    def _fit(self, pieces: Sequence[Filled], spare: float = 0) -> bool:
        return _fit(pieces, self._bottom, self._margin, spare)

    def _turn_page(self) -> None:
        if self._bottom:
            self.page, self._bottom, self._margin = self.page + 1, 0, 0

    def _put(self, filled: Filled, shift: float) -> None:
        filled.page, filled.shift = self.page, round(shift, 7)
        self.pieces.append(filled)
        self.page += len(filled.piece.page_parts) - 1
        self._bottom, self._margin = filled.piece.extent.bottom + shift, filled.piece.extent.below


def _fit(pieces: Sequence[Filled], bottom: float, margin: float, spare: float) -> bool:
    """Whether the pieces fit on a page that is filled down to `bottom`, and then has that margin."""
    for filled in pieces:
        extent = filled.piece.extent
        if len(filled.piece.page_parts) > 1:
            return False
        bottom += max(margin, extent.top) + extent.bottom - extent.top
        margin = extent.below
    return bottom + spare <= pieces[0].piece.extent.page_height + 1e-6


def _spacer(height: float, margin: float = 0) -> str:
    return f'<div style="height:{height:.7f}px;margin-bottom:{margin:.7f}px"></div>' if height else ""


@lru_cache(maxsize=256)  # Many pieces are the same for every student.
def _masked(source: str) -> Masked:
    if BLANK in source:
        raise NotReusable("the text has the control character that marks a slot")
    return mask(source, bundled(MONO).alphabet, can_draw)
