"""One piece of a page, laid out with zeros in its slots and copied out of WeasyPrint's PDF."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pydyf

from grader.html.slots import ALT_MARK
from grader.pdf.fast.content import NotReusable, PagePart, SlotFinder
from grader.pdf.fast.engine import Drawing
from grader.pdf.fast.fonts import Bundled, FontUse
from grader.pdf.fast.objects import Movable, Relative, lift, referred
from grader.pdf.overprint import Widget


class FileInfo(NamedTuple):
    """What belongs to the whole file. It is the same in every piece of a handout."""

    info: bytes
    metadata: bytes
    language: bytes
    media_box: bytes
    page_size: tuple[float, float]


@dataclass(eq=False)
class Piece:
    """Numbers in `objects` count from the bases "own", "page", "document" and "annotation".

    A marked-content ID counts from the base named by its part's index.
    """

    page_parts: list[PagePart]
    bottom: float  # where the next piece starts, in CSS pixels below the top margin of the last page
    fonts: dict[str, FontUse]
    about: FileInfo
    objects: list[Movable] = field(default_factory=list)
    packable: int = 0  # how many objects, at the front, are the same for all students and are not streams
    alts: dict[int, int] = field(default_factory=dict)  # object -> the slot that holds its alt text
    roots: list[int] = field(default_factory=list)  # its top structure elements
    fields: list[int] = field(default_factory=list)
    owners: list[int] = field(default_factory=list)  # the structure element of each annotation
    images: dict[str, int] = field(default_factory=dict)
    states: dict[str, bytes] = field(default_factory=dict)
    appearance: bytes = b""  # of text typed in a field

    @property
    def size(self) -> int:
        """Roughly its bytes in memory."""
        content = sum(len(part.operators) + 150 * len(part.gaps) for part in self.page_parts)
        return 30_000 + content + sum(len(item.text) + len(item.stream) + 500 for item in self.objects)


def capture(drawing: Drawing, fonts: Mapping[str, Bundled], slots: int) -> Piece:
    """Raises `NotReusable` unless each of the `slots` is found, whole, and all else can be moved."""
    if any(_layered(box) for page in drawing.pages for box in page._page_box.children[0].descendants()):
        raise NotReusable("something is painted after all the other text of its page")
    finder = SlotFinder(drawing, fonts)
    sheets, catalog = drawing.sheets, drawing.pdf.catalog
    page_parts = finder.pages()
    metadata = lift(drawing.get(catalog["Metadata"]), lambda number: Relative("own", number)).at({})
    media = sheets[0]["MediaBox"]
    about = FileInfo(drawing.pdf.info.data, metadata, catalog["Lang"].data, media.data, (media[2], media[3]))
    piece = Piece(page_parts, _bottom(drawing.pages[-1]), drawing.fonts, about)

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
    outside[document.number] = Relative("document", 0)
    found = _reachable(drawing, [*roots, *resources["XObject"].values()], outside)
    alts = {item.number: _alt_slot(item) for item in found}
    found.sort(key=lambda item: isinstance(item, pydyf.Stream) or alts[item.number] is not None)
    index = {item.number: i for i, item in enumerate(found)}
    piece.packable = sum(not isinstance(item, pydyf.Stream) and alts[item.number] is None for item in found)
    piece.alts = {index[number]: slot for number, slot in alts.items() if slot is not None}
    if {*finder.lengths, *piece.alts.values()} != set(range(slots)):
        raise NotReusable("a slot was not drawn")

    def own(references: list[bytes]) -> list[int]:
        return [index[drawing.get(reference).number] for reference in references]

    parents = drawing.get(tree["ParentTree"])["Nums"][1::2]
    for part, sheet, elements in zip(page_parts, sheets, parents, strict=False):
        part.parents, part.annotations = own(elements), own(sheet.get("Annots", []))
        notes = map(drawing.get, sheet.get("Annots", []))
        part.widgets = [Widget(note["T"].string, tuple(note["Rect"])) for note in notes if "T" in note]
    piece.roots, piece.owners = own(roots), own(parents[len(sheets) :])
    piece.images = dict(zip(resources["XObject"], own(list(resources["XObject"].values())), strict=True))
    if form := catalog.get("AcroForm"):
        piece.fields = own(form["Fields"])
        piece.appearance = form["DA"].data if "DA" in form else b""  # Tick boxes have none.

    for item in found:
        has_slot = alts[item.number] is not None
        if isinstance(item, dict) and "StructParent" in item:
            item["StructParent"] = Relative("annotation", item["StructParent"] - len(sheets))
        elif isinstance(item, dict) and item.get("Type") == "/StructElem":
            part_index = outside[drawing.get(item["Pg"]).number].offset
            item["K"] = [Relative(part_index, kid) if isinstance(kid, int) else kid for kid in item["K"]]
            if has_slot:
                del item["Alt"]
        piece.objects.append(lift(item, lambda number: outside.get(number) or Relative("own", index[number])))
    return piece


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


def _alt_slot(item: Any) -> int | None:
    text = item["Alt"].string if isinstance(item, dict) and "Alt" in item else ""
    return int(text[1:]) if text.startswith(ALT_MARK) and text[1:].isdecimal() else None


def _bottom(page: Any) -> float:
    page_box = page._page_box
    last = page_box.children[0].children[0].children[-1]  # the last child of <body>
    bottom: float = last.border_box_y() + last.border_height() - page_box.content_box_y()
    if last.margin_bottom or bottom > page_box.height:
        raise NotReusable("a piece has a bottom margin or runs off the page")
    return round(bottom, 9)
