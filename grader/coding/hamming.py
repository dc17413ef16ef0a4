"""Hamming codes in positional form, with and without an overall parity bit (SECDED).

Check bits sit at the positions that are powers of two, and check bit p covers every position whose
number holds p in binary. `numbering` says at which end of the written word position 1 is. Data bits
always keep their written order, so with `right` the leftmost data bit takes the highest data position.
In a word whose length is a power of two, the last check bit covers only itself.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.errors import MAX_BITS, CodingError


@dataclass(frozen=True)
class Check:
    """One parity check, applied to a word."""

    position: int  # of its check bit
    group: tuple[int, ...]  # the positions it covers, its own first
    ones: int  # how many of them hold a 1
    fails: bool


@dataclass(frozen=True)
class SecdedChecks:
    inner: Bits  # the word without its overall parity bit
    syndrome: int
    ones: int  # in the whole word
    overall_fails: bool


def parity_offset(parity: str) -> int:
    """The sum modulo 2 of a group of bits that passes its check."""
    if parity not in ("even", "odd"):
        raise CodingError(f"parity is even or odd, not {parity!r}")
    return int(parity == "odd")


def in_position_order(word: Bits, numbering: str) -> Bits:
    """A written word with position 1 first. Applied twice, it gives the written word back."""
    if numbering not in ("left", "right"):
        raise CodingError(f"numbering is left or right, not {numbering!r}")
    return word if numbering == "left" else word.reverse()


def _length(word: Bits) -> int:
    n = len(word)
    if n < 3:
        raise CodingError(f"a Hamming codeword has at least 3 bits, but {word} has {n}")
    return n


def hamming_check_count(data_bits: int) -> int:
    """The fewest check bits r that correct one error in the data bits: 2^r >= data_bits + r + 1.

    >>> [hamming_check_count(m) for m in (1, 4, 5, 11, 12)]
    [2, 3, 4, 4, 5]
    """
    if data_bits < 1:
        raise CodingError(f"a Hamming code needs at least 1 data bit, not {data_bits}")
    count = data_bits.bit_length()
    return count if 1 << count > data_bits + count else count + 1


@lru_cache(maxsize=64)
def hamming_groups(n: int) -> tuple[tuple[int, ...], ...]:
    """The positions that each check of an n-bit Hamming code covers, for check bits 1, 2, 4 and so on.

    >>> hamming_groups(6)
    ((1, 3, 5), (2, 3, 6), (4, 5, 6))
    """
    if not 3 <= n <= MAX_BITS:
        raise CodingError(f"a Hamming code has a length n from 3 to {MAX_BITS:,}, not {n}")
    return tuple(tuple(p for p in range(1, n + 1) if p >> i & 1) for i in range(n.bit_length()))


def data_positions(word: Bits) -> tuple[int, ...]:
    """The positions of a Hamming codeword that hold data: those that are not powers of two."""
    return tuple(p for p in range(1, _length(word) + 1) if p.bit_count() > 1)


def check_positions(word: Bits) -> tuple[int, ...]:
    """The positions of a Hamming codeword that hold check bits: the powers of two."""
    return tuple(group[0] for group in hamming_groups(_length(word)))


def hamming_checks(word: Bits, parity: str = "even", numbering: str = "left") -> tuple[Check, ...]:
    """Every check of the word, from check bit 1 up."""
    bits, offset = str(in_position_order(word, numbering)), parity_offset(parity)
    checks = []
    for group in hamming_groups(_length(word)):
        ones = [bits[p - 1] for p in group].count("1")
        checks.append(Check(group[0], group, ones, ones % 2 != offset))
    return tuple(checks)


def hamming_syndrome(word: Bits, parity: str = "even", numbering: str = "left") -> int:
    """The sum of the positions of the failing check bits: the position of a single error, or 0 for none.

    In a shortened code it can lie beyond the word, which takes more than one error.

    >>> hamming_syndrome(Bits("111001001111"))
    2
    """
    return sum(check.position for check in hamming_checks(word, parity, numbering) if check.fails)


def hamming_layout(data: Bits, numbering: str = "left") -> Bits:
    """The data bits in their places in a Hamming codeword, with every check bit still 0."""
    n = len(data) + hamming_check_count(len(data))
    bits = iter(in_position_order(data, numbering))
    return in_position_order(Bits(next(bits) if p.bit_count() > 1 else 0 for p in range(1, n + 1)), numbering)


def hamming_encode(data: Bits, parity: str = "even", numbering: str = "left") -> Bits:
    """The Hamming codeword. Position 1 is on the `left` or `right`; the data keep their written order.

    >>> str(hamming_encode(Bits("1011"))), str(hamming_encode(Bits("1011"), numbering="right"))
    ('0110011', '1010101')
    """
    word = in_position_order(hamming_layout(data, numbering), numbering)
    failing = [check.position for check in hamming_checks(word, parity) if check.fails]
    return in_position_order(word.flip(*failing), numbering)


def hamming_data(word: Bits, numbering: str = "left") -> Bits:
    """The data bits of a Hamming codeword, in their written order. It corrects nothing."""
    bits = str(in_position_order(word, numbering))
    return in_position_order(Bits("".join([bits[p - 1] for p in data_positions(word)])), numbering)


def _overall_last(overall: str) -> bool:
    if overall not in ("last", "first"):
        raise CodingError(f"the overall parity bit is last or first, not {overall!r}")
    return overall == "last"


def secded_extend(inner: Bits, overall: str = "last", parity: str = "even") -> Bits:
    """A word with its overall parity bit, written `last` or `first`."""
    bit = Bits([(inner.weight + parity_offset(parity)) % 2])
    return inner + bit if _overall_last(overall) else bit + inner


def secded_encode(data: Bits, overall: str = "last", parity: str = "even", numbering: str = "left") -> Bits:
    """The Hamming codeword, with a parity bit over the whole word written `last` or `first`."""
    return secded_extend(hamming_encode(data, parity, numbering), overall, parity)


def secded_checks(
    word: Bits, overall: str = "last", parity: str = "even", numbering: str = "left"
) -> SecdedChecks:
    """The checks of a SECDED word: `inner` (without the overall bit), its `syndrome`, and `overall_fails`."""
    if len(word) < 4:
        raise CodingError(f"a SECDED codeword has at least 4 bits, but {word} has {len(word)}")
    inner = word[:-1] if _overall_last(overall) else word[1:]
    syndrome = hamming_syndrome(inner, parity, numbering)
    return SecdedChecks(inner, syndrome, word.weight, word.weight % 2 != parity_offset(parity))


def secded_verdict(syndrome: int, overall_fails: bool) -> str:
    """How many errors a SECDED decoder reports: `none`, `single` or `double`.

    >>> secded_verdict(0, True), secded_verdict(6, False)
    ('single', 'double')
    """
    if overall_fails:
        return "single"
    return "double" if syndrome else "none"


def secded_corrected(
    word: Bits, syndrome: int, verdict: str, overall: str = "last", numbering: str = "left"
) -> Bits | None:
    """The codeword that a SECDED decoder delivers after this verdict, or None if it cannot correct the word.

    >>> str(secded_corrected(Bits("01111100"), 6, "single"))
    '01111000'
    """
    if verdict == "none":
        return word
    if verdict != "single" or not 0 <= syndrome < len(word):
        return None
    if not syndrome:
        return word.flip(len(word) if _overall_last(overall) else 1)
    place = syndrome if numbering == "left" else len(word) - syndrome
    return word.flip(place if _overall_last(overall) else place + 1)
