"""`check` finds a problem whose answer needs a value that the handout leaves out."""

import pytest

import grader
from tests.course import Course

PROBLEM = """\
title: Count
params:
  long: {type: yesno, draw: "pick([true, true, true, false])"}
  data: {type: bits, draw: random_bits(24)}
let:
  flipped: invert(data)
  half: data[:12]
statement: "STATEMENT"
parts:
  ones: {ask: How many?, type: integer, answer: weight(data)}
solution: The word was {{ data }}.
"""
DATA = "{type: bits, draw: random_bits(24)}"
FEEDBACK = ("data)}", "data), mistakes: [{answer: '0', feedback: 'See {{ data }}'}]}")
HIDDEN = ("  data:", "  sent: {draw: random_bits(24), hidden: yes}\n  data:")
ANY_EVEN = ("integer, answer: weight(data)", "bits, answer: data + data, accept: weight(ones) is even")


def checked(tmp_path, statement, *changes):
    text = PROBLEM.replace("STATEMENT", statement)
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / "count.yaml").write_text(text)
    return grader.check([tmp_path / "count.yaml"], variants=20, jobs=1)[0]


@pytest.mark.parametrize(
    ("statement", "changes", "fault"),
    [
        ("Count in {data}.", [], "never shows"),
        ("Count.", [("weight(data)}", "weight(flipped)}")], "never shows"),
        ("Count.", [FEEDBACK], "never shows"),
        ("Count.", [(DATA, "{type: bits, default: 1101}")], "never shows"),
        ("Count.", [("random_bits(24)", "invert(sent)"), HIDDEN], "never shows"),
        ("{% if long %}{{ data }}{% endif %}", [], "does not always show in full"),
        ("{{ data | length }} bits", [], "does not always show in full"),
        ("{{ data | length }} bits", [(DATA, "{type: bits, default: 1101}")], "does not always show in full"),
        ("{{ half }}", [], "does not always show in full"),
        ("{% set data = 1 %}{{ data }}", [], "does not always show in full"),
    ],
)
def test_a_value_that_is_left_out_fails(tmp_path, statement, changes, fault):
    failure = checked(tmp_path, statement, *changes).failure
    assert f"the answer to 'ones' needs 'data', which the handout {fault}. Write {{{{ data }}}}" in failure


@pytest.mark.parametrize(
    ("statement", "changes"),
    [
        ("Count.", [("How many?", "'In {{ data }}?'")]),
        ("{{ flipped }} is the word, inverted.", []),
        ("{{ half }} and {{ data[12:] }}", []),
        ("{{ half }}", [("weight(data)}", "weight(half)}")]),
        ("{% if long %}{{ data }}{% else %}{{ flipped }}, inverted{% endif %}", []),
        ("{% for bit in data %}{{ 'high' if bit else 'low' }} {% endfor %}", []),
        ("{{ table([], [data | list]) }}", []),
        ("Count in 1101.", [(DATA, "{type: bits, default: 1101}")]),
        ("Take $x^3 + x + 1$.", [(DATA, "{type: polynomial, default: 1011}"), ("invert(data)", "1")]),
        ("A three-bit word.", [(DATA, "{type: integer, default: 3}"), ("weight(data)", "data + 1")]),
        ("Give any word of even weight.", [ANY_EVEN]),
    ],
)
def test_a_value_that_is_shown_in_another_way_passes(tmp_path, statement, changes):
    assert checked(tmp_path, statement, *changes).failure == ""


def test_a_value_that_another_may_reveal_gets_a_note(tmp_path):
    size = ("  data:", "  n: {draw: 'pick([9, 20])'}\n  data:")
    result = checked(
        tmp_path, "{{ data }}", size, ("bits(24)", "bits(n)"), ("weight(data)", "n - weight(data)")
    )
    assert result.ok
    assert any("'n' is never printed" in remark for remark in result.remarks)


def test_a_pin_that_the_text_does_not_follow_fails(tmp_path):
    assert checked(tmp_path, "Count in 1101.", (DATA, "{type: bits, default: 1101}")).ok
    course = Course(tmp_path, "title: A\nproblems: [{use: ./count.yaml, set: {data: 1111}}]")
    assert "needs 'data'" in grader.check([course.assignment], jobs=1)[0].failure


def test_braces_that_are_not_filled_in_get_a_note(tmp_path):
    remarks = " ".join(checked(tmp_path, "{{ data }}, {half}, $x^{long}$", FEEDBACK).remarks)
    assert "{half} is printed as it stands" in remarks
    assert "`feedback` is printed as it stands" in remarks
    assert "{long}" not in remarks


@pytest.mark.parametrize(
    ("statement", "param", "answer"),
    [
        ("There is a single error.", "{type: integer, default: 1}", "data + 1"),
        ("Use a pair of bytes.", "{type: integer, default: 16}", "data + 1"),
        ("The coin is fair.", "{type: real, default: 0.5}", "round(data * 10)"),
        ("The word is all ones.", "{type: bits, default: 1111}", "weight(data)"),
        ("Make the ones pair up.", "{type: choice, of: [even, odd], default: even}", "data | length"),
    ],
)
def test_a_default_in_other_words_gets_only_a_note(tmp_path, statement, param, answer):
    result = checked(tmp_path, statement, (DATA, param), ("weight(data)", answer))
    assert result.failure == ""
    assert any("'data' is never printed" in remark for remark in result.remarks)


def test_a_number_in_single_braces_or_pinned_to_another_value_fails(tmp_path):
    number = [(DATA, "{type: integer, default: 1}"), ("weight(data)", "data + 1")]
    assert "never shows" in checked(tmp_path, "There are {data} errors.", *number).failure
    assert checked(tmp_path, "There is a single error.", *number).ok
    course = Course(tmp_path, "title: A\nproblems: [{use: ./count.yaml, set: {data: 2}}]")
    assert "needs 'data'" in grader.check([course.assignment], jobs=1)[0].failure


def test_generate_warns_and_still_issues(tmp_path):
    checked(tmp_path, "Count in {data}.")
    course = Course(tmp_path, "title: A\nproblems: [./count.yaml]")
    done = grader.generate(course.assignment, course.roster, course.run, format="none", jobs=1)
    assert any("needs 'data'" in warning for warning in done.warnings)
    assert (course.run / "key.csv").is_file()
