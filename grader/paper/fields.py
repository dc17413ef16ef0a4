"""The names of a handout's fields, and how the fields of one part add up to its answer."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote

HIDDEN = ("student", "assignment", "forms")

_NAME = re.compile(
    rf"(?P<label>\d+[a-z]+|{'|'.join(HIDDEN)})"
    r"(?:_r(?P<row>\d{1,3})_c(?P<column>\d{1,3})|_item(?P<item>\d{1,3})|_line(?P<line>\d{1,3}))?"
    r"(?:(?P<again>_again)|_is_(?P<choice>[A-Za-z0-9%]+))?"
    # Programs that join PDFs rename a repeated field: `1a+1`, `1a_2`, `1a#1`, `1a (2)`, `1a[0]`.
    r"(?:[-+#_ (\[]+\d+[)\]]?)*"
)


class Slot(NamedTuple):
    """What a field stands for. Numbers count from 1, and 0 means that the part has no such division."""

    label: str
    row: int = 0  # with `column`, a place in a table or in a list of known length
    column: int = 0
    item: int = 0  # a place in a list that may leave places empty
    line: int = 0  # from 2, the rest of a word that is too long for one row
    choice: str = ""  # what a tick box says
    again: bool = False  # the spare row for a correction

    @property
    def name(self) -> str:
        """
        >>> Slot("1a", line=2, again=True).name, Slot("2b", 1, 3, choice="no bit").name
        ('1a_line2_again', '2b_r1_c3_is_no%20bit')
        """
        choice = "".join(chr(b) if bytes([b]).isalnum() else f"%{b:02X}" for b in self.choice.encode())
        return (
            self.label
            + f"_r{self.row}_c{self.column}" * bool(self.row)
            + f"_item{self.item}" * bool(self.item)
            + f"_line{self.line}" * bool(self.line)
            + f"_is_{choice}" * bool(choice)
            + "_again" * self.again
        )


def slot_of(name: str) -> Slot | None:
    """
    >>> slot_of("5a_r2_c3+1") == Slot("5a", 2, 3), slot_of("date")
    (True, None)
    """
    if not (match := _NAME.fullmatch(name)):
        return None
    row, column, item, line = (int(match[key] or 0) for key in ("row", "column", "item", "line"))
    return Slot(match["label"], row, column, item, line, unquote(match["choice"] or ""), bool(match["again"]))


def answer_text(fields: Mapping[str, str]) -> str:
    """The answer that one part's fields give, by their names. A tick box with any text is ticked.

    >>> answer_text({"1a": "1011", "1a_again": "1001", "1a_line2": "01", "1a_line2_again": ""})
    '100101'
    >>> answer_text({"1a_r1_c1": "3", "1a_r1_c2": "", "1a_r2_c1": "a^2", "1a_r2_c2": "0"})
    '3, _; a^2, 0'
    >>> answer_text({"1a_is_yes": "x", "1a_is_no": "x"})
    'no or yes'
    """
    return joined({slot: text for name, text in fields.items() if (slot := slot_of(name))})


def joined(slots: Mapping[Slot, str]) -> str:
    """As `answer_text`, for fields whose names are already read."""
    written: dict[Slot, str] = defaultdict(str)
    ticked: dict[Slot, list[str]] = defaultdict(list)
    for slot, text in sorted(slots.items()):
        place = Slot("", slot.row, slot.column, slot.item)
        written[place] += ""
        if slot.choice:
            ticked[place] += [slot.choice] * bool(text)
        elif text and (slot.again or not slots.get(slot._replace(again=True))):
            written[place] += text

    def either(place: Slot, *more: str) -> str:
        """More than one answer is joined by "or", which sends it to a person."""
        return " or ".join(filter(None, [written.get(place), *more, *ticked.get(place, ())]))

    grid = {(place.row, place.column): either(place) for place in written if place.row}
    items = ", ".join(filter(None, [either(place) for place in written if place.item]))
    return either(Slot(""), _table(grid), items)


def _table(cells: Mapping[tuple[int, int], str]) -> str:
    if not any(cells.values()):
        return ""
    rows, columns = (sorted(set(numbers)) for numbers in zip(*cells, strict=True))
    return "; ".join(", ".join(cells.get((row, column)) or "_" for column in columns) for row in rows)
