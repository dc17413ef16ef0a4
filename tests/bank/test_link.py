"""The checksum, stuffing and ARQ problems."""

import re

import pytest

import grader
from grader.errors import InputError
from grader.loading.bank import find_problem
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
FLAG = "01111110"
FRAMED = ("bit-stuffing", {"data": "0111111", "received": f"{FLAG} 1111101 {FLAG}", "flags": "yes"})
BYTES = ("byte-stuffing", {"data": "A ESC FLAG B ESC C"})
ARQ = ("arq-efficiency", {"p": "1e-4", "frame_bits": "1000", "rate": "1 Mbit/s", "delay_ms": "20"})


def test_drawn_bytes_can_be_unstuffed():
    drawer = Drawer(find_problem("byte-stuffing"), {"flags": "yes"})
    for student in range(10):
        variant = drawer.draw("link", str(student))
        body = re.fullmatch(r"FLAG ((?:ESC (?:ESC|FLAG) |\w )*)FLAG", " ".join(variant.keys["stuffed"]))[1]
        assert tuple(re.sub(r"ESC (\w+)", r"\1", body).split()) == variant.givens["data"]


@pytest.mark.parametrize(("part", "absent"), [("stuffed", "received"), ("unstuffed", "data")])
def test_a_frame_that_is_not_asked_about_is_not_printed(part, absent):
    variant = Drawer(find_problem("bit-stuffing")).draw("link", "")
    for text in (variant.problem.statement, variant.problem.solution):
        page = variant.render(text, lambda value, _: str(value), {"asked": (part,)})
        assert str(variant.givens[absent]) not in page
    assert str(variant.keys[part]) in page


@pytest.mark.parametrize(
    ("case", "part", "text"),
    [
        (CHECKSUM, "sum", "11110101"),  # the carry into the 16s column is missed
        (STUFFING, "stuffed", "0 111110 0 1111110 111110"),  # one 0 comes late, and the count goes on from it
        (STUFFING, "unstuffed", "11111 11111 1 0 1111 0"),
        (BYTES, "stuffed", "A ESC ESC ESC FLAG B ESC C"),
    ],
)
def test_one_slip_keeps_most_of_the_points(case, part, text):
    assert 0.7 <= grader.solve(*case, {part: text}).to_dict()["parts"][part]["credit"] < 1


@pytest.mark.parametrize("efficiency", ["0.129", "0.132"])
def test_the_efficiency_may_follow_from_either_earlier_answer(efficiency):
    """K = 41. P = 0.141 gives 0.859 / (1 + 40 P) = 0.129, and T = 1.16 gives 1 / (1 + 0.16 K) = 0.132."""
    answers = {"frame_error": "0.141", "transmissions": "1.16", "efficiency": efficiency}
    parts = grader.solve(ARQ[0], ARQ[1] | {"protocol": "go-back-n"}, answers).to_dict()["parts"]
    assert [part["credit"] for part in parts.values()] == [0, 1, 1]


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (FRAMED, "stuffed", "01111101", "asks for the flags"),
        (FRAMED, "stuffed", "011111010 01111101 011111010", "stuffed the flags"),
        (FRAMED, "unstuffed", f"{FLAG}111111{FLAG}", "not part of the data"),
        (BYTES, "stuffed", "A ESC ESC FLAG B ESC C", "An ESC in the data"),
        (BYTES, "stuffed", "A ESC FLAG B ESC ESC C", "two data bytes"),
        (BYTES, "stuffed", "A ESC ESC FLAG ESC B ESC ESC C", "goes before"),
        (ARQ, "frame_error", "0.1", "product np"),
        (ARQ, "transmissions", "0.105", "first try"),
        (ARQ, "efficiency", "0.0431", "delay once"),
        (ARQ, "efficiency", "0.905", "selective repeat"),
        (ARQ, "efficiency", "0.0244", "without errors"),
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
        ("arq-efficiency", {"p": "1"}, "almost no frame"),
        ("arq-efficiency", {"window": "7"}, "one frame at a time"),
    ],
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)
