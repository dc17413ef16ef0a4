"""Tables, and values in a chosen form"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2
from grader.html import values
from grader.html.blocks import Table
from grader.html.values import Shown
from grader.problems.vocabulary.basics import to_bits, to_polynomial


def table(header: Iterable[Any], rows: Iterable[Iterable[Any]], row_headers: bool = False) -> Table:
    """A table. `header` holds Markdown, or is empty. With `row_headers`, column 1 labels the rows."""
    return Table([str(values.show(title)) for title in header], [list(row) for row in rows], "", row_headers)


def as_bits(value: Bits | Poly2 | int | str, group: int = 4) -> Shown:
    """A word or polynomial as bits in groups. A `group` of 0 leaves it in one run."""
    if group < 0:
        raise CodingError(f"a group has 0 or more bits, not {group}")
    return values.grouped(to_bits(value), group)


def as_hex(value: Bits | Poly2 | int | str) -> Shown:
    """A word in hexadecimal, as 0xE4F."""
    return values.hexadecimal(to_bits(value))


def as_polynomial(value: Bits | Poly2 | int | str) -> Shown:
    """A word as a polynomial in x, its leftmost bit being the highest power."""
    return values.polynomial(to_polynomial(value))


def as_matrix(rows: Iterable[Iterable[Any]]) -> Shown:
    """Rows of bits or numbers as a matrix in brackets."""
    return values.matrix(rows)


def signed(value: float | Fraction | Iterable[float | Fraction]) -> Shown:
    """A number, or a list of them, with each sign shown: +1 −1."""
    return values.with_signs(value if isinstance(value, Iterable) else [value])


def figures(x: float | Fraction, n: int = 3) -> Shown:
    """A number to n significant figures, with a power of ten if it is very small or large.

    >>> [str(figures(x)) for x in (0.5, 123.4, 0.00012345, 98765)]
    ['0.500', '123', '1.23 × 10⁻⁴', '9.88 × 10⁴']
    """
    if not 1 <= n <= 17:
        raise CodingError(f"a number has 1 to 17 significant figures, not {n}")
    text = f"{float(x):.{n - 1}e}" if 0 < abs(float(x)) < 0.001 else f"{float(x):#.{n}g}"
    return values.decimal(text.replace(".e", "e").rstrip("."))


DISPLAYS = (table, as_bits, as_hex, as_polynomial, as_matrix, signed, figures)
