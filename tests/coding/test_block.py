from functools import reduce
from itertools import combinations, product
from operator import xor

import komm
import numpy as np
import pytest

from grader.coding import block, bounds, matrix, rectangular
from grader.coding.bits import Bits
from grader.coding.errors import CodingError


def rows(text):
    return tuple(Bits(word) for word in text.split())


def words(array):
    return tuple(Bits(row) for row in np.asarray(array).tolist())


def every_word(length):
    return [Bits.from_int(value, length) for value in range(1 << length)]


def test_rank_and_row_space_agree_with_every_sum_of_rows():
    rng = np.random.default_rng(1)
    for _ in range(60):
        array = rng.integers(0, 2, rng.integers(1, 6, 2))
        sums = set(words(np.array(list(product((0, 1), repeat=len(array)))) @ array % 2))
        given = words(array)
        assert sorted(matrix.row_space(given)) == sorted(sums)
        assert 2 ** matrix.matrix_rank(given) == len(sums)
        assert matrix.transpose(given) == words(array.T)
        closure = block.block_closure(given)
        assert sorted(found.word for found in closure) == sorted(sums)
        assert all(reduce(xor, [given[i - 1] for i in found.rows]) == found.word for found in closure[1:])


@pytest.mark.parametrize("seed", range(12))
def test_random_codes_agree_with_komm(seed):
    rng = np.random.default_rng(seed)
    k, r = rng.integers(2, 6, 2).tolist()
    mixing = np.tril(rng.integers(0, 2, (k, k)), -1) + np.eye(k, dtype=int)
    array = mixing @ np.hstack([np.eye(k, dtype=int), rng.integers(0, 2, (k, r))]) % 2
    code = komm.BlockCode(generator_matrix=rng.permutation(array, axis=1))
    generator, check = words(code.generator_matrix), words(code.check_matrix)
    codebook = block.block_codebook(generator)
    assert codebook == words(code.encode([list(message) for message in every_word(k)]))
    assert codebook == tuple(block.block_encode(message, generator) for message in every_word(k))
    assert block.minimum_weight(codebook) == block.minimum_distance(codebook) == code.minimum_distance()
    assert set(block.block_codebook(block.block_generator(check))) == set(codebook)
    assert block.block_corrects_single(check) == (code.minimum_distance() >= 3)
    noisy = rng.integers(0, 2, (8, k + r))
    assert tuple(block.block_syndrome(word, check) for word in words(noisy)) == words(code.check(noisy))


def test_a_rival_exists_just_when_some_linear_code_has_one():
    for n in range(2, 8):
        space = every_word(n)
        for d in range(1, n + 1):
            c = Bits("1" * d + "0" * (n - d))
            possible = [w for w in space if not w.value or (w.weight >= d and (w ^ c).weight >= d)]
            for received in space:
                rivals = [w for w in possible if (w ^ received).weight <= (c ^ received).weight]
                assert block.nearest_rival(c, received) in (rivals or [None])


def test_balls_are_counted():
    for radius in range(9):
        assert bounds.ball_size(7, radius) == sum(word.weight <= radius for word in every_word(7))


@pytest.mark.parametrize(("n", "k", "t"), [(7, 4, 1), (15, 11, 1), (23, 12, 3), (5, 1, 2), (90, 78, 2)])
def test_perfect_parameters_meet_the_bound_exactly(n, k, t):
    assert bounds.bound_check_bits(k, t) == n - k
    assert bounds.bound_allows(n, k, bounds.ball_size(n, t))
    assert not bounds.bound_allows(n, k, bounds.ball_size(n, t) + 1)


def test_greedy_codes_reach_the_griesmer_bound_up_to_four_message_bits():
    for k, d in product(range(1, 5), range(1, 9)):
        n = sum(-(-d // 2**i) for i in range(k))
        assert bounds.greedy_length(k, d) == n
        assert bounds.greedy_distance(n, k) == d
        code = komm.BlockCode(generator_matrix=[list(row) for row in bounds.greedy_generator(n, k, d)])
        assert (code.length, code.dimension, code.minimum_distance()) == (n, k, d)


@pytest.mark.parametrize("corner", [False, True])
@pytest.mark.parametrize(("height", "width"), [(1, 1), (1, 4), (2, 2), (2, 3), (3, 3)])
def test_rectangular_figures_agree_with_the_code_written_out(height, width, corner):
    code = []
    for data in product((0, 1), repeat=height * width):
        grid = np.reshape(data, (height, width))
        word = [*data, *grid.sum(1) % 2, *grid.sum(0) % 2]
        code.append(word + [sum(word) % 2] * corner)
    assert rectangular.rectangular_shape(len(code[0]), height * width, corner) == (height, width)
    assert rectangular.rectangular_distance(corner) == min(map(sum, code[1:]))


@pytest.mark.parametrize(("parity", "across", "down"), [("even", "01", "100"), ("odd", "10", "011")])
def test_every_single_error_in_a_grid_is_located(parity, across, down):
    grid, across, down = rows("110 010"), Bits(across), Bits(down)
    assert rectangular.rectangular_parities(grid, parity) == (across, down)
    for row, column in product(range(3), range(4)):
        found = rectangular.rectangular_checks(
            rectangular.rectangular_flip(grid, row, column),
            across.flip(row) if row and not column else across,
            down.flip(column) if column and not row else down,
            parity,
        )
        assert (found.row, found.column) == (row, column)


def test_a_single_error_is_located_and_two_are_not_guessed_at():
    check = rows("10100 01010 11001")
    for position in range(1, 6):
        syndrome = block.block_syndrome(Bits("00000").flip(position), check)
        assert block.block_error_position(syndrome, check) == position
    syndromes = {
        block.block_syndrome(Bits("00000").flip(*pair), check) for pair in combinations(range(1, 6), 2)
    }
    for syndrome in syndromes - set(matrix.transpose(check)):
        with pytest.raises(CodingError, match="more errors"):
            block.block_error_position(syndrome, check)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (block.block_codebook, [rows("110 011 101")], "G is rank-deficient"),
        (block.block_codebook, [matrix.identity_matrix(40)], r"2\^40 codewords"),
        (block.block_encode, [Bits("101"), rows("110 011")], "2 rows of G"),
        (block.block_dimension, [rows("110 110")], "H is rank-deficient"),
        (block.block_dimension, [rows("10 01")], "more columns than rows"),
        (block.block_syndrome, [Bits("10"), rows("110 011")], "3 columns of H"),
        (block.block_error_position, [Bits("10"), rows("1101 0011")], "bit 1 or an error in bit 2"),
        (block.block_error_position, [Bits("00"), rows("0101 0011")], "no error or an error in bit 1"),
        (block.minimum_weight, [rows("000")], "nonzero"),
        (matrix.transpose, [rows("10 101")], "one length"),
        (bounds.greedy_generator, [4, 2, 3], "Hamming bound"),
        (bounds.greedy_generator, [7, 2, 5], "no linear code"),
        (bounds.greedy_generator, [12, 5, 5], "greedy search"),
        (bounds.greedy_generator, [40, 2, 5], r"2\^40 words"),
        (bounds.ball_size, [10**9, 10**8], "length n"),
        (rectangular.rectangular_shape, [12, 6], "n can be 11, 13"),
        (rectangular.rectangular_checks, [rows("10 10"), Bits("00"), Bits("00")], "rows 1, 2 fail"),
        (rectangular.rectangular_checks, [rows("10 10"), Bits("11"), Bits("0")], "2 columns"),
    ],
)
def test_nonsense_is_refused(function, arguments, cause):
    with pytest.raises(CodingError, match=cause):
        function(*arguments)
