"""The problems on G, H, cosets and listed codes, against a search over the printed values alone."""

from itertools import combinations, permutations, product
from math import log2

import pytest

from tests.bank.block_cases import assert_diagnosed, assert_refused, mark, variants

HAMMING = "1101000;0110100;1110010;1010001"
SELF_DUAL = "11110000;00111100;00001111;01010101"
TABLE = "H=01100;10010;11001 received=00110"
REDUCE = "G=0111100;1101001;1110101"


def span(rows):
    sums = {0}
    for row in rows:
        sums |= {value ^ row.value for value in sums}
    return sums


def syndrome(value, rows):
    return "".join(str((value & row.value).bit_count() % 2) for row in rows)


def passing(rows):
    return {value for value in range(1 << len(rows[0])) if "1" not in syndrome(value, rows)}


@pytest.mark.parametrize(
    "pins", ["", "systematic=yes", "k=1", "n=4", f"G={SELF_DUAL}", "G=1100;0011;1111", "G=01100;01011"]
)
def test_check_matrix(pins):
    for v in variants("check-matrix", pins, 3):
        assert passing(v.H) == span(v.G) and len(span(v.H)) == 2 ** len(v.H)
        assert v.distance == min(word.bit_count() for word in span(v.G) if word)


@pytest.mark.parametrize("pins", ["", "systematic=yes", "k=5", "n=11", "H=111111", "H=1101;0110;1011"])
def test_generator_matrix(pins):
    for v in variants("generator-matrix", pins, 3):
        code = sorted(passing(v.H))
        assert span(v.G) == set(code) and len(code) == 2 ** len(v.G)
        assert sorted(word.value for word in v.codebook) == (code if len(code) <= 64 else code[:8])


def test_every_basis_is_accepted_and_no_other():
    code = {"0000", "1010", "0111", "1101"}
    for rows in product([format(value, "04b") for value in range(16)], repeat=2):
        if code & {*rows}:
            found = mark("generator-matrix", "H=1110;0101", G="; ".join(rows))
            assert (found.credit == 1) == (len(code.intersection(rows) - {"0000"}) == 2)
            assert found.credit == 1 or found.feedback


@pytest.mark.parametrize("pins", ["", "message_at=right", "k=2", "n=6", "k=8 n=16", f"G={HAMMING}"])
def test_systematic_form(pins):
    for v in variants("systematic-form", pins, 3):
        k = len(v.G)
        assert span(v.systematic) == span(v.G)
        ends = [(row[:k] if v.message_at == "left" else row[-k:]).value for row in v.systematic]
        assert ends == [1 << i for i in reversed(range(k))]


def test_columns_may_move_only_where_row_operations_are_not_enough():
    assert mark("systematic-form", "G=11010;11101", systematic="11010; 00111").credit == 1
    for order in permutations([1, 3, 4]):
        moved = ["".join(row[i] for i in (0, 2, *order)) for row in ("11010", "00111")]
        assert mark("systematic-form", "G=11010;11101", systematic="; ".join(moved)).credit == 1
    assert mark("systematic-form", "G=11010;11101", systematic="10111; 01011").credit < 1
    assert mark("systematic-form", "G=10110;11101", systematic="10011; 01110").credit < 1


@pytest.mark.parametrize("pins", ["", "n=5", "k=4", "n=9 k=3", "received=1011001", "H=1101;0110;1011"])
def test_syndrome_table(pins):
    for v in variants("syndrome-table", pins, 3):
        least = {}
        for value in sorted(range(1 << len(v.received)), key=int.bit_count):
            least.setdefault(syndrome(value, v.H), value.bit_count())
        assert [(syndrome(word.value, v.H), word.weight) for word in v.leaders] == sorted(least.items())
        assert str(v.syndrome) == syndrome(v.received.value, v.H)
        assert v.codeword.value in passing(v.H) and v.codeword ^ v.received in v.leaders


def test_a_tie_is_decoded_with_the_students_own_leader():
    for leader, codeword, other in [("00110", "00000", "11110"), ("11000", "11110", "00000")]:
        leaders = f"00000 00001 00010 10000 00100 01000 {leader} 10100"
        assert mark("syndrome-table", TABLE, leaders=leaders, codeword=codeword).outcome == "correct"
        assert mark("syndrome-table", TABLE, leaders=leaders, codeword=other).credit == 0
        assert mark("syndrome-table", TABLE, codeword=codeword).credit == 1


@pytest.mark.parametrize("pins", ["", "count=2", "count=6", "count=16", "n=5", "words=000,011,101"])
def test_code_parameters(pins):
    for v in variants("code-parameters", pins):
        assert v.distance == min((a.value ^ b.value).bit_count() for a, b in combinations(v.words, 2))
        assert v.linear == (span(v.words) == {word.value for word in v.words})
        assert v.rate == pytest.approx(log2(len(v.words)) / len(v.words[0]))


@pytest.mark.parametrize("pins", ["", "parity=odd", "height=1", "height=30 width=2", "rows=101;110"])
def test_rectangular_encode(pins):
    for v in variants("rectangular-encode", pins, 3):
        lines = [
            *zip(v.rows, v.row_parity, strict=True),
            *zip(zip(*v.rows, strict=True), v.column_parity, strict=True),
        ]
        assert {(sum(line) + bit) % 2 for line, bit in lines} == {v.parity == "odd"}


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "least", "most", "reason"),
    [
        ("check-matrix", f"G={HAMMING}", "H", "1001011; 0101110; 0010110", 0.7, 0.9, "row 3 and row 4 of G"),
        ("check-matrix", f"G={HAMMING}", "H", "1001011; 0101110; 1100101", 0.5, 0.5, "rank 2"),
        ("check-matrix", f"G={HAMMING}", "H", "0000100; 0000010; 0000001", 0, 0, "row 1 and row 2 of G"),
        ("check-matrix", f"G={HAMMING}", "H", "1001011; 0101110; 0010111; 1100101", 0.75, 0.75, "Leave out"),
        ("check-matrix", f"G={HAMMING}", "H", "100101; 010111; 001011", 0, 0, "should have 7"),
        ("syndrome-table", TABLE, "leaders", "00000 00001", 0, 0, "010 has no leader"),
        ("check-matrix", f"G={SELF_DUAL}", "H", SELF_DUAL, 1, 1, ""),
        ("systematic-form", "G=1100;0110;1010", "systematic", "1010; 0110; 0000", 1, 1, "row of zeros"),
        ("systematic-form", "G=1101;0110", "systematic", "0110; 1011", 0.5, 0.5, "column 1"),
        ("systematic-form", REDUCE, "systematic", "1001011; 0100010; 0011100", 0.5, 0.9, "slip"),
        ("systematic-form", REDUCE, "systematic", "1101001; 0111100; 1110101", 0, 0.2, "column 1"),
        (
            "syndrome-table",
            TABLE,
            "leaders",
            "00000 00001 00010 10000 00100 01000 00110 00111",
            0.7,
            0.9,
            "fewer 1s",
        ),
        (
            "syndrome-table",
            TABLE,
            "leaders",
            "00000 00001 00010 10000 00100 01000 00110 00011",
            0.7,
            0.9,
            "is 011",
        ),
        (
            "syndrome-table",
            TABLE,
            "leaders",
            "00000 00001 00001 00001 00001 00001 00001 00001",
            0,
            0,
            "is 001",
        ),
        ("code-parameters", "words=0011,0101,0110", "linear", "yes", 0, 0, "0000"),
    ],
)
def test_credit_and_its_reason(problem, pins, part, answer, least, most, reason):
    found = mark(problem, pins, **{part: answer})
    assert least <= found.credit <= most
    assert reason in found.feedback


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "lesson"),
    [
        ("check-matrix", "G=100110;010011;001111", "H", "110100; 011010; 111001", "transposing"),
        ("check-matrix", f"G={HAMMING}", "distance", "4", "rank of H"),
        ("generator-matrix", "H=1110;0101", "codebook", "0000 1110 0101 1011", "dual code"),
        ("systematic-form", "G=110100;101010;100111", "systematic", "110100; 011110; 001101", "above"),
        ("syndrome-table", "H=01100;10010;11001 received=01111", "codeword", "00010", "coset leader"),
        ("code-parameters", "words=00000,11100,11110,00111", "distance", "3", "linear code"),
        ("code-parameters", "words=00000,11100,11110,00111", "rate", "4/5", "log2"),
        ("rectangular-encode", "rows=1011;1100;0100", "row_parity", "010", "other parity"),
        ("rectangular-encode", "rows=1011;1100;0100", "column_parity", "00110", "corner"),
    ],
)
def test_known_mistakes_are_diagnosed(problem, pins, part, answer, lesson):
    assert_diagnosed(problem, pins, part, answer, lesson)


@pytest.mark.parametrize(
    ("problem", "pins", "answers"),
    [
        ("check-matrix", f"G={HAMMING}", {"H": "1001011; 0101110; 0010110", "distance": "2"}),
        ("generator-matrix", "H=1110;0101", {"G": "1010; 0110", "codebook": "0000 1010 0110 1100"}),
        ("syndrome-table", TABLE, {"syndrome": "100", "codeword": "00010"}),
    ],
)
def test_a_slip_carried_through_keeps_the_last_mark(problem, pins, answers):
    last = mark(problem, pins, **answers)
    assert (last.outcome, last.credit) == ("follow-through", 1)


@pytest.mark.parametrize(
    ("problem", "pins", "cause"),
    [
        ("check-matrix", "G=10;11", "rank"),
        ("systematic-form", "G=000;000", "every row is zero"),
        ("syndrome-table", "H=110;011 received=1010", "3 columns"),
        ("code-parameters", "words=011,101,011", "repeats"),
        ("code-parameters", "words=011", "two words"),
    ],
)
def test_nonsense_pins_are_refused(problem, pins, cause):
    assert_refused(problem, pins, cause)
