"""Lempel-Ziv-Welch compression, with a dictionary that never fills up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from grader.coding.errors import CodingError

MAX_TEXT = 1000
BYTES = "".join(map(chr, range(256)))


@dataclass(frozen=True)
class Step:
    code: int
    piece: str  # the text that the code stands for
    entry: tuple[int, str] | None  # what this step adds to the dictionary

    @property
    def early(self) -> bool:
        """Whether a decoder meets this code in the very step that defines it."""
        return self.entry is not None and self.entry[0] == self.code


@dataclass(frozen=True)
class Compression:
    steps: tuple[Step, ...]

    @property
    def codes(self) -> tuple[int, ...]:
        return tuple(step.code for step in self.steps)

    @property
    def text(self) -> str:
        return "".join(step.piece for step in self.steps)


def _check_alphabet(alphabet: str) -> None:
    if len(set(alphabet)) != len(alphabet):
        raise CodingError(f"the alphabet must list each character once, with nothing between: '{alphabet}'")


def lzw_encode(text: str, alphabet: str = BYTES, first: int = 0) -> Compression:
    """The dictionary starts with `alphabet`, numbered from `first`. New entries take the next numbers.

    >>> lzw_encode("abbbabbba").codes
    (97, 98, 257, 256, 258)
    """
    _check_alphabet(alphabet)
    if not 0 < len(text) <= MAX_TEXT:
        raise CodingError(f"the text needs 1 to {MAX_TEXT:,} characters, not {len(text):,}")
    codes = {character: code for code, character in enumerate(alphabet, first)}
    steps, piece = [], ""
    for character in text:
        if character not in codes:
            raise CodingError(f"the text has '{character}', which is not in the alphabet")
        if piece + character not in codes:
            codes[piece + character] = first + len(codes)
            steps.append(Step(codes[piece], piece, (codes[piece + character], piece + character)))
            piece = ""
        piece += character
    return Compression((*steps, Step(codes[piece], piece, None)))


def lzw_decode(codes: Sequence[int], alphabet: str = BYTES, first: int = 0) -> Compression:
    """The reverse of `lzw_encode`. The decoder adds each entry one step later than the encoder did.

    >>> lzw_decode([97, 98, 257, 256, 258]).text
    'abbbabbba'
    """
    _check_alphabet(alphabet)
    if not codes:
        raise CodingError("there must be at least one code")
    pieces = dict(enumerate(alphabet, first))
    steps: list[Step] = []
    size = 0
    for code in codes:
        entry = None
        if steps:
            previous, new = steps[-1].piece, first + len(pieces)
            pieces[new] = previous + pieces.get(code, previous)[0]
            entry = (new, pieces[new])
        if code not in pieces:
            raise CodingError(
                f"code {code}, at place {len(steps) + 1}, is not in the dictionary, "
                f"which then runs from {first} to {first + len(pieces) - 1}"
            )
        steps.append(Step(code, pieces[code], entry))
        if (size := size + len(pieces[code])) > MAX_TEXT:
            raise CodingError(f"the codes stand for more than {MAX_TEXT:,} characters")
    return Compression(tuple(steps))
