"""Marks that are much fainter or softer than the writing: rubbed-out pencil, shadows, the back of a sheet."""

import pytest
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from tests.scan.conftest import RIGHT

WRONG = "10101110"


def graded(quiz, written, faint):
    """What was read, and which parts were listed."""
    pages = quiz.page("s1", 1, written), quiz.page("s1", 1, faint, darkness=0.3)
    return outcome(quiz, ImageChops.darker(*pages))


def outcome(quiz, image):
    result = quiz.grade(quiz.scan("a.jpg", image))
    assert {item.kind for item in result.review} <= {"handwriting", "missing-page"}
    read = {label: part.typed for label, part in result.students[0].parts.items() if part.typed}
    return read, [item.label for item in result.review if item.kind == "handwriting"]


def test_a_smudge_neither_replaces_an_answer_nor_adds_to_it(quiz):
    read, listed = graded(quiz, RIGHT, {"1a": " 1", "1b_again": "1 01", "1c_again": "00110011"})
    assert (read, listed) == ({label: RIGHT[label] for label in ("1a", "1b", "1c")}, [])


@pytest.mark.parametrize(
    ("written", "faint", "listed"),
    [
        pytest.param(WRONG, {"1c_again": "10101111"}, ["1c"], id="a correction"),
        pytest.param("1010111", {"1c": "       1"}, ["1c"], id="the last bit"),
        pytest.param(WRONG, {"1c_again": "    1"}, [], id="where no answer would start"),
    ],
)
def test_a_faint_mark_that_may_be_the_answer_is_shown(quiz, written, faint, listed):
    read, found = graded(quiz, RIGHT | {"1c": written}, faint)
    assert (read["1c"], found) == (written, listed)


@pytest.mark.parametrize(("pencil", "listed"), [("10101111", []), (WRONG, ["1c"])])
def test_a_row_in_pencil_on_a_page_in_pen_is_read(quiz, pencil, listed):
    read, found = graded(quiz, RIGHT | {"1c": ""}, {"1c": pencil})
    assert (read["1c"], found) == (pencil, listed)


def test_a_faint_tick_is_shown_only_beside_an_answer_that_costs_marks(quiz):
    faint = {"1b_is_uncorrectable": "x", "1c_is_uncorrectable": "x"}
    read, listed = graded(quiz, RIGHT | {"1c": WRONG}, faint)
    assert (read["1b"], read["1c"], listed) == (RIGHT["1b"], WRONG, ["1c"])


def test_a_dark_stain_with_soft_edges_is_no_character(quiz):
    paper = quiz.paper("s1", 1)
    image = paper.image()
    stain = Image.new("L", image.size, 255)
    left, top, right, bottom = (side * 200 / 72 for side in paper.fields["1c_again"].cell_rects()[3])
    ImageDraw.Draw(stain).ellipse((left + 14, top + 14, right - 14, bottom - 14), 100)
    read, listed = outcome(quiz, ImageChops.multiply(image, stain.filter(ImageFilter.GaussianBlur(6))))
    assert (read["1c"], listed) == (RIGHT["1c"], [])


def test_a_row_with_a_gap_may_reach_its_last_cell(quiz):
    read, listed = outcome(quiz, quiz.page("s1", 1, RIGHT | {"1c": "101 1111"}))
    assert (read["1c"], listed) == ("1011111", ["1c"])


@pytest.mark.parametrize("written", [WRONG, ""], ids=["wrong", "blank"])
def test_an_answer_in_pencil_is_shown_beside_a_row_that_costs_marks(quiz, written):
    pencil = quiz.paper("s1", 1, {}, darkness=0.33)
    spare = pencil.fields["1c_again"].rect
    pencil.write_at("10101111", spare.right + 12, spare.top)
    image = ImageChops.darker(quiz.page("s1", 1, RIGHT | {"1c": written}), pencil.image())
    assert outcome(quiz, image)[1] == ["1c"]
