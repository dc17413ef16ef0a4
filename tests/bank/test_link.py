"""The checksum and stuffing problems."""

import re

import pytest

import grader
from grader.errors import InputError
from grader.problems.bank import find_problem
from grader.problems.drawing import Drawer


@pytest.mark.parametrize(("count", "width"), [(4, 8), (2, 4), (12, 4), (3, 16)])
def test_checksum_keys(count, width):
    drawer = Drawer(find_problem("internet-checksum"), {"word_count": str(count), "word_bits": str(width)})
    for student in range(15):
        variant = drawer.draw("link", str(student))
        total, ones = sum(int(word, 2) for word in variant.printed["words"].split()), 2**width - 1
        assert total > ones  # so a dropped carry shows
        assert variant.keys["sum"].value == total % ones
        assert variant.keys["checksum"].value == ones - total % ones


@pytest.mark.parametrize("length", [12, 36, 96])
def test_stuffing_keys(length):
    drawer = Drawer(find_problem("bit-stuffing"), {"data_bits": str(length)})
    for student in range(15):
        variant = drawer.draw("link", str(student))
        words = {name: str(word) for name, word in (variant.givens | variant.keys).items()}
        for plain, sent in (("data", "stuffed"), ("unstuffed", "received")):
            assert len(words[plain]) == length < len(words[sent])
            assert "111111" not in words[sent]
            assert re.sub("(?<=11111)0", "", words[sent]) == words[plain]


CHECKSUM = ("internet-checksum", {"words": "10110101 01101100 11100011"})
STUFFING = ("bit-stuffing", {"data": "0111110 11111111111", "received": "111110 111110 1 0 111110 0"})


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (CHECKSUM, "sum", "00000100", "dropped the carries"),
        (CHECKSUM, "sum", "00111010", "modulo 2"),
        (CHECKSUM, "checksum", "00000110", "complement"),
        (STUFFING, "stuffed", "0 111110 0 111110 111111", "only one 0"),
        (STUFFING, "stuffed", "0 11111 0 111110 111110 1", "whatever comes next"),
        (STUFFING, "unstuffed", "11111 111110 1 0 11111 0", "only one 0"),
        (STUFFING, "unstuffed", "11111 11111 1 0 111110 0", "whatever comes next"),
    ],
)
def test_mistakes_are_diagnosed(case, part, text, lesson):
    mark = grader.solve(*case, {part: text}).to_dict()["parts"][part]
    assert mark["outcome"] == "mistake"
    assert lesson in mark["feedback"]


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("internet-checksum", {"words": "1011 011011"}, "length"),
        ("internet-checksum", {"words": "10110110"}, "at least two"),
        ("bit-stuffing", {"received": "01111110"}, "six 1s"),
    ],
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)
