"""The sheets of an OpenDocument workbook."""

from __future__ import annotations

import re

from grader import limits
from grader.files.cell_text import number_text, typed_numbers
from grader.files.grids import CellBudget, Grid
from grader.files.xml_parts import Attributes, Handler, XmlParts, unprefixed

_CELLS = ("table-cell", "covered-table-cell")
_EXTRAS = {
    "annotation": "a comment on a cell",
    **dict.fromkeys(("frame", "custom-shape"), "a picture or a text box"),
}


def read_ods(parts: XmlParts, budget: CellBudget) -> list[Grid]:
    sheets = _Sheets(budget)
    parts.read("content.xml", sheets)
    return sheets.grids


class _Sheets(Handler):
    """The format writes a run of equal cells or rows once, with a count. Empty runs are only counted."""

    def __init__(self, budget: CellBudget) -> None:
        self.budget = budget
        self.grids: list[Grid] = []
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.line, self.column, self.repeats = 1, 0, 1
        self.row: dict[int, str] = {}
        self.cell: Attributes = {}
        self.paragraphs: list[list[str]] = []
        self.in_paragraph = False
        self.in_extras = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _EXTRAS and self.grids:
            self.grids[-1].extras.add(_EXTRAS[tag])
            self.in_extras += 1
        if self.in_extras:
            return
        attributes = unprefixed(attributes)
        if tag in _CELLS:
            self.cell, self.paragraphs = attributes, []
        elif tag == "p":
            self.paragraphs.append([])
            self.in_paragraph = True
        elif tag in ("s", "tab", "line-break"):
            self.text({"s": " " * min(int(attributes.get("c", 1)), 20), "tab": "\t"}.get(tag, "\n"))
        elif tag == "table-row":
            self.column, self.repeats = 0, max(int(attributes.get("number-rows-repeated", 1)), 1)
        elif tag == "table":
            hidden = attributes.get("style-name") in self.hidden_styles
            self.grids.append(Grid(attributes.get("name", ""), hidden))
            self.line = 1
        elif tag == "style":
            self.style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_styles.add(self.style)

    def text(self, text: str) -> None:
        if self.in_paragraph and not self.in_extras:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self.in_extras:
            self.in_extras -= tag in _EXTRAS
        elif tag == "p":
            self.in_paragraph = False
        elif tag in _CELLS:
            end = self.column + max(int(self.cell.get("number-columns-repeated", 1)), 1)
            if text := self._value():
                self.budget.check(end, limits.TABLE_COLUMNS, "columns")
                self.budget.add_text(text, (end - self.column) * self.repeats)
                self.row.update(dict.fromkeys(range(self.column, end), text))
            self.column = end
        elif tag == "table-row":
            if self.row:
                self.budget.add_rows(self.repeats, max(self.row) + 1, len(self.row))
                lines = range(self.line, self.line + self.repeats)
                self.grids[-1].rows.update(dict.fromkeys(lines, self.row))
            self.line += self.repeats
            self.row = {}

    def _value(self) -> str:
        cell, shown = self.cell, "\n".join(map("".join, self.paragraphs))
        if typed := typed_numbers(cell.get("formula", "").removeprefix("of:=")):
            return typed
        if "date-value" in cell:
            return cell["date-value"].replace("T", " ")
        if "value" in cell and not shown.startswith(("#", "Err:")):
            exact = number_text(float(cell["value"]), "0%" if cell.get("value-type") == "percentage" else "")
            padded = re.fullmatch(r"[A-Za-z]*[\d-]+", shown) and re.sub(r"\D", "", shown).lstrip("0") == exact
            return shown if padded else exact
        return shown or cell.get("string-value") or cell.get("boolean-value", "").upper()
