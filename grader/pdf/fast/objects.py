"""PDF objects lifted out of one file, so that they can be written into another under new numbers."""

from __future__ import annotations

import re
import struct
import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import pydyf

_REFERENCE = re.compile(rb"(\d+) 0 R")
_ENTRY = struct.Struct(">BIH")  # of the cross-reference stream


class Relative(NamedTuple):
    """A number that is known only once the object is placed: `offset` past the base called `base`."""

    base: str | int
    offset: float


class Reference(Relative):
    """A reference to the object that has this number."""


class Movable(NamedTuple):
    """An object's text, with `%d` for each of its `numbers`, and its stream if it has one."""

    text: bytes
    numbers: tuple[Relative, ...]
    stream: bytes = b""

    def at(self, bases: Mapping[str | int, float]) -> bytes:
        return self.text % tuple([bases[base] + offset for base, offset in self.numbers]) + self.stream


def referred(value: Any) -> int | None:
    """The number of the object that `value` refers to, if it is a reference."""
    found = isinstance(value, bytes) and _REFERENCE.fullmatch(value)
    return int(found[1]) if found else None


def lift(source: pydyf.Object, resolve: Callable[[int], Relative]) -> Movable:
    """`resolve` says what each object referred to will be called. A `Relative` value is a plain number."""
    numbers: list[Relative] = []

    def write(value: Any) -> bytes:
        if isinstance(value, Reference):
            numbers.append(value)
            return b"%d 0 R"
        if isinstance(value, Relative):
            numbers.append(value)
            return b"%d" if isinstance(value.offset, int) else b"%.6f"
        if isinstance(value, dict):
            return b"<<%s>>" % b"".join(
                [b"/%s %s" % (write(key), write(item)) for key, item in value.items()]
            )
        if isinstance(value, list):
            return b"[%s]" % b" ".join([write(item) for item in value])
        if (number := referred(value)) is not None:
            numbers.append(resolve(number))
            return b"%d 0 R"
        return encoded(value).replace(b"%", b"%%")

    if not isinstance(source, pydyf.Stream):
        return Movable(write(source), tuple(numbers))
    data, extra = b"\n".join(map(encoded, source.stream)), dict(source.extra)
    if source.compress:
        data, extra["Filter"] = zlib.compress(data), "/FlateDecode"
    text = write({**extra, "Length": len(data)})
    return Movable(text, tuple(numbers), b"\nstream\n%s\nendstream" % data)


def encoded(value: Any) -> bytes:
    """A value or an operator, exactly as WeasyPrint would write it."""
    return value if isinstance(value, bytes) else bytes(pydyf.Array([value]).data[1:-1])


def stream(data: bytes, entries: bytes = b"", level: int = 1) -> bytes:
    data = zlib.compress(data, level)
    return b"<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)


def references(numbers: Sequence[int]) -> bytes:
    return b" ".join([b"%d 0 R" % number for number in numbers])


class Pack(NamedTuple):
    """Objects with consecutive numbers, compressed into one more object: the holder."""

    entries: bytes  # for the cross-reference stream
    holder: bytes


def pack(first: int, bodies: Sequence[bytes], holder_number: int) -> Pack:
    positions, at = [], 0
    for number, body in enumerate(bodies, first):
        positions.append(b"%d %d " % (number, at))
        at += len(body) + 1
    head = b"".join(positions)
    holder = stream(head + b"\n".join(bodies), b"/Type/ObjStm/N %d/First %d" % (len(bodies), len(head)), 6)
    return Pack(b"".join([_ENTRY.pack(2, holder_number, i) for i in range(len(bodies))]), holder)


class File:
    """A PDF file written in the order of its objects' numbers, from 1."""

    def __init__(self) -> None:
        self._parts = [b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"]
        self._size = len(self._parts[0])
        self._index = bytearray(_ENTRY.pack(0, 0, 65535))

    @property
    def next(self) -> int:
        return len(self._index) // _ENTRY.size

    def add(self, *bodies: bytes) -> None:
        for body in bodies:
            opening, closing = b"%d 0 obj\n" % self.next, b"\nendobj\n"
            self._index += _ENTRY.pack(1, self._size, 0)
            self._parts += opening, body, closing
            self._size += len(opening) + len(body) + len(closing)

    def add_pack(self, objects: Pack) -> None:
        """The holder is left for the caller to add, under the number that it was given."""
        self._index += objects.entries

    def close(self, catalog: int, info: int) -> bytes:
        start = self._size
        entries = b"/Type/XRef/W[1 4 2]/Size %d/Root %d 0 R/Info %d 0 R" % (self.next + 1, catalog, info)
        self.add(stream(bytes(self._index) + _ENTRY.pack(1, start, 0), entries))
        return b"".join([*self._parts, b"startxref\n%d\n%%%%EOF\n" % start])
