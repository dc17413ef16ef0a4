"""The CRC displays and the shift-register figure."""

import random

import pytest

from grader.authoring import Prose
from grader.coding.bits import Bits
from grader.coding.polynomial import Poly2
from grader.topics.crc.figures import MAX_CELLS, crc_circuit
from grader.topics.crc.working import crc_division
from grader.topics.link.working import stuffing_working
from tests.html.canvases import canvas_of, collisions


def test_division_is_laid_out_as_on_paper():
    (block,) = crc_division(Bits("1010001"), Poly2(0b1101))
    assert list(block.lines) == [
        "          1101",
        "1101 ) 1010001",
        "       1101",
        "        1110",
        "        1101",
        "          1101",
        "          1101",
        "           000",
    ]


def test_a_long_division_becomes_a_table_that_ends_in_the_check_value():
    word = Bits.from_int(int.from_bytes(b"123456789\0\0", "big"), 88)
    table = crc_division(word, Poly2(0x11021), "polynomial")[-1]
    assert table.rows[-1] == (88, Bits.from_int(0x31C3, 16))


def test_stuffed_zeros_are_marked():
    rows = [line[13:] for line in stuffing_working(Bits("01111101")).lines]
    assert rows == ["01111101", "      ^", "011111 1"]


@pytest.mark.parametrize("circuit", ["encoder", "decoder"])
def test_no_labels_collide_at_any_size(circuit):
    rng = random.Random(3)
    for degree in range(1, MAX_CELLS + 1):
        canvas = canvas_of(crc_circuit, Poly2(1 << degree | rng.getrandbits(degree) | 1), circuit)
        assert collisions(canvas) == []
        assert sum(label.text.startswith("x") for label in canvas.labels) == degree


def test_a_register_too_long_to_draw_is_described():
    block = crc_circuit(Poly2(1 << 82 | 0b100101), "decoder")
    assert isinstance(block, Prose)
    assert "82 cells" in block.markdown and "0, 2, 5" in block.markdown
