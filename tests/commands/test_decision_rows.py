"""Each way to write a decision, and what is refused. The work scores 7 of 10, with 2a unreadable."""

import json

import pytest

import grader
from tests.course import LATE, RIGHT, Course, kinds, read_rows

HEDGED = RIGHT | {"2a": "011 or 110"}


def stored(course, name):
    return json.loads((course.run / f"{name}.json").read_bytes())


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path, LATE)
    made.generate()
    made.grade(made.sheet("s1", HEDGED))
    return made


@pytest.mark.parametrize(
    ("rows", "status", "score"),
    [
        (["s1,2a,+.5,"], "graded", "7.5"),
        (["s1,2a,33 %,"], "graded", "7.99"),
        (["s1,2a,1,", "s1,2A,1.0,"], "graded", "8"),
        (["s1,*,55%,"], "graded", "5.5"),
        (["s1,total,EX,"], "excused", ""),
        (["s1,excused,No,"], "graded", "7"),
        (["s1,excused,FALSE,"], "graded", "7"),
        (["s1,late,3 days,"], "late", "4"),
        (["s1,late,4,"], "late", "0"),
        (["s1,late,2,", "s1,total,9,"], "graded", "9"),
    ],
)
def test_a_row_of_the_overrides(course, rows, status, score):
    course.override(*rows)
    course.grade()
    assert (course.rows()["s1"]["status"], course.scores()["s1"]) == (status, score)


def test_a_deleted_row_stops_counting(course):
    course.override("s1,2a,2,", "s1,1a,1,")
    course.grade()
    course.override("s1,1a,1,")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("s1", "2a", "unreadable")], "6")


def test_comments_in_two_rows_are_both_kept(course):
    course.override("s1,2a,,Give one.", "s1,2a,,See me.", "s1,total,,Good.")
    result = course.grade().students[0]
    assert (result.parts["2a"].comment, result.comment) == ("Give one. See me.", "Good.")


def test_ok_in_the_points_column_keeps_the_mark(course):
    course.decide("unreadable", points="OK")
    assert (course.grade().review, course.scores()["s1"]) == ([], "7")


def test_a_row_added_to_the_review_list_excuses_a_student(course):
    rows = read_rows(course.run / "review.csv")
    course.table([*rows, {"id": "s2", "part": "excused"}], "run/review.csv")
    assert [student.status for student in course.grade().students] == ["graded", "excused", "missing"]


def test_two_rows_of_the_review_list_must_agree(course):
    [row] = read_rows(course.run / "review.csv")
    course.table([row | {"points": "1"}, {"id": "s1", "part": "2a", "points": "2"}], "run/review.csv")
    with pytest.raises(grader.InputError, match=r"review\.csv:3: line 2"):
        course.grade()


def test_an_unreadable_answer_cannot_be_used_as_it_is(course):
    course.decide("unreadable", decision="use")
    with pytest.raises(grader.InputError, match=r"review\.csv:2: .*`points`"):
        course.grade()


def test_a_part_changed_in_the_grades_is_listed_once_and_can_be_used(course):
    rows = read_rows(course.run / "grades.csv")
    rows[0].update({"1a": "0,5", "raw": "5.5"})
    course.table(rows, "run/grades.csv")
    assert sorted(kinds(course.grade())) == [("s1", "1a", "edited-grade"), ("s1", "2a", "unreadable")]
    course.decide("edited-grade", decision="use")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("s1", "2a", "unreadable")], "5.5")


def test_a_stray_sheet_is_settled_when_its_student_joins_and_it_comes_under_another_name(course):
    assert ("", "", "unknown-student") in kinds(course.grade(course.sheet("s4", {"1a": "2"}, "a.txt")))
    course.enrol(4)
    course.generate()
    result = course.grade(course.sheet("s4", {"1a": "2"}, "b.txt"))
    assert (kinds(result), course.scores()["s4"]) == ([("s1", "2a", "unreadable")], "2")


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("s2,total,6,On paper.", ("graded", 6, 0, 6, 10, "On paper.")),
        ("s2,total,,See me.", ("missing", None, None, None, 10, "See me.")),
        ("s2,excused,,Ill.", ("excused", None, None, None, 10, "Ill.")),
        ("s2,2a,3,", ("graded", 3, 0, 3, 10, "")),
    ],
)
def test_a_row_for_a_student_who_handed_in_nothing(course, row, expected):
    course.override(row)
    result = course.grade()
    got = result.students[1]
    assert (got.status, got.raw, got.penalty, got.score, got.max, got.comment) == expected
    assert kinds(result) == [("s1", "2a", "unreadable")]


def test_a_remark_on_work_that_is_nobodys_is_kept(course):
    course.grade(course.sheet("s99", RIGHT))
    course.decide("unknown-student", decision="ok", comment="From another class.")
    assert kinds(course.grade()) == [("s1", "2a", "unreadable")]
    assert [decision["value"] for decision in stored(course, "decisions")["decisions"]] == [
        "From another class."
    ]


def test_a_row_that_is_added_again_is_one_decision(course):
    for _ in range(2):
        rows = read_rows(course.run / "review.csv")
        course.table([*rows, {"id": "s1", "part": "1a", "points": "1"}], "run/review.csv")
        course.grade()
    [decision] = stored(course, "decisions")["decisions"]
    assert (decision["value"], decision["origin"], course.scores()["s1"]) == ("1", "review.csv", "6")


def test_the_results_name_each_item_as_the_review_list_does(course):
    [row] = read_rows(course.run / "review.csv")
    assert [item["id"] for item in stored(course, "results")["review"]] == [row["item"]]


def test_feedback_follows_a_decision(course):
    course.grade(feedback=True, format="html")
    course.decide("unreadable", points="2")
    course.grade()
    assert "9 out of 10" in (course.run / "feedback/s1.html").read_text("utf-8")


def test_a_table_that_nobody_edited_is_not_kept_as_an_edit(course):
    course.grade(course.sheet("s1", RIGHT))
    assert course.grade(course.sheet("s2", HEDGED)).notes == []
    assert not (course.run / "earlier").exists()


def test_an_untouched_row_of_the_review_list_decides_nothing(course):
    course.grade(course.sheet("s99", RIGHT))
    course.decide("unreadable", points="1")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("", "", "unknown-student")], "8")


def test_what_was_meant_needs_a_part(course):
    course.grade(course.write("s2.pdf", "%PDF-"))
    course.decide("corrupt", decision="answer 011")
    with pytest.raises(grader.InputError, match="a student and a part"):
        course.grade()


def test_a_mended_cell_is_listed_with_the_reading_that_was_marked(course):
    result = course.grade(course.table([{"id": "s2", **RIGHT, "2a": "11"}]))
    [item] = [item for item in result.review if item.student_id == "s2"]
    assert (item.answer, "011" in item.reason) == ("11", True)


def test_a_total_has_no_penalty_and_a_decimal_comma_is_no_edit(course):
    course.override("s1,late,2,", "s1,total,8.5,")
    assert course.grade().students[0].penalty == 0
    rows = read_rows(course.run / "grades.csv")
    rows[0]["score"] = "8,5"
    course.table(rows, "run/grades.csv")
    assert course.grade().review == []


def test_a_total_in_the_overrides_settles_work_that_could_not_be_read(course):
    course.grade(course.write("s2.pdf", "%PDF-"))
    course.override("s2,total,6,")
    assert (kinds(course.grade()), course.scores()["s2"]) == ([("s1", "2a", "unreadable")], "6")
