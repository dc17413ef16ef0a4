"""A workbook's number as text: what its format shows, but never with fewer digits than it has."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from functools import lru_cache

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(.)', re.DOTALL)
_DIGIT = "\0"  # stands for a digit in the format; "0" cannot, since fixed text may hold a 0


def number_text(value: float, format: str = "", from_1904: bool = False) -> str:
    """A spreadsheet keeps 15 digits. A longer number gets an exponent, which shows that digits were lost.

    >>> number_text(101101.0), number_text(1011001110001110.0), number_text(0.125, "0.0")
    ('101101', '1.01100111000111E+15', '0.125')
    >>> number_text(12345, "0000000"), number_text(12345, '"S"000-000'), number_text(0.125, "0%")
    ('0012345', 'S012-345', '12.5%')
    >>> number_text(46062.5, "d/m/yy h:mm")
    '2026-02-09 12:00:00'
    """
    if not (abs(value) < 1e15 or (abs(value) < 2**53 and value % 10 != 0)):
        return f"{value:.14E}"
    kind, pattern = _parse(format)
    if kind == "date" and 0 <= value < 2_900_000:
        moment = from_day_count(value, from_1904)
        if value < 1:
            return moment.time().isoformat()
        return moment.date().isoformat() if value == int(value) else moment.isoformat(" ")
    if kind == "percent":
        return f"{value * 100:.15g}%"
    if value != int(value):
        return f"{value:.15g}"
    if kind == "padded" and value >= 0:
        digits = str(int(value)).zfill(pattern.count(_DIGIT))
        first = len(digits) - pattern.count(_DIGIT) + 1
        groups = iter([digits[:first], *digits[first:]])
        return re.sub(_DIGIT, lambda _: next(groups), pattern)
    return str(int(value))


def from_day_count(days: float, from_1904: bool = False) -> datetime:
    """A spreadsheet stores a time as a count of days."""
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    return start + timedelta(seconds=round(days * 86400))


def typed_numbers(formula: str) -> str:
    """The signed numbers that were typed, if a spreadsheet took them for a sum. Otherwise "".

    >>> typed_numbers("-1+1-3"), typed_numbers("A1+1")
    ('-1 +1 -3', '')
    """
    is_sum = formula and re.fullmatch(r"[-+]?[\d. ]+(?:[-+][\d. ]+)+", formula)
    return re.sub(r"(?<=\d) *(?=[-+])", " ", formula) if is_sum else ""


@lru_cache(maxsize=256)
def _parse(format: str) -> tuple[str, str]:
    """The kind of a number format, and its digits among its fixed text."""
    pieces = _LITERAL.findall(format[:255].partition(";")[0])
    codes = "".join(code for _, _, code in pieces).lower().replace("general", "")
    if re.search("[dmyhs]", codes):
        return "date", ""
    if "%" in codes:
        return "percent", ""
    if codes.count("0") > 1 and not re.search(r"[.,#?/@]|e[-+]", codes):
        return "padded", "".join(text + sign + code.replace("0", _DIGIT) for text, sign, code in pieces)
    return "plain", ""
