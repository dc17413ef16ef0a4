"""Encoding with a feed-forward convolutional code of any rate k/n, and puncturing its output.

Each step takes k message bits, the first for input 1. A window is the bits of the current step and then
those of the `memory` steps before it, newest first. For k = 1 that is the input and then the state.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

from grader.coding.bits import Bits
from grader.coding.block import block_syndrome
from grader.coding.convolutional import MAX_CONSTRAINT_LENGTH, MAX_OUTPUTS, MAX_STEPS, code_of
from grader.coding.errors import CodingError


@dataclass(frozen=True)
class Encoder:
    """`rows` has a row for each input, with the taps from that input to each output.

    >>> rows = (Bits("11"), Bits("01"), Bits("11")), (Bits("01"), Bits("10"), Bits("10"))
    >>> str(Encoder(rows).encode(Bits("110110"), terminated=True))
    '110000001111'
    """

    rows: tuple[tuple[Bits, ...], ...]

    def __post_init__(self) -> None:
        if self.inputs == 1:
            code_of(self.rows[0])
        elif not self.inputs < self.outputs <= MAX_OUTPUTS:
            raise CodingError(
                f"a matrix of generators has a row for each input and a column for each output, with more "
                f"outputs than inputs and at most {MAX_OUTPUTS}. This one is {self.inputs} by {self.outputs}"
            )
        elif not 1 <= self.memory < MAX_CONSTRAINT_LENGTH:
            raise CodingError(f"generators have 2 to {MAX_CONSTRAINT_LENGTH} taps, not {self.memory + 1}")
        elif not all(any(taps.value for taps in line) for line in (*self.rows, self.window_taps)):
            raise CodingError("a row or a column of the generators is all 0s, so it would carry nothing")
        elif not any(taps.value & 1 for row in self.rows for taps in row):
            raise CodingError("each of the generators ends with 0. Drop that 0 from each")

    @property
    def inputs(self) -> int:
        return len(self.rows)

    @property
    def outputs(self) -> int:
        return len(self.rows[0])

    @property
    def memory(self) -> int:
        return len(self.rows[0][0]) - 1

    @property
    def rate(self) -> Fraction:
        return Fraction(self.inputs, self.outputs)

    @cached_property
    def window_taps(self) -> tuple[Bits, ...]:
        """For each output, the bits of the window that it adds."""
        columns = zip(*self.rows, strict=True)
        return tuple(Bits([tap for delay in zip(*taps, strict=True) for tap in delay]) for taps in columns)

    def output(self, window: Bits) -> Bits:
        return block_syndrome(window, self.window_taps)

    def windows(self, message: Bits, terminated: bool) -> tuple[Bits, ...]:
        """The window at each step. A tail is `memory` steps of 0s."""
        size, span = self.inputs, self.inputs * self.memory
        if not 1 <= len(message) <= MAX_STEPS:
            raise CodingError(f"a message has 1 to {MAX_STEPS:,} bits, not {len(message):,}")
        if len(message) % size:
            raise CodingError(f"each step takes {size} bits, so a message cannot have {len(message)}")
        bits, state = message + Bits.from_int(0, span * terminated), Bits.from_int(0, span)
        windows = []
        for start in range(0, len(bits), size):
            windows.append(bits[start : start + size] + state)
            state = windows[-1][:span]
        return tuple(windows)

    def encode(self, message: Bits, terminated: bool) -> Bits:
        return sum(map(self.output, self.windows(message, terminated)), Bits())


_shared_encoder = lru_cache(maxsize=1024)(Encoder)


def encoder_of(generators: Sequence[Any]) -> Encoder:
    """The encoder for one row of generators, or for a matrix of them."""
    is_matrix = len(generators) > 0 and not isinstance(generators[0], Bits)
    return _shared_encoder(tuple(map(tuple, generators)) if is_matrix else (tuple(generators),))


def punctured_rate(encoder: Encoder, pattern: Sequence[Bits]) -> Fraction:
    """`pattern` has a row for each output and a column for each step of its period. A 1 sends the bit."""
    if len(pattern) != encoder.outputs:
        raise CodingError(
            f"the pattern needs a row for each of the {encoder.outputs} outputs, with ; between the rows, "
            f"but it has {len(pattern)}"
        )
    taken, sent = encoder.inputs * len(pattern[0]), sum(row.weight for row in pattern)
    if sent < taken:
        raise CodingError(f"the pattern sends only {sent} bits for {taken} message bits. A 1 sends a bit")
    return Fraction(taken, sent)


def kept_bits(pattern: Sequence[Bits], length: int) -> Bits:
    """A 1 for each bit of a codeword that the pattern sends.

    >>> str(kept_bits((Bits("101"), Bits("110")), 8))
    '11011011'
    """
    period = [bit for column in zip(*pattern, strict=True) for bit in column]
    return Bits([period[index % len(period)] for index in range(length)])


def puncture(codeword: Bits, pattern: Sequence[Bits]) -> Bits:
    kept = kept_bits(pattern, len(codeword))
    return Bits([bit for bit, keep in zip(codeword, kept, strict=True) if keep])
