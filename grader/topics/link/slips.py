"""The steps of a checksum and of stuffing, and what one slip can turn a step into."""

import re

from grader.authoring import function
from grader.coding.bits import Bits
from grader.coding.link import ESC, RUN, checksum_sum, stuff_bits, unstuff_bits


@function
def checksum_slips(total: Bits) -> tuple[Bits, ...]:
    """The total with 1 too many or too few in one column, as after a missed carry."""
    ones = [Bits.from_int(1 << power, len(total)) for power in range(len(total))]
    return tuple(checksum_sum([total, error]) for one in ones for error in (one, ~one))


@function
def stuff_runs(word: Bits) -> tuple[Bits, ...]:
    """The word cut into its runs of 1s, each with the 0s that follow it."""
    return tuple(map(Bits, re.findall("0*1+0*|0+", str(word))))


def _miscopied(word: Bits) -> list[Bits]:
    """The word with one bit left out, written twice or inverted."""
    bits = [word[i : i + 1] for i in range(len(word))]
    return [word[:i] + new + word[i + 1 :] for i, bit in enumerate(bits) for new in (Bits(), bit + bit, ~bit)]


@function
def stuff_slips(run: Bits) -> tuple[Bits, ...]:
    """A run as it is sent after one slip: a miscopied bit, or a 0 after four or six 1s."""
    slips = [*_miscopied(stuff_bits(run)), *map(stuff_bits, _miscopied(run))]
    for five in re.finditer(f"{RUN}?", str(run)):
        for end in (five.start() + 4, five.start() + 6):
            head = stuff_bits(run[: five.start()]) + run[five.start() : end]
            slips.append(head + Bits("0") + stuff_bits(run[end:]))
    return tuple(dict.fromkeys(slips))


@function
def unstuff_slips(run: Bits) -> tuple[Bits, ...]:
    """A received run as it is unstuffed after one slip: a miscopied bit, or a stuffed 0 that stays."""
    return tuple(dict.fromkeys([run, *_miscopied(unstuff_bits(run))]))


@function
def byte_slips(byte: str) -> tuple[tuple[str, ...], ...]:
    """What one slip sends for a data byte: nothing, or the byte with an ESC too few, too many or after it."""
    return (), (byte,), (ESC,), (ESC, byte), (ESC, ESC, byte), (byte, ESC)
