"""Joining pieces into one tagged PDF, and filling their slots."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pikepdf
import pydyf

from grader.html.slots import Masked
from grader.pdf.fast.content import POINTS
from grader.pdf.fast.fonts import FontCache, FontUse
from grader.pdf.fast.objects import Bases, File, references, stream
from grader.pdf.fast.piece import FileInfo, Piece
from grader.pdf.finishing import hidden_fields, hidden_values, page_checks
from grader.pdf.overprint import Widget, overprints

_CATALOG, _PAGES, _RESOURCES, _TREE, _DOCUMENT, _PARENTS, _OUTLINE, _INFO, _METADATA = range(1, 10)
_FIRST_PAGE = 10


@dataclass
class Filled:
    piece: Piece
    masked: Masked
    shared: tuple[int, ...]  # as in `cutting.Source`
    page: int = 0  # on which it starts
    shift: float = 0  # how far it is moved down, in CSS pixels


class _SharedTag(NamedTuple):
    """The tag of an element that was cut into pieces, on one page."""

    number: int
    opening: bytes  # its dictionary, up to its kids
    kids: list[int]


def assemble(pieces: Sequence[Filled], html: str, font_cache: FontCache) -> bytes:
    """The last piece is the footer, which is on every page. `html` is the whole page."""
    count, about = len(pieces[-1].piece.page_parts), pieces[-1].piece.about
    joined = _Joined(count)
    for filled in pieces:
        joined.add(filled)
    file = joined.file

    fonts = b""
    for name, use in _font_uses(pieces, font_cache).items():
        bases: Bases = {"own": file.next}
        numbers = [file.add(item.at(bases)) for item in font_cache.embed(name, use)]
        fonts += b"/%s %d 0 R" % (name.encode(), numbers[-1])
    joined.fields += [file.add(field) for field in (hidden_fields(html) if joined.fields else ())]
    outline, entries = _outline(joined.bookmarks, file.next)
    for entry in entries:
        file.add(entry)
    front = [*joined.front(about, fonts), outline, about.info, about.metadata, *joined.pages(about, html)]
    for number, body in enumerate(front, 1):
        (file.put_tag if number == _PARENTS else file.put)(number, body)
    for tag in joined.shared.values():
        file.put_tag(tag.number, b"%s/K[%s]>>" % (tag.opening, references(tag.kids)))
    return file.close(_CATALOG, _INFO)


class _Joined:
    """The pieces' objects, and the lists that run through the whole file."""

    def __init__(self, count: int) -> None:
        self.file = File()
        self.file.reserve(_FIRST_PAGE - 1 + 2 * count)
        self.operators: list[list[str]] = [[] for _ in range(count)]
        self.parents: list[list[int]] = [[] for _ in range(count)]  # the tag of each marked-content ID
        self.annotations: list[list[int]] = [[] for _ in range(count)]
        self.widgets: list[list[Widget]] = [[] for _ in range(count)]
        self.bookmarks: list[tuple[bytes, int, bytes]] = []
        self.document = _SharedTag(_DOCUMENT, b"", [])
        self.shared: dict[tuple[int, ...], _SharedTag] = {}
        self.fields: list[int] = []
        self.owners: list[int] = []
        self.images: dict[str, bytes] = {}
        self.states: dict[str, bytes] = {}
        self.appearance = b""

    def _parent(self, filled: Filled, page: int) -> _SharedTag:
        """The tag that holds the piece's own tags on this page."""
        parent = self.document
        for depth, kind in enumerate(filled.piece.shared, 1):
            if (key := (page, *filled.shared[:depth])) not in self.shared:
                opening = b"<</Type/StructElem/S%s/P %d 0 R/Pg %d 0 R" % (
                    kind,
                    parent.number,
                    _FIRST_PAGE + page,
                )
                self.shared[key] = _SharedTag(self.file.reserve(1), opening, [])
                parent.kids.append(self.shared[key].number)
            parent = self.shared[key]
        return parent

    def add(self, filled: Filled) -> None:
        piece, masked, up = filled.piece, filled.masked, -filled.shift * POINTS
        parts = list(enumerate(piece.page_parts, filled.page))
        parents = [self._parent(filled, page) if part.roots else self.document for page, part in parts]
        own = self.file.next
        bases: dict[str | int, Any] = {"own": own, "page": _FIRST_PAGE + filled.page, "up": up}
        bases |= {"down": filled.shift, "annotation": len(self.operators) + len(self.owners)}
        for index, alt in enumerate(masked.alts):
            bases[f"alt{index}"] = pydyf.String(alt).data
        for index, (page, part) in enumerate(parts):
            first = bases[index] = len(self.parents[page])
            bases[f"parent{index}"] = parents[index].number
            parents[index].kids.extend([own + root for root in part.roots])
            operators = part.operators % tuple(range(first, first + len(part.parents)))
            operators %= tuple([gap.filled(masked) for gap in part.gaps])
            self.operators[page].append(f"q 1 0 0 1 0 {up:.6f} cm\n{operators}Q\n")
            self.parents[page] += [own + tag for tag in part.parents]
            self.annotations[page] += [own + note for note in part.annotations]
            for name, (left, low, right, high) in part.widgets:
                self.widgets[page].append(Widget(name, (left, low + up, right, high + up)))
            for title, x, y in part.bookmarks:
                self.bookmarks.append((title, page, b"%f %f" % (x, y + up)))
        self.file.add_tags(piece.tags.at(bases))
        for item in piece.others:
            self.file.add(item.at(bases))
        self.fields += [own + field for field in piece.fields]
        self.owners += [own + owner for owner in piece.owners]
        self.images |= {name: references([own + image]) for name, image in piece.images.items()}
        self.states |= piece.states
        self.appearance = self.appearance or piece.appearance

    def front(self, about: FileInfo, fonts: bytes) -> list[bytes]:
        count = len(self.operators)
        form = b"/AcroForm<</Fields[%s]/DR %d 0 R%s/NeedAppearances true>>"
        style = self.appearance and b"/DA" + self.appearance
        form = form % (references(self.fields), _RESOURCES, style) if self.fields else b""
        parents = [b"%d[%s]" % (page, references(elements)) for page, elements in enumerate(self.parents)]
        parents += [b"%d %d 0 R" % entry for entry in enumerate(self.owners, count)]
        return [
            b"<</Type/Catalog/Pages %d 0 R/StructTreeRoot %d 0 R/Outlines %d 0 R/Metadata %d 0 R/Lang%s%s"
            b"/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>>>"
            % (_PAGES, _TREE, _OUTLINE, _METADATA, about.language, form),
            b"<</Type/Pages/Count %d/Kids[%s]>>"
            % (count, references(range(_FIRST_PAGE, _FIRST_PAGE + count))),
            b"<</Font<<%s>>/ExtGState%s/XObject%s>>" % (fonts, _named(self.states), _named(self.images)),
            b"<</Type/StructTreeRoot/K[%d 0 R]/ParentTree %d 0 R>>" % (_DOCUMENT, _PARENTS),
            b"<</Type/StructElem/S/Document/P %d 0 R/K[%s]>>" % (_TREE, references(self.document.kids)),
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


def _font_uses(pieces: Sequence[Filled], font_cache: FontCache) -> dict[str, FontUse]:
    uses: dict[str, list[FontUse]] = {}
    for filled in pieces:
        for name, use in filled.piece.fonts.items():
            uses.setdefault(name, []).append(use)
        if filled.masked.has_bold:
            uses.setdefault(font_cache.mono[1], [])
    fillings = None
    if not any(filled.piece.fields for filled in pieces):
        fillings = "".join([filled.masked.text + "".join(filled.masked.drawings) for filled in pieces])
    return {name: font_cache.widened(name, frozenset().union(*each), fillings) for name, each in uses.items()}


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
