"""Bit strings. The leftmost bit is the highest power, and leading zeros are kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import overload

from grader.coding.errors import MAX_BITS, CodingError

_DIGITS = {0: "0", 1: "1"}
_VALUES = bytes.maketrans(b"01", bytes([0, 1]))


class Bits:
    """An immutable bit string. It indexes from 0 at the left, `+` joins and `^` adds modulo 2.

    >>> word = Bits("0101")
    >>> word.value, len(word), word.weight, str(word[1:] + Bits([1, 1]))
    (5, 4, 2, '10111')
    """

    __slots__ = ("length", "value")
    length: int
    value: int

    def __init__(self, bits: str | Iterable[int] = "") -> None:
        text = bits if isinstance(bits, str) else "".join([_DIGITS.get(bit, "?") for bit in bits])
        if text.strip("01"):
            raise CodingError(f"a bit string holds only 0 and 1, not {bits!r}")
        self.value = int(text, 2) if text else 0
        self.length = len(text)

    @classmethod
    def from_int(cls, value: int, length: int) -> Bits:
        """`value` in binary, padded on the left to `length` bits."""
        if not 0 <= length <= MAX_BITS:
            raise CodingError(f"a bit string has 0 to {MAX_BITS:,} bits, not {length}")
        if value < 0 or value >> length:
            raise CodingError(f"{value} does not fit in {length} bits")
        return _made(value, length)

    @property
    def weight(self) -> int:
        return self.value.bit_count()

    def reverse(self) -> Bits:
        return Bits(str(self)[::-1])

    def flip(self, *positions: int) -> Bits:
        """Invert the bits at these positions, counted from 1 at the left."""
        value = self.value
        for position in positions:
            if not 1 <= position <= self.length:
                raise CodingError(f"position {position} is outside the {self.length}-bit word {self}")
            value ^= 1 << (self.length - position)
        return _made(value, self.length)

    def __len__(self) -> int:
        return self.length

    def __iter__(self) -> Iterator[int]:
        return iter(str(self).encode().translate(_VALUES))

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> Bits: ...
    def __getitem__(self, index: int | slice) -> int | Bits:
        if not isinstance(index, slice):
            return self.value >> (self.length - 1 - range(self.length)[index]) & 1
        start, stop, step = index.indices(self.length)
        if step != 1 or stop < start:
            return Bits(str(self)[index])
        return _made(self.value >> (self.length - stop) & ((1 << (stop - start)) - 1), stop - start)

    def __add__(self, other: Bits) -> Bits:
        if not isinstance(other, Bits):
            return NotImplemented
        return Bits.from_int(self.value << other.length | other.value, self.length + other.length)

    def __xor__(self, other: Bits) -> Bits:
        if self.length != other.length:
            raise CodingError(
                f"{self} has {self.length} bits and {other} has {other.length}; they must match"
            )
        return _made(self.value ^ other.value, self.length)

    def __invert__(self) -> Bits:
        return Bits.from_int(self.value ^ ((1 << self.length) - 1), self.length)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Bits) and self.value == other.value and self.length == other.length

    def __lt__(self, other: Bits) -> bool:
        return (self.length, self.value) < (other.length, other.value)

    def __hash__(self) -> int:
        return hash((self.value, self.length))

    def __str__(self) -> str:
        return bin(self.value | 1 << self.length)[3:]  # the added 1 keeps the leading zeros

    def __repr__(self) -> str:
        return f"Bits('{self}')"


def _made(value: int, length: int) -> Bits:
    """Without any check, for a value that is known to fit."""
    bits = Bits.__new__(Bits)
    bits.value = value
    bits.length = length
    return bits
