"""The style sheet and fonts that every page uses."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from grader.resources import TEMPLATES


@cache
def stylesheet() -> str:
    return (TEMPLATES / "page.css").read_text(encoding="utf-8")


@cache
def page_assets() -> Mapping[str, bytes]:
    """The files to write beside HTML pages, by relative path: the fonts and their licences.

    A page that is sent on without them still reads well, in the browser's own fonts.
    """
    files = sorted((TEMPLATES / "fonts").iterdir())
    return {
        f"fonts/{file.name}": file.read_bytes() for file in files if file.suffix in (".otf", ".ttf", ".txt")
    }
