"""Each form of answer gets cells that hold its key, and that tell nothing about it."""

import re

import pytest

from grader.html.pages import handout_html
from grader.paper.fields import Slot, answer_text, slot_of
from tests.html.papers import ALL, own_problem, paper
from tests.paper.handouts import ON_PAPER, written

OWN = [
    "{ask: Q, type: bits, answer: \"'10' * 35\"}",
    "{ask: Q, type: bits, group: 7, answer: \"'1' * 63\"}",
    "{ask: Q, type: bits, answer: \"'1' * 300\"}",
    "{ask: Q, type: integer, answer: '-123456789'}",
    "{ask: Q, type: integer, answer: '10**30'}",
    "{ask: Q, type: polynomial, show: bits, answer: \"'x^9+1'\"}",
    "{ask: Q, type: matrix, answer: \"'1101; 0110; 1111'\"}",
    "{ask: Q, type: matrix, tell_size: false, answer: \"'1101; 0110; 1111'\"}",
    "{ask: Q, type: matrix, answer: \"'1101'\"}",
    "{ask: Q, type: set, answer: '[]'}",
    "{ask: Q, type: set, length: 2, answer: '[10, 3]'}",
    "{ask: Q, type: vector, answer: '[12]'}",
    "{ask: Q, type: vector, tell_size: false, answer: '[101]'}",
    "{ask: Q, type: vector, items: yesno, answer: '[True, False]'}",
    "{ask: Q, type: choice, of: [again, 'a_2', 'é <b>', '+1'], answer: \"'é <b>'\"}",
    "{ask: Q, type: table, columns: [yesno, fraction, integer], answer: \"'yes 1/2 3; no 1/3 -4'\"}",
    "{ask: Q, type: bits, length: 7, or: uncorrectable, answer: \"'uncorrectable'\"}",
    "{ask: Q, type: bits, length: 7, or: uncorrectable, answer: \"'1010101'\"}",
    "{ask: Q, type: vector, length: 2, or: no such code, answer: \"'no such code'\"}",
]


def fields_of(sheet):
    """For each label, its fields' names and their numbers of cells."""
    found = {}
    inputs = re.findall(
        r'<(?:input|textarea)[^>]* name="(\d[^"]*)"(?: maxlength="(\d+)")?', handout_html(sheet)
    )
    for name, cells in inputs:
        found.setdefault(slot_of(name).label, {})[name] = int(cells) if cells else None
    assert sum(map(len, found.values())) == len(inputs)
    return found


def check_keys_fit(problem):
    sheet = paper([problem], heading=ON_PAPER)
    question, fields = sheet.questions[0], fields_of(sheet)
    for name, label in question.labels.items():
        form, key, cells = question.variant.forms[name], question.variant.keys[name], fields[label]
        if form.name != "manual":
            texts = written(form, key, cells)
            assert all(len(text) <= (cells[name] or len(text)) for name, text in texts.items())
            assert form.same(form.read(answer_text(dict.fromkeys(cells, "") | texts)), key), (label, texts)
        for name, count in cells.items():
            assert not count or cells[slot_of(name)._replace(again=True).name] == count <= 32


@pytest.mark.parametrize("problem", ALL)
def test_every_key_in_the_bank_can_be_written_on_paper(problem):
    check_keys_fit(problem)


@pytest.mark.parametrize("part", OWN)
def test_other_forms_can_be_written_on_paper(tmp_path, part):
    check_keys_fit(own_problem(tmp_path, "Text.", part=part))


def test_a_hexadecimal_word_is_asked_for_in_binary():
    sheet = paper(["hamming-decode"], heading=ON_PAPER)
    assert fields_of(sheet)["1b"] == {"1b": 12, "1b_again": 12, "1b_is_uncorrectable": None}
    assert "12 bits, in binary" in handout_html(sheet)
    assert "hex or binary" not in re.sub('title=".*?"', "", handout_html(sheet))


@pytest.mark.parametrize(
    ("fields", "text"),
    [
        ({"1a": "101", "1a_again": ""}, "101"),
        ({"1a": "101", "1a_again": "0"}, "0"),
        ({"1a": "", "1a_again": "11"}, "11"),
        ({"1a_line10": "1", "1a_line2": "00", "1a": "11", "1a_line2_again": "01"}, "11011"),
        ({"1a_r1_c1": "1", "1a_r1_c2": "2", "1a_r1_c2_again": "7"}, "1, 7"),
        ({"1a_item1": "4", "1a_item2": "", "1a_item3": "9", "1a_is_none": ""}, "4, 9"),
        ({"1a": "101", "1a_is_uncorrectable": "x"}, "101 or uncorrectable"),
        ({"1a_r1_c1_is_0": "", "1a_r1_c2_is_0": "x"}, "_, 0"),
        ({"1a_is_yes": "", "1a_is_no": ""}, ""),
    ],
)
def test_a_part_s_fields_add_up_to_its_answer(fields, text):
    assert answer_text(fields) == text


@pytest.mark.parametrize("suffix", ["", "+1", "_2", " (2)", "[0]"])
def test_a_name_survives_a_program_that_joins_pdfs(suffix):
    for slot in (Slot("1a", again=True), Slot("12b", 2, 3, choice="1"), Slot("1a", choice="a.b_2 é")):
        assert slot_of(slot.name + suffix) == slot
