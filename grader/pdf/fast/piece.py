"""One piece of a page, laid out with zeros in its slots and copied out of WeasyPrint's PDF."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf
from weasyprint.formatting_structure.boxes import BlockBox

from grader.html.slots import ALT_MARK, Masked
from grader.pdf.fast import NotReusable
from grader.pdf.fast.content import PagePart, SlotFinder
from grader.pdf.fast.engine import Drawing
from grader.pdf.fast.fonts import FontCache, FontUse
from grader.pdf.fast.objects import Batch, Movable, Reference, Relative, lift, referred
from grader.pdf.overprint import Widget


class FileInfo(NamedTuple):
    """What belongs to the whole file. It is the same in every piece of a handout."""

    info: bytes
    metadata: bytes
    language: bytes
    media_box: bytes
    page_size: tuple[float, float]


class Extent(NamedTuple):
    """Where a piece was laid out, in CSS pixels below the top margin of the page."""

    top: float
    bottom: float  # on its last page
    below: float  # its bottom margin
    page_height: float
    breakable: bool  # whether a page may break inside it


@dataclass(eq=False)
class Piece:
    """Its objects are numbered from the base "own": first the `tags`, and then the `others`.

    Other bases are "page", "annotation", and "alt0", "alt1" and so on for alt texts. A marked-content ID
    counts from the base named by its part's index, and the parent of that part's roots is "parent0",
    "parent1" and so on. Heights count from "up" (in points) or "down" (in CSS pixels).
    """

    page_parts: list[PagePart]
    extent: Extent
    fonts: dict[str, FontUse]
    about: FileInfo
    tags: Batch = Batch.of([])  # noqa: RUF009
    others: list[Movable] = field(default_factory=list)
    shared: list[bytes] = field(default_factory=list)  # the type of each tag that it shares with other pieces
    fields: list[int] = field(default_factory=list)
    owners: list[int] = field(default_factory=list)  # the structure element of each annotation
    images: dict[str, int] = field(default_factory=dict)
    states: dict[str, bytes] = field(default_factory=dict)
    appearance: bytes = b""  # of text typed in a field

    @property
    def size(self) -> int:
        """Roughly its bytes in memory."""
        content = sum(len(part.operators) + 150 * len(part.gaps) for part in self.page_parts)
        objects = [self.tags.joined, *self.others]
        return 10_000 + content + sum(len(o.text) + len(o.stream) + 100 * len(o.numbers) for o in objects)


def capture(drawing: Drawing, fonts: FontCache, masked: Masked, depth: int) -> Piece:
    """Raises `NotReusable` unless each slot is found, whole, and all else can be moved.

    The piece stands inside `depth` elements that it shares with other pieces.
    """
    if any(_layered(box) for page in drawing.pages for box in page._page_box.children[0].descendants()):
        raise NotReusable("something is painted after all the other text of its page")
    finder = SlotFinder(drawing, fonts)
    sheets, catalog = drawing.sheets, drawing.pdf.catalog
    page_parts = finder.pages()
    metadata = lift(drawing.get(catalog["Metadata"]), lambda number: Relative("own", number)).at({})
    media = sheets[0]["MediaBox"]
    about = FileInfo(drawing.pdf.info.data, metadata, catalog["Lang"].data, media.data, (media[2], media[3]))
    piece = Piece(page_parts, _extent(drawing.pages), drawing.fonts, about)

    resources = drawing.get(sheets[0]["Resources"])
    plain = all(name[0] in "aA" for name in resources["ExtGState"])
    plain &= all(name[0] == "i" for name in resources["XObject"])
    if resources["Pattern"] or resources["Shading"] or not plain or "Names" in catalog:
        raise NotReusable("a picture has gradients, masks or anchors, whose names could clash")
    piece.states = {name: state.data for name, state in resources["ExtGState"].items()}

    tree = drawing.get(catalog["StructTreeRoot"])
    document = drawing.get(tree["K"][0])
    roots = [root for root in document["K"] if drawing.get(root)["K"]]  # not the empty blocks
    outside = {sheet.number: Relative("page", index) for index, sheet in enumerate(sheets)}
    for _ in range(depth):
        piece.shared.append(drawing.get(roots[0])["S"].encode())
        roots = [root for outer in roots for root in drawing.get(outer)["K"]]
    for root in map(drawing.get, roots):
        root["P"] = Reference(f"parent{outside[drawing.get(root['Pg']).number].offset}", 0)
    found = _reachable(drawing, [*roots, *resources["XObject"].values()], outside)
    found.sort(key=lambda item: not _is_tag(item))
    index = {item.number: i for i, item in enumerate(found)}
    alts = {item[key].string for item in found for key in _masked_alts(item)}
    if (len(finder.figures), len(alts)) != (len(masked.drawings), len(masked.alts)):
        raise NotReusable("a figure or a field was not drawn")

    def own(references: list[bytes]) -> list[int]:
        return [index[drawing.get(reference).number] for reference in references]

    parents = drawing.get(tree["ParentTree"])["Nums"][1::2]
    for part, sheet, elements in zip(page_parts, sheets, parents, strict=False):
        part.roots = own([root for root in roots if drawing.get(root)["Pg"] == sheet.reference])
        part.parents, part.annotations = own(elements), own(sheet.get("Annots", []))
        notes = map(drawing.get, sheet.get("Annots", []))
        part.widgets = [Widget(note["T"].string, tuple(note["Rect"])) for note in notes if "T" in note]
    piece.owners = own(parents[len(sheets) :])
    piece.images = dict(zip(resources["XObject"], own(list(resources["XObject"].values())), strict=True))
    if form := catalog.get("AcroForm"):
        piece.fields = own(form["Fields"])
        piece.appearance = form["DA"].data if "DA" in form else b""  # Tick boxes have none.

    objects = []
    for item in found:
        _loosen(item, drawing, outside)
        objects.append(lift(item, lambda number: outside.get(number) or Relative("own", index[number])))
    tags = sum(map(_is_tag, found))
    piece.tags, piece.others = Batch.of(objects[:tags]), objects[tags:]
    return piece


def _is_tag(item: Any) -> bool:
    return isinstance(item, dict) and item.get("Type") == "/StructElem"


def _layered(box: Any) -> bool:
    style = box.style
    apart = style["position"] != "static" or style["overflow"] != "visible" or style["float"] != "none"
    return bool(apart or style["opacity"] < 1 or style["transform"]) and not box.is_running()


def _reachable(drawing: Drawing, start: list[Any], outside: Mapping[int, Relative]) -> list[Any]:
    found: dict[int, Any] = {}
    waiting = start[::-1]
    while waiting:
        value = waiting.pop()
        if isinstance(value, pydyf.Stream):
            value = value.extra
        if isinstance(value, dict):
            waiting += reversed(value.values())
        elif isinstance(value, list):
            waiting += reversed(value)
        elif (number := referred(value)) is not None and number not in found and number not in outside:
            found[number] = drawing.pdf.objects[number]
            waiting.append(found[number])
    return list(found.values())


def _masked_alts(item: Any) -> list[str]:
    """The keys of an object's alt text and tooltip, if these are slots."""
    keys = [key for key in ("Alt", "TU") if isinstance(item, dict) and key in item]
    return [key for key in keys if re.fullmatch(f"{ALT_MARK}[0-9]+", item[key].string)]


def _loosen(item: Any, drawing: Drawing, pages: Mapping[int, Relative]) -> None:
    """Make relative what depends on the piece's place or on the student: IDs, alt texts and heights."""
    if not isinstance(item, dict):
        return
    if "StructParent" in item:
        item["StructParent"] = Relative("annotation", item["StructParent"] - len(pages))
    elif _is_tag(item):
        part = pages[drawing.get(item["Pg"]).number].offset
        item["K"] = [Relative(part, kid) if isinstance(kid, int) else kid for kid in item["K"]]
    for key in _masked_alts(item):
        item[key] = Relative(f"alt{item[key].string[1:]}", b"")
    for owner, key, base in ((item, "Rect", "up"), (item.get("A", {}), "BBox", "down")):
        if key in owner:
            left, y, right, other_y = owner[key]
            owner[key] = [left, Relative(base, float(y)), right, Relative(base, float(other_y))]


def _extent(pages: list[Any]) -> Extent:
    page_box = pages[-1]._page_box
    first, last = (page._page_box.children[0].children[0].children[-1] for page in (pages[0], pages[-1]))
    blocks = last.children if last.element_tag == "section" else [last]
    breakable = len(pages) > 1 or any(
        (box.get_wrapped_table() if box.is_table_wrapper else box).style["break_inside"] != "avoid"
        for box in blocks
    )
    if last.padding_bottom < 1e-6:  # The problem goes on in the next piece.
        last = blocks[-1]
    top = first.border_box_y() - page_box.content_box_y()
    bottom = last.border_box_y() + last.border_height() - page_box.content_box_y()
    if bottom > page_box.height + 1e-6 or not last.border_height():
        raise NotReusable("a piece is empty, or runs off the page")
    return Extent(top, bottom, _margin_below(last), page_box.height, breakable)


def _margin_below(box: Any) -> float:
    """The box's bottom margin, or that of a last child if it is larger and nothing lies between them."""
    margin: float = box.margin_bottom
    if margin < 0:
        raise NotReusable("a piece has a negative margin")
    if box.children and isinstance(box.children[-1], BlockBox) and box.bottom_margin_collapses():
        return max(margin, _margin_below(box.children[-1]))
    return margin
