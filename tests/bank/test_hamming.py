"""The Hamming problems, against the parity-check matrix whose columns count in binary."""

from pathlib import Path

import numpy as np
import pytest

import grader
from grader.authoring import show
from grader.problems.variant import Variant
from tests.bank.block_cases import assert_diagnosed, assert_refused, drawer, mark, variants

CONVENTIONS = ["", "parity=odd", "numbering=right", "parity=odd numbering=right"]
SIZES = ["data_bits=1", "data_bits=4", "data_bits=12 parity=odd", "data_bits=57 numbering=right"]


def positions(word, v):
    return range(1, len(word) + 1)[:: 1 if v.numbering == "left" else -1]


def syndrome(word, v):
    powers = 2 ** np.arange(len(word).bit_length())
    check_matrix = np.array(positions(word, v)) // powers[:, None] % 2
    return (check_matrix @ list(word) + (v.parity == "odd")) % 2 @ powers


def data(word, v):
    return [bit for bit, p in zip(word, positions(word, v), strict=True) if p not in (1, 2, 4, 8, 16, 32)]


@pytest.mark.parametrize("pins", [*CONVENTIONS, *SIZES, "data=0000"])
def test_hamming_encode(pins):
    for v in variants("hamming-encode", pins):
        assert v.check_count == next(r for r in range(9) if 2**r > len(v.data) + r)
        assert len(v.codeword) == len(v.data) + v.check_count
        assert syndrome(v.codeword, v) == 0
        assert data(v.codeword, v) == list(v.data)


@pytest.mark.parametrize("pins", [*CONVENTIONS, *SIZES, "error_at=0", "error_at=4", "sent=0110011"])
def test_hamming_decode(pins):
    for v in variants("hamming-decode", pins):
        assert syndrome(v.codeword, v) == 0
        changed = [p for p, bit in zip(positions(v.received, v), v.received ^ v.codeword, strict=True) if bit]
        assert changed == ([v.position] if v.position else [])
        assert data(v.codeword, v) == list(v.data)


@pytest.mark.parametrize("pins", ["", "n=3", "n=8", "n=63 count=12", "syndromes=000,101", "syndromes=10011"])
def test_hamming_equations(pins):
    for v in variants("hamming-equations", pins):
        signatures = {p: format(p, f"0{v.n.bit_length()}b")[::-1] for p in range(v.n + 1)}
        assert [signatures[p] for p in v.positions] == [str(bits) for bits in v.syndromes]
        assert len(v.checks) == v.n.bit_length()
        for i, (members,) in enumerate(v.checks):
            assert members == {p for p, bits in signatures.items() if bits[i] == "1"}


def assert_secded_codeword(v):
    inner = v.codeword[:-1] if v.overall == "last" else v.codeword[1:]
    assert (syndrome(inner, v), sum(v.codeword) % 2) == (0, v.parity == "odd")
    assert data(inner, v) == list(v.data)


@pytest.mark.parametrize("pins", [*CONVENTIONS, *SIZES, "overall=first", "overall=first numbering=right"])
def test_secded_encode(pins):
    for v in variants("secded-encode", pins, 3):
        assert_secded_codeword(v)


@pytest.mark.parametrize("place", range(8))
@pytest.mark.parametrize(
    ("pins", "sent"), [("overall=last", "01100110"), ("overall=first numbering=right", "01010101")]
)
def test_secded_corrects_every_single_error(pins, sent, place):
    [v] = variants("secded-decode", f"{pins} received={int(sent, 2) ^ 1 << place:08b}", 1)
    assert (str(v.codeword), str(v.data)) == (sent, "1011")


def test_the_error_may_be_in_a_data_bit_a_check_bit_or_nowhere():
    assert {min(v.position.bit_count(), 2) for v in variants("hamming-decode", "", 50)} == {0, 1, 2}
    assert {v.position for v in variants("hamming-decode", "error_in=check", 30)} == {1, 2, 4, 8}


def test_a_syndrome_beyond_the_word_is_uncorrectable():
    [v] = variants("hamming-decode", "received=100000000001", 1)
    assert v.position == v.codeword == v.data == "uncorrectable"
    [v] = variants("secded-decode", "received=1000000000011", 1)
    assert (v.position, v.verdict, v.codeword) == (13, "triple", "uncorrectable")


@pytest.mark.parametrize("word", ["0xE4F", "111001001111"])
def test_a_pinned_word_is_printed_as_it_was_written(word):
    drawn = drawer("hamming-decode", f"received={word}").draw("test", "")
    for variant in (drawn, Variant.thaw(drawn.problem, drawn.freeze())):
        page = variant.render(variant.problem.statement, lambda value, form: str(show(value, form)))
        assert word in page.replace(" ", "")


@pytest.mark.parametrize("errors", [0, 1, 2])
@pytest.mark.parametrize("pins", [*CONVENTIONS, *SIZES, "overall=first", "overall=first numbering=right"])
def test_secded_decode(pins, errors):
    for v in variants("secded-decode", f"{pins} errors={errors}", 3):
        if errors == 2:
            assert v.codeword == v.data == "uncorrectable"
        else:
            assert (v.codeword ^ v.received).weight == errors
            assert_secded_codeword(v)
        assert v.position == syndrome(v.received[:-1] if v.overall == "last" else v.received[1:], v)
        assert v.verdict == ["none", "single", "double"][errors]


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "lesson"),
    [
        ("hamming-encode", "data=10101111", "codeword", "011101011111", "other parity"),
        ("hamming-encode", "data=10101111 parity=odd", "codeword", "010110110000", "inverted the whole"),
        ("hamming-encode", "data=1001101", "codeword", "10011100101", "other end"),
        ("hamming-encode", "data=1001101 numbering=right", "codeword", "10101001110", "in reverse"),
        ("hamming-encode", "data=10101111", "codeword", "101101001111", "Only check bit 4"),
        ("hamming-encode", "data=101100101101", "check_count", "4", "check bits can be wrong"),
        ("hamming-decode", "received=000001100100", "position", "2", "other end"),
        ("hamming-decode", "received=010110001001", "position", "9", "other parity"),
        ("hamming-decode", "received=010110001001", "codeword", "01101001", "data bits"),
        ("hamming-decode", "received=010110001001", "data", "01001001", "Correct the wrong bit"),
        ("hamming-equations", "n=7 syndromes=010,110", "checks", "3 5 7; 3 6 7; 5 6 7", "sender"),
        ("hamming-equations", "n=7 syndromes=010,110", "positions", "2 6", "top bit"),
        ("secded-decode", "received=11000101", "position", "3", "other end"),
        ("hamming-decode", "received=100000000001", "position", "13", "no such position"),
        ("secded-decode", "received=01111100", "codeword", "0111100", "left out the overall bit"),
        ("secded-encode", "data=1011", "codeword", "0110011", "Add the overall bit"),
        ("secded-encode", "data=1011", "codeword", "01100111", "Only the overall bit"),
        ("secded-encode", "data=1011", "codeword", "00110011", "wrong end"),
        ("secded-encode", "data=1011", "codeword", "11100111", "Check bit 1"),
    ],
)
def test_known_mistakes_are_diagnosed(problem, pins, part, answer, lesson):
    assert_diagnosed(problem, pins, part, answer, lesson)


def test_positions_follow_from_the_students_own_equations():
    swapped = {"checks": "2 3 6 7; 1 3 5 7; 4 5 6 7", "positions": "1 6"}
    assert mark("hamming-equations", "n=7 syndromes=010,101", **swapped).outcome == "follow-through"


def test_an_instructors_own_file_can_use_the_same_functions():
    path = Path(__file__).parents[1] / "data" / "hamming" / "own-problem.yaml"
    parts = grader.solve(str(path), {"received": "0xE4F"}).to_dict()["parts"]
    assert [part["key"] for part in parts.values()] == ["2", "0xA4F", "10101111"]


def test_a_secded_verdict_needs_its_syndrome():
    assert mark("secded-decode", "received=01111101", verdict="double").credit == 0
    assert mark("secded-decode", "received=01111101", position="6", verdict="two errors").credit == 1


@pytest.mark.parametrize(
    ("problem", "pins", "cause"),
    [
        ("hamming-encode", "data_bits=65", "64"),
        ("hamming-decode", "sent=0110010", "not a Hamming codeword"),
        ("hamming-decode", "error_at=13", "outside"),
        ("hamming-equations", "n=7 syndromes=0101", "has 3 bits"),
        ("hamming-equations", "n=6 syndromes=111", "no single error"),
        ("secded-decode", "received=101", "at least 4 bits"),
    ],
)
def test_nonsense_pins_are_refused(problem, pins, cause):
    assert_refused(problem, pins, cause)
