"""Lists of codes in which a character stands for its own code, as books print LZW output."""

from __future__ import annotations

import re
from collections.abc import Mapping

from grader.answers.parsing.patterns import regex

Characters = tuple[tuple[str, int], ...]

_NUMBER = r"\d{1,9}"
_ANGLED = regex(rf"<({_NUMBER})>|([^\s\d,<>])")
_TOKEN = regex(rf"({_NUMBER})|'(.)'|\"(.)\"|(\S)")
_WORD = regex(r"'.'|\".\"|[^\s,]+")


def codes_in(text: str, codes: Mapping[str, int]) -> tuple[int, ...] | None:
    """The codes, if the text holds nothing but codes and these characters. Otherwise None.

    >>> codes_in("a, b, 256", {"a": 97, "b": 98}), codes_in("ab<256>", {"a": 97, "b": 98})
    ((97, 98, 256), (97, 98, 256))
    """
    text = text.strip()
    if re.search(f"<{_NUMBER}>", text):
        if _ANGLED.sub("", text).strip(" ,\n"):
            return None
        pieces = [found[1] or found[2] for found in _ANGLED.finditer(text)]
    else:
        words = _WORD.findall(text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text)
        tokens = [found for word in words if (found := _TOKEN.fullmatch(word))]
        pieces = [found[found.lastindex or 0] for found in tokens]
        if len(tokens) < len(words) or all(map(str.isdecimal, pieces)):
            return None
    numbers = [int(piece) for piece in pieces if piece.isdecimal()]
    # Beside the code of a character, a letter is more likely a label.
    if len(numbers) < len(pieces) and set(numbers) & set(codes.values()):
        return None
    if " " in codes:
        codes = dict.fromkeys("_·␣", codes[" "]) | dict(codes)
    if not all(piece.isdecimal() or piece in codes for piece in pieces):
        return None
    return tuple(int(piece) if piece.isdecimal() else codes[piece] for piece in pieces)
