"""Where the codes and the fields are on every page that was printed for paper."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from grader.paper.codes import Code
from grader.paper.fields import slot_of


class Rect(NamedTuple):
    """In points from the top left corner of the page."""

    left: float
    top: float
    right: float
    bottom: float


class Field(NamedTuple):
    name: str
    kind: Literal["cells", "tick", "box"]
    rect: Rect
    cells: int = 0
    alphabet: str = ""  # the characters that a cell may hold

    @property
    def label(self) -> str:
        slot = slot_of(self.name)
        return slot.label if slot else ""

    @property
    def is_spare(self) -> bool:
        slot = slot_of(self.name)
        return bool(slot and slot.again)

    def cell_rects(self) -> list[Rect]:
        left, top, right, bottom = self.rect
        width = (right - left) / max(self.cells, 1)
        return [Rect(left + i * width, top, left + (i + 1) * width, bottom) for i in range(self.cells)]


class Layout(NamedTuple):
    width: float
    height: float
    codes: tuple[Rect, ...]  # clockwise from the top left
    fields: tuple[Field, ...]


def layout_from_json(data: Sequence[Any]) -> Layout:
    width, height, codes, fields = data
    return Layout(
        width,
        height,
        tuple(Rect(*rect) for rect in codes),
        tuple(Field(name, kind, Rect(*rect), *rest) for name, kind, rect, *rest in fields),
    )


class PrintedPage(NamedTuple):
    student: str
    number: int
    total: int
    layout: Layout


Printing = Sequence[tuple[str, Layout]]  # of one handout: each page's `Code.page_key` and layout


@dataclass
class PageMap:
    """A printing is never forgotten, since a student may have written on it."""

    _printings: dict[str, list[list[str]]] = field(default_factory=dict)  # student -> page keys, oldest first
    _pages: dict[str, PrintedPage] = field(default_factory=dict)
    _layouts: dict[Layout, Layout] = field(default_factory=dict)  # so that equal layouts are one object

    def __bool__(self) -> bool:
        return bool(self._pages)

    def find(self, code: Code) -> PrintedPage | None:
        return self._pages.get(code.page_key)

    def pages_of(self, student: str) -> list[PrintedPage]:
        """The pages of the student's latest printing."""
        return [self._pages[key] for key in self._printings.get(student, [[]])[-1]]

    def add(self, student: str, printing: Printing) -> None:
        keys = [key for key, _ in printing]
        self._printings[student] = [*(old for old in self._printings.get(student, ()) if old != keys), keys]
        for number, (key, layout) in enumerate(printing, 1):
            shared = self._layouts.setdefault(layout, layout)
            self._pages[key] = PrintedPage(student, number, len(keys), shared)

    def to_json(self) -> dict[str, Any]:
        numbers = {id(layout): number for number, layout in enumerate(self._layouts)}
        handouts = [
            {"student": student, "pages": {key: numbers[id(self._pages[key].layout)] for key in keys}}
            for student, printings in self._printings.items()
            for keys in printings
        ]
        return {"layouts": list(self._layouts), "handouts": handouts}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> PageMap:
        layouts, page_map = list(map(layout_from_json, data["layouts"])), cls()
        by_number = dict(enumerate(layouts))
        for handout in data["handouts"]:
            page_map.add(handout["student"], [(key, by_number[n]) for key, n in handout["pages"].items()])
        return page_map
