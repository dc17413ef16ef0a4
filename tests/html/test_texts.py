"""Values, Markdown, maths and blocks, on a page and in the terminal."""

from __future__ import annotations

import re
from fractions import Fraction
from pathlib import Path

import pytest

from grader.answers import make_type
from grader.authoring import Table
from grader.authoring.values import show
from grader.coding.bits import Bits
from grader.coding.field import gf
from grader.coding.field_polynomial import FieldPoly
from grader.coding.polynomial import Poly2
from grader.errors import InputError
from grader.html.prose import text_html
from grader.html.tables import table_html
from grader.html.terminal import plain_markdown, plain_text
from tests.html.papers import own_problem, paper

GF8 = gf(Poly2(0b1011))


def both(folder: Path, statement: str, params: str = "{}") -> tuple[str, str]:
    variant = paper([own_problem(folder, statement, params)]).questions[0].variant
    return str(text_html(variant, variant.problem.statement)), plain_text(variant, variant.problem.statement)


@pytest.mark.parametrize(
    ("value", "form", "text"),
    [
        (Bits("111001001111"), None, "1110 0100 1111"),
        (Bits("110101"), None, "110101"),
        (Bits("000001001111"), ("bits", {"show": "hex"}), "0x04F"),
        (Bits("10010111101"), ("bits", {"show": "hex"}), "1001 0111 101"),
        (Bits("110110"), ("bits", {"group": "2"}), "11 01 10"),
        (Bits("01011"), ("bits", {"show": "polynomial"}), "x³ + x + 1"),
        (Poly2(1 << 12 | 1), None, "x¹² + 1"),
        (Poly2(0b1011), ("polynomial", {"show": "bits"}), "1011"),
        (GF8.alpha(5), None, "α⁵"),
        (FieldPoly.of(GF8, [3, 2, 1, 0, 6], [3]), None, "α⁴x⁴ + ?x³ + x² + αx + α³"),
        (Fraction(-3, 4), None, "−3/4"),
        (0.5, ("real", {"decimals": "2"}), "0.50"),
        (1.5e-12, None, "1.5 × 10⁻¹²"),
        ((1, -1, 0), ("vector", {"signed": "true"}), "+1 −1  0"),
        (frozenset({10, 9}), None, "{9, 10}"),
        ((), None, "none"),
        ((Bits("10"), Bits("01")), ("matrix", {}), "[1 0]\n[0 1]"),
    ],
)
def test_values_print_by_type(value: object, form: tuple[str, dict[str, str]] | None, text: str) -> None:
    assert show(value, form and make_type(*form)).text == text


@pytest.mark.parametrize(("ratio", "rounded"), [("5/16", "0.313"), ("-5/16", "−0.313"), ("2.675", "2.68")])
def test_the_key_and_the_working_round_a_half_alike(tmp_path, ratio, rounded):
    _, working = both(tmp_path, f"{{{{ figures({ratio}) }}}} {{{{ significant({ratio}) }}}}")
    key = show(float(Fraction(ratio)), make_type("real", {"figures": "3"}))
    assert [key.text, *working.split()] == [rounded] * 3


def test_a_value_is_never_markup(tmp_path: Path) -> None:
    nasty = "<b>*a*</b> [l](http://e.org) $x$ | &amp;"
    value = f"{{{{ {nasty!r} }}}}"
    statement = f"{value}\n\n`{value}` and $y = {value}$\n\n| h |\n|-|\n| {value} |\n\n"
    statement += f"{{{{ table([], [[{nasty!r}]]) }}}}"
    html, plain = both(tmp_path, statement)
    assert html.count("&lt;b&gt;*a*&lt;/b&gt; [l](http://e.org) $x$ | &amp;amp;") == plain.count(nasty) == 5
    assert "<b>" not in html and "<a" not in html


def test_raw_html_and_odd_links_stay_text(tmp_path: Path) -> None:
    html, _ = both(tmp_path, "<script>x</script> [a](file:///etc/passwd) [b](notes.txt) [c](https://e.org)")
    assert "&lt;script&gt;" in html
    assert re.findall('href="([^"]*)"', html) == ["https://e.org"]


def test_simple_maths_is_text_and_the_rest_a_described_picture(tmp_path: Path) -> None:
    params = "{n: {type: integer, default: 12}}"
    html, plain = both(tmp_path, "$x^{{ n }} - \\alpha_1$\n\n$$\\sum_{i=0}^{ {{ n }} } \\sqrt{i}$$", params)
    assert "<i>x</i><sup>12</sup>\xa0−\xa0<i>α</i><sub>" in html
    assert html.count("<svg") == 1 and "<title>∑ᵢ₌₀¹² √i</title>" in html
    assert plain == "x¹² − α₁\n\n    ∑ᵢ₌₀¹² √i"


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"\frac{a+b}{2}", "(a + b)/2"),
        (r"\frac{1}{2}x", "(1/2)x"),
        (r"1/\frac{a}{b}", "1/(a/b)"),
        (r"\frac{a}{b}^2", "(a/b)²"),
        (r"\sqrt{2 E_b}", "√(2E_b)"),
        (r"\binom{n}{2}", "(n choose 2)"),
        (r"d(x) \bmod g(x)", "d(x) mod g(x)"),
        (r"(-1) \cdot -2", "(−1) · −2"),
        (r"\log_2 n", "log₂ n"),
        (r"\mathbf{H} r^T", "Hrᵀ"),
        (r"\begin{bmatrix}1&0\\0&1\end{bmatrix}", "[1 0; 0 1]"),
    ],
)
def test_maths_in_the_terminal(tex: str, text: str) -> None:
    assert plain_markdown(f"${tex}$") == text


@pytest.mark.parametrize("tex", [r"\frac{1}{2", r"\alhpa", "x^", r"\left( x", r"\frac{1}", "x^2^3"])
def test_a_bad_formula_is_refused_at_its_place(tmp_path: Path, tex: str) -> None:
    with pytest.raises(InputError, match=r"own0\.yaml:4: cannot set the formula"):
        both(tmp_path, f"So ${tex}$.")


def test_prices_are_not_maths(tmp_path: Path) -> None:
    assert both(tmp_path, "From $5 to $10.")[1] == "From $5 to $10."


def test_a_block_leaves_its_paragraph(tmp_path: Path) -> None:
    html, plain = both(
        tmp_path, "Before {{ table(['$n$', 'word'], [[7, to_bits('01')], [-12, none]]) }} after"
    )
    assert re.fullmatch("<p>Before </p><table>.*</table><p> after</p>", html)
    assert plain == "Before\n\nn    word\n---  ----\n7    01\n−12\n\nafter"


def test_a_wide_table_is_cut_and_keeps_its_labels() -> None:
    html = table_html(Table(["", *map(str, range(63))], [["bit", *range(100, 163)]], row_headers=True), str)
    assert html.count("<table") == html.count(">bit</th>") > 1
    assert re.findall(r">(1\d\d)</td>", html) == [str(number) for number in range(100, 163)]
