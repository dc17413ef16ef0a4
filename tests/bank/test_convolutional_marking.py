"""Codes with several inputs, puncturing, and slips inside the answers of the convolutional problems."""

import math
from fractions import Fraction
from itertools import cycle, product

import pytest

from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer
from tests.bank.test_convolutional import marks, states_of, step, variants
from tests.coding import convolution_oracle as oracle

TAPS = ["111", "101"]
# The message 101100 with two flipped bits.
HARD = {"generators": "111 101", "received": "11 11 00 01 01 10 00 00"}


def table(columns):
    return "; ".join(" ".join(map(str, row)) for row in zip(*columns, strict=True))


def hard_columns(slip=(0, 0, 0)):
    """The metrics of HARD, with a number added at one step and state."""
    columns = [[0, *[math.inf] * 3]]
    for number, group in enumerate(HARD["received"].split(), 1):
        column = [min(totals.values()) for totals in step(TAPS, columns[-1], group)]
        columns.append(column if number <= 6 else [*column[:2], math.inf, math.inf])
        columns[-1][slip[1]] += slip[2] * (number == slip[0])
    return columns[1:]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("[[1, 0, 1+D], [0, 1, D]]", ["10 00 11", "00 10 01"]),
        ("11 01 11, 01 10 10", ["11 01 11", "01 10 10"]),
        ("0o23 0o35 0; 0 0o5 0o13", ["10011 11101 00000", "00000 01010 10110"]),
    ],
)
def test_a_code_with_two_inputs_adds_the_codewords_of_its_rows(text, rows):
    variant = Drawer(find_problem("conv-encode"), {"generators": text}).draw("test", "1")
    message = str(variant.givens["message"])
    first, second = (oracle.encode(row.split(), message[i::2], True) for i, row in enumerate(rows))
    assert str(variant.keys["codeword"]) == "".join("01"[a != b] for a, b in zip(first, second, strict=True))
    assert variant.keys["rate"] == Fraction(2, 3)


@pytest.mark.parametrize("pins", [{}, {"terminated": "no"}, {"pattern": "10; 11; 01"}, {"pattern": "1; 1"}])
def test_puncturing(pins):
    for variant, taps in variants("conv-puncture", pins):
        rows = list(map(str, variant.givens["pattern"]))
        word = oracle.encode(taps, str(variant.givens["message"]), variant.givens["terminated"])
        flags = cycle("".join(map("".join, zip(*rows, strict=True))))
        assert str(variant.keys["codeword"]) == "".join(bit for bit in word if next(flags) == "1")
        assert variant.keys["rate"] == Fraction(len(rows[0]), "".join(rows).count("1"))


def test_a_slip_in_the_register_costs_once():
    # The 1 of step 3 is lost from the first delay cell, so steps 4 and 5 are both wrong.
    pins = {"generators": "111 101", "message": "10110111"}
    right, lost = oracle.encode(TAPS, "10110111", True), oracle.encode(TAPS, "10010111", True)
    mark = marks("conv-encode", pins, codeword=right[:6] + lost[6:])["codeword"]
    assert mark["credit"] == 0.8
    assert "step 4" in mark["feedback"]


def test_a_heavier_path_follows_from_the_students_distance():
    heavier = oracle.encode(TAPS, "101", True)  # longer than the key, and of weight 6, not 5
    got = marks("free-distance", {"generators": "111 101"}, distance="6", path=heavier)
    assert got["path"]["outcome"] == "follow-through"


@pytest.mark.parametrize("no_path", ["inf", "∞", "_", "-"])
def test_the_metrics_may_mark_no_path_in_any_usual_way(no_path):
    text = table(hard_columns()).replace("inf", no_path)
    assert marks("viterbi-hard", HARD, metrics=text)["metrics"]["outcome"] == "correct"


def test_one_wrong_metric_costs_once_and_the_message_follows_it():
    got = marks("viterbi-hard", HARD, metrics=table(hard_columns((3, 2, 1))), message="101100")
    assert got["metrics"]["credit"] >= 0.85
    assert "step 3, row 10" in got["metrics"]["feedback"]
    assert got["message"]["outcome"] == "correct"
    text = table(hard_columns((4, 3, 5)))
    outcomes = [
        marks("viterbi-hard", HARD, metrics=text, message=f"{n:06b}")["message"]["outcome"] for n in range(64)
    ]
    assert 1 <= outcomes.count("follow-through") <= 4


def test_one_wrong_bit_earns_half_and_is_told_why():
    mark = marks("viterbi-hard", HARD, message="101101")["message"]
    distance = sum(map(str.__ne__, oracle.encode(TAPS, "101101", True), HARD["received"].replace(" ", "")))
    assert mark["credit"] == 0.5
    assert f"Only bit 6 is wrong. Your message's path has the metric {distance}," in mark["feedback"]
    assert marks("viterbi-hard", HARD, message="010011")["message"]["credit"] == 0


@pytest.mark.parametrize("level", [1, -1, 0])
def test_soft_metrics_against_every_path(level):
    samples = [0.9, 0.7, 0.6, -0.2, 0.1, 0.4, 0.3, 1.2]
    pins = {"generators": "111 101", "terminated": "no", "zero_level": str(level)}
    pins["samples"] = " ".join(map(str, samples))

    def metric(message):
        sent = [(-level or 1) if bit == "1" else level for bit in oracle.encode(TAPS, message, False)]
        return round(sum(a * x if level else (a - x) ** 2 for a, x in zip(sent, samples, strict=False)), 2)

    columns = []
    for steps in range(1, 5):
        messages = list(map("".join, product("01", repeat=steps)))
        into = [[metric(m) for m in messages if f"0{m}"[:-3:-1] == state] for state in states_of(TAPS)]
        columns.append([(max if level else min)(totals, default="_") for totals in into])
    assert marks("viterbi-soft", pins, metrics=table(columns))["metrics"]["outcome"] == "correct"
    columns[3][0] = round(columns[3][0] + 0.1, 2)
    assert 0.7 < marks("viterbi-soft", pins, metrics=table(columns))["metrics"]["credit"] < 1


def test_feedback_on_a_trellis_names_the_earliest_step():
    pins = {"generators": "111 101", "before": "0 3 2 3", "after": "0 3 2 3", "received": "11 10 00"}
    columns, sources = [[0, 3, 2, 3]], []
    for number, group in enumerate(pins["received"].split()):
        totals = step(TAPS, columns[-1], group)
        columns.append([min(into.values()) for into in totals])
        sources.append([min(into, key=into.get) for into in totals])
        columns[-1][2] += 2 * (number == 0)
    got = marks("viterbi-trellis", pins, metrics=table(columns[1:]), predecessors=table(sources))
    assert "step 2, row 10" in got["metrics"]["feedback"]
    assert got["metrics"]["credit"] > 0.8
    assert got["predecessors"]["credit"] == 1
    sources[0][2] = "01"
    got = marks("viterbi-trellis", pins, metrics=table(columns[1:]), predecessors=table(sources))
    assert "step 2, state 10: the smaller total comes from 00" in got["predecessors"]["feedback"]
    assert 0.7 < got["predecessors"]["credit"] < 1
