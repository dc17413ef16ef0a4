"""Follow-through inside a part. The students' chains are worked out here, without the problem's own rules."""

from itertools import accumulate, product

import pytest

import grader
from grader.errors import InputError
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

PROBLEM = """\
title: Chains
params:
  terms: {type: vector, items: {type: integer}, default: 3 1 4 1 5 9}
  word: {type: bits, default: "1101000111010010"}
statement: "{{ terms }} {{ word }}"
parts:
  sums:
    ask: Running sums
    type: vector
    items: {type: integer, range: [0, 99]}
    answer: "[3, 4, 8, 9, 14, 23]"
    steps: {name: term, start: 0, next: "previous + terms[step - 1]"}
  pairs:
    ask: Each column has the sum of the last, and then its top cell
    type: table
    items: {type: integer, range: [0, 99]}
    labels: "['top', 'bottom']"
    answer: "[[2, 3, 5, 8], [1, 2, 3, 5]]"
    steps:
      {name: column, first: 2, by: column, start: "[1, 1]", count: 4, next: "[previous | sum, previous[0]]"}
  halves:
    ask: Halve 40 until it is 1
    type: vector
    items: {type: integer, range: [0, 99]}
    answer: "[20, 10, 5, 2, 1]"
    steps: {start: 40, next: previous // 2 if previous > 1}
  gray:
    ask: Each bit is the last one XOR the input
    type: bits
    answer: "'1001111010011100'"
    steps:
      name: input
      start: zeros(1)
      count: 16
      next: xor(previous, word[step - 1:step])
      result: earlier
  short:
    ask: The last two of those bits
    type: bits
    answer: "'00'"
    steps: {start: zeros(1), count: 16, next: "xor(previous, word[step - 1:step])", result: "earlier[-2:]"}
"""
VARIANT = Drawer(stored_problem("chains", PROBLEM, "chains.yaml", {})).draw("", "")
REGISTER = {"circuit": "encoder", "generator": "101111", "bits": "10100011"}


def marked(name, text):
    return mark_variant(VARIANT, {name: text})[name]


def register(slip_at=None, cell=0):
    """The states of the encoder for x^5 + x^3 + x^2 + x + 1, the x^0 cell first."""
    cells, states = [0] * 5, []
    for clock, bit in enumerate(REGISTER["bits"], 1):
        feedback = cells[-1] ^ int(bit)
        cells = [held ^ (feedback & tap) for held, tap in zip([0, *cells], (1, 1, 1, 1, 0), strict=False)]
        cells[cell] ^= clock == slip_at
        states.append("".join(map(str, cells)))
    return states


def states_marked(*scripts):
    variant = grader.solve("crc-register", REGISTER).variant
    return [mark_variant(variant, {"states": " ".join(states)})["states"] for states in scripts]


def test_any_one_slip_in_a_register_costs_about_one_clock():
    slips = list(product(range(1, 9), range(5)))
    assert states_marked(register())[0].credit == 1
    for (clock, _), mark in zip(slips, states_marked(*(register(*slip) for slip in slips)), strict=True):
        assert 0.75 <= mark.credit <= 0.9
        assert f"The first slip is at clock {clock}:" in mark.feedback


def test_a_register_that_is_not_worked_earns_nothing():
    scripts = [["00000"] * 8, ["11110"] * 8, ["11110"] + ["00000"] * 7]
    assert [round(mark.credit, 1) for mark in states_marked(*scripts)] == [0, 0, 0.1]


def test_states_written_backwards_with_a_slip_keep_most_of_that_mistakes_credit():
    (mark,) = states_marked([state[::-1] for state in register(2)])
    assert 0.6 < mark.credit < 0.75
    assert "from the highest cell" in mark.feedback


def test_each_slip_costs_once():
    one, two = marked("sums", "3 5 9 10 15 24"), marked("sums", "3 5 9 10 16 25")
    assert (one.credit, two.credit) == (pytest.approx(5 / 6, abs=0.01), pytest.approx(4 / 6, abs=0.02))
    assert one.feedback.startswith("The first slip is at term 2: you wrote 5, but it should be 4.")
    assert marked("sums", "3 5 8 9 14 23").credit == one.credit  # written wrongly, but carried rightly


def test_a_table_is_marked_by_cell_along_its_columns():
    mark = marked("pairs", "2 3 5 9; 1 2 4 5")
    assert mark.credit == pytest.approx(7 / 8, abs=0.01)
    assert "column 4, row bottom: you wrote 4, but it should be 3" in mark.feedback
    assert "you left it empty" in marked("pairs", "2 3 5 8; 1 _ 3 5").feedback


def test_a_slip_may_change_the_number_of_steps():
    assert marked("halves", "20 10 3 1").credit == pytest.approx(3 / 4, abs=0.02)
    assert marked("halves", "20 16 8 4 2 1").credit == pytest.approx(5 / 6, abs=0.02)
    assert "stops 2 steps short" in marked("halves", "20 10 5").feedback


@pytest.mark.parametrize("step", [1, 7, 15])
def test_one_hidden_slip_is_found_and_two_are_not(step):
    def worked(*slips):
        inputs = (int(bit) + (at in slips) for at, bit in enumerate("1101000111010010", 1))
        return "".join(str(total % 2) for total in accumulate(inputs))

    mark = marked("gray", worked(step))
    assert (mark.credit, mark.feedback.split(" gives")[0]) == (0.8, f"One slip at input {step}")
    assert marked("gray", worked(step, 4)).credit == 0


def test_a_result_that_any_slip_could_give_earns_nothing():
    assert [marked("short", text).credit for text in ("01", "10", "11")] == [0, 0, 0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("start: 0,", "start: 1,", "lead to '4 5 9 10 15 24', but its key is '3 4 8 9 14 23'"),
        (" if previous > 1", "", "do not end within 512"),
        ("      result: earlier\n", "      by: column\n", "only a table"),
        ("terms", "step", "Rename the problem's 'step'"),
    ],
)
def test_faulty_steps_are_reported(tmp_path, old, new, message):
    (path := tmp_path / "chains.yaml").write_text(PROBLEM.replace(old, new))
    try:
        failure = grader.check(path, variants=2, jobs=1)[0].failure
    except InputError as error:
        failure = str(error)
    assert message in failure


def test_the_feedback_counts_the_slips():
    assert marked("sums", "3 5 9 10 15 24").feedback.endswith("Your other steps are worked correctly.")
    assert "2 of your 6 steps do not follow" in marked("sums", "3 5 9 10 16 25").feedback


def test_a_slip_in_writing_a_result_is_found():
    mark = marked("gray", "1001011010011100")  # the fifth bit alone differs from the key
    assert (mark.credit, mark.feedback.split(" gives")[0]) == (0.8, "One slip in writing the result")


def test_a_step_that_the_problem_accepts_costs_nothing():
    text = PROBLEM.replace("if previous > 1}", "if previous > 1, accept: 2 * current == previous + 1}")
    variant = Drawer(stored_problem("either-way", text, "either-way.yaml", {})).draw("", "")
    mark = mark_variant(variant, {"halves": "20 11 6 3 1"})["halves"]  # 11 is a slip; 6 is rounded up
    assert mark.credit == pytest.approx(4 / 5, abs=0.02)
