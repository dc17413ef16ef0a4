"""The simulated students, and what `check` measures with them."""

from fractions import Fraction

import pytest

from grader.answers import make_type
from grader.authoring import Stream
from grader.marking import pretend
from grader.marking.effort import is_one_slip, is_zero
from grader.marking.fairness import measure
from grader.problems.drawing import Drawer
from grader.problems.problem_reader import stored_problem

KEYS = [
    ("bits", {}, "1011001"),
    ("integer", {}, "17"),
    ("integer", {}, "0"),
    ("polynomial", {}, "x^4 + x + 1"),
    ("vector", {}, "3, 1, 4, 2"),
    ("matrix", {}, "101; 011; 110"),
    ("field_polynomial", {"field": "1011"}, "x^3 + a x^2 + a^2 x + 1"),
]
OTHER_KEYS = [
    ("yesno", {}, "yes"),
    ("real", {}, "0.25"),
    ("fraction", {}, "3/7"),
    ("set", {}, "2, 5, 9"),
    ("element", {"field": "1011"}, "a^3"),
    ("formula", {}, "n^2 + 1"),
    ("choice", {"of": ["none", "single", "double"]}, "single"),
]
SEEN = ["none", "single", "double", 1, 12, 0.25]


def tries(change, kind, options, text):
    """The type, the key, and 60 answers as they are read back."""
    form, stream = make_type(kind, options), Stream("test")
    key = form.read(text)
    return form, key, [form.read(pretend.written(form, change(key, SEEN, stream))) for _ in range(60)]


@pytest.mark.parametrize("case", KEYS, ids=str)
def test_a_slip_changes_one_item(case):
    form, key, answers = tries(pretend.slipped, *case)
    assert sum(is_one_slip(form, answer, key) for answer in answers) == len(answers)


@pytest.mark.parametrize("case", OTHER_KEYS, ids=str)
def test_a_slip_is_never_right(case):
    form, key, answers = tries(pretend.slipped, *case)
    assert not any(form.same(answer, key) for answer in answers)


def test_a_slip_can_fall_on_any_bit_and_any_lower_power():
    assert len(set(tries(pretend.slipped, *KEYS[0])[2])) == 7
    _, key, answers = tries(pretend.slipped, *KEYS[3])
    assert {(answer + key).degree for answer in answers} == {0, 1, 2, 3}


def test_an_empty_or_zero_key_can_slip():
    assert pretend.slipped(frozenset(), [4, 5], Stream("test")) == {4}
    assert pretend.slipped(Fraction(0), [], Stream("test")) != 0


@pytest.mark.parametrize("case", KEYS + OTHER_KEYS, ids=str)
def test_guesses_vary_and_are_mostly_wrong(case):
    form, key, answers = tries(pretend.guessed, *case)
    assert len(set(answers)) > 1
    assert sum(form.same(answer, key) for answer in answers) < 0.65 * len(answers)


@pytest.mark.parametrize("case", KEYS, ids=str)
def test_zeros_have_the_shape_of_the_key(case):
    form, key, answers = tries(lambda key, *_: pretend.zeroed(key), *case)
    assert is_zero(answers[0])
    assert form.fit(key).misfit(answers[0]) is None


def measured(parts):
    params = "{a: {draw: 'pick(range(10, 9999))'}, b: {draw: 'pick(range(10, 9999))'}}"
    text = f"title: T\nparams: {params}\nstatement: '{{{{ a }}}} {{{{ b }}}}'\nparts:\n"
    text += "".join(f"  {name}: {{ask: Q, {part}}}\n" for name, part in parts.items())
    drawer = Drawer(stored_problem("t", text, "t.yaml", {}))
    return measure([drawer.draw(str(seed), "") for seed in range(20)])


def test_each_way_of_not_working_earns_the_points_of_the_parts_that_it_gets_right():
    found = measured(
        {
            "zero": "type: integer, answer: '0', points: 1",
            "copy": "type: integer, answer: b, points: 2",
            "same": "type: integer, answer: '4321', points: 3",
            "work": "type: integer, answer: a * b, points: 4",
        }
    )
    assert found.free == pytest.approx({"zeros": 0.1, "copied": 0.2, "neighbour": 0.4, "random": 0}, abs=0.02)
    assert found.kept is None


@pytest.mark.parametrize(
    ("later", "kept", "slips"),
    [
        ("answer: 2 * total", 1, 20),
        ("answer: 2 * total, trivial: total != a + b", None, 0),
        ("answer: '[5][(total - a - b) * 9]'", None, 0),
    ],
    ids=["followed", "trivial", "impossible"],
)
def test_a_slip_is_measured_only_where_it_can_be_carried_on(later, kept, slips):
    found = measured({"total": "type: integer, answer: a + b", "later": f"type: integer, {later}"})
    assert (found.kept, found.slips, found.trivial_slips) == (kept, slips, 20 - slips)


def test_a_slip_costs_the_later_part_that_it_cannot_justify():
    found = measured(
        {
            "total": "type: real, answer: a + b",
            "twice": "type: real, answer: 2 * total, points: 3",
            "large": "type: yesno, answer: total > 0, needs: total",
        }
    )
    assert found.kept == 0.75
