"""Linear block codes. A codeword is c = mG, and a syndrome is read from the top row of H."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations, combinations_with_replacement

from grader.coding.bits import Bits
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.matrix import Matrix, as_rows, full_rank, row_space, transpose
from grader.coding.reduction import message_on_left, row_reduce


@dataclass(frozen=True)
class RowSum:
    """A word made by adding rows of a matrix."""

    rows: tuple[int, ...]  # counted from 1
    word: Bits


def hamming_distance(first: Bits, second: Bits) -> int:
    """The number of positions in which two words differ."""
    return (first ^ second).weight


def minimum_distance(words: Iterable[Bits]) -> int:
    """The least distance between two words of any code, linear or not."""
    code = as_rows(words, "the code")
    if len(code) < 2:
        raise CodingError(f"a minimum distance needs two words, but the code has only {code[0]}")
    limit_enumeration(len(code) * (len(code) - 1) // 2, "pairs of codewords")
    return min((a.value ^ b.value).bit_count() for a, b in combinations(code, 2))


def minimum_weight(words: Iterable[Bits]) -> int:
    """The fewest 1s in a nonzero word. Over a whole linear code, this is its minimum distance."""
    weights = [word.weight for word in as_rows(words, "the code") if word.value]
    if not weights:
        raise CodingError("the code must have a nonzero word, but every word given is zero")
    return min(weights)


def missing_sum(words: Iterable[Bits]) -> RowSum | None:
    """Two of the words whose sum is not among them, or none if the code is linear. They may be one word.

    >>> missing_sum([Bits("000"), Bits("110"), Bits("011")])
    RowSum(rows=(2, 3), word=Bits('101'))
    """
    code = as_rows(words, "the code")
    limit_enumeration(len(code) * (len(code) - 1) // 2, "pairs of codewords")
    known = set(code)
    pairs = combinations_with_replacement(enumerate(code, 1), 2)
    return next((RowSum((i, j), a ^ b) for (i, a), (j, b) in pairs if a ^ b not in known), None)


def nearest_rival(lightest: Bits, received: Bits) -> Bits | None:
    """A word that could share a linear code with `lightest` and is as near to `received`, or none.

    `lightest` is a nonzero codeword of least weight. Without a rival, it is the one nearest codeword
    in every such code.

    >>> str(nearest_rival(Bits("111000"), Bits("111110")))
    '111111'
    """
    distance, errors = minimum_weight([lightest]), lightest ^ received
    if received.weight <= errors.weight:
        return Bits.from_int(0, len(received))
    # Go on past the received word until `distance` bits have changed, changing the 0s first.
    spare = sorted(
        (bit, p) for p, (bit, wrong) in enumerate(zip(lightest, errors, strict=True), 1) if not wrong
    )
    rival = received.flip(*[p for _, p in spare[: max(0, distance - errors.weight)]])
    return rival if rival.weight >= distance and hamming_distance(rival, received) <= errors.weight else None


def block_encode(message: Bits, generator: Iterable[Bits]) -> Bits:
    """The codeword mG: the sum of the rows of G that the message selects, leftmost bit for the top row.

    >>> str(block_encode(Bits("11"), [Bits("10110"), Bits("01011")]))
    '11101'
    """
    rows = full_rank(generator, "G")
    if len(message) != len(rows):
        raise CodingError(
            f"the message needs one bit for each of the {len(rows)} rows of G, "
            f"but {message} has {len(message)}"
        )
    value = 0
    for bit, row in zip(message, rows, strict=True):
        value ^= row.value * bit
    return Bits.from_int(value, rows[0].length)


def block_codebook(generator: Iterable[Bits]) -> Matrix:
    """Every codeword of the code that G generates, in the order of their messages."""
    return row_space(full_rank(generator, "G"))


def block_closure(words: Iterable[Bits]) -> tuple[RowSum, ...]:
    """The smallest linear code that holds the words, each codeword as a sum of as few of them as can be."""
    rows = as_rows(words, "the list")
    size = len(row_space(rows))
    found = [RowSum((), Bits.from_int(0, rows[0].length))]
    seen = {0}
    for known in found:  # breadth first, as the list grows
        if len(found) == size:
            break
        for number, row in enumerate(rows, 1):
            if (word := known.word ^ row).value not in seen:
                seen.add(word.value)
                found.append(RowSum(tuple(sorted((*known.rows, number))), word))
    return tuple(found)


def block_dimension(check_matrix: Iterable[Bits]) -> int:
    """The number of message bits k of the code whose parity-check matrix is H."""
    rows = full_rank(check_matrix, "H")
    if len(rows) == rows[0].length:
        raise CodingError(
            f"H must have more columns than rows to leave a message, but has {len(rows)} of each"
        )
    return rows[0].length - len(rows)


def block_syndrome(word: Bits, check_matrix: Iterable[Bits]) -> Bits:
    """The syndrome: each row of H applied to the word as an even parity check, top row first.

    >>> str(block_syndrome(Bits("100"), [Bits("110"), Bits("011")]))
    '10'
    """
    rows = as_rows(check_matrix, "H")
    if len(word) != rows[0].length:
        raise CodingError(
            f"the word needs one bit for each of the {rows[0].length} columns of H, "
            f"but {word} has {len(word)}"
        )
    syndrome = 0
    for row in rows:
        syndrome = syndrome << 1 | (row.value & word.value).bit_count() % 2
    return Bits.from_int(syndrome, len(rows))


def block_matches(syndrome: Bits, check_matrix: Iterable[Bits]) -> tuple[int, ...]:
    """The columns of H, counted from 1, that equal the syndrome."""
    columns = transpose(check_matrix)
    if len(syndrome) != columns[0].length:
        raise CodingError(f"a syndrome of H has {columns[0].length} bits, but {syndrome} has {len(syndrome)}")
    return tuple(position for position, column in enumerate(columns, 1) if column == syndrome)


def block_error_position(syndrome: Bits, check_matrix: Iterable[Bits]) -> int:
    """The position of the single error that gives this syndrome, or 0 for none. Refuses if unclear."""
    causes = (() if syndrome.value else (0,)) + block_matches(syndrome, check_matrix)
    if not causes:
        raise CodingError(
            f"the syndrome {syndrome} is no column of H, so the word has more errors than the one "
            "that this decoder corrects"
        )
    if len(causes) > 1:
        options = " or ".join(f"an error in bit {cause}" if cause else "no error" for cause in causes)
        raise CodingError(
            f"the syndrome {syndrome} could mean {options}. To correct an error, "
            "the columns of H must be nonzero and all different"
        )
    return causes[0]


def block_locate_error(syndrome: Bits, check_matrix: Iterable[Bits]) -> int | None:
    """The bit that a single-error decoder inverts: 0 for a zero syndrome, and none unless one column fits."""
    matches = block_matches(syndrome, check_matrix)
    if not syndrome.value:
        return 0
    return matches[0] if len(matches) == 1 else None


def block_corrects_single(check_matrix: Iterable[Bits]) -> bool:
    """Whether H locates every single error: its columns are nonzero and all different."""
    columns = [column.value for column in transpose(check_matrix)]
    return len({0, *columns}) > len(columns)


def block_message(word: Bits, check_matrix: Iterable[Bits], message_at: str = "left") -> Bits:
    """The k bits at the `left` or `right` end of a word of the code whose parity-check matrix is H."""
    rows = as_rows(check_matrix, "H")
    block_syndrome(word, rows)  # refuses a word of the wrong length
    k = block_dimension(rows)
    return word[:k] if message_on_left(message_at) else word[-k:]


def block_generator(check_matrix: Iterable[Bits]) -> Matrix:
    """A generator matrix of the code whose parity-check matrix is H: [I | P] where the code has one.

    >>> [str(row) for row in block_generator([Bits("1110"), Bits("0101")])]
    ['1010', '0111']
    """
    rows = as_rows(check_matrix, "H")
    block_dimension(rows)
    return row_reduce(rows, "right").null_space
