"""The Internet checksum, bit stuffing as in HDLC, and byte stuffing."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from grader.coding.bits import Bits
from grader.coding.errors import CodingError

RUN = "11111"  # the sender puts a 0 after each of these
BIT_FLAG = Bits("01111110")
FLAG, ESC = "FLAG", "ESC"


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


def bit_frame(body: Bits, flags: bool = True) -> Bits:
    """The bits with the flag 01111110 at each end, or unchanged if `flags` is false."""
    return BIT_FLAG + body + BIT_FLAG if flags else body


def between_flags(frame: Bits) -> Bits:
    """A frame without the flag at each end. Bits that have no flags stay as they are."""
    size = len(BIT_FLAG)
    framed = len(frame) > 2 * size and frame[:size] == frame[-size:] == BIT_FLAG
    return frame[size:-size] if framed else frame


def stuff_bytes(data: Sequence[str], special: Collection[str] = (FLAG, ESC)) -> tuple[str, ...]:
    """The named bytes, with ESC before each special one.

    >>> stuff_bytes(["A", "FLAG"])
    ('A', 'ESC', 'FLAG')
    """
    return tuple(sent for byte in data for sent in ((ESC, byte) if byte in special else (byte,)))


def byte_frame(body: Sequence[str], flags: bool = True) -> tuple[str, ...]:
    """The bytes with FLAG at each end, or unchanged if `flags` is false."""
    return (FLAG, *body, FLAG) if flags else tuple(body)
