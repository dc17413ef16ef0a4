"""The templates, style sheet and fonts that the pages use."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Mapping
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from grader.resources import TEMPLATES


def template_environment(optimized: bool = True) -> Environment:
    """A new environment over `templates/`, in which all that is printed is escaped."""
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=optimized,
    )


@cache
def stylesheet() -> str:
    return (TEMPLATES / "page.css").read_text(encoding="utf-8")


def stylesheet_with_fonts() -> str:
    """The style sheet with its fonts inside it, for a page that has no files beside it."""

    def embedded(font: re.Match[str]) -> str:
        return f"url(data:font/{font[1][-3:]};base64,{b64encode(page_assets()[font[1]]).decode()})"

    return re.sub(r"url\((fonts/.+?)\)", embedded, stylesheet())


@cache
def page_assets() -> Mapping[str, bytes]:
    """The files to write beside HTML pages, by relative path: the fonts and their licences.

    A page that is sent on without them still reads well, in the browser's own fonts.
    """
    files = sorted((TEMPLATES / "fonts").iterdir())
    return {
        f"fonts/{file.name}": file.read_bytes() for file in files if file.suffix in (".otf", ".ttf", ".txt")
    }
