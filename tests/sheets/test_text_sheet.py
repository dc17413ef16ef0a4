import json
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader import limits
from grader.sheets.labels import Labels, split_label
from grader.sheets.text_sheet import parse_text

LABELS = Labels(["1a", "1b", "2a", "3a"])


def read(text):
    return parse_text(text, "s.txt", LABELS)


def clean(text):
    sheet = read(text)
    assert sheet.problems == []
    return sheet.answers


@pytest.mark.parametrize(
    "start",
    [
        *("1a:", "1A)", "1(a) =", "1(a)", "1 (a):", "1.a)", "1a.", "1a =", "Q1a:", "q1 a:", "(1a)", "  1a :"),
        *("- 1a:", "**1a:**", "1a", "1a\t", "1a -", "1a：", "1a):", "\u200b1a:\xa0", "01a:", "1. a)"),
        *("Problem 1, part a:", "Question 1(a)"),
    ],
)
def test_label_spellings(start):
    assert clean(f"{start} -1 +1\n1b: 0") == {"1a": "-1 +1", "1b": "0"}


@pytest.mark.parametrize(
    "row",
    [
        "1 a^4 0",
        "1 0 1",
        "1 a 0",
        "1 a",
        "2 a - 0",
        "1",
        "3.5",
        "1e-3",
        "1b 2c",
        "101]",
        "010: a",
        "A: +1",
        "S1 = a",
    ],
)
def test_a_continuation_is_not_a_label(row):
    assert clean(f"1a: 0 1\n{row}\n1b: 0") == {"1a": f"0 1\n{row}", "1b": "0"}


@pytest.mark.parametrize(
    "answer", ["(1, 0,\n1)", "\n1: 0 1\n2: 1 0\n3: 1 1", "P1: 3 5\nP2: 3 6", "1 0\n\n0 1"]
)
def test_numbered_rows_and_brackets_continue(answer):
    assert clean(f"1a: {answer}\n2a: 7\n3a: 8") == {
        "1a": answer.strip().replace("\n\n", "\n"),
        "2a": "7",
        "3a": "8",
    }


def test_a_bare_number_names_an_only_part():
    assert clean("2: 01\n3)\n10") == {"2a": "01", "3a": "10"}
    (problem,) = read("2a: 1\n1: 0101").problems
    assert (problem.kind, problem.answer) == ("unknown-label", "1: 0101")
    assert "any of 1a, 1b" in problem.reason


def test_letters_under_a_heading_and_labels_on_one_line():
    assert clean("Problem 1\n(a) 01\nb) 10\nProblem 2\n7") == {"1a": "01", "1b": "10", "2a": "7"}
    assert clean("1a: 01, 1b: 10 2a: 7") == {"1a": "01", "1b": "10", "2a": "7"}


def test_identity_comments_and_titles():
    sheet = read(
        "Homework 4\n# 1a: no\nStudent ID = 007\nName: Sam\nassignment: AB-CD\nDate: today\n1a: 1\n1b:\n"
    )
    assert (sheet.student, sheet.name, sheet.assignment) == ("007", "Sam", "AB-CD")
    assert (sheet.answers, sheet.problems) == ({"1a": "1", "1b": ""}, [])


def test_what_is_not_marked_is_listed():
    sheet = read("1a: 01\n1a: 10\n1c: 11\n1b:\n\n# The next part\n0110\n2a: 7\n\nActually 2a is 8")
    assert sheet.answers == {"1a": "10", "1b": "", "2a": "7"}
    assert [(problem.kind, problem.answer) for problem in sheet.problems] == [
        ("repeated-label", "01"),
        ("unknown-label", "1c: 11"),
        ("stray-text", "0110 / Actually 2a is 8"),
    ]
    assert clean("1a: 01\n1a:\n1a: 01") == {"1a": "01"}


def test_paragraphs_of_a_written_answer_stay_together():
    assert clean("2a: The code is linear.\n\nSo the sum is a codeword.")["2a"].count("\n") == 1


def test_two_sheets_in_one_file_are_refused():
    assert read("student: 1\n1a: 0\nstudent: 2\n1a: 1").refusal.kind == "conflict"


FORMS = {
    label: {"type": "choice", "of": ["not sent", "bit 0", "silent"], "length": 12} for label in LABELS.all
}


@pytest.mark.parametrize(
    "edit",
    [
        str,
        lambda line: textwrap.fill(line, 72, break_long_words=False),
        lambda line: "\n".join(line[i : i + 40] for i in range(0, len(line), 40)),
        lambda line: line.replace('{"', "{“").replace('"', "”"),
        lambda line: line.replace("forms: ", "forms:\n"),
    ],
)
def test_the_forms_line_survives_editors(edit):
    sheet = read("1a: 1\n" + edit("forms: " + json.dumps(FORMS, separators=(",", ":"))) + "\n2a: 7")
    assert json.loads(sheet.forms) == FORMS
    assert (sheet.answers, sheet.problems) == ({"1a": "1", "2a": "7"}, [])


def test_without_labels_the_forms_line_gives_them():
    sheet = parse_text("3: 1\n1: 0\nforms: " + json.dumps(FORMS), "s.txt", None)
    assert (sheet.answers, [problem.kind for problem in sheet.problems]) == ({"3a": "1"}, ["unknown-label"])


def test_limits():
    assert len(read("1a: " + "1" * 50_000).answers["1a"]) == limits.ANSWER_CHARS + 1
    assert "limit of 2 MB" in read("1" * (limits.SHEET_BYTES + 1)).refusal.reason


@given(
    st.lists(st.sampled_from(["1a", "2", ":", ")", "(", " ", "\n", "#", "forms:", "{", "b", "P", "\t", "."]))
)
def test_any_text_gives_only_known_labels(pieces):
    assert set(read("".join(pieces)).answers) <= set(LABELS.all)


@pytest.mark.parametrize(
    "heading", ["1a", "Q1A", "1(a)", "1 a", "q_1_a", "1a: Which?", "1a Which?", "Question 1 (a)"]
)
def test_headings(heading):
    assert split_label(heading) == ("1", "a")


@pytest.mark.parametrize("heading", ["1 a word is sent", "12 bits", "1.5", "Section", "2026-02-09"])
def test_what_is_no_heading(heading):
    assert split_label(heading) is None


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        *((f"1a{mark}5", "5") for mark in (":- ", " :- ", ":– ", ":-- ", "- ", " - ", ")- ", ".- ")),
        *((f"1a{mark}5", "-5") for mark in (": -", " -", "=-", " = -", "\t-")),
        ("1a:−5", "−5"),
        ("1a:- -5", "-5"),
        ("1a:-0101", "0101"),
        ("1a:-yes", "yes"),
        ("1a:-\n5", "5"),
        ("1a: -", "-"),
        ("Problem 1\na)- 5", "5"),
        ("2a: 1; 1a:- 5", "5"),
        ("1a: x^2 +\n2a-3\n2a: 1", "x^2 +\n2a-3"),
    ],
)
def test_a_dash_after_a_label(text, answer):
    assert clean(text)["1a"] == answer


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("1a:-5", "-5"),
        ("1a-5", "-5"),
        ("1a: - 5", "-5"),
        ("1a - 1 + 1 - 1", "-1 + 1 - 1"),
        ("1a:-5\n1b:-0101", "5"),
        ("1a -5\n1b -0101", "-5"),
    ],
)
def test_a_dash_that_may_be_a_minus_sign_is_listed(text, answer):
    sheet = read(text)
    assert (sheet.answers["1a"], [(p.kind, p.label) for p in sheet.problems]) == (
        answer,
        [("uncertain", "1a")],
    )


@pytest.mark.parametrize("answer", ["+ - + -", "(+, -, -)", "{}", "∅", "+ + -\n\n+ - +"])
def test_an_answer_of_signs_alone_may_follow_an_empty_line(answer):
    assert clean(f"1a:\n\n{answer}\n\n-----\n1b: 0\n\n:)") == {"1a": answer.replace("\n\n", "\n"), "1b": "0"}


@pytest.mark.parametrize("forms", ["", '{"1a": {"type"'])
def test_a_damaged_forms_line_takes_no_answer_with_it(forms):
    sheet = read(f"forms: {forms}\nstudent: 7\n1a: 1\nforms: {forms}\n2: 01")
    assert (sheet.student, sheet.answers) == ("7", {"1a": "1", "2a": "01"})


def test_a_row_with_a_label_is_not_the_header_of_a_table():
    assert "0101" in clean("1a\t1\n1b\tAnswer\t0101")["1b"]


def test_a_hundredth_problem_has_labels_but_three_bits_are_no_label():
    text = "99a: 1\n100a: 0\n100(b) = 11\n101b = 5\n110: 6"
    sheet = parse_text(text, "s.txt", Labels(["99a", "100a", "100b"]))
    assert (sheet.answers, sheet.problems) == ({"99a": "1", "100a": "0", "100b": "11\n101b = 5\n110: 6"}, [])
