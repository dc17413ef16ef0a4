"""`parts` and `points` on a problem, from the handout to a correction."""

import json

import pytest

from grader.errors import InputError
from tests.course import Course, call_grader, read_rows

PROBLEM = """\
title: Steps
params:
  n: {type: integer, default: 7}
statement: Start from {{ n }}.
parts:
  double: {ask: Double it., type: integer, answer: 2 * n, points: 8}
  more: {ask: Add three., type: integer, answer: double + 3, points: 8}
  square: {ask: Square the sum., type: integer, answer: more * more}
  large: {ask: Is it large, type: yesno, answer: square > 100, needs: square, optional: yes}
"""


def issued(folder, keys, **options):
    course = Course(folder, f"title: HW\nproblems:\n  - {{use: ./steps.yaml, {keys}}}\n", students=1)
    course.write("steps.yaml", PROBLEM)
    course.warnings = course.generate(**options).warnings
    return course


def points(course):
    return json.loads((course.run / "issued.json").read_text())["problems"][0]["points"]


def test_only_the_chosen_parts_are_on_any_page(tmp_path):
    course = issued(tmp_path, "parts: [square, double]", format="html", solutions=True)
    assert read_rows(course.run / "key.csv") == [
        {"id": "s1", "name": "Sample Student 1", "1a": "14", "1b": "289"}
    ]
    course.grade(course.sheet("s1", {"1a": "14", "1b": "289"}), feedback=True, format="html")
    assert [course.rows()["s1"][column] for column in ("score", "max", "1a", "1b")] == ["9", "9", "8", "1"]
    for page in ("handouts/s1.html", "solutions/s1.html", "feedback/s1.html", "answer-sheets/s1.txt"):
        text = (course.run / page).read_text("utf-8")
        assert "Square the sum" in text
        assert "Add three" not in text
    assert "<b>1b</b> square" in (course.run / "report.html").read_text("utf-8")
    assert "1c" not in call_grader("validate", course.run / "answer-sheets/s1.txt").stdout.split()


def test_follow_through_crosses_a_part_that_is_not_asked(tmp_path):
    course = issued(tmp_path, "parts: [double, square]")
    course.grade(course.sheet("s1", {"1a": "15", "1b": "324"}))
    assert course.rows()["s1"]["1b"] == "1"


def test_a_verdict_counts_alone_if_its_working_is_not_asked(tmp_path):
    course = issued(tmp_path, "parts: large")
    assert any("lucky guess" in warning for warning in course.warnings)
    course.grade(course.sheet("s1", {"1a": "yes"}))
    assert course.scores() == {"s1": "1"}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("parts: [sqare]", "hw.yaml:3: .*Did you mean 'square'"),
        ("parts: []", "`parts` is empty"),
        ("parts: [more, more]", "'more' twice"),
        ("bonus: yes", "every problem is a bonus"),
    ],
)
def test_a_bad_choice_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        issued(tmp_path, keys)


def test_a_correction_can_take_a_part_away_but_cannot_add_one(tmp_path):
    course = issued(tmp_path, "parts: [double, square]")
    course.grade(course.sheet("s1", {"1a": "14", "1b": "289"}))
    course.edit("hw.yaml", "[double, square]", "[square]")
    with pytest.raises(InputError, match=r"1a \(double\) would not be asked"):
        course.generate()
    course.grade(update_problems=True)
    assert [course.rows()["s1"][column] for column in ("score", "max", "1a", "1b")] == ["1", "1", "0", "1"]
    course.edit("hw.yaml", "[square]", "[more, square]")
    with pytest.raises(InputError, match="'more' would be added"):
        course.generate()
    with pytest.raises(InputError, match="'more' was not issued"):
        course.grade(update_problems=True)


def test_points_that_were_issued_in_hundredths_stay_until_they_are_changed(tmp_path):
    course = issued(tmp_path, "points: 10")
    assert points(course) == {"double": 5, "more": 4.5, "square": 0.5}
    stored = json.loads((course.run / "issued.json").read_text())
    stored["problems"][0]["points"] = old = {"double": 4.71, "more": 4.7, "square": 0.59}
    course.write("run/issued.json", json.dumps(stored))
    assert not course.generate().notes
    course.grade(course.sheet("s1", {"1a": "14"}), update_problems=True)
    assert points(course) == old
    course.write("hw.yaml", course.assignment.read_text() + "drop: [1c]\n")
    course.grade(update_problems=True)
    assert points(course) == old | {"square": 0}
    course.edit("hw.yaml", "points: 10", "points: 8.5")
    course.grade(update_problems=True)
    assert points(course) == {"double": 4, "more": 4, "square": 0}


def test_a_part_that_an_upgrade_adds_to_the_bank_is_not_asked(tmp_path):
    course = Course(tmp_path, "title: HW\nproblems: [crc-encode]\n", students=1)
    course.generate()
    stored = json.loads((course.run / "issued.json").read_text())
    for key in ("labels", "points"):
        del stored["problems"][0][key]["codeword"]
    course.write("run/issued.json", json.dumps(stored))
    course.generate()
    course.grade(course.run / "key.csv", update_problems=True)
    assert "codeword" not in points(course)
