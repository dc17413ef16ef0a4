"""The text of the codes in a page's corners: 24 digits, which fill a Data Matrix of 16 by 16."""

from __future__ import annotations

import hashlib
import re
from typing import NamedTuple

_TEXT = re.compile(r"([0-9]{4})([0-9]{12})([0-9]{2})([0-9]{5})([0-3])")
MOST_PAGES = 99


class Code(NamedTuple):
    issue: str
    student: str
    page: int  # from 1
    layout: str  # tells apart the printings of one page
    corner: int = 0  # clockwise from the top left

    @property
    def text(self) -> str:
        return f"{self.page_key}{self.corner}"

    @property
    def page_key(self) -> str:
        """What the four codes of a page share."""
        return f"{self.issue}{self.student}{self.page:02}{self.layout}"


def read_code(text: str) -> Code | None:
    """None for the text of any other barcode.

    >>> read_code("123400000000004207555552")
    Code(issue='1234', student='000000000042', page=7, layout='55555', corner=2)
    """
    match = _TEXT.fullmatch(text)
    return Code(match[1], match[2], int(match[3]), match[4], int(match[5])) if match else None


def issue_digits(sheet_code: str) -> str:
    return _digits(sheet_code, 4)


def student_digits(student_id: str) -> str:
    """So few of these numbers are in use that a misread code names nobody."""
    return _digits(student_id, 12)


def layout_digits(sheet_code: str, layout: str) -> str:
    return _digits(sheet_code + layout, 5)


def _digits(text: str, count: int) -> str:
    digest = hashlib.sha256(text.encode(errors="backslashreplace")).digest()
    return str(int.from_bytes(digest, "big") % 10**count).zfill(count)
