"""A quick subset of a CJK font. WeasyPrint keeps the glyph numbers, and so writes 60,000 empty glyphs."""

from __future__ import annotations

import io
from collections.abc import Collection
from typing import Any

from fontTools.ttLib import TTFont
from weasyprint.text.ffi import ffi, harfbuzz, harfbuzz_subset
from weasyprint.text.fonts import get_hb_object_data

_LARGE = 10_000  # glyphs
_LAYOUT_TABLES = (b"BASE", b"GDEF", b"GPOS", b"GSUB", b"VORG", b"vhea", b"vmtx")


def compact_cff(font: Any, glyphs: Collection[int]) -> bytes | None:
    """The outlines of just these glyphs, or None unless the font's own CIDs still name them by number."""
    if not harfbuzz_subset or font.glyph_count < _LARGE or "CFF " not in font.tables:
        return None
    request = ffi.gc(
        harfbuzz_subset.hb_subset_input_create_or_fail(), harfbuzz_subset.hb_subset_input_destroy
    )
    _add(harfbuzz_subset.hb_subset_input_glyph_set(request), glyphs)
    dropped = harfbuzz_subset.hb_subset_input_set(request, harfbuzz_subset.HB_SUBSET_SETS_DROP_TABLE_TAG)
    _add(dropped, [harfbuzz.hb_tag_from_string(tag, -1) for tag in _LAYOUT_TABLES])
    harfbuzz_subset.hb_subset_input_set_flags(
        request, harfbuzz_subset.HB_SUBSET_FLAGS_NO_HINTING | harfbuzz_subset.HB_SUBSET_FLAGS_DESUBROUTINIZE
    )
    face = harfbuzz_subset.hb_subset_or_fail(font.hb_face, request)
    if not face:
        return None
    cut = TTFont(io.BytesIO(get_hb_object_data(ffi.gc(face, harfbuzz.hb_face_destroy))))
    outlines: bytes = cut.reader["CFF "]
    names = cut["CFF "].cff.topDictIndex[0].charset
    return outlines if names[1:] == [f"cid{number:05d}" for number in sorted(glyphs)] else None


def _add(numbers: Any, members: Collection[int]) -> None:
    harfbuzz.hb_set_add_sorted_array(numbers, ffi.new("hb_codepoint_t[]", sorted(members)), len(members))
