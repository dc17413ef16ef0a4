"""The one way from a page's HTML to its PDF. WeasyPrint is loaded on first use."""

from __future__ import annotations

import gc
import io
import platform
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from functools import cache
from typing import TYPE_CHECKING

from grader.errors import InputError

if TYPE_CHECKING:
    from grader.pdf.fast.engine import Engine
    from grader.pdf.fast.reuse import Reuser

_BUSY = threading.Lock()  # Pango's font map serves one thread at a time
_THREADED_PANGO = 15100  # version 1.51
_INSTALL = {
    "debian": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango harfbuzz-subset",
    "suse": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0",
    "Darwin": "brew install pango (then, if need be: export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib)",
    "Windows": "pacman -S mingw-w64-ucrt-x86_64-pango (in the UCRT64 shell of MSYS2, from msys2.org)",
}


class Printer:
    """Makes tagged, fillable PDFs. Keep one for each process, since it remembers layouts.

    The same HTML always gives the same bytes, whatever was printed before. With `reuse`, pages share the
    layout of whatever they have in common; a page for which that is not provably safe is laid out in full.
    """

    def __init__(self, reuse: bool = True) -> None:
        self.reuse = reuse
        self.full_layouts = 0
        self._reuser: Reuser | None = None

    @property
    def piece_layouts(self) -> int:
        return self._reuser.layouts if self._reuser else 0

    def prepare(self, html: str) -> None:
        """Lay a typical page out now, so that workers forked later inherit its layouts.

        Does nothing with a Pango that keeps a thread running, since a fork would lack that thread.
        """
        if self.reuse and not pdf_unavailable():
            from weasyprint.text.ffi import pango

            if pango.pango_version() < _THREADED_PANGO:
                self.pdf(html)

    def pdf(self, html: str) -> bytes:
        with _BUSY, _no_collection():
            engine = _engine()
            if self.reuse:
                from grader.pdf.fast.ink import Unfit
                from grader.pdf.fast.reuse import Reuser

                self._reuser = self._reuser or Reuser(engine)
                with suppress(Unfit):
                    return self._reuser.pdf(html)
            self.full_layouts += 1
            return engine.pdf(html)


@cache
def pdf_unavailable() -> str | None:
    """Why no PDF can be made on this machine, and what to run; or None if one can."""
    try:
        with redirect_stdout(io.StringIO()), _no_collection():  # WeasyPrint prints advice of its own
            import weasyprint  # noqa: F401
    except (OSError, ImportError) as error:
        cause = str(error).split(":")[0]
        return (
            f"PDFs need the Pango library, which did not load ({cause}). Install it with: "
            f"{_install_command()}"
        )
    return None


def missing_glyphs(text: str) -> str:
    """The characters of `text`, once each, that no bundled or installed font can print."""
    unusual = [
        character
        for character in dict.fromkeys(unicodedata.normalize("NFC", text))
        if character > "\u017f"
        and unicodedata.category(character)[0] not in "CZ"
        and not _selector(character)
    ]
    unusual += [
        character for character in dict.fromkeys(text) if unicodedata.category(character) in ("Co", "Cn")
    ]
    if not unusual or pdf_unavailable():
        return ""
    from grader.pdf.fast.coverage import printable

    return "".join([character for character in unusual if not printable(character)])


def _selector(character: str) -> bool:
    return unicodedata.name(character, "").startswith("VARIATION SELECTOR")


@cache
def _engine() -> Engine:
    if reason := pdf_unavailable():
        raise InputError(reason)
    from grader.pdf.fast.engine import Engine

    engine = Engine()
    gc.freeze()  # all that is loaded by now stays, and need not be searched for garbage again
    return engine


@contextmanager
def _no_collection() -> Iterator[None]:
    """A layout makes many objects that all live until it ends, so collecting meanwhile is wasted."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _install_command() -> str:
    system = platform.system()
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        system += f" {release['ID']} {release.get('ID_LIKE', '')}"
    return next((command for name, command in _INSTALL.items() if name in system), _INSTALL["debian"])
