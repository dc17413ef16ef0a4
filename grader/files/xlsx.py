"""The sheets of an XLSX workbook."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator

from grader.files.cell_text import number_text, typed_numbers
from grader.files.grids import CellBudget, Grid
from grader.files.xml_parts import Attributes, Handler, XmlParts

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("9", "10"), "0%"),
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))), "yyyy"),
}
_ESCAPE = re.compile(r"_x(00[0-7][0-9A-Fa-f])_")


def read_xlsx(parts: XmlParts, budget: CellBudget) -> Iterator[Grid]:
    main = _related(parts, "", "officeDocument") or "xl/workbook.xml"
    if main.endswith(".bin") or main not in parts:
        raise ValueError("it is another kind of document")
    strings = _Strings()
    if (shared := _related(parts, main, "sharedStrings")) in parts:
        parts.read(shared, strings)
    formats = _formats(parts, _related(parts, main, "styles"))
    targets = {id: target for id, _, target in _relations(parts, main)}
    from_1904 = False
    for tag, attributes in parts.elements(main, "workbookPr", "sheet"):
        if tag == "workbookPr":
            from_1904 |= attributes.get("date1904") in ("1", "true")
            continue
        grid = Grid(attributes["name"], attributes.get("state", "visible") != "visible")
        part = targets[attributes["id"]]
        parts.read(part, _Cells(grid, strings.all, formats, from_1904, budget))
        if parts.elements(_related(parts, part, "comments"), "comment"):  # Moodle writes an empty list
            grid.extras.add("a comment on a cell")
        if parts.elements(_related(parts, part, "drawing"), "pic", "txBody", "contentPart"):
            grid.extras.add("a picture or a text box")
        yield grid


def _relations(parts: XmlParts, part: str) -> Iterator[tuple[str, str, str]]:
    """The ID, kind and path of each part that `part` refers to."""
    folder, file = posixpath.split(part)
    for _, link in parts.elements(posixpath.join(folder, "_rels", f"{file}.rels"), "Relationship"):
        path = posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
        yield link["Id"], link["Type"].rpartition("/")[2], path


def _related(parts: XmlParts, part: str, kind: str) -> str:
    return next((path for _, its_kind, path in _relations(parts, part) if its_kind == kind), "")


def _formats(parts: XmlParts, styles: str) -> dict[str, str]:
    """The number format of each cell style."""
    codes = dict(_BUILT_IN_FORMATS)
    formats: dict[str, str] = {}
    for tag, attributes in parts.elements(styles, "numFmt", "cellXfs", "xf"):
        if tag == "numFmt":
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif tag == "cellXfs":  # the entries before this one are named styles
            formats.clear()
        else:
            formats[str(len(formats))] = codes.get(attributes.get("numFmtId", ""), "")
    return formats


class _Text(Handler):
    """Gathers the text, value and formula of a cell or a shared string."""

    def __init__(self) -> None:
        self.pieces: dict[str, list[str]] = {}
        self.inside = ""
        self.phonetic = False  # a reading aid beside Japanese text

    def start(self, tag: str, attributes: Attributes) -> None:
        self.inside = tag
        if tag == "rPh":
            self.phonetic = True

    def end(self, tag: str) -> None:
        self.inside = ""
        if tag == "rPh":
            self.phonetic = False

    def text(self, text: str) -> None:
        if self.inside and not self.phonetic:
            self.pieces.setdefault(self.inside, []).append(text)

    def take(self, tag: str) -> str:
        text = "".join(self.pieces.pop(tag, ()))
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


class _Strings(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.all: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.all.append(self.take("t"))


class _Cells(_Text):
    def __init__(
        self, grid: Grid, strings: list[str], formats: dict[str, str], from_1904: bool, budget: CellBudget
    ) -> None:
        super().__init__()
        self.grid, self.strings, self.formats = grid, strings, formats
        self.from_1904, self.budget = from_1904, budget
        self.line, self.column = 0, -1
        self.row: dict[int, str] = {}
        self.cell: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        super().start(tag, attributes)
        if tag == "c":
            self.cell = attributes
            self.pieces.clear()
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column(letters) if letters else self.column + 1
        elif tag == "row":
            self.line, self.column = int(attributes.get("r", self.line + 1)), -1

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "c" and self.pieces and (text := self._value()):
            self.row[self.column] = text
            self.budget.add_text(text)
        elif tag == "row" and self.row:
            self.budget.add_rows(1, max(self.row) + 1, len(self.row))
            self.grid.rows.setdefault(self.line, {}).update(self.row)
            self.row = {}

    def _value(self) -> str:
        kind, value, formula = self.cell.get("t", "n"), self.take("v"), self.take("f")
        if typed := typed_numbers(formula):
            return typed
        if not value:
            never_computed = formula and kind == "n"
            return f"={formula}" if never_computed else self.take("t")
        if kind == "s":
            return self.strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind == "n":
            return number_text(float(value), self.formats.get(self.cell.get("s", "0"), ""), self.from_1904)
        return value


def _column(letters: str) -> int:
    """
    >>> _column("A"), _column("CB")
    (0, 79)
    """
    number = 0
    for letter in letters[:7].upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
