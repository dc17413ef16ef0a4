"""The Internet checksum and bit stuffing, against published examples and other methods."""

import random

import pytest

from grader.coding.bits import Bits
from grader.coding.errors import CodingError
from grader.coding.link import checksum_sum, stuff_bits, unstuff_bits


def words(text: str) -> list[Bits]:
    return [Bits.from_int(int(word, 16), 4 * len(word)) for word in text.split()]


def test_published_sums():
    assert checksum_sum(words("0001 f203 f4f5 f6f7")).value == 0xDDF2  # RFC 1071
    assert (~checksum_sum(words("4500 0073 0000 4000 4011 c0a8 0001 c0a8 00c7"))).value == 0xB861


@pytest.mark.parametrize("width", [4, 8, 16])
def test_sum_is_the_total_modulo_all_ones(width):
    rng = random.Random(width)
    for _ in range(200):
        values = [rng.randrange(1, 1 << width) for _ in range(rng.randint(1, 8))]
        expected = (sum(values) - 1) % (2**width - 1) + 1
        assert checksum_sum([Bits.from_int(value, width) for value in values]).value == expected


def test_the_two_zeros_are_kept_apart():
    assert checksum_sum(words("0 0")) == Bits("0000")
    assert checksum_sum(words("5 a")) == Bits("1111")


def test_stuffing_matches_a_counter_on_every_12_bit_word():
    for value in range(1 << 12):
        data, sent, run = Bits.from_int(value, 12), [], 0
        for bit in data:
            sent.append(bit)
            run = run + 1 if bit else 0
            if run == 5:
                sent.append(0)
                run = 0
        assert stuff_bits(data) == Bits(sent)
        assert unstuff_bits(Bits(sent)) == data


@pytest.mark.parametrize(("received", "reason"), [("01111110", "six 1s"), ("011111", "end in five 1s")])
def test_bits_that_stuffing_never_sends_are_refused(received, reason):
    with pytest.raises(CodingError, match=reason):
        unstuff_bits(Bits(received))


def test_words_of_different_lengths_are_refused():
    with pytest.raises(CodingError, match="one length"):
        checksum_sum(words("12 345"))
