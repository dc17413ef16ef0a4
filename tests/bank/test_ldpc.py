"""The LDPC problems: draws, marks and figures."""

import pytest

import grader
from grader.coding.ldpc import ldpc_bit_flip
from grader.coding.matrix import transpose
from grader.errors import InputError
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer
from grader.topics.ldpc.figures import tanner_graph
from grader.topics.ldpc.functions import ldpc_flip_slips
from tests.html.canvases import canvas_of, collisions

SMALL = "110100; 011010; 100011; 001101"


@pytest.mark.parametrize("problem", ["ldpc-erasures", "ldpc-bit-flip"])
def test_drawn_codes_are_regular_without_short_cycles_and_a_few_words_fail(problem):
    drawer = Drawer(find_problem(problem), {})
    variants = [drawer.draw("test", str(student)) for student in range(40)]
    assert 0 < sum(variant.keys["codeword"] == "uncorrectable" for variant in variants) < 12
    for variant in variants:
        rows = variant.givens["H"]
        assert len({row.weight for row in rows}) == 1
        assert len({column for column in transpose(rows) if column.weight == 2}) == len(rows[0])
    assert collisions(canvas_of(tanner_graph, rows, "1" * len(rows[0]))) == []


@pytest.mark.parametrize("received", ["001???", "0 0 1 x x x", "(0, 0, 1, *, *, *)", "001 EEE"])
def test_spellings_of_an_erasure(received):
    found = grader.solve("ldpc-erasures", {"H": SMALL, "received": received}, {"codeword": "001011"})
    assert found.marks["codeword"].outcome == "correct"


@pytest.mark.parametrize(
    ("received", "reason"),
    [("0012??", "with 0, 1, and ?"), ("001??", "6 columns"), ("101011", "check 1 fails")],
)
def test_a_bad_word_is_refused(received, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve("ldpc-erasures", {"H": SMALL, "received": received})


def test_a_wrong_bit_that_is_carried_through_the_peeling_costs_once():
    chain = "; ".join("0" * i + "11" + "0" * (8 - i) for i in range(9))  # each bit equals the next
    found = grader.solve("ldpc-erasures", {"H": chain, "received": "1" + "?" * 9}, {"codeword": "1110000000"})
    assert found.marks["codeword"].credit == 0.8 and "step 3" in found.marks["codeword"].feedback


@pytest.mark.parametrize("received", ["001???", "1?0?", "1?01?10?"])
def test_a_short_pinned_word_gets_a_matrix_that_can_fill_it_in(received):
    parts = grader.solve("ldpc-erasures", {"received": received}).to_dict()["parts"]
    assert parts["codeword"]["key"] != "uncorrectable"


def test_the_syndrome_in_place_of_the_failed_checks_is_explained():
    found = grader.solve("ldpc-bit-flip", {"H": SMALL, "received": "101011"}, {"failed_checks": "1010"})
    assert found.marks["failed_checks"].credit == 0.75


def test_a_check_that_is_added_up_wrongly_in_round_2_keeps_some_credit():
    drawer = Drawer(find_problem("ldpc-bit-flip"), {})
    for student in range(20):
        givens = drawer.draw("test", str(student)).givens
        rows, right = givens["H"], ldpc_bit_flip(givens["received"], givens["H"])
        for word in ldpc_flip_slips(right.rounds[1].word, rows, "all") if len(right.rounds) > 1 else ():
            if (end := ldpc_bit_flip(word, rows).codeword) and right.codeword not in (None, end):
                values = {"H": "; ".join(map(str, rows)), "received": str(givens["received"])}
                mark = grader.solve("ldpc-bit-flip", values, {"codeword": str(end)}).marks["codeword"]
                assert mark.credit > 0 and "One slip" in mark.feedback
                return
    pytest.fail("no draw had such a slip")
