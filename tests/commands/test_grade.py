import json

import pytest

import grader
from tests.course import HALF, LATE, RIGHT, Course, kinds, snapshot


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path, LATE)
    made.generate()
    return made


def stamped(course, *rows):
    return course.table([{"Timestamp": time, "id": student, **answers} for student, time, answers in rows])


def test_missing_and_unmarkable_work_have_no_score_and_stop_nobody(course):
    course.sheet("s1", HALF)
    course.sheet("nobody", RIGHT)
    course.write("in/other.txt", "student: s2\nassignment: BBBB-BBBB\n1a: 2\n")
    course.write("in/broken.pdf", "%PDF-1.7 and no more")
    result = course.grade(course.folder / "in")
    rows = course.rows()
    assert list(rows["s1"].values()) == [
        "s1",
        "Sample Student 1",
        "graded",
        "5",
        "0",
        "5",
        "10",
        "2",
        "2",
        "0",
        "0",
        "1",
    ]
    assert [(rows[s]["status"], rows[s]["score"]) for s in ("s2", "s3")] == [("review", ""), ("missing", "")]
    assert len(result.review) == 3


def test_results_keep_what_was_typed_how_it_was_read_and_where(course):
    sheet = course.sheet("s1", {"2a": "r(x) = x+1"})
    course.grade(sheet)
    stored = json.loads((course.run / "results.json").read_text("utf-8"))["students"][0]
    assert stored["source"] == str(sheet)
    assert (
        stored["parts"]["2a"].items() >= {"typed": "r(x) = x+1", "read": "011", "outcome": "correct"}.items()
    )


def test_a_late_file_erases_nobody_and_grading_again_changes_nothing(course):
    first = course.sheet("s1", RIGHT)
    course.grade(first, course.write("broken.pdf", "%PDF-"))
    first.unlink()
    late = course.sheet("s2", HALF)
    assert len(course.grade(late).review) == 1
    assert course.scores() == {"s1": "10", "s2": "5", "s3": ""}
    before = snapshot(course.run)
    course.grade(late)
    course.grade()
    assert snapshot(course.run) == before


def test_a_mended_file_replaces_its_earlier_reading(course):
    course.grade(course.sheet("s9", HALF, "a.txt"))
    assert course.grade(course.sheet("s1", HALF, "a.txt")).review == []
    assert course.grade(course.sheet("s1", RIGHT, "a.txt")).review == []
    assert course.scores()["s1"] == "10"
    course.grade(course.sheet("s3", RIGHT, "a.txt"))
    assert course.scores() == {"s1": "", "s2": "", "s3": "10"}, "the sheet was not s1's after all"
    course.grade(course.sheet("s1", HALF, "a.txt"))
    assert course.scores() == {"s1": "5", "s2": "", "s3": "10"}, "another sheet, saved under the same name"
    course.grade(course.sheet("s2", RIGHT, "b.txt"), fresh=True)
    assert course.scores() == {"s1": "", "s2": "10", "s3": ""}


def test_the_key_never_stands_in_for_a_student(course):
    course.grade(course.run / "key.csv")
    course.grade(course.sheet("s1", HALF), course.run / "key.csv")
    assert course.scores() == {"s1": "5", "s2": "", "s3": ""}
    course.grade(course.run / "key.csv")
    course.grade()
    assert course.scores() == {"s1": "5", "s2": "", "s3": ""}


def test_the_last_attempt_counts_by_its_time_and_untimed_rivals_are_listed(course):
    table = stamped(course, ("s1", "2027-03-12 10:00", HALF), ("s1", "2027-03-11 10:00", RIGHT))
    result = course.grade(table, course.sheet("s2", RIGHT, "b.txt"), course.sheet("s2", HALF, "a.txt"))
    assert course.scores() == {"s1": "5", "s2": "5", "s3": ""}
    assert [item for item in kinds(result) if not item[1]] == [
        ("s1", "", "lower-score"),
        ("s2", "", "several-attempts"),
    ]


@pytest.mark.parametrize(
    ("time", "status", "score"),
    [
        ("2027-03-13 23:59:59", "graded", "10"),
        ("2027-03-14 06:59:00 UTC", "graded", "10"),
        ("2027-03-14 00:00:00", "late", "9"),
        ("2027-03-14 23:59:00", "late", "9"),
        ("2027-03-15 00:30:00", "late", "8"),  # only 23.5 hours on, as the clocks went forward
        ("2027-03-16 23:59:00", "late", "7"),
        ("2027-03-17 00:00:00", "late", "0"),
        ("", "graded", "10"),
    ],
)
def test_lateness_in_the_assignments_zone(course, time, status, score):
    course.grade(stamped(course, ("s1", time, RIGHT)))
    assert (course.rows()["s1"]["status"], course.rows()["s1"]["score"]) == (status, score)


def test_the_penalty_is_worked_out_afresh_from_the_assignment_file(course):
    course.grade(stamped(course, ("s1", "2027-03-15 12:00", HALF)))
    assert course.scores()["s1"] == "3"
    course.edit("hw.yaml", "max_days: 3", "of: earned")
    assert [(change.old, change.new) for change in course.grade().changes] == [(3, 4)]
    course.edit("hw.yaml", "Homework 1", "Homework 2")
    course.edit("hw.yaml", "2027-03-13", "2027-03-20")
    course.grade()
    assert course.scores()["s1"] == "4", "a file reused for the next week is not followed"


@pytest.mark.parametrize(
    ("row", "status", "score"),
    [
        ("s1,2a,2.5,Fair enough", "late", "5.5"),
        ("S1,Q2(a),50%,", "late", "4.5"),
        ("s1,2a,,Only a comment", "late", "3"),
        ("s1,total,8,", "graded", "8"),
        ("s1,excused,,Ill", "excused", ""),
        ("s1,,EX,", "excused", ""),
        ("s1,due,2027-03-15,", "graded", "5"),
        ("s1,extension,1,", "late", "4"),
        ("s1,late,0,", "graded", "5"),
    ],
)
def test_an_override_applies_on_every_run_and_its_file_is_never_touched(course, row, status, score):
    table = stamped(course, ("s1", "2027-03-15 12:00", HALF))
    course.override(row)
    written = (course.run / "overrides.csv").read_bytes()
    for _ in range(2):
        course.grade(table)
        assert (course.rows()["s1"]["status"], course.rows()["s1"]["score"]) == (status, score)
    assert (course.run / "overrides.csv").read_bytes() == written


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("s7,1a,1,", "no student"),
        ("s1,9z,1,", "no part '9z'"),
        ("s1,1a,20,", "worth 2 points"),
        ("s1,1a,nan,", "not a number"),
        ("s1,1a,1,5,Half", "cells"),
        ("s1,due,soon,", "date"),
        ("s2,1a,2,", "Keep one row"),
    ],
)
def test_a_bad_override_is_refused_and_changes_nothing(course, row, words):
    course.grade(course.sheet("s1", HALF))
    course.override("s2,1a,1,", row)
    before = snapshot(course.run)
    with pytest.raises(grader.InputError, match=f"overrides.csv:3: .*{words}"):
        course.grade(course.sheet("s2", RIGHT))
    assert snapshot(course.run) == before


def test_a_review_row_can_be_pasted_into_the_overrides(course):
    course.grade(course.sheet("s1", RIGHT | {"2a": "011, or 110"}))
    row = (course.run / "review.csv").read_text("utf-8-sig").splitlines()[1]
    course.override(row)
    assert kinds(course.grade()) == [("s1", "2a", "unreadable")]
    course.override(row.replace("s1,2a,,,", "s1,2a,1,Choose one,"))
    result = course.grade()
    assert (result.review, result.students[0].score) == ([], 8)
    assert result.students[0].parts["2a"].comment == "Choose one"


def test_a_score_is_pending_until_its_manual_part_is_marked(tmp_path):
    course = Course(tmp_path, "title: A\nproblems: [cdma-orthogonality]")
    course.generate()
    assert kinds(course.grade(course.sheet("s1", {"1c": "By linearity."}))) == [("s1", "1c", "manual")]
    assert (course.rows()["s1"]["status"], course.scores()["s1"]) == ("pending", "")
    course.override("s1,1c,1,")
    course.grade()
    assert (course.rows()["s1"]["status"], course.scores()["s1"]) == ("graded", "1")


@pytest.mark.parametrize(
    ("label", "cell", "score"),
    [("2a", "11", "10"), ("1b", "1.01001001111E+11", "10"), ("1b", "1.01E+11", "8")],
)
def test_a_cell_that_a_spreadsheet_altered_is_recovered_if_certain_and_always_listed(
    course, label, cell, score
):
    result = course.grade(course.table([{"id": "s1", **RIGHT, label: cell}]))
    assert course.scores()["s1"] == score
    assert kinds(result) == [("s1", label, "spreadsheet")]


def test_feedback_is_made_once_and_then_kept_up_to_date(course):
    course.sheet("s1", HALF), course.sheet("s2", RIGHT)
    assert course.grade(course.folder / "in", feedback=True, format="html").made == {"feedback": 2}
    assert course.grade(feedback=True, format="html").made == {}
    course.override("s1,2a,1,<b>See me</b>")
    assert course.grade().made == {"feedback": 1}
    assert "&lt;b&gt;See me" in (course.run / "feedback/s1.html").read_text("utf-8")


def test_a_missing_column_is_warned_of(course):
    answers = {label: text for label, text in RIGHT.items() if label != "2b"}
    assert "2b" in " ".join(course.grade(course.table([{"id": "s1", **answers}])).warnings)


def test_a_sheet_may_name_the_assignment_by_its_title(course):
    course.grade(course.write("a.txt", "student: s1\nAssignment: Homework 1\n1a: 2\n"))
    assert course.scores()["s1"] == "2"
