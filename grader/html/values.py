"""How each kind of value is printed: as readable text, as TeX and as HTML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from typing import Any, Literal

from grader.answers import AnswerType
from grader.coding.bits import Bits
from grader.coding.field import Element, Field
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.html import slots
from grader.html.mathml import raised
from grader.html.maths import formula_html

Form = AnswerType[Any] | None
LINE = 68  # monospace characters that fit on a line after a few words
_PIECE = 36  # a longer value may wrap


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

    def html(self, room: int = 0, ending: str = "") -> str:
        """`room` keeps that many characters' width for symbols, which then take `ending` in with them."""
        if self.kind == "symbols":
            if len(self.text + ending) <= max(room, _PIECE):
                return slots.box(self.text + ending, room)
            terms = re.split(r"(?<=[+,;]) " if re.search("[+,;] ", self.text) else " +", self.text + ending)
            return slots.digits(" ").join(
                [slots.box(piece) for term in terms for piece in _cut(term, _PIECE)]
            )
        if self.kind == "matrix":
            return _matrix_html(self.rows) + ending
        if self.kind == "maths":
            return formula_html(self.maths) + ending
        if self.kind == "words":
            return escape(self.text) + ending
        return (slots.number if self.kind == "number" else slots.digits)(self.text) + ending


def show(value: Any, form: Form = None) -> Shown:
    """A value in the form that its type declares, or else in the usual one.

    >>> [str(show(v)) for v in (Bits("1100101011"), Poly2(0b1011), -3, 2.5e-7, (1, 2), True)]
    ['1100 1010 11', 'x³ + x + 1', '−3', '2.5 × 10⁻⁷', '1, 2', 'yes']
    """
    style = getattr(form, "style", None)
    if isinstance(value, Shown):
        return value
    if isinstance(value, Bits):
        if style == "polynomial":
            return polynomial(Poly2(value.value))
        in_hex = style == "hex" and len(value) % 4 == 0  # or expanding it would give extra bits
        return hexadecimal(value) if in_hex else grouped(value, getattr(form, "group", None))
    if isinstance(value, Poly2):
        return grouped(value.bits) if style == "bits" else polynomial(value)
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
    if isinstance(value, float):
        return decimal(form.show(value) if form and form.name == "real" else f"{value:.6g}")
    if isinstance(value, int | Fraction):
        return decimal(f"{int(value):+}" if value and getattr(form, "signed", False) else str(value))
    if isinstance(value, tuple | list | range | set | frozenset):
        return _collection(value, form)
    if form and form.name == "formula":
        return Shown("symbols", _with_powers(form.show(value)).replace("-", "−"))
    return Shown("words", "none" if value is None else str(value))


def grouped(word: Bits, group: int | None = None) -> Shown:
    """Bits in groups from the left, or one run if `group` is 0. By default, fours for all but short words."""
    text = str(word)
    size = (4 if len(text) == 8 or len(text) > 9 else 0) if group is None else group
    return Shown("digits", " ".join(_cut(text, size or 64)))


def hexadecimal(word: Bits) -> Shown:
    return Shown("symbols", f"0x{word.value:0{-(-len(word) // 4)}X}")


def polynomial(value: Poly2) -> Shown:
    return Shown("maths", _with_powers(str(value)), re.sub(r"\^(\d+)", r"^{\1}", str(value)))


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


def _cut(text: str, size: int) -> list[str]:
    return [text[start : start + size] for start in range(0, len(text), size)]


def _matrix_html(rows: Sequence[Sequence[str]]) -> str:
    lines = [" ".join(row) for row in rows]
    if any(len(line) > LINE for line in lines) and all(len(entry) == 1 for row in rows for entry in row):
        lines = ["".join(row) for row in rows]
    width = max(map(len, lines), default=0)
    size = f' style="font-size:{LINE / width:.2f}em"' if width > LINE else ""
    body = "<br>".join([slots.box(line) for line in lines])
    return f'<span class="matrix"{size}><span></span><span>{body}</span><span></span></span>'
