"""Choosing what prints the PDFs: WeasyPrint, or the browser that is installed."""

from __future__ import annotations

from dataclasses import dataclass

from grader.errors import InputError, suggest
from grader.pdf.browser.finding import find_browser
from grader.pdf.printer import pdf_unavailable

ENGINES = ("weasyprint", "browser")


@dataclass(frozen=True)
class Engine:
    browser: str | None = None  # the program that prints, or None for WeasyPrint
    obstacle: str | None = None  # why no PDF can be made, and what to install
    notes: tuple[str, ...] = ()


def check_engine(name: str | None) -> None:
    if name is not None and name not in ENGINES:
        raise InputError(f"no engine named '{name}'. {suggest(name, ENGINES)}")


def choose_engine(name: str | None = None) -> Engine:
    """The engine of this name. With no name: WeasyPrint, or the browser if Pango is missing."""
    check_engine(name)
    no_pango = None if name == "browser" else pdf_unavailable()
    if name == "weasyprint" or (name is None and not no_pango):
        return Engine(obstacle=no_pango)
    try:
        browser = find_browser()
    except InputError as error:
        return Engine(obstacle=f"{no_pango}\nOr use a browser. {error}" if no_pango else str(error))
    return Engine(browser, notes=(f"Pango is not installed, so {browser} prints the PDFs.",) * bool(no_pango))
