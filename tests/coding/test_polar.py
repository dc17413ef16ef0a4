"""Polar encoding, against komm and published figures."""

import random

import komm
import pytest

from grader.coding.bits import Bits
from grader.coding.polar import polar_encode, polar_frozen, polar_input


@pytest.mark.parametrize("stages", range(1, 7))
def test_encoding_agrees_with_komm(stages):
    n, chance = 2**stages, random.Random(stages)
    for _ in range(5):
        frozen = chance.sample(range(n), chance.randrange(1, n))
        message = [chance.getrandbits(1) for _ in range(n - len(frozen))]
        expected = komm.PolarCode(stages, frozen).encode(message).tolist()
        assert list(polar_encode(polar_input(n, frozen, Bits(message), first=0))) == expected


def test_bit_reversal_gives_arikans_generator_matrix():
    rows = [str(polar_encode(Bits.from_int(128 >> i, 8), bit_reversal=True)) for i in range(8)]
    assert " ".join(rows) == "10000000 10001000 10100000 10101010 11000000 11001100 11110000 11111111"


def test_the_least_reliable_inputs_are_frozen():
    assert polar_frozen(16, 8, first=0) == (0, 1, 2, 3, 4, 5, 6, 8)
    assert polar_frozen(16, 11, first=0) == (0, 1, 2, 4, 8)  # the extended Hamming code
