"""Fonts are loaded once for a process. The subsets that files embed come from a cache."""

from __future__ import annotations

import copy
import io
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any, NamedTuple

import pydyf
from cachetools import LRUCache, cached
from fontTools.ttLib import TTFont
from weasyprint.pdf.fonts import Font, build_fonts_dictionary
from weasyprint.pdf.stream import Stream
from weasyprint.text.ffi import harfbuzz, pango
from weasyprint.text.fonts import get_pango_font_key

from grader.html.assets import page_assets
from grader.html.slots import PADDING
from grader.limits import MB
from grader.pdf.fast import NotReusable
from grader.pdf.fast.compact import compact_cff
from grader.pdf.fast.objects import Movable, Relative, lift

MONO, MONO_BOLD = "fonts/GraderMono-Regular.ttf", "fonts/GraderMono-Bold.ttf"
Glyph = tuple[int, str, int]  # its number, the text it stands for, and its width in thousandths of an em
FontUse = frozenset[Glyph]  # what some pages need of one font
_WHOLE: FontUse = frozenset()
_USUAL = re.compile(f"[{PADDING} -~\xa0α×·−⊕…→≤≥✓✗¹²³⁰⁴-⁹⁻₀-₉]*")


class Bundled(NamedTuple):
    """The characters of a bundled font that have the width of its 0: all of them, or just the digits."""

    path: str
    whole: bool
    glyphs: frozenset[Glyph]
    codes: Mapping[int, str]  # character -> its glyph as written in a PDF, for `str.translate`
    alphabet: frozenset[str]

    def glyphs_of(self, text: str) -> str:
        """The inside of a PDF string that shows the text."""
        text = text.rstrip(PADDING)
        if not self.alphabet.issuperset(text):
            raise NotReusable(f"the font has no glyph of the right width for {text!r}")
        return text.translate(self.codes)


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
        path,
        whole,
        frozenset((number, chr(code), thousandths) for code, number in numbers.items()),
        {code: f"{number:04x}" for code, number in numbers.items()},
        frozenset(map(chr, numbers)),
    )


@cache
def _usual_glyphs(path: str) -> FontUse:
    return frozenset(glyph for glyph in bundled(path).glyphs if _USUAL.fullmatch(glyph[1]))


class FontCache:
    """Every font met so far, by the name that page contents call it."""

    def __init__(self) -> None:
        self._names: dict[tuple[int, int], str] = {}
        self.by_name: dict[str, Any] = {}  # WeasyPrint's `Font`s, as yet unused
        self.ours: dict[str, Bundled] = {}
        self.mono: tuple[str, ...] = ()  # the names of Grader Mono, regular and bold
        self.embed = cached(LRUCache(16 * MB, _size))(self._subset)

    def find(self, pango_font: Any) -> tuple[str, float]:
        """The font's name and size.

        The description alone is not enough: a fallback font has the description of the font that it replaces.
        """
        described, description, size = get_pango_font_key(pango_font)
        face = harfbuzz.hb_font_get_face(pango.pango_font_get_hb_font(pango_font))
        key = described, harfbuzz.hb_face_get_glyph_count(face)
        if key not in self._names:
            self._names[key] = self._add(Font(pango_font, description, size))
        return self._names[key], size

    def _add(self, font: Any) -> str:
        font.hash = name = f"{font.hash}{font.glyph_count}"
        # WeasyPrint rounds these at the size first met, which would make a file depend on earlier ones.
        header = TTFont(io.BytesIO(font.file_content), fontNumber=font.index, lazy=True).reader["hhea"]
        ascent, descent = (int.from_bytes(header[at : at + 2], "big", signed=True) for at in (4, 6))
        font.ascent, font.descent = ascent * 1000 // font.upem, descent * 1000 // font.upem
        self.by_name[name] = font
        for path, content in page_assets().items():
            if content == font.file_content:
                self.ours[name] = bundled(path)
        return name

    def use(self, font: Any) -> FontUse:
        """A serif keeps all its digits, since any of them may fill a slot."""
        ours = self.ours.get(font.hash)
        glyphs = frozenset((number, text, font.widths[number]) for number, text in font.to_unicode.items())
        return glyphs | ours.glyphs if ours and not ours.whole else glyphs

    def widened(self, name: str, use: FontUse, fillings: str | None) -> FontUse:
        """What a file embeds of a font. `fillings` has the text of all its slots, or is None for a form.

        A monospace face goes in whole if a student can type in it, or if the usual characters are not enough.
        """
        if name not in self.ours or not self.ours[name].whole:
            if len({number for number, _, _ in use}) != len(use):
                raise NotReusable("two pieces disagree on a glyph's text or width")
            return use
        if fillings is not None and _USUAL.fullmatch(fillings + "".join([text for _, text, _ in use])):
            return _usual_glyphs(self.ours[name].path)
        return _WHOLE

    def _subset(self, name: str, use: FontUse) -> list[Movable]:
        """The objects of one font, numbered from the base "own". The last is its dictionary."""
        font = _unused(self.by_name[name])
        for number, text, width in sorted(use):
            font.to_unicode[number], font.widths[number] = text, width
        font.used_in_forms = use == _WHOLE
        if outlines := compact_cff(font, font.to_unicode):
            font.clean, font.file_content = lambda *_: None, b"OTTO"
        scratch = pydyf.PDF()
        first = len(scratch.objects)
        build_fonts_dictionary(scratch, {0: font}, True, True, {"hinting": False, "pdf_version": "1.7"})
        if outlines:
            program = scratch.objects[first]
            program.stream, program.extra["Subtype"] = [outlines], "/CIDFontType0C"
        return [
            lift(item, lambda number: Relative("own", number - first)) for item in scratch.objects[first:]
        ]


class DocumentFonts(dict[Any, Any]):
    """Stands in for a document's `fonts`. It stays empty, so that WeasyPrint leaves the embedding to us."""

    def __init__(self, font_cache: FontCache) -> None:
        self._fonts = font_cache
        self._used: dict[str, Any] = {}

    def find(self, pango_font: Any) -> tuple[Any, float]:
        """A font on which WeasyPrint notes the glyphs that it draws, and its size."""
        name, size = self._fonts.find(pango_font)
        if name not in self._used:
            self._used[name] = _unused(self._fonts.by_name[name])
        return self._used[name], size

    def uses(self) -> dict[str, FontUse]:
        if any(font.missing for font in self._used.values()):
            raise NotReusable("no font has one of the characters, and its stand-in depends on the whole page")
        return {name: self._fonts.use(font) for name, font in self._used.items()}

    @contextmanager
    def in_use(self) -> Iterator[DocumentFonts]:
        """Have WeasyPrint ask this object for fonts. Other threads' documents are drawn as usual."""
        usual = Stream.add_font

        def add_font(stream: Any, pango_font: Any) -> Any:
            return self.find(pango_font) if stream._fonts is self else usual(stream, pango_font)

        Stream.add_font = add_font
        try:
            yield self
        finally:
            Stream.add_font = usual


def _size(objects: list[Movable]) -> int:
    return sum(len(item.text) + len(item.stream) + 5000 for item in objects)


def _unused(font: Any) -> Any:
    fresh = copy.copy(font)
    fresh.widths, fresh.to_unicode, fresh.missing, fresh.variations = {}, {}, {}, dict(font.variations)
    return fresh
