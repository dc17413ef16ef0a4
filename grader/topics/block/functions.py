"""Linear block codes, bounds and rectangular codes: functions and draws."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import combinations
from typing import cast

from grader.authoring import Formula, Stream, draw, expose, function, make_type
from grader.coding import block, bounds, matrix, rectangular, reduction
from grader.coding.bits import Bits
from grader.coding.errors import CodingError, limit_enumeration
from grader.coding.matrix import Matrix
from grader.topics.basics import random_bits, zeros

expose(matrix.transpose, matrix.matrix_rank, matrix.row_space, block.hamming_distance, block.minimum_distance)
expose(block.minimum_weight, block.nearest_rival, block.block_encode, block.block_codebook)
expose(block.block_dimension, block.block_generator, block.block_syndrome, block.block_matches)
expose(block.block_error_position, block.block_corrects_single, block.block_message, bounds.errors_corrected)
expose(bounds.ball_terms, bounds.ball_size, bounds.bound_allows, bounds.bound_check_bits)
expose(bounds.griesmer_length, bounds.greedy_length, bounds.greedy_distance, rectangular.rectangular_length)
expose(rectangular.rectangular_shapes, rectangular.rectangular_shape, rectangular.rectangular_distance)
expose(rectangular.rectangular_parities, rectangular.rectangular_checks, rectangular.rectangular_flip)
expose(rectangular.rectangular_failures, block.block_locate_error, bounds.greedy_generator)

_ATTEMPTS = 20


@function
def block_design(n: int, k: int, distance: int, contains: Bits) -> Matrix:
    """A codebook of 2^k words of n bits, at least `distance` apart, one of which is `contains`."""
    if len(contains) != n:
        raise CodingError(f"a codeword has n = {n} bits, but {contains} has {len(contains)}")
    return tuple(word ^ contains for word in matrix.row_space(bounds.greedy_generator(n, k, distance)))


@function
def block_is_code(words: Iterable[Bits], n: int, k: int, distance: int) -> bool:
    """Whether these are exactly 2^k words of n bits, every two at least `distance` apart."""
    code = list(words)
    sized = len(code).bit_count() == 1 and len(code).bit_length() == k + 1
    return sized and all(len(word) == n for word in code) and block.minimum_distance(code) >= distance


@function
def block_close_pairs(words: Iterable[Bits], distance: int) -> tuple[tuple[Bits, Bits], ...]:
    """Every two words that are less than `distance` apart, the closest first."""
    code = sorted(words)
    limit_enumeration(len(code) * (len(code) - 1) // 2, "pairs of codewords")
    close = [pair for pair in combinations(code, 2) if block.hamming_distance(*pair) < distance]
    return tuple(sorted(close, key=lambda pair: block.hamming_distance(*pair)))


@function
def block_design_credit(words: Iterable[Bits], distance: int) -> float:
    """The credit for a codebook that misses its distance by 1: more if only one word is to blame."""
    code = list(words)
    close = block_close_pairs(code, distance)
    if not close or block.hamming_distance(*close[0]) < distance - 1:
        return 0
    if len(code) > 2 and any(all(word in pair for pair in close) for word in close[0]):
        return 0.5
    return 0.25 if 3 * len(close) <= len(code) * (len(code) - 1) // 2 else 0


@function
def block_others(words: Iterable[Bits]) -> frozenset[Bits]:
    """The further words that a linear code must hold if it holds these."""
    rows = matrix.as_rows(words, "the list")
    return frozenset(matrix.row_space(rows)).difference(rows)


@function
def block_encode_with_or(message: Bits, generator: Iterable[Bits]) -> Bits:
    """The codeword of a student who adds the rows of G with OR, so that 1 + 1 = 1."""
    rows = matrix.as_rows(generator, "G")
    value = 0
    for bit, row in zip(message, rows, strict=False):
        value |= row.value * bit
    return Bits.from_int(value, rows[0].length)


@function
def ball_formula(weights: Iterable[int]) -> Formula:
    """The number of n-bit words that have one of these weights, as a formula in n."""
    terms = [{0: "1", 1: "n"}.get(i, f"C(n,{i})") for i in weights]
    return cast(Formula, make_type("formula", {}).coerce(" + ".join(terms)))


@function
def check_bits_for(data_bits: int, patterns: Formula) -> int:
    """The least r for which 2^r is at least the formula `patterns` at n = data_bits + r."""
    return _check_bits_for(data_bits, patterns.text, patterns)


@lru_cache(maxsize=4096)
def _check_bits_for(data_bits: int, text: str, patterns: Formula) -> int:
    """Cached by `text` too, since formulas that compare equal may differ at other values of n."""
    return bounds.fewest_check_bits(data_bits, patterns)


@function
def rectangular_dimensions(n: int, corner: bool = False) -> tuple[int, ...]:
    """Every k for which there is an (n, k) rectangular code."""
    limit_enumeration(n, "bits in a codeword")
    whole = rectangular.rectangular_shapes(max(1, n + (not corner)))  # with the parity row and column
    found = tuple((rows - 1) * (columns - 1) for rows, columns in whole if rows > 1)
    if not found:
        raise CodingError(f"no rectangular code {'with' if corner else 'without'} a corner bit has n = {n}")
    return found


@function
def rectangular_fit(n: int, k: int, corner: bool = False) -> tuple[int, int] | None:
    """The (rows, columns) of data in an (n, k) rectangular code, or none if there is no such code."""
    shapes = rectangular.rectangular_shapes(k)
    return next((shape for shape in shapes if rectangular.rectangular_length(*shape, corner) == n), None)


@draw
def random_matrix(stream: Stream, rows: int, columns: int) -> Matrix:
    """A matrix of random bits."""
    limit_enumeration(max(rows, rows * columns), "entries in the matrix")
    return tuple(random_bits(stream, columns) for _ in range(rows))


@draw
def random_grid(
    stream: Stream, rows: int, columns: int, parity: str, row_parity: Bits | None, column_parity: Bits | None
) -> Matrix:
    """A grid of random bits that is one bit away from having these parity bits. Either may be none."""
    grid = random_matrix(stream, rows, columns)
    if row_parity and len(row_parity) == rows:
        for row, wrong in enumerate(rectangular.rectangular_parities(grid, parity)[0] ^ row_parity, 1):
            grid = rectangular.rectangular_flip(grid, row, columns * wrong)
    if column_parity and len(column_parity) == columns:
        grid = (*grid[:-1], grid[-1] ^ rectangular.rectangular_parities(grid, parity)[1] ^ column_parity)
    return rectangular.rectangular_flip(grid, stream.between(1, rows), stream.between(1, columns))


@draw
def random_grid_errors(stream: Stream, rows: Iterable[Bits], count: int) -> Matrix:
    """The grid with `count` different bits inverted."""
    grid = matrix.as_rows(rows, "the grid")
    width = grid[0].length
    for cell in stream.sample(range(len(grid) * width), count):
        grid = rectangular.rectangular_flip(grid, cell // width + 1, cell % width + 1)
    return grid


@draw
def random_weight(stream: Stream, length: int, ones: int) -> Bits:
    """A word with exactly `ones` 1s, in random places."""
    return zeros(length).flip(*stream.sample(range(1, length + 1), ones))


@draw
def random_check_matrix(stream: Stream, n: int, k: int, message_at: str = "left") -> Matrix:
    """A parity-check matrix that corrects one error: [A | I] for a message on the `left`, or [I | A]."""
    if not 1 <= k < n:
        raise CodingError(f"a code needs 1 <= k < n, but n is {n} and k is {k}")
    checks = n - k
    limit_enumeration(1 << min(checks, 64), "syndromes")
    heavy = [value for value in range(1 << checks) if value.bit_count() > 1]
    if k > len(heavy):
        raise CodingError(f"{checks} check bits can protect at most {len(heavy)} message bits, not {k}")
    free = tuple(Bits.from_int(value, checks) for value in stream.sample(heavy, k))
    unit = matrix.identity_matrix(checks)
    return matrix.transpose(free + unit if reduction.message_on_left(message_at) else unit + free)


@draw
def random_codeword(stream: Stream, check_matrix: Iterable[Bits]) -> Bits:
    """A codeword of the code whose parity-check matrix is H."""
    generator = block.block_generator(check_matrix)
    return block.block_encode(random_bits(stream, len(generator)), generator)


@draw
def random_generator(stream: Stream, n: int, k: int, distance: int = 2, systematic: bool = False) -> Matrix:
    """A generator matrix whose code has about this minimum distance.

    Unless it is systematic, every row is heavier than the lightest codeword, if a few tries can arrange that.
    """
    if not 1 <= k < n:
        raise CodingError(f"a code needs 1 <= k < n, but n is {n} and k is {k}")
    unit = matrix.identity_matrix(k)
    tried = []
    for _ in range(_ATTEMPTS):
        rows = tuple(a + b for a, b in zip(unit, random_matrix(stream, k, n - k), strict=True))
        code = matrix.row_space(rows)[1:]
        tried.append((abs(block.minimum_weight(code) - distance), rows, code))
        if not tried[-1][0]:
            break
    _, rows, code = min(tried, key=lambda attempt: attempt[0])
    if systematic:
        return rows
    least = block.minimum_weight(code)
    heavy_first = sorted(stream.sample(code, len(code)), key=lambda word: word.weight == least)
    return matrix.transpose(stream.sample(matrix.transpose(matrix.independent_rows(heavy_first)), n))
