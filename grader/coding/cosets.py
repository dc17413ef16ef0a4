"""The cosets of a linear code, found from its parity-check matrix H. The rows of H may be dependent."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from grader.coding.bits import Bits
from grader.coding.errors import limit_enumeration
from grader.coding.matrix import Matrix, as_rows, matrix_rank, row_space, transpose
from grader.coding.reduction import dual_code


@dataclass(frozen=True)
class Coset:
    syndrome: Bits
    leader: Bits  # a lightest word with this syndrome
    choices: int  # how many words are as light


def coset_table(check_matrix: Iterable[Bits]) -> tuple[Coset, ...]:
    """Every syndrome that can occur, in counting order, with a lightest word that has it.

    >>> [str(coset.leader) for coset in coset_table([Bits("110"), Bits("011")])]
    ['000', '001', '100', '010']
    """
    return _coset_table(as_rows(check_matrix, "H"))


@lru_cache(maxsize=64)
def _coset_table(rows: Matrix) -> tuple[Coset, ...]:
    limit_enumeration(1 << matrix_rank(rows), "syndromes")
    n = rows[0].length
    best = {0: (0, 1)}  # syndrome -> its leader among the columns so far, and the number of choices
    for position, column in enumerate(transpose(rows), 1):
        for syndrome, (word, ways) in list(best.items()):
            longer, target = word | 1 << (n - position), syndrome ^ column.value
            known, known_ways = best.get(target, (0, 0))
            if not known_ways or longer.bit_count() < known.bit_count():
                best[target] = longer, ways
            elif longer.bit_count() == known.bit_count():
                best[target] = known, known_ways + ways
    return tuple(
        Coset(Bits.from_int(syndrome, len(rows)), Bits.from_int(word, n), ways)
        for syndrome, (word, ways) in sorted(best.items())
    )


def lightest_codeword(check_matrix: Iterable[Bits]) -> Bits:
    """A nonzero codeword of least weight. Its 1s mark a smallest set of columns of H that add up to zero.

    >>> str(lightest_codeword([Bits("1110"), Bits("0101")]))
    '1010'
    """
    rows = as_rows(check_matrix, "H")
    basis, n = dual_code(rows).rows, rows[0].length
    if len(basis) <= max(8, n // 2):
        return min(row_space(basis)[1:], key=lambda word: word.weight)
    # There are fewer syndromes than codewords. Write each column as a sum of the fewest columns before it.
    found = []
    for place, column in enumerate(transpose(rows)):
        earlier = coset_table(row[:place] + Bits.from_int(0, n - place) for row in rows)
        found += [coset.leader.flip(place + 1) for coset in earlier if coset.syndrome == column]
    return min(found, key=lambda word: word.weight)
