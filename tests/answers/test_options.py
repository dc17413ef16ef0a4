"""Options from problem files, values from expressions, and specs from students' sheets."""

import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers import (
    EXPRESSION_OPTIONS,
    OPTIONS,
    TYPES,
    BadOption,
    Unreadable,
    from_spec,
    infer_type,
    make_type,
    spec,
)
from grader.coding.bits import Bits
from grader.coding.field import gf
from grader.coding.polynomial import Poly2

GF8 = gf(Poly2(0b1011))


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("bitz", {}, "Did you mean 'bits'"),
        ("bits", {"lenght": "3"}, "Did you mean 'length'"),
        ("bits", {"show": "hexa"}, "Did you mean 'hex'"),
        ("polynomial", {"show": "hex"}, "polynomial, bits"),
        ("bits", {"length": "-1"}, "`length`: it must be from 0"),
        ("bits", {"tell_size": "perhaps"}, "`tell_size`"),
        ("integer", {"range": ["5", "1"]}, "lower number first"),
        ("integer", {"range": "5"}, "expected a list"),
        ("real", {"tolerance": "5"}, "relative"),
        ("choice", {}, "needs its alternatives"),
        ("choice", {"of": ["a", "A"]}, "would mean both"),
        ("choice", {"of": ["even"], "synonyms": {"evn": ["e"]}}, "Did you mean 'even'"),
        ("yesno", {"synonyms": {"perhaps": ["x"]}}, "no choice"),
        ("element", {"field": "x^3+1"}, "reducible"),
        ("vector", {"items": {"type": "integr"}}, "Did you mean 'integer'"),
        ("vector", {"items": {"of": ["a"]}}, "needs a name"),
        ("vector", {"labels": ["A", "B"], "length": "3"}, "2 `labels`"),
        ("vector", {"items": "table"}, "cannot be of type table"),
        ("table", {"items": "bits", "columns": ["bits"]}, "not both"),
        ("table", {"columns": ["bits"], "headers": ["a", "b"]}, "number of columns"),
        ("formula", {"variable": "nn"}, "one letter"),
    ],
)
def test_a_bad_option_says_what_to_do(name, options, words):
    with pytest.raises(BadOption, match=words):
        make_type(name, options)


def test_options_that_wait_on_an_expression_are_left_open():
    for name, kind in TYPES.items():
        if waiting := dict.fromkeys(set(kind.options) & set(EXPRESSION_OPTIONS)):
            assert make_type(name, waiting) == make_type(name)


def test_every_type_and_option_is_described():
    assert {option for kind in TYPES.values() for option in kind.options} | {"or"} == set(OPTIONS)
    manual = (Path(__file__).parents[2] / "docs" / "answers.md").read_text("utf-8")
    assert [name for name in (*TYPES, *OPTIONS) if f"`{name}`" not in manual] == []


def test_items_get_their_field_from_the_list_or_from_the_key():
    inherited = make_type("vector", {"items": "element", "field": Poly2(0b1011)})
    assert inherited.fit(()).read("011") == (GF8.alpha(3),)
    assert make_type("set", {"items": "element"}).fit({GF8.alpha()}).read("011") == {GF8.alpha(3)}
    with pytest.raises(Unreadable, match="field is not known"):
        make_type("element").read("a")


def test_a_pinned_word_keeps_the_length_that_was_written():
    form = make_type("bits", {"show": "hex"})
    assert [len(form.read(text)) for text in ("0xE4F", "0x04F", "E4F", "0101", "0o17")] == [12, 12, 12, 4, 6]
    assert form.show(Bits("0101101")) == "0101101"


@pytest.mark.parametrize(
    ("name", "options", "value", "text"),
    [
        ("bits", {"length": "5"}, Poly2(3), "00011"),
        ("bits", {}, [1, 0, Bits("11")], "1011"),
        ("polynomial", {}, Bits("0011"), "x + 1"),
        ("integer", {}, 4.0, "4"),
        ("real", {}, Fraction(1, 8), "0.125"),
        ("choice", {"of": ["+1", "-1"]}, 1, "+1"),
        ("field_polynomial", {"erasures": "yes"}, [GF8.alpha(), None, GF8.element(0)], "a x^2 + ? x"),
        ("vector", {"signed": "true"}, range(-1, 2), "-1 0 +1"),
        ("set", {}, [3, 1, 3], "1 3"),
        ("matrix", {}, [[1, 0], Bits("01")], "10; 01"),
        ("taps", {}, ["0o13", "0o5"], "1011 0101"),
        ("table", {"columns": ["set"]}, [[1, 3], [2], [[4, 5]]], "1 3; 2; 4 5"),
    ],
)
def test_the_result_of_an_expression_is_coerced(name, options, value, text):
    form = make_type(name, options)
    assert form.show(form.coerce(value)) == text


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("bits", 5), ("bits", [1, 2]), ("integer", 2.5), ("integer", 10**5000), ("real", float("nan"))),
        *(("yesno", 2), ("vector", 3), ("matrix", ["10", "1"]), ("table", []), ("fraction", None)),
    ],
    ids=lambda item: type(item).__name__,
)
def test_a_value_of_the_wrong_kind_is_refused(name, value):
    with pytest.raises(BadOption):
        make_type(name).coerce(value)


@pytest.mark.parametrize("value", [None, {"a": 1}, [1, "a"], [[[1]]], [["a or b", "c"], ["d", "e"]]])
def test_a_value_that_no_type_holds_is_refused(value):
    with pytest.raises(BadOption, match="no type holds"):
        infer_type(value)


@pytest.mark.parametrize(
    ("name", "options", "short", "long"),
    [
        ("bits", {"tell_size": "false"}, "101", "10110"),
        ("vector", {"tell_size": "false"}, "4", "4 2 1"),
        ("set", {}, "4", "4 2 1"),
        ("matrix", {"tell_size": "false"}, "10; 01", "100; 010; 001"),
        ("table", {"tell_size": "false"}, "1 2; 3 4", "1 2 3"),
        ("polynomial", {}, "x", "x^9 + 1"),
        ("field_polynomial", {"field": "1011"}, "a", "x^6 + a"),
        ("bits", {}, "000", "101"),
        ("real", {}, "1e-9", "5"),
    ],
)
def test_the_spec_and_the_hint_give_nothing_away(name, options, short, long):
    form = make_type(name, options)
    first, second = (form.fit(form.read(text)) for text in (short, long))
    assert json.dumps(spec(first)) == json.dumps(spec(second))
    assert first.hint() == second.hint() == from_spec(spec(first)).hint()


JSON = st.recursive(
    st.none() | st.integers() | st.floats() | st.sampled_from([*TYPES, "", "3", "1011", "hex", "(", True]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["type", *OPTIONS]), inner),
    max_leaves=4,
)


@settings(max_examples=100)
@given(st.sampled_from([(name, option) for name, kind in TYPES.items() for option in kind.options]), JSON)
def test_a_damaged_spec_is_refused_or_usable(slot, value):
    for public in (value, {"type": slot[0], slot[1]: value}):
        try:
            form = from_spec(public)
            assert isinstance(form.hint() + form.show(form.read("1")), str)
        except (BadOption, Unreadable) as error:
            assert str(error)
