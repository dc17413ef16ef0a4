"""A page as a column of pieces, each laid out once for every student whose piece has its shape.

WeasyPrint lays a piece out below an empty block as tall as what stands above it on the page, so it
chooses every position and page break, as it would in the whole page. It only ever sees zeros in the
slots: a kept layout holds nothing of the student for whom it was first made.
"""

from __future__ import annotations

from hashlib import blake2b
from typing import NamedTuple

from grader.html.slots import mask
from grader.limits import MB
from grader.pdf.fast.assembling import Assembler, FileInfo, Filled
from grader.pdf.fast.cache import BoundedCache
from grader.pdf.fast.content import NotReusable
from grader.pdf.fast.engine import Engine
from grader.pdf.fast.fonts import bundled
from grader.pdf.fast.objects import Relative, lift
from grader.pdf.fast.piece import Piece, capture

_PIECE, _END, _BODY = "<!--piece-->", "<!--end-->", "<body>"  # as in templates/page.html


class _Layout(NamedTuple):
    piece: Piece
    about: FileInfo


class ReusingPrinter:
    def __init__(self) -> None:
        self._engine = Engine()
        self._assembler = Assembler(self._engine.font_cache)
        self._alphabet = bundled("fonts/GraderMono-Regular.ttf").alphabet
        # In place of a layout, a text says why the piece cannot be reused.
        self._layouts: BoundedCache[_Layout | str] = BoundedCache(
            64 * MB, lambda kept: 500 if isinstance(kept, str) else kept.piece.weight
        )
        self.layouts = 0  # pieces laid out so far

    def pdf(self, html: str) -> bytes:
        """Raises `NotReusable` for a page that needs a full layout."""
        head, _, body = html.partition(_BODY)
        body, end, hidden = body.partition(_END)
        footer, *sources = body.split(_PIECE)
        if not (end and sources):
            raise NotReusable("the page is not cut into pieces")
        digest = blake2b(head.encode(), digest_size=20)

        def fill(source: str, page: int, spacer: str = "") -> tuple[Filled, FileInfo]:
            masked = mask(source, self._alphabet)
            named = digest.copy()
            named.update((spacer + masked.html).encode())
            document = (head, _BODY, spacer, masked.html)
            kept = self._layouts.get(
                named.digest(), lambda: self._lay_out("".join(document), len(masked.fillings))
            )
            if isinstance(kept, str):
                raise NotReusable(kept)
            return Filled(named.digest(), kept.piece, page, masked.fillings), kept.about

        pieces, page, spacer = [], 0, ""
        for source in sources:
            filled, _ = fill(source, page, spacer)
            pieces.append(filled)
            page += len(filled.piece.page_parts) - 1
            spacer = f'<div style="height:{filled.piece.bottom:.9f}px"></div>'
        blank = '<div style="height:1px"></div>' + '<div style="height:1px;break-before:page"></div>' * page
        frame, about = fill(footer + blank, 0)
        return self._assembler.assemble([*pieces, frame], about, hidden)

    def _lay_out(self, html: str, slots: int) -> _Layout | str:
        self.layouts += 1
        drawing = self._engine.draw(html)
        catalog = drawing.pdf.catalog
        metadata = lift(drawing.get(catalog["Metadata"]), lambda number: Relative("own", number)).at({})
        about = FileInfo(
            drawing.pdf.info.data, metadata, catalog["Lang"].data, drawing.sheets[0]["MediaBox"].data
        )
        try:
            return _Layout(capture(drawing, self._engine.font_cache.ours, slots), about)
        except NotReusable as reason:
            return str(reason)
