"""One running browser, driven through a pipe by Playwright. Any thread may print with it."""

from __future__ import annotations

import asyncio
import os
import re
import sys
import threading
from base64 import b64encode
from collections.abc import Coroutine
from concurrent.futures import wait
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar

from playwright.async_api import Browser, Page, Playwright, async_playwright

from grader.errors import InputError
from grader.html.assets import stylesheet
from grader.pdf import finishing
from grader.pdf.browser.adapting import BOX_LINK, Box, adapt
from grader.pdf.browser.finding import VARIABLE
from grader.resources import TEMPLATES

T = TypeVar("T")

OLDEST = 131  # the first release that prints text in a page's margin
PAGE_SECONDS = 60
_FLAGS = ("--host-resolver-rules=MAP * ^NOTFOUND", "--no-proxy-server", "--font-render-hinting=none")
_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"
_FONT_FACE = re.compile(r'@font-face \{ font-family: "(.+?)"; src: url\((.+?)\)(.*)\}\n')
_ADD_FONTS = """fonts => Promise.all(fonts.map(async ([family, data, options]) =>
    document.fonts.add(await new FontFace(family, `url(data:;base64,${data})`, options).load()) && null))"""


class BrowserPrinter:
    """Starts the browser for the first page, and ends it when the `with` block ends.

    Playwright runs in a thread of its own, so that neither Ctrl-C nor a caller's event loop disturbs it.
    If this process is killed, the pipe closes, and Playwright ends the browser and deletes its profile.
    """

    def __init__(self, program: str) -> None:
        self.program = program
        if sys.platform == "win32":  # Jupyter's default loop cannot start a process.
            self._loop = asyncio.ProactorEventLoop()
        else:
            self._loop = asyncio.new_event_loop()
        self._loop.set_exception_handler(lambda loop, context: None)  # calls that `_close` cut short
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._starting = asyncio.Lock()
        self._driver: asyncio.Future[Playwright] | None = None
        self._closing = False
        self._browser: Browser | None = None
        self._idle: list[Page] = []
        self._printing: set[asyncio.Future[Any]] = set()

    def __enter__(self) -> BrowserPrinter:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        self._wait_for(self._close())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def pdf(self, html: str) -> bytes:
        printed, boxes = self._wait_for(self._print_or_retry(html))
        return finishing.finish(adapt(printed, boxes), html)

    def _wait_for(self, work: Coroutine[Any, Any, T]) -> T:
        future = asyncio.run_coroutine_threadsafe(work, self._loop)
        while not future.done() and self._thread.is_alive():
            wait([future], 0.5)  # On Windows, Ctrl-C cannot end a wait without a limit.
        return future.result(0)

    async def _print_or_retry(self, html: str) -> tuple[bytes, list[Box]]:
        """After a crash or a hang, the page gets one more try, in a new tab."""
        for _ in range(2):
            if self._closing:
                raise asyncio.CancelledError
            self._printing.add(attempt := asyncio.ensure_future(self._print(html)))
            attempt.add_done_callback(self._printing.discard)
            try:
                return await asyncio.wait_for(attempt, PAGE_SECONDS)
            except asyncio.TimeoutError:
                cause = f"no answer in {PAGE_SECONDS} seconds"
            except InputError:
                raise
            except Exception as error:  # Playwright raises this plain class if its own process ends.
                cause = str(error).partition("\n")[0]
        raise InputError(
            f"the browser {self.program} could not print ({cause}). Run the command again to finish. "
            f"If it fails again, set {VARIABLE} to the path of another Edge, Chrome or Chromium."
        )

    async def _print(self, html: str) -> tuple[bytes, list[Box]]:
        browser = await self._running()
        tab = self._idle.pop() if self._idle else await _new_tab(browser)
        script = (TEMPLATES / "browser-print.js").read_text(encoding="utf-8")
        html = html.replace(stylesheet(), _FONT_FACE.sub("", stylesheet()), 1)
        boxes = await tab.evaluate(script, [html, BOX_LINK])
        printed = await tab.pdf(prefer_css_page_size=True, print_background=True, tagged=True, outline=True)
        self._idle.append(tab)
        return printed, [Box(**box) for box in boxes]

    async def _running(self) -> Browser:
        async with self._starting:
            self._driver = self._driver or asyncio.ensure_future(async_playwright().start())
            playwright = await asyncio.shield(self._driver)
            if not (self._browser and self._browser.is_connected()):
                self._idle.clear()
                self._browser = await playwright.chromium.launch(
                    executable_path=self.program,
                    args=_FLAGS,
                    chromium_sandbox=sys.platform == "win32" or os.geteuid() != 0,  # root cannot have one
                    handle_sigint=False,
                )
            if int(self._browser.version.partition(".")[0]) < OLDEST:
                raise InputError(
                    f"the browser {self.program} is version {self._browser.version}, and printing needs "
                    f"{OLDEST} or later. Update it, or set {VARIABLE} to the path of a newer one."
                )
            return self._browser

    async def _close(self) -> None:
        self._closing = True
        for attempt in self._printing:
            attempt.cancel()
        await asyncio.gather(*self._printing, return_exceptions=True)
        if self._driver:
            with suppress(Exception):  # If Playwright's process has ended, so has the browser.
                await (await asyncio.wait_for(self._driver, PAGE_SECONDS)).stop()


async def _new_tab(browser: Browser) -> Page:
    """An empty tab that has our fonts. It can fetch nothing, and runs no script of a page."""
    tab = await browser.new_page(offline=True)
    await tab.emulate_media(media="print")
    await tab.set_content(f'<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="{_POLICY}">')
    await tab.evaluate(_ADD_FONTS, _fonts())
    return tab


@cache
def _fonts() -> list[tuple[str, str, dict[str, str]]]:
    """Each font's family, data and style. templates/fonts/build.py says why a .woff replaces each .otf."""
    return [
        (
            family,
            b64encode((TEMPLATES / file.replace(".otf", ".woff")).read_bytes()).decode(),
            dict(re.findall(r"font-(\w+): (\w+)", rest)),
        )
        for family, file, rest in _FONT_FACE.findall(stylesheet())
    ]
