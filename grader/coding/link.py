"""The Internet checksum, and bit stuffing as in HDLC but without flags."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from grader.coding.bits import Bits
from grader.coding.errors import CodingError

RUN = "11111"  # the sender puts a 0 after each of these


@dataclass(frozen=True)
class Addition:
    """`word` is added to the total so far, giving `carry` and `plain`; adding the carry gives `total`."""

    word: Bits
    carry: int
    plain: Bits
    total: Bits


def checksum_additions(words: Sequence[Bits]) -> tuple[Addition, ...]:
    """Add the words in turn, from a total of 0, with end-around carry."""
    if not words:
        raise CodingError("a checksum needs at least one word")
    width = len(words[0])
    total, steps = Bits.from_int(0, width), []
    for word in words:
        if len(word) != width:
            raise CodingError(
                f"the words must have one length, but {words[0]} has {width} bits and {word} has {len(word)}"
            )
        carry, plain = divmod(total.value + word.value, 1 << width)
        total = Bits.from_int(plain + carry, width)
        steps.append(Addition(word, carry, Bits.from_int(plain, width), total))
    return tuple(steps)


def checksum_sum(words: Sequence[Bits]) -> Bits:
    """The ones' complement sum of words of one length. The checksum is its inverse.

    >>> str(checksum_sum([Bits("1100"), Bits("0110")]))
    '0011'
    """
    return checksum_additions(words)[-1].total


def stuff_bits(data: Bits) -> Bits:
    """The data with a 0 put in after every five 1s in a row, even at its very end.

    >>> str(stuff_bits(Bits("0111111")))
    '01111101'
    """
    return Bits(str(data).replace(RUN, RUN + "0"))


def stuffed_positions(received: Bits) -> tuple[int, ...]:
    """Where a stuffed word has its stuffed 0s, counted from 1 at the left."""
    text = str(received)
    if (start := text.find(RUN + "1")) >= 0:
        raise CodingError(
            f"the received bits have six 1s in a row from position {start + 1}, which stuffing never sends"
        )
    if text.endswith(RUN):
        raise CodingError("the received bits end in five 1s, so the stuffed 0 after them is missing")
    return tuple(end + 1 for end in range(len(text)) if text.endswith(RUN, 0, end))


def unstuff_bits(received: Bits) -> Bits:
    """The received bits without the 0 that follows every five 1s."""
    stuffed = set(stuffed_positions(received))
    return Bits(bit for position, bit in enumerate(received, 1) if position not in stuffed)
