"""The cells and tick boxes that each form of answer gets on paper, set out in rows that fit the page."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from grader.answers import AnswerType
from grader.paper.fields import Slot

# In points, as in templates/paper.css.
_PAGE, _CELL, _GAP, _CAPTION, _LETTER = 480, 18, 9, 30, 5.2
_LONGEST_ROW = 32  # cells, which are then 5 mm wide
_LONGEST_NUMBER, _LONGEST_WORD, _LONGEST_LIST = 16, 8 * _LONGEST_ROW, 64
_BITS, _DIGITS = "01", "0123456789"


class Size(NamedTuple):
    """How much room a key takes."""

    characters: int = 0  # of its longest word or number
    items: int = 0

    def __or__(self, other: Size) -> Size:
        return Size(*map(max, self, other))


@dataclass(frozen=True)
class Entry:
    """One value's place: a row of cells, some tick boxes, or else a plain box."""

    slot: Slot
    cells: int = 0
    alphabet: str = ""
    group: int = 0
    choices: tuple[str, ...] = ()
    box: float = 0  # the width of a plain box

    @property
    def width(self) -> float:
        if self.choices:
            return min(round(sum(42 + _LETTER * len(choice) for choice in self.choices)), _PAGE - 100)
        return self.cells * min(_CELL, (_PAGE - _CAPTION - 2) // self.cells) if self.cells else self.box


@dataclass(frozen=True)
class Block:
    """Rows whose entries stand in columns. Each row has a spare one, beside it or else below it."""

    rows: Sequence[tuple[str, Sequence[Entry]]]  # each with its label
    headers: Sequence[str]
    widths: Sequence[float]  # of the columns
    side: float  # the width of the labels
    beside: bool


@dataclass(frozen=True)
class Cells:
    blocks: Sequence[Block]
    hint: str
    instead: tuple[str, ...] = ()  # tick boxes for answers that cells cannot hold


def key_size(form: AnswerType[Any], key: Any) -> Size:
    if isinstance(key, str):  # a choice, or words in place of a value
        return Size()
    if form.name in ("vector", "set", "table", "matrix"):
        values = [value for row in key for value in row] if form.name == "table" else key
        return Size(max(map(_characters, values), default=0), len(key))
    return Size(_characters(key))


def _characters(value: Any) -> int:
    return len(str(getattr(value, "bits", value)))


def cells_for(form: Any, label: str, size: Size) -> Cells | None:
    """None if the answer needs a plain box. `size` is that of the largest key in the class.

    Where the handout does not state a size, there is room to spare, and the same room for all students.
    """
    if form.words:
        cells = cells_for(form.plain, label, size)
        return cells and replace(cells, instead=tuple(dict.fromkeys(cells.instead + form.words)))
    if form.name in ("vector", "set"):
        return _list(form, label, size)
    if form.name == "matrix":
        return _matrix(form, label, size)
    if form.name == "table":
        return _table(form, label, size)
    if not (entry := _entry(form, Slot(label), size, _LONGEST_WORD)):
        return None
    if entry.cells <= _LONGEST_ROW:
        return Cells(_blocks([("", [entry])]), _hint(form))
    rows = [(f"row {number}", [line]) for number, line in enumerate(_lines(entry), 1)]
    return Cells(_blocks(rows), f"{_hint(form)}; when row 1 is full, go on in row 2")


def _entry(form: Any, slot: Slot, size: Size, longest: int = _LONGEST_ROW - 8) -> Entry | None:
    if form.words:
        return None
    if form.name in ("yesno", "choice"):
        return Entry(slot, choices=form.of if form.name == "choice" else ("yes", "no"))
    if form.name == "integer":
        least = 2 + form.signed if slot.row or slot.item else 4
        cells = max(least, size.characters + (1 if slot.row or slot.item else 2 - size.characters % 2))
        alphabet = _DIGITS if form.bounds and form.bounds[0] >= 0 and not form.signed else _DIGITS + "+-"
        return Entry(slot, cells, alphabet) if cells <= _LONGEST_NUMBER else None
    if form.name == "bits" or (form.name == "polynomial" and form.style == "bits"):
        told = form.name == "bits" and form.tell_size and form.length
        cells = told or _with_spare(size.characters, 8)
        group = getattr(form, "group", None) or 4
        return Entry(slot, cells, _BITS, group * (cells > 7)) if cells <= longest else None
    return None


def _with_spare(count: int, step: int) -> int:
    """
    >>> [_with_spare(count, 8) for count in (6, 7, 14, 15)]
    [8, 16, 16, 24]
    """
    return math.ceil((count + 2) / step) * step


def _lines(entry: Entry) -> Iterator[Entry]:
    """A long word in rows of about one length, each of whole groups."""
    group = entry.group if entry.group <= _LONGEST_ROW else 1
    count = math.ceil(entry.cells / (_LONGEST_ROW // group * group))
    length = math.ceil(entry.cells / count / group) * group
    for line, start in enumerate(range(0, entry.cells, length), 1):
        slot = entry.slot._replace(line=line if line > 1 else 0)
        yield replace(entry, slot=slot, cells=min(length, entry.cells - start))


def _list(form: Any, label: str, size: Size) -> Cells | None:
    count = form.tell_size and ((form.labels and len(form.labels)) or form.length)
    if count:
        slots = [Slot(label, 1, column) for column in range(1, count + 1)]
    else:
        slots = [Slot(label, item=item) for item in range(1, max(6, _with_spare(size.items, 2)) + 1)]
    entry = _entry(form.items, slots[0], size)
    if not entry or len(slots) > _LONGEST_LIST or (entry.choices and not count):
        return None
    entries = [replace(entry, slot=slot) for slot in slots]
    names = (count and form.labels) or [str(n) * (form.name == "vector") for n in range(1, len(slots) + 1)]
    if entry.choices:
        return Cells(
            _blocks([(name, [one]) for name, one in zip(names, entries, strict=True)]), "tick one in each row"
        )
    hint = f"in each box: {_hint(form.items)}" + "; in any order" * (form.name == "set")
    blocks = _blocks([("", entries)], names)
    return Cells(blocks, hint) if count else Cells(blocks, f"{hint}; leave spare boxes empty", ("none",))


def _matrix(form: Any, label: str, size: Size) -> Cells | None:
    if form.tell_size and form.length and form.width:
        slots = [Slot(label, row, 1) for row in range(1, form.length + 1)]
        cells, hint = form.width, f"{form.length} rows of {form.width} bits"
    else:
        slots = [Slot(label, item=item) for item in range(1, _with_spare(size.items, 2) + 1)]
        cells, hint = _with_spare(size.characters, 4), "rows of bits; leave spare cells empty"
    if cells > _LONGEST_ROW or len(slots) > _LONGEST_LIST:
        return None
    return Cells(_blocks([("", [Entry(slot, cells, _BITS, 4 * (cells > 7))]) for slot in slots]), hint)


def _table(form: Any, label: str, size: Size) -> Cells | None:
    if not (grid := form.grid()):
        return None
    columns = [form.column(index) for index in range(len(grid.headers))]
    plain = Entry(Slot(label), box=max(330 // len(columns), 100))
    entries = [_entry(column, Slot(label, 1, 1), size) or plain for column in columns]
    rows = [
        (name, [replace(entry, slot=Slot(label, row, column)) for column, entry in enumerate(entries, 1)])
        for row, name in enumerate(grid.labels, 1)
    ]
    hints = list(map(_hint, columns))
    hint = f"in each box: {hints[0]}" if len(set(hints)) == 1 else f"in each row: {'; then '.join(hints)}"
    return Cells(_blocks(rows, grid.headers), hint)


def _hint(form: Any) -> str:
    if form.name in ("yesno", "choice"):
        return "tick one"
    if form.name != "bits":
        return str(form.hint())
    manner = {"hex": ", in binary", "polynomial": ", from the highest power"}.get(form.style, "")
    return str(replace(form, style="binary").hint()) + manner


def _blocks(rows: Sequence[tuple[str, Sequence[Entry]]], headers: Sequence[str] = ()) -> list[Block]:
    """The rows, cut into as few blocks of columns as fit the page."""
    side = min(max(_CAPTION, *(round(_LETTER * len(label)) + 6 for label, _ in rows)), 100)
    headers = headers or [""] * len(rows[0][1])
    widths = [
        max(entry.width, min(round(_LETTER * len(header)), 70))
        for entry, header in zip(rows[0][1], headers, strict=True)
    ]
    most = max(1, int((_PAGE - side + _GAP) // (max(widths) + _GAP)))
    if side + sum(widths) + _GAP * (len(widths) - 1) <= _PAGE:
        most = len(widths)
    step = math.ceil(len(widths) / math.ceil(len(widths) / most))
    beside = side + 2 * sum(width + _GAP for width in widths) + _CAPTION + _GAP <= _PAGE
    cuts = [slice(start, start + step) for start in range(0, len(widths), step)]
    return [
        Block([(label, entries[cut]) for label, entries in rows], headers[cut], widths[cut], side, beside)
        for cut in cuts
    ]
