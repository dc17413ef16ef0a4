"""The block-code problems, against komm and brute force over the printed values alone."""

from fractions import Fraction
from itertools import combinations, product
from math import comb

import komm
import numpy as np
import pytest

from grader.coding.bits import Bits
from grader.topics.block import figures as grid
from tests.bank.block_cases import assert_diagnosed, assert_refused, mark, variants
from tests.html.canvases import canvas_of, collisions


def array(words):
    return np.array([list(word) for word in words])


def texts(words):
    return {"".join(map(str, word)) for word in words}


def span(words):
    return texts(np.array(list(product((0, 1), repeat=len(words)))) @ array(words) % 2)


def apart(first, second):
    return sum(a != b for a, b in zip(str(first), str(second), strict=True))


def least_distance(words):
    return min(apart(a, b) for a, b in combinations(words, 2))


def nearest(check_matrix, word):
    """The codewords within one bit of the word."""
    code = texts(komm.BlockCode(check_matrix=array(check_matrix)).codewords())
    return [codeword for codeword in code if apart(codeword, word) <= 1]


@pytest.mark.parametrize("pins", ["", "n=7", "n=63", "k=4", "k=120", "d=3", "d=16", "n=15 k=11", "n=1"])
def test_hamming_bound(pins):
    for v in variants("hamming-bound", pins):
        t = max(t for t in range(v.d) if 2 * t < v.d)
        ball = sum(comb(v.n, i) for i in range(t + 1))
        assert (v.detects, v.corrects, v.rate, v.ball) == (v.d - 1, t, Fraction(v.k, v.n), ball)
        assert v.allowed == (2**v.k * ball <= 2**v.n)


@pytest.mark.parametrize("pins", ["", "errors=1", "errors=8", "data_bits=1", "data_bits=2048"])
def test_check_bits(pins):
    for v in variants("check-bits", pins):
        enough = [r for r in range(99) if sum(comb(v.data_bits + r, i) for i in range(v.errors + 1)) <= 2**r]
        assert (v.distance, v.check_bits) == (2 * v.errors + 1, enough[0])


@pytest.mark.parametrize("pins", ["", "k=1", "k=3 n=7", "k=5", "n=5", "d=4", "n=6 d=3", "contains=011010"])
def test_codebook_design(pins):
    for v in variants("codebook-design", pins, 3):
        assert len(v.codebook) == 2**v.k and least_distance(v.codebook) >= v.d
        assert v.contains == "none" if pins == "n=6 d=3" else v.contains in v.codebook
        gaps = [min((w ^ c.value).bit_count() for c in v.codebook) for w in range(2**v.n)]
        assert v.total == len(gaps)
        assert v.correctable == sum(0 < 2 * gap < v.d for gap in gaps)
        assert v.uncorrectable == sum(2 * gap >= v.d for gap in gaps)


def test_every_valid_codebook_is_accepted_and_no_other():
    others = [format(w, "05b") for w in range(32) if w != 2]
    trios = [("00010", *trio) for trio in combinations(others, 3)]
    valid = [code for code in trios if least_distance(code) >= 3]
    pins = "n=5 k=2 d=3 contains=00010"
    assert len(valid) == 15
    for code in valid + trios[::97]:
        assert (mark("codebook-design", pins, codebook=" ".join(code)).credit == 1) == (code in valid)


@pytest.mark.parametrize(
    ("contains", "text", "credit", "reason"),
    [
        ("00010", "00010 01100 10111", 0.5, "you gave 3"),
        ("00010", "00010 01100 10111 11000", 0.5, "between 01100 and 11000 is 2"),
        ("00010", "00000 01011 10101 11110", 0.5, "00010 is missing"),
        ("00010", "00010 00011 00100 00101", 0, "is 1, but"),
        ("00010", "000010 011100 101111 110001", 0, "5 bits"),
        ("00010", "00010", 0, "you gave 1"),
        ("none", "00000 01100 10011 11111", 0.25, "is 2, but"),
        ("none", "00010 01100 10111 11001", 1, ""),
    ],
)
def test_a_codebook_is_told_which_condition_it_breaks(contains, text, credit, reason):
    found = mark("codebook-design", f"n=5 k=2 d=3 contains={contains}", codebook=text)
    assert found.credit == credit
    assert reason in found.feedback


@pytest.mark.parametrize("pins", ["", "count=1", "count=5 n=6", "n=24", "words=110,011,101", "words=00,11"])
def test_linear_closure(pins):
    for v in variants("linear-closure", pins):
        assert texts(v.others) == span(v.words) - texts(v.words)
        assert v.distance == least_distance(span(v.words))


@pytest.mark.parametrize("pins", ["", "n=6", "n=64", "lightest=0110100", "received=0110100101", "errors=0"])
def test_nearest_codeword(pins):
    for v in variants("nearest-codeword", pins):
        assert (v.distance, v.flips) == (str(v.lightest).count("1"), apart(v.lightest, v.received))
        assert v.guaranteed == (v.flips < v.distance - v.flips)


@pytest.mark.parametrize(
    "pins",
    ["", "corner=yes", "n=19", "n=20 corner=yes", "k=7", "largest=3", "largest=200", "exists=no", "n=12 k=6"],
)
def test_rectangular_design(pins):
    for v in variants("rectangular-design", pins):
        grids = [(rows, v.k // rows) for rows in range(1, v.k + 1) if v.k % rows == 0]
        fitting = [grid for grid in grids if (grid[0] + 1) * (grid[1] + 1) - (not v.corner) == v.n]
        assert v.shape in (fitting or ["no such code"])
        assert not (fitting and pins == "exists=no")
        assert (v.syndromes, v.rate, v.corrects_double) == (v.n - v.k, Fraction(v.k, v.n), False)
        assert v.distance == 3 + v.corner


def test_a_rectangle_may_stand_either_way_round():
    for shape in product(range(-3, 8), repeat=2):
        credit = mark("rectangular-design", "n=11 k=6", shape="{}, {}".format(*shape)).credit
        assert (credit == 1) == (shape in [(2, 3), (3, 2)])


@pytest.mark.parametrize(
    "pins",
    [
        *("", "parity=odd", "height=1 width=1", "height=30", "rows=101;110", "row_parity=1011011011"),
        *("row_parity=10110110 column_parity=101101100", "rows=110;011 row_parity=00 column_parity=101"),
        "rows=110;011 row_parity=00 column_parity=100",
        *("error=row", "error=column", "error=none", "error=double", "error=double height=1"),
    ],
)
def test_rectangular_decode(pins):
    for v in variants("rectangular-decode", pins):
        near = []
        for row, column in product(range(len(v.rows) + 1), range(len(v.rows[0]) + 1)):
            block = np.pad(array(v.rows), (1, 0))  # the parity bits are row 0 and column 0
            block[1:, 0], block[0, 1:] = list(v.row_parity), list(v.column_parity)
            block[row, column] ^= 1
            if {*block[1:].sum(1) % 2, *block[:, 1:].sum(0) % 2} == {v.parity == "odd"}:
                near.append((row, column, Bits(block[1:, 1:].flatten().tolist())))
        assert [(v.row, v.column, v.message)] == (near or [("uncorrectable",) * 3])


def test_a_true_count_of_failing_rows_loses_nothing_in_an_uncorrectable_block():
    assert mark("rectangular-decode", "rows=110;011 row_parity=00 column_parity=011", row="0").credit == 1
    assert mark("rectangular-decode", "rows=110;011 row_parity=11 column_parity=101", column="0").credit == 1


def test_an_error_is_drawn_in_the_data_in_a_check_bit_or_nowhere():
    grids = {
        (v.row and 1, v.column and 1, v.row == "uncorrectable")
        for v in variants("rectangular-decode", "", 60)
    }
    assert grids == {(1, 1, False), (1, 0, False), (0, 1, False), (0, 0, False), (1, 1, True)}
    positions = {v.position for v in variants("syndrome-decode", "", 60)}
    assert {0, "uncorrectable"} <= positions and positions & {1, 2, 3, 4} and positions & {9, 10, 11, 12}


@pytest.mark.parametrize("height", [1, 2, 9, 10, grid.MAX_ROWS])
@pytest.mark.parametrize("width", [1, 2, 10, grid.MAX_COLUMNS])
def test_the_labels_of_a_parity_grid_keep_apart(height, width):
    canvas = canvas_of(
        grid.parity_grid, [Bits("1" * width)] * height, Bits("0" * height), Bits("0" * width), 1, width
    )
    assert collisions(canvas) == []
    assert sum(label.text == "0" for label in canvas.labels) == height + width


@pytest.mark.parametrize("pins", ["", "systematic=yes", "k=1", "k=6", "n=2", "message=1011", "G=11010;01101"])
def test_block_encode(pins):
    for v in variants("block-encode", pins):
        code = komm.BlockCode(generator_matrix=array(v.G))
        assert list(v.codeword) == code.encode(list(v.message)).tolist()
        assert texts(v.codebook) == span(v.G)
        assert v.distance == code.minimum_distance()


@pytest.mark.parametrize(
    "pins",
    [
        "",
        "message_at=right",
        "n=3",
        "k=4",
        "n=12 k=5",
        "received=1011001",
        "H=0001111;0110011;1010101",
        "errors=0",
        "errors=2",
        "error_at=12",
        "H=1101;0110;1011",
        "H=1111",
    ],
)
def test_syndrome_decode(pins):
    for v in variants("syndrome-decode", pins):
        k = len(v.received) - len(span(v.H)).bit_length() + 1
        assert list(v.syndrome) == (array(v.H) @ list(v.received) % 2).tolist()
        words = [v.received, *[v.received.flip(p) for p in range(1, len(v.received) + 1)]]
        near = [p for p, word in enumerate(words) if not (array(v.H) @ list(word) % 2).any()]
        if len(near) == 1:
            assert (v.position, v.codeword) == (near[0], words[near[0]])
            assert v.message == (v.codeword[:k] if v.message_at == "left" else v.codeword[-k:])
        else:
            assert v.position == v.codeword == v.message == "uncorrectable"


@pytest.mark.parametrize(
    "pins",
    [
        "",
        "message_at=right",
        "k=4",
        "sent=1011001",
        "positions=12,3",
        "H=11011000;10110100;01110010;11100001",
    ],
)
def test_double_error(pins):
    for v in variants("double-error", pins):
        received, k = v.sent.flip(*v.positions), len(v.sent) - len(v.H)
        assert list(v.syndrome) == (array(v.H) @ list(received) % 2).tolist()
        (decoded,) = nearest(v.H, received) or [str(received)]
        assert str(received.flip(v.flipped) if v.flipped else received) == decoded
        assert str(v.message) == (decoded[:k] if v.message_at == "left" else decoded[-k:])


DECODE = "H=1011100;1101010;1110001 received=1101100"
DOUBLE = "H=1011100;1101010;1110001 sent=0100011 positions=1,7"
ENCODE = "G=11110000;01111000;10101111 message=110"


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "lesson"),
    [
        ("hamming-bound", "n=15 k=7 d=6", "corrects", "3", "halfway"),
        ("hamming-bound", "n=15 k=7 d=5", "ball", "106", "single errors"),
        ("hamming-bound", "n=15 k=7 d=5", "ball", "120", "codeword itself"),
        ("check-bits", "data_bits=2 errors=2", "patterns", "n(n-1)/2 + 1", "single errors"),
        ("check-bits", "data_bits=2 errors=2", "check_bits", "4", "single errors"),
        ("codebook-design", "n=5 k=2 d=3 contains=00010", "correctable", "24", "codewords too"),
        ("linear-closure", "words=1110,0111", "others", "1001", "zero word"),
        ("linear-closure", "words=11110,01111", "distance", "4", "lightest of the given"),
        ("nearest-codeword", "lightest=1110000 received=1101000", "distance", "2", "detects"),
        ("rectangular-design", "n=11 k=6", "shape", "4 3", "parity row"),
        ("rectangular-design", "n=11 k=6", "distance", "6", "rank of H"),
        (
            "rectangular-decode",
            "rows=110;011 row_parity=01 column_parity=111",
            "message",
            "101001",
            "column by",
        ),
        ("block-encode", ENCODE, "codeword", "11111000", "1 + 1"),
        ("block-encode", ENCODE, "distance", "4", "lightest row"),
        ("block-encode", ENCODE, "distance", "6", "rank of H"),
        ("syndrome-decode", DECODE, "syndrome", "011", "reverse"),
        ("syndrome-decode", DECODE, "position", "6", "binary number"),
        ("syndrome-decode", DECODE, "position", "2", "reverse"),
        ("syndrome-decode", DECODE, "message", "1101", "Correct the wrong bit"),
        ("double-error", DOUBLE, "flipped", "6", "binary number"),
        ("double-error", DOUBLE, "message", "0100", "was sent"),
    ],
)
def test_known_mistakes_are_diagnosed(problem, pins, part, answer, lesson):
    assert_diagnosed(problem, pins, part, answer, lesson)


@pytest.mark.parametrize(
    ("problem", "pins", "answers"),
    [
        ("hamming-bound", "n=15 k=7 d=5", {"corrects": "3", "ball": "576", "allowed": "no"}),
        ("check-bits", "data_bits=2 errors=2", {"patterns": "1 + C(n,2)", "check_bits": "4"}),
        ("codebook-design", "n=5 k=2 d=3 contains=00010", {"correctable": "24", "uncorrectable": "4"}),
        (
            "block-encode",
            "G=110100;011010 message=11",
            {"codeword": "101111", "codebook": "0 110100 011010 101111"},
        ),
        ("linear-closure", "words=1110,0111", {"others": "0000 1000", "distance": "1"}),
        ("rectangular-design", "n=11 k=6", {"shape": "1 6", "syndromes": "7"}),
        (
            "syndrome-decode",
            DECODE,
            {"syndrome": "011", "position": "2", "codeword": "1001100", "message": "1001"},
        ),
        ("double-error", DOUBLE, {"syndrome": "011", "flipped": "2", "message": "1000"}),
    ],
)
def test_a_slip_carried_through_keeps_the_last_mark(problem, pins, answers):
    last = mark(problem, pins, **answers)
    assert (last.outcome, last.credit) == ("follow-through", 1)


@pytest.mark.parametrize(
    ("problem", "pins", "cause"),
    [
        ("hamming-bound", "n=7 k=9 d=3", "cannot carry"),
        ("hamming-bound", "n=7 k=1 d=8", "cannot differ"),
        ("check-bits", "errors=0", "errors"),
        ("codebook-design", "n=4 k=2 d=3", "Hamming bound"),
        ("codebook-design", "n=5 d=3 contains=0001", "n = 5 bits"),
        ("linear-closure", "words=101,0101", "length|bits"),
        ("linear-closure", "words=000", "nonzero"),
        ("nearest-codeword", "lightest=0000 received=0100", "nonzero"),
        ("nearest-codeword", "lightest=0110 received=010", "must match"),
        ("nearest-codeword", "lightest=1111100 received=1111011", "could be defended"),
        ("rectangular-design", "n=6 k=6", "no room"),
        ("rectangular-design", "n=12", "no rectangular code"),
        ("rectangular-decode", "rows=110;011 row_parity=011", "each of the 2 rows"),
        ("block-encode", "G=110;011;101", "rank-deficient"),
        ("block-encode", "G=110;011 message=101", "2 rows of G"),
        ("block-encode", "G=" + ";".join(format(1 << i, "040b") for i in range(40)), r"2\^40"),
        ("syndrome-decode", "H=1011100;1101010;1110001 received=110110", "7 columns"),
        ("double-error", "H=1011100;1101010;1110001 sent=0100010", "not a codeword"),
        ("double-error", "H=1011100;1101010;1110001 positions=4,4", "two different"),
        ("double-error", "H=1011100;1101010;1110001 positions=4,8", "from 1 to 7"),
        ("double-error", "H=1110;1101", "cannot correct"),
    ],
)
def test_nonsense_pins_are_refused(problem, pins, cause):
    assert_refused(problem, pins, cause)
