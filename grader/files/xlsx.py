"""The sheets of an XLSX workbook."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.files.cell_text import number_text, typed_numbers
from grader.files.grids import CellBudget, Grid
from grader.files.styled_text import font_style, join_runs, run_style
from grader.files.xml_parts import XmlParts

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("9", "10"), "0%"),
    **dict.fromkeys(map(str, (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))), "yyyy"),
}
_ESCAPE = re.compile(r"_x(00[0-7][0-9A-Fa-f])_")


class _Book(NamedTuple):
    """What the cells of all sheets refer to."""

    strings: list[str]
    formats: dict[str, str]  # by the number of the cell's style
    struck: set[str]  # the numbers of the styles that strike a cell out
    from_1904: bool


def read_xlsx(parts: XmlParts, budget: CellBudget) -> Iterator[Grid]:
    main = _related(parts, "", "officeDocument") or "xl/workbook.xml"
    if main.endswith(".bin") or main not in parts:
        raise ValueError("it is another kind of document")
    strings = []
    if (shared := _related(parts, main, "sharedStrings")) in parts:
        strings = [_text(each) for each in parts.elements(shared, "si") if each.tag == "si"]
    from_1904 = any(each.get("date1904") in ("1", "true") for each in parts.find(main, "workbookPr"))
    book = _Book(strings, *_styles(parts, _related(parts, main, "styles")), from_1904)
    targets = {id: target for id, _, target in _relations(parts, main)}
    for sheet in parts.find(main, "sheet"):
        grid = Grid(sheet.attrib["name"], sheet.get("state", "visible") != "visible")
        part, line = targets[sheet.attrib["id"]], 0
        for row in parts.elements(part, "row"):
            if row.tag == "row":
                line = int(row.get("r", line + 1))
                budget.add_row(grid, line, _cells(row, book))
                if book.struck and any(c.get("s", "0") in book.struck and _value(c, book) for c in row):
                    grid.struck.add(line)
        if parts.find(_related(parts, part, "comments"), "comment"):  # Moodle writes an empty list
            grid.extras.add("a comment on a cell")
        if parts.find(_related(parts, part, "drawing"), "pic", "txBody", "contentPart"):
            grid.extras.add("a picture or a text box")
        yield grid


def _relations(parts: XmlParts, part: str) -> Iterator[tuple[str, str, str]]:
    """The ID, kind and path of each part that `part` refers to."""
    folder, file = posixpath.split(part)
    for link in parts.find(posixpath.join(folder, "_rels", f"{file}.rels"), "Relationship"):
        path = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        yield link.attrib["Id"], link.attrib["Type"].rpartition("/")[2], path


def _related(parts: XmlParts, part: str, kind: str) -> str:
    return next((path for _, its_kind, path in _relations(parts, part) if its_kind == kind), "")


def _styles(parts: XmlParts, part: str) -> tuple[dict[str, str], set[str]]:
    """The number format of each cell style, and the styles whose font is struck out."""
    codes = dict(_BUILT_IN_FORMATS)
    fonts: list[bool] = []
    styles: dict[str, Element] = {}
    for element in parts.elements(part, "font") if part in parts else ():
        if element.tag == "numFmt":
            codes[element.attrib["numFmtId"]] = element.get("formatCode", "")
        elif element.tag == "font":
            fonts.append(font_style(element) == "struck")
        elif element.tag == "xf":
            styles[str(len(styles))] = element
        elif element.tag == "cellStyleXfs":  # the entries so far were named styles
            styles.clear()
        elif element.tag == "cellXfs":  # what follows is for conditional formatting
            break
    struck = {str(number) for number, is_struck in enumerate(fonts) if is_struck}
    return (
        {number: codes.get(style.get("numFmtId", ""), "") for number, style in styles.items()},
        {number for number, style in styles.items() if style.get("fontId") in struck},
    )


def _cells(row: Element, book: _Book) -> dict[int, str]:
    cells, column = {}, -1
    for cell in row.findall("c"):
        letters = cell.get("r", "").rstrip("0123456789")
        column = _column(letters) if letters else column + 1
        if text := _value(cell, book):
            cells[column] = text
    return cells


def _value(cell: Element, book: _Book) -> str:
    kind, value, formula = cell.get("t", "n"), cell.findtext("v"), cell.findtext("f", "")
    if typed := typed_numbers(formula):
        return typed
    if not value:
        never_computed = formula and kind == "n"
        return f"={formula}" if never_computed else "".join(map(_text, cell.findall("is")))
    if kind == "s":
        return book.strings[int(value)]
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    if kind == "n":
        return number_text(float(value), book.formats.get(cell.get("s", "0"), ""), book.from_1904)
    return _unescaped(value)


def _text(string: Element) -> str:
    """The text and its formatted runs, without the reading aids that Japanese text may have."""
    return join_runs(
        (run_style(run), _unescaped(run.findtext("t", ""))) for run in (string, *string.findall("r"))
    )


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _column(letters: str) -> int:
    """
    >>> _column("A"), _column("CB")
    (0, 79)
    """
    number = 0
    for letter in letters[:7].upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
