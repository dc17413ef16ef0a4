"""The names of a zip's members. Many zips do not say which encoding these are in."""

from __future__ import annotations

import re
import zipfile
import zlib

from grader.files.decoding import in_code_pages, spelling_score

_UTF8_NAMES = 0x800
_UNICODE_PATH = re.compile(rb"up(..)\x01(....)", re.DOTALL)  # an extra field: its length and a checksum
_LATIN_PAGES = ("cp437", "cp850", "cp852", "cp857", "cp775", "cp1252", "cp1250")  # Windows zips in DOS pages
_OTHER_PAGES = ("cp866", "cp737", "cp862", "cp720", "cp874", "cp1258", "gbk", "cp932", "cp949", "cp950")


def spellings(member: zipfile.ZipInfo) -> list[str]:
    """What the member's path may be, the likeliest first, with forward slashes."""
    return [name.replace("\\", "/") for name in dict.fromkeys(_readings(member))]


def _readings(member: zipfile.ZipInfo) -> list[str]:
    if member.flag_bits & _UTF8_NAMES:
        return [member.filename]
    raw = member.orig_filename.partition("\0")[0].encode("cp437")
    for field in _UNICODE_PATH.finditer(member.extra):
        if int.from_bytes(field[2], "little") == zlib.crc32(raw):
            raw = member.extra[field.end() : field.end(1) + int.from_bytes(field[1], "little")] or raw
    try:
        return [raw.decode("utf-8")]
    except UnicodeDecodeError:
        latin = sorted(in_code_pages(raw, _LATIN_PAGES).values(), key=spelling_score, reverse=True)
        return [*latin, *in_code_pages(raw, _OTHER_PAGES).values()]
