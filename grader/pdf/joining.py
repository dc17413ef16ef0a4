"""Joining handouts into one PDF for the printer. It is written as it goes, and equal objects are shared."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pikepdf

from grader.errors import InputError, Place

_CATALOG, _PAGES = 1, 2
_DRAWN_WITH = ("/MediaBox", "/Resources", "/Contents")  # A page's fields and tags are left behind.


def joined_for_printing(handouts: Iterable[Path]) -> Iterator[bytes]:
    """The bytes of one PDF, in parts. A blank page follows each handout that has an odd number of pages."""
    file, pages = _File(), []
    for handout in handouts:
        copied: dict[tuple[int, int], bytes] = {}
        try:
            with pikepdf.open(handout, attempt_recovery=False) as pdf:
                drawn = [{key: file.copy(page.obj[key], copied) for key in _DRAWN_WITH} for page in pdf.pages]
        except (pikepdf.PdfError, OSError, KeyError):
            raise InputError(
                "this handout cannot be read. Delete it, and run `grader generate` again.",
                Place(str(handout)),
            ) from None
        if len(drawn) % 2:
            drawn.append({"/MediaBox": drawn[-1]["/MediaBox"], "/Resources": b"<<>>"})
        for entries in drawn:
            pages.append(file.add(_dictionary({"/Type": b"/Page", "/Parent": b"%d 0 R" % _PAGES, **entries})))
        yield file.written()
    file.add(b"<</Type/Pages/Count %d/Kids[%s]>>" % (len(pages), b" ".join(pages)), _PAGES)
    file.add(b"<</Type/Catalog/Pages %d 0 R>>" % _PAGES, _CATALOG)
    yield file.written() + file.ending()


class _File:
    def __init__(self) -> None:
        self._waiting = [b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"]
        self._size = len(self._waiting[0])
        self._offsets = {_CATALOG: 0, _PAGES: 0}
        self._known: dict[bytes, bytes] = {}  # an object's digest -> the reference to it

    def add(self, body: bytes, number: int = 0) -> bytes:
        """Write an object, and return the reference to it."""
        number = number or len(self._offsets) + 1
        self._offsets[number] = self._size
        self._waiting.append(b"%d 0 obj\n%s\nendobj\n" % (number, body))
        self._size += len(self._waiting[-1])
        return b"%d 0 R" % number

    def copy(self, item: Any, copied: dict[tuple[int, int], bytes]) -> bytes:
        """How to write `item` in this file. `copied` holds what is already taken from the same source."""
        if not (isinstance(item, pikepdf.Object) and item.is_indirect):
            return self._body(item, copied)
        if item.objgen not in copied:
            copied[item.objgen] = b"null"  # A picture may list itself among its resources.
            body = self._body(item, copied)
            digest = hashlib.sha256(body).digest()
            if digest not in self._known:
                self._known[digest] = self.add(body)
            copied[item.objgen] = self._known[digest]
        return copied[item.objgen]

    def _body(self, item: Any, copied: dict[tuple[int, int], bytes]) -> bytes:
        if isinstance(item, pikepdf.Stream):
            data = item.read_raw_bytes()
            entries = {key: self.copy(value, copied) for key, value in item.items() if key != "/Length"}
            return b"%s\nstream\n%s\nendstream" % (
                _dictionary({**entries, "/Length": b"%d" % len(data)}),
                data,
            )
        if not isinstance(item, pikepdf.Object):  # a number, or true or false
            return pikepdf.Array([item]).unparse().strip(b"[ ]")
        direct = item.unparse(resolved=True)
        if b" 0 R" not in direct:
            return direct
        if isinstance(item, pikepdf.Dictionary):
            return _dictionary({key: self.copy(value, copied) for key, value in item.items()})
        if isinstance(item, pikepdf.Array):
            return b"[%s]" % b" ".join([self.copy(value, copied) for value in item.as_list()])
        return direct

    def written(self) -> bytes:
        """The bytes added since this was last called."""
        data, self._waiting = b"".join(self._waiting), []
        return data

    def ending(self) -> bytes:
        count = len(self._offsets) + 1
        table = b"".join([b"%010d 00000 n \n" % offset for offset in self._offsets.values()])
        trailer = b"trailer\n<</Size %d/Root %d 0 R>>\nstartxref\n%d\n" % (count, _CATALOG, self._size)
        return b"xref\n0 %d\n0000000000 65535 f \n%s%s%%%%EOF\n" % (count, table, trailer)


def _dictionary(entries: dict[str, bytes]) -> bytes:
    return b"<<%s>>" % b"".join(
        [b"%s %s" % (pikepdf.Name(key).unparse(), value) for key, value in entries.items()]
    )
