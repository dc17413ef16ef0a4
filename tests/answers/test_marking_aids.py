"""What marking asks of a type besides reading: differences, cells, misfits, grids and spreadsheet damage."""

import pytest

from grader.answers import BadOption, Grid, make_type

GF8 = {"field": "1011"}
STATES = {"columns": ["bits", "bits"], "headers": ["Next", "Output"], "labels": ["A", "B"]}


def fitted(name, options, key):
    form = make_type(name, options)
    return form.fit(form.read(key)), form.read(key)


@pytest.mark.parametrize(
    ("name", "options", "key", "text", "words"),
    [
        ("bits", {}, "10110", "10100", "Only bit 4 from the left"),
        ("bits", {}, "10110", "11111", "2 bits differ; the first is bit 2"),
        ("bits", {}, "10110", "1011", "4 bits, but the answer has 5"),
        ("polynomial", {}, "x^3+x+1", "x^3+1", "the term x is missing"),
        ("polynomial", {}, "x^3+1", "x^3+x^2", "the term x^2 should not be there"),
        ("real", {}, "0.00143", "0.0143", "10 times too large"),
        ("real", {}, "0.00143", "1.43e-6", "10^3 times too small"),
        ("real", {}, "2", "-2", "sign"),
        ("real", {}, "2", "1.96", "2% too low"),
        ("fraction", {}, "6/11", "11/6", "upside down"),
        ("fraction", {}, "6/11", "0.55", "3 significant figures"),
        ("field_polynomial", GF8, "x^2 + a x", "x^2 + x", "coefficient of x^1"),
        ("vector", {"labels": ["A", "B"]}, "1 0", "1 1", "the value for B"),
        ("vector", {}, "1 0 5", "1 2 3", "the first is item 2"),
        ("set", {}, "1 2 3", "1 2 4 5", "'3' is missing, and '4' and 1 other do not belong"),
        ("matrix", {}, "110; 011", "110; 010", "row 2, column 3"),
        ("taps", {}, "101 111", "101 110", "generator 2"),
        ("table", STATES, "00 11; 10 01", "00, 11; 10, _", "row 2 (B), column 'Output', which is empty"),
        ("formula", {}, "n^2", "2n", "At n = 11 your formula gives 22, but the answer is 121"),
    ],
)
def test_difference_says_where(name, options, key, text, words):
    form, value = fitted(name, options, key)
    assert words in form.difference(form.read(text), value)


@pytest.mark.parametrize(
    ("name", "options", "unit", "key", "text", "agree", "chance"),
    [
        ("bits", {}, "bit", "1011", "1001", [1, 1, 0, 1], 0.5),
        ("bits", {"group": "2"}, "element", "10 11 00", "10 01 00", [1, 0, 1], 0.25),
        ("polynomial", {}, "bit", "x^2+1", "x^5+x^2", [0, 1, 1], 0.5),
        ("field_polynomial", GF8, "element", "a x + 1", "x^3 + a x", [0, 1], 0.125),
        ("field_polynomial", GF8 | {"length": "4"}, "element", "x^3 + a x", "a x", [0, 1, 1, 1], 0.125),
        ("vector", {"items": "yesno"}, "element", "yes no", "yes yes", [1, 0], 0.5),
        ("vector", {"items": "real"}, "element", "0.66667 2", "0.667 2.1", [1, 0], 0),
        ("matrix", {}, "row", "110; 011", "110; 010", [1, 0], 0.125),
        ("matrix", {}, "element", "11; 01", "11; 00", [1, 1, 1, 0], 0.5),
        ("table", STATES, "row", "00 11; 10 01", "00 _; 10 01", [0, 1], 1 / 16),
        ("table", STATES, "element", "00 11; 10 01", "00 _; 10 01", [1, 0, 1, 1], 0.25),
        ("table", {}, "element", "1 2; 3 4", "1; 3 4", [1, 0, 1, 1], 0.2),
    ],
)
def test_cells_line_up(name, options, unit, key, text, agree, chance):
    form, value = fitted(name, options, key)
    right, mine = form.cells(value, unit), form.cells(form.read(text), unit)
    assert [a == b for a, b in zip(mine.items, right.items, strict=False)] == agree
    assert right.chance == chance


def test_a_set_is_cut_into_members_and_no_other_way():
    form, value = fitted("set", {}, "5 1 3")
    cells = form.cells(value, "member")
    assert (set(cells.items), cells.ordered) == ({1, 3, 5}, False)
    with pytest.raises(BadOption, match="by row"):
        make_type("integer").cells(3, "row")


@pytest.mark.parametrize(
    ("name", "options", "good", "bad", "words"),
    [
        ("bits", {"length": "12"}, "0xE4F", "0x1E4F", "read 16 bits, but there should be 12"),
        ("integer", {"range": ["4", "57"]}, "57", "58", "58 is outside the range 4 to 57"),
        ("real", {"range": ["1e-3", "0.1"]}, "0.1", "0.11", "outside the range 0.001 to 0.1"),
        ("fraction", {"range": ["0", "1"]}, "1", "3/2", "outside"),
        ("field_polynomial", GF8 | {"length": "7"}, "x^6", "x^7", "no x^7 term"),
        ("vector", {"items": {"type": "integer", "range": ["1", "7"]}}, "1 7", "1 8", "item 2: 8 is outside"),
        ("set", {"length": "2"}, "1 2", "1 1", "1 different member"),
        ("matrix", {"length": "2"}, "10; 01", "10; 01; 11", "3 rows"),
        ("table", {}, "1 2; 3 4", "1 2; _ 4", "row 2, column 1: the cell is empty"),
    ],
)
def test_misfit(name, options, good, bad, words):
    form = make_type(name, options)
    assert form.misfit(form.read(good)) is None
    assert words in form.misfit(form.read(bad))


def test_a_table_is_a_grid_once_its_size_may_be_told():
    assert fitted("table", STATES, "00 11; 10 01")[0].grid() == Grid(("Next", "Output"), ("A", "B"))
    assert fitted("table", {}, "1 2 3")[0].grid() == Grid(("", "", ""), ("",))
    assert fitted("table", {"tell_size": "false"}, "1 2 3")[0].grid() is None


@pytest.mark.parametrize(
    ("name", "options", "key", "cell", "recovered"),
    [
        ("bits", {}, "00101", "101", "00101"),
        ("bits", {}, "00101", "101.0", "00101"),
        ("bits", {}, "10101", "10101.0", "10101"),
        ("bits", {}, "101001001111", "1.01001001111E+11", "101001001111"),
        ("bits", {}, "001001001111", "1,001001111E+09", "001001001111"),
        ("bits", {}, "101001001111", "1.01E+11", None),
        ("bits", {}, "101000000000", "1.01E+11", None),
        ("bits", {}, "1" * 20, "1" * 15 + "0" * 5, None),
        ("bits", {}, "011", "#NAME?", None),
        ("bits", {"show": "hex"}, "0x1E5", "1.00E+05", "0x1E5"),
        ("bits", {"show": "hex"}, "0x1E5", "100000", None),
        ("bits", {"show": "hex"}, "0x045", "45", "045"),
        ("bits", {"show": "hex"}, "0x0B1", "10110001", "000010110001"),
        ("polynomial", {}, "1011", "1011.0", "1011"),
        ("element", GF8, "011", "11", "011"),
        ("element", {"field": "10011"}, "0011", "11", None),
        ("integer", {}, "123456789012", "1.23E+11", None),
        ("fraction", {}, "4/5", "5-Apr", None),
        ("fraction", {}, "12/15", "2027-12-15 00:00:00", None),
        ("fraction", {}, "4/5", "46482", None),
        ("real", {}, "1.5", "01. Mai", None),
        ("vector", {}, "2 3 7", "2/3/2007", None),
        ("vector", {}, "-1 +1 -3", "-3", None),
        ("set", {}, "1 2", "Jan-02", None),
        ("formula", {}, "n+1", "#NAME?", None),
        ("choice", {"of": ["+1", "-1"]}, "+1", "#VALUE!", None),
    ],
)
def test_spreadsheet_damage_is_noticed_and_mended_only_when_certain(name, options, key, cell, recovered):
    form, value = fitted(name, options, key)
    assert form.damage(cell).recovered == recovered
    assert recovered is None or form.read(recovered) == value


@pytest.mark.parametrize(
    ("name", "options", "key", "cells"),
    [
        ("bits", {}, "00101", ["00101", "11101", "0101", "101 01", "0x05", "x^2+1", "111111", ""]),
        ("bits", {}, "100101", ["10-01-01", "10.01.01"]),
        ("bits", {"show": "hex"}, "0xA4F", ["A4F", "123", "101", "100000000000"]),
        ("integer", {}, "2", ["2", "2.0", "10"]),
        ("real", {}, "0.00143", ["1.43E-03", "0,00143"]),
        ("fraction", {}, "4/5", ["4/5", "12/15", "0.8"]),
        ("vector", {"tell_size": "false"}, "4 2", ["4", "4 2"]),
        ("choice", {"of": ["May 4", "other"]}, "other", ["May 4"]),
    ],
)
def test_an_intact_cell_is_left_alone(name, options, key, cells):
    form, _ = fitted(name, options, key)
    assert [form.damage(cell) for cell in cells] == [None] * len(cells)
