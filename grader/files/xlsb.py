"""The cells of an XLSB workbook, which is Excel's binary format."""

from __future__ import annotations

import io
from collections.abc import Iterator
from datetime import datetime, timedelta

from grader import limits
from grader.files.cell_text import number_text
from grader.files.grids import CellBudget, Grid
from grader.files.xml_parts import XmlParts

_ROW, _FILLED_CELLS = 0, range(2, 12)  # types of record, from Microsoft's specification [MS-XLSB]


def read_xlsb(data: bytes, parts: XmlParts, budget: CellBudget) -> Iterator[Grid]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    # The library fills the whole rectangle up to the furthest cell, so measure that first.
    for part in parts.members:
        if "sheets/" in part and part.endswith(".bin") and "binaryindex" not in part:
            budget.check(_extent(parts.unpack(part), budget), limits.TABLE_CELLS, "cells")
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            grid = Grid(sheet.name, sheet.visible != SheetVisibleEnum.Visible)
            rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            for line, values in enumerate(rows, 1):
                budget.add_row(grid, line, {i: _text(value) for i, value in enumerate(values) if value != ""})
            yield grid
    except BaseException as error:
        if type(error).__name__ == "PanicException":  # the library's own, which is not an Exception
            raise ValueError(str(error)) from None
        raise


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return number_text(value)
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    return str(value)


def _extent(sheet: bytes, budget: CellBudget) -> int:
    """Rows times columns, up to the furthest filled cell. A row or a cell starts with its index."""
    row = height = width = position = records = 0
    while position < len(sheet):
        kind, position = _number(sheet, position)
        size, position = _number(sheet, position)
        index = int.from_bytes(sheet[position : position + 4], "little")
        if kind == _ROW:
            row = index
        elif kind in _FILLED_CELLS:
            height, width = max(height, row + 1), max(width, index + 1)
        position += size
        records += 1
        budget.check(records, limits.WORKBOOK_TAGS, "records")
    return height * width


def _number(data: bytes, start: int) -> tuple[int, int]:
    """A number stored as seven bits to a byte, and the position after it."""
    value = 0
    for length in range(4):
        value |= (data[start + length] & 0x7F) << 7 * length
        if data[start + length] < 0x80:
            break
    return value, start + length + 1
