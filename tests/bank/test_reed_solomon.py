"""The Reed-Solomon problems, marked against answers worked out with reedsolo from the printed values."""

import pytest
import reedsolo

import grader
from grader.errors import InputError
from grader.html.prose import text_html
from grader.html.terminal import plain_text
from grader.loading.bank import find_problem
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer

SIZES = [
    {},
    {"field": "x^2+x+1"},
    {"field": "x^3+x^2+1", "first_root": "0"},
    {"n": "15"},
    {"k": "11"},
    {"n": "6", "k": "2", "first_root": "5"},
    {"n": "20", "k": "13", "first_root": "-2"},
    {"field": "100011101", "n": "28", "k": "24", "first_root": "0"},
]
TEXTBOOK = {"field": "x^3+x+1", "n": "7", "k": "5"}


def variants(problem, pins, count=4):
    drawer = Drawer(find_problem(problem), pins)
    for student in range(count):
        variant = drawer.draw("test", str(student))
        field = variant.givens["field"]
        reedsolo.init_tables(field.value, c_exp=field.degree)
        yield variant


def listed(word, length):
    return [symbol.value if symbol else 0 for symbol in word.symbols(length)]


def typed(values):
    return ", ".join(f"a^{reedsolo.gf_log[value]}" if value else "0" for value in values) or "none"


def assert_all_correct(variant, answers):
    marks = mark_variant(variant, answers, follow_through=0)
    assert {name: marks[name].outcome for name in answers} == dict.fromkeys(answers, "correct")


def decoded(variant):
    n, k, root, received = (variant.givens[name] for name in ("n", "k", "first_root", "received"))
    word, erased = listed(received, n), sorted(n - 1 - power for power in received.erased)
    message, checks, _ = reedsolo.rs_correct_msg(word, n - k, root, erase_pos=erased)
    return word, erased, reedsolo.rs_calc_syndromes(word, n - k, root)[1:], list(message + checks)


@pytest.mark.parametrize(
    "pins",
    [*(size | {"errors": "1"} for size in SIZES), *({"errors": str(errors)} for errors in (0, 2, 3, 16))],
    ids=str,
)
def test_decode(pins):
    for variant in variants("rs-decode", pins):
        word, _, syndromes, sent = decoded(variant)
        wrong = {len(word) - 1 - i: a ^ b for i, (a, b) in enumerate(zip(word, sent, strict=True)) if a != b}
        assert len(wrong) == int(pins["errors"])
        answers = {"syndromes": typed(syndromes), "positions": " ".join(map(str, wrong)) or "none"}
        assert_all_correct(variant, answers | {"values": typed(wrong.values()), "codeword": typed(sent)})


@pytest.mark.parametrize("pins", [*SIZES, *({"erasures": str(count)} for count in (1, 3, 4, 32))], ids=str)
def test_erasures(pins):
    for variant in variants("rs-erasures", pins):
        _, erased, syndromes, sent = decoded(variant)
        assert len(erased) == int(pins.get("erasures", 2))
        values = typed(sent[i] for i in erased)
        assert_all_correct(
            variant, {"syndromes": typed(syndromes), "values": values, "codeword": typed(sent)}
        )


@pytest.mark.parametrize("encoding", ["systematic", "product"])
@pytest.mark.parametrize("pins", SIZES, ids=str)
def test_encode(pins, encoding):
    for variant in variants("rs-encode", pins | {"encoding": encoding}):
        n, k, root = (variant.givens[name] for name in ("n", "k", "first_root"))
        message, generator = listed(variant.givens["message"], k), reedsolo.rs_generator_poly(n - k, root)
        if encoding == "product":
            codeword = reedsolo.gf_poly_mul(message, generator)
        else:
            codeword = reedsolo.rs_encode_msg(message, n - k, root)
        assert_all_correct(variant, {"generator": typed(generator), "codeword": typed(codeword)})


@pytest.mark.parametrize(
    "pins", [{}, {"field": "111"}, {"field": "1101"}, {"field": "100011101"}, {"a": "0"}]
)
def test_field_arithmetic(pins):
    for variant in variants("field-arithmetic", pins):
        a, b = variant.givens["a"].value, variant.givens["b"].value
        cube = reedsolo.gf_mul(a, reedsolo.gf_mul(a, a))
        results = (a ^ b, reedsolo.gf_mul(a, b), reedsolo.gf_div(a, b), reedsolo.gf_div(cube ^ 1, b))
        assert_all_correct(variant, {n: typed([r]) for n, r in zip(variant.keys, results, strict=True)})


@pytest.mark.parametrize(
    ("problem", "pins"),
    [
        *((problem, pins) for problem in ("rs-decode", "rs-erasures", "rs-encode") for pins in SIZES[:2]),
        ("rs-decode", {"errors": "0"}),
        ("rs-decode", {"errors": "3", "first_root": "0"}),
        ("rs-decode", {"n": "255", "k": "223", "errors": "16"}),
        ("rs-decode", {"received": "0"}),
        ("rs-erasures", {"erasures": "1"}),
        ("rs-erasures", {"erasures": "4"}),
        ("rs-erasures", {"erasures": "12"}),
        ("rs-encode", {"encoding": "product"}),
        ("rs-encode", {"message": "0"}),
        ("rs-encode", {"n": "255", "k": "239"}),
        ("field-arithmetic", {"a": "0", "b": "1"}),
    ],
    ids=str,
)
def test_pages_render_at_every_size(problem, pins):
    (variant,) = variants(problem, pins, 1)
    assert "<svg" in text_html(variant, variant.problem.statement)
    assert "<p>" in text_html(variant, variant.problem.solution)


def test_draws_include_words_with_no_error_and_with_too_many():
    counts = set()
    for variant in variants("rs-decode", {}, 120):
        if variant.keys["codeword"] == "uncorrectable":
            with pytest.raises(reedsolo.ReedSolomonError):
                decoded(variant)
            counts.add("many")
        else:
            counts.add(len(variant.keys["positions"]))
    assert counts == {0, 1, "many"}


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("rs-decode", TEXTBOOK | {"received": "x + a"}, "Here one is 0"),
        ("rs-decode", {"n": "3", "k": "1", "received": "a^2 x + a^2"}, "shortened"),
        ("rs-decode", {"n": "7", "k": "6", "received": "x"}, "cannot locate"),
        ("rs-decode", {"n": "7", "k": "4", "errors": "2"}, "uncorrectable"),
        ("rs-decode", {"n": "15", "k": "11", "errors": "3"}, "uncorrectable"),
        ("rs-erasures", TEXTBOOK | {"received": "? ? ? 1 2 3 4"}, "3 unknown symbols"),
    ],
    ids=str,
)
def test_the_solution_says_why_a_word_is_uncorrectable(problem, pins, reason):
    (variant,) = variants(problem, pins, 1)
    assert variant.keys["values"] == variant.keys["codeword"] == "uncorrectable"
    assert reason in plain_text(variant, variant.problem.solution)


def test_a_slip_in_the_quotient_costs_once():
    """x^2 (x^2) / (x^2 + a^4 x + a^3) is x^2 + a^4 x + 1. With a^3 for a^4, the last term is a."""
    answers = {"quotient": "0 0 1 a^3 a", "codeword": "x^4 + a x + a^4"}
    marks = grader.solve("rs-encode", TEXTBOOK | {"message": "x^2"}, answers).marks
    assert marks["quotient"].credit > 0.6
    assert marks["codeword"].outcome == "follow-through"


def test_the_working_shows_the_equations_and_their_solution():
    variant = grader.solve("rs-erasures", TEXTBOOK | {"received": "? x^4 + ? x^2 + a^5 x + a^3"}).variant
    working = plain_text(variant, variant.problem.solution).replace(" ", "")
    for step in ("α⁴e₄+α²e₂=α⁴", "αe₄+α⁴e₂=α", "e₄=1,e₂=0"):
        assert step in working


def test_a_miscopied_message_earns_credit_when_the_quotient_is_not_asked():
    reedsolo.init_tables(0b1011, c_exp=3)
    answers = {"codeword": typed(reedsolo.rs_encode_msg([1, 2, 3, 4, 5], 2, 1))}
    mark = grader.solve("rs-encode", TEXTBOOK | {"message": "1 2 3 4 6"}, answers).marks["codeword"]
    assert mark.credit == 0.75
    assert "miscopied" in mark.feedback


DECODE = TEXTBOOK | {"received": "a^2 x^3"}
ERASED = TEXTBOOK | {"received": "? x^4 + ? x^2 + a^5 x + a^3"}
ENCODE = TEXTBOOK | {"message": "a^2 x + 1"}
ELEMENTS = {"field": "10011", "a": "a^7", "b": "a^11"}  # 1011 and 1110


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "lesson"),
    [
        ("rs-decode", DECODE, "syndromes", "a^2, a^5", "too low"),
        ("rs-decode", DECODE, "syndromes", "a, a^4", "too high"),
        (
            "rs-decode",
            DECODE,
            "syndromes",
            "a^6, a^5",
            "multiplied the exponents",
        ),
        ("rs-decode", TEXTBOOK | {"received": "x^6 + a^4 x^5"}, "syndromes", "001 000", "as integers"),
        ("rs-decode", DECODE, "positions", "4", "S1 by S2"),
        ("rs-decode", DECODE, "values", "a^5", "too low"),
        ("rs-erasures", ERASED, "values", "0, 1", "highest power"),
        ("rs-encode", ENCODE, "generator", "x^2 + a^3 x + a", "too low"),
        ("rs-encode", ENCODE, "codeword", "a^2 x^3 + a^2 x^2 + x + a^3", "not the systematic"),
        ("field-arithmetic", ELEMENTS, "sum", "a^3", "added the exponents"),
        ("field-arithmetic", ELEMENTS, "sum", "1001", "as integers"),
        ("field-arithmetic", ELEMENTS, "product", "a^77", "multiplied the exponents"),
        ("field-arithmetic", ELEMENTS, "product", "1010", "as integers"),
        ("field-arithmetic", ELEMENTS, "quotient", "a^4", "v/u"),
    ],
)
def test_mistakes_are_diagnosed(problem, pins, part, answer, lesson):
    mark = grader.solve(problem, pins, {part: answer}).marks[part]
    assert mark.outcome == "mistake"
    assert lesson in mark.feedback


def test_a_slip_in_a_syndrome_costs_nothing_later():
    pins = TEXTBOOK | {"received": "x^6 + a^4 x^5"}
    answers = {
        "syndromes": "1, a^2",
        "positions": "2",
        "values": "a^5",
        "codeword": "x^6 + a^4 x^5 + a^5 x^2",
    }
    marks = grader.solve("rs-decode", pins, answers).marks
    assert [marks[name].outcome for name in answers][1:] == ["follow-through"] * 3


def test_claiming_no_error_and_copying_the_word_earns_nothing():
    word = "x^6 + a^4 x^5"
    answers = {"syndromes": "0, 0", "positions": "none", "values": "none", "codeword": word}
    assert not any(m.credit for m in grader.solve("rs-decode", {"received": word}, answers).marks.values())


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer"),
    [
        ("field-arithmetic", ELEMENTS, "sum", "a^7 + a^11"),
        ("field-arithmetic", ELEMENTS, "product", "a^7 * a^11"),
        ("rs-encode", ENCODE, "generator", "(x + a)(x + a^2)"),
    ],
)
def test_restating_the_question_earns_nothing(problem, pins, part, answer):
    assert grader.solve(problem, pins, {part: answer}).marks[part].credit == 0


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("rs-decode", {"field": "x^3+1"}, "reducible"),
        ("rs-decode", {"field": "11111"}, "not primitive"),
        ("rs-decode", {"field": "1011", "n": "9"}, "2 to 7"),
        ("rs-decode", {"n": "7", "k": "7"}, "k must be"),
        ("rs-decode", TEXTBOOK | {"errors": "8"}, "cannot have 8 errors"),
        ("rs-decode", TEXTBOOK | {"received": "x^7 + 1"}, "7"),
        ("rs-decode", TEXTBOOK | {"received": "1 2 3 4 5 6"}, "6"),
        ("rs-decode", TEXTBOOK | {"received": "? x + 1"}, "leaves a symbol open"),
        ("rs-erasures", TEXTBOOK | {"erasures": "8"}, "cannot have 8 erasures"),
        ("rs-erasures", TEXTBOOK | {"received": "x^2 + a^4 x + a^3"}, "no erasure"),
        ("rs-erasures", TEXTBOOK | {"received": "? x + 1"}, "more errors"),
        ("rs-erasures", {"n": "7", "k": "3", "received": "? x + 1"}, "errors as well"),
        ("rs-encode", TEXTBOOK | {"message": "x^5"}, "5"),
        ("field-arithmetic", {"b": "0"}, "divided by 0"),
        ("field-arithmetic", {"field": "x^4+1"}, "reducible"),
    ],
    ids=str,
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)
