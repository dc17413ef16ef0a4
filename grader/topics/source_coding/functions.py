"""Source coding: functions and draws."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import product

from grader.authoring import CodingError, Stream, draw, expose, function
from grader.coding import information, lzw, prefix_codes
from grader.topics.basics import letters, numbered

expose(prefix_codes.extended_source, prefix_codes.huffman_tree, prefix_codes.fano_tree)
expose(prefix_codes.code_cost, lzw.lzw_encode, lzw.lzw_decode)


@function
def source_names(count: int, extension: int = 1) -> tuple[str, ...]:
    """A, B, C for a source's symbols, or AA, AB, BA, BB for blocks of them. Over 26 are S1, S2 and so on."""
    if count ** min(extension, 10) > 1000:
        raise CodingError("a source has at most 1,000 symbols or blocks")
    names = letters(count) if count <= 26 else numbered("S", count)
    return tuple(map("".join, product(names, repeat=extension)))


@function
def source_counts(weights: Sequence[Fraction]) -> tuple[int, ...]:
    """Counts as they are. Probabilities become the counts in 100 symbols, or in as many as they need."""
    shares = information.distribution(weights)
    if information.are_counts(weights):
        return tuple(map(int, weights))
    scale = math.lcm(*(share.denominator for share in shares))
    scale = next((size for size in (100, 1000, 10_000) if size % scale == 0), scale)
    return tuple(int(share * scale) for share in shares)


@function
def is_printable(text: str) -> bool:
    """Whether a text has only ASCII characters that can be printed."""
    return text.isascii() and text.isprintable()


@function
def swap_digits(code: Sequence[str]) -> tuple[str, ...]:
    """A binary code with 0 and 1 exchanged."""
    return tuple(word.translate(str.maketrans("01", "10")) for word in code)


@function
def lzw_alphabet(alphabet: str) -> str:
    """The characters that a dictionary starts with: all 256 bytes for `ASCII`, or else those listed."""
    return lzw.BYTES if alphabet.upper() == "ASCII" else alphabet


@function
def lzw_characters(alphabet: str, first_code: int, text: str | None = None) -> list[tuple[str, int]]:
    """The characters that the dictionary starts with, or those that are in `text`, each with its code."""
    entries = enumerate(lzw_alphabet(alphabet), first_code)
    return [(character, code) for code, character in entries if text is None or character in text]


@function
def lzw_renumbered(run: lzw.Compression, shift: int) -> tuple[int, ...]:
    """A mistake: the codes, with each new entry's number `shift` too high."""
    return tuple(step.code + shift * (len(step.piece) > 1) for step in run.steps)


@function
def lzw_misread(run: lzw.Compression) -> str:
    """A mistake: a code that is not yet defined is read as the previous piece alone."""
    return "".join(step.piece[:-1] if step.early else step.piece for step in run.steps)


@draw
def random_repeating_text(stream: Stream, length: int, alphabet: str = lzw.BYTES) -> str:
    """A text of up to three different characters, in which pieces often come again."""
    characters = stream.sample("abdeknpt" if alphabet == lzw.BYTES else alphabet, min(3, len(alphabet)))
    text = "".join(stream.sample([*characters, stream.pick(characters)], len(characters) + 1))
    while len(text) < length:
        start = stream.between(0, len(text) - 2)
        text += (
            text[start : start + stream.between(2, 4)] if stream.between(0, 2) else stream.pick(characters)
        )
    return text[:length]
