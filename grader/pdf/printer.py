"""From a page's HTML to its PDF, by the fast path or the plain one. WeasyPrint is loaded on first use."""

from __future__ import annotations

import gc
import io
import logging
import platform
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from functools import cache, cached_property
from typing import TYPE_CHECKING

from grader.errors import InputError
from grader.pdf.exchange import Exchange
from grader.pdf.fast import TESTED_WITH, NotReusable

if TYPE_CHECKING:
    from grader.pdf.fast.reuse import ReusingPrinter

_BUSY = threading.Lock()  # Pango's font map serves one thread at a time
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
    layout of what they have in common, where that is safe. All other pages are laid out in full.
    """

    def __init__(self, reuse: bool = True) -> None:
        self.reuse = reuse
        self._exchange = Exchange()

    @cached_property
    def _fast(self) -> ReusingPrinter:
        from grader.pdf.fast.reuse import ReusingPrinter

        return ReusingPrinter(self._exchange)

    def prepare(self, html: str) -> None:
        """Get ready to fork workers. They inherit this typical page's layouts, and share their own."""
        if self.reuse and not pdf_unavailable() and fast_path_is_tested():
            from grader.pdf.fast.engine import SAFE_TO_FORK

            if SAFE_TO_FORK:
                self.pdf(html)
            with _BUSY:
                self._exchange.open()

    def pdf(self, html: str) -> bytes:
        if reason := pdf_unavailable():
            raise InputError(reason)
        with _BUSY, _layout_settings():
            if self.reuse and fast_path_is_tested():
                with suppress(NotReusable):
                    return self._fast.pdf(html)
            from grader.pdf import finishing, plain

            return finishing.finish(plain.pdf(html), html)


@cache
def pdf_unavailable() -> str | None:
    """Why no PDF can be made on this machine, and what to run; or None if one can."""
    try:
        with redirect_stdout(io.StringIO()), _layout_settings():  # WeasyPrint prints advice of its own
            import weasyprint  # noqa: F401
    except (OSError, ImportError) as error:
        cause = str(error).split(":")[0]
        return (
            f"PDFs need the Pango library, which did not load ({cause}). Install it with: "
            f"{_install_command()}"
        )
    return None


@cache
def fast_path_is_tested() -> bool:
    """Whether the fast path was tested with the installed WeasyPrint."""
    import weasyprint

    return weasyprint.__version__ in TESTED_WITH


@contextmanager
def _layout_settings() -> Iterator[None]:
    """Pause garbage collection and WeasyPrint's log.

    A layout needs all its objects until it ends, so there is nothing to collect.
    The log would repeat, for each page, what `glyphs.missing_glyphs` reports once.
    """
    collecting, thread, log = gc.isenabled(), threading.get_ident(), logging.getLogger("weasyprint")

    def from_elsewhere(record: logging.LogRecord) -> bool:
        return record.thread != thread

    gc.disable()
    log.addFilter(from_elsewhere)
    try:
        yield
    finally:
        log.removeFilter(from_elsewhere)
        if collecting:
            gc.enable()


def _install_command() -> str:
    system = platform.system()
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        system += f" {release['ID']} {release.get('ID_LIKE', '')}"
    return next((command for name, command in _INSTALL.items() if name in system), _INSTALL["debian"])
