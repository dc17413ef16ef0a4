from fractions import Fraction

import numpy as np
import pytest

import grader
from grader.errors import InputError
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer

CHIPS = "-1 -1 -1 1 1 -1 1 1; -1 -1 1 -1 1 1 1 -1; -1 1 -1 1 1 1 -1 -1; -1 1 -1 -1 -1 -1 1 -1"
PINS = {
    "cdma-decode": {"chips": CHIPS, "received": "-1 +1 -3 +1 -1 -3 +1 +1"},
    "cdma-encode": {"chips": CHIPS, "bits": "1 0 silent 1"},
    "cdma-orthogonality": {"s": "1 1 1 1 -1 -1 1 1", "t": "1 1 1 -1 -1 -1 1 1"},
}
LEVELS = {"1": 1, "0": -1, "silent": 0}
SIZES = [
    {},
    {"stations": "2", "chip_count": "4"},
    {"stations": "8"},
    {"stations": "7", "chip_count": "32"},
    {"chips": "1 1 1 1 1 1; 1 1 1 -1 -1 -1"},
]


def variants(problem, pins, count=12):
    drawer = Drawer(find_problem(problem), pins)
    return [drawer.draw("test", str(student)) for student in range(count)]


def orthogonal(rows):
    chips = np.array(rows)
    assert (chips @ chips.T == chips.shape[1] * np.eye(len(chips))).all()
    return chips


def marks(problem, **answers):
    return grader.solve(problem, PINS[problem], answers).to_dict()["parts"]


@pytest.mark.parametrize("pins", [*SIZES, {"received": "-1 1 -3 1 -1 -3 1 1"}, {"received": "2 0 0 -2"}])
def test_the_decoded_bits_rebuild_the_signal(pins):
    for variant in variants("cdma-decode", pins):
        levels = [LEVELS[bit] for bit in variant.keys["bits"]]
        assert list(variant.keys["correlations"]) == levels
        assert tuple(levels @ orthogonal(variant.givens["chips"])) == variant.givens["received"]


@pytest.mark.parametrize("pins", [*SIZES, {"bits": "1 0 0"}, {"bits": "silent 1 1 0 1"}])
def test_the_signal_is_the_matrix_product(pins):
    for variant in variants("cdma-encode", pins):
        levels = [LEVELS[bit] for bit in variant.givens["bits"]]
        assert tuple(levels @ orthogonal(variant.givens["chips"])) == variant.keys["signal"]


def test_a_drawn_signal_has_both_bits_and_a_silent_station():
    assert all(set(variant.keys["bits"]) == set(LEVELS) for variant in variants("cdma-decode", {}))


@pytest.mark.parametrize("pins", [{}, {"chip_count": "5"}, {"s": "1 -1 1 1"}, {"t": "1 -1 1 1 1 1"}])
def test_inner_products(pins):
    for variant in variants("cdma-orthogonality", pins):
        s, t = np.array(variant.givens["s"]), np.array(variant.givens["t"])
        assert variant.keys["product"] == Fraction(int(s @ t), len(s))
        assert variant.keys["complement_product"] == Fraction(int(s @ -t), len(s))


def test_orthogonal_pairs_on_request():
    assert {v.keys["product"] for v in variants("cdma-orthogonality", {"orthogonal": "yes"})} == {0}


@pytest.mark.parametrize(
    ("problem", "part", "text", "lesson"),
    [
        ("cdma-decode", "correlations", "8 -8 0 8", "normalise"),
        ("cdma-decode", "correlations", "-1 1 0 -1", "sign"),
        ("cdma-decode", "bits", "1 0 0 1", "was silent"),
        ("cdma-decode", "bits", "1 silent 0 1", "exchanged bit 0 and silence"),
        ("cdma-decode", "bits", "0 1 silent 0", "exchanged the bits"),
        ("cdma-encode", "signal", "1 -1 3 -1 1 3 -1 -1", "sign"),
        ("cdma-encode", "signal", "-2 0 -2 0 0 -2 2 0", "left out bit 0"),
        ("cdma-encode", "signal", "0 0 -2 0 -2 -4 2 2", "treated silence"),
        ("cdma-encode", "signal", "-3 -1 -1 -1 1 -1 3 -1", "Negate"),
        ("cdma-orthogonality", "product", "6", "normalise"),
        ("cdma-orthogonality", "product", "-0.75", "sign"),
        ("cdma-orthogonality", "complement_product", "3/4", "T itself"),
        ("cdma-orthogonality", "complement_product", "1/4", "subtract from 1"),
    ],
)
def test_mistakes_are_diagnosed(problem, part, text, lesson):
    mark = marks(problem, **{part: text})[part]
    assert mark["outcome"] == "mistake"
    assert lesson in mark["feedback"]


def test_bits_follow_from_the_students_correlations_unless_those_are_all_alike():
    assert marks("cdma-decode", correlations="1 -1 -1/4 1", bits="1 0 0 1")["bits"]["credit"] == 1
    assert marks("cdma-decode", correlations="1 1 1 1", bits="1 1 1 1")["bits"]["credit"] == 0


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("cdma-decode", {"chips": "1 1 1 1; 1 1 1 -1"}, "not orthogonal"),
        ("cdma-encode", {"chips": "1 1 1 1; 1 1 1 -1"}, "not orthogonal"),
        ("cdma-decode", {"chips": "0 1; 1 1"}, r"\+1 or -1"),
        ("cdma-decode", {"chips": CHIPS, "received": "1 1 1"}, "3 chips"),
        ("cdma-decode", {"chips": CHIPS, "received": "1 0 0 0 0 0 0 0"}, "cannot have sent"),
        ("cdma-decode", {"received": "1 0 0 0"}, "no orthogonal chip sequences"),
        ("cdma-decode", {"stations": "5", "chip_count": "4"}, "at least 5 chips"),
        ("cdma-encode", {"chips": CHIPS, "bits": "1 0"}, "bits"),
        ("cdma-orthogonality", {"s": "1 1", "t": "1 1 1"}, "one length"),
    ],
)
def test_nonsense_pins_are_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        variants(problem, pins)
