"""Pieces, each on the pages that WeasyPrint gave it, bound into one tagged PDF with their slots filled."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pydyf

from grader.limits import MB
from grader.pdf.fast.fields import hidden_fields
from grader.pdf.fast.fonts import Foundry, Use
from grader.pdf.fast.ink import Unfit, glyphs
from grader.pdf.fast.objects import File, Pack, pack, references, stream
from grader.pdf.fast.piece import Piece
from grader.pdf.fast.store import Store

_CATALOG, _PAGES, _RESOURCES, _TREE, _DOCUMENT, _PARENTS, _OUTLINE, _INFO, _METADATA, _FIRST_PAGE = range(
    1, 11
)


@dataclass(frozen=True)
class Cover:
    """What belongs to the whole file rather than to any piece."""

    info: bytes
    metadata: bytes
    language: bytes
    media_box: bytes


class Filled(NamedTuple):
    key: bytes  # names the piece's layout
    piece: Piece
    page: int  # on which it starts, from 0
    fillings: Sequence[str]


class _Spot(NamedTuple):
    """The numbers from which a piece counts in this file."""

    own: int
    page: int
    annotation: int
    marks: tuple[int, ...]  # for each leaf


class _Placed(NamedTuple):
    pack: Pack | None
    loose: list[bytes]
    operators: list[str]
    parents: list[bytes]


class Binder:
    def __init__(self, foundry: Foundry) -> None:
        self._foundry = foundry
        self._placed: Store[_Placed] = Store(32 * MB, _weigh)
        self._uses: Store[dict[str, Use]] = Store(32, lambda _: 1)

    def bind(self, pieces: Sequence[Filled], cover: Cover, hidden: str) -> bytes:
        """The last piece is the frame, which has every page. `hidden` is the HTML of the hidden inputs."""
        count = len(pieces[-1].piece.leaves)
        spots, free = _spots(pieces, count)
        placed = [
            self._placed.get((filled.key, spot), lambda: _place(filled.piece, spot))  # noqa: B023
            for filled, spot in zip(pieces, spots, strict=True)
        ]
        book = _Book(count)
        for filled, spot, ready in zip(pieces, spots, placed, strict=True):
            book.add(filled, spot, ready)

        fonts = b""
        tail: list[bytes] = []
        keys = tuple(filled.key for filled in pieces)
        for name, use in self._uses.get(keys, lambda: _merged(f.piece.fonts for f in pieces)).items():
            bases: dict[str | int, int] = {"own": free + len(tail)}
            tail += [item.at(bases) for item in self._foundry.embed(name, use)]
            fonts += b"/%s %d 0 R" % (name.encode(), free + len(tail) - 1)
        for field in hidden_fields(hidden, b"%d 0 R" % _FIRST_PAGE) if book.fields else ():
            book.fields.append(free + len(tail))
            book.annotations[0].append(free + len(tail))
            tail.append(field.data)
        outline, entries = _outline(book.bookmarks, free + len(tail))

        file = File()
        file.add(*book.front(cover, fonts), outline, cover.info, cover.metadata, *book.pages(cover))
        for filled, ready in zip(pieces[::-1], placed[::-1], strict=True):
            if ready.pack:
                file.add_pack(ready.pack)
            for index, body in enumerate(ready.loose, filled.piece.packable):
                if (slot := filled.piece.alts.get(index)) is not None:
                    body = b"<</Alt %s%s" % (pydyf.String(filled.fillings[slot]).data, body[2:])
                file.add(body)
            if ready.pack:
                file.add(ready.pack.holder)
        file.add(*tail, *entries)
        return file.close(_CATALOG, _INFO)


class _Book:
    """The lists that run through the whole file."""

    def __init__(self, count: int) -> None:
        self.operators: list[list[str]] = [[] for _ in range(count)]
        self.parents: list[list[bytes]] = [[] for _ in range(count)]
        self.annotations: list[list[int]] = [[] for _ in range(count)]
        self.bookmarks: list[tuple[bytes, int, bytes]] = []
        self.roots: list[int] = []
        self.fields: list[int] = []
        self.owners: list[int] = []
        self.images: dict[str, bytes] = {}
        self.states: dict[str, bytes] = {}
        self.appearance = b""

    def add(self, filled: Filled, spot: _Spot, placed: _Placed) -> None:
        piece = filled.piece
        for i, leaf in enumerate(piece.leaves):
            page = filled.page + i
            self.operators[page].append(placed.operators[i] % glyphs(leaf.ink.gaps, filled.fillings))
            self.parents[page].append(placed.parents[i])
            self.annotations[page] += _numbers(spot, leaf.annotations)
            self.bookmarks += [(title, page, position) for title, position in leaf.bookmarks]
        self.roots += _numbers(spot, piece.roots)
        self.fields += _numbers(spot, piece.fields)
        self.owners += _numbers(spot, piece.owners)
        self.images |= {name: references(_numbers(spot, [i])) for name, i in piece.images.items()}
        self.states |= piece.states
        self.appearance = self.appearance or piece.appearance

    def front(self, cover: Cover, fonts: bytes) -> list[bytes]:
        count = len(self.operators)
        form = b"/AcroForm<</Fields[%s]/DR %d 0 R/DA%s/NeedAppearances true>>"
        form = form % (references(self.fields), _RESOURCES, self.appearance) if self.fields else b""
        parents = [b"%d[%s]" % (page, b" ".join(elements)) for page, elements in enumerate(self.parents)]
        parents += [b"%d %d 0 R" % entry for entry in enumerate(self.owners, count)]
        return [
            b"<</Type/Catalog/Pages %d 0 R/StructTreeRoot %d 0 R/Outlines %d 0 R/Metadata %d 0 R/Lang%s%s"
            b"/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>>>"
            % (_PAGES, _TREE, _OUTLINE, _METADATA, cover.language, form),
            b"<</Type/Pages/Count %d/Kids[%s]>>"
            % (count, references(range(_FIRST_PAGE, _FIRST_PAGE + count))),
            b"<</Font<<%s>>/ExtGState%s/XObject%s>>" % (fonts, _named(self.states), _named(self.images)),
            b"<</Type/StructTreeRoot/K[%d 0 R]/ParentTree %d 0 R>>" % (_DOCUMENT, _PARENTS),
            b"<</Type/StructElem/S/Document/P %d 0 R/K[%s]>>" % (_TREE, references(self.roots)),
            b"<</Nums[%s]>>" % b" ".join(parents),
        ]

    def pages(self, cover: Cover) -> list[bytes]:
        contents = _FIRST_PAGE + len(self.operators)
        sheets = [
            b"<</Type/Page/Parent %d 0 R/MediaBox%s/Resources %d 0 R/Contents %d 0 R/Tabs/S/StructParents %d"
            b"/Annots[%s]>>"
            % (_PAGES, cover.media_box, _RESOURCES, contents + page, page, references(annotations))
            for page, annotations in enumerate(self.annotations)
        ]
        return sheets + [stream("".join(operators).encode("latin-1")) for operators in self.operators]


def _spots(pieces: Sequence[Filled], count: int) -> tuple[list[_Spot], int]:
    """Where each piece goes, and the first object number left free.

    Objects are numbered from the last piece back, so an unusual name in the heading moves no problem's.
    """
    sizes = [len(filled.piece.objects) + bool(filled.piece.packable) for filled in pieces]
    free = own = _FIRST_PAGE + 2 * count + sum(sizes)
    spots, annotation, marks = [], count, [0] * count
    for (_, piece, page, _), size in zip(pieces, sizes, strict=True):
        own -= size
        spots.append(_Spot(own, page, annotation, tuple(marks[page : page + len(piece.leaves)])))
        annotation += len(piece.owners)
        for index, leaf in enumerate(piece.leaves, page):
            marks[index] += leaf.ink.marks
    return spots, free


def _numbers(spot: _Spot, indices: Iterable[int]) -> list[int]:
    return [spot.own + index for index in indices]


def _place(piece: Piece, spot: _Spot) -> _Placed:
    bases: dict[str | int, int] = {"own": spot.own, "page": _FIRST_PAGE + spot.page, "document": _DOCUMENT}
    bases.update([("annotation", spot.annotation), *enumerate(spot.marks)])
    bodies = [item.at(bases) for item in piece.objects]
    return _Placed(
        pack(spot.own, bodies[: piece.packable], spot.own + len(bodies)) if piece.packable else None,
        bodies[piece.packable :],
        [
            leaf.ink.operators % tuple(range(first, first + leaf.ink.marks))
            for leaf, first in zip(piece.leaves, spot.marks, strict=True)
        ],
        [references(_numbers(spot, leaf.parents)) for leaf in piece.leaves],
    )


def _weigh(placed: _Placed) -> int:
    return 2000 + sum(map(len, [*(placed.pack or ()), *placed.loose, *placed.operators, *placed.parents]))


def _merged(uses: Iterable[dict[str, Use]]) -> dict[str, Use]:
    merged: dict[str, Use] = {}
    for fonts in uses:
        for name, use in fonts.items():
            merged[name] = merged[name] | use if name in merged else use
    if any(len({glyph[0] for glyph in use.glyphs}) != len(use.glyphs) for use in merged.values()):
        raise Unfit("two pieces disagree on a glyph's text or width")
    return merged


def _named(entries: dict[str, bytes]) -> bytes:
    return b"<<%s>>" % b"".join([b"/%s %s" % (name.encode(), value) for name, value in entries.items()])


def _outline(bookmarks: Sequence[tuple[bytes, int, bytes]], first: int) -> tuple[bytes, list[bytes]]:
    last = first + len(bookmarks) - 1
    entries = [
        b"<</Title%s/Parent %d 0 R/Dest[%d 0 R/XYZ %s 0]" % (title, _OUTLINE, _FIRST_PAGE + page, position)
        + (b"/Prev %d 0 R" % (number - 1) if number > first else b"")
        + (b"/Next %d 0 R>>" % (number + 1) if number < last else b">>")
        for number, (title, page, position) in enumerate(bookmarks, first)
    ]
    return b"<</Count %d/First %d 0 R/Last %d 0 R>>" % (
        len(entries),
        first,
        last,
    ) if entries else b"<<>>", entries
