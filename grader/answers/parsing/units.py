"""Units of measurement after a real number, some of which take a prefix such as k or M."""

from __future__ import annotations

from grader.answers.parsing.patterns import regex

_PER = r" ?(?:/|per) ?"
_PREFIX = r"(?P<prefix>[kKMG]|[mg](?=bps|hz)|(?i:kilo|mega|giga))? ?"
LARGE = ("Hz", "bit/s")  # nobody gives these to three decimal places, so 3,100 is a whole number
_POWERS = {"k": 3, "m": 6, "g": 9}
_SPELLINGS = {
    "Hz": rf"{_PREFIX}(?:(?i:hz|hertz)|(?<=[kKMG]))",
    "bit/s": rf"{_PREFIX}(?:(?:b|(?i:bits?))(?:ps|{_PER}(?i:s|sec|second))|(?<=[kKMG]))",  # B is a byte
    "ms": r"(?:ms|msec|milliseconds?)",
    "bit/symbol": (
        r"(?i:(?:(?:binary|ternary|quaternary|code) )?"
        r"(?:b|bits?|bpcu|binits?|sh|shannons?|digits?|trits?|symbols?)"
        rf"(?:{_PER}(?:source |channel )?(?:symbol|sym|letter|message|use|pair|transmission))?)"
    ),
}
UNITS = {name: regex(rf"(?<=[\d)}}]) ?{spelling}\Z") for name, spelling in _SPELLINGS.items()}


def without_unit(text: str, unit: str | None) -> tuple[str, int]:
    """The number before the unit, and the factor that the unit's prefix stands for.

    >>> without_unit("29.9 kbps", "bit/s"), without_unit("2 bits/symbol", "bit/symbol")
    (('29.9', 1000), ('2', 1))
    """
    if not (unit and (found := UNITS[unit].search(text))):
        return text, 1
    prefix = found.groupdict().get("prefix")
    return text[: found.start()], 10 ** _POWERS[prefix[0].lower()] if prefix else 1
