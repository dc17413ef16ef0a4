"""Row reduction, cosets and the standard array: functions and draws."""

from collections.abc import Iterable, Sequence

from grader.authoring import Stream, draw, expose, function
from grader.coding import block, cosets, matrix, reduction
from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.matrix import Matrix
from grader.topics.basics import random_bits
from grader.topics.block.functions import random_generator

expose(reduction.row_reduce, reduction.dual_code, cosets.coset_table, cosets.lightest_codeword)
expose(block.missing_sum, matrix.independent_rows)


@function
def block_dual_fault(rows: Iterable[Bits], given: Sequence[Bits], name: str) -> str:
    """A sentence on the first row whose product with the `given` matrix, called `name`, is not 0."""
    for number, row in enumerate(rows, 1):
        if (products := block.block_syndrome(row, given)).value:
            return (
                f"Your row {number} and row {str(products).index('1') + 1} of {name} share an odd number "
                "of 1s, so their product is 1. Every such product must be 0."
            )
    return ""


@function
def block_dual_credit(rows: Iterable[Bits], given: Sequence[Bits]) -> float:
    """The credit for independent rows whose products with the `given` matrix are not all 0.

    One slip in a row reduction can spoil several rows, but leaves the products with rank 1.
    """
    products = [block.block_syndrome(row, given) for row in rows]
    sound = sum(not product.value for product in products) / len(products)
    one_slip = len(products) > 2 and matrix.matrix_rank(products) == 1
    return max(0.75 * one_slip, sound if sound >= 0.5 else 0)


@function
def block_dual_key(dual: reduction.Dual, given: Matrix) -> Matrix:
    """The rows of the dual. For a self-dual code they are the given rows, since a copy is right there."""
    same_size = len(given) == len(dual.reduction.rows) == len(dual.rows)
    return given if same_size and not block_dual_fault(given, given, "") else dual.rows


@function
def block_untransposed(dual: reduction.Dual) -> Matrix | None:
    """The dual of a student who copies P without transposing it, or none if P is not square."""
    found, size = dual.reduction, len(dual.rows)
    if not found.standard or size != len(found.rows):
        return None
    pairs = zip(found.rows, matrix.identity_matrix(size), strict=True)
    return tuple(row[size:] + unit if found.side == "left" else unit + row[:size] for row, unit in pairs)


@function
def block_half_reduced(rows: Iterable[Bits]) -> Matrix:
    """The echelon form of a student who clears each column below its pivot, but not above it."""
    given = matrix.as_rows(rows)
    done = list(given)
    for step in reduction.row_reduce(given).steps:
        done[step.row - 1 :] = step.matrix[step.row - 1 :]
    return tuple(row for row in done if row.value)


@function
def block_pivot_cells(found: reduction.Reduction) -> tuple[int, ...]:
    """The bits of the reduced matrix that form the identity, counted from 1 along the rows."""
    width = len(found.rows[0])
    return tuple(row * width + pivot for row in range(len(found.rows)) for pivot in found.pivots)


@function
def block_next_reduction(rows: Iterable[Bits], side: str) -> Matrix | None:
    """The matrix after one more column is cleared, or none if it is reduced."""
    return next((step.matrix for step in reduction.row_reduce(rows, side).steps), None)


@function
def block_is_standard(rows: Iterable[Bits], found: reduction.Reduction) -> bool:
    """Whether these rows are the reduced matrix, with columns moved to put the identity in place."""
    own = reduction.row_reduce(rows, found.side)
    same_columns = sorted(matrix.transpose(own.rows)) == sorted(matrix.transpose(found.rows))
    return not found.standard and own.standard and not own.steps and same_columns


@function
def block_reduced_fault(rows: Sequence[Bits], found: reduction.Reduction) -> str:
    """Why these rows are not the reduced matrix."""
    rank = len(found.rows)
    if (len(rows), len(rows[0])) != (rank, len(found.rows[0])):
        return f"The reduced matrix has {rank} rows of {len(found.rows[0])} bits."
    for number, row in enumerate(rows, 1):
        if matrix.matrix_rank([*found.rows, row]) > rank:
            return f"Your row {number} is not a sum of rows of G, so a row operation went wrong there."
    if matrix.matrix_rank(rows) < rank:
        return "Your rows are not independent, so they generate only a part of the code."
    columns = matrix.transpose(rows)
    for number, (pivot, unit) in enumerate(zip(found.pivots, matrix.identity_matrix(rank), strict=True), 1):
        if columns[pivot - 1] != unit:
            return f"Your rows generate the code, but column {pivot} must have its only 1 in row {number}."
    return ""


@function
def block_smallest_words(generator: Iterable[Bits], dimension: int) -> Matrix:
    """The 2^dimension codewords that are smallest as binary numbers, or all of them if there are fewer."""
    return matrix.row_space(reduction.row_reduce(generator).rows[-dimension:])


@function
def block_leader_faults(leaders: Sequence[Bits], check_matrix: Sequence[Bits]) -> tuple[str, ...]:
    """A sentence for each syndrome whose place in the list does not hold one of its coset leaders."""
    table, faults = cosets.coset_table(check_matrix), []
    for word, coset in zip(leaders, table, strict=False):
        syndrome = block.block_syndrome(word, check_matrix)
        if syndrome != coset.syndrome:
            faults.append(
                f"You gave {word} for the syndrome {coset.syndrome}, but its syndrome is {syndrome}."
            )
        elif word.weight > coset.leader.weight:
            faults.append(f"{word} has the syndrome {syndrome}, but so has {coset.leader}, with fewer 1s.")
    return (*faults, *[f"The syndrome {coset.syndrome} has no leader." for coset in table[len(leaders) :]])


@function
def block_leader(syndrome: Bits, leaders: Sequence[Bits], check_matrix: Iterable[Bits]) -> Bits:
    """The entry for a syndrome in a list of leaders, which has one for each syndrome that can occur."""
    for word, coset in zip(leaders, cosets.coset_table(check_matrix), strict=False):
        if coset.syndrome == syndrome:
            return word
    raise CodingError(f"the table has no leader for the syndrome {syndrome}")


@draw
def random_basis(stream: Stream, rows: Iterable[Bits]) -> Matrix:
    """Independent rows that span the same words as these, chosen at random."""
    words = matrix.row_space(rows)[1:]
    return matrix.independent_rows(stream.sample(words, len(words)))


@draw
def random_codebook(stream: Stream, n: int, count: int, linear: bool) -> Matrix:
    """`count` words of n bits, in random order. If they are not linear, they look as if they could be."""
    k = (count - 1).bit_length()
    generator = random_generator(stream, n, k, stream.between(2, max(2, n * 3 // 5)))
    code = list(matrix.row_space(generator)[:count])
    if not linear:
        if stream.between(0, 2):  # the zero word stays, so that only the sums can decide
            code[-1] = code[-1].flip(*stream.sample(range(1, n + 1), stream.between(1, 2)))
        else:
            offset = random_bits(stream, n)
            code = [word ^ offset for word in code]
    return tuple(stream.sample(code, count))
