"""From a system's download to its upload, where lateness, zeros and scales could go wrong."""

import pytest
from click.testing import CliRunner

import grader
from grader.cli.export import command
from grader.errors import InputError
from tests.collect.classroom import write, zipped
from tests.course import PINNED, RIGHT, Course, read_rows
from tests.lms import import_rules as rules

POLICY = "due: 2026-02-09 23:59\ntimezone: America/New_York\nlate: {per_day: 10%, max_days: 3}\n"
SHEET = "".join(f"{label}: {text}\n" for label, text in RIGHT.items())
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (900)
    Points Possible,,,,,20.00
"Placeholder, Ada",501,1001,ada,S1,
"Sample, Bo",502,1002,bo,S1,
"Example, Cy",503,1003,cy,S1,
"""


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path, PINNED + POLICY)
    course.roster = course.write("gradebook.csv", CANVAS)
    course.generate()
    return course


def download(course, files, **options):
    return course.grade(write(course.folder / "download.zip", zipped(files)), **options)


def export(course, **options):
    out = course.folder / ("up.zip" if "what" in options else "up.csv")
    return grader.export(course.run, "canvas", out, **{"gradebook": course.roster, **options})


def kinds(course):
    return {row["kind"] for row in read_rows(course.run / "review.csv")}


@pytest.mark.parametrize(
    "name",
    [
        "7-65 - 1001 - Ada Placeholder- {} February, 2026 905 PM - hw.txt",
        "7-65 - Placeholder Ada 1001- Feb {}, 2026 1105 AM - hw.txt",
        "7-65 - Ada Placeholder - Feb {}, 2026 905\u202fPM/hw.txt",
        "7-65 - Ada Placeholder - 2026-02-{:02} 2105/hw.txt",
        "7-65 - Ada Placeholder - {} févr. 2026 21 h 05/hw.txt",
        "7-65 - Ada Placeholder - {} de febrero de 2026 9_05 p. m./hw.txt",
    ],
)
def test_brightspace_times(course, name):
    download(course, {name.format(10): SHEET, name.format(8): "1a: 3"})
    assert course.scores()["1001"] == "9"


@pytest.mark.parametrize(
    "line",
    [
        "Date Submitted: Tuesday, 10 February 2026 03:30:00 o'clock GMT",
        "Datum der Übermittlung: Dienstag, 10. Februar 2026 04:30 Uhr MEZ",
    ],
)
def test_a_receipts_zone_outranks_the_file_name(course, line):
    stem = "Homework 1_bo_attempt_2026-02-10-03-30-00"
    download(course, {f"{stem}.txt": f"Name: Bo Sample (bo)\n{line}\n\n", f"{stem}_hw.txt": SHEET})
    assert (course.scores()["1002"], kinds(course)) == ("10", set())


def test_entities_in_a_blackboard_test(course):
    answers = {**RIGHT, "1c": "1010&nbsp;1111", "2a": "&lt;0,1,1&gt;"}
    header = "".join(f"\tQuestion ID {n}\tQuestion {n}\tAnswer {n}" for n in range(1, 6))
    row = "".join(f"\t\t{label}. Give it\t{text}" for label, text in answers.items())
    graded = course.grade(
        write(course.folder / "results.xls", f"Username{header}\nada{row}\n".encode("utf-16"))
    )
    assert course.scores()["1001"] == "10"
    assert "gives no time" in " ".join(graded.warnings)


@pytest.mark.parametrize("gap", [" ", "\n", " Give ", " (a) [z] and (b) "])
def test_a_canvas_question_with_several_blanks(course, gap):
    header = f'name,id,"71: Problem 1{gap}[a] [b] [c]",1.0,"72: Problem 2{gap}[a] [b]",1.0'
    course.grade(
        course.write("quiz.csv", f'{header}\nAda Placeholder,501,"2,0xA4F,10101111",0,"011,1001011",0')
    )
    assert course.scores()["1001"] == "10"


@pytest.mark.parametrize(
    "name",
    [
        "projectgroup2_501_9001_hw.txt",
        "7-65 - Team Blue - Ada Placeholder - Feb 9, 2026 905 PM/hw.txt",
        "Homework 1_Group 3_attempt_2026-02-09-03-30-00_hw.txt",
        "Gruppe 1_1_assignsubmission_file/hw.txt",
    ],
)
def test_a_groups_file_is_refused(course, name):
    download(course, {name: f"student: 1001\n{SHEET}"})
    assert (set(course.scores().values()), kinds(course)) == ({""}, {"group"})
    with pytest.raises(InputError, match="no mark to export"):  # its members are not known
        export(course, missing="zero")


def test_a_canvas_file_under_another_name_may_be_a_groups(course):
    download(course, {"bluejays_501_9001_hw.txt": SHEET, "marriedbo_502_9002_hw.txt": SHEET})
    assert [(row["id"], row["kind"]) for row in read_rows(course.run / "review.csv")] == [("1001", "group")]
    assert rules.canvas(export(course, missing="zero").data) == {"501": 20, "502": 20}


def test_raw_marks_for_a_system_that_deducts(course):
    course.grade(course.table([{"id": "1001", "submitted": "2026-02-11 09:00", **RIGHT}]))
    penalised, raw = export(course), export(course, raw=True)
    assert (rules.canvas(penalised.data), rules.canvas(raw.data)) == ({"501": 16}, {"501": 20})
    assert "deducts a second time" in penalised.warnings[0] and raw.warnings == []
    out = course.folder / "flags.csv"
    CliRunner().invoke(command, [str(course.run), "--to=canvas", f"--out={out}", "--raw", "--max=50"])
    assert rules.canvas(out.read_bytes()) == {"501": 50}
    course.override("1001,total,7,")
    course.grade()
    assert rules.canvas(export(course, raw=True).data) == {"501": 14}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max": 10}, "out of 20, but --max says 10"),
        ({"max": 0}, "above 0"),
        ({"max": float("nan")}, "above 0"),
        ({"raw": True, "what": "feedback"}, "this is a zip"),
    ],
)
def test_options_that_would_mislead(course, options, message):
    course.grade(course.sheet("1001", RIGHT))
    with pytest.raises(InputError, match=message):
        export(course, **options)


def test_stale_marks_are_refused(course):
    course.grade(course.sheet("1001", RIGHT))
    course.override("1001,1a,0,")
    with pytest.raises(InputError, match="grader grade"):
        export(course)
    course.grade()
    assert rules.canvas(export(course).data) == {"501": 16}
    marks = (course.run / "results.json").read_bytes()
    course.grade(course.sheet("1002", RIGHT))
    (course.run / "results.json").write_bytes(marks)  # as if `grade` had stopped after saving the work
    with pytest.raises(InputError, match="grader grade"):
        export(course, missing="zero")


def test_no_zero_while_a_file_has_no_owner(course):
    course.grade(course.sheet("1001", RIGHT), course.write("in/1002.pdf", "%PDF-broken"))
    assert rules.canvas(export(course, missing="zero").data) == {"501": 20, "503": 0}
    course.grade(course.write("in/homework.txt", SHEET))
    exported = export(course, missing="zero")
    assert rules.canvas(exported.data) == {"501": 20}
    assert "gets no 0" in " ".join(exported.warnings)


def test_feedback_for_canvas_re_upload(course):
    files = {
        "placeholderada_LATE_501_9001_hw_2_linklayer.txt": SHEET,
        "samplebo_502_9002_work.zip": zipped({"cy_503_1_hw.txt": SHEET}),
        "examplecy_503_text.html": f"<p>{SHEET.replace(chr(10), '<br>')}</p>",
    }
    download(course, files, feedback=True, format="html")
    exported = export(course, what="feedback")
    returned = rules.canvas_comments(exported.data)
    assert list(returned) == [("501", "9001"), ("502", "9002")]
    assert b"Ada Placeholder" in returned["501", "9001"] and b"Bo Sample" in returned["502", "9002"]
    warnings = " ".join(exported.warnings)
    assert "is left out: Cy Example" in warnings and "must rename the feedback to .html" in warnings
