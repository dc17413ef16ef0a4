import json

import pytest

import grader
from tests.course import ROOT, call_grader


def ids(search):
    return {problem.id for problem in grader.list(search)}


@pytest.mark.parametrize("typed", ["reed-solomon", "Reed Solomon", "reed_solomon"])
def test_a_topic_gives_its_own_problems(typed):
    assert ids(typed) == {path.stem for path in (ROOT / "problem_bank" / "reed-solomon").glob("*.yaml")}


def test_a_word_finds_problems_of_any_topic():
    assert {"syndrome-decode", "rs-decode"} <= ids("Syndromes")
    assert "cdma-decode" not in ids("syndrome")
    assert "viterbi-soft" in ids("viter")


def test_every_word_must_be_there():
    found = json.loads(call_grader("list", "soft", "viterbi", "--json").stdout)
    assert [problem["id"] for problem in found] == ["viterbi-soft"]


def test_a_search_that_finds_nothing_says_what_to_try():
    with pytest.raises(grader.InputError, match="Did you mean 'viterbi'"):
        grader.list("vitrebi")
    with pytest.raises(grader.InputError, match=r"The topics are: .*cdma"):
        grader.list("zzz")
