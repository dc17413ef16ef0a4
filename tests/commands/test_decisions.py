"""What a person types into review.csv, overrides.csv and grades.csv."""

import csv
import io
import os

import pytest

import grader
from grader.run.folder import RunFolder
from grader.run.marks import mark_students
from grader.workers import Workers
from tests.collect.classroom import zipped
from tests.course import HALF, LATE, RIGHT, Course, kinds, read_rows, snapshot

HEDGED = RIGHT | {"2a": "011 or 110"}  # 7 of 10


@pytest.fixture
def course(tmp_path):
    made = Course(tmp_path, LATE)
    made.generate()
    return made


def export(course, **options):
    grader.export(course.run, "moodle", course.folder / "up.csv", **options)
    rows = [list(row.values()) for row in read_rows(course.folder / "up.csv")]
    return {row[1].partition("@")[0]: float(row[-2]) for row in rows}


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-8", ","), ("cp1252", ";"), ("utf-16", "\t")])
def test_points_in_the_review_list_survive_a_spreadsheet(tmp_path, encoding, delimiter):
    course = Course(tmp_path, LATE)
    course.write("roster.csv", "id,name\n007,Zoé Exemple\n008,Jürgen Beispiel\n")
    course.generate()
    course.grade(course.sheet("007", HEDGED), course.sheet("008", HEDGED))
    rows, text = read_rows(course.run / "review.csv"), io.StringIO()
    for row, points in zip(rows, ("1,5", "100%"), strict=True):
        row.update(id=row["id"].lstrip("0"), points=points, comment="Très bien", answer="#NAME?")
    writer = csv.DictWriter(text, sorted(rows[0]), delimiter=delimiter)
    writer.writeheader(), writer.writerows(reversed(rows))
    (course.run / "review.csv").write_bytes(text.getvalue().encode(encoding))
    for _ in range(2):
        result = course.grade()
        assert (course.scores(), result.review) == ({"007": "8.5", "008": "10"}, [])
    assert result.students[0].parts["2a"].comment == "Très bien"
    assert read_rows(course.run / "overrides.csv") == []


def test_what_a_student_meant_is_marked_with_follow_through_and_can_be_undone(course):
    course.grade(course.sheet("s1", RIGHT | {"2a": "110 or 111", "2b": "1001110"}))
    before = course.scores()["s1"]
    course.decide("unreadable", decision="answer 110")
    result = course.grade()
    assert (result.students[0].parts["2b"].outcome, result.review) == ("follow-through", [])
    assert "Decision 1: s1 2a answer 110." in result.notes
    assert (kinds(course.grade(undo=[1])), course.scores()["s1"]) == ([("s1", "2a", "unreadable")], before)
    course.decide("unreadable", decision="answer 011")
    assert course.grade().students[0].parts["2a"].points == 3


@pytest.mark.parametrize("cells", [{"decision": "s2"}, {"id": "S2"}])
def test_a_stray_sheet_is_given_to_a_student_after_its_file_has_gone(course, cells):
    course.grade(sheet := course.sheet("s99", HEDGED, "a.txt"))
    sheet.unlink()
    course.decide("unknown-student", **cells)
    assert kinds(course.grade()) == [("s2", "2a", "unreadable")]
    assert course.scores() == {"s1": "", "s2": "7", "s3": ""}
    assert kinds(course.grade(undo=[1])) == [("", "", "unknown-student")]


def test_a_stray_photo_is_given_to_a_student_and_then_marked_by_hand(course):
    (course.folder / "a.png").write_bytes(b"\x89PNG")
    course.grade(course.folder / "a.png")
    course.decide("scan", id="s3")
    assert (kinds(course.grade()), course.rows()["s3"]["status"]) == ([("s3", "", "scan")], "review")
    course.decide("scan", points="6")
    assert (course.grade().review, course.scores()["s3"]) == ([], "6")
    assert kinds(course.grade(course.write("s3.pdf", "%PDF-"))) == [("s3", "", "corrupt")]


def test_a_refused_sheet_can_be_used_and_a_marked_one_ignored(course):
    course.grade(course.write("a.txt", "student: s1\nassignment: BBBB-BBBB\n1a: 2\n2a: 0 or 1\n"))
    course.decide("other-assignment", decision="use")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("s1", "2a", "unreadable")], "2")
    course.decide("unreadable", decision="ignore")
    assert (course.grade().review, course.rows()["s1"]["status"]) == ([], "missing")


@pytest.mark.parametrize(
    ("cells", "words"),
    [({"points": "4"}, "worth 3"), ({"decision": "hm"}, "no decision"), ({"points": "x"}, "not a number")],
)
def test_a_bad_decision_is_refused_and_nothing_is_lost(course, cells, words):
    course.grade(course.sheet("s1", HEDGED))
    course.decide("unreadable", **cells)
    before = snapshot(course.run)
    with pytest.raises(grader.InputError, match=f"review.csv:2: .*{words}"):
        course.grade(course.sheet("s2", RIGHT))
    assert snapshot(course.run) == before


@pytest.mark.parametrize(("word", "score"), [("ok", "7"), ("use", "10")])
def test_an_override_is_listed_when_its_answer_changes(course, word, score):
    course.grade(course.sheet("s1", HEDGED))
    course.override("s1,2a,0,")
    assert kinds(course.grade(course.sheet("s1", RIGHT))) == [("s1", "2a", "stale-override")]
    course.override("S1,2A,0.0,A comment")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("s1", "2a", "stale-override")], "7")
    course.decide("stale-override", decision=word)
    assert (course.grade().review, course.scores()["s1"]) == ([], score)


@pytest.mark.parametrize(
    ("row", "weight", "label", "score"),
    [("2a,3", 6, "2a", "10"), ("2a,3", 2, "2a", "9"), ("total,9", 6, "total", "9")],
)
def test_an_override_is_listed_when_its_maximum_changes(course, row, weight, label, score):
    course.override(f"s1,{row},")
    assert course.grade(course.sheet("s1", HEDGED)).review == []
    course.edit("hw.yaml", "remainder: 3", f"remainder: {weight}")
    assert kinds(course.grade(update_problems=True)) == [("s1", label, "stale-override")]
    assert course.scores()["s1"] == score


def test_a_zero_for_missing_work_is_listed_when_work_arrives(course):
    course.override("s1,total,0,")
    course.grade()
    assert kinds(course.grade(course.sheet("s1", RIGHT))) == [("s1", "total", "stale-override")]


def test_no_days_late_settles_the_doubt_about_lateness(course):
    (course.folder / "s.zip").write_bytes(zipped({"samplestudent1_LATE_41_7_a.txt": "1a: 2\n"}))
    assert kinds(course.grade(course.folder / "s.zip")) == [("s1", "late", "late")]
    course.override("s1,late,0,")
    assert course.grade().review == []


def test_an_extension_as_a_spreadsheet_saves_it(course):
    course.override("s1,due,3/12/2027 23:59,", "s2,due,4/1/2027,")
    course.grade(course.table([{"id": s, "submitted": "2027-03-14 10:00", **RIGHT} for s in ("s1", "s2")]))
    assert course.scores() == {"s1": "8", "s2": "10", "s3": ""}


@pytest.mark.parametrize(("word", "score"), [("ok", 5), ("use", 4.25)])
def test_an_edited_grade_is_kept_and_holds_up_the_export(course, word, score):
    course.grade(course.sheet("s1", HALF))
    course.edit("run/grades.csv", "graded,5,0,5", "graded,5,0,4.25")
    edited = (course.run / "grades.csv").read_bytes()
    for _ in range(2):
        with pytest.raises(grader.InputError, match=r"grades\.csv"):
            export(course)
        assert kinds(course.grade()) == [("s1", "total", "edited-grade")]
    assert [path.read_bytes() for path in course.run.glob("earlier/grades-*")] == [edited]
    course.decide("edited-grade", decision=word)
    with pytest.raises(grader.InputError, match=r"review\.csv"):
        export(course)
    course.grade()
    assert export(course) == {"s1": score}


@pytest.mark.parametrize("row", ["graded,4,0,5", "graded,5,1,5"], ids=["raw", "penalty"])
def test_an_edited_sum_is_listed_too(course, row):
    course.grade(course.sheet("s1", HALF))
    course.edit("run/grades.csv", "graded,5,0,5", row)
    assert kinds(course.grade()) == [("s1", "total", "edited-grade")]


def test_grades_that_were_only_saved_again_hold_up_nothing(course):
    course.grade(course.sheet("s1", HALF))
    header, *rows = (course.run / "grades.csv").read_text("utf-8-sig").replace(",5,", ",5.00,").splitlines()
    course.write("run/grades.csv", "\n".join([header, *reversed(rows)]).replace(",", ";"))
    assert export(course) == {"s1": 5}
    assert course.grade().review == []


def locked(monkeypatch, name):
    def replace(old, new, real=os.replace):
        if str(new).endswith(name):
            raise PermissionError(13, "Access is denied")
        real(old, new)

    monkeypatch.setattr(os, "replace", replace)


def test_marks_are_stale_after_a_locked_table_or_a_new_rule(course, monkeypatch):
    course.grade(course.sheet("s1", RIGHT))
    with monkeypatch.context() as patch, pytest.raises(grader.InputError, match="Excel"):
        locked(patch, "grades.csv")
        course.grade(course.sheet("s2", HALF))
    with pytest.raises(grader.InputError, match=r"attempts\.json has changed"):
        export(course, missing="zero")
    course.grade()
    assert export(course, missing="zero") == {"s1": 10, "s2": 5, "s3": 0}
    course.edit("hw.yaml", "2027-03-13", "2027-03-14")
    with pytest.raises(grader.InputError, match="rules"):
        export(course)


def test_a_review_list_that_stays_open_is_applied_once(course, monkeypatch):
    course.grade(course.sheet("s1", HEDGED))
    for points in ("1", "1", "2"):
        course.decide("unreadable", points=points)
        with monkeypatch.context() as patch, pytest.raises(grader.InputError, match="Excel"):
            locked(patch, "review.csv")
            course.grade()
    assert (course.grade().review, course.scores()["s1"]) == ([], "9")
    folder = RunFolder(course.run)
    assert [decision.value for decision in folder.decisions(folder.issued())] == ["1", "2"]


def test_one_student_can_be_marked_alone(course):
    whole = course.grade(course.sheet("s1", HEDGED), course.sheet("s2", HEDGED))
    folder = RunFolder(course.run)
    issued = folder.issued()
    alone, _ = mark_students(issued, folder.inbox(issued), [], Workers(1), only={"s2"})
    assert (alone.students, alone.review) == ([whole.students[1]], [whole.review[1]])


def test_work_that_was_given_to_a_student_stays_theirs(course):
    course.grade(course.sheet("s99", RIGHT, "a.txt"))
    course.decide("unknown-student", decision="s2")
    course.grade(course.sheet("s3", RIGHT, "a.txt"))
    assert course.scores() == {"s1": "", "s2": "10", "s3": "10"}


def test_a_review_list_saved_as_a_workbook_is_warned_of(course):
    course.write("run/review.xlsx", "")
    assert "review.xlsx is not read" in course.grade(course.sheet("s1", RIGHT)).warnings[0]


def test_points_in_a_review_list_of_format_1_are_taken(course):
    course.grade(course.sheet("s1", HEDGED))
    (row,) = read_rows(course.run / "review.csv")
    course.table([dict(list(row.items())[:9]) | {"points": "2"}], "run/review.csv")
    assert (course.grade().review, course.scores()["s1"]) == ([], "9")


def test_no_days_late_settles_a_time_that_cannot_be_read(course):
    assert kinds(course.grade(course.table([{"id": "s1", "submitted": "soon", **RIGHT}]))) == [
        ("s1", "late", "unknown-time")
    ]
    course.override("s1,late,0,")
    assert course.grade().review == []


def test_days_late_spare_an_attempt_that_was_on_time(course):
    for name, last in (("samplestudent1_41_7_a.txt", ""), ("samplestudent1_LATE_41_9_a.txt", "1b: 0xA4F")):
        (course.folder / "s.zip").write_bytes(zipped({name: f"1a: 2\n2a: 011\n{last}"}))
        course.grade(course.folder / "s.zip")
    course.decide("late", points="3")
    assert (kinds(course.grade()), course.scores()["s1"]) == ([("s1", "", "lower-score")], "4")
    course.decide("lower-score", decision="use")
    assert (course.grade().review, course.scores()["s1"]) == ([], "5")


def test_an_id_that_a_spreadsheet_rounded_is_still_its_students(tmp_path):
    course = Course(tmp_path, LATE)
    course.write("roster.csv", "id,name\n202700000001,Ada Placeholder\n")
    course.generate()
    course.grade(course.sheet("202700000001", HEDGED))
    course.decide("unreadable", id="2.027E+11", points="1")
    course.edit(
        "run/grades.csv",
        "202700000001,Ada Placeholder,graded,7,0,7",
        "2.027E+11,Ada Placeholder,graded,7,0,9",
    )
    assert kinds(course.grade()) == [("202700000001", "total", "edited-grade")]
    assert course.scores() == {"202700000001": "8"}
