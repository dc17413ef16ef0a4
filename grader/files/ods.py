"""The sheets of an OpenDocument workbook. It stores equal cells or rows in a run once, with a count."""

from __future__ import annotations

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader import limits
from grader.files.cell_text import number_text, typed_numbers
from grader.files.grids import CellBudget, Grid
from grader.files.styled_text import Runs, Style, join_runs, open_styles
from grader.files.xml_parts import XmlParts

_EXTRAS = {
    "annotation": "a comment on a cell",
    **dict.fromkeys(("frame", "custom-shape"), "a picture or a text box"),
}
_DEFAULT_STYLE = "default-cell-style-name"


def read_ods(parts: XmlParts, budget: CellBudget) -> Iterator[Grid]:
    hidden_styles = set()
    styles: dict[str, Style] = {}
    columns: list[str] = []  # the style of each column's cells, where they name none
    grid, line = Grid(""), 1
    for element in parts.elements("content.xml", "style", "table-row", *_EXTRAS):
        grid.extras.update(_EXTRAS[each.tag] for each in element.iter() if each.tag in _EXTRAS)
        if element.find("table-properties[@display='false']") is not None:
            hidden_styles.add(element.get("name"))
        elif element.tag == "style":
            styles |= open_styles(element)
        elif element.tag == "table-column":
            room = limits.TABLE_COLUMNS - len(columns)
            columns += [element.get(_DEFAULT_STYLE, "")] * min(_repeats(element, "columns"), room)
        elif element.tag == "table-row":
            repeats = _repeats(element, "rows")
            budget.add_row(grid, line, _cells(element, styles, budget), repeats)
            if line in grid.rows and _has_struck_cell(element, columns, styles):
                grid.struck.update(range(line, line + repeats))
            line += repeats
        elif element.tag == "table":  # it ends after its rows
            grid.title, grid.hidden = element.get("name", ""), element.get("style-name") in hidden_styles
            yield grid
            grid, line, columns = Grid(""), 1, []


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"number-{what}-repeated", 1)), 1)


def _cells(row: Element, styles: dict[str, Style], budget: CellBudget) -> dict[int, str]:
    cells, end = {}, 0
    for cell in row:
        start, end = end, end + _repeats(cell, "columns")
        if text := _value(cell, styles):
            budget.check(end, limits.TABLE_COLUMNS, "columns")
            cells.update(dict.fromkeys(range(start, end), text))
    return cells


def _has_struck_cell(row: Element, columns: list[str], styles: dict[str, Style]) -> bool:
    end = 0
    for cell in row:
        start, end = end, end + _repeats(cell, "columns")
        if cell.find("p") is not None:
            own = cell.get("style-name") or row.get(_DEFAULT_STYLE)
            if "struck" in map(styles.get, [own] if own else columns[start:end]):
                return True
    return False


def _value(element: Element, styles: dict[str, Style]) -> str:
    cell = element.attrib
    shown = "\n".join(join_runs(_runs(p, "plain", styles)) for p in element.findall("p"))
    if typed := typed_numbers(cell.get("formula", "").removeprefix("of:=")):
        return typed
    if "date-value" in cell:
        return cell["date-value"].replace("T", " ")
    if "value" in cell and not shown.startswith(("#", "Err:")):
        exact = number_text(float(cell["value"]), "0%" if cell.get("value-type") == "percentage" else "")
        padded = re.fullmatch(r"[A-Za-z]*[\d-]+", shown) and re.sub(r"\D", "", shown).lstrip("0") == exact
        return shown if padded else exact
    return shown or cell.get("string-value") or cell.get("boolean-value", "").upper()


def _runs(element: Element, style: Style, styles: dict[str, Style]) -> Runs:
    spaces = {"s": " " * min(int(element.get("c", 1)), 20), "tab": "\t", "line-break": "\n"}
    style = styles.get(element.get("style-name", ""), style)
    yield style, spaces.get(element.tag, element.text or "")
    for child in element:
        yield from _runs(child, style, styles)
        yield style, child.tail or ""
