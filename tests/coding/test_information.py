"""Entropies and capacities, against komm and their definitions."""

import math
import random
from fractions import Fraction

import komm
import pytest

from grader.coding import information
from grader.coding.errors import CodingError

KOMM = {"bsc": komm.BinarySymmetricChannel, "bec": komm.BinaryErasureChannel, "z": komm.ZChannel}


def test_a_joint_distribution_meets_the_definitions():
    rng = random.Random(1)
    for _ in range(20):
        counts = [[Fraction(rng.randrange(5) + 2 * (i == j)) for j in range(3)] for i in range(2)]
        p = [[float(count / sum(map(sum, counts))) for count in row] for row in counts]
        cells = [(c, sum(row), p[0][j] + p[1][j]) for row in p for j, c in enumerate(row) if c]
        joint = information.joint_distribution(counts)
        assert joint.joint_entropy == pytest.approx(komm.entropy(p[0] + p[1]))
        assert joint.information == pytest.approx(sum(c * math.log2(c / x / y) for c, x, y in cells))
        assert joint.x_given_y == pytest.approx(sum(c * math.log2(y / c) for c, _, y in cells))
        assert information.joint_distribution(counts, "Y").y_given_x == pytest.approx(joint.x_given_y)


def test_independent_variables_share_exactly_nothing():
    table = [[Fraction(a * b, 70) for b in (1, 2, 4)] for a in (3, 7)]
    assert information.joint_distribution(table).information == 0


@pytest.mark.parametrize("kind", KOMM)
@pytest.mark.parametrize("p", ["0", "0.01", "0.3", "0.5", "0.9", "1"])
def test_channels_agree_with_komm(kind, p):
    channel, oracle = information.binary_channel(kind, Fraction(p)), KOMM[kind](float(p))
    assert channel.capacity == pytest.approx(oracle.capacity())
    assert channel.information(0.2) == pytest.approx(oracle.mutual_information([0.8, 0.2]))


@pytest.mark.parametrize(
    ("numbers", "message"), [("0.5 0.4", "not 0.9"), ("1.5 -0.5", "negative"), ("0 0", "not 0")]
)
def test_what_is_no_distribution_is_refused(numbers, message):
    with pytest.raises(CodingError, match=message):
        information.distribution([Fraction(number) for number in numbers.split()])
