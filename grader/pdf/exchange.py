"""Passing layouts between the workers of one command, so that each shape is laid out by only one of them."""

from __future__ import annotations

import os
import pickle
import struct
import sys
import zlib
from contextlib import suppress
from typing import IO, Any

from grader.limits import MB

_HEADER = struct.Struct("20sI")  # a value's key and its length
_MOST = 64 * MB  # Shapes that first come up after this much are too rare to be worth passing on.


class Exchange:
    """A file in memory, to which each process appends. It has no name, so only forked processes can reach it.

    It holds nothing until it is opened, and on any system but Linux.
    """

    def __init__(self) -> None:
        self._file: IO[bytes] | None = None
        self._places: dict[bytes, tuple[int, int]] = {}  # each value's length and start
        self._known = 0  # how much of the file `_places` covers

    def open(self) -> None:
        """Start empty. Call this before forking."""
        if sys.platform == "linux":
            import fcntl

            if self._file:
                self._file.close()
            self._file, self._places, self._known = None, {}, 0
            with suppress(OSError, AttributeError):  # An old kernel or C library has no such files.
                self._file = os.fdopen(os.memfd_create("layouts"), "r+b", buffering=0)
                fcntl.fcntl(self._file, fcntl.F_SETFL, os.O_APPEND)

    def put(self, key: bytes, value: object) -> None:
        if self._file and self._known < _MOST:
            data = zlib.compress(pickle.dumps(value), 1)
            with suppress(OSError):
                self._file.write(_HEADER.pack(key, len(data)) + data)

    def get(self, key: bytes) -> Any:
        """What any of the processes put under the key, or None."""
        if not self._file:
            return None
        file = self._file.fileno()
        while len(header := os.pread(file, _HEADER.size, self._known)) == _HEADER.size:
            found, length = _HEADER.unpack(header)
            self._places[found] = length, self._known + _HEADER.size
            self._known += _HEADER.size + length
        with suppress(KeyError, zlib.error):  # The checksum fails if the value is not all written.
            return pickle.loads(zlib.decompress(os.pread(file, *self._places[key])))
        return None
