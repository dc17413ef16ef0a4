"""Which characters the installed fonts can print."""

from __future__ import annotations

from functools import cache
from typing import Any

from weasyprint.text.ffi import ffi, fontconfig

from grader.pdf.fast.engine import add_bundled_fonts


@cache
def _charsets() -> list[Any]:
    ffi.cdef(
        "int FcPatternGetCharSet (FcPattern *, const char *, int, void **);"
        "int FcCharSetHasChar (void *, unsigned int);",
        override=True,
    )
    config = fontconfig.FcInitLoadConfigAndFonts()  # never freed: the sets point into it
    add_bundled_fonts(config)
    found = []
    for kind in (fontconfig.FcSetApplication, fontconfig.FcSetSystem):
        fonts = fontconfig.FcConfigGetFonts(config, kind)
        for index in range(fonts.nfont if fonts else 0):
            charset = ffi.new("void **")
            if fontconfig.FcPatternGetCharSet(fonts.fonts[index], b"charset", 0, charset) == 0:
                found.append(charset[0])
    return found


def printable(character: str) -> bool:
    return any(fontconfig.FcCharSetHasChar(charset, ord(character)) for charset in _charsets())
