"""Near misses, ties and mistakes, each worked out as a student would."""

from itertools import product

import pytest

import grader
from grader.coding.bits import Bits
from grader.topics.convolutional.viterbi_functions import viterbi_best_messages, viterbi_hard

H = "1011100; 1101010; 1110001"
HAMMING = ("hamming-decode", {"received": "0xE4F"})
SYNDROME = ("syndrome-decode", {"H": H, "received": "0110011"})
GRID = ("rectangular-decode", {"rows": "1100; 0110", "row_parity": "01", "column_parity": "1110"})
CRC = ("crc-encode", {"data": "10110011", "generator": "10011"})
RS = ("rs-decode", {"k": "3", "received": "x^4 + a^3 x^3 + x^2"})  # g(x), with its last two terms lost
CHECKSUM = ("internet-checksum", {"words": "10110101 01101100 11100011"})
CODE = {"generators": "111 101"}


def marks(problem, pins, **answers):
    return grader.solve(problem, pins, answers).to_dict()["parts"]


@pytest.mark.parametrize(
    ("case", "part", "miscopied", "uncorrected"),
    [
        (HAMMING, "codeword", "0xA4E", "0xE4E"),
        (SYNDROME, "codeword", "0100010", "0110010"),
        (GRID, "message", "1100 0011", "1100 0111"),
        (CRC, "codeword", "00110011 0100", "10110011 1011"),
        (RS, "codeword", "x^4 + a^2 x^3 + x^2 + a x + a^3", "x^4 + a^2 x^3 + x^2"),
        (CHECKSUM, "checksum", "11111000", "00000111"),
        (
            ("viterbi-hard", CODE | {"received": "11 10 11" + " 00" * 9}),
            "message",
            "1000000001",
            "0110110110",
        ),
    ],
)
def test_a_slip_in_copying_earns_something_and_no_work_nothing(case, part, miscopied, uncorrected):
    assert 0 < marks(*case, **{part: miscopied})[part]["credit"] <= 0.5
    assert marks(*case, **{part: uncorrected})[part]["credit"] == 0


def test_a_slip_in_the_first_transition_costs_like_any_other():
    rows = "00 00; 10 11; 00 11; 10 00; 01 10; 11 01; 01 01; 11 10"
    first, last = (
        marks("conv-states", CODE, transitions=text)["transitions"]["credit"]
        for text in ("00 01" + rows[5:], rows[:-1] + "1")
    )
    assert first == last > 0.5


@pytest.mark.parametrize(("position", "credit"), [("7", 1), ("4", 1), ("2", 1), ("0", 0), ("14", 0)])
def test_one_miscounted_check_still_justifies_the_verdict(position, credit):
    parts = marks("secded-decode", {"received": "01111101"}, position=position, verdict="double")
    assert (parts["position"]["credit"], parts["verdict"]["credit"]) == (0, credit)


def test_data_from_an_unrelated_codeword_is_not_followed_through():
    assert marks(*HAMMING, codeword="0x1B1", data="01010001")["data"]["credit"] == 0
    assert marks(*HAMMING, codeword="0xA40", data="10100000")["data"]["outcome"] == "follow-through"


@pytest.mark.parametrize(
    ("case", "part", "text", "lesson"),
    [
        (CHECKSUM, "checksum", "11111011", "dropped the carries"),
        (("crc-encode", {"data": "0010", "generator": "1101"}), "remainder", "11", "quotient"),
        (("crc-register", {"bits": "1001", "generator": "1101"}), "remainder", "11", "leading zeros"),
        (("hamming-equations", {"n": "7"}), "checks", "1 3 5 7; 1 2 5 6; 1 2 3 4", "other end"),
        (("cdma-orthogonality", {"s": "1 1 1 1", "t": "1 1 1 -1"}), "complement_product", "-2", "normalise"),
        (("rs-encode", {"message": "1"}), "codeword", "x^2 + a^3 x + a", "one power too low"),
        (
            ("viterbi-hard", CODE | {"received": "11 10 00 01", "terminated": "no"}),
            "message",
            "10",
            "adds none",
        ),
    ],
)
def test_mistakes_are_diagnosed(case, part, text, lesson):
    mark = marks(*case, **{part: text})[part]
    assert mark["outcome"] == "mistake"
    assert lesson in mark["feedback"]


def nearest(received, terminated):
    """Every best message of the (7, 5) code, by trying them all."""
    distances = {}
    for message in product((0, 1), repeat=len(received) // 2 - 2 * terminated):
        u = (0, 0, *message, 0, 0)
        sent = [bit for t in range(len(u) - 2) for bit in (u[t] ^ u[t + 1] ^ u[t + 2], u[t] ^ u[t + 2])]
        distances["".join(map(str, message))] = sum(a != int(b) for a, b in zip(sent, received, strict=False))
    return {message for message, distance in distances.items() if distance == min(distances.values())}


@pytest.mark.parametrize("terminated", [True, False])
def test_every_tied_message_is_listed(terminated):
    taps = (Bits("111"), Bits("101"))
    for value in range(0, 1024, 7):
        decoding = viterbi_hard(taps, Bits.from_int(value, 10), terminated)
        found = viterbi_best_messages(taps, decoding)
        assert found[0] == decoding.message
        assert set(map(str, found)) == nearest(f"{value:010b}", terminated)


def test_a_tied_path_with_its_tail_left_in():
    pins = CODE | {"received": "01011100011011"}
    tied = nearest(pins["received"], True)
    assert len(tied) > 1
    for message in tied:
        assert marks("viterbi-hard", pins, message=message)["message"]["credit"] == 1
        assert marks("viterbi-hard", pins, message=message + "00")["message"]["credit"] == 0.75
