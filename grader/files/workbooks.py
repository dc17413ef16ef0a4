"""The cells of XLSX, XLSB, XLS and ODS workbooks, as text.

XLSX and ODS are read here as streams. The libraries for them either fill the whole rectangle up to
the furthest cell, which one stray cell turns into gigabytes, or drop the format that shows an ID's zeros.
"""

from __future__ import annotations

import io
from collections.abc import Iterator

from grader import limits
from grader.errors import InputError, Place
from grader.files.archives import open_zip
from grader.files.cell_text import number_text
from grader.files.grids import CellBudget, Grid
from grader.files.ods import read_ods
from grader.files.xlsb import read_xlsb
from grader.files.xlsx import read_xlsx
from grader.files.xml_parts import XmlParts

_ZIP, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _XLS))


def read_workbook(data: bytes, name: str) -> list[Grid]:
    """Every sheet, hidden ones too."""
    budget, grids = CellBudget(name), []
    try:
        for grid in _read_xls(data, budget) if data.startswith(_XLS) else _read_zipped(data, budget):
            grids.append(grid)
            width = max(map(max, grid.rows.values()), default=0) + 1
            budget.check(width * max(grid.rows, default=0), limits.TABLE_CELLS, "cells")
            budget.check(len(grids), limits.WORKBOOK_SHEETS, "sheets")
    except InputError:
        raise
    except Exception as error:  # a damaged file can fail in any way
        raise InputError(
            f"this is not a workbook that can be read ({str(error)[:80]}). Save it as XLSX or CSV, with no "
            "password.",
            Place(name),
        ) from None
    return grids


def _read_zipped(data: bytes, budget: CellBudget) -> Iterator[Grid]:
    with open_zip(io.BytesIO(data), budget.name) as archive:
        parts = XmlParts(archive, budget.name)
        if "content.xml" in parts:
            yield from read_ods(parts, budget)
        elif "xl/workbook.bin" in parts:
            yield from read_xlsb(data, parts, budget)
        else:
            yield from read_xlsx(parts, budget)


def _read_xls(data: bytes, budget: CellBudget) -> Iterator[Grid]:
    import xlrd  # type: ignore[import-untyped]

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )

    def text(cell: xlrd.sheet.Cell) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
            return number_text(
                cell.value, "yyyy" if cell.ctype == xlrd.XL_CELL_DATE else format, book.datemode
            )
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value)).upper()
        return str(xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)

    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        grid = Grid(sheet.name, bool(sheet.visibility))
        for index in range(sheet.nrows):
            values = enumerate(sheet.row_values(index))
            row = {i: text(sheet.cell(index, i)) for i, value in values if value != ""}
            budget.add_row(grid, index + 1, row)
            styles = (book.xf_list[sheet.cell_xf_index(index, i)] for i in row)
            if any(book.font_list[style.font_index].struck_out for style in styles):
                grid.struck.add(index + 1)
        if sheet.cell_note_map:
            grid.extras.add("a comment on a cell")
        book.unload_sheet(sheet.name)
        yield grid
