"""A record of which pages are up to date, so that only the others are made again."""

from __future__ import annotations

import hashlib
import time
from collections.abc import Callable
from contextlib import suppress

from grader.errors import InputError
from grader.run.files import refusal
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.names import FEEDBACK, HANDOUTS, PAGES, SHEETS, SOLUTIONS

SUFFIXES = {
    HANDOUTS: ("pdf", "html"),
    SHEETS: ("txt",),
    SOLUTIONS: ("pdf", "html"),
    FEEDBACK: ("pdf", "html"),
}
_SAVE_SECONDS = 5.0


def digest(*inputs: object) -> str:
    return hashlib.sha256(repr(inputs).encode(errors="backslashreplace")).hexdigest()[:16]


class PageCache:
    """Holds each page's size and a digest of its inputs. If the record is lost, the pages are made again."""

    def __init__(self, folder: RunFolder, issued: Issued) -> None:
        self.folder = folder
        self.edition = [issued.code, issued.edition]
        self.pages: dict[str, str] = {}
        self.formats: dict[str, str] = {}  # kind of page -> the format in which it was last asked for
        self.before_saving: Callable[[], None] = lambda: None
        self._saved_at = time.monotonic()
        stored = None
        with suppress(InputError):
            stored = folder.read_json(
                PAGES, lambda data: (data["edition"], dict(data["pages"]), dict(data.get("formats", {})))
            )
        if stored and stored[0] == self.edition:
            _, self.pages, self.formats = stored
            return
        if stored or issued.edition > 1:  # After a reissue, the files show the old assignment.
            for kind, suffixes in SUFFIXES.items():
                for student in issued.students:
                    for suffix in suffixes:
                        self.remove(folder.page(kind, student.id, suffix))
        self.save()

    def format_of(self, kind: str) -> str | None:
        """If the format is not on record, the files that are there tell it."""
        found = (suffix for suffix in SUFFIXES[kind] if any((self.folder.path / kind).glob(f"*.{suffix}")))
        return self.formats.get(kind) or next(found, None)

    def is_current(self, name: str, made_from: str) -> bool:
        with suppress(OSError):
            return self.pages.get(name) == f"{made_from}:{(self.folder.path / name).stat().st_size}"
        return False

    def remove(self, name: str) -> None:
        try:
            (self.folder.path / name).unlink(missing_ok=True)
        except OSError as error:
            raise refusal(error, self.folder.path / name) from None
        self.pages.pop(name, None)

    def write(self, name: str, made_from: str, data: bytes) -> None:
        self.folder.write(name, data, sync=False)
        self.pages[name] = f"{made_from}:{len(data)}"
        if time.monotonic() - self._saved_at > _SAVE_SECONDS:
            self.save()

    def save(self) -> None:
        self.before_saving()
        formats, pages = dict(sorted(self.formats.items())), dict(sorted(self.pages.items()))
        self.folder.write_json(PAGES, {"edition": self.edition, "formats": formats, "pages": pages})
        self._saved_at = time.monotonic()
