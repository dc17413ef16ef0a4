"""The error-rate problems. Students here work from the printed page, rounding as they go.

Follow-through is off throughout, so each answer has to be right by its own tolerance.
"""

import math
import re
import unicodedata
from fractions import Fraction

import mpmath
import pytest

import grader
from grader.errors import InputError
from grader.html.prose import text_html
from grader.html.terminal import plain_text
from grader.loading.bank import find_problem
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer

LEVELS = {"v00": "0", "v10": "2", "v01": "6", "v11": "8"}
ISI = LEVELS | {"threshold": "4", "sigma": "1", "p_change": "2/3"}
CD = {"n": "28", "k": "24", "symbol_bits": "8", "p": "0.001"}


def variants(problem, pins):
    drawer = Drawer(find_problem(problem), pins)
    return [drawer.draw("test", str(student)) for student in range(5 if pins else 80)]


def rounded(value):
    return float(f"{float(value):.3g}")


def exact_q(x):
    return float(mpmath.ncdf(-x))


def printed_table(variant):
    """The handout's Q table, read from its text."""
    text = plain_text(variant, variant.problem.statement)
    offsets = [float(offset) for offset in re.findall(r"\+(0\.\d+)", text)]
    rows = re.findall(r"^\W*(\d+\.\d)((?: +[\d.]+){10}) +× 10⁻(\S+)", text, re.MULTILINE)
    return {
        round(float(start) + offset, 2): float(f"{entry}e-{unicodedata.normalize('NFKC', power)}")
        for start, entries, power in rows
        for offset, entry in zip(offsets, entries.split(), strict=True)
    }


def ways_to_find_q(table):
    def look_up(x, cut):
        return table[cut(round(x * 100, 6)) / 100] if x >= 0 else 1 - look_up(-x, cut)

    return [exact_q, lambda x: look_up(x, round), lambda x: look_up(x, math.floor)]


def assert_correct(variant, answers):
    """Together, and each on its own."""
    texts = {name: f"{float(value):.3g}" for name, value in answers.items()}
    for given in (texts, *({name: text} for name, text in texts.items())):
        marks = mark_variant(variant, given, follow_through=0)
        assert all(marks[name].outcome == "correct" for name in given), (variant.printed, given, marks)


@pytest.mark.parametrize(
    "pins",
    [
        {},
        *({"ebn0_db": db} for db in ("-10", "0", "6.125", "10.1", "14")),
        {"target": "1e-12"},
        {"target": "0.08"},
    ],
    ids=str,
)
def test_bpsk_from_the_printed_table(pins):
    for variant in variants("bpsk-error-rate", pins):
        decibels, bits, target = (
            float(variant.printed[name]) for name in ("ebn0_db", "frame_bits", "target")
        )
        table = printed_table(variant)
        nearest = min(table, key=lambda x: abs(table[x] - target))
        assert_correct(variant, {"required_db": 10 * math.log10(nearest**2 / 2)})
        for q in ways_to_find_q(table):
            for linear in (10 ** (decibels / 10), rounded(10 ** (decibels / 10))):
                ber = rounded(q(math.sqrt(2 * linear)))
                frame = -mpmath.powm1(mpmath.fsub(1, ber, exact=True), bits)
                assert_correct(variant, {"linear": linear, "ber": ber, "frame_error": frame})


@pytest.mark.parametrize(
    "pins",
    [
        {},
        LEVELS,
        {"sigma": "0.013"},
        {"threshold": "0"},
        {"v00": "-5"},
        {"v01": "300"},
        {"p_change": "1"},
        LEVELS | {"threshold": "3.7", "sigma": "0.31"},
        LEVELS | {"threshold": "1.5", "sigma": "1.3"},
    ],
    ids=str,
)
def test_isi_from_the_printed_table(pins):
    for variant in variants("isi-error-rate", pins):
        v00, v10, v01, v11, edge, sigma, change = (float(Fraction(variant.printed[name])) for name in ISI)
        for q in ways_to_find_q(printed_table(variant)):
            repeats = q((edge - v00) / sigma) + q((v11 - edge) / sigma)
            changes = q((edge - v10) / sigma) + q((v01 - edge) / sigma)
            uniform = rounded((repeats + changes) / 4)
            skewed = rounded((repeats * (1 - change) + changes * change) / 2)
            assert_correct(variant, {"uniform": uniform, "skewed": skewed, "ratio": skewed / uniform})


@pytest.mark.parametrize(
    "pins",
    [
        {},
        {"n": "255", "k": "223"},
        {"k": "188"},
        {"n": "7"},
        {"symbol_bits": "3"},
        {"p": "1e-9"},
        {"p": "0.3"},
    ],
    ids=str,
)
def test_block_failure_with_a_rounded_symbol_error(pins):
    for variant in variants("rs-failure", pins):
        n, k, bits = (int(variant.printed[name]) for name in ("n", "k", "symbol_bits"))
        exact, t = float(1 - (1 - Fraction(variant.printed["p"])) ** bits), (n - k) // 2
        for s in (exact, rounded(exact)):
            failure = sum(math.comb(n, i) * s**i * (1 - s) ** (n - i) for i in range(t + 1, n + 1))
            assert_correct(
                variant, {"distance": n - k + 1, "corrects": t, "symbol_error": s, "failure": failure}
            )


def test_a_slip_follows_through_when_more_figures_were_kept_than_written():
    pins = {"n": "26", "k": "19", "symbol_bits": "8", "p": "0.0013"}  # a symbol error rate of 0.010353
    answers = {"distance": "9", "corrects": "4", "symbol_error": "0.0104", "failure": "6.52e-6"}
    assert grader.solve("rs-failure", pins, answers).marks["failure"].outcome == "follow-through"


@pytest.mark.parametrize(
    ("problem", "telling"),
    [("bpsk-error-rate", "is marked"), ("isi-error-rate", "are shaded"), ("rs-failure", "Log-log plot")],
)
def test_an_answer_a_tenth_out_is_not_right_and_only_the_solution_plots_it(problem, telling):
    for variant in variants(problem, {})[:40]:
        for name, key in variant.keys.items():
            for factor in (0.9, 1.1) if isinstance(key, float) else ():
                assert mark_variant(variant, {name: f"{key * factor:.4g}"})[name].credit < 1
    handout, solution = (text_html(variant, t) for t in (variant.problem.statement, variant.problem.solution))
    assert telling in solution and telling not in handout


@pytest.mark.parametrize(
    ("problem", "pins", "part", "answer", "lesson"),
    [
        ("bpsk-error-rate", {"ebn0_db": "6"}, "linear", "6", "in dB"),
        ("bpsk-error-rate", {"ebn0_db": "6"}, "ber", "2.66e-4", "in dB"),
        ("bpsk-error-rate", {"ebn0_db": "6"}, "ber", f"{math.erfc(2.8217):.3g}", "erfc"),
        ("bpsk-error-rate", {"ebn0_db": "6"}, "ber", "4.78e-3", "twice"),
        ("isi-error-rate", ISI, "uniform", "0.0228", "twice"),
        ("isi-error-rate", ISI, "uniform", f"{math.erfc(2) / 2:.3g}", "erfc"),
        ("isi-error-rate", ISI, "skewed", "0.0076", "swapped"),
        ("rs-failure", CD, "distance", "4", "one more"),
        ("rs-failure", CD, "symbol_error", "0.001", "one bit"),
        ("rs-failure", CD, "failure", "0.0209", "from t errors"),
        ("rs-failure", CD, "failure", "3.22e-6", "symbol error rate"),
        ("rs-failure", CD, "failure", "0.00136", "exactly t"),
    ],
)
def test_mistakes_are_diagnosed(problem, pins, part, answer, lesson):
    mark = grader.solve(problem, pins, {part: answer}).marks[part]
    assert mark.outcome == "mistake"
    assert lesson in mark.feedback


@pytest.mark.parametrize(
    ("problem", "pins", "reason"),
    [
        ("rs-failure", CD | {"k": "28"}, "less than n"),
        ("rs-failure", CD | {"symbol_bits": "3"}, "3-bit symbols"),
        ("rs-failure", CD | {"p": "1.5"}, "p cannot be"),
        ("rs-failure", CD | {"p": "0"}, "too small"),
        ("isi-error-rate", ISI | {"sigma": "0"}, "above 0"),
        ("isi-error-rate", {"sigma": "-1"}, "above 0"),
        ("isi-error-rate", ISI | {"sigma": "0.001"}, "too small"),
        ("isi-error-rate", ISI | {"threshold": "9"}, "threshold must"),
        ("isi-error-rate", ISI | {"p_change": "3/2"}, "p_change cannot be"),
        ("bpsk-error-rate", {"ebn0_db": "400"}, "ebn0_db cannot be"),
    ],
    ids=str,
)
def test_nonsense_is_refused(problem, pins, reason):
    with pytest.raises(InputError, match=reason):
        grader.solve(problem, pins)


@pytest.mark.parametrize(
    "pins", [{}, {"n": "255"}, {"k": "100"}, {"t": "5"}, {"n": "24", "k": "12"}, {"p": "1e-9"}], ids=str
)
def test_block_error_rates_by_exact_arithmetic(pins):
    for variant in variants("block-error-rate", pins)[:20]:
        n, k, t, p = (Fraction(variant.printed[name]) for name in "nktp")
        assert sum(math.comb(int(n), i) for i in range(int(t) + 1)) <= 2 ** (n - k)
        coded = 1 - sum(math.comb(int(n), i) * p**i * (1 - p) ** (n - i) for i in range(int(t) + 1))
        coded, uncoded = rounded(coded), rounded(1 - (1 - p) ** k)
        assert_correct(variant, {"coded": coded, "uncoded": uncoded, "improvement": uncoded / coded})


@pytest.mark.parametrize("pins", [{}, {"bits": "110010100111"}, {"t": "3"}, {"rows": "1"}], ids=str)
def test_the_interleaver_by_trying_every_burst(pins):
    for variant in variants("interleaver", pins)[:10]:
        rows, columns, t = (variant.givens[name] for name in ("rows", "columns", "t"))
        order = sorted(range(rows * columns), key=lambda index: index % columns)
        assert list(variant.keys["interleaved"]) == [variant.givens["bits"][index] for index in order]
        hit, burst = [index // columns for index in order], variant.keys["burst"]
        for length, worst in ((burst, t), (burst + 1, t + 1)):
            assert max(hit[at : at + length].count(row) for at, row in enumerate(hit)) == worst
