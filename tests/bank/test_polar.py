"""The polar problem: marks, pins and the figure."""

import pytest

import grader
from grader.coding.bits import Bits
from grader.errors import InputError
from grader.topics.polar.figures import polar_butterfly
from tests.html.canvases import canvas_of, collisions


def test_a_slip_in_the_butterfly_costs_once():
    pins = {"n": "16", "frozen": "none", "message": "0000 0000 0000 0001"}  # the codeword is all 1s
    # Wire 13 is wrong after stage 2, and the last two stages add it to wires 9, 5 and 1.
    mark = grader.solve("polar-encode", pins, {"codeword": "0111 0111 0111 0111"}).marks["codeword"]
    assert mark.credit == 0.8 and "One slip" in mark.feedback


@pytest.mark.parametrize(
    ("pins", "reason"),
    [
        ({"n": "12"}, "power of 2"),
        ({"n": "8", "frozen": "1 9"}, "9 cannot be frozen"),
        ({"n": "8", "frozen": "1 2 3 5", "message": "101"}, "needs 4 bits"),
    ],
)
def test_bad_pins_are_refused(pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve("polar-encode", pins)


@pytest.mark.parametrize("n", [2, 16, 32])
def test_the_butterfly_is_legible(n):
    assert collisions(canvas_of(polar_butterfly, n, range(1, n), 1, True, Bits("1" * n))) == []
