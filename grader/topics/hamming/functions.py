"""Hamming and SECDED codes: functions and draws."""

from collections.abc import Iterable, Sequence

from grader.authoring import CodingError, expose, function
from grader.coding import hamming
from grader.coding.bits import Bits

expose(hamming.hamming_check_count, hamming.hamming_encode, hamming.hamming_syndrome, hamming.hamming_data)
expose(hamming.data_positions, hamming.hamming_groups, hamming.secded_encode, hamming.secded_checks)
expose(hamming.check_positions, hamming.secded_extend, hamming.secded_verdict, hamming.secded_corrected)


def _position(syndrome: Bits, groups: Sequence[set[int]]) -> int:
    if len(syndrome) != len(groups):
        raise CodingError(
            f"a syndrome of this code has {len(groups)} bits, one for each equation, "
            f"but {syndrome} has {len(syndrome)}"
        )
    if not syndrome.value:
        return 0
    failing = [group for bit, group in zip(syndrome, groups, strict=True) if bit]
    passing = [group for bit, group in zip(syndrome, groups, strict=True) if not bit]
    suspects = set.intersection(*failing).difference(*passing)
    if len(suspects) != 1:
        raise CodingError(
            f"the syndrome {syndrome} points at no one position of the word, so no single error gives it"
        )
    return suspects.pop()


@function
def hamming_positions(
    syndromes: Iterable[Bits], checks: Iterable[Iterable[int | Iterable[int]]]
) -> tuple[int, ...]:
    """For each syndrome, the position that is in just the equations whose bit is 1, or 0 if none is 1.

    `checks` lists the positions in each equation, in the order of a syndrome's bits. An equation
    may be a table's row with the positions in its one cell.
    """
    groups = [{p for cell in row for p in ([cell] if isinstance(cell, int) else cell)} for row in checks]
    return tuple(_position(syndrome, groups) for syndrome in syndromes)


@function
def hamming_signatures(positions: Iterable[int], n: int) -> tuple[Bits, ...]:
    """The syndrome that an error at each position gives in an n-bit code, check bit 1 first."""
    count = len(hamming.hamming_groups(n))
    return tuple(Bits.from_int(position, count).reverse() for position in positions)


@function
def hamming_failing(word: Bits, parity: str = "even", numbering: str = "left") -> tuple[int, ...]:
    """The positions of the check bits whose checks fail."""
    return tuple(check.position for check in hamming.hamming_checks(word, parity, numbering) if check.fails)


@function
def hamming_data_groups(n: int) -> tuple[tuple[int, ...], ...]:
    """`hamming_groups` without the check bits themselves: the sender's equations."""
    return tuple(group[1:] for group in hamming.hamming_groups(n))


@function
def hamming_mirrored_groups(n: int) -> tuple[tuple[int, ...], ...]:
    """A mistake: `hamming_groups` with every position counted from the other end."""
    return tuple(tuple(n + 1 - p for p in reversed(group)) for group in hamming.hamming_groups(n))


@function
def hamming_data_places(word: Bits, numbering: str = "left", before: int = 0) -> tuple[int, ...]:
    """Where the data bits stand in a written Hamming codeword, counted from 1 at the left.

    `before` is the number of other bits that are written in front of the word.
    """
    places = (p if numbering == "left" else len(word) + 1 - p for p in hamming.data_positions(word))
    return tuple(sorted(before + place for place in places))


@function
def secded_miscount(found: hamming.SecdedChecks, check: int) -> int | None:
    """A mistake: the syndrome with one check's result inverted. None if the word has no such check."""
    return found.syndrome ^ check if check <= len(found.inner) else None
