"""The Internet checksum and bit stuffing"""

from __future__ import annotations

import re
from collections.abc import Sequence

from grader.coding.bits import Bits
from grader.coding.errors import MAX_BITS, CodingError
from grader.coding.link import RUN, checksum_additions, checksum_sum, stuff_bits, unstuff_bits
from grader.problems.stream import Stream


def checksum_carries(words: Sequence[Bits]) -> int:
    """How many carries wrap around when the words are added in turn."""
    return sum(step.carry for step in checksum_additions(words))


def checksum_without_carries(words: Sequence[Bits]) -> Bits:
    """A mistake: the sum when carries out of the top bit are dropped."""
    width = len(words[0])
    return Bits.from_int(sum(word.value for word in words) % (1 << width), width)


def checksum_by_xor(words: Sequence[Bits]) -> Bits:
    """A mistake: the sum when each column is added modulo 2."""
    total = words[0]
    for word in words[1:]:
        total ^= word
    return total


def stuff_once_a_run(data: Bits) -> Bits:
    """A mistake: stuffing that puts only one 0 in a run of 1s, however long."""
    return Bits(re.sub(f"(?<!1){RUN}", RUN + "0", str(data)))


def stuff_only_before_one(data: Bits) -> Bits:
    """A mistake: stuffing that puts in a 0 only where a sixth 1 follows."""
    return Bits(re.sub(f"{RUN}(?=1)", RUN + "0", str(data)))


def unstuff_once_a_run(received: Bits) -> Bits:
    """A mistake: unstuffing that takes only one 0 out of a run of 1s, however long."""
    return Bits(re.sub(f"{RUN}0((?:{RUN}0)*)", RUN + r"\1", str(received)))


def unstuff_only_before_one(received: Bits) -> Bits:
    """A mistake: unstuffing that takes out a 0 only where a 1 follows it."""
    return Bits(re.sub(f"{RUN}0(?=1)", RUN, str(received)))


def checksum_random_words(stream: Stream, count: int, width: int) -> tuple[Bits, ...]:
    """Random words of `width` bits, none of them all 0s or all 1s."""
    if width < 2 or not 1 <= count * width <= MAX_BITS:
        raise CodingError(f"cannot draw {count} words of {width} bits")
    return tuple(Bits.from_int(stream.between(1, (1 << width) - 2), width) for _ in range(count))


def stuff_random_data(stream: Stream, length: int) -> Bits:
    """Data with, as far as they fit, one run of ten or more 1s, one of exactly five and one of four."""
    if not 1 <= length <= MAX_BITS:
        raise CodingError(f"can draw 1 to {MAX_BITS:,} bits, not {length}")
    room, runs = length + 1, []  # each run is followed by a 0, but for the last
    wanted = [stream.between(10, 12), 5, 4]
    while room:
        run = wanted.pop(0) if wanted else stream.pick((0, 0, 1, 1, 2, 3))
        if run < room:
            runs.append(run)
            room -= run + 1
    return Bits("0".join("1" * run for run in stream.sample(runs, len(runs))))


FUNCTIONS = (
    *(checksum_sum, checksum_carries, checksum_without_carries, checksum_by_xor),
    *(stuff_bits, unstuff_bits, stuff_once_a_run, stuff_only_before_one),
    *(unstuff_once_a_run, unstuff_only_before_one),
)
DRAWS = (checksum_random_words, stuff_random_data)
