"""What is read from one page, and when the reader doubts it."""

import numpy as np
import pytest
from PIL import Image, ImageDraw
from pypdf import PdfReader

from grader.paper.fields import answer_text
from grader.run.folder import RunFolder
from grader.sheets.scan import glyphs, pen_strokes
from grader.sheets.scan.cells import read_field
from grader.sheets.scan.ink import blots, spread, without_streaks
from grader.sheets.scan.page import read_image
from grader.sheets.scan.pictures import Pictures
from grader.sheets.scan.simulated import FILLED_IN, field_texts
from tests.scan.conftest import RIGHT, Quiz


def read(quiz, image):
    folder = RunFolder(quiz.run)
    pictures = Pictures(quiz.run, "pictures", quiz.folder / "scratch")
    seen = read_image(
        image, folder.page_map(folder.issued()), lambda id: quiz.run / f"handouts/{id}.pdf", pictures
    )
    return seen.pages[0].parts


def texts(parts):
    return {label: answer_text(part.fields) for label, part in parts.items() if not part.doubt}


def test_a_curled_page_in_shadow_with_a_stained_code(quiz):
    image = quiz.page("s1", 1)
    ImageDraw.Draw(image).ellipse((40, 50, 200, 210), 60)
    light = np.array(image, float)
    for x in range(light.shape[1]):  # up to 8 points, which is over a third of a cell
        light[:, x] = np.roll(light[:, x], round(22 * np.sin(np.pi * x / light.shape[1])))
    light[:, 430:] *= 0.6
    parts = read(quiz, Image.fromarray(light.astype(np.uint8)))
    assert texts(parts) == {"1a": "2", "1b": "101001001111", "1c": "10101111"}


def test_a_streak_from_the_copier_is_no_character(quiz):
    paper = quiz.paper("s1", 1)
    image, x = paper.image(), (paper.fields["1a_again"].rect.left + 9) * 200 / 72
    ImageDraw.Draw(image).line((x, 0, x, image.height), 90, 2)
    assert texts(read(quiz, image))["1a"] == "2"


def test_a_row_that_is_crossed_out_counts_only_through_its_spare(quiz):
    paper = quiz.paper("s1", 1, RIGHT | {"1b_again": "111100001111"}).cross_out("1b").cross_out("1c")
    assert texts(read(quiz, paper.image())) == {"1a": "2", "1b": "111100001111"}


def test_writing_beside_a_blank_part_or_past_the_last_cell_is_doubt(quiz):
    paper = quiz.paper("s1", 1, RIGHT | {"1a": ""})
    paper.write_at("2", 480, paper.fields["1a"].rect.top)
    paper.write_at("1", paper.fields["1b"].rect.right + 2, paper.fields["1b"].rect.top)
    assert texts(read(quiz, paper.image())) == {"1c": "10101111"}


@pytest.mark.parametrize(("no", "expected"), [("x", {"2a": "no", "2b": ""}), ("", {"2b": ""})])
def test_a_box_that_is_filled_in_is_a_tick_taken_back(quiz, no, expected):
    assert texts(read(quiz, quiz.page("s1", 2, {"2a_is_yes": FILLED_IN, "2a_is_no": no}))) == expected


@pytest.mark.parametrize(
    ("written", "listed"),
    [({"1a": "3"}, ["1a"]), ({"1c": "10101110"}, []), ({"1c": "10104111"}, ["1c"])],
    ids=["a wrong number", "a wrong bit", "another digit among bits"],
)
def test_a_reading_that_costs_marks_must_be_certain(quiz, written, listed):
    result = quiz.grade(quiz.scan("a.jpg", quiz.page("s1", 1, RIGHT | written)))
    assert [item.label for item in result.review if item.kind == "handwriting"] == listed


def test_blots_are_joined_at_corners_and_not_across_the_edge():
    rows = ["#..#.#", "#..#.#", ".##..#", "......", "#....#"]
    found = blots(np.array([[pixel == "#" for pixel in row] for row in rows]))
    assert sorted(len(blot.rows) for blot in found) == [1, 1, 3, 6]


def test_the_weights_are_small_and_credit_their_data():
    assert glyphs.WEIGHTS.stat().st_size < 500_000
    assert "LeCun" in glyphs.WEIGHTS.with_name("weights-licence.txt").read_text("utf-8")


def test_a_blank_in_black_and_white_may_be_pencil_that_was_lost(quiz):
    page = quiz.page("s1", 1, RIGHT | {"1a": ""}).point(lambda value: 255 * (value > 160), "1")
    result = quiz.grade(quiz.scan("a.tif", page))
    assert [item.label for item in result.review if item.kind == "handwriting"] == ["1a"]


def test_heavy_writing_is_not_taken_for_noise(quiz):
    paper = quiz.paper("s1", 1, {})
    image = paper.image()
    for cell in (cell for field in paper.fields.values() for cell in field.cell_rects()):
        left, top, right, bottom = (side * 200 / 72 for side in cell)
        ImageDraw.Draw(image).ellipse((left + 6, top + 6, right - 6, bottom - 6), outline=30, width=8)
    assert texts(read(quiz, image))["1c"] == "00000000"


@pytest.mark.parametrize(("down", "across"), [(0, 48), (42, 0)], ids=["across", "down"])
def test_a_fold_that_moves_the_rows_by_a_whole_cell(quiz, down, across):
    paper = quiz.paper("s1", 1)
    flat = np.array(paper.image())
    middle = paper.fields["1b"].rect.top * 200 / 72
    bend = np.sin(
        np.interp(range(len(flat)), (190, middle, len(flat) - 190), (0, np.pi / 2, 0))
    )  # the codes stay
    light = np.array([np.roll(flat[y - round(down * by)], round(across * by)) for y, by in enumerate(bend)])
    assert texts(read(quiz, Image.fromarray(light))) == {"1a": "2", "1b": "101001001111", "1c": "10101111"}


def test_print_beside_a_shadow_is_no_streak():
    light = np.full((600, 400), 120, np.uint8)
    light[:, :80] = 240
    light[300:302, 20:200] //= 2  # a line that runs from the light into the shadow
    assert np.array_equal(without_streaks(Image.fromarray(light)), light)


def test_grain_in_a_deep_shadow_is_no_writing(quiz):
    paper = quiz.paper("s1", 1, RIGHT | {"1c": ""}, darkness=0.45)
    light = np.array(paper.image(), float) * 0.9
    light[round(paper.fields["1c"].rect.top * 200 / 72) - 30 :] *= 0.3
    light += np.random.default_rng(1).normal(0, 5, light.shape)
    blank = read(quiz, Image.fromarray(light.clip(0, 255).astype(np.uint8)))["1c"]
    assert (answer_text(blank.fields), blank.doubt, blank.caution) == ("", "", "")


@pytest.mark.parametrize(
    ("written", "listed"), [("10101110", ["1c"]), ("10101111", [])], ids=["wrong", "right"]
)
@pytest.mark.parametrize(
    ("across", "down"), [(12, 0), (30, -24), (-200, 24)], ids=["after", "above", "below"]
)
def test_a_second_answer_near_a_row_is_shown_if_the_row_costs_marks(quiz, written, listed, across, down):
    paper = quiz.paper("s1", 1, RIGHT | {"1c": written})
    spare = paper.fields["1c_again"].rect
    paper.write_at("10101111", spare.right + across, spare.top + down)
    result = quiz.grade(quiz.scan("a.jpg", paper.image()))
    assert [item.label for item in result.review if item.kind == "handwriting"] == listed


@pytest.mark.parametrize(
    ("written", "unclear", "certainty", "listed"),
    [
        pytest.param("10101110", 2, 0.5, False, id="as in the key"),
        pytest.param("10101110", 7, 0.9, True, id="the wrong bit"),
        pytest.param("10100000", 2, 0.5, True, id="far from the key"),
        pytest.param("10100000", 7, 0.9, False, id="far from the key, and fairly clear"),
        pytest.param("1010111", 2, 0.5, True, id="of another length"),
    ],
)
def test_an_unclear_bit_in_a_wrong_word_is_shown_if_it_may_have_cost_marks(
    quiz, monkeypatch, written, unclear, certainty, listed
):
    def hesitant(*arguments):
        reading = read_field(*arguments)
        certainties = [certainty if place == unclear else 1 for place in range(len(written))]
        return reading._replace(certainties=certainties) if reading.text == written else reading

    monkeypatch.setattr("grader.sheets.scan.parts.read_field", hesitant)
    result = quiz.grade(quiz.scan("a.jpg", quiz.page("s1", 1, RIGHT | {"1c": written})))
    assert [item.label for item in result.review if item.kind == "handwriting"] == ["1c"] * listed


def test_a_bit_that_is_written_over_another_is_shown(quiz):
    page = quiz.paper("s1", 1).fill({"1c": " 1"}).image()
    result = quiz.grade(quiz.scan("a.jpg", page))
    assert [item.label for item in result.review if item.kind == "handwriting"] == ["1c"]


def test_a_list_with_an_empty_box_is_shown(tmp_path):
    quiz = Quiz(tmp_path)
    quiz.write(
        "mixed.yaml",
        "title: A list\nstatement: Count.\nparts: {pair: {ask: Up to 2., type: vector, answer: '[1, 2]'}}",
    )
    quiz.generate(format="pdf")
    last = len(PdfReader(quiz.run / "handouts/s1.pdf").pages)
    result = quiz.grade(quiz.scan("a.jpg", quiz.page("s1", last, RIGHT | {"2a_r1_c1": "1"})))
    [item] = [item for item in result.review if item.label == "2a"]
    assert item.reason.startswith("Some of its boxes are empty.")


def test_a_word_with_its_own_tick_box_leaves_the_simulated_cells_empty(quiz):
    fields = [field for field in quiz.paper("s1", 1).fields.values() if field.label == "1b"]
    assert field_texts(fields, "uncorrectable") == {"1b": "", "1b_is_uncorrectable": "x"}


def test_a_felt_pen_is_not_taken_for_striking_out():
    def felt_pen(character, rng):
        return spread(pen_strokes.character(character, rng), 3, 3)

    rng, written = np.random.default_rng(0), "01" * 100
    chances = glyphs.classify([felt_pen(character, rng) for character in written])
    assert sum(chances[place, int(bit)] < 0.7 for place, bit in enumerate(written)) <= 10


def test_characters_that_touch_are_not_struck_out(quiz):
    paper = quiz.paper("s1", 1, {})
    image = paper.image()
    for cell in paper.fields["1c"].cell_rects():
        left, top, right, bottom = (side * 200 / 72 for side in cell)
        ImageDraw.Draw(image).ellipse((left - 1, top + 5, right + 1, bottom - 5), outline=30, width=6)
    assert texts(read(quiz, image))["1c"] == "00000000"
