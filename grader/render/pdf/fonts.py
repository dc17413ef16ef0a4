"""Fonts, loaded once for a process and embedded from a cache rather than cut afresh for each file."""

from __future__ import annotations

import copy
import io
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

import pydyf
from fontTools.ttLib import TTFont
from weasyprint.pdf.fonts import build_fonts_dictionary

from grader.limits import MB
from grader.render.assets import page_assets
from grader.render.pdf.objects import Movable, Relative, lift
from grader.render.pdf.store import Store

Glyph = tuple[int, str, int]  # its number, the text it stands for, and its width in thousandths of an em


class Use(NamedTuple):
    """What some pages need of one font."""

    glyphs: frozenset[Glyph] = frozenset()
    missing: frozenset[tuple[int, int]] = frozenset()  # characters that no font has, and their stand-ins

    def __or__(self, other: Use) -> Use:
        return Use(self.glyphs | other.glyphs, self.missing | other.missing)


class Bundled(NamedTuple):
    """The characters of a bundled font that have the width of its 0: all of them, or just the digits."""

    whole: bool
    glyphs: frozenset[Glyph]
    codes: Mapping[int, str]  # character -> its glyph as written in a PDF, for `str.translate`
    alphabet: frozenset[str]


@cache
def bundled(path: str) -> Bundled:
    font = TTFont(io.BytesIO(page_assets()[path]), lazy=True)
    whole = "Mono" in path
    cmap, widths = font.getBestCmap(), font["hmtx"]
    width = widths[cmap[ord("0")]][0]
    candidates = cmap if whole else map(ord, "0123456789")
    numbers = {code: font.getGlyphID(cmap[code]) for code in candidates if widths[cmap[code]][0] == width}
    thousandths = round(width * 1000 / font["head"].unitsPerEm)
    return Bundled(
        whole,
        frozenset((number, chr(code), thousandths) for code, number in numbers.items()),
        {code: f"{number:04x}" for code, number in numbers.items()},
        frozenset(map(chr, numbers)),
    )


class Foundry:
    """Every font met so far, by the name that page contents call it."""

    def __init__(self) -> None:
        self.by_key: dict[int, Any] = {}  # WeasyPrint's `Font`s, as yet unused
        self.by_name: dict[str, Any] = {}
        self.ours: dict[str, Bundled] = {}
        self._embedded: Store[list[Movable]] = Store(
            16 * MB, lambda objects: sum(len(item.text) + len(item.stream) + 5000 for item in objects)
        )

    def learn(self, key: int, font: Any) -> None:
        # WeasyPrint rounds these at the size first met, which would make a file depend on earlier ones.
        header = TTFont(io.BytesIO(font.file_content), fontNumber=font.index, lazy=True).reader["hhea"]
        ascent, descent = (int.from_bytes(header[at : at + 2], "big", signed=True) for at in (4, 6))
        font.ascent, font.descent = ascent * 1000 // font.upem, descent * 1000 // font.upem
        self.by_key[key] = self.by_name[font.hash] = font
        for path, content in page_assets().items():
            if content == font.file_content:
                self.ours[font.hash] = bundled(path)

    def use(self, font: Any) -> Use:
        """A monospace face goes in whole, so that a student can type in it; a serif keeps all its digits."""
        ours = self.ours.get(font.hash)
        if ours and ours.whole and not font.missing:
            return Use()
        glyphs = frozenset((number, text, font.widths[number]) for number, text in font.to_unicode.items())
        return Use(glyphs | ours.glyphs if ours else glyphs, frozenset(font.missing.items()))

    def embed(self, name: str, use: Use) -> list[Movable]:
        """The objects of one font, numbered from the base "own". The last is its dictionary."""
        return self._embedded.get((name, use), lambda: self._cut(name, use))

    def _cut(self, name: str, use: Use) -> list[Movable]:
        font = _unused(self.by_name[name])
        for number, text, width in sorted(use.glyphs):
            font.to_unicode[number], font.widths[number] = text, width
        font.missing = dict(sorted(use.missing))
        if use.missing:
            font.widths[0] = font.widths[min(font.missing.values())]
        font.used_in_forms = name in self.ours and self.ours[name].whole
        scratch = pydyf.PDF()
        first = len(scratch.objects)
        build_fonts_dictionary(scratch, {0: font}, True, True, {"hinting": False, "pdf_version": "1.7"})
        return [
            lift(item, lambda number: Relative("own", number - first)) for item in scratch.objects[first:]
        ]


class Ledger(dict[int, Any]):
    """Stands in for a document's `fonts`. It lends fonts already loaded, and notes the glyphs drawn."""

    def __init__(self, foundry: Foundry) -> None:
        self.foundry = foundry

    def __contains__(self, key: Any) -> bool:
        return key in self.foundry.by_key

    def __setitem__(self, key: int, font: Any) -> None:
        self.foundry.learn(key, font)

    def __missing__(self, key: int) -> Any:
        return self.setdefault(key, _unused(self.foundry.by_key[key]))

    def values(self) -> Iterable[Any]:  # type: ignore[override]
        """Nothing, so that WeasyPrint leaves the embedding to `Foundry`."""
        return ()

    def uses(self) -> dict[str, Use]:
        return {font.hash: self.foundry.use(font) for _, font in self.items()}


def _unused(font: Any) -> Any:
    fresh = copy.copy(font)
    fresh.widths, fresh.to_unicode, fresh.missing, fresh.variations = {}, {}, {}, dict(font.variations)
    return fresh
