import random
from fractions import Fraction

import komm
import numpy as np
import pytest

from grader.coding import viterbi
from grader.coding.bits import Bits
from grader.coding.convolutional import code_of
from grader.coding.errors import CodingError
from tests.coding import convolution_oracle as oracle

# None of these is its own mirror image, so reversed taps cannot pass.
CODES = [
    "11 10",
    "111 110",
    "101 011",
    "110 101 111",
    "1011 1111",
    "10011 11101 10111 11111",
    "1111001 1011011",
]


def code(text):
    return code_of(map(Bits, text.split()))


def word(rng, length):
    return "".join(rng.choices("01", k=length))


def komm_code(text):
    return komm.ConvolutionalCode([[int(taps[::-1], 2) for taps in text.split()]])


@pytest.mark.parametrize("text", CODES)
@pytest.mark.parametrize("terminated", [True, False])
def test_encoding_and_decoding_agree_with_komm(text, terminated):
    rng = random.Random(text)
    mode = "zero-termination" if terminated else "direct-truncation"
    block = komm.TerminatedConvolutionalCode(komm_code(text), 20, mode)
    message = word(rng, 20)
    sent = code(text).encode(Bits(message), terminated)
    assert list(sent) == block.encode(list(map(int, message))).tolist()

    samples = [round(1 - 2 * bit + rng.gauss(0, 1), 6) for bit in sent]
    expected = komm.ViterbiDecoder(block, input_type="soft").decode(np.array(samples))
    assert list(viterbi.decode_soft(code(text), samples, terminated).message) == expected.tolist()


@pytest.mark.parametrize("text", [*CODES, "110 101", "1111 1001"])
def test_catastrophic_codes_agree_with_komm(text):
    assert code(text).catastrophic == komm_code(text).is_catastrophic()


@pytest.mark.parametrize("text", CODES)
@pytest.mark.parametrize("terminated", [True, False])
def test_viterbi_finds_every_tie_that_exhaustive_search_does(text, terminated):
    rng, generators = random.Random(text), text.split()
    for length in (1, 2, 3, 4, 5, 6):
        size = len(oracle.encode(generators, "0" * length, terminated))
        received = word(rng, size)
        least, messages = oracle.nearest_hard(generators, received, terminated)
        found = viterbi.decode_hard(code(text), Bits(received), terminated)
        assert (found.metric, found.best_paths) == (least, len(messages))
        assert str(found.message) in messages

        samples, level = rng.choices([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3], k=size), rng.choice([1, -1])
        least, messages = oracle.nearest_soft(generators, samples, terminated, level)
        found = viterbi.decode_soft(code(text), samples, terminated, level)
        energy = size + sum(Fraction(str(sample)) ** 2 for sample in samples)
        assert (energy - 2 * found.metric * found.unit, found.best_paths) == (least, len(messages))
        assert str(found.message) in messages


def test_a_soft_tie_survives_binary_rounding():
    assert viterbi.decode_soft(code("11 10 11"), [0.1, 0.2, -0.3], terminated=False).best_paths == 2


def test_a_trellis_can_be_taken_up_in_the_middle():
    received = Bits("111000101110011010")
    columns = viterbi.decode_hard(code("110 101 111"), received, False).columns
    assert viterbi.extend(code("110 101 111"), columns[3].metrics, received[9:]) == columns[4:]
    assert received[9:12] in viterbi.explanations(code("110 101 111"), columns[3].metrics, columns[4].metrics)


@pytest.mark.parametrize(
    ("text", "received", "reason"),
    [
        ("111", "000", "2 to 8 generators"),
        ("111 000", "000000", "all 0s"),
        ("110 100", "000000", "ends with 0"),
        ("011 001", "000000", "starts with 0"),
        ("111 11", "000000", "one length"),
        (f"{'1' * 40} {'1' * 40}", "00", "2 to 9 taps"),
        ("111 110", "0000000", "multiple of 2"),
        ("111 110", "0000", "tail alone takes 2"),
        ("111101011 101110001", "0" * 2000, "nodes in the trellis"),
    ],
    ids=range(9),
)
def test_nonsense_is_refused(text, received, reason):
    with pytest.raises(CodingError, match=reason):
        viterbi.decode_hard(code(text), Bits(received), True)
