"""Cut the bundled fonts from Debian's fonts-linuxlibertine and fonts-dejavu-core.

    python templates/fonts/build.py /usr/share/fonts

Both licences ask that a changed font take a new name. The monospace faces lose all shaping and keep
only glyphs of one advance, which is what lets one text stand in for another of its length.

Each .otf gets a .woff copy with TrueType outlines, for printing with a browser. A browser would put an .otf
into a PDF as nameless drawings, and the grader knows a handout's own text by its fonts' names.
"""

from __future__ import annotations

import sys
import unicodedata
from itertools import chain
from pathlib import Path

from fontTools import subset
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

ASCII = range(0x20, 0x7F)
LATIN = [*range(0xA0, 0x250), *range(0x2B9, 0x2C0), 0x259, *range(0x1E00, 0x1F00), 0x20AC]
GREEK = range(0x384, 0x3CF)
CYRILLIC = [*range(0x400, 0x460), 0x490, 0x491]
SCRIPTS = [*range(0x2070, 0x209D), *map(ord, "¹²³ʰʲʳʷʸˡˢˣᵀᵃᵇᵈᵉᵏᵐᵒᵖᵗᵘᵛᵢᵣᵤᵥⱼ")]
SIGNS = [*map(ord, "\xa0‐–—‘’‚“”„†•…′″‖←↑→↓↔↦⇒⇔∀∂∃∅∆∈∉∏∑−∗∘√∞∣∧∨∩∪∼≈≠≡≤≥⊂⊆⊕⊗⋅⋯⌈⌉⌊⌋⟨⟩□✓✗±×·÷°½ϕϵ")]
SERIF = [*ASCII, *LATIN, *GREEK, *CYRILLIC, *SCRIPTS, *SIGNS, *range(0x2002, 0x200B), 0x202F]
SERIF += [*range(0x2100, 0x2150), *range(0x2200, 0x2300), 0x1D53D]
MONO = [*ASCII, *LATIN, *GREEK, *CYRILLIC, *SCRIPTS, *SIGNS]

# Fontconfig passes over a face that lacks the accented letters of Latin-1.
FACES = [
    ("LinLibertine_R.otf", "Grader Serif", "Regular", SERIF),
    ("LinLibertine_RI.otf", "Grader Serif", "Italic", SERIF),
    ("LinLibertine_RB.otf", "Grader Serif", "Bold", SERIF),
    ("LinLibertine_RBI.otf", "Grader Serif", "Bold Italic", SERIF),
    ("DejaVuSansMono.ttf", "Grader Mono", "Regular", MONO),
    (
        "DejaVuSansMono-Bold.ttf",
        "Grader Mono",
        "Bold",
        [*ASCII, *range(0xA0, 0x100), *GREEK, *SCRIPTS, *SIGNS],
    ),
]


def compose_missing(font: TTFont) -> None:
    """Build the Vietnamese and other letters that DejaVu Sans Mono lacks from a letter and an accent."""
    cmap, glyphs = font.getBestCmap(), font["glyf"]
    for code in chain(range(0x100, 0x250), range(0x1E00, 0x1F00)):
        pieces = unicodedata.decomposition(chr(code)).split()
        if code in cmap or len(pieces) != 2 or pieces[0].startswith("<"):
            continue
        base, mark = (cmap.get(int(piece, 16)) for piece in pieces)
        if not (base and mark):
            continue
        letter = glyphs[cmap[ord(unicodedata.normalize("NFD", chr(code))[0])]]
        top = letter.yMax if chr(code) in "ỞởỬử" else glyphs[base].yMax  # a horn stands to one side
        pen = TTGlyphPen(font.getGlyphSet())
        pen.addComponent(base, (1, 0, 0, 1, 0, 0))
        pen.addComponent(mark, (1, 0, 0, 0.8, 0, round(top + 60 - 0.8 * glyphs[mark].yMin)))
        name = f"composed{code:04X}"
        glyphs[name] = pen.glyph()
        glyphs[name].recalcBounds(glyphs)
        font["hmtx"][name] = (font["hmtx"][base][0], glyphs[name].xMin)
        for table in font["cmap"].tables:
            if table.isUnicode():
                table.cmap[code] = name
    font.setGlyphOrder(glyphs.glyphOrder)


def enlarge_scripts(font: TTFont) -> None:
    """Redraw raised and lowered digits from the full-size ones: a student must not take α⁵ for α⁶."""
    cmap, glyphs = font.getBestCmap(), font["glyf"]
    for scripts, rise in (("⁰¹²³⁴⁵⁶⁷⁸⁹", 640), ("₀₁₂₃₄₅₆₇₈₉", -380)):
        for digit, script in zip("0123456789", scripts, strict=True):
            name, pen = cmap[ord(script)], TTGlyphPen(font.getGlyphSet())
            pen.addComponent(cmap[ord(digit)], (0.86, 0, 0, 0.76, 60, rise))
            glyphs[name] = pen.glyph()
            glyphs[name].recalcBounds(glyphs)
            font["hmtx"][name] = (font["hmtx"][name][0], glyphs[name].xMin)


def rename(font: TTFont, family: str, style: str) -> str:
    postscript = f"{family}-{style}".replace(" ", "")
    for number, text in {1: family, 2: style, 3: postscript, 4: f"{family} {style}", 6: postscript}.items():
        font["name"].removeNames(nameID=number)
        font["name"].setName(text, number, 3, 1, 0x409)
    if "CFF " in font:
        cff = font["CFF "].cff
        cff.topDictIndex[0].FamilyName, cff.topDictIndex[0].FullName = family, f"{family} {style}"
        cff.fontNames = [postscript]
    return postscript


def build(source: Path, family: str, style: str, codes: list[int]) -> None:
    font = TTFont(source, recalcTimestamp=False)
    mono = family == "Grader Mono"
    if mono:
        compose_missing(font)
        enlarge_scripts(font)
    options = subset.Options(hinting=False, notdef_outline=True, name_IDs=[0, 13, 14])
    options.layout_features = [] if mono else ["kern", "liga"]
    options.drop_tables += ["FFTM", *(["GSUB", "GPOS", "GDEF"] if mono else [])]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=set(codes) - {0xAD})
    cutter.subset(font)
    font.save(path := Path(__file__).with_name(rename(font, family, style) + source.suffix))
    if path.suffix == ".otf":
        copy_as_truetype(path)


def copy_as_truetype(path: Path) -> None:
    font, glyphs = TTFont(path, recalcTimestamp=False), {}
    for name, outline in font.getGlyphSet().items():
        pen = TTGlyphPen(None)
        outline.draw(Cu2QuPen(pen, max_err=1, reverse_direction=True))
        glyphs[name] = pen.glyph()
    del font["CFF "]
    font.sfntVersion, font.flavor = "\0\1\0\0", "woff"
    builder = FontBuilder(font=font)
    builder.isTTF = True
    builder.setupGlyf(glyphs)
    builder.setupMaxp()
    for name, glyph in glyphs.items():
        font["hmtx"][name] = font["hmtx"][name][0], glyph.xMin
    font.save(path.with_suffix(".woff"))


if __name__ == "__main__":
    for file, *face in FACES:
        build(next(found for folder in sys.argv[1:] for found in Path(folder).rglob(file)), *face)
