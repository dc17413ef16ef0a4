"""The source coding problems: students' slips, and the trees."""

import pytest

import grader
from grader.coding.prefix_codes import extended_source, fano_tree, huffman_tree
from grader.errors import InputError
from grader.topics.source_coding.figures import code_tree
from grader.topics.source_coding.functions import source_names
from tests.html.canvases import canvas_of, collisions

HUFFMAN = ("huffman", {"probabilities": "0.35 0.25 0.15 0.12 0.08 0.05"}, "code")
TERNARY = ("huffman", {"probabilities": "0.25 0.25 0.2 0.1 0.1 0.1", "radix": "3"}, "code")
FANO = ("shannon-fano", {"counts": "15 7 6 6 5"}, "code")
ENCODE = ("lzw-encode", {"text": "abcabcabcabcabab"}, "codes")  # a b c ab ca bc abc ab ab
DECODE = ("lzw-decode", {"codes": "97 98 257 256 258 99 260"}, "text")  # a b bb ab bba c bbac


@pytest.mark.parametrize(
    ("case", "text", "least", "most", "lesson"),
    [
        (HUFFMAN, "00 10 010 11 0110 0111", 0.75, 0.75, "merges (C) with (E F)"),
        (HUFFMAN, "00 01 100 101 110 111", 0.25, 0.25, "A shorter code exists"),
        (HUFFMAN, "00 01 10 110 1110 11110", 0.75, 0.75, "wasted on (F)"),
        (HUFFMAN, "00 01 10 110 1110 1101", 0.5, 0.5, "1101 (F) starts with 110 (D)"),
        (HUFFMAN, "1111 1110 110 10 01 00", 0, 0, "not the 2 least likely"),
        (HUFFMAN, "0 1 00 01 10 11", 0, 0, "not a prefix code"),
        (TERNARY, "00 01 02 10 11 12", 0, 0.75, "dummy"),
        (FANO, "0 100 101 110 111", 0.75, 0.75, "another cut has closer totals"),
        (FANO, "11 10 01 001 000", 0.75, 0.75, "upper half gets 0"),
        (FANO, "000 001 010 011 100", 0, 0, "closer totals"),
        (ENCODE, "97 98 99 257 259 258 260 257 257", 0.75, 0.75, "one too high"),
        (ENCODE, "97 98 99 256 258 257 259 256", 0.75, 0.9, "last code"),
        (ENCODE, "97 98 99 256 258 257 256 260 256", 0.7, 0.9, "code 7"),
        (ENCODE, " ".join(str(ord(c)) for c in "abcabcabcabcabab"), 0, 0.25, "code 4"),
        (DECODE, "a b bb ba bba c bbac", 0.75, 0.75, "step 4"),
        (DECODE, "a b bb bb bbb c bbbc", 0.75, 0.75, "step 4"),
        (DECODE, "abcabcabcabcab", 0, 0, "'bb', 'ab'"),
    ],
)
def test_a_slip_keeps_credit_and_is_explained(case, text, least, most, lesson):
    problem, pins, part = case
    mark = grader.solve(problem, pins, {part: text}).to_dict()["parts"][part]
    assert least <= mark["credit"] <= most
    assert lesson in mark["feedback"]


def test_length_and_efficiency_follow_a_code_that_is_not_optimal():
    answers = {"code": "00 01 100 101 110 111", "length": "2.4", "efficiency": "0.965"}  # H = 2.3153
    parts = grader.solve(*HUFFMAN[:2], answers).to_dict()["parts"]
    assert (parts["length"]["outcome"], parts["efficiency"]["credit"]) == ("follow-through", 1)


@pytest.mark.parametrize(
    ("problem", "pins", "message"),
    [
        ("huffman", {"probabilities": "0.5 0.3"}, "add up to 1, not 0.8"),
        ("lzw-decode", {"codes": "0 1 2"}, "set alphabet"),
        ("mutual-information", {"joint": "1/2 1/4; 1/4"}, "row"),
    ],
)
def test_bad_pins_are_explained(problem, pins, message):
    with pytest.raises(InputError, match=message):
        grader.solve(problem, pins)


@pytest.mark.parametrize(
    ("tree", "names"),
    [
        (huffman_tree([25, 25, 20, 10, 10, 10], 3), source_names(6)),
        (huffman_tree(extended_source([90, 7, 3], 2)), source_names(3, 2)),
        (fano_tree([15, 7, 6, 6, 5]), source_names(5)),
    ],
)
def test_a_tree_shows_every_codeword_legibly(tree, names):
    canvas = canvas_of(code_tree, tree, names)
    assert collisions(canvas) == []
    rows = {label.text: label.middle for label in canvas.labels if label.text in names}
    found = {(label.text, label.middle) for label in canvas.labels}
    assert all((word, rows[name]) in found for name, word in zip(names, tree.code, strict=True))


def test_lzw_codes_may_be_written_as_books_print_them():
    found = grader.solve("lzw-encode", {"text": "BABAABAAA"}, {"codes": "BA<256><257>A<260>"})
    assert found.marks["codes"].outcome == "correct"
    found = grader.solve("lzw-decode", {"codes": "a b 257 256 258"}, {"text": "abbbabbba"})
    assert found.marks["text"].outcome == "correct"
