"""Hamming and SECDED codes: worked steps."""

from collections.abc import Iterable, Sequence

from grader.authoring import Table, display
from grader.coding import hamming
from grader.coding.bits import Bits

_WIDEST = 22  # positions that fit across a page; a longer word gets a list of its checks


def _listed(positions: Sequence[int]) -> str:
    shown = [*positions] if len(positions) <= 32 else [*positions[:12], "…", positions[-1]]
    return ", ".join(map(str, shown))


def _written(n: int, numbering: str) -> range:
    """The positions of a word from left to right."""
    return range(1, n + 1) if numbering == "left" else range(n, 0, -1)


def _bits_at(chosen: Sequence[int], word: Bits, positions: range) -> list[object]:
    return [bit if position in chosen else "" for position, bit in zip(positions, word, strict=True)]


@display
def hamming_table(word: Bits, parity: str = "even", numbering: str = "left", locate: bool = True) -> Table:
    """The position table of a received word: each check's bits, its count of 1s, and whether it fails.

    With `locate`, the bit that the failing checks point at is highlighted.
    """
    checks = hamming.hamming_checks(word, parity, numbering)
    results = [[check.ones, "fails" if check.fails else "holds"] for check in checks]
    if len(word) > _WIDEST:
        listed = [[c.position, _listed(c.group), *result] for c, result in zip(checks, results, strict=True)]
        failing = [(i, 3) for i, check in enumerate(checks) if check.fails]
        return Table(["Check", "Positions", "Ones", "Result"], listed, row_headers=True, marked=failing)

    positions = _written(len(word), numbering)
    rows: list[list[object]] = [["Received", *word, "", ""]]
    for check, result in zip(checks, results, strict=True):
        rows.append([f"Check {check.position}", *_bits_at(check.group, word, positions), *result])
    marked = [(i, len(word) + 2) for i, check in enumerate(checks, 1) if check.fails]
    if locate and (syndrome := hamming.hamming_syndrome(word, parity, numbering)) in positions:
        marked.append((0, positions.index(syndrome) + 1))
    return Table(["Position", *map(str, positions), "Ones", "Result"], rows, row_headers=True, marked=marked)


@display
def hamming_encoding_table(data: Bits, parity: str = "even", numbering: str = "left") -> Table:
    """The position table of an encoding: the data, each check bit with its group, and the codeword."""
    checks = hamming.hamming_checks(hamming.hamming_layout(data, numbering), parity, numbering)
    word = hamming.hamming_encode(data, parity, numbering)
    if len(word) > _WIDEST:
        listed = [[c.position, _listed(c.group[1:]), c.ones, int(c.fails)] for c in checks]
        return Table(["Check bit", "Data positions", "Data ones", "Value"], listed, row_headers=True)

    positions = _written(len(word), numbering)
    rows: list[list[object]] = [["Data", *_bits_at(hamming.data_positions(word), word, positions), ""]]
    for check in checks:
        rows.append([f"Check {check.position}", *_bits_at(check.group, word, positions), check.ones])
    rows.append(["Codeword", *word, ""])
    marked = [(i, positions.index(check.position) + 1) for i, check in enumerate(checks, 1)]
    return Table(["Position", *map(str, positions), "Data ones"], rows, row_headers=True, marked=marked)


@display
def hamming_equations_table(n: int) -> Table:
    """The positions that each syndrome equation of an n-bit Hamming code adds up."""
    rows = [[f"E{i}", group[0], _listed(group)] for i, group in enumerate(hamming.hamming_groups(n), 1)]
    return Table(["Equation", "Check bit", "Positions"], rows, row_headers=True)


@display
def hamming_actions_table(syndromes: Iterable[Bits]) -> Table:
    """For each syndrome, written with check bit 1 first, the failing checks and the bit to invert."""
    rows: list[list[object]] = []
    for syndrome in syndromes:
        failing = [1 << i for i, bit in enumerate(syndrome) if bit]
        action = f"invert bit {sum(failing)}" if failing else "do nothing"
        rows.append([syndrome, " + ".join(map(str, failing)) or "none", action])
    return Table(["Syndrome", "Failing check bits", "Action"], rows)
