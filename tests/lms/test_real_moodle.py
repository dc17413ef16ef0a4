"""Downloads from a running Moodle, and the same worksheets with other words, zones and dates."""

import csv
import io
import re
import shutil
import zipfile

import pytest

import grader
from grader.errors import InputError
from tests.collect.classroom import write, zipped
from tests.course import read_rows
from tests.lms import import_rules as rules
from tests.lms.samples import DATA

MOODLE = DATA / "moodle-4.4"
ZIP = "submissions_folders.zip"
RIGHT = {"ada": 24, "zoe": 21, "sean": 24, "sam1": 24, "sam2": 16, "noid": 24, "li": 21.6}
EXTENDED = {**RIGHT, "li": 24}


class Week:
    def __init__(self, folder, run="run"):
        self.folder, self.run = folder, folder / "run"
        shutil.copytree(MOODLE / run, self.run)
        shutil.copy(MOODLE / "hw.yaml", folder)

    def grade(self, *files, **options):
        return grader.grade(self.run, [MOODLE / file for file in files], jobs=1, **options)

    def scores(self):
        rows = read_rows(self.run / "grades.csv")
        return {row["id"].partition("@")[0]: float(row["score"]) for row in rows if row["score"]}

    def listed(self):
        return sorted(
            (row["id"].partition("@")[0], row["kind"]) for row in read_rows(self.run / "review.csv")
        )

    def reasons(self):
        return " ".join(row["reason"] for row in read_rows(self.run / "review.csv"))

    def export(self, gradebook, **options):
        out = self.folder / ("up.zip" if "what" in options else "up.csv")
        return grader.export(self.run, "moodle", out, gradebook=gradebook and MOODLE / gradebook, **options)

    def changed(self, name, words=(), after_status=None):
        """The worksheet with each of `words` replaced, and with more columns for each row."""
        text = (MOODLE / name).read_text("utf-8-sig")
        for old, new in dict(words).items():
            text = re.sub(old, new, text)
        rows = list(csv.reader(io.StringIO(text)))
        if after_status:
            rows = [[*row[:4], *after_status(row), *row[4:]] for row in rows]
        with (self.folder / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        return self.folder / name


@pytest.fixture
def week(tmp_path):
    return Week(tmp_path)


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    week = Week(tmp_path_factory.mktemp("marked"))
    week.grade(ZIP, "worksheet_submitted.csv")
    return week


def test_the_right_marks_and_no_item_for_an_empty_online_text(marked, week):
    week.grade("submissions_flat.zip", "worksheet_submitted.csv")
    assert (week.scores(), week.listed()) == (marked.scores(), marked.listed()) == (RIGHT, [])


def test_an_extension_granted_after_the_first_marking(week):
    week.grade(ZIP, "worksheet_submitted.csv")
    week.grade(ZIP, "worksheet_extension.csv")
    assert (week.scores(), week.listed()) == (EXTENDED, [])


def test_a_teacher_in_another_zone_costs_nobody_a_mark(week):
    week.grade(ZIP, "worksheet_teacher_in_berlin.csv")
    assert week.scores() == EXTENDED
    assert week.listed() == sorted((id, "late") for id in RIGHT if id != "li")
    assert "time zone" in week.reasons()


def test_late_work_that_a_zone_to_the_west_hides_is_listed(week):
    week.grade(ZIP, week.changed("worksheet_submitted.csv", {"7:(5. PM)": r"6:\1"}))
    assert (week.scores(), week.listed()) == (EXTENDED, [("li", "late")])


GERMAN = {
    "^Identifier.*": "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Bewertung kann "
    "geändert werden,Zuletzt geändert (Abgabe),Texteingabe online,Zuletzt geändert (Bewertung),"
    "Feedback als Kommentar",
    "Participant ": "Teilnehmer/in",
    "Submitted for grading": "Zur Bewertung abgegeben",
    "1 min 6 secs late": "1 Minute 6 Sekunden später",
    "Extension granted until": "Erweiterung der Abgabe möglich bis",
    r"\w+, (\d+) December 2026, 7:(\d\d) PM": r"Sonntag, \1. Dezember 2026, 19:\2",
    r"Wednesday, 23 December 2026, 11:55 PM": "Mittwoch, 23. Dezember 2026, 23:55",
    ",100.00,Yes": ',"100,00",Ja',
}
UNKNOWN = {  # no word of it is any language's
    "^Identifier.*": "Aa,Bb,Cc,Dd,Ee,Ff,Gg,Hh (x),Ii,Hh (y),Jj",
    "Participant ": "Zuzu ",
    "Submitted for grading": "Kiki",
    "No submission": "Lolo",
    "1 min 6 secs late": "Vuvu 1 qa 6 qe",
    "Extension granted until": "Wewe",
    ",Yes,": ",Yo,",
}


@pytest.mark.parametrize("words", [GERMAN, UNKNOWN], ids=["German", "unknown"])
def test_a_worksheet_in_another_language(week, words):
    week.grade(ZIP, week.changed("worksheet_submitted.csv", words))
    assert (week.scores(), week.listed()) == (RIGHT, [])
    extension = week.changed("worksheet_extension.csv", words)
    week.grade(ZIP, extension)
    assert (week.scores(), week.listed()) == (EXTENDED, [])
    _, *rows = rules.rows_of(week.export(extension, missing="zero").data)
    assert [rules.score(row[4]) for row in rows] == [100, 87.5, 100, 100, 66.67, 100, 100, 0]
    assert rows[6][-1].endswith("Total: 24/24.")


@pytest.mark.parametrize("words", [{}, UNKNOWN], ids=["English", "unknown"])
def test_a_user_override_of_the_due_date(week, words):
    def dates(row):
        if "@" not in row[2]:
            return ["Kk", "Ll", "Mm"] if words else ["Allow submissions from", "Due date", "Cut-off date"]
        return ["", f"Sunday, 20 December 2026, {9 if row[2].startswith('li') else 7}:56 PM", ""]

    week.grade(ZIP, week.changed("worksheet_submitted.csv", {" - 1 min 6 secs late": "", **words}, dates))
    assert (week.scores(), week.listed()) == (EXTENDED, [])


def test_a_zip_without_its_worksheet_is_warned_of(week):
    assert "gives no times" in " ".join(week.grade(ZIP).warnings)


@pytest.mark.parametrize(
    ("quiz", "right"),
    [
        ("cloze", {"ada": 24, "zoe": 22, "sam1": 24, "sam2": 24, "noid": 24, "li": 24}),  # Zoë left out 2b
        ("essay_editor", {"ada": 24}),
        ("essay_plain", {"ada": 24, "sean": 24}),
        ("parts_question_text", {"ada": 24, "sam2": 24, "li": 24}),
    ],
)
def test_quiz_responses(week, quiz, right):
    assignment = week.folder / "hw.yaml"
    assignment.write_text(assignment.read_text().replace("19:56", "23:59"))
    week.grade(f"quiz_{quiz}.csv")
    assert right.items() <= week.scores().items()


def test_a_gradebook_states_no_maximum(marked):
    options = {"gradebook": "gradebook_with_quizzes.csv", "column": "Quiz cloze"}
    assert "--max" in " ".join(marked.export(**options).warnings)
    scaled = marked.export(**options, max=10)
    assert [row[-1] for row in rules.rows_of(scaled.data)[1:]] == [
        "8.75",
        "10.00",
        "10.00",
        "10.00",
        "10.00",
        "6.67",
        "9.00",
    ]
    assert "--max" not in " ".join(scaled.warnings)


@pytest.mark.parametrize(
    ("worksheet", "warning"),
    [
        ("worksheet_submitted.csv", None),
        ("worksheet_empty.csv", "too old"),
        ("worksheet_after_handouts.csv", "too old"),
        ("worksheet_extension.csv", "a comment of yours for 1 student."),
        ("worksheet_overridden.csv", "skip 7 locked or overridden grades"),
    ],
)
def test_what_the_upload_will_lose_is_said(marked, worksheet, warning):
    warnings = marked.export(worksheet).warnings
    assert warning in " ".join(warnings) if warning else warnings == []


@pytest.mark.parametrize(
    "files", [["group_submissions.zip", "group_worksheet.csv"], ["group_submissions.zip"]]
)
def test_groups_are_refused(week, files):
    week.grade(*files)
    assert week.scores() == {}
    assert [kind for _, kind in week.listed()].count("group") >= 3
    assert "group submissions are not supported" in week.reasons()
    with pytest.raises(InputError, match="no mark to export"):
        week.export("worksheet_empty.csv", missing="zero")


@pytest.mark.parametrize("words", [{}, {**UNKNOWN, "^Identifier.*": "A,B,C,D,T,E,F,G,H,I,J,K"}])
def test_nothing_is_exported_to_a_group_assignment(marked, words):
    with pytest.raises(InputError, match="group submissions are not supported"):
        marked.export(marked.changed("group_worksheet.csv", words))


def test_a_reopened_attempt_gets_no_zero(week):
    week.grade("reopened_draft_submissions.zip", "reopened_draft_worksheet.csv")
    assert {("ada", "not-received"), ("zoe", "draft")} <= set(week.listed())
    assert "reopened" in week.reasons()
    for worksheet, ada in (("reopened_draft_worksheet.csv", "32"), ("worksheet_empty.csv", "19")):
        grades = rules.moodle_worksheet(week.export(worksheet, missing="zero").data)
        assert ada not in grades and len(grades) == 7


def test_anonymous_marking_needs_the_zip(tmp_path):
    week = Week(tmp_path, "anonymous_run")
    week.grade("anonymous_worksheet.csv")
    assert (week.scores(), week.listed()) == ({}, [(id, "not-received") for id in "358"])
    assert "Give the zip" in week.reasons()
    week.grade("anonymous_submissions.zip", "anonymous_worksheet.csv")
    assert (week.scores()["5"], week.scores()["8"]) == (21, 24)  # 5 has 2a wrong


def test_an_anonymous_worksheet_with_a_named_roster(marked, week):
    with pytest.raises(InputError, match="anonymous submissions"):
        marked.export("anonymous_worksheet.csv")
    week.grade("anonymous_submissions.zip", "anonymous_worksheet.csv")
    assert "anonymous submissions" in week.reasons()


def test_anonymous_work_with_an_id_inside_reaches_its_row(week):
    sheet = zipfile.ZipFile(MOODLE / ZIP).read("Zoë Müller-Ñandú_16_assignsubmission_file/Lösung 4.txt")
    download = write(week.folder / "all.zip", zipped({"Participant_8_assignsubmission_file/a.txt": sheet}))
    week.grade(download)
    assert rules.moodle_worksheet(week.export("anonymous_worksheet.csv").data) == {"8": 87.5}


def test_the_empty_list_of_comments_in_a_quiz_workbook_is_not_listed(week):
    week.grade(MOODLE / "quiz_cloze.xlsx")
    assert "comment on a cell" not in (week.run / "review.csv").read_text(encoding="utf-8")
