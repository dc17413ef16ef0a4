"""Bit strings, in which length counts."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from grader.answers.base import BadOption, Cells, Damage, Unreadable
from grader.answers.parsing.numerals import base_and_digits, whole
from grader.answers.parsing.patterns import regex
from grader.answers.parsing.reader import Single
from grader.answers.parsing.spreadsheet import digit_damage
from grader.answers.parsing.terms import binary_polynomial
from grader.answers.parsing.tidying import quote
from grader.coding.bits import Bits
from grader.coding.polynomial import Poly2
from grader.errors import count, suggest

_STYLES = ("binary", "hex", "polynomial")
_GROUPING = regex(r"[ \n_|,;'()\[\]{}]|(?<=[01])-(?=[01])")
_BETWEEN_WORDS = [regex(pattern) for pattern in ("[^01]", r"[(\[]", ",", ", ", "[;|\n]")]
_HEX = regex(r"[0-9a-f]+")
# The polynomials 0 and 1 look like bit strings. A lone 1 may have lost its zeros, so it needs the r(x).
_CONSTANT = regex(r" ?(?:0|[A-Za-z]{1,9}\([xXD]\) ?= ?([01]))\.? ?")
_ZERO = regex(r"0|zero|(?:all )?zeroe?s|all (?:zero|0'?s?)")
_PLAIN_HEX = regex(r"0x[0-9A-F]+")
_POLYNOMIAL = regex(r"[xz]|p ?\^|d ?[\^*+]|\+ ?d|\Ad\Z", re.IGNORECASE)
_BYTES = regex(r"(?:0x)?[0-9a-f]{2}(?:[,:] ?(?:0x)?[0-9a-f]{2})+", re.IGNORECASE)
_DOTTED = regex(r"[01]+(?:\.[01]{2,})+")


def binary_digits(text: str) -> str | None:
    """The digits of binary text, however it is grouped.

    >>> binary_digits("[1, 0, 1]"), binary_digits("1001|011"), binary_digits("102")
    ('101', '1001011', None)
    """
    if "_{" in text or re.search(r"\)10\Z", text):  # a base follows
        return None
    if re.fullmatch(r"(?!0[Oo])[0O ]*1[01O ]*", text):
        text = text.replace("O", "0")
    if text[:1] + text[-1:] == "<>":
        text = text[1:-1]
    if _DOTTED.fullmatch(text) and text.partition(".")[2].strip("0"):  # but not a spreadsheet's 101.00
        return text.replace(".", "")
    digits = _GROUPING.sub("", re.sub(r"(?<=[01)\]])\^[({]?T[)}]?\Z", "", text))
    return digits if digits and not digits.strip("01") else None


def refuse_alternatives(text: str, length: int | None) -> None:
    """A word of the full length is not joined to other bits, which may be a remark or a second answer."""
    for separator in _BETWEEN_WORDS if length and length > 1 else ():
        sizes = [size for word in separator.split(text) if (size := word.count("0") + word.count("1"))]
        if len(sizes) > 1 and set(sizes) == {length}:
            raise Unreadable(f"there are {len(sizes)} words of {length} bits here; give one")
        if len(sizes) > 1 and length in sizes:
            raise Unreadable(f"there are more bits beside the word of {length} bits; give that word alone")


@dataclass(frozen=True)
class BitsType(Single[Bits]):
    """
    >>> form = BitsType(length=7)
    >>> [str(form.read(text)) for text in ("1001 011", "0x4B", "x + 1", "11")]
    ['1001011', '1001011', '0000011', '11']
    """

    name = "bits"
    noun = "bit string"
    units = ("bit", "element")
    options = ("show", "length", "group", "tell_size", "order", "any_length")
    is_algebraic = True

    style: str = "binary"
    length: int | None = None
    group: int | None = None
    tell_size: bool = True
    order: str = "high"
    any_length: bool = False

    def __post_init__(self) -> None:
        if self.style not in _STYLES:
            raise BadOption(
                f"bits cannot be shown as {quote(self.style)}. {suggest(self.style[:40], _STYLES)}"
            )

    @property
    def hex_digits(self) -> int | None:
        return None if self.length is None else -(-self.length // 4)

    def read_answer(self, text: str, question: str, key: Bits) -> Bits:
        value = super().read_answer(text, question, key)
        if 0 < len(value) < len(key) and not value.value and not key.value:
            raise Unreadable(f"cannot tell whether {value} is short for all zeros; write every bit")
        return value

    def read_given(self, text: str) -> Bits:
        """Bytes may be listed. From a student, such a list could be several answers."""
        listed = text.strip("{[ ]}")
        if self.style == "hex" and _BYTES.fullmatch(listed) and binary_digits(listed) is None:
            text = "0x" + re.sub(r"0x|[,: ]", "", listed.lower())
        return self.read(text)

    def quick_alone(self, text: str) -> Bits | None:
        """Join groups of bits. `quick` cannot, because in a list the spaces separate the items."""
        if " " in text and not text.strip("01 "):
            digits = text.replace(" ", "")
            if digits and self.length in (None, len(digits)):
                return Bits(digits)
        if self.length and (constant := _CONSTANT.fullmatch(text)):
            return self._coefficients(int(constant[1] or 0))
        return self.quick(text)

    def quick(self, text: str) -> Bits | None:
        if not text or text.strip("01"):
            return self._padded(int(text, 16), 4 * len(text) - 8) if _PLAIN_HEX.fullmatch(text) else None
        if self.style != "binary" and len(text) != self.length:
            return None
        return Bits(text)

    def bare(self, text: str) -> Bits:
        lowered = text.lower()
        if lowered == "empty":
            return Bits()
        if self.length and _ZERO.fullmatch(lowered):
            return Bits.from_int(0, self.length)
        slashed = text.replace("/", " ")  # groups, if the count says so; otherwise perhaps alternatives
        if "/" in text and len(binary_digits(slashed) or "") == self.length:
            text = slashed
        if (digits := binary_digits(text)) is not None:
            if self.style == "hex" and len(digits) == self.hex_digits != self.length:
                return self._padded(int(digits, 16), 4 * len(digits))
            if self.style == "polynomial" and digits in ("0", "1"):
                return self._coefficients(int(digits))
            refuse_alternatives(text, self.length)
            return Bits(digits)
        if readings := self._numerals(lowered):
            fitting = {bits for bits in readings if len(bits) == self.length}
            if len(fitting) > 1 or (not fitting and self.length and len(set(readings)) > 1):
                raise Unreadable(f"{quote(text)} may be binary or hexadecimal; start hexadecimal with 0x")
            return fitting.pop() if fitting else readings[0]
        if _POLYNOMIAL.search(text) and not re.search(r"[a-z]{3}|\A[0o]x(?!\^| ?\+)", lowered):
            return self._coefficients(binary_polynomial(text))
        if _HEX.fullmatch(_GROUPING.sub("", lowered)):
            raise Unreadable(f"{quote(text)} has digits other than 0 and 1; start hexadecimal with 0x")
        raise Unreadable(f"{quote(text)} is not a string of bits")

    def _numerals(self, text: str) -> list[Bits]:
        """Every reading as a numeral, the most explicit first."""
        readings = []
        if stated := base_and_digits(text):
            base, digits = stated
            size = len(digits) * (base.bit_length() - 1)
            if self.length and size >= 2 * max(self.length, 3) and re.search(r"\w\s+\w{3}", text):
                raise Unreadable("there seems to be more than one word here; give one")
            if base == 2:
                readings.append(Bits(digits))
            elif base != 10:
                readings.append(self._padded(int(digits, base), size))
            elif self.length is not None:
                readings.append(self._padded(whole(digits), whole(digits).bit_length()))
        elif (self.length is not None or self.style != "hex") and (
            marked := binary_digits(text[1:] if text[0] in "b%" else text.removesuffix("b"))
        ):
            readings.append(Bits(marked))
        digits = re.sub(r"[ \n_]", "", text.removeprefix("#"))
        if _HEX.fullmatch(digits) and not (stated and "_" in text) and self._is_hex(digits, bool(stated)):
            readings.append(self._padded(int(digits, 16), 4 * len(digits)))
        return readings

    def _is_hex(self, digits: str, has_rival: bool) -> bool:
        """Whether digits with no prefix can be taken as hexadecimal."""
        if self.hex_digits is None:
            # With no length to go by, a long run of bits with one stray digit is a slip.
            slip = len(digits) > 4 and len(digits.replace("0", "").replace("1", "")) == 1
            return not slip and (self.style == "hex" or not (digits.isdigit() or digits == "d"))
        if self.style == "hex":
            return abs(len(digits) - self.hex_digits) <= (0 if has_rival else 1)
        fits = len(digits) == self.hex_digits and int(digits, 16).bit_length() <= (self.length or 0)
        return fits and not digits.isdigit() and self.style == "binary"

    def _padded(self, value: int, written: int) -> Bits:
        if self.length is not None and value.bit_length() <= self.length:
            return Bits.from_int(value, self.length)
        if written > 1 << 16:
            raise Unreadable("there are too many digits")
        return Bits.from_int(value, written)

    def _coefficients(self, polynomial: int) -> Bits:
        word = self._padded(polynomial, max(1, polynomial.bit_length()))
        return word.reverse() if self.order == "low" else word

    def repeats(self, text: str, value: Bits) -> bool:
        return text.isdigit() and bool(text.strip("01")) and len(text) < 20 and int(text) == value.value

    def show(self, value: Bits) -> str:
        text = self.word(value)
        if self.style == "polynomial" and "x" in text:
            return text.replace("+", " + ")
        if self.group and text.isdigit() and self.group != self.length:
            return " ".join(text[i : i + self.group] for i in range(0, len(text), self.group))
        return text

    def word(self, value: Bits) -> str:
        size = len(value)
        if not size:
            return "empty"
        if self.length in (None, size):
            if self.style == "hex" and size % 4 == 0:
                return f"0x{value.value:0{size // 4}X}"
            powers = (value.reverse() if self.order == "low" else value).value
            if self.style == "polynomial" and powers >> (size - 1) and size <= 1024:
                return str(Poly2(powers)).replace(" ", "")
        elif size in (1, self.hex_digits) and self.read(str(value)) != value:
            return f"{value}_2"  # alone, these digits would be taken for hexadecimal or a polynomial
        return str(value)

    def coerce(self, value: Any) -> Bits:
        if isinstance(value, Bits):
            return value
        if isinstance(value, Poly2):
            return self._coefficients(value.value)
        if isinstance(value, str) and not value.strip("01"):
            return Bits(value)
        if isinstance(value, int) and value in (0, 1):
            return Bits.from_int(int(value), 1)
        if isinstance(value, Iterable) and not isinstance(value, (str, set, frozenset, dict)):
            items = list(value)
            if all(isinstance(item, Bits) or (isinstance(item, int) and item in (0, 1)) for item in items):
                return Bits("".join(str(item if isinstance(item, Bits) else int(item)) for item in items))
        return self.from_text(value, "bits")

    def hint(self) -> str:
        size = count(self.length, "bit") if self.length is not None and self.tell_size else "bits"
        if self.style == "hex":
            return "hexadecimal" if size == "bits" else f"{size}, in hex or binary"
        return f"a polynomial in x, or {size}" if self.style == "polynomial" else size

    def fit(self, key: Bits) -> BitsType:
        return self if self.length is not None or self.any_length else _with_length(self, len(key))

    def as_written(self, text: str) -> BitsType:
        digits = binary_digits(text.strip().removeprefix("0b")) if self.style == "hex" else None
        in_binary = digits is not None and self.length in (None, len(digits))
        return replace(self, style="binary") if in_binary else self

    def misfit(self, value: Bits) -> str | None:
        if self.length in (None, len(value)):
            return None
        return f"read {count(len(value), 'bit')}, but there should be {self.length}"

    def difference(self, given: Bits, key: Bits) -> str:
        if len(given) != len(key):
            return f"You gave {count(len(given), 'bit')}, but the answer has {len(key)}."
        if not (wrong := given.value ^ key.value):
            return ""
        first = len(key) - wrong.bit_length() + 1
        if wrong.bit_count() == 1:
            return f"Only bit {first} from the left differs."
        return f"{wrong.bit_count()} bits differ; the first is bit {first} from the left."

    def cells(self, value: Bits, unit: str) -> Cells:
        if unit == "bit":
            return Cells(tuple(value), 0.5)
        size, text = self.group or 4, str(value)
        return Cells(tuple(Bits(text[i : i + size]) for i in range(0, len(text), size)), 0.5**size)

    def word_length(self) -> int | None:
        return self.length

    def chance(self) -> float:
        return 0.5 ** (self.length or 1)

    def damage(self, text: str) -> Damage | None:
        return digit_damage(text, self.length, self.hex_digits if self.style == "hex" else None)


@lru_cache(maxsize=256)
def _with_length(form: BitsType, length: int) -> BitsType:
    """Every word in a list is fitted, and `replace` is slow."""
    return replace(form, length=length)
