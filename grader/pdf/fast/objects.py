"""PDF objects lifted out of one file, so that they can be written into another under new numbers."""

from __future__ import annotations

import re
import struct
import zlib
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, chain, starmap
from typing import Any, NamedTuple

import pydyf

from grader.pdf.fast import NotReusable

_REFERENCE = re.compile(rb"(\d+) 0 R")
_ENTRY = struct.Struct(">BII")  # of the cross-reference stream
_APART = b"\0\0"
Bases = Mapping[str | int, Any]


class Relative(NamedTuple):
    """What is known only once the object is placed: `offset` added to the base called `base`."""

    base: str | int
    offset: Any  # a number, or no bytes if the base is a text


class Reference(Relative):
    """A reference to the object that has this number."""


class Movable(NamedTuple):
    """An object's text, with `%d` for each of its `numbers`, and its stream if it has one."""

    text: bytes
    numbers: tuple[Relative, ...]
    stream: bytes = b""

    def at(self, bases: Bases) -> bytes:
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
            return {int: b"%d", float: b"%.6f", bytes: b"%s"}[type(value.offset)]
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
    if isinstance(value, str):
        return value.encode()
    return value if isinstance(value, bytes) else bytes(pydyf.Array([value]).data[1:-1])


def stream(data: bytes, entries: bytes = b"") -> bytes:
    data = zlib.compress(data, 1)
    return b"<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)


def references(numbers: Sequence[int]) -> bytes:
    return b"%d 0 R " * len(numbers) % tuple(numbers)


class Batch(NamedTuple):
    """Objects that are not streams, joined so that one step gives them all their numbers."""

    joined: Movable
    size: int

    @classmethod
    def of(cls, objects: Sequence[Movable]) -> Batch:
        numbers = tuple([number for item in objects for number in item.numbers])
        return cls(Movable(b"".join([item.text + _APART for item in objects]), numbers), len(objects))

    def at(self, bases: Bases) -> list[bytes]:
        bodies = self.joined.at(bases).split(_APART)[:-1]
        if len(bodies) != self.size:
            raise NotReusable("a text has the mark that stands between objects")
        return bodies


class File:
    """A PDF file, whose objects are numbered from 1. Most are compressed together."""

    def __init__(self) -> None:
        self._parts = [b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"]
        self._size = len(self._parts[0])
        self._index = [(0, 0, 65535)]  # for each object, its entry in the cross-reference stream
        # Tags are packed apart, so that reading a handout's answers does not unpack them.
        self._tags: dict[int, bytes] = {}
        self._others: dict[int, bytes] = {}

    @property
    def next(self) -> int:
        return len(self._index)

    def reserve(self, count: int) -> int:
        """The first of so many numbers, for objects that are put in later."""
        self._index += [(0, 0, 0)] * count
        return len(self._index) - count

    def put_tag(self, number: int, body: bytes) -> None:
        self._tags[number] = body

    def put(self, number: int, body: bytes) -> None:
        """Write an object on its own, so that it can be read without unpacking any other."""
        self._index[number] = 1, self._size, 0
        self._parts.append(b"%d 0 obj\n%s\nendobj\n" % (number, body))
        self._size += len(self._parts[-1])

    def add(self, body: bytes) -> int:
        number = self.reserve(1)
        if body.endswith(b"endstream"):
            self.put(number, body)
        else:
            self._others[number] = body
        return number

    def add_tags(self, bodies: Sequence[bytes]) -> None:
        self._tags.update(enumerate(bodies, self.reserve(len(bodies))))

    def _pack(self, objects: dict[int, bytes]) -> None:
        """Compress the objects into one more object."""
        holder = len(self._index)
        for place, number in enumerate(objects):
            self._index[number] = 2, holder, place
        starts = accumulate(map(len, objects.values()), initial=0)
        head = b"%d %d " * len(objects) % tuple(chain.from_iterable(zip(objects, starts, strict=False)))
        entries = b"/Type/ObjStm/N %d/First %d" % (len(objects), len(head))
        self.add(stream(head + b"".join(objects.values()), entries))

    def close(self, catalog: int, info: int) -> bytes:
        self._pack(self._others)
        self._pack(self._tags)
        start, size = self._size, len(self._index) + 1
        index = b"".join(starmap(_ENTRY.pack, [*self._index, (1, start, 0)]))
        self.add(
            stream(index, b"/Type/XRef/W[1 4 4]/Size %d/Root %d 0 R/Info %d 0 R" % (size, catalog, info))
        )
        return b"".join([*self._parts, b"startxref\n%d\n%%%%EOF\n" % start])
