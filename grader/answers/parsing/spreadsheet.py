"""What spreadsheets do to a cell that holds an answer."""

from __future__ import annotations

import re

from grader.answers.base import Damage
from grader.answers.parsing.patterns import regex

_ERROR = regex(r"#(?:NAME\?|VALUE!|REF!|DIV/0!|NUM!|NULL!|N/A|ERROR!|SPILL!|CALC!|#{2,})|Err:\d{3}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mär|mrz|mai|okt|dez)[a-z]{0,6}"
_CLOCK = r"\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?"
_DATE = regex(
    rf"(?:\d{{1,2}}[-./ ] ?{_MONTH}(?:[-./ ]\d{{2,4}})?|{_MONTH}[-./ ]\d{{1,4}}(?:, \d{{4}})?"
    r"|(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:(?:19|20)\d\d|\d\d))"
    rf"(?:[ T]{_CLOCK})?|\d{{1,2}}:\d\d:\d\d(?: ?[ap]m)?",
    re.IGNORECASE,
)
_SCIENTIFIC = regex(r"(\d)(?:[.,](\d{1,30}))?[Ee]\+(\d{2,3})")
KEPT_DIGITS = 15  # a spreadsheet turns any later digit of a number into 0


def general_damage(text: str) -> Damage | None:
    """An error code, a date or a time, none of which is an answer of any type.

    >>> general_damage("4-May").reason
    "the spreadsheet seems to have turned the answer into the date or time '4-May'"
    """
    text = text.strip()
    if len(text) > 40:
        return None
    if _ERROR.fullmatch(text):
        return Damage(f"the spreadsheet took the answer for a formula and left {text}", None)
    if _DATE.fullmatch(text) and text.strip("01-./:"):
        return Damage(f"the spreadsheet seems to have turned the answer into the date or time '{text}'", None)
    return None


def scientific(text: str) -> tuple[str, bool] | None:
    """The digits of a whole number in a spreadsheet's notation, and whether all of them were printed.

    >>> scientific("1.01E+11"), scientific("1.011E+03")
    (('101000000000', False), ('1011', True))
    """
    if not (found := _SCIENTIFIC.fullmatch(text)):
        return None
    digits, size = found[1] + (found[2] or ""), int(found[3]) + 1
    if digits[size:].strip("0"):
        return None
    return digits[:size].ljust(size, "0"), size <= min(len(digits), KEPT_DIGITS)


def without_point_zero(text: str) -> str:
    return re.sub(r"\A(\d{1,400})\.0{1,4}\Z", r"\1", text)


def digit_damage(text: str, length: int | None, hex_digits: int | None = None) -> Damage | None:
    """The harm done to a string of digits by storing it as a number.

    `length` is how many binary digits were asked for; `hex_digits` how many hexadecimal ones, if any.

    >>> [digit_damage(text, 4).recovered for text in ("11", "1011.0", "1.01E+11")]
    ['0011', '1011', None]
    """
    text = text.strip()
    digits = without_point_zero(text)
    harm = ["added '.0'"] if digits != text else []
    if found := scientific(text):
        digits, whole = found
        # A spreadsheet keeps this notation for a short number only if it was typed with an E.
        spellings = (
            _with_exponent(digits, hex_digits) if hex_digits and hex_digits <= 5 and len(digits) < 12 else []
        )
        if len(spellings) == 1:
            return Damage(f"the spreadsheet took hexadecimal for the number {text}", f"0x{spellings[0]}")
        if spellings or not whole:
            return Damage(f"the spreadsheet turned the answer into the number {text}, losing digits", None)
        harm.append("wrote it in scientific notation")
    if not (digits.isascii() and digits.isdigit()):
        return general_damage(text)
    binary = not digits.strip("01")
    if digits[0] == "0" and len(digits) > 1 and not harm:  # its zeros are still there, so it was kept as text
        return None
    if (
        hex_digits
        and not (binary and len(digits) == length)
        and digits != "0"
        and _with_exponent(digits, hex_digits)
    ):
        return Damage(f"{text} may be hexadecimal with an E, which the spreadsheet took for a number", None)
    # Many right answers end in a few zeros, so only a long run of them is suspect.
    if binary and len(digits) > KEPT_DIGITS + (0 if harm else 3) and not digits[KEPT_DIGITS:].strip("0"):
        return Damage(f"a spreadsheet keeps {KEPT_DIGITS} digits, and all the later ones here are 0", None)
    wanted = hex_digits if hex_digits and len(digits) <= hex_digits else length if binary else None
    if wanted and len(digits) < wanted:
        if wanted == hex_digits and binary and digits not in ("0", "1"):
            return Damage(f"{text} may have lost leading zeros, in binary or in hexadecimal", None)
        harm.append("dropped leading zeros")
        digits = digits.zfill(wanted)
    if not harm:
        return None
    return Damage(f"the spreadsheet seems to have taken it for a number and {' and '.join(harm)}", digits)


def _with_exponent(digits: str, size: int) -> list[str]:
    """The spellings such as 1E5, of `size` characters, that a spreadsheet would take for this number."""
    if not digits.strip("0"):
        return ["0E0", "0E1"]
    spellings = []
    for zeros in range(1, len(digits) - len(digits.rstrip("0")) + 1) if size <= 16 else ():
        stem, power = digits[:-zeros], str(zeros)
        for room in range(len(stem), size - len(power)):
            spellings.append(f"{stem.zfill(room)}E{power.zfill(size - 1 - room)}")
    return spellings
