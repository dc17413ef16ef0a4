"""From each system's roster, through `generate`, its download and `grade`, to a file that it imports."""

import csv
import io
import zipfile

import pytest

import grader
from tests.collect.classroom import workbook, write, zipped
from tests.lms import import_rules as rules
from tests.lms.samples import DATA, IDS, NAMES, USERNAMES

ASSIGNMENT = """
title: "Homework 1: Codes"
seed: any text
due: 2026-02-09 23:59
timezone: America/New_York
late: {per_day: 10%, max_days: 3}
problems:
  - {use: cdma-decode, points: 10}
  - {use: crc-encode, points: 10}
"""
EMAILS = [f"{username}@example.edu" for username in USERNAMES]


class Course:
    """Student 0 gets everything right, student 1 does too but a day late, and student 2 does one problem."""

    def __init__(self, folder, roster):
        self.folder, self.run, self.roster = folder, folder / "run", DATA / roster
        grader.generate(write(folder / "hw.yaml", ASSIGNMENT), self.roster, self.run, format="none", jobs=1)
        (_, _, *self.labels), *rows = rules.rows_of(
            (self.run / "key.csv").read_bytes().replace(b",-", b",'-")
        )
        self.ids = [row[0] for row in rows]
        self.answers = [[cell.lstrip("'") for cell in row[2:]] for row in rows[:3]]
        self.answers[2] = [
            text * label.startswith("1") for label, text in zip(self.labels, self.answers[2], strict=True)
        ]

    def sheet(self, n):
        (path,) = (
            p
            for p in (self.run / "answer-sheets").iterdir()
            if f"student: {self.ids[n]}\n" in p.read_text("utf-8")
        )
        text = path.read_text("utf-8")
        for label, answer in zip(self.labels, self.answers[n], strict=True):
            text = text.replace(f"\n{label}: ", f"\n{label}: {answer}")
        return text

    def page(self, n):
        return "".join(f"<p>{line}</p>" for line in self.sheet(n).splitlines())

    def grade(self, name, content, *beside, **options):
        if isinstance(content, list):
            text = io.StringIO()
            csv.writer(text).writerows(content)
            content = text.getvalue()
        graded = grader.grade(self.run, [write(self.folder / name, content), *beside], jobs=1, **options)
        assert list(graded.review) == []
        return [result.score for result in graded.students]

    def export(self, to, name="up.csv", gradebook=True, **options):
        grader.export(
            self.run, to, self.folder / name, gradebook=self.roster if gradebook else None, **options
        )
        return (self.folder / name).read_bytes()


def test_canvas_zip(tmp_path):
    course = Course(tmp_path, "canvas_gradebook_semicolon_bom.csv")
    files = {
        "dexemplezoé_4101_880011_sheet-1.txt": course.sheet(0),
        "placeholderanamaría_4103_text.html": f"<h1>Homework 1: Ana</h1><div>{course.page(2)}</div>",
    }
    course.grade("submissions.zip", zipped(files))
    assert rules.canvas(course.export("canvas", column="Homework 2")) == {"4101": 20, "4103": 10}


def test_canvas_quiz(tmp_path):
    course = Course(tmp_path, "canvas_gradebook.csv")
    header = [
        "name",
        "id",
        "submitted",
        *(c for label in course.labels for c in (f"900: {label}. Which?", "1.0")),
    ]
    times = ["2026-02-10 04:58:00 UTC", "2026-02-10 05:01:00 UTC", "2026-02-08 12:00:00 UTC"]
    rows = [
        [NAMES[n], 4101 + n, times[n], *(c for text in course.answers[n] for c in (text, 0))]
        for n in range(3)
    ]
    course.grade("analysis.csv", [header, *rows])
    assert rules.canvas(course.export("canvas")) == {"4101": 10, "4102": 9, "4103": 5}


def test_moodle(tmp_path):
    course = Course(tmp_path, "moodle_grading_worksheet.csv")
    late = course.roster.read_bytes().replace(
        b'late",,10.00,Yes,"Monday, 9', b'late",,10.00,Yes,"Tuesday, 10'
    )
    late = late[: late.index(b'"Participant 3106"')]  # a draft, which is not in this zip
    files = {
        "Zoé DExemple_3107_assignsubmission_file/sheet.txt": course.sheet(0),
        "Jürgen Müller-Beispiel_3104_assignsubmission_file/sheet.txt": course.sheet(1),
        "Ana María Placeholder_3108_assignsubmission_onlinetext/onlinetext.html": course.page(2),
    }
    course.grade(
        "all.zip", zipped(files), write(tmp_path / "worksheet.csv", late), feedback=True, format="html"
    )
    assert rules.moodle_worksheet(course.export("moodle")) == {"3107": 10, "3104": 9, "3108": 5}
    returned = rules.moodle_feedback(course.export("moodle", "up.zip", gradebook=False, what="feedback"))
    assert set(returned) == {"3107", "3104", "3108"} and NAMES[1].encode() in returned["3104"]


def test_moodle_quiz(tmp_path):
    course = Course(tmp_path, "moodle_gradebook.csv")
    rows = [["Email address", "State", "Completed", "Response 1", "Response 2"]]
    for n, day in enumerate([9, 10, 8]):
        cloze = ["part 1: {}; part 2: {}".format(*course.answers[n][i : i + 2]) for i in (0, 2)]
        rows.append([EMAILS[n], "Finished", f"{day} February 2026  1:17 PM", *cloze])
    course.grade("responses.csv", rows)
    assert rules.moodle_gradebook(course.export("moodle")) == dict(zip(IDS, [20, 18, 10], strict=False))


def test_blackboard(tmp_path):
    course = Course(tmp_path, "blackboard_gradebook_utf16.xls")
    files = {}
    for n, day, work in [
        (0, "08", "1a: 0"),
        (0, "09", course.sheet(0)),
        (1, "10", course.sheet(1)),
        (2, "09", None),
    ]:
        stem = f"Homework 1_{USERNAMES[n]}_attempt_2026-02-{day}-21-05-11"
        typed = "There is no student submission text data for this assignment." if work else course.page(n)
        files[f"{stem}.txt"] = (
            f"Name: {NAMES[n]} ({USERNAMES[n]})\n\nSubmission Field:\n{typed}\n\nComments:\n"
        )
        files.update({f"{stem}_sheet.txt": work} if work else {})
    course.grade("gradebook.zip", zipped(files))
    data = course.export("blackboard", "up.xls")
    assert data.startswith(b"\xff\xfe")
    assert rules.blackboard(data) == dict(zip(USERNAMES, [10, 9, 5], strict=False))


def test_brightspace(tmp_path):
    course = Course(tmp_path, "brightspace_gradebook.csv")
    times = ["Feb 9, 2026 1159 PM", "Feb 10, 2026 1201 AM", "Feb 9, 2026 905 AM"]
    folders = [f"5200{n}-31007 - {NAMES[n]} - {times[n]}" for n in range(3)]
    files = {f"{folders[n]}/sheet.txt": course.sheet(n) for n in range(3)}
    course.grade(
        "download.zip", zipped({**files, "index.html": "<html></html>"}), feedback=True, format="html"
    )
    assert rules.brightspace(course.export("brightspace")) == dict(zip(IDS, [10, 9, 5], strict=False))
    returned = zipfile.ZipFile(io.BytesIO(course.export("brightspace", "up.zip", what="feedback")))
    assert returned.namelist() == [f"{folder}/feedback.html" for folder in folders]


@pytest.mark.parametrize("maker", ["google", "microsoft"])
def test_forms(tmp_path, maker):
    course = Course(tmp_path, "gradescope_roster.csv")
    rows = [[f"2/{day}/2026 13:05:52", EMAILS[n], *course.answers[n]] for n, day in enumerate([9, 10, 8])]
    if maker == "google":
        scores = course.grade("form.csv", [["Timestamp", "Email Address", *course.labels], *rows])
    else:
        header = ["ID", "Start time", "Completion time", "Email", *course.labels]
        scores = course.grade("form.xlsx", workbook([header, *([n, "", *row] for n, row in enumerate(rows))]))
    assert scores == [20, 18, 10, None, None]
    assert rules.brightspace(course.export("brightspace", gradebook=False)) == dict(
        zip(IDS, scores[:3], strict=False)
    )
