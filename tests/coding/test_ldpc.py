"""Iterative decoders, against brute force and matrix arithmetic."""

from itertools import combinations, product

import numpy as np
import pytest

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.ldpc import ldpc_bit_flip, ldpc_peel

MATRICES = ["110100 011010 100011 001101", "1101100 1011010 0111001", "11000 00110 11110"]


def matrices(text):
    return [Bits(row) for row in text.split()], np.array([[*map(int, row)] for row in text.split()])


@pytest.mark.parametrize("text", MATRICES)
def test_peeling_leaves_the_largest_stopping_set_and_finds_the_rest(text):
    rows, h = matrices(text)
    n = h.shape[1]
    subsets = [set(chosen) for size in range(n + 1) for chosen in combinations(range(1, n + 1), size)]
    stopping = [s for s in subsets if 1 not in h[:, [j - 1 for j in s]].sum(axis=1)]
    codewords = [word for word in product((0, 1), repeat=n) if not (h @ word % 2).any()]
    for sent, erased in product(codewords[-3:], subsets):
        left = set().union(*(s for s in stopping if s <= erased))
        peeling = ldpc_peel(Bits([bit * (j not in erased) for j, bit in enumerate(sent, 1)]), erased, rows)
        assert set(peeling.stopping_set) == left
        assert list(peeling.word) == [bit * (j not in left) for j, bit in enumerate(sent, 1)]


def test_a_bit_found_in_one_round_is_used_in_the_next():
    peeling = ldpc_peel(Bits("1000"), {2, 3, 4}, matrices("1100 0110 1001")[0])
    assert [(step.round, step.check, step.position) for step in peeling.steps] == [
        (1, 1, 2),
        (1, 3, 4),
        (2, 2, 3),
    ]


def test_peeling_refuses_a_word_that_fits_no_codeword():
    with pytest.raises(CodingError, match="check 2 fails"):
        ldpc_peel(Bits("100"), {2}, matrices("110 011")[0])


@pytest.mark.parametrize("ties", ["all", "leftmost"])
@pytest.mark.parametrize("text", MATRICES)
def test_bit_flipping_of_every_word(text, ties):
    rows, h = matrices(text)
    for received in product((0, 1), repeat=h.shape[1]):
        word = np.array(received)
        for _ in range(20):
            if (counts := (h @ word % 2) @ h).any():
                word[counts == counts.max() if ties == "all" else counts.argmax()] ^= 1
        expected = None if (h @ word % 2).any() else Bits(word.tolist())
        assert ldpc_bit_flip(Bits(received), rows, ties).codeword == expected
