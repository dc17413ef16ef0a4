"""Iterative decoding on a Tanner graph. Bits and checks count from 1. The rows of H may be dependent."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.block import block_syndrome
from grader.coding.errors import CodingError
from grader.coding.matrix import as_rows

MAX_ROUNDS = 100


def check_members(check_matrix: Iterable[Bits]) -> tuple[tuple[int, ...], ...]:
    """For each row of H, the positions of the bits that it checks."""
    return tuple(map(_ones, as_rows(check_matrix, "H")))


@lru_cache(maxsize=1024)
def _ones(row: Bits) -> tuple[int, ...]:
    return tuple(j for j, bit in enumerate(row, 1) if bit)


def ldpc_failed(word: Bits, check_matrix: Iterable[Bits]) -> tuple[int, ...]:
    """The numbers of the checks that the word fails, counted from 1 at the top of H."""
    return tuple(i for i, odd in enumerate(block_syndrome(word, check_matrix), 1) if odd)


@dataclass(frozen=True)
class Recovery:
    """One erased bit, found from a check whose other bits are known."""

    round: int
    check: int
    position: int
    others: tuple[int, ...]

    def applied(self, word: Bits) -> Bits:
        """The word with this bit set to the sum of the others."""
        odd = sum(word[j - 1] for j in (self.position, *self.others)) % 2
        return word.flip(self.position) if odd else word


@dataclass(frozen=True)
class Peeling:
    steps: tuple[Recovery, ...]
    word: Bits  # the bits of the stopping set are left as they came
    stopping_set: tuple[int, ...]  # the bits that stay erased

    @property
    def rounds(self) -> int:
        return self.steps[-1].round if self.steps else 0


def ldpc_peel(word: Bits, erased: Collection[int], check_matrix: Iterable[Bits]) -> Peeling:
    """Fill in the erased positions. Each round uses every check that has one erased bit at its start.

    >>> str(ldpc_peel(Bits("100"), {2, 3}, [Bits("110"), Bits("011")]).word)
    '111'
    """
    rows = as_rows(check_matrix, "H")
    block_syndrome(word, rows)  # refuses a word of the wrong length
    checks, left = check_members(rows), set(erased)
    steps: list[Recovery] = []
    for number in range(1, len(left) + 1):
        for check, unknown in enumerate([left.intersection(members) for members in checks], 1):
            if len(unknown) == 1 and (position := unknown.pop()) in left:
                others = tuple(j for j in checks[check - 1] if j != position)
                steps.append(Recovery(number, check, position, others))
                word = steps[-1].applied(word)
                left.remove(position)
    for check in ldpc_failed(word, rows):
        if left.isdisjoint(checks[check - 1]):
            raise CodingError(
                f"no codeword has the bits that were received, as check {check} fails. "
                "An erasure channel inverts no bits, so compare the word and H with your source"
            )
    return Peeling(tuple(steps), word, tuple(sorted(left)))


@dataclass(frozen=True)
class FlipRound:
    word: Bits  # at the start of the round
    failed: tuple[int, ...]
    counts: tuple[int, ...]  # for each bit, the failed checks that it is in
    flipped: tuple[int, ...]

    @property
    def result(self) -> Bits:
        return self.word.flip(*self.flipped)


@dataclass(frozen=True)
class Flipping:
    rounds: tuple[FlipRound, ...]
    codeword: Bits | None  # none if a word came back, so that the decoder would never stop


def ldpc_counts(failed: Collection[int], check_matrix: Iterable[Bits]) -> tuple[int, ...]:
    """For each bit, how many of these checks it is in."""
    rows = as_rows(check_matrix, "H")
    if not all(1 <= check <= len(rows) for check in failed):
        raise CodingError(f"the checks of H count from 1 to {len(rows)}, but these are {sorted(failed)}")
    return tuple(map(sum, zip([0] * len(rows[0]), *(rows[check - 1] for check in failed), strict=True)))


def ldpc_bit_flip(
    word: Bits, check_matrix: Iterable[Bits], ties: str = "all", failed: Collection[int] | None = None
) -> Flipping:
    """Flip the bits that are in the most failed checks (`all`, or only the `leftmost`) until no check fails.
    `failed` replaces the failed checks of the first round.

    >>> str(ldpc_bit_flip(Bits("101"), [Bits("110"), Bits("011")]).codeword)
    '111'
    """
    if ties not in ("all", "leftmost"):
        raise CodingError(f"ties is all or leftmost, not {ties!r}")
    rows = as_rows(check_matrix, "H")
    rounds: list[FlipRound] = []
    failed = ldpc_failed(word, rows) if failed is None else failed
    while failed:
        if len(rounds) == MAX_ROUNDS:
            raise CodingError(f"bit flipping has not ended after {MAX_ROUNDS} rounds; use fewer errors")
        counts = ldpc_counts(failed, rows)
        most = max(counts)
        worst = tuple(j for j, count in enumerate(counts, 1) if count == most)
        rounds.append(FlipRound(word, tuple(sorted(failed)), counts, worst if ties == "all" else worst[:1]))
        word = rounds[-1].result
        failed = ldpc_failed(word, rows)
        if failed and any(word == earlier.word for earlier in rounds):
            return Flipping(tuple(rounds), None)
    return Flipping(tuple(rounds), word)
