"""Codewords in any radix, decoded texts, and real numbers with a unit."""

import pytest

from grader.answers import BadOption, Unreadable, make_type

CODE = make_type("vector", {"items": "digits", "labels": ["A", "B", "C"]})


@pytest.mark.parametrize(
    "text",
    [
        "2 00 010",
        "2,00,010",
        "{2, 00, 010}",
        "C: 010, A: 2, B: 00",
        "A=2\nB=00\nC=010",
        "A -> 2; B -> 00; C -> 010",
    ],
)
def test_codewords_keep_their_leading_zeros(text):
    assert CODE.read(text) == ("2", "00", "010")


@pytest.mark.parametrize("text", ["200010", "2 00 01x", "2 00 010 or 011", "2 -00 010", "2 0.0 010"])
def test_doubtful_codewords_are_refused(text):
    with pytest.raises(Unreadable):
        CODE.read(text)


@pytest.mark.parametrize(
    ("key", "text", "right"),
    [
        *[("abbba", text, True) for text in ("Abbba", "a b bb a", "a,b,bb,a.", '"abbba"', "**abbba**")],
        *[("abbba", text, True) for text in ("[a, b, bb, a]", "a/b/bb/a", "(a)(b)(bb)(a)")],
        *[("abbba", text, True) for text in ("text = abbba", "The text is abbba", "(a) abbba")],
        *[("abbba", text, False) for text in ("abbb", "abbbab", "a b bb b", "abbca")],
        *[("to be", text, True) for text in ("to be", "to_be", "to·be")],
        ("to be", "tobe", False),
        ("aAb", "aab", False),
        ("a.b,", "a.b,", True),
        ("a.b,", "ab", False),
    ],
)
def test_a_text_is_compared_without_what_cannot_matter(key, text, right):
    form = make_type("string")
    assert form.same(form.read_answer(text, "What was the text?", key), key) == right


@pytest.mark.parametrize("text", ["abbba or abbab", "I think abbba", "abbba abbab", "abbba?"])
def test_a_right_text_among_other_words_goes_to_review(text):
    with pytest.raises(Unreadable):
        make_type("string").read_answer(text, "What was the text?", "abbba")


@pytest.mark.parametrize(
    ("unit", "texts", "value"),
    [
        ("Hz", ["3100", "3100 Hz", "3.1kHz", "3.1 KHz", "0.0031 MHz", "3,100 Hz", "3.1k"], 3100),
        ("bit/s", ["29.9 kbps", "29.9 kb/s", "29.9k", "C = 29.9 kbit/s", "2.99×10⁴ bits per second"], 29900),
        ("bit/s", ["1.5 Mbps", "1.5 mbps", "1.5 megabits/sec"], 1.5e6),
        ("bit/s", ["20,640 bps", "20,640", "20,64 kbps"], 20640),
        ("ms", ["250 ms", "250msec"], 250),
        ("bit/symbol", ["1.5 bits/symbol", "H = 1.5 b/sym", "3/2 bits per channel use", "1.5 trits"], 1.5),
    ],
)
def test_units(unit, texts, value):
    assert {make_type("real", {"unit": unit}).read(text) for text in texts} == {value}


@pytest.mark.parametrize("text", ["29.9 kB/s", "29.9 kHz", "29.9 mbit/s", "29.9 kbit", "29,900 kbps"])
def test_another_unit_is_refused(text):
    with pytest.raises(Unreadable):
        make_type("real", {"unit": "bit/s"}).read(text)


def test_an_unknown_unit_is_named():
    with pytest.raises(BadOption, match="Hz, bit/s"):
        make_type("real", {"unit": "volt"})


CODES = make_type("vector", {"characters": [["a", 97], ["n", 110], ["d", 100], [" ", 32]]})


@pytest.mark.parametrize(
    "text",
    ["a n _ 256", "['a', 'n', ' ', 256]", "an·<256>", "<97><110><32><256>", "97, 110, 32 and 256"],
)
def test_a_character_stands_for_its_code(text):
    assert CODES.read(text) == (97, 110, 32, 256)


@pytest.mark.parametrize("text", ["a z 256", "<97><110> or <256>"])
def test_doubtful_codes_are_refused(text):
    with pytest.raises(Unreadable):
        CODES.read(text)


def test_a_ratio_may_be_given_to_one():
    assert make_type("real").read_answer("1000:1", "What is S/N as a plain ratio?", 1000.0) == 1000


@pytest.mark.parametrize("text", ["log 3", "log2 3", "ln 3", "sqrt 3", "H = log 3 bits"])
def test_a_function_is_not_taken_for_a_label(text):
    with pytest.raises(Unreadable):
        make_type("real").read_answer(text, "What is the entropy, the sum of p log (1/p)?", 1.585)
