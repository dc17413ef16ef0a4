"""Numbers as people write them, read exactly."""

from __future__ import annotations

import re
from fractions import Fraction

from grader import limits
from grader.answers.base import Unreadable
from grader.answers.parsing.brackets import unwrapped
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.tidying import quote

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = (
    "zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
CARDINALS = {word: number for number, word in enumerate(_SMALL.split())}
for _tens, _word in enumerate(_TENS.split(), 2):
    CARDINALS[_word] = 10 * _tens
    CARDINALS |= {f"{_word} {unit}": 10 * _tens + n for n, unit in enumerate(_SMALL.split()[1:10], 1)}
ORDINALS = {word: number for number, word in enumerate(_ORDINALS.split())}
_PARTS = {"half": 2, "halves": 2, "quarter": 4} | {word: n for word, n in ORDINALS.items() if n > 2}

_NAMES = {"b": 2, "o": 8, "x": 16, "bin": 2, "oct": 8, "dec": 10, "hex": 16}
_BASE_WORD = r"(?:in )?(bin(?:ary)?|oct(?:al)?|dec(?:imal)?|hex(?:adecimal)?|base[ -]?(?:2|8|10|16))"
_BASED = [
    regex(pattern, re.IGNORECASE | re.DOTALL)
    for pattern in (
        r"[0o] ?(?P<base>[x*]) ?(?P<digits>.+)",
        r"0(?P<base>[bo])(?P<digits>.+)",
        r"(?P<digits>.+)_(?P<base>2|8|16|b|h|hex|bin)",
        r"(?P<digits>.+)_[{(](?P<base>2|8|10|16|b|h|hex|bin)[)}]",
        r"\((?P<digits>.+)\)(?P<base>2|8|10|16)",
        rf"(?P<digits>.+) \(?(?P<base>{_BASE_WORD})\)?",
        rf"(?P<base>{_BASE_WORD}) (?P<digits>.+)",
        r"(?:\d{1,4}')(?P<base>[bho])(?P<digits>.+)",
        r"(?P<base>\$|&h|#x|x['\x22]|x(?=[\d ]*[a-f]))(?P<digits>[^'\x22]+)['\x22]?",
        r"(?P<digits>.+)(?P<base>h)",
    )
]
_GROUPING = regex(r"[ _\n]")
_DIGITS = {2: "01", 8: "01234567", 10: "0123456789", 16: "0123456789abcdef"}

_POWER = r" ?(?:\^|\*\*) ?(?:[({] ?([-+]? ?\d{1,4}) ?[)}]|([-+]? ?\d{1,4}))"
_SCIENTIFIC = regex(
    rf"([\d.,']+(?: \d{{3}})*)(?: ?\*? ?e ?(?:\^ ?)?\(?([-+]? ?\d{{1,4}})\)?"
    rf"|(?: ?[*x] ?| )10{_POWER}|(?: ?[*x] ?| ?)\(10{_POWER}\)| ?[*x] ?10(-\d{{1,3}}))"
)
_PURE_POWER = regex(rf"(10|2){_POWER}")
_FRAC = regex(r"frac ?(?:\{([^{}]+)\} ?\{([^{}]+)\}|(\d)(\d))")
_OVER = regex(r"/| over | out of | in ")
_POINT = regex(r"\d+\.?\d*|\.\d+")
_COMMA = regex(r"\d*,\d+")
_THOUSANDS = regex(r"[1-9]\d{0,2}([,' _])\d{3}(?:\1\d{3})*(?:\.\d+)?")
_SPACED_DECIMALS = regex(r"\d[.,]\d{3}(?: \d{3})*(?: \d{1,2})?")


def base_and_digits(text: str) -> tuple[int, str] | None:
    """The base and the digits of a numeral that states its base.

    >>> [base_and_digits(text) for text in ("OxA4F", "1010 1111_{2}", "13 (octal)", "101")]
    [(16, 'a4f'), (2, '10101111'), (8, '13'), None]
    """
    for pattern in _BASED:
        if found := pattern.fullmatch(text):
            name = found["base"].lower().removeprefix("in ")
            number = name.lstrip("base -")
            base = int(number) if number.isdigit() else _NAMES.get(name[:3], 16)
            digits = _GROUPING.sub("", unwrapped(found["digits"].strip().lower()))
            digits = digits.replace({2: "0b", 16: "0x"}.get(base, "0o"), "")  # a prefix on every group
            if digits and not digits.strip(_DIGITS[base]):
                return base, digits
    return None


def whole(digits: str, base: int = 10) -> int:
    if len(digits) > limits.ANSWER_DIGITS:
        raise Unreadable(f"a number has at most {limits.ANSWER_DIGITS} digits")
    return int(digits, base)


def number(text: str, comma: str = "thousands") -> Fraction:
    """One number, or a ratio of two. Arithmetic that is left to do is refused.

    `comma` says what the comma of "1,234" marks, "decimals" or "thousands".

    >>> [str(number(text)) for text in ("1.5 x 10^(-3)", "0,25", "12.5%", "two thirds")]
    ['3/2000', '1/4', '1/8', '2/3']
    """
    if len(text) > limits.ANSWER_DIGITS:
        raise Unreadable(f"a number has at most {limits.ANSWER_DIGITS} digits")
    if "," in text and unwrapped(text) != text:
        raise Unreadable(f"{quote(text)} is more than one number; give one")
    text = re.sub(r"(?<=\d)\.\.\.\Z", "", unwrapped(text.lower()))
    sign = -1 if text.startswith(("-", "minus ", "negative ")) else 1
    text = re.sub(r"\A(?:[-+] ?|minus |negative |plus )(?!\Z)", "", text)
    if percent := re.search(r" ?(?:%|per ?cent)\Z", text):
        return sign * _unsigned(text[: percent.start()], comma) / 100
    if frac := _FRAC.fullmatch(text):
        halves = [frac[1] or frac[3], frac[2] or frac[4]]
    else:
        halves = _OVER.split(text)
    if len(halves) != 2:
        return sign * _unsigned(text, comma)
    top, bottom = (unwrapped(half.strip()) for half in halves)
    if re.search(r"\d \d", top):
        raise Unreadable(f"write {quote(text)} as one fraction")
    if top.startswith("-") and frac:
        sign, top = -sign, top[1:]
    if not (divisor := _unsigned(bottom, comma)) or re.search("[*x] ?10", bottom):
        raise Unreadable(f"cannot divide by {quote(bottom)}")
    return sign * _unsigned(top, comma) / divisor


def is_rounding(text: str, value: Fraction) -> bool:
    """Whether `text` is `value` as a decimal or a percentage, rounded or cut off at its last digit.

    >>> is_rounding("0.55", Fraction(6, 11)), is_rounding("0.56", Fraction(6, 11))
    (True, False)
    """
    if not (found := re.fullmatch(r"(-?\d{0,30}\.(\d{1,30}))(?:\.\.\.)?( ?%)?", text)):
        return False
    error = abs(Fraction(found[1]) - value * (100 if found[3] else 1)) * 10 ** len(found[2])
    return bool(error < 1) and bool(Fraction(found[1]))


def _unsigned(text: str, comma: str) -> Fraction:
    if found := _SCIENTIFIC.fullmatch(text):
        return _decimal(found[1], "decimals") * _power(10, next(filter(None, found.groups()[1:])))
    if found := _PURE_POWER.fullmatch(text):
        return _power(int(found[1]), found[2] or found[3])
    words = text.replace("-", " ")
    if words in CARDINALS:
        return Fraction(CARDINALS[words])
    first, _, last = words.rpartition(" ")
    part = _PARTS.get(last) or _PARTS.get(last.removesuffix("s"))
    if part and (first == "a" or CARDINALS.get(first, 20) < 20 or words == "half"):
        return Fraction(CARDINALS.get(first, 1), part)
    return _decimal(text, comma)


def _power(base: int, exponent: str) -> Fraction:
    power = int(exponent.replace(" ", ""))
    if abs(power) > limits.ANSWER_DIGITS:
        raise Unreadable(f"an exponent is at most {limits.ANSWER_DIGITS}")
    return Fraction(base) ** power


def _decimal(text: str, comma: str) -> Fraction:
    if _POINT.fullmatch(text):
        return Fraction(text)
    thousands, decimals = _THOUSANDS.fullmatch(text), _COMMA.fullmatch(text)
    if thousands and not (decimals and comma == "decimals"):
        return Fraction(text.replace(thousands[1], ""))
    if decimals or _SPACED_DECIMALS.fullmatch(text):
        return Fraction(text.replace(",", ".").replace(" ", ""))
    if re.search(r"[\d)] ?[-+*^(]|[a-z]\(", text):
        raise Unreadable(f"{quote(text)} is still to be worked out; give its value as one number")
    if re.fullmatch(r"[\d.]+(?:(?:[,; \n]| and )+[\d.]+)+", text[:60]):
        raise Unreadable(f"{quote(text)} is more than one number; give one")
    raise Unreadable(f"{quote(text)} is not a number")
