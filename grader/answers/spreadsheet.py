"""What spreadsheets do to a cell that holds an answer."""

from __future__ import annotations

import re

from grader.answers.base import Damage

_ERROR = re.compile(r"#(?:NAME\?|VALUE!|REF!|DIV/0!|NUM!|NULL!|N/A|ERROR!|SPILL!|CALC!|#{2,})|Err:\d{3}")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mär|mrz|mai|okt|dez)[a-z]{0,6}"
_CLOCK = r"\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?"
_DATE = re.compile(
    rf"(?:\d{{1,2}}[-./ ] ?{_MONTH}(?:[-./ ]\d{{2,4}})?|{_MONTH}[-./ ]\d{{1,4}}(?:, \d{{4}})?"
    r"|(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:(?:19|20)\d\d|\d\d))"
    rf"(?:[ T]{_CLOCK})?|\d{{1,2}}:\d\d:\d\d(?: ?[ap]m)?",
    re.IGNORECASE,
)
_SCIENTIFIC = re.compile(r"(\d)(?:[.,](\d{1,30}))?[Ee]\+(\d{2,3})")
_POINT_ZERO = re.compile(r"(\d{1,400})\.0{1,4}")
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
    if _DATE.fullmatch(text):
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
    found = _POINT_ZERO.fullmatch(text)
    return found[1] if found else text


def digit_damage(text: str, length: int | None, hex_digits: int | None = None) -> Damage | None:
    """The harm done to a string of digits by storing it as a number.

    `length` is how many binary digits were asked for; `hex_digits` how many hexadecimal ones, if any.
    """
    text = text.strip()
    digits, harm = without_point_zero(text), []
    if digits != text:
        harm.append("added '.0'")
    elif found := scientific(text):
        digits, whole = found
        if not whole:
            return Damage(f"the spreadsheet turned the answer into the number {text}, losing digits", None)
        harm.append("wrote it in scientific notation")
    if not (digits.isascii() and digits.isdigit()):
        return general_damage(text)
    binary = not digits.strip("01")
    if hex_digits and _may_be_exponent(digits, hex_digits) and not (binary and len(digits) == length):
        return Damage(f"{text} may be hexadecimal with an E, which the spreadsheet took for a number", None)
    if binary and digits[0] == "1" and len(digits) > KEPT_DIGITS and not digits[KEPT_DIGITS:].strip("0"):
        # Many right answers end in a few zeros, so only a long run of them is suspect.
        if harm or len(digits) >= KEPT_DIGITS + 4:
            return Damage(
                f"a spreadsheet keeps {KEPT_DIGITS} digits, and all the later ones here are 0", None
            )
    wanted = hex_digits if hex_digits and len(digits) <= hex_digits else length if binary else None
    if wanted and len(digits) < wanted and (digits[0] != "0" or digits == "0"):
        if wanted == hex_digits and binary and digits not in ("0", "1"):
            return Damage(f"{text} may have lost leading zeros, in binary or in hexadecimal", None)
        harm.append("dropped leading zeros")
        digits = digits.zfill(wanted)
    if not harm:
        return None
    return Damage(f"the spreadsheet seems to have taken it for a number and {' and '.join(harm)}", digits)


def _may_be_exponent(digits: str, hex_digits: int) -> bool:
    """Whether some `hex_digits` characters such as 1E5 spell this number, too long to be hexadecimal."""
    if len(digits) <= hex_digits or hex_digits < 3:
        return False
    stem = digits.rstrip("0")
    return len(stem) + 1 + len(str(len(digits) - len(stem))) <= hex_digits
