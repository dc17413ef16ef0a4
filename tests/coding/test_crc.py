"""Long division and shift registers, against crccheck and published check values."""

import random

import pytest
from crccheck.crc import Crc

from grader.coding.bits import Bits
from grader.coding.crc import crc_encode, crc_remainder, crc_syndrome, long_division, shift_register
from grader.coding.errors import CodingError
from grader.coding.polynomial import Poly2


def as_bits(data: bytes) -> Bits:
    return Bits.from_int(int.from_bytes(data, "big"), 8 * len(data))


@pytest.mark.parametrize(
    ("generator", "check"),
    [(0x107, 0xF4), (0x11021, 0x31C3), (0x18005, 0xFEE8), (0x142F0E1EBA9EA3693, 0x6C40DF5F0B497347)],
    ids=["SMBUS", "XMODEM", "UMTS", "ECMA-182"],
)
def test_catalogued_check_values(generator, check):
    assert crc_remainder(as_bits(b"123456789"), Poly2(generator)).value == check


@pytest.mark.parametrize("degree", [3, 4, 5, 8, 11, 16, 32])
def test_division_and_both_registers_agree_with_crccheck(degree):
    rng = random.Random(degree)
    for _ in range(20):
        low, message = rng.getrandbits(degree) | 1, rng.randbytes(rng.randint(1, 6))
        generator, data = Poly2(1 << degree | low), as_bits(message)
        expected = Bits.from_int(Crc(degree, low).calc(message), degree)
        padded = data + Bits("0" * degree)
        assert crc_encode(data, generator) == data + expected
        assert crc_syndrome(data + expected, generator) == Bits("0" * degree)
        assert long_division(padded, generator).remainder == expected
        assert shift_register(data, generator, "encoder")[-1].state == expected.reverse()
        assert shift_register(padded, generator, "decoder")[-1].state == expected.reverse()


def test_steps_rebuild_the_dividend():
    rng = random.Random(1)
    for _ in range(100):
        word, generator = Bits.from_int(rng.getrandbits(14), 14), Poly2(rng.randint(2, 127))
        division = long_division(word, generator)
        left = word.value
        for step in division.steps:
            left ^= generator.value << step.shift
            assert step.left.value == left
        assert left == division.remainder.value
        assert division.quotient.value == sum(1 << step.shift for step in division.steps)


@pytest.mark.parametrize("value", [0, 1])
def test_constant_generator_is_refused(value):
    with pytest.raises(CodingError, match="degree 1 or more"):
        crc_remainder(Bits("101"), Poly2(value))


def test_unknown_circuit_is_refused():
    with pytest.raises(CodingError, match="encoder or decoder"):
        shift_register(Bits("101"), Poly2(0b1011), "divider")
