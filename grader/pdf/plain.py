"""HTML to PDF through WeasyPrint's public API alone, so that any recent release of it will do."""

from __future__ import annotations

import gc
from functools import cache
from multiprocessing.util import Finalize

import weasyprint
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

from grader.html.assets import stylesheet, stylesheet_with_fonts

OPTIONS = {"pdf_variant": "pdf/ua-1", "pdf_version": "1.7", "pdf_tags": True, "pdf_forms": True}
FETCHER = URLFetcher(allowed_protocols=("data",))  # A page may read no file and no address.


def without_stylesheet(html: str) -> weasyprint.HTML:
    """The page, for printing with a style sheet that is already parsed."""
    return weasyprint.HTML(string=html.replace(f"<style>{stylesheet()}</style>", "", 1), url_fetcher=FETCHER)


def pdf(html: str) -> bytes:
    """The page as WeasyPrint writes it. `finishing.finish` makes it ready for a student."""
    fonts, css = _style()
    data: bytes = without_stylesheet(html).write_pdf(font_config=fonts, stylesheets=[css], **OPTIONS)
    return data


@cache
def _style() -> tuple[FontConfiguration, weasyprint.CSS]:
    Finalize(None, _forget_style, exitpriority=0)  # Unlike `atexit`, this also runs in a pool's workers.
    fonts = FontConfiguration()
    return fonts, weasyprint.CSS(string=stylesheet_with_fonts(), font_config=fonts, url_fetcher=FETCHER)


def _forget_style() -> None:
    """WeasyPrint deletes its temporary copies of the fonts when their configuration is freed."""
    _style.cache_clear()
    gc.collect()
