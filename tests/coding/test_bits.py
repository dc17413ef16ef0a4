"""A `Bits` is cut and indexed by arithmetic, and must behave as its text does."""

from itertools import product

import pytest

from grader.coding.bits import Bits

WORDS = ["", "0", "1", "0010", "110100"]
PLACES = [None, *range(-8, 9)]


@pytest.mark.parametrize("text", WORDS)
def test_a_slice_is_the_slice_of_the_text(text):
    for cut in (slice(*ends) for ends in product(PLACES, PLACES, (None, 2, -1))):
        assert (str(Bits(text)[cut]), Bits(text)[cut]) == (text[cut], Bits(text[cut]))


@pytest.mark.parametrize("text", WORDS)
def test_an_index_is_the_index_of_the_text(text):
    word, size = Bits(text), len(text)
    assert list(word) == [int(digit) for digit in text]
    assert [word[index] for index in range(-size, size)] == [int(digit) for digit in text * 2]
    for outside in (size, -size - 1):
        with pytest.raises(IndexError):
            word[outside]
