"""Words in place of a value."""

import pickle

import pytest

from grader.answers import BadOption, Unreadable, from_spec, make_type, spec

POSITION = make_type("integer", {"or": "uncorrectable"})
SHAPE = make_type("vector", {"length": 2, "or": ["no such code"]})


@pytest.mark.parametrize(
    "text",
    [
        *("Uncorrectable.", "**UNCORRECTABLE**", "un-correctable", "uncorrectible", "not correctable", "U"),
        *(
            "It cannot be corrected",
            "can’t correct it",
            "decoder fails",
            "too many errors",
            "(b) uncorrectable",
        ),
        *("uncorrectable (2 errors)", "Two errors, so the word is uncorrectable", "uncorrectable error"),
        *("syndrome = 101, so uncorrectable", "position: uncorrectable", r"\text{uncorrectable}"),
    ],
)
def test_spellings_of_uncorrectable(text):
    assert POSITION.read(text) == POSITION.read_answer(text, "Which position?", 3) == "uncorrectable"


@pytest.mark.parametrize(
    "text", ["No such code exists.", "none", "impossible", "It doesn't exist", "no code"]
)
def test_spellings_of_no_such_code(text):
    assert SHAPE.read(text) == "no such code"


@pytest.mark.parametrize(
    "text", ["3 or uncorrectable", "uncorrectable?", "not uncorrectable", "5, uncorrectable", "correctable"]
)
def test_a_doubt_or_a_second_answer_is_refused(text):
    with pytest.raises(Unreadable):
        POSITION.read(text)


def test_values_are_read_as_without_the_words():
    assert [POSITION.read(text) for text in ("none", "no error", "bit 5")] == [0, 0, 5]
    assert SHAPE.read_answer("3 x 4", "", SHAPE.read("none")) == (3, 4)
    assert SHAPE.read("No, 3 x 4 is too long") == "no such code"


def test_the_type_survives_its_spec_and_a_worker():
    assert from_spec(spec(SHAPE)) == pickle.loads(pickle.dumps(SHAPE)) == SHAPE
    with pytest.raises(BadOption):
        from_spec({"type": "bits", "or": ["(a+)+"]})
