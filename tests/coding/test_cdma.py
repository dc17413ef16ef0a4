from itertools import product

import komm
import numpy as np
import pytest

from grader.coding import cdma
from grader.coding.errors import CodingError

CHIPS = (
    (-1, -1, -1, 1, 1, -1, 1, 1),
    (-1, -1, 1, -1, 1, 1, 1, -1),
    (-1, 1, -1, 1, 1, 1, -1, -1),
    (-1, 1, -1, -1, -1, -1, 1, -1),
)


def test_textbook_signal():
    signal = cdma.transmit(CHIPS, ("1", "0", "silent", "1")).signal
    assert signal == (-1, 1, -3, 1, -1, -3, 1, 1)
    assert [p.total for p in cdma.correlate(CHIPS, signal)] == [8, -8, 0, 8]


def test_every_combination_of_bits_is_recovered():
    for levels in product((1, -1, 0), repeat=4):
        bits = [{1: "1", -1: "0", 0: "silent"}[level] for level in levels]
        signal = cdma.transmit(CHIPS, bits).signal
        assert list(signal) == (np.array(levels) @ np.array(CHIPS)).tolist()
        assert [cdma.decide(p.value) for p in cdma.correlate(CHIPS, signal)] == bits


@pytest.mark.parametrize("length", [2, 8, 32])
def test_walsh_codes_agree_with_komm(length):
    expected = [komm.WalshHadamardSequence(length, index=i).polar_sequence.tolist() for i in range(length)]
    assert list(map(list, cdma.walsh_codes(length))) == expected


def test_an_unlisted_station_does_not_disturb_the_others():
    signal = cdma.transmit(CHIPS, ("0", "1", "1", "1")).signal
    assert [p.value for p in cdma.correlate(CHIPS[:2], signal)] == [-1, 1]


@pytest.mark.parametrize(
    ("chips", "received", "reason"),
    [
        (((1, 1, 1, 1), (1, 1, 1, -1)), (2, 2, 2, 0), "A and B are not orthogonal"),
        (((1, 1), (1, 0)), (1, 1), "station B holds 0"),
        (((1, 1), (1, -1, 1)), (1, 1), "station B has 3 chips"),
        (((1, 1), (1, -1)), (1, 1, 1), "received has 3 chips"),
        (((1, 1), (1, -1)), (1, 0), "station A is 1/2"),
        ((), (1, 1), "1 to 26 sequences"),
    ],
)
def test_nonsense_is_refused(chips, received, reason):
    with pytest.raises(CodingError, match=reason):
        cdma.correlate(chips, received)
