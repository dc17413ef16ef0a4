"""Which characters no font on this machine can print."""

from __future__ import annotations

import ctypes
import unicodedata
from contextlib import suppress
from functools import cache

from grader.resources import TEMPLATES

_FONTCONFIG = ("libfontconfig.so.1", "libfontconfig.1.dylib", "libfontconfig-1.dll")


def missing_glyphs(text: str) -> str:
    """The characters of `text`, once each, that no bundled or installed font has."""
    characters = dict.fromkeys(unicodedata.normalize("NFC", text))
    return "".join([each for each in characters if _needs_a_font(each) and not _printable(each)])


def _needs_a_font(character: str) -> bool:
    category, name = unicodedata.category(character), unicodedata.name(character, "")
    invisible = category in ("Cc", "Cf", "Cs", "Zs", "Zl", "Zp") or name.startswith("VARIATION SELECTOR")
    return character > "\u017f" and not invisible


def _printable(character: str) -> bool:
    if not (loaded := _fontconfig()):
        return True
    library, config = loaded
    pattern = ctypes.c_void_p(library.FcNameParse(b":charset=%x" % ord(character)))
    fonts = library.FcFontList(config, pattern, None)
    count: int = fonts[0]  # the first member of an FcFontSet
    library.FcFontSetDestroy(fonts)
    library.FcPatternDestroy(pattern)
    return count > 0


@cache
def _fontconfig() -> tuple[ctypes.CDLL, ctypes.c_void_p] | None:
    """The library, and a configuration with the installed and the bundled fonts."""
    for name in _FONTCONFIG:
        with suppress(OSError):
            library = ctypes.CDLL(name)
            library.FcInitLoadConfigAndFonts.restype = library.FcNameParse.restype = ctypes.c_void_p
            library.FcFontList.restype = ctypes.POINTER(ctypes.c_int)
            config = ctypes.c_void_p(library.FcInitLoadConfigAndFonts())
            for file in (TEMPLATES / "fonts").glob("*.?tf"):
                library.FcConfigAppFontAddFile(config, bytes(file))
            return library, config
    return None
