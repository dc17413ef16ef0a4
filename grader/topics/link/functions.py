"""The Internet checksum, framing and ARQ: functions and draws."""

import re
from collections.abc import Sequence
from functools import lru_cache

from grader.authoring import Stream, Unreadable, draw, expose, function, make_type
from grader.coding import arq, link
from grader.coding.bits import Bits
from grader.coding.errors import MAX_BITS, CodingError
from grader.coding.link import ESC, FLAG, RUN, checksum_additions, checksum_sum, stuff_bits, unstuff_bits
from grader.topics.basics import xor

expose(checksum_sum, stuff_bits, unstuff_bits, link.bit_frame, link.between_flags)
expose(link.stuff_bytes, link.byte_frame)
expose(arq.arq_link, arq.arq_transmissions, arq.arq_frame_times, arq.arq_efficiency)


@function
@lru_cache(maxsize=256)
def checksum_words(text: str) -> tuple[Bits, ...]:
    """The words of a packet as typed. If one word is clearly hex, so are the others of its length.

    >>> [word.value for word in checksum_words("0001 f203")]
    [1, 61955]
    """
    tokens = re.findall(r"[^\s,;()\[\]]+", text.lower())
    digits = [token.removeprefix("0x") for token in tokens]
    if tokens and all(re.fullmatch("[0-9a-f]+", word) for word in digits):
        width = max(map(len, digits))
        marked = [token.startswith("0x") for token in tokens]
        joined = "".join(tokens)
        # Words of four digits are hex, as in a packet header. Shorter ones with no letter may be decimal.
        is_hex = re.search("[a-fx]", joined) or (width == 4 and re.search("[2-9]", joined))
        binary = all(re.fullmatch("[01]+b|0b[01]+", token) for token in tokens)
        if all(marked) or (is_hex and not binary and all(len(word) == width for word in digits)):
            return tuple(Bits.from_int(int(word, 16), 4 * width) for word in digits)
    try:
        return tuple(make_type("vector", {"items": "bits"}).read(text))
    except Unreadable as error:
        raise CodingError(f"cannot read the words: {error}") from None


@function
def checksum_carries(words: Sequence[Bits]) -> int:
    """How many carries wrap around when the words are added in turn."""
    return sum(step.carry for step in checksum_additions(words))


@function
def checksum_without_carries(words: Sequence[Bits]) -> Bits:
    """A mistake: the sum when carries out of the top bit are dropped."""
    width = len(words[0])
    return Bits.from_int(sum(word.value for word in words) % (1 << width), width)


@function
def checksum_by_xor(words: Sequence[Bits]) -> Bits:
    """A mistake: the sum when each column is added modulo 2."""
    return xor(*words)


@function
def stuff_once_a_run(data: Bits) -> Bits:
    """A mistake: stuffing that puts only one 0 in a run of 1s, however long."""
    return Bits(re.sub(f"(?<!1){RUN}", RUN + "0", str(data)))


@function
def stuff_only_before_one(data: Bits) -> Bits:
    """A mistake: stuffing that puts in a 0 only where a sixth 1 follows."""
    return Bits(re.sub(f"{RUN}(?=1)", RUN + "0", str(data)))


@function
def unstuff_once_a_run(received: Bits) -> Bits:
    """A mistake: unstuffing that takes only one 0 out of a run of 1s, however long."""
    return Bits(re.sub(f"{RUN}0((?:{RUN}0)*)", RUN + r"\1", str(received)))


@function
def unstuff_only_before_one(received: Bits) -> Bits:
    """A mistake: unstuffing that takes out a 0 only where a 1 follows it."""
    return Bits(re.sub(f"{RUN}0(?=1)", RUN, str(received)))


@function
def byte_pairs_kept(data: Sequence[str]) -> tuple[str, ...]:
    """A mistake: byte stuffing that takes ESC FLAG in the data as stuffed already."""
    return tuple(" ".join(link.stuff_bytes(data)).replace("ESC ESC ESC FLAG", "ESC FLAG").split())


@draw
def byte_random_data(stream: Stream, length: int) -> tuple[str, ...]:
    """Letters with FLAG and ESC among them. These include the pair ESC FLAG and one more FLAG."""
    if not 4 <= length <= 40:
        raise CodingError(f"can draw 4 to 40 bytes, not {length}")
    pieces = [(ESC, FLAG), (FLAG,), *[(stream.pick((ESC, FLAG)),) for _ in range(length // 5)]]
    pieces += [("",)] * (length - len(pieces) - 1)
    names = iter("ABCDGHJKLMNP" * 3)  # no E or F, which students may write for ESC and FLAG
    return tuple(byte or next(names) for piece in stream.sample(pieces, len(pieces)) for byte in piece)


@draw
def checksum_random_words(stream: Stream, count: int, width: int) -> tuple[Bits, ...]:
    """Random words of `width` bits, none of them all 0s or all 1s."""
    if width < 2 or not 1 <= count * width <= MAX_BITS:
        raise CodingError(f"cannot draw {count} words of {width} bits")
    return tuple(Bits.from_int(stream.between(1, (1 << width) - 2), width) for _ in range(count))


@draw
def stuff_random_data(stream: Stream, length: int) -> Bits:
    """Data with, as far as they fit, one run of ten or more 1s, one of exactly five and one of four."""
    if not 1 <= length <= MAX_BITS:
        raise CodingError(f"can draw 1 to {MAX_BITS:,} bits, not {length}")
    room, runs = length + 1, []  # each run is followed by a 0, except the last
    wanted = [stream.between(10, 12), 5, 4]
    while room:
        run = wanted.pop(0) if wanted else stream.pick((0, 0, 1, 1, 2, 3))
        if run < room:
            runs.append(run)
            room -= run + 1
    return Bits("0".join("1" * run for run in stream.sample(runs, len(runs))))
