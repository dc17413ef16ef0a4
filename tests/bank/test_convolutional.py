from fractions import Fraction
from itertools import product

import pytest

import grader
from grader.errors import InputError
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer
from tests.coding import convolution_oracle as oracle

SIZES = [
    {},
    {"terminated": "no"},
    {"memory": "1", "outputs": "4", "message_bits": "3"},
    {"generators": "0o171 0o133", "message_bits": "4"},
    {"generators": "101 011", "message_bits": "5"},
]


def variants(problem, pins, count=6):
    """Each variant, with its generators as text."""
    drawer = Drawer(find_problem(problem), pins)
    drawn = [drawer.draw("test", str(student)) for student in range(count)]
    return [(variant, list(map(str, variant.givens["generators"]))) for variant in drawn]


def marks(problem, pins, **answers):
    return grader.solve(problem, pins, answers).to_dict()["parts"]


def output(generators, state, bit):
    """The last output when the state's inputs, oldest first, and then the bit are encoded."""
    return oracle.encode(generators, state[::-1] + bit, False)[-len(generators) :]


def states_of(generators):
    return ["".join(bits) for bits in product("01", repeat=len(generators[0]) - 1)]


def error_steps(generators, message, received, terminated):
    word = oracle.encode(generators, message, terminated)
    return {i // len(generators) + 1 for i, bit in enumerate(word) if bit != received[i]}


def step(generators, metrics, group):
    """For each state, the total by each predecessor."""
    totals = {state: {} for state in states_of(generators)}
    for (state, metric), bit in product(zip(totals, metrics, strict=True), "01"):
        totals[bit + state[:-1]][state] = metric + sum(map(str.__ne__, output(generators, state, bit), group))
    return list(totals.values())


@pytest.mark.parametrize("pins", [*SIZES, {"notation": "octal"}, {"message": "1"}])
def test_encoding(pins):
    for variant, taps in variants("conv-encode", pins):
        expected = oracle.encode(taps, str(variant.givens["message"]), variant.givens["terminated"])
        assert str(variant.keys["codeword"]) == expected
        assert variant.keys["rate"] == Fraction(1, len(taps))
        assert variant.keys["constraint_length"] == len(taps[0])


@pytest.mark.parametrize("pins", [{}, {"memory": "1"}, {"memory": "6", "outputs": "2"}])
def test_transitions(pins):
    for variant, taps in variants("conv-states", pins):
        expected = [(bit + s[:-1], output(taps, s, bit)) for s in states_of(taps) for bit in "01"]
        assert [tuple(map(str, row)) for row in variant.keys["transitions"]] == expected


@pytest.mark.parametrize("pins", [*SIZES, {"flips": "0"}, {"received": "11 01 00 10 11 10 01"}])
def test_hard_decoding(pins):
    for variant, taps in variants("viterbi-hard", pins):
        received, terminated = str(variant.givens["received"]), variant.givens["terminated"]
        least, messages = oracle.nearest_hard(taps, received, terminated)
        message = str(variant.keys["message"])
        assert message in messages
        assert pins or len(messages) == 1
        assert variant.keys["errors"] == least
        assert variant.keys["error_steps"] == error_steps(taps, message, received, terminated)


@pytest.mark.parametrize(
    "pins", [*SIZES, {"zero_level": "-1"}, {"zero_level": "0"}, {"samples": "1 -2 .5 0 1 1 -1 .25 -3"}]
)
def test_soft_decoding(pins):
    for variant, taps in variants("viterbi-soft", pins):
        samples, terminated = variant.givens["samples"], variant.givens["terminated"]
        level = int(variant.givens["zero_level"])
        bits = "".join("01"[abs(x - (-level or 1)) < abs(x - level)] for x in samples)
        assert str(variant.keys["message"]) in oracle.nearest_soft(taps, samples, terminated, level)[1]
        assert str(variant.keys["hard_bits"]) == bits
        assert str(variant.keys["hard_message"]) in oracle.nearest_hard(taps, bits, terminated)[1]


def test_soft_and_hard_decisions_often_differ_but_not_always():
    drawn = variants("viterbi-soft", {}, 50)
    assert 25 <= sum(v.keys["message"] != v.keys["hard_message"] for v, _ in drawn) < 50


@pytest.mark.parametrize(
    "pins",
    [
        {},
        {"memory": "1", "steps": "8"},
        {"generators": "1011 1111", "steps": "1"},
        {"before": "0 inf inf inf"},
        {"generators": "1011 1111", "before": "0" + " ∞" * 7},
    ],
)
def test_trellis_gaps(pins):
    for variant, taps in variants("viterbi-trellis", pins):
        metrics, received, size = variant.givens["after"], str(variant.givens["received"]), len(taps)
        lost = step(taps, variant.givens["before"], str(variant.keys["missing"]))
        assert tuple(min(totals.values()) for totals in lost) == metrics
        for index in range(len(received) // size):
            column = step(taps, metrics, received[index * size :][:size])
            metrics = tuple(min(totals.values()) for totals in column)
            assert tuple(row[index] for row in variant.keys["metrics"]) == metrics
            chosen = zip(column, variant.keys["predecessors"], strict=True)
            assert tuple(totals[str(row[index])] for totals, row in chosen) == metrics


@pytest.mark.parametrize(("received", "terminated"), [("110100101100", True), ("10001011", False)])
def test_every_tied_message_is_right_with_its_own_errors(received, terminated):
    taps = ["111", "110"]
    pins = {"generators": "111 110", "received": received, "terminated": "yes" if terminated else "no"}
    least, best = oracle.nearest_hard(taps, received, terminated)
    assert len(best) > 1
    for message in map("".join, product("01", repeat=4)):
        steps = " ".join(map(str, error_steps(taps, message, received, terminated)))
        got = marks("viterbi-hard", pins, message=message, errors=str(least), error_steps=steps)
        del got["metrics"]
        assert ({part["outcome"] for part in got.values()} == {"correct"}) == (message in best)
        assert (got["message"]["credit"] == 1) == (message in best)


def test_a_word_without_errors():
    pins = {"generators": "111 110", "received": oracle.encode(["111", "110"], "1011", True)}
    got = marks("viterbi-hard", pins, message="1011", errors="0", error_steps="none")
    assert [part["outcome"] for part in got.values()] == ["blank", *["correct"] * 3]


def test_predecessors_survive_a_metric_left_empty():
    pins = {"generators": "111 110", "before": "0 1 2 3", "received": "01 11"}
    key = marks("viterbi-trellis", pins)["predecessors"]["key"]
    for metrics in ("_ _; _ _; 1 2; 3 4", "1 2 3", "1 2; 3; 4 5; 6 7"):
        assert (
            marks("viterbi-trellis", pins, metrics=metrics, predecessors=key)["predecessors"]["credit"] == 1
        )


def test_a_soft_tie_is_exact():
    pins = {"generators": "11 10 11", "terminated": "no", "samples": "0.1 0.2 -0.3"}
    assert [marks("viterbi-soft", pins, message=bit)["message"]["outcome"] for bit in "01"] == ["correct"] * 2


def test_the_hard_message_follows_from_the_students_own_bits():
    pins = {"generators": "111 110", "samples": "1 1 1 1 1 1 1 1 1 1 1 -0.1"}
    bits = "110100101100"
    for message in oracle.nearest_hard(["111", "110"], bits, True)[1] - {"0000"}:
        got = marks("viterbi-soft", pins, hard_bits=bits, hard_message=message)
        assert got["hard_message"]["outcome"] == "follow-through"


def test_any_fitting_bits_and_either_tied_predecessor_are_right():
    taps, flat = ["111", "101"], (2, 2, 2, 2)
    pins = {"generators": "111 101", "before": "2 2 2 2", "after": "2 3 2 3", "received": "01"}
    for group in ("00", "01", "10", "11"):
        fits = [min(totals.values()) for totals in step(taps, flat, group)] == [2, 3, 2, 3]
        assert (marks("viterbi-trellis", pins, missing=group)["missing"]["credit"] == 1) == fits
    pins |= {"before": "0 0 1 1", "after": "1 1 1 1"}
    column = step(taps, (1, 1, 1, 1), "01")
    for states in product(*column):
        right = all(totals[s] == min(totals.values()) for totals, s in zip(column, states, strict=True))
        got = marks("viterbi-trellis", pins, predecessors="; ".join(states))
        assert (got["predecessors"]["credit"] == 1) == right


ENCODE = {"generators": "0o23 0o35", "message": "110100"}
TAPS = ["10011", "11101"]
HARD = {"generators": "101 111 111", "received": "101 010 000 001 110 000 011"}
SOFT = {"generators": "111 110", "samples": "-1.2 -0.9 0.2 -0.3 0.1 -1.1 -0.8 1.3 0.9 1.0"}


@pytest.mark.parametrize(
    ("problem", "pins", "part", "text", "lesson"),
    [
        ("conv-encode", ENCODE, "rate", "2", "other way round"),
        ("conv-encode", ENCODE, "rate", "6/20", "counts the tail"),
        ("conv-encode", ENCODE, "constraint_length", "4", "memory"),
        (
            "conv-encode",
            ENCODE,
            "codeword",
            oracle.encode(["11001", "10111"], "110100", True),
            "back to front",
        ),
        ("conv-encode", ENCODE, "codeword", oracle.encode(TAPS[::-1], "110100", True), "reverse order"),
        ("conv-encode", ENCODE, "codeword", oracle.encode(TAPS, "110100", False), "You stopped"),
        ("conv-encode", ENCODE, "codeword", oracle.encode(TAPS, "1101000", True), "too long"),
        ("conv-encode", ENCODE, "codeword", oracle.encode(["010111", "100011"], "110100", True), "decimal"),
        (
            "conv-encode",
            ENCODE | {"terminated": "no"},
            "codeword",
            oracle.encode(TAPS, "110100", True),
            "added",
        ),
        ("conv-states", {"generators": "11 10"}, "transitions", "0 00; 1 10; 0 11; 1 01", "back to front"),
        ("conv-states", {"generators": "11 10"}, "transitions", "0 00; 1 11; 0 01; 1 10", "reverse order"),
        (
            "conv-states",
            {"generators": "101 011"},
            "transitions",
            "00 00; 01 10; 10 01; 11 11; 00 11; 01 01; 10 10; 11 00",
            "oldest input first",
        ),
        ("viterbi-hard", HARD, "message", "1010000", "tail"),
        ("viterbi-hard", HARD, "error_steps", "2 6 11 15 20 21", "positions of the bits"),
        ("viterbi-hard", HARD, "error_steps", "0 1 3 4 6", "from 0"),
        ("viterbi-soft", SOFT, "hard_bits", "00 10 10 01 11", "inverted"),
    ],
)
def test_mistakes_are_diagnosed(problem, pins, part, text, lesson):
    mark = marks(problem, pins, **{part: text})[part]
    assert mark["outcome"] == "mistake"
    assert lesson in mark["feedback"]


def test_decoding_with_the_wrong_convention_is_diagnosed():
    for variant, taps in variants("viterbi-hard", {}):
        for misread in ([g[::-1] for g in taps], taps[::-1]):
            message, *tied = oracle.nearest_hard(misread, str(variant.givens["received"]), True)[1]
            assert (
                tied or marks("viterbi-hard", variant.printed, message=message)["message"]["credit"] == 0.25
            )
    for variant, taps in variants("viterbi-soft", {}):
        message, *tied = oracle.nearest_soft(taps, variant.givens["samples"], True, -1)[1]
        assert (
            tied or marks("viterbi-soft", variant.printed, message=message)["message"]["outcome"] == "mistake"
        )


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("conv-encode", {"generators": "111"}, "2 to 8 generators"),
        ("conv-encode", {"generators": "111 000"}, "all 0s"),
        ("conv-states", {"generators": f"{'1' * 41} 101"}, "2 to 9 taps"),
        ("viterbi-hard", {"generators": "111 101", "received": "1101101"}, "multiple of 2"),
        ("viterbi-hard", {"generators": "111 101", "received": "1101"}, "tail alone"),
        ("viterbi-soft", {"generators": "111 101", "samples": "1 1 1 1 1 1 1"}, "multiple of 2"),
        ("viterbi-soft", {"zero_level": "2"}, "zero_level"),
        ("viterbi-hard", {"generators": "11 01 11; 01 10 10"}, "2 inputs"),
        ("conv-encode", {"generators": "11 01 11; 01 10"}, "rows differ"),
        ("conv-encode", {"generators": "11 01 11; 01 10 10", "message": "101"}, "takes 2 bits"),
        ("conv-puncture", {"generators": "111 101", "pattern": "110110"}, "a row for each"),
        ("conv-puncture", {"pattern": "100; 010"}, "only 2 bits"),
        ("viterbi-trellis", {"before": "0 1.5 2 3"}, "whole number"),
        ("viterbi-trellis", {"before": "inf inf inf inf"}, "finite metric"),
        ("viterbi-trellis", {"before": "1 2 3"}, "4 states"),
        ("viterbi-trellis", {"before": "1 -2 3 0"}, "negative"),
        ("viterbi-trellis", {"before": "0 0 0 0", "after": "9 9 9 9"}, "no received bits"),
    ],
)
def test_nonsense_pins_are_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        variants(problem, pins)
