"""Joining pieces into one tagged PDF, and filling their slots."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import pikepdf
import pydyf
from cachetools import LRUCache, cached

from grader.html.slots import Masked
from grader.limits import MB
from grader.pdf.fast import NotReusable
from grader.pdf.fast.content import POINTS
from grader.pdf.fast.fonts import FontCache, FontUse
from grader.pdf.fast.objects import File, Pack, pack, references, stream
from grader.pdf.fast.piece import FileInfo, Piece
from grader.pdf.finishing import hidden_fields, hidden_values, page_checks
from grader.pdf.overprint import Widget, overprints

_CATALOG, _PAGES, _RESOURCES, _TREE, _DOCUMENT, _PARENTS, _OUTLINE, _INFO, _METADATA = range(1, 10)
_FIRST_PAGE = 10


class Filled(NamedTuple):
    key: bytes  # names the piece's layout
    piece: Piece
    masked: Masked
    group: int  # the same for the pieces of one problem
    page: int = 0  # on which it starts
    shift: float = 0  # how far it is moved down, in CSS pixels


class _Offsets(NamedTuple):
    """The numbers from which a piece counts in this file."""

    own: int
    page: int
    annotation: int
    marks: tuple[int, ...]  # for each part
    parents: tuple[int, ...]  # of each part's roots


class _Placed(NamedTuple):
    pack: Pack | None
    loose: list[bytes]
    operators: list[str]
    parents: list[bytes]


def assemble(pieces: Sequence[Filled], html: str, font_cache: FontCache) -> bytes:
    """The last piece is the footer, which is on every page. `html` is the whole page."""
    count, about = len(pieces[-1].piece.page_parts), pieces[-1].piece.about
    sections = _sections(pieces, _FIRST_PAGE + 2 * count)
    offsets, free = _offsets(pieces, count, sections)
    placed = [_place(filled, start) for filled, start in zip(pieces, offsets, strict=True)]
    lists = _FileLists(count)
    for filled, start, ready in zip(pieces, offsets, placed, strict=True):
        lists.add(filled, start, ready)

    fonts = b""
    tail: list[bytes] = []
    uses = _font_uses(pieces)
    if any(filled.masked.has_bold for filled in pieces):
        uses = {font_cache.mono[1]: frozenset(), **uses}
    for name, use in uses.items():
        bases: dict[str | int, int] = {"own": free + len(tail)}
        tail += [item.at(bases) for item in font_cache.embed(name, use)]
        fonts += b"/%s %d 0 R" % (name.encode(), free + len(tail) - 1)
    for field in hidden_fields(html) if lists.fields else ():
        lists.fields.append(free + len(tail))
        tail.append(field)
    outline, entries = _outline(lists.bookmarks, free + len(tail))

    file = File()
    file.add(*lists.front(about, fonts), outline, about.info, about.metadata, *lists.pages(about, html))
    for (_, page), number in sections.items():
        kids = references(lists.kids[number])
        file.add(
            b"<</Type/StructElem/S/Sect/P %d 0 R/Pg %d 0 R/K[%s]>>" % (_DOCUMENT, _FIRST_PAGE + page, kids)
        )
    for filled, ready in zip(pieces[::-1], placed[::-1], strict=True):
        if ready.pack:
            file.add_pack(ready.pack)
        for index, body in enumerate(ready.loose, filled.piece.packable):
            if (slot := filled.piece.alts.get(index)) is not None:
                body = b"<</Alt %s%s" % (pydyf.String(filled.masked.alts[slot]).data, body[2:])
            file.add(body)
        if ready.pack:
            file.add(ready.pack.holder)
    file.add(*tail, *entries)
    return file.close(_CATALOG, _INFO)


class _FileLists:
    """The lists that run through the whole file."""

    def __init__(self, count: int) -> None:
        self.operators: list[list[str]] = [[] for _ in range(count)]
        self.parents: list[list[bytes]] = [[] for _ in range(count)]
        self.annotations: list[list[int]] = [[] for _ in range(count)]
        self.widgets: list[list[Widget]] = [[] for _ in range(count)]
        self.bookmarks: list[tuple[bytes, int, bytes]] = []
        self.kids: dict[int, list[int]] = {_DOCUMENT: []}  # of the document and of each section
        self.fields: list[int] = []
        self.owners: list[int] = []
        self.images: dict[str, bytes] = {}
        self.states: dict[str, bytes] = {}
        self.appearance = b""

    def add(self, filled: Filled, start: _Offsets, placed: _Placed) -> None:
        piece, up = filled.piece, -filled.shift * POINTS
        for i, part in enumerate(piece.page_parts):
            page = filled.page + i
            self.operators[page].append(
                placed.operators[i] % tuple([gap.filled(filled.masked) for gap in part.gaps])
            )
            self.parents[page].append(placed.parents[i])
            self.annotations[page] += _numbers(start, part.annotations)
            self.widgets[page] += [
                Widget(name, (left, low + up, right, high + up))
                for name, (left, low, right, high) in part.widgets
            ]
            self.bookmarks += [(title, page, b"%f %f" % (x, y + up)) for title, x, y in part.bookmarks]
            if part.roots:
                if start.parents[i] not in self.kids:
                    self.kids[_DOCUMENT].append(start.parents[i])
                self.kids.setdefault(start.parents[i], []).extend(_numbers(start, part.roots))
        self.fields += _numbers(start, piece.fields)
        self.owners += _numbers(start, piece.owners)
        self.images |= {name: references(_numbers(start, [i])) for name, i in piece.images.items()}
        self.states |= piece.states
        self.appearance = self.appearance or piece.appearance

    def front(self, about: FileInfo, fonts: bytes) -> list[bytes]:
        count = len(self.operators)
        form = b"/AcroForm<</Fields[%s]/DR %d 0 R%s/NeedAppearances true>>"
        style = self.appearance and b"/DA" + self.appearance
        form = form % (references(self.fields), _RESOURCES, style) if self.fields else b""
        parents = [b"%d[%s]" % (page, b" ".join(elements)) for page, elements in enumerate(self.parents)]
        parents += [b"%d %d 0 R" % entry for entry in enumerate(self.owners, count)]
        return [
            b"<</Type/Catalog/Pages %d 0 R/StructTreeRoot %d 0 R/Outlines %d 0 R/Metadata %d 0 R/Lang%s%s"
            b"/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>>>"
            % (_PAGES, _TREE, _OUTLINE, _METADATA, about.language, form),
            b"<</Type/Pages/Count %d/Kids[%s]>>"
            % (count, references(range(_FIRST_PAGE, _FIRST_PAGE + count))),
            b"<</Font<<%s>>/ExtGState%s/XObject%s>>" % (fonts, _named(self.states), _named(self.images)),
            b"<</Type/StructTreeRoot/K[%d 0 R]/ParentTree %d 0 R>>" % (_DOCUMENT, _PARENTS),
            b"<</Type/StructElem/S/Document/P %d 0 R/K[%s]>>" % (_TREE, references(self.kids[_DOCUMENT])),
            b"<</Nums[%s]>>" % b" ".join(parents),
        ]

    def pages(self, about: FileInfo, html: str) -> list[bytes]:
        contents = _FIRST_PAGE + len(self.operators)
        streams = ["".join(operators).encode("latin-1") for operators in self.operators]
        records = [b""] * len(streams)
        for page, added in enumerate(overprints(html, hidden_values(html), about.page_size, self.widgets)):
            streams[page] = added.operators + streams[page]
            records[page] = b"/GraderPage%s" % pikepdf.String(added.record).unparse()
        checks = page_checks(html, streams)
        sheets = [
            b"<</Type/Page/Parent %d 0 R/MediaBox%s/Resources %d 0 R/Contents %d 0 R/Tabs/S/StructParents %d"
            b"/Annots[%s]"
            % (_PAGES, about.media_box, _RESOURCES, contents + page, page, references(notes))
            + b"/GraderCheck %d%s>>" % (checks[page], records[page])
            for page, notes in enumerate(self.annotations)
        ]
        return sheets + [stream(data) for data in streams]


def _sections(pieces: Sequence[Filled], first: int) -> dict[tuple[int, int], int]:
    """The number of the structure element for each problem on each of its pages."""
    sections: dict[tuple[int, int], int] = {}
    for filled in pieces:
        for page, part in enumerate(filled.piece.page_parts, filled.page):
            if filled.piece.in_section and part.roots:
                sections.setdefault((filled.group, page), first + len(sections))
    return sections


def _offsets(
    pieces: Sequence[Filled], count: int, sections: dict[tuple[int, int], int]
) -> tuple[list[_Offsets], int]:
    """Where each piece goes, and the first object number left free.

    Objects are numbered from the last piece back. So the problems keep their numbers, and stay in the
    cache, when an unusual name changes the heading.
    """
    sizes = [len(filled.piece.objects) + bool(filled.piece.packable) for filled in pieces]
    free = own = _FIRST_PAGE + 2 * count + len(sections) + sum(sizes)
    offsets, annotation, marks = [], count, [0] * count
    for (_, piece, _, group, page, _), size in zip(pieces, sizes, strict=True):
        own -= size
        pages = range(page, page + len(piece.page_parts))
        parents = tuple([sections.get((group, index), _DOCUMENT) for index in pages])
        offsets.append(_Offsets(own, page, annotation, tuple(marks[page : pages.stop]), parents))
        annotation += len(piece.owners)
        for index, part in enumerate(piece.page_parts, page):
            marks[index] += part.marks
    return offsets, free


def _numbers(start: _Offsets, indices: Iterable[int]) -> list[int]:
    return [start.own + index for index in indices]


def _size(placed: _Placed) -> int:
    return 2000 + sum(map(len, [*(placed.pack or ()), *placed.loose, *placed.operators, *placed.parents]))


@cached(LRUCache(32 * MB, _size), key=lambda filled, start: (filled.key, filled.shift, start))
def _place(filled: Filled, start: _Offsets) -> _Placed:
    piece = filled.piece
    bases: dict[str | int, float] = {"own": start.own, "page": _FIRST_PAGE + start.page}
    bases.update([("annotation", start.annotation), ("down", filled.shift), ("up", -filled.shift * POINTS)])
    bases.update(
        [*enumerate(start.marks), *[(f"parent{i}", number) for i, number in enumerate(start.parents)]]
    )
    moved = f"q 1 0 0 1 0 {bases['up']:.6f} cm\n"
    bodies = [item.at(bases) for item in piece.objects]
    return _Placed(
        pack(start.own, bodies[: piece.packable], start.own + len(bodies)) if piece.packable else None,
        bodies[piece.packable :],
        [
            moved + part.operators % tuple(range(first, first + part.marks)) + "Q\n"
            for part, first in zip(piece.page_parts, start.marks, strict=True)
        ],
        [references(_numbers(start, part.parents)) for part in piece.page_parts],
    )


@cached(LRUCache(32), key=lambda pieces: tuple(filled.key for filled in pieces))
def _font_uses(pieces: Sequence[Filled]) -> dict[str, FontUse]:
    merged: dict[str, FontUse] = {}
    for filled in pieces:
        for name, use in filled.piece.fonts.items():
            merged[name] = merged[name] | use if name in merged else use
    if any(len({glyph[0] for glyph in use}) != len(use) for use in merged.values()):
        raise NotReusable("two pieces disagree on a glyph's text or width")
    return merged


def _named(entries: dict[str, bytes]) -> bytes:
    return b"<<%s>>" % b"".join([b"/%s %s" % (name.encode(), value) for name, value in entries.items()])


def _outline(bookmarks: Sequence[tuple[bytes, int, bytes]], first: int) -> tuple[bytes, list[bytes]]:
    if not bookmarks:
        return b"<<>>", []
    last = first + len(bookmarks) - 1
    entries = [
        b"<</Title%s/Parent %d 0 R/Dest[%d 0 R/XYZ %s 0]" % (title, _OUTLINE, _FIRST_PAGE + page, position)
        + (b"/Prev %d 0 R" % (number - 1) if number > first else b"")
        + (b"/Next %d 0 R>>" % (number + 1) if number < last else b">>")
        for number, (title, page, position) in enumerate(bookmarks, first)
    ]
    return b"<</Count %d/First %d 0 R/Last %d 0 R>>" % (len(entries), first, last), entries
