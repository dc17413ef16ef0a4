from itertools import product

import pytest

from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.coding.free_distance import detour, lightest_arrivals
from tests.coding import convolution_oracle as oracle

MESSAGES = ["1" + "".join(bits) for bits in product("01", repeat=6)]


def test_every_pair_of_four_taps_against_brute_force():
    for first, second in product(range(8, 16), range(1, 16, 2)):
        taps = [f"{first:04b}", f"{second:04b}"]
        code = code_of(map(Bits, taps))
        least = min(oracle.encode(taps, message, True).count("1") for message in MESSAGES)
        assert lightest_arrivals(code)[-1].weight == least
        assert oracle.encode(taps, str(detour(code, least)), True).count("1") == least
        assert detour(code, least - 1) is None


@pytest.mark.parametrize(
    ("octal", "distance"),
    [("5 7", 5), ("23 35", 7), ("53 75", 8), ("561 753", 12), ("5 7 7", 8), ("25 33 37", 12)],
)
def test_the_best_known_codes(octal, distance):
    code = code_of(Bits(f"{int(digits, 8):b}") for digits in octal.split())
    assert lightest_arrivals(code)[-1].weight == distance
