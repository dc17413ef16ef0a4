"""From a file's bytes to its text: byte-order marks, UTF-16 and legacy code pages."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from grader.errors import InputError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp1254", "cp850", "cp1257")  # commonest first
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "gb18030", "cp932", "cp949", "cp950"]
_LANGUAGES = (  # the accented letters of each, between spaces
    "àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áâãàçéêíóôõú àèéìíòóùúïüç åäöé æøåé áéíóúýæöðþ "
    "áčďéěíňóřšťúůýžäôľĺŕ ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ çğıİöşüâ ąčęėįšųūž āčēģīķļņšūž äöõüšž"
)
_ALPHABETS = [frozenset(letters + letters.upper()) for letters in _LANGUAGES.split()]
_BETWEEN_WORDS = re.compile(r"[\s\x00-@\[-`{-\x7f]+")  # spaces, and all of ASCII but its letters
_PUNCTUATION = re.compile("[\xa0\xad‘’“”–—…«»·×±°µ€£§•´½¼¾]|[¹²³](?![a-z])")
_REMEDY = 'Save it again as UTF-8 (in Excel, "CSV UTF-8").'


class Decoded(NamedTuple):
    text: str
    encoding: str = "utf-8"
    bom: bool = False
    note: str = ""  # set when the code page had to be inferred; to be shown to the user


def decode(data: bytes, name: str) -> Decoded:
    """The text of a file, with its line ends as they are. `name` is for messages.

    >>> decode("Zoé".encode("utf-16"), "a.txt").text, decode("Dvořák".encode("cp1250"), "a.txt").text
    ('Zoé', 'Dvořák')
    """
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return Decoded(_strictly(data, encoding, name).lstrip("\ufeff"), encoding, bom=True)
    if b"\0" in data.rstrip(b"\0"):
        encoding = _wide_encoding(data, name)
        return Decoded(_strictly(data, encoding, name), encoding)
    data = data.rstrip(b"\0\x1a")
    try:
        return Decoded(data.decode("utf-8"))
    except UnicodeDecodeError:
        return _legacy(data, name)


def _strictly(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(
            f"the file is {encoding.upper()} text, but this line is damaged or in another encoding. "
            f"Retype the line's accented letters. {_REMEDY}",
            Place(name, line),
        ) from None


def _wide_encoding(data: bytes, name: str) -> str:
    """UTF-16 without a mark shows by the zero half of each ASCII character."""
    start = data[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 5 or min(even, odd) > max(even, odd) / 10:
        raise InputError(f"this is not a text file. {_REMEDY}", Place(name))
    return "utf-16-le" if odd > even else "utf-16-be"


def _legacy(data: bytes, name: str) -> Decoded:
    start = max(len(data) - len(data.lstrip(bytes(range(128)))) - 100, 0)  # just before the first accent
    lines = [line for line in data[start : start + 200_000].splitlines() if not line.isascii()][:500]
    if 2 * sum(line.decode("utf-8", "ignore").encode() == line for line in lines) >= len(lines):
        _strictly(data, "utf-8", name)
    encoding = _code_page(b"\n".join(line[:2000] for line in lines))
    try:
        text = data.decode(encoding or "ascii")
    except UnicodeDecodeError as error:
        raise InputError(
            f"the file is not UTF-8, and its code page cannot be told from its text. {_REMEDY}",
            Place(name, data.count(b"\n", 0, error.start) + 1),
        ) from None
    words = (word for word in text[start : start + 2000].replace(",", " ").split() if not word.isascii())
    note = (
        f"{name} is not UTF-8. It was read in the code page {encoding}, which gives "
        f"'{next(words, '')[:40]}'. If that is misspelt: {_REMEDY}"
    )
    return Decoded(text, encoding or "utf-8", note=note)


def _code_page(sample: bytes) -> str | None:
    """The Latin page that spells the most real words; for other scripts, what statistics suggest.

    Statistics alone confuse the Latin pages on text as short as a list of names.
    """
    scores = {page: spelling_score(text) for page, text in in_code_pages(sample, _LATIN_PAGES).items()}
    best = max(scores, key=lambda page: scores[page])
    if scores[best] >= 0.8:
        return best
    from charset_normalizer import from_bytes

    match = from_bytes(sample, cp_isolation=_OTHER_PAGES).best()
    if match and not re.search(r"[a-z][^\x00-\x7f]+[a-z]", str(match)):
        return match.encoding
    return best if scores[best] >= 0.5 else None


def in_code_pages(data: bytes, pages: Iterable[str]) -> dict[str, str]:
    """The text in each code page that has all of its bytes."""
    texts = {page: data.decode(page, "replace") for page in pages}
    return {page: text for page, text in texts.items() if "\ufffd" not in text}


def spelling_score(text: str) -> float:
    """The share of the words with accents that a language in Latin letters could have."""
    words = [word[:200] for word in _BETWEEN_WORDS.split(text) if not word.isascii()]
    return sum(map(_plausible, words)) / max(len(words), 1)


def _plausible(word: str) -> bool:
    """Whether the accents belong to one language and sit in a word as accents do."""
    if re.search(r"[a-z][‘“”…«»·•€£§°±µ–—\xad][a-z]|[‘’“”–—…«»·×±°µ€£§•´¹²³]{3}", word):
        return False
    for piece in _PUNCTUATION.split(word):
        accented = [letter for letter in piece if not letter.isascii()]
        if not accented:
            continue
        cases = "".join(unicodedata.category(letter)[1] for letter in piece)
        if (
            not any(alphabet.issuperset(accented) for alphabet in _ALPHABETS)
            or (len(accented) == len(piece) > 1)
            or any(cases[i - 1 : i + 1] == "lu" and not piece[i].isascii() for i in range(1, len(piece)))
        ):
            return False
    return True
