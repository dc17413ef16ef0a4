"""Row reduction and cosets, against a search through every word."""

import random

import pytest

from grader.coding.bits import Bits
from grader.coding.block import missing_sum
from grader.coding.cosets import coset_table, lightest_codeword
from grader.coding.errors import CodingError
from grader.coding.reduction import dual_code, row_reduce


def matrices(count, width=(3, 7)):
    """Some have dependent rows, zero columns or equal columns."""
    rng = random.Random(3)
    for _ in range(count):
        n = rng.randint(*width)
        yield [Bits.from_int(rng.randrange(1, 1 << n), n) for _ in range(rng.randint(1, min(5, n - 1)))]


def span(rows):
    sums = {0}
    for row in rows:
        sums |= {value ^ row.value for value in sums}
    return sums


def cosets(rows):
    found = {}
    for value in range(1 << len(rows[0])):
        found.setdefault(tuple((value & row.value).bit_count() % 2 for row in rows), []).append(value)
    return dict(sorted(found.items()))


@pytest.mark.parametrize("side", ["left", "right"])
def test_the_steps_lead_to_the_reduced_form(side):
    for given in matrices(150):
        found, rows = row_reduce(given, side), dict(enumerate(given, 1))
        for step in found.steps:
            if other := step.swapped_with:
                rows[step.row], rows[other] = rows[other], rows[step.row]
            rows |= {i: rows[i] ^ rows[step.row] for i in step.added_to}
            assert tuple(rows.values()) == step.matrix
        assert found.rows == tuple(row for row in rows.values() if row.value)
        assert span(found.rows) == span(given)
        ends = [(str.find if side == "left" else str.rfind)(str(row), "1") + 1 for row in found.rows]
        assert list(found.pivots) == ends == sorted(set(ends))
        assert all(sum(row[end - 1] for row in found.rows) == 1 for end in ends)
        k = len(ends)
        corners = {(row[:k] if side == "left" else row[-k:]).value for row in found.rows}
        assert found.standard == (corners == {1 << i for i in range(k)})


@pytest.mark.parametrize("side", ["left", "right"])
def test_the_dual_is_a_basis_of_the_words_with_syndrome_zero(side):
    for given in matrices(100):
        rows, code = dual_code(given, side).rows, cosets(given)[(0,) * len(given)]
        assert span(rows) == set(code) and 2 ** len(rows) == len(code)


def test_a_generator_with_its_identity_on_the_right_gives_the_check_matrix_of_the_books():
    rows = dual_code(map(Bits, ["1101000", "0110100", "1110010", "1010001"])).rows
    assert list(map(str, rows)) == ["1001011", "0101110", "0010111"]


def test_leaders_and_lightest_codewords():
    for given in [*matrices(100), *matrices(6, (13, 13))]:
        expected, table = cosets(given), coset_table(given)
        assert [tuple(coset.syndrome) for coset in table] == list(expected)
        for coset, words in zip(table, expected.values(), strict=True):
            least = min(map(int.bit_count, words))
            lightest = [word for word in words if word.bit_count() == least]
            assert coset.leader.value in lightest and coset.choices == len(lightest)
        code, word = expected[(0,) * len(given)][1:], lightest_codeword(given)
        assert word.value in code and word.weight == min(map(int.bit_count, code))


def test_a_code_is_linear_if_no_sum_is_missing():
    for members in range(1, 256):
        words = [Bits.from_int(value, 3) for value in range(8) if members >> value & 1]
        found = missing_sum(words)
        assert (found is None) == (len(span(words)) == len(words))
        if found:
            assert words[found.rows[0] - 1] ^ words[found.rows[1] - 1] == found.word not in words


@pytest.mark.parametrize(("text", "cause"), [("000 000", "every row is zero"), ("10 11", "rank")])
def test_a_matrix_with_no_dual_is_refused(text, cause):
    with pytest.raises(CodingError, match=cause):
        dual_code(map(Bits, text.split()))
