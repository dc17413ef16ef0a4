"""Exercises as an instructor would pin them, with keys that are published or worked by hand."""

import pytest

import grader
from grader.errors import InputError
from tests.bank.block_cases import variants


def solved(problem, seed=0, **pins):
    found = grader.solve(problem, pins, seed=seed).to_dict()
    return found["params"] | {name: part["key"] for name, part in found["parts"].items()}


@pytest.mark.parametrize(
    ("words", "total", "width"),
    [
        ("0001 f203 f4f5 f6f7", 0xDDF2, 16),  # RFC 1071
        ("4500 0073 0000 4000 4011 c0a8 0001 c0a8 00c7", 0x479E, 16),  # an IPv4 header with checksum b861
        ("4500 0073 0000", 0x4573, 16),
        ("E34F, 2396, 4427, 99F3", 0xE500, 16),
        ("0x1 0xF203", 0xF204, 16),
        (["0x4500", "1010"], 0x5510, 16),
        ("0xFFFF 0xFFFF", 0xFFFF, 16),
        ("1001 1100 1010 0011", 0b0100, 4),
        ("0b01 0b10", 0b11, 2),
        ("0xB5 01101100", 0b00100010, 8),
        ("0110 0110 0110 0000, 0101 0101 0101 0101", 0xBBB5, 16),
    ],
)
def test_checksum_words_in_hex_or_binary(words, total, width):
    assert solved("internet-checksum", words=words)["sum"] == f"{total:0{width}b}"


@pytest.mark.parametrize("words", ["12 13", "7 11 12 0 6"])
def test_checksum_words_that_may_be_decimal_are_refused(words):
    with pytest.raises(InputError, match="start hexadecimal with 0x"):
        solved("internet-checksum", words=words)


@pytest.mark.parametrize("size", [4, 8, 16])
def test_a_hamming_word_may_end_in_a_check_bit(size):
    sent = "111".ljust(size, "0")  # 1 xor 2 xor 3 is 0
    for position in range(size + 1):
        word = "".join(str(int(bit) ^ (place == position)) for place, bit in enumerate(sent, 1))
        found = solved("hamming-decode", received=word)
        assert (found["position"], int(found["codeword"], 16)) == (str(position), int(sent, 2))
        assert found["data"] == "1".ljust(size - size.bit_length(), "0")


def test_the_72_64_code():
    assert len(solved("secded-decode", data_bits="64")["received"]) == 72


def test_hamming_equations_take_the_conventions():
    found = solved("hamming-equations", n="7", syndromes="011", parity="odd", numbering="right")
    assert (found["checks"], found["positions"]) == ("1 3 5 7; 2 3 6 7; 4 5 6 7", "6")


@pytest.mark.parametrize(
    ("problem", "pins", "shape"),
    [
        ("cdma-decode", {"chip_count": "2"}, (2, 2)),
        ("cdma-decode", {"stations": "16"}, (16, 16)),
        ("cdma-encode", {"bits": "1 0 1 1 0 1 1 1 0 1"}, (10, 16)),
    ],
)
def test_stations_and_chips_fit_each_other(problem, pins, shape):
    rows = solved(problem, **pins)["chips"].split(";")
    assert (len(rows), len(rows[0].split())) == shape


@pytest.mark.parametrize("seed", range(6))
def test_pinned_elements_mean_the_same_for_everyone(seed):
    found = solved("rs-encode", seed, message="a^2 x + 1", encoding="product")
    assert found["codeword"] == "a^2 x^3 + a^2 x^2 + x + a^3"
    assert solved("field-arithmetic", seed, a="a^5", b="a^2")["sum"] == "1"


def test_check_bits_for_a_long_frame():
    (variant,) = variants("check-bits", "data_bits=4000 errors=8", 1)  # its working must run too
    assert variant.check_bits == 81


@pytest.mark.parametrize("ebn0_db", ["-3", "0", "3"])
def test_a_poor_link_gets_a_frame_that_may_survive(ebn0_db):
    assert float(solved("bpsk-error-rate", ebn0_db=ebn0_db)["frame_error"]) < 0.8
