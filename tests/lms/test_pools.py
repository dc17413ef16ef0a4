"""Practice questions, as models of Moodle and Canvas import and mark them."""

import html
import re

import pytest

import grader
from grader.answers import make_type
from grader.lms.pools import questions
from grader.lms.pools.cloze import cloze_gap, moodle_xml
from grader.lms.pools.gaps import Answer, Gap
from grader.lms.pools.qti import qti_package
from grader.loading.assignment_file import read_assignment
from grader.marking.parts import mark_variant
from grader.problems.drawing import Drawer
from tests.course import call_grader
from tests.lms.quiz_models import cloze_boxes, import_canvas, import_moodle

FORMATS = {"moodle": (moodle_xml, import_moodle), "qti": (qti_package, import_canvas)}
OWN = """\
title: Doubling
topic: own
params:
  n: {type: integer, draw: "two_digits()"}
statement: "Take {{ n }}, f(n) and {1:SHORTANSWER:=x}."
parts:
  twice:
    ask: Double it.
    type: integer
    answer: 2 * n
    mistakes: [{answer: 3 * n, credit: 0.4, feedback: "Not 3 ~ {2} #1 <b>"}]
  list: {ask: Count on., type: vector, points: 2, answer: "[n + 1, n + 2, n + 3]"}
  root: {ask: Its root?, type: real, answer: n ** 0.5}
  any: {ask: A larger one?, type: integer, answer: n + 1, accept: any > n}
  after: {ask: Add 1., type: integer, answer: any + 1}
  why: {ask: Why?, type: manual}
solution: It is {{ twice }}.
"""
PLUGIN = """\
from grader.authoring import draw

@draw
def two_digits(stream):
    return stream.between(10, 99)
"""


def homework(folder, entry="own.yaml", head="title: Week 1/2"):
    (folder / "own.yaml").write_text(OWN, "utf-8")
    (folder / "more.py").write_text(PLUGIN, "utf-8")
    (folder / "hw.yaml").write_text(f"{head}\nplugins: [more.py]\nproblems:\n  - {entry}\n", "utf-8")
    return folder / "hw.yaml"


def right_texts(box):
    """All that earns full marks. Of a range, that is its middle and both ends."""
    texts = [option.text for option in box.options if option.credit == 1]
    if box.kind == "NUMERICAL":
        ranges = [(text.split(":")[0], *map(float, text.split(":"))) for text in texts]
        ends = [f"{at + side * margin * 0.999:.12g}" for _, at, margin in ranges for side in (-1, 1)]
        return [text for text, _, _ in ranges[:2]] + ends
    return [text.replace("\\*", "*") for text in texts]


def check_part(variant, name, gaps, boxes):
    keys = {part: variant.key_text(part) or "" for part in variant.keys}

    def credit(text):
        return mark_variant(variant, keys | {name: text})[name].credit

    where = (variant.problem.id, name)
    if gaps.rows[0][0].form is variant.forms[name]:
        (box,) = boxes
        assert box.mark(keys[name]).credit == 1, where
        assert [text for text in right_texts(box) if credit(text) != 1] == [], where
        return
    first = iter(right_texts(box)[0] for box in boxes)
    assert credit("; ".join(", ".join(next(first) for _ in row) for row in gaps.rows)) == 1, where
    for gap, box in zip((gap for row in gaps.rows for gap in row), boxes, strict=True):
        key, *others = map(gap.form.read, right_texts(box))
        assert gap.form.name == "real" or all(gap.form.same(other, key) for other in others), where


@pytest.mark.parametrize("to", FORMATS)
def test_over_the_bank_the_quiz_and_the_marker_agree(to, tmp_path, monkeypatch):
    monkeypatch.setattr(questions, "_TRIALS", 1)
    path = tmp_path / "all.yaml"
    path.write_text("title: All\nproblems:\n" + "".join(f"  - {p.id}\n" for p in grader.list()), "utf-8")
    items = read_assignment(path).assignment.items
    drawn = [questions.draw_category(item, 1, Drawer(item.problem), "All", 1, to == "qti") for item in items]
    categories = [category for category in drawn if category.questions]
    assert len(categories) > 0.8 * len(items)
    write, read = FORMATS[to]
    for category, imported in zip(categories, read(write("All", categories)), strict=True):
        (question,) = category.questions
        assert imported.score([right_texts(box)[0] for box in imported.boxes]) == 1
        assert "class=" not in imported.text + imported.solution
        boxes = iter(imported.boxes)
        for name, gaps in question.parts.items():
            check_part(question.variant, name, gaps, [next(boxes) for _ in range(gaps.count)])
        for box in imported.boxes:
            assert not any(re.search(r"(?<!\\)\*", o.text) for o in box.options if box.kind != "CANVAS")
            assert box.mark(f"7{right_texts(box)[0]}1").credit == 0


@pytest.mark.parametrize(
    "text", ["a*b", "}#~", "{1:SA:=x}", 'a/"b"', "a\\", "\\}", "\\*", "a&", "&amp;", "%5%"]
)
def test_signs_that_moodle_treats_specially_stay_text(text):
    gap = Gap("text", (Answer(text), Answer("other", 0.5, text)), make_type("string", {}))
    rest, (box,) = cloze_boxes(cloze_gap(gap, 1))
    assert rest == "<input>"
    assert (box.mark(text).credit, box.mark(text.replace("*", "xy") + "z" * ("*" not in text)).credit) == (
        1,
        0,
    )
    assert (box.mark("other").credit, html.unescape(box.mark("other").feedback)) == (0.5, text)


def test_moodle_gets_different_variants_with_points_mistakes_and_solutions(tmp_path):
    result = call_grader(
        "pool", homework(tmp_path), "--to", "moodle", "--variants", 30, "--out", tmp_path / "p.xml"
    )
    assert "1d is left out, because it can have many right answers." in result.stdout
    assert "1e is left out, because it depends" in result.stdout and "1f is left out" in result.stdout
    imported = import_moodle((tmp_path / "p.xml").read_bytes())
    assert len({question.text for question in imported}) == 30
    for question in imported:
        assert question.category == ("$course$", "Week 1/2 (practice)", "1. Doubling")
        n = int(re.search(r"Take (\d+)", question.text)[1])
        assert question.score(map(str, [2 * n, n + 1, n + 2, n + 3, f"{n**0.5:.3g}"])) == 1
        assert question.score(map(str, [3 * n, n + 1, 0, 0, n**0.5 * 1.01])) == pytest.approx(
            (0.4 + 2 / 3) / 4
        )
        assert html.unescape(question.boxes[0].mark(str(3 * n)).feedback) == "Not 3 ~ {2} #1 <b>"
        assert f"It is {2 * n}." in question.solution and "(n)" not in question.text


def test_canvas_follows_pins_points_and_parts_and_lists_no_mistake(tmp_path):
    path = homework(tmp_path, "{use: own.yaml, set: {n: 20}, points: 5, parts: [twice, root]}")
    pooled = grader.pool(path, "qti", tmp_path / "p.zip")
    (question,) = import_canvas(pooled.path.read_bytes())
    assert question.category == ("1. Doubling", 5) and "only 1 variant" in pooled.warnings[0]
    assert [question.score(typed) for typed in (["40", "4.47"], ["60", "4.472"], ["41", "4.5"])] == [
        1,
        0.5,
        0,
    ]


def only_question(folder, entry):
    pooled = grader.pool(homework(folder, entry), "moodle", folder / "p.xml", variants=1)
    (question,) = import_moodle(pooled.path.read_bytes())
    return question


def test_a_part_stays_if_every_right_choice_gives_it_the_same_key(tmp_path):
    question = only_question(tmp_path, "{use: huffman, set: {probabilities: '4, 2, 2, 1, 1'}}")
    assert question.score(["2.2", "0.965"]) == 1  # the entropy is 2.122
    assert "Huffman code" in question.text and "your code" not in question.text


def test_a_part_goes_if_a_tie_changes_its_key(tmp_path):
    assert only_question(tmp_path, "{use: shannon-fano, set: {counts: '15, 7, 6, 6, 5'}}").score(["89"]) == 1
    # The two best cuts give the lengths 1, 3, 3, 3, 3, which is 15 bits, or 2, 2, 2, 3, 3, which is 16.
    with pytest.raises(grader.InputError, match="1b: it depends on an earlier part"):
        only_question(tmp_path, "{use: shannon-fano, set: {counts: '3, 1, 1, 1, 1'}}")


def test_a_set_is_asked_for_in_one_order(tmp_path):
    text = only_question(tmp_path, "block-encode").text
    assert "List every codeword." in text and "increasing order" in text and "any order" not in text


def test_the_file_does_not_depend_on_the_seed(tmp_path):
    paths = (homework(tmp_path, head=f"title: T\nseed: {seed}") for seed in ("one-secret", "another"))
    assert len({grader.pool(path, "qti", tmp_path / "p.zip").path.read_bytes() for path in paths}) == 1


@pytest.mark.parametrize(
    ("entry", "out", "variants", "message"),
    [
        ("own.yaml", "hw.yaml", 1, "End the name with .xml"),
        ("own.yaml", "p.xml", 0, "Ask for 1 to 500"),
        ("{use: own.yaml, parts: [why]}", "p.xml", 1, "1a: a person must mark it"),
    ],
)
def test_refusals(tmp_path, entry, out, variants, message):
    with pytest.raises(grader.InputError, match=message):
        grader.pool(homework(tmp_path, entry), "moodle", tmp_path / out, variants=variants)
    assert not (tmp_path / "p.xml").exists()
