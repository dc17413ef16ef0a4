"""The cells of XLSX, XLS and ODS workbooks, as text."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta

from grader import limits
from grader.errors import InputError, Place
from grader.files.archives import TooLarge, open_zip, read_member

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_REFERENCE = re.compile(rb"<(?:\w+:)?c\s[^>]*?\br=[\"']([A-Z]{1,3})(\d{1,9})[\"'][^>]*(?<!/)>")
_ERROR_CELL = re.compile(rb'(<c\s[^>]*?\bt=")e(")')
_SUM_OF_NUMBERS = re.compile(
    rb"<c (r=\"\w+\")[^>]*><f>([-+]?[\d. ]+(?:[-+][\d. ]+)+)</f>(?:<v>[^<]*</v>|<v ?/>)?</c>"
)


def is_workbook(data: bytes) -> bool:
    return data.startswith(_SIGNATURES)


def read_workbook(data: bytes, name: str) -> Iterator[tuple[str, list[list[str]]]]:
    """The name and rows of each visible sheet. The first row is the sheet's row 1."""
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    if data.startswith(b"PK"):
        data = _checked(data, name)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [
            (sheet.name, book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False))
            for sheet in book.sheets_metadata
            if sheet.visible == SheetVisibleEnum.Visible
        ]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the Rust library is no Exception
        raise InputError(
            f"this is not a workbook that can be read ({error}). Save it as XLSX or CSV, with no password.",
            Place(name),
        ) from None
    for title, rows in sheets:
        yield title, [[cell_text(cell) for cell in row] for row in rows]


def cell_text(value: object) -> str:
    """A cell's exact digits. Past the 15 that a spreadsheet keeps, the exponent shows the loss.

    >>> cell_text(101101.0), cell_text(1011001110001110.0), cell_text(0.125)
    ('101101', '1.01100111000111E+15', '0.125')
    """
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        exact = abs(value) < 1e15 or (abs(value) < 2**53 and value % 10 != 0)
        if not exact:
            return f"{value:.14E}"
        return str(int(value)) if value == int(value) else f"{value:.15g}"
    if isinstance(value, datetime):
        return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value)


def _checked(data: bytes, name: str) -> bytes:
    """The workbook, within the limits, with two kinds of cell turned into the text they stand for.

    The library reads `#NAME?` as an empty cell, and `-1 +1 -3`, which a spreadsheet stores as a
    formula, as its sum.
    """
    copy = io.BytesIO()
    with open_zip(io.BytesIO(data), name) as archive, zipfile.ZipFile(copy, "w") as target:
        room = 2 * limits.FILE_BYTES
        if sum(member.file_size for member in archive.infolist()) > room:
            raise TooLarge(
                f"the workbook unpacks to over the limit of {room // limits.MB} MB. Save it as CSV.",
                Place(name),
            )
        for member in {member.filename: member for member in archive.infolist()}.values():
            content = read_member(archive, member, room, name)
            if "worksheets/" in member.filename:
                _check_extent(content, name)
                content = _SUM_OF_NUMBERS.sub(_as_text, _ERROR_CELL.sub(rb"\1str\2", content))
            target.writestr(member.filename, content)
    return copy.getvalue()


def _as_text(cell: re.Match[bytes]) -> bytes:
    typed = re.sub(rb"(?<=\d) *(?=[-+])", b" ", cell[2])
    return b'<c %s t="str"><v>%s</v></c>' % (cell[1], typed)


def _check_extent(sheet: bytes, name: str) -> None:
    """The library fills the whole rectangle up to the furthest cell."""
    letters, height = set(), 0
    for cell in _REFERENCE.finditer(sheet):
        letters.add(cell[1])
        height = max(height, int(cell[2]))
    width = max((sum((c - 64) * 26**i for i, c in enumerate(word[::-1])) for word in letters), default=0)
    if width * height > limits.TABLE_CELLS:
        raise TooLarge(
            f"a sheet is over the limit of {limits.TABLE_CELLS:,} cells. Delete any stray cell far from "
            "the table.",
            Place(name),
        )
