from dataclasses import replace
from pathlib import Path

import pytest

from grader.collect.roster import read_roster
from grader.errors import InputError
from grader.lms.comments import comment_on
from grader.lms.exporting import export_grades
from grader.records import PartResult, Source, Student, StudentResult
from tests.collect.classroom import write
from tests.lms import import_rules as rules
from tests.lms.samples import ANA, DATA, IDS, JURGEN, SAM, ZOE

STUDENTS = read_roster(DATA / "canvas_gradebook.csv").students
PART = PartResult("=1", "1", "SECRET", "partial", 0.5, 3, 4, "Bit 2 <b>differs</b>.", "Ask & see me")


def results(*statuses, students=STUDENTS):
    """Three points of four for those who have a mark."""
    scores = [3 if status in ("graded", "late") else None for status in statuses]
    return [
        StudentResult(student, status, score, 0, score, 4, {"1a": PART} if score else {})
        for student, status, score in zip(students, statuses, scores, strict=False)
    ]


MIXED = results("graded", "pending", "excused", "missing", "review")


def export(to, gradebook=None, marks=MIXED, title="Homework 1: Codes", **options):
    path = gradebook and DATA / gradebook
    return export_grades(marks, to=to, out=Path("up.csv"), title=title, gradebook=path, **options)


def test_canvas_matches_the_documented_import_file():
    marks = results("graded", "late", "excused", "missing", "graded")
    marks = [replace(r, score=score) for r, score in zip(marks, [3.5, 4, None, None, 0], strict=True)]
    exported = export("canvas", "canvas_gradebook.csv", marks, column="Homework 2")
    sample = (DATA / "canvas_grade_import.csv").read_bytes()
    assert exported.data.replace(b" and NET 101-L2", b"") == sample  # which lists one section each
    assert exported.rows == 4
    assert "Marks were scaled from 4 points to the column's 20." in exported.notes


def test_canvas_keeps_the_downloads_dialect():
    data = export("canvas", "canvas_gradebook_semicolon_bom.csv").data
    assert data.startswith(b"\xef\xbb\xbfStudent;ID;") and b";7,50\n" in data


@pytest.mark.parametrize(
    ("to", "gradebook", "rule", "zoe", "sam", "score"),
    [
        ("canvas", "canvas_gradebook.csv", rules.canvas, "4101", "4104", 7.5),
        ("canvas", None, rules.canvas, "4101", "4104", 3),
        ("moodle", "moodle_grading_worksheet.csv", rules.moodle_worksheet, "3107", "3105", 7.5),
        ("moodle", "moodle_gradebook.csv", rules.moodle_gradebook, ZOE, SAM, 3),
        ("moodle", None, rules.moodle_gradebook, ZOE, SAM, 3),
        ("blackboard", "blackboard_gradebook.csv", rules.blackboard, "zdexemple", "svoorbeeld", 7.5),
        ("blackboard", "blackboard_gradebook_utf16.xls", rules.blackboard, "zdexemple", "svoorbeeld", 7.5),
        (
            "blackboard",
            "blackboard_column_with_feedback.csv",
            rules.blackboard,
            "zdexemple",
            "svoorbeeld",
            7.5,
        ),
        ("brightspace", "brightspace_gradebook.csv", rules.brightspace, ZOE, SAM, 7.5),
        ("brightspace", None, rules.brightspace, ZOE, SAM, 3),
    ],
)
def test_only_students_with_a_mark_get_a_row(to, gradebook, rule, zoe, sam, score):
    excused = {"4103": "EX"} if to == "canvas" else {}
    exported = export(to, gradebook)
    assert rule(exported.data) == {zoe: score, **excused}
    assert rule(export(to, gradebook, missing="zero").data) == {zoe: score, sam: 0, **excused}
    warnings = " ".join(exported.warnings)
    assert JURGEN in warnings and "review" in warnings and (ANA in warnings) == (not excused)


@pytest.mark.parametrize(("score", "warned"), [(4, False), (5, True)])
def test_the_worksheet_warns_that_a_grade_above_the_maximum_is_skipped(score, warned):
    marks = [replace(MIXED[0], score=score), *MIXED[1:]]
    warnings = export("moodle", "moodle_grading_worksheet.csv", marks).warnings
    assert any("skip a grade above the maximum" in text and ZOE in text for text in warnings) == warned


def test_the_worksheet_changes_only_in_grade_and_comments():
    file = "moodle_grading_worksheet.csv"
    data = export("moodle", file, results(*["graded"] * 5)).data
    original = (DATA / file).read_bytes()
    assert data.splitlines()[0] == original.splitlines()[0]
    for new, old in zip(rules.rows_of(data), rules.rows_of(original), strict=True):
        assert new[:4] + new[5:-1] == old[:4] + old[5:-1]


@pytest.mark.parametrize(
    ("to", "file", "cell"),
    [
        ("moodle", "moodle_grading_worksheet.csv", -1),
        ("blackboard", "blackboard_column_with_feedback.csv", -2),
    ],
)
def test_comments_are_escaped_and_keep_the_instructors_own(tmp_path, to, file, cell):
    data = export(to, file).data
    assert rules.rows_of(data)[1][cell] == (
        "Check item 2 Homework marks: [1a] 3/4. Bit 2 &lt;b&gt;differs&lt;/b&gt;. "
        "Ask &amp; see me Total: 3/4."
    )
    assert export(to, write(tmp_path / "again.csv", data)).data == data


def test_zero_for_missing_work_never_replaces_a_grade():
    exported = export("canvas", "canvas_gradebook.csv", results(*["missing"] * 5), missing="zero")
    assert rules.canvas(exported.data) == {"4104": 0}
    assert "4 students handed nothing in but have a grade" in exported.warnings[0]


def test_a_name_is_no_formula():
    marks = results("graded", students=[Student("7", '=HYPERLINK("x")')])
    assert rules.canvas(export("canvas", marks=marks).data) == {"7": 3}


def test_namesakes_in_the_download_get_no_guess(tmp_path):
    lines = [
        f"Participant {n},{name},,,10,-," for n, name in enumerate(["Sam Sample", "Sam Sample", "Al One"])
    ]
    header = "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments"
    marks = results("graded", "graded", students=[Student("7", "Sam Sample"), Student("8", "Al One")])
    exported = export("moodle", write(tmp_path / "w.csv", "\n".join([header, *lines])), marks)
    assert rules.moodle_worksheet(exported.data) == {"2": 7.5}
    assert "lines 2 and 3" in exported.warnings[0]


@pytest.mark.parametrize("column", ["Homework 2", "homework2", "Homework 2 (50102)", "50102"])
def test_ways_to_name_a_column(column):
    assert (
        rules.rows_of(export("canvas", "canvas_gradebook.csv", column=column).data)[0][-1]
        == "Homework 2 (50102)"
    )


@pytest.mark.parametrize(
    ("to", "gradebook", "options", "message"),
    [
        ("canvas", "canvas_gradebook.csv", {"title": "Homework 12"}, "--column: 'Homework 1', 'Homework 2'"),
        ("canvas", "canvas_gradebook.csv", {"column": "Final Score"}, "no column is named"),
        ("blackboard", "blackboard_gradebook.csv", {"title": "Homework 2"}, "no column is named"),
        ("blackboard", "blackboard_gradebook.csv", {"column": "Total"}, "no column is named"),
        ("canvas", "moodle_gradebook.csv", {}, "not a Canvas gradebook. It is from Moodle"),
        ("canvas", "canvas_student_analysis_classic.csv", {}, "no column of grades"),
        ("blackboard", None, {}, "Work Offline"),
        ("canvass", None, {}, "Did you mean 'canvas'"),
        ("canvas", None, {"marks": results("missing")}, "no mark to export"),
        ("canvas", None, {"what": "feedback", "files": {ZOE: Path("a.pdf")}}, "grader send"),
        ("brightspace", None, {"what": "handouts", "files": {ZOE: Path("a.pdf")}}, "grader send"),
        ("moodle", None, {"what": "handouts", "files": {ZOE: Path("a.pdf")}}, "worksheet"),
    ],
)
def test_refusals(to, gradebook, options, message):
    with pytest.raises(InputError, match=message):
        export(to, gradebook, **options)


def test_the_download_is_never_overwritten():
    path = DATA / "canvas_gradebook.csv"
    with pytest.raises(InputError, match="the download itself"):
        export_grades(MIXED, to="canvas", out=path, title="Homework 1", gradebook=path)


def test_moodle_handouts_reach_everyone_in_the_worksheet(tmp_path):
    files = {id: write(tmp_path / f"{id}.pdf", id) for id in IDS}
    marks = results(*["missing"] * 5, students=[replace(s, name=f"../_{s.name}") for s in STUDENTS])
    exported = export("moodle", "moodle_grading_worksheet.csv", marks, what="handouts", files=files)
    sample = rules.moodle_feedback((DATA / "moodle_feedback_upload.zip").read_bytes())
    assert rules.moodle_feedback(exported.data) == dict(zip(sample, map(str.encode, IDS), strict=True))


@pytest.mark.parametrize(
    ("to", "gradebook", "rule", "zeros"),
    [
        ("blackboard", "blackboard_gradebook.csv", rules.blackboard, {"svoorbeeld"}),
        ("moodle", "moodle_grading_worksheet.csv", rules.moodle_worksheet, {"3105"}),
    ],
)
def test_no_zero_for_work_that_waits_in_the_system(to, gradebook, rule, zeros):
    exported = export(to, gradebook, results(*["missing"] * 5), missing="zero")
    assert set(rule(exported.data)) == zeros
    assert "Ana María Placeholder" in exported.warnings[0]


def test_undoing_an_excusal_is_said_apart():
    warnings = export("canvas", "canvas_gradebook.csv", results(*["graded"] * 3)).warnings
    assert (
        f"1 student is excused in Canvas, which the import undoes: Ana María Placeholder ({ANA})." in warnings
    )


def test_a_second_export_keeps_what_was_written_after_the_first(tmp_path):
    marks = [replace(result, comment="Well done.") for result in results("graded")]
    first = export("moodle", "moodle_grading_worksheet.csv", marks).data.decode()
    edited = write(tmp_path / "w.csv", first.replace("Total: 3/4.", "Total: 3/4. Come on Monday."))
    second = export("moodle", edited, marks).data.decode()
    assert "Check item 2 Come on Monday. Homework marks:" in second and second.count("Well done.") == 1


def test_a_part_that_a_whole_table_leaves_blank_is_warned_of():
    parts = {"1a": PART, "1b": PART._replace(outcome="blank", points=0)}
    marks = [
        replace(r, parts=parts, source=Source("t.csv", row=n))
        for n, r in enumerate(results("graded", "graded"), 2)
    ]
    assert "All 2 students marked from t.csv score 0 on 1b," in export("canvas", None, marks).warnings[0]
    marks[1] = replace(marks[1], parts={"1a": PART, "1b": PART})
    assert export("canvas", None, marks, maximum=4).warnings == []


def test_a_blackboard_column_that_is_not_shown_in_points(tmp_path):
    text = (DATA / "blackboard_column_with_feedback.csv").read_text("utf-8")
    assert "shown as" not in " ".join(export("blackboard", write(tmp_path / "a.csv", text)).warnings)
    percent = write(tmp_path / "b.csv", text.replace("10 Score", "10 Percentage"))
    assert "shown as 'Percentage'" in export("blackboard", percent).warnings[-1]


@pytest.mark.parametrize(
    ("to", "header", "row", "cell"),
    [
        *(
            ("blackboard", f'Username,"Homework 1 [Total Pts: {n} Score] |5"', "zdexemple,", 1)
            for n in ("1,000", "1.000", "1\xa0000", "1'000", "1,000.00", "1.000,00", "1000")
        ),
        (
            "brightspace",
            'Username,"Homework 1 Points Grade <Numeric MaxPoints:1 000 Weight:5>"',
            "#zdexemple,",
            1,
        ),
        ("canvas", "Student,ID,Section,Homework 1 (5)", 'Points Possible,,,"1,000.00"\nZ,4101,,', 3),
        ("moodle", "Identifier,ID number,Status,Grade,Maximum Grade", f"Participant 1,{ZOE},,,1000.000", 3),
    ],
)
def test_a_maximum_with_separators(tmp_path, to, header, row, cell):
    data = export(to, write(tmp_path / "g.csv", f"{header}\n{row}\n")).data
    assert rules.rows_of(data)[-1][cell] == "750.00"


def test_three_decimals_in_moodle_are_no_thousands(tmp_path):
    text = (DATA / "moodle_grading_worksheet.csv").read_text("utf-8").replace(",10.00,", ",10.000,")
    assert rules.moodle_worksheet(export("moodle", write(tmp_path / "w.csv", text)).data) == {"3107": 7.5}


def test_an_overridden_part_has_no_automatic_feedback():
    parts = {
        "1a": PART._replace(points=4, overridden=True),
        "1b": PartResult("", None, "1", "blank", 0, 1, 1, overridden=True),
    }
    (result,) = results("graded")
    assert comment_on(replace(result, parts=parts, score=5, max=5)) == (
        "Homework marks: [1a] 4/4. Ask &amp; see me [1b] 1/1. Total: 5/5."
    )


def test_a_comment_gives_points_as_the_gradebook_does():
    (result,) = results("graded")
    parts = {"1a": PartResult("1", "1", "1", "partial", 0.5, 100.25, 1000 / 3)}
    assert comment_on(replace(result, parts=parts, bonus=1000.5, score=1100.75, max=333.33)) == (
        "Homework marks: [1a] 100.25/333.33. Bonus: 1000.5. Total: 1100.75/333.33."
    )


def test_a_row_with_too_many_cells_is_refused_since_its_grade_would_move(tmp_path):
    text = (DATA / "canvas_gradebook.csv").read_text("utf-8").rstrip() + ",1\n"
    with pytest.raises(InputError, match="cells but the header has"):
        export("canvas", write(tmp_path / "g.csv", text))
