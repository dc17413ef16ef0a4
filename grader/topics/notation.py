"""Tables, and values in a chosen form."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from grader.authoring import CodingError, Prose, Shown, Table, display, figures, values
from grader.coding.bits import Bits
from grader.coding.polynomial import Poly2
from grader.topics.basics import to_bits, to_polynomial


def tex(value: object) -> str:
    return values.show(value).tex


def maths(value: object) -> Prose:
    """A value as a formula, for a table's cell."""
    return Prose(f"${tex(value)}$")


@display
def table(header: Iterable[Any], rows: Iterable[Iterable[Any]], row_headers: bool = False) -> Table:
    """A table. `header` holds Markdown, or is empty. With `row_headers`, column 1 labels the rows."""
    return Table([str(values.show(title)) for title in header], [list(row) for row in rows], row_headers)


@display
def as_bits(value: Bits | Poly2 | int | str, group: int = 4) -> Shown:
    """A word or polynomial as bits in groups. A `group` of 0 leaves it in one run."""
    if group < 0:
        raise CodingError(f"a group has 0 or more bits, not {group}")
    return values.grouped(to_bits(value), group)


@display
def as_hex(value: Bits | Poly2 | int | str) -> Shown:
    """A word in hexadecimal, as 0xE4F."""
    return values.hexadecimal(to_bits(value))


@display
def as_polynomial(value: Bits | Poly2 | int | str) -> Shown:
    """A word as a polynomial in x, its leftmost bit being the highest power."""
    return values.polynomial(to_polynomial(value))


@display
def as_matrix(rows: Iterable[Iterable[Any]]) -> Shown:
    """Rows of bits or numbers as a matrix in brackets."""
    return values.matrix(rows)


@display
def signed(value: float | Fraction | Iterable[float | Fraction]) -> Shown:
    """A number, or a list of them, with each sign shown: +1 −1."""
    return values.with_signs(value if isinstance(value, Iterable) else [value])


display(figures)
