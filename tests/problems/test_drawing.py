import hashlib
import hmac
import json
from collections import Counter

import pytest

import grader
from grader.authoring import Stream
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer
from grader.problems.variant import Variant

PROBLEM = """\
title: Two words
params:
  first: {draw: random_bits(32)}
  size: {type: integer, default: 4, range: [2, 8], hidden: true}
  noise: {draw: random_bits(size), hidden: true}
  second: {type: bits, draw: invert(noise)}
require: [weight(noise) == 3]
valid:
  - {that: second | length > 1, otherwise: "{{ second }} is too short"}
statement: "{{ first }} {{ second }}"
parts:
  back:
    ask: Reverse the second.
    type: bits
    answer: reverse(second)
    mistakes: [{answer: second, feedback: Turn it round.}]
"""


def own(tmp_path, text=PROBLEM):
    (tmp_path / "two.yaml").write_text(text)
    return find_problem(tmp_path / "two.yaml")


def test_a_stream_is_hmac_sha256_of_its_names():
    block = hmac.new(b"seed", b'["s1", "p", 0]' + bytes(8), hashlib.sha256).digest()
    assert Stream("seed", "s1", "p", 0).bits(256) == int.from_bytes(block, "big")


def test_a_stream_is_uniform_over_an_awkward_range():
    stream = Stream("seed")
    counts = Counter(stream.between(1, 5) for _ in range(5000))
    assert sorted(counts) == [1, 2, 3, 4, 5]
    assert sum((count - 1000) ** 2 / 1000 for count in counts.values()) < 18.47  # chi-squared, 4 d.f., 0.1%


def test_a_new_parameter_moves_no_other(tmp_path):
    before = Drawer(own(tmp_path)).draw("seed", "s1").printed
    extended = own(tmp_path, PROBLEM.replace("params:", "params:\n  extra: {draw: random_bits(9)}"))
    after = Drawer(extended).draw("seed", "s1").printed
    assert after.keys() - before.keys() == {"extra"}
    assert after.items() > before.items()


def test_seed_student_and_use_each_change_the_numbers(tmp_path):
    drawer = Drawer(own(tmp_path))
    draws = [("a", "s1", 0), ("b", "s1", 0), ("a", "s2", 0), ("a", "s1", 1)]
    assert len({drawer.draw(*draw).printed["first"] for draw in draws}) == 4


def test_requires_hold_and_mistakes_show(tmp_path):
    drawer = Drawer(own(tmp_path, PROBLEM.replace("== 3", "== 2")))
    words = {drawer.draw("seed", str(n)).printed["second"] for n in range(100)}
    assert words == {"0011", "0101", "1010", "1100"}  # weight 2, less the palindromes 0110 and 1001


def test_pins_only_have_to_be_solvable(tmp_path):
    assert Drawer(own(tmp_path), {"second": "0110"}).draw("seed", "s1").key_text("back") == "0110"
    assert len(Drawer(own(tmp_path), {"size": "2"}).draw("seed", "s1").printed["second"]) == 2


def test_an_untyped_parameter_can_be_pinned_and_stored(tmp_path):
    variant = Drawer(own(tmp_path), {"noise": "0111", "first": "0001"}).draw("seed", "s1")
    assert variant.printed == {"first": "0001", "second": "1000"}
    assert Variant.thaw(variant.problem, json.loads(json.dumps(variant.freeze()))).givens == variant.givens


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"secnd": "01"}, "Did you mean 'second'"),
        ({"size": "99"}, "size cannot be '99'"),
        ({"second": "two"}, "second cannot be 'two'"),
        ({"second": "1"}, "1 is too short"),
    ],
)
def test_nonsense_pins_are_refused(tmp_path, pins, words):
    with pytest.raises(grader.InputError, match=words):
        Drawer(own(tmp_path), pins).draw("seed", "s1")


def test_an_impossible_require_is_not_blamed_on_a_pin(tmp_path):
    with pytest.raises(grader.InputError, match="no variant"):
        Drawer(own(tmp_path, PROBLEM.replace("== 3", "== 9")), {"first": "01"}).draw("seed", "s1")


def test_the_key_comes_from_the_printed_value(tmp_path):
    text = "title: A\nparams:\n  x: {type: real, decimals: 1, draw: 1 / 3}\nstatement: '{{ x }}'\n"
    text += "parts:\n  y: {ask: Ten times, type: real, answer: 10 * x}"
    assert Drawer(own(tmp_path, text)).draw("seed", "s1").keys["y"] == pytest.approx(3)
