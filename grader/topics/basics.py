"""Bits, numbers, lists and random draws."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeVar

from grader.authoring import CodingError, Stream, draw, function
from grader.coding.bits import Bits
from grader.coding.hamming import in_position_order
from grader.coding.polynomial import Poly2
from grader.coding.rounding import round_to_figures

T = TypeVar("T")


@function
def to_bits(value: str | int | Bits | Poly2 | Iterable[int], length: int | None = None) -> Bits:
    """A text, list, integer or polynomial as bits, padded on the left to `length` if that is given."""
    if isinstance(value, int):
        word = Poly2(value).bits
    elif isinstance(value, Poly2):
        word = value.bits
    else:
        word = value if isinstance(value, Bits) else Bits(value)
    return word if length is None else Bits.from_int(word.value, length)


@function
def to_polynomial(value: str | int | Bits | Poly2) -> Poly2:
    """Bits (highest power first) or an integer as a polynomial over GF(2)."""
    return Poly2(to_bits(value).value)


@function
def zeros(length: int) -> Bits:
    """A word of 0s."""
    return Bits.from_int(0, length)


@function
def xor(first: Bits, *others: Bits) -> Bits:
    """The sum modulo 2 of words of one length."""
    for other in others:
        first ^= other
    return first


@function
def invert(word: Bits) -> Bits:
    """The word with every bit inverted."""
    return ~word


@function
def reverse(items: Bits | Iterable[T]) -> Bits | tuple[T, ...]:
    """A word or a list, back to front."""
    return items.reverse() if isinstance(items, Bits) else tuple(items)[::-1]


@function
def weight(word: Bits | Poly2) -> int:
    """The number of 1s."""
    return word.value.bit_count()


def chosen_places(places: int | Iterable[int]) -> list[int]:
    """One place or several, as a list. Place 0 means none."""
    return [place for place in ([places] if isinstance(places, int) else places) if place]


@function
def flip(word: Bits, positions: int | Iterable[int], numbering: str = "left") -> Bits:
    """Invert one position or several, counted from 1 at the `left` or `right`. Position 0 means none."""
    return in_position_order(in_position_order(word, numbering).flip(*chosen_places(positions)), numbering)


@function
def ones_at(word: Bits) -> tuple[int, ...]:
    """The positions of the 1s, counted from 1 at the left."""
    return tuple(position for position, bit in enumerate(word, 1) if bit)


@function
def same_places(first: Bits | Iterable[object], second: Bits | Iterable[object]) -> tuple[int, ...]:
    """The positions, from 1, at which two words or lists agree. Use it as a partial rule's `printed`. A
    corrected word with a copying mistake then earns credit, and a word that was not corrected earns none."""
    return tuple(place for place, (a, b) in enumerate(zip(first, second, strict=False), 1) if a == b)


@function
def concat(words: Iterable[Bits]) -> Bits:
    """The words joined into one."""
    return sum(words, Bits())


@function
def chunks(word: Bits, size: int) -> tuple[Bits, ...]:
    """The word cut into pieces of `size` bits."""
    return tuple(word[start : start + size] for start in range(0, len(word), size))


@function
def fraction(numerator: int | Fraction, denominator: int | Fraction) -> Fraction:
    """An exact ratio."""
    return Fraction(numerator, denominator)


@function
def choose(n: int, k: int) -> int:
    """The binomial coefficient."""
    if n > 10_000:
        raise CodingError(f"choose takes n up to 10,000, not {n}")
    return math.comb(n, k)


@function
def sqrt(x: float) -> float:
    """The square root."""
    return math.sqrt(x)


@function
def exp(x: float) -> float:
    """e to the power x."""
    return math.exp(x)


@function
def log2(x: float) -> float:
    """The logarithm to base 2."""
    return math.log2(x)


@function
def log10(x: float) -> float:
    """The logarithm to base 10."""
    return math.log10(x)


@function
def floor(x: float) -> int:
    """The greatest integer not above x."""
    return math.floor(x)


@function
def ceil(x: float) -> int:
    """The least integer not below x."""
    return math.ceil(x)


@function
def significant(x: float, figures: int = 3) -> float:
    """x rounded to the given number of significant figures."""
    return float(round_to_figures(x, min(figures, 17)))


@function
def letters(count: int) -> tuple[str, ...]:
    """A, B, C and so on."""
    if not 0 <= count <= 26:
        raise CodingError(f"there are 26 letters, not {count}")
    return tuple(chr(ord("A") + i) for i in range(count))


@function
def numbered(prefix: str, count: int, start: int = 1) -> tuple[str, ...]:
    """Labels such as S1, S2, S3."""
    if count > 1000:
        raise CodingError(f"numbered makes up to 1,000 labels, not {count}")
    return tuple(f"{prefix}{start + i}" for i in range(count))


@function
def pairs(*lists: Iterable[Any]) -> tuple[tuple[Any, ...], ...]:
    """The lists side by side, as rows: Python's `zip`."""
    return tuple(zip(*lists, strict=False))


def _ordered(items: Iterable[Any]) -> Sequence[Any]:
    """A set has no order of its own, and a draw must not depend on the hash seed."""
    return sorted(items) if isinstance(items, set | frozenset) else list(items)


@draw
def random_bits(stream: Stream, length: int) -> Bits:
    """A word of random bits."""
    return Bits.from_int(stream.bits(length), length)


@draw
def random_integer(stream: Stream, low: int, high: int) -> int:
    """An integer from `low` to `high`, both included."""
    return stream.between(low, high)


@draw
def random_real(stream: Stream, low: float, high: float, decimals: int = 2) -> float:
    """A number from `low` to `high` with the given number of decimals."""
    scale = int(10 ** min(decimals, 15))
    return stream.between(round(low * scale), round(high * scale)) / scale


@draw
def pick(stream: Stream, items: Iterable[Any]) -> Any:
    """One of the items."""
    return stream.pick(_ordered(items))


@draw
def sample(stream: Stream, items: Iterable[Any], count: int) -> tuple[Any, ...]:
    """`count` different items, in random order."""
    return tuple(stream.sample(_ordered(items), count))


@draw
def shuffle(stream: Stream, items: Iterable[Any]) -> tuple[Any, ...]:
    """All the items, in random order."""
    pool = _ordered(items)
    return tuple(stream.sample(pool, len(pool)))
