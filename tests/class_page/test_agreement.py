"""The page's scripts against the Python that reads what they write."""

import random

import pytest

from grader.answers import Unreadable, from_spec
from grader.resources import TEMPLATES
from grader.run.logins import login
from grader.sheets.labels import Labels
from grader.sheets.text_sheet import parse_text

BITS = ["0", "1", "01", "10", "011", "110", "0101", "1010011"]
NUMBERS = ["0", "1", "-1", "+3", "−2", "12", "101", "007"]
WORDS = {"type": "bits", "length": 3}
FORMS = [
    *(
        ({"type": "bits", "length": length, **show}, [*BITS, "0x0F", "0x1FF", "0b", "2", "A", "x^2"])
        for length in (1, 3, 8, 12)
        for show in ({}, {"show": "hex"}, {"show": "polynomial"})
    ),
    *(
        ({"type": kind, "length": 3, "items": items}, words)
        for kind in ("vector", "set")
        for items, words in [
            ("integer", NUMBERS),
            ("real", [*NUMBERS, "0.5", "1e-3"]),
            ("fraction", [*NUMBERS, "1/2"]),
            ("yesno", ["yes", "no"]),
            ({"type": "choice", "of": ["one", "zero", "silent"]}, ["one", "zero", "silent"]),
            ({"type": "element", "field": "x^3+x+1"}, ["0", "1", "a", "a^2", "a^6", "011"]),
            (WORDS, BITS),
            (WORDS | {"length": 1}, BITS),
        ]
    ),
    ({"type": "matrix", "length": 2, "width": 3}, ["0", "1", "011", "110", "101", "01"]),
]


@pytest.fixture
def scripts(tab):
    for name in ("opening.js", "sizes.js", "sheet.js"):
        tab.add_script_tag(path=TEMPLATES / "class-page" / name)
    return tab


def fits(form, text):
    try:
        return form.misfit(form.read(text)) is None
    except Unreadable:
        return False


def faults(scripts, cases):
    return scripts.evaluate("cases => cases.map(([form, text]) => sizeFault(form, text))", cases)


def test_no_answer_that_the_reader_accepts_is_called_the_wrong_size(scripts):
    draw, cases = random.Random(1), []
    for public, words in FORMS:
        for _ in range(150):
            text = draw.choice(["", " ", " ", ", ", ",", "; ", "\n"]).join(
                draw.choices(words, k=draw.randint(1, 5))
            )
            cases.append([public, draw.choice(["{}", "{}", "[{}]", "({})"]).format(text)])
    warned = [case for case, fault in zip(cases, faults(scripts, cases), strict=True) if fault]
    assert len(warned) > len(cases) / 4
    assert [(public, text) for public, text in warned if fits(from_spec(public), text)] == []


def test_plain_answers_of_the_wrong_size_are_counted(scripts):
    three = {"type": "vector", "length": 3}
    cases = [
        (WORDS, "01 01", "4 bits, but there should be 3"),
        (WORDS | {"show": "hex"}, "0x1F", "5 bits"),
        (three, "(+1, −1)", "2 items, but there should be 3"),
        ({"type": "vector", "labels": ["A", "B"]}, "1 2 3", "3 items, but there should be 2"),
        (three | {"type": "set"}, "1 2 2 1", "2 different items"),
        (three | {"items": WORDS}, "011 110", "2 words"),
        (three | {"items": WORDS}, "011 110 10", "8 bits, but there should be 3 words of 3 bits"),
        ({"type": "matrix", "length": 2, "width": 3}, "011\n10", "Row 2 has 2 bits"),
        ({"type": "matrix", "length": 2, "width": 3}, "011; 101; 111", "3 rows"),
    ]
    for (_, _, expected), fault in zip(cases, faults(scripts, [case[:2] for case in cases]), strict=True):
        assert expected in fault
    assert faults(scripts, [[{"type": "bits"}, "01"], [WORDS, "uncorrectable"], [WORDS, " "]]) == [""] * 3


def test_both_sides_make_one_login_of_an_identifier(scripts):
    draw, letters = random.Random(2), "00179aZ@.-–#' \t\xa0\u200b\ufeffßİıΣςéŁǅ学한٠٣७０𝟗²ﬁ"
    typed = ["".join(draw.choices(letters, k=draw.randint(0, 6))) for _ in range(2000)]
    assert scripts.evaluate("texts => texts.map(login)", typed) == list(map(login, typed))


@pytest.mark.parametrize("kind", ["manual", "vector", "matrix", "bits"])
def test_every_line_of_an_answer_stays_under_its_label(scripts, kind):
    lines = [
        "1b: 7",
        "2. so",
        "b) no",
        "# x",
        "student: s9",
        "Thanks",
        "Q2",
        "1\t0",
        "10",
        "",
        "a^2 1",
        "so it is",
    ]
    draw = random.Random(3)
    typed = [draw.choice("\n\u2028").join(["1 0", *draw.choices(lines, k=3)]) for _ in range(100)]
    sheets = scripts.evaluate(
        """([type, texts]) => texts.map(text => answerSheet({student: "s1", assignment: "X", forms: "{}"},
            [["1a", answerText({type}, text)], ["1b", "5"], ["2a", ""]]))""",
        [kind, typed],
    )
    for text, written in zip(typed, sheets, strict=True):
        sheet = parse_text(written, "a.txt", Labels(["1a", "1b", "2a"]))
        assert (sheet.student, sheet.answers["1b"], sheet.problems) == ("s1", "5", [])
        assert list(filter(str.isalnum, sheet.answers["1a"])) == list(filter(str.isalnum, text))
