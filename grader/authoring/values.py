"""How each kind of value is printed: as readable text and as TeX."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from grader.answers import AnswerType
from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.coding.rounding import round_to_figures

Form = AnswerType[Any] | None
_RAISED = dict(zip("0123456789+−-=()niTkmjrtdx′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱᵀᵏᵐʲʳᵗᵈˣ′", strict=True))


@dataclass(frozen=True)
class Shown:
    """A value ready to print. `kind` picks its face; "digits" and "symbols" are monospace."""

    kind: Literal["words", "number", "digits", "symbols", "maths", "matrix"]
    text: str
    maths: str = ""  # its TeX, where that is more than the text
    rows: tuple[tuple[str, ...], ...] = ()

    def __str__(self) -> str:
        return self.text

    @property
    def tex(self) -> str:
        if self.kind == "matrix":
            return r"\begin{bmatrix}" + r"\\".join([" & ".join(row) for row in self.rows]) + r"\end{bmatrix}"
        if self.maths or self.kind == "number":
            return self.maths or self.text.replace("−", "-")
        if self.kind == "digits":
            return r"\mathtt{" + self.text.replace(" ", r"\,") + "}"
        text = re.sub(r"[\\{}$%#&<>]", " ", self.text)
        return r"\text{" + text + "}"


def show(value: Any, form: Form = None) -> Shown:
    """A value in the form that its type declares, or else in the usual one.

    >>> [str(show(v)) for v in (Bits("1100101011"), Poly2(0b1011), -3, 2.5e-7, (1, 2), True)]
    ['1100 1010 11', 'x³ + x + 1', '−3', '2.5 × 10⁻⁷', '1, 2', 'yes']
    """
    style, order = getattr(form, "style", None), getattr(form, "order", "high")
    if isinstance(value, Shown):
        return value
    if isinstance(value, Bits):
        if style == "polynomial":
            return polynomial(Poly2((value.reverse() if order == "low" else value).value), order)
        in_hex = style == "hex" and len(value) % 4 == 0  # other lengths would gain bits in hex
        return hexadecimal(value) if in_hex else grouped(value, getattr(form, "group", None))
    if isinstance(value, Poly2):
        bits = value.bits.reverse() if order == "low" else value.bits
        return grouped(bits) if style == "bits" else polynomial(value, order)
    if isinstance(value, Field):
        return Shown("words", f"GF({value.size})")
    if isinstance(value, Element | FieldPoly):
        tex = re.sub(r"\^(\d+)", r"^{\1}", str(value)).replace("a", r"\alpha ")
        return Shown(
            "symbols", re.sub(" (?=x)(?<![+] )", "", _with_powers(str(value))).replace("a", "α"), tex
        )
    if isinstance(value, bool):
        return Shown("words", "yes" if value else "no")
    if isinstance(value, Fraction) and value.denominator != 1:
        tex = f"{'-' * (value < 0)}\\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"
        return Shown("maths", str(value).replace("-", "−"), tex)
    if isinstance(value, float) and math.isinf(value):
        return decimal("∞" if value > 0 else "-∞")
    if isinstance(value, float):
        own = form.show(value) if form and form.name in ("real", "metric") else None
        return decimal(own or f"{float(round_to_figures(value, 6)):.6g}")
    if isinstance(value, int | Fraction):
        return decimal(f"{int(value):+}" if value and getattr(form, "signed", False) else str(value))
    if isinstance(value, tuple | list | range | set | frozenset):
        return _collection(value, form)
    if form and form.name == "formula":
        return Shown("symbols", _with_powers(form.show(value)).replace("-", "−"))
    if form and form.name in ("digits", "string") and isinstance(value, str):
        return Shown("symbols", value)
    return Shown("words", "none" if value is None else str(value))


def grouped(word: Bits, group: int | None = None) -> Shown:
    """Bits in groups from the left, or one run if `group` is 0. By default, fours for all but short words."""
    text = str(word)
    size = (4 if len(text) == 8 or len(text) > 9 else 0) if group is None else group
    return Shown("digits", " ".join(pieces(text, size or 64)))


def hexadecimal(word: Bits) -> Shown:
    return Shown("symbols", f"0x{word.value:0{-(-len(word) // 4)}X}")


def polynomial(value: Poly2, order: str = "high") -> Shown:
    text = value.written(order)
    return Shown("maths", _with_powers(text), re.sub(r"\^(\d+)", r"^{\1}", text))


def decimal(text: str) -> Shown:
    """A number as Python writes it, with a true minus sign and a real power of ten."""
    if found := re.fullmatch(r"(.+?)[eE]\+?(-?)0*(\d+)", text):
        mantissa, power = found[1], found[2] + found[3]
        plain = f"{mantissa.replace('-', '−')} × 10{raised(power)}"
        return Shown("maths", plain, f"{mantissa} \\times 10^{{{power}}}")
    return Shown("number", text.replace("-", "−"))


def with_signs(numbers: Iterable[Any], form: Form = None) -> Shown:
    """Each number with its sign, and a space for the sign of 0, so that chips line up."""
    texts = [" +−"[(n > 0) - (n < 0)] + show(n, form).text.lstrip("+−") for n in numbers]
    return Shown("symbols", " ".join(texts))


def matrix(rows: Iterable[Iterable[Any]]) -> Shown:
    cells = [[show(entry).text for entry in row] for row in rows]
    width = max((len(entry) for row in cells for entry in row), default=0)
    padded = tuple(tuple(entry.rjust(width) for entry in row) for row in cells)
    return Shown("matrix", "\n".join([f"[{' '.join(row)}]" for row in padded]), rows=padded)


def _collection(value: Iterable[Any], form: Form) -> Shown:
    items = list(value)
    if not items:
        return Shown("words", "none")
    if form and form.name == "matrix":
        return matrix(items)
    inner = getattr(form, "items", None)
    if getattr(inner, "signed", False) and not isinstance(value, set | frozenset):
        return with_signs(items, inner)
    unordered = isinstance(value, set | frozenset)
    if unordered:
        items = _in_order(items)
    shown = [
        Shown("symbols", str(item))
        if isinstance(item, Bits) and len(item) <= 16 and getattr(inner, "style", None) in (None, "binary")
        else show(item, inner)
        for item in items
    ]
    nested = any(isinstance(item, tuple | list | set | frozenset) for item in items)
    text = ("; " if nested else ", ").join([item.text for item in shown])
    if all(item.kind == "words" for item in shown):
        return Shown("words", text)
    tex = r",\ ".join([item.tex for item in shown])
    return Shown("symbols", f"{{{text}}}", rf"\{{{tex}\}}") if unordered else Shown("symbols", text, tex)


def _in_order(members: list[Any]) -> list[Any]:
    try:
        return sorted(members)
    except TypeError:
        return sorted(members, key=str)


def _with_powers(text: str) -> str:
    return re.sub(r"\^(\d+)", lambda found: raised(found[1]), text)


def pieces(text: str, size: int) -> list[str]:
    return [text[start : start + size] for start in range(0, len(text), size)]


def raised(text: str) -> str:
    """An exponent in Unicode where that is possible.

    >>> raised("12"), raised("q+1")
    ('¹²', '^(q+1)')
    """
    return script(text, _RAISED, "^")


def script(text: str, forms: dict[str, str], sign: str) -> str:
    if all(character in forms for character in text):
        return "".join([forms[character] for character in text])
    return sign + (text if len(text) == 1 or text.isalpha() else f"({text})")


def figures(x: float | Fraction, n: int = 3) -> Shown:
    """A number to n significant figures, with a power of ten if it is very small or large.

    >>> [str(figures(x)) for x in (0.5, 123.4, 0.00012345, 98765)]
    ['0.500', '123', '1.23 × 10⁻⁴', '9.88 × 10⁴']
    """
    if not 1 <= n <= 17:
        raise CodingError(f"a number has 1 to 17 significant figures, not {n}")
    near = float(round_to_figures(x, n))
    text = f"{near:.{n - 1}e}" if 0 < abs(float(x)) < 0.001 else f"{near:#.{n}g}"
    return decimal(text.replace(".e", "e").rstrip("."))
