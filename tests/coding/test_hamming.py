from itertools import combinations

import komm
import numpy as np
import pytest

from grader.coding import hamming
from grader.coding.bits import Bits
from grader.coding.errors import CodingError

CONVENTIONS = [(parity, numbering) for parity in ("even", "odd") for numbering in ("left", "right")]


@pytest.mark.parametrize(
    ("data", "parity", "numbering", "codeword"),
    [
        ("10101111", "even", "left", "101001001111"),
        ("10101111", "odd", "left", "011101011111"),
        ("1000001", "even", "left", "00100001001"),
        ("1001101", "even", "right", "10011100101"),
        ("00111001", "even", "right", "001101001111"),
        ("1", "even", "left", "111"),
    ],
)
def test_textbook_codewords(data, parity, numbering, codeword):
    assert str(hamming.hamming_encode(Bits(data), parity, numbering)) == codeword
    assert str(hamming.hamming_data(Bits(codeword), numbering)) == data


def test_check_count_is_the_least_that_meets_the_bound():
    for m in range(1, 300):
        assert hamming.hamming_check_count(m) == next(r for r in range(20) if 2**r >= m + r + 1)


@pytest.mark.parametrize("size", [1, 4, 8, 11, 12, 26, 57])
def test_codewords_and_syndromes_agree_with_komm(size):
    rng = np.random.default_rng(size)
    word = hamming.hamming_encode(Bits(rng.integers(0, 2, size).tolist()))
    n = len(word)
    code = komm.BlockCode(check_matrix=[[p >> i & 1 for p in range(1, n + 1)] for i in range(n - size)])
    assert not code.check(list(word)).any()
    for _ in range(10):
        noisy = rng.integers(0, 2, n).tolist()
        assert hamming.hamming_syndrome(Bits(noisy)) == sum(b << i for i, b in enumerate(code.check(noisy)))


@pytest.mark.parametrize(("parity", "numbering"), CONVENTIONS)
def test_every_single_error_is_located(parity, numbering):
    for value in range(32):
        data = Bits.from_int(value, 5)
        word = hamming.hamming_encode(data, parity, numbering)
        assert hamming.hamming_syndrome(word, parity, numbering) == 0
        assert hamming.hamming_data(word, numbering) == data
        for place in range(1, 10):
            position = place if numbering == "left" else 10 - place
            assert hamming.hamming_syndrome(word.flip(place), parity, numbering) == position


@pytest.mark.parametrize("overall", ["last", "first"])
@pytest.mark.parametrize(("parity", "numbering"), CONVENTIONS)
def test_secded_counts_every_pattern_of_up_to_two_errors(overall, parity, numbering):
    word = hamming.secded_encode(Bits("10110010"), overall, parity, numbering)
    for count, verdict in enumerate(["none", "single", "double"]):
        for places in combinations(range(1, 14), count):
            found = hamming.secded_checks(word.flip(*places), overall, parity, numbering)
            assert hamming.secded_verdict(found.syndrome, found.overall_fails) == verdict


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (hamming.hamming_encode, [Bits("")], "at least 1 data bit"),
        (hamming.hamming_encode, [Bits("1"), "Even"], "even or odd"),
        (hamming.hamming_encode, [Bits("1"), "even", "top"], "left or right"),
        (hamming.hamming_syndrome, [Bits("10")], "at least 3 bits"),
        (hamming.hamming_data, [Bits("10")], "at least 3 bits"),
        (hamming.hamming_groups, [2**40], "from 3 to"),
        (hamming.secded_checks, [Bits("101")], "at least 4 bits"),
        (hamming.secded_checks, [Bits("1011"), "middle"], "last or first"),
    ],
)
def test_nonsense_is_refused(function, arguments, cause):
    with pytest.raises(CodingError, match=cause):
        function(*arguments)
