"""Answers as people type them. Each row of `spellings.yaml` gives a value and the texts that mean it."""

from pathlib import Path

import pytest
import yaml

from grader.answers import Unreadable, from_spec, is_blank, make_type, sentence_note, spec

SOURCE = Path(__file__).parents[1] / "data" / "answers" / "spellings.yaml"
CASES = yaml.load(SOURCE.read_text("utf-8"), yaml.BaseLoader)


def fitted(case):
    options = dict(case["form"])
    form = make_type(options.pop("type"), options)
    key = form.read(case["key"])
    return form.fit(key), key


def texts(group):
    return [
        pytest.param(case, text, id=f"{case['form']['type']}-{text!a}")
        for case in CASES
        for text in case.get(group, ())
    ]


@pytest.mark.parametrize(("case", "text"), texts("right"))
def test_a_right_spelling_earns_full_marks(case, text):
    form, key = fitted(case)
    assert form.same(form.read(text), key)


@pytest.mark.parametrize(("case", "text"), texts("refused"))
def test_doubtful_text_is_refused_rather_than_guessed(case, text):
    with pytest.raises(Unreadable):
        fitted(case)[0].read(text)


@pytest.mark.parametrize(("case", "text"), texts("reads"))
def test_a_wrong_answer_is_read_as_what_it_says(case, text):
    form, key = fitted(case)
    value = form.read(text)
    assert form.show(value) == case["reads"][text]
    assert not form.same(value, key)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["form"]["type"])
def test_wrapping_changes_no_answer(case):
    form, key = fitted(case)
    plain = form.show(key)
    wide = plain.translate({code: code + 0xFEE0 for code in range(0x21, 0x7F)})
    wrappings = ("  {}\t", "{}.", "`{}`", '"{}"', "“{}”", "**{}**", "${}$", "\\({}\\)", "Answer: {}", "= {}")
    wrappings += ("(b) {}", "2b: {}", "I think {}", "∴ {}")
    invisible = ("\ufeff{}\u202c", "\u200b{}\u00a0")
    for text in [wide, *(wrapping.format(plain) for wrapping in wrappings + invisible)]:
        assert form.same(from_spec(spec(form)).read(text), key), text
    for hedge in ("{0} or {0}", "maybe {0}", "not {0}", "no idea"):
        with pytest.raises(Unreadable):
            form.read(hedge.format(plain))


@pytest.mark.parametrize(
    "text", ["", " \t\r\n", "\u00a0\u3000", "\u200b\ufeff\u202c", "\u3164\u2800", "\x00"]
)
def test_blank(text):
    assert is_blank(text)


@pytest.mark.parametrize("text", ["0", "-", "_", "?", "\u200b1", "é"])
def test_not_blank(text):
    assert not is_blank(text)


def test_a_check_without_the_question_says_that_a_sentence_may_still_be_read():
    assert "marking may still read" in sentence_note("It inverts bit 8")
    assert not sentence_note("5 or 7")
