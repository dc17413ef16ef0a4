"""Bonus problems, bonus rows, and rows for the whole class."""

from datetime import datetime

import pytest

import grader
from grader.errors import InputError
from grader.marking.overrides import Overrides
from grader.records import NOWHERE, Submission
from tests.course import LATE, RIGHT, Course, kinds

BONUS = LATE.replace("{use: crc-encode,", "{use: crc-encode, bonus: yes,")  # 6 points, and 4 as a bonus
ON_TIME, A_DAY_LATE, TWO_DAYS_LATE = "2027-03-13 10:00", "2027-03-14 10:00", "2027-03-15 10:00"


def marked(folder, assignment=LATE, when=ON_TIME, **options):
    """s1 has everything right, s2 has an unreadable 1a, and s3 is missing."""
    course = Course(folder, assignment)
    course.generate(**options)
    rows = [
        {"id": "s1", "submitted": when} | RIGHT,
        {"id": "s2", "submitted": ON_TIME} | RIGHT | {"1a": "5 or 7"},
    ]
    course.grade(course.table(rows))
    return course


def scores_with(course, *rows):
    course.override(*rows)
    course.result = course.grade()
    return list(course.scores().values())


def test_a_bonus_problem_is_outside_the_maximum_and_says_so(tmp_path):
    course = marked(tmp_path, BONUS, format="html")
    assert [course.rows()["s1"][column] for column in ("raw", "score", "max")] == ["10", "10", "6"]
    handout = (course.run / "handouts/s1.html").read_text("utf-8")
    assert "6 points, and 4 more as a bonus" in handout
    assert "(bonus: 4 points)" in handout
    assert "(bonus) ---" in (course.run / "answer-sheets/s1.txt").read_text("utf-8")
    assert "6 points and 4 bonus points" in (course.run / "report.html").read_text("utf-8")
    assert scores_with(course, "s2,total,9")[1] == "9"


@pytest.mark.parametrize(
    ("policy", "score"), [("per_day: 10%", "9.4"), ("per_day: 10%, of: earned", "9"), ("per_day: 100%", "0")]
)
def test_a_bonus_problem_under_lateness(tmp_path, policy, score):
    assert marked(tmp_path, BONUS.replace("per_day: 10%", policy), A_DAY_LATE).scores()["s1"] == score


def test_a_problem_can_become_a_bonus_later(tmp_path):
    course = marked(tmp_path)
    course.write("hw.yaml", BONUS)
    with pytest.raises(InputError, match="would become a bonus"):
        course.generate()
    course.grade(update_problems=True)
    assert course.rows()["s1"]["max"] == "6"


def test_a_bonus_row_is_added_after_the_penalty(tmp_path):
    course = marked(tmp_path, LATE.replace("10%", "50%, of: earned"), A_DAY_LATE)
    assert scores_with(course, "s1,bonus,2", "s2,bonus,5%", "s3,bonus,1") == ["7", "8.5", "1"]
    course.grade(feedback=True, format="html")
    feedback = (course.run / "feedback/s1.html").read_text("utf-8")
    assert "a bonus of 2 points" in feedback
    assert "Your answers earned 10 points" in feedback
    assert scores_with(course, "s1,bonus,2", "s1,total,6")[0] == "6"
    assert any("bonus is not added" in warning for warning in course.result.warnings)
    with pytest.raises(InputError, match=r"overrides\.csv:2: a bonus of 20 is more"):
        scores_with(course, "s1,bonus,20")


def test_a_row_for_the_class_reaches_those_who_handed_in(tmp_path):
    course = marked(tmp_path)
    assert scores_with(course, "*,1a,100%") == ["10", "10", ""]
    assert kinds(course.result) == []
    assert scores_with(course, "s2,1a,1", "*,1a,100%") == ["10", "9", ""]
    assert scores_with(course, "s2,bonus,0", "*,bonus,1") == ["11", "8", ""]
    assert scores_with(course, "*,total,7", "s1,total,9") == ["9", "7", ""]
    assert course.rows()["s3"]["status"] == "missing"
    scores_with(course, "*,excused", "s1,excused,no")
    assert [row["status"] for row in course.rows().values()] == ["graded", "excused", "excused"]
    assert scores_with(course) == ["10", "8", ""]


def test_an_extension_for_the_class_gives_way_to_a_students_own(tmp_path):
    course = marked(tmp_path, when=TWO_DAYS_LATE)
    assert scores_with(course, "*,due,1")[0] == "9"
    assert scores_with(course, "s1,due,2", "*,due,1")[0] == "10"


@pytest.mark.parametrize(
    ("to", "effect"), [("brightspace", "Can Exceed"), ("moodle", "caps"), ("canvas", None)]
)
def test_an_export_keeps_the_bonus_and_warns_of_a_cap(tmp_path, to, effect):
    course = marked(tmp_path, BONUS)
    exported = grader.export(course.run, to=to, out=tmp_path / "out.csv", max=60)
    assert "100.00" in (tmp_path / "out.csv").read_text("utf-8")
    over = [warning for warning in exported.warnings if "more than the maximum" in warning]
    assert [effect in warning and "s1" in warning for warning in over] == [True] * bool(effect)


@pytest.mark.parametrize(("day_in_lms", "applies"), [(14, True), (20, False)])
def test_an_extension_for_the_class_does_not_shorten_one_in_the_lms(day_in_lms, applies):
    work = Submission("s1", {}, NOWHERE, due=datetime(2027, 3, day_in_lms))
    own = Overrides(everyone=Overrides(due=datetime(2027, 3, 15)))
    assert (own.with_class([work]).due is not None) == applies


def test_a_comment_for_the_class_reaches_each_student_who_has_none(tmp_path):
    course = marked(tmp_path)
    scores_with(course, "*,1a,100%,The question was unclear", "s2,1a,1,Give one answer")
    comments = [result.parts["1a"].comment for result in course.result.students[:2]]
    assert comments == ["The question was unclear", "Give one answer"]
