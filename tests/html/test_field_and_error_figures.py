"""Field tables and error-rate plots stay legible at every allowed size."""

import re

import pytest

from grader.coding.error_rates import isi_cases
from grader.coding.field import field_polynomials
from grader.topics.error_rates.figures import failure_plot, isi_densities, waterfall_plot
from grader.topics.reed_solomon.figures import field_table
from tests.html.canvases import canvas_of, collisions


def assert_legible(canvas):
    assert collisions(canvas) == []
    for x, y in re.findall(r"[ML](-?[\d.]+) (-?[\d.]+)", canvas.figure("").svg):
        assert 0 <= float(x) <= canvas.width and 0 <= float(y) <= canvas.height


@pytest.mark.parametrize("m", range(2, 9))
def test_a_field_table_lists_every_element(m):
    canvas = canvas_of(field_table, field_polynomials(m)[-1])
    assert_legible(canvas)
    assert {f"{value:0{m}b}" for value in range(1 << m)} <= {label.text for label in canvas.labels}


def test_the_table_of_gf8_is_the_textbook_one():
    texts = " ".join(label.text for label in canvas_of(field_table, field_polynomials(3)[0]).labels)
    assert texts.endswith("α³ α+1 011 α⁴ α²+α 110 α⁵ α²+α+1 111 α⁶ α²+1 101")


@pytest.mark.parametrize("decibels", [-10, -0.125, 0, 6, 9.6, 12, 15.5, 20])
def test_waterfall(decibels):
    canvas = canvas_of(waterfall_plot, decibels)
    assert_legible(canvas)
    assert canvas.labels[-1].text.endswith(f"at {decibels:g} dB")


@pytest.mark.parametrize("code", [(3, 0, 2), (28, 2, 8), (255, 16, 8), (65535, 8, 16)])
@pytest.mark.parametrize("p", [1.23e-15, 1e-5, 0.00123, 1])
def test_failure_curve(code, p):
    canvas = canvas_of(failure_plot, *code, p)
    assert_legible(canvas)
    assert canvas.labels[-1].text == f"p = {p:.3g}"


@pytest.mark.parametrize(
    "levels", [(0, 2, 6, 8), (0, 0, 8, 8), (0, 5, 3, 8), (3.9, 3.9, 4.1, 900), (-900, 4, 4, 5)]
)
@pytest.mark.parametrize("sigma", [0.1, 1, 50])
def test_densities(levels, sigma):
    assert_legible(canvas_of(isi_densities, isi_cases(*levels, threshold=4, sigma=sigma), True))
