"""The class page around the encrypted handouts: its form, style, fonts and script, all in one file."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Mapping

from markupsafe import Markup

from grader.html.assets import page_assets, stylesheet_with_fonts, template_environment
from grader.resources import TEMPLATES

_FOLDER = TEMPLATES / "class-page"
_SCRIPTS = ("opening.js", "sizes.js", "sheet.js", "boxes.js", "page.js")


def class_page_html(title: str, course: str, data: Mapping[str, object]) -> str:
    script = "\n".join((_FOLDER / name).read_text("utf-8") for name in _SCRIPTS)
    css = stylesheet_with_fonts() + (_FOLDER / "page.css").read_text("utf-8")
    fonts = page_assets()
    return (
        template_environment()
        .get_template("class-page/page.html")
        .render(
            title=title,
            course=course,
            data=data,
            css=Markup(css),
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
            licences=[text.decode() for name, text in fonts.items() if name.endswith(".txt")],
        )
    )
