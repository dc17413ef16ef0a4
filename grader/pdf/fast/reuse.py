"""Printing a page as a column of pieces. Students whose pieces have the same shape share one layout.

Above each piece goes an empty block, as tall as the earlier pieces on that page. So WeasyPrint chooses
the same positions and page breaks as it would for the whole page. It sees only zeros in the slots, so a
cached piece holds nothing of the student for whom it was first made.
"""

from __future__ import annotations

from hashlib import blake2b

from cachetools import LRUCache, cached

from grader.html.slots import mask
from grader.limits import MB
from grader.pdf.fast.assembling import Filled, assemble
from grader.pdf.fast.content import NotReusable
from grader.pdf.fast.engine import Engine
from grader.pdf.fast.fonts import bundled
from grader.pdf.fast.piece import Piece, capture

_PIECE, _END, _BODY = "<!--piece-->", "<!--end-->", "<body>"  # as in templates/page.html


class ReusingPrinter:
    def __init__(self) -> None:
        self._engine = Engine()
        self._alphabet = bundled("fonts/GraderMono-Regular.ttf").alphabet
        pieces: LRUCache[bytes, Piece | str] = LRUCache(
            64 * MB, lambda kept: 500 if isinstance(kept, str) else kept.size
        )
        self._piece = cached(pieces, key=lambda key, *_: key)(self._lay_out)

    def pdf(self, html: str) -> bytes:
        """Raises `NotReusable` for a page that needs a full layout."""
        head, _, body = html.partition(_BODY)
        body, end, _ = body.partition(_END)
        footer, *sources = body.split(_PIECE)
        if not (end and sources):
            raise NotReusable("the page is not cut into pieces")
        digest = blake2b(head.encode(), digest_size=20)

        def fill(source: str, page: int, spacer: str = "") -> Filled:
            masked = mask(source, self._alphabet)
            named = digest.copy()
            named.update((spacer + masked.html).encode())
            key = named.digest()
            piece = self._piece(key, (head, _BODY, spacer, masked.html), len(masked.fillings))
            if isinstance(piece, str):
                raise NotReusable(piece)
            return Filled(key, piece, page, masked.fillings)

        pieces, page, spacer = [], 0, ""
        for source in sources:
            filled = fill(source, page, spacer)
            pieces.append(filled)
            page += len(filled.piece.page_parts) - 1
            spacer = f'<div style="height:{filled.piece.bottom:.9f}px"></div>'
        blank = '<div style="height:1px"></div>' + '<div style="height:1px;break-before:page"></div>' * page
        return assemble([*pieces, fill(footer + blank, 0)], html, self._engine.font_cache)

    def _lay_out(self, _key: bytes, html: tuple[str, ...], slots: int) -> Piece | str:
        """The piece, or the reason why it cannot be reused. Either is cached under the key."""
        try:
            return capture(self._engine.draw("".join(html)), self._engine.font_cache.ours, slots)
        except NotReusable as reason:
            return str(reason)
