import io
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from PIL import Image

import grader
from grader.gradescope.package import export_autograder
from grader.gradescope.run import autograde
from grader.loading.bank import bank_files
from grader.run.folder import RunFolder
from tests.course import DRAWN, PINNED, RIGHT, Course
from tests.project.test_dependencies import declared, undeclared

POLICY = "due: 2027-02-09 23:59\ntimezone: America/Denver\nlate: {per_day: 10%, max_days: 3}\n"
ESSAY = """\
title: Explain
statement: Think about parity.
parts:
  why: {ask: Why does it work?, type: manual, points: 5}
  word: {ask: Name a word., type: bits, tell_size: false, answer: "to_bits(45)"}
"""
LATE = "2027-02-11T08:00:00.000000-08:00"  # in the second day


def account(n):
    return {"email": f"s{n}@example.edu", "id": 81000 + n, "name": f"Sample Student {n}"}


class Site:
    """Gradescope's side: the zip unpacked into <root>/source."""

    def __init__(self, folder, assignment=PINNED + POLICY, overrides=(), **options):
        self.course = Course(folder / "course", assignment)
        self.course.write("essay.yaml", ESSAY)
        self.course.generate(**options)
        self.course.override(*overrides)
        self.root, self.zip = folder / "auto grader", folder / "autograder.zip"
        self.export()

    def export(self):
        grader.export(self.course.run, "gradescope", self.zip)
        with zipfile.ZipFile(self.zip) as archive:
            for member in archive.infolist():
                os.chmod(archive.extract(member, self.root / "source"), member.external_attr >> 16)

    def upload(self, files, users=(1,), created="2027-02-09T18:05:11.000000-08:00"):
        shutil.rmtree(self.root / "submission", ignore_errors=True)
        (self.root / "submission").mkdir()
        for name, data in files.items():
            (self.root / "submission" / name).write_bytes(data.encode() if isinstance(data, str) else data)
        metadata = {
            "created_at": created,
            "assignment": {
                "due_date": "2027-02-09T22:59:00-08:00",
                "late_due_date": "2027-02-12T22:59:00-08:00",
            },
            "users": [account(user) if isinstance(user, int) else user for user in users],
        }
        (self.root / "submission_metadata.json").write_text(json.dumps(metadata))

    def mark(self, files, **options):
        self.upload(files, **options)
        return autograde(self.root, RunFolder(self.root / "source/run"))

    def run(self, script="source/run_autograder", **variables):
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        process = subprocess.run(
            [self.root / script],
            cwd=self.root / "submission",
            env={"PATH": path, **variables},
            capture_output=True,
        )
        assert process.returncode == 0
        return json.loads((self.root / "results/results.json").read_bytes()), process.stderr.decode()


def sheet(student="s1", **changes):
    lines = [f"{label}: {changes.get('_' + label, text)}" for label, text in RIGHT.items()]
    return "\n".join([f"student: {student}"] * bool(student) + lines)


def shown(results):
    """All that a student sees before the due date."""
    assert results["stdout_visibility"] == "hidden" and "output" not in results
    visible = [test for test in results["tests"] if test["visibility"] == "visible"]
    assert not any("score" in test for test in visible)
    return "\n".join(f"{test['name']} [{test['status']}]\n{test['output']}" for test in visible)


def scores(results):
    return {test["name"].split(".")[0]: test["score"] for test in results["tests"] if "score" in test}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    rows = ["s2,due,2027-02-20 12:00,", "s3,2a,1.5,Seen on paper."]
    return Site(tmp_path_factory.mktemp("site"), overrides=rows)


@pytest.mark.skipif(os.name != "posix", reason="the autograder runs on Linux")
class TestTheScript:
    def test_it_marks_with_the_zips_own_code_and_none_of_the_students(self, site):
        site.upload({"answers.txt": sheet(_2b="0000000"), "json.py": "raise SystemExit(3)"})
        results, log = site.run(PYTHONPROFILEIMPORTTIME="1")
        assert scores(results) == {"1a": 2, "1b": 2, "1c": 2, "2a": 3, "2b": 0}
        assert results["score"] == 9
        assert list((site.root / "source").rglob("student.*.pyc"))
        assert not re.search(r"weasyprint|grader\.(html|report)", log)

    def test_the_zip_holds_all_that_any_problem_of_the_bank_needs(self, tmp_path):
        site = Site(tmp_path, f"title: All\nseed: s\nproblems: [{', '.join(bank_files())}]")
        key = site.course.rows("key.csv")["s1"]
        site.upload({"a.txt": "\n".join(f"{label}: {key[label]}" for label in key if label[0].isdigit())})
        marked = [test for test in site.run()[0]["tests"] if "score" in test]
        assert len(marked) > len(bank_files())
        assert [test["name"] for test in marked if test["score"] < test["max_score"]] == []

    def test_a_scan_gets_a_plain_message(self, site):
        files = {}
        for kind in ("pdf", "jpeg"):
            Image.effect_noise((85, 110), 50).save(data := io.BytesIO(), kind, resolution=10)
            files[f"page.{kind}"] = data.getvalue()
        site.upload(files)
        text = shown(site.run()[0])
        assert "Not marked" in text and "Hand in one file" in text
        assert all(f"{name}: this is a scan or photo, and only typed" in text for name in files)

    def test_a_failure_still_leaves_results(self, site, tmp_path):
        site.upload({"answers.txt": sheet()})
        (site.root / "submission_metadata.json").write_text("[")
        results, log = site.run(
            shutil.copy(site.root / "source/run_autograder", tmp_path), AUTOGRADER_ROOT=str(site.root)
        )
        assert results["score"] == 0 and "Tell your instructor" in shown(results)
        assert "not Gradescope's metadata" in log and "Traceback" not in log


def test_the_zip_has_no_seed_and_is_repeatable(site, tmp_path):
    with zipfile.ZipFile(site.zip) as archive:
        assert not [name for name in archive.namelist() if b'a secret"' in archive.read(name)]
        assert json.loads(archive.read("run/issued.json"))["seed"] == ""
        assert (
            archive.read("setup.sh").startswith(b"#!") and archive.getinfo("setup.sh").external_attr >> 16 & 1
        )
    for name in "ab":
        grader.export(site.course.run, "gradescope", tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_setup_installs_all_that_reading_and_marking_import(site):
    source = site.root / "source"
    wanted = [line for line in (source / "requirements.txt").read_text().splitlines() if line[0] != "#"]
    assert set(wanted) <= set(declared("dependencies"))
    files = [file for file in source.glob("grader/**/*.py") if file.parent.name not in ("html", "report")]
    assert undeclared(files, wanted) == set()


def test_a_faulty_override_is_refused_at_export(tmp_path):
    with pytest.raises(grader.InputError, match=r"overrides\.csv:2"):
        Site(tmp_path, overrides=["s1,9z,1,"])


def test_marks_and_keys_wait_for_the_due_date(site):
    right = site.mark({"a.txt": sheet()})
    wrong = site.mark({"a.txt": sheet(_1a="9", _1c="11110000", _2a="110")})
    assert (right["score"], right["visibility"]) == (10, "after_due_date")
    assert wrong["score"] < 6
    assert {test["visibility"] for test in wrong["tests"][2:]} == {"after_due_date"}
    echoed = (
        shown(right).replace("as 2\n", "as 9\n").replace("10101111", "11110000").replace("as 011", "as 110")
    )
    assert shown(wrong) == echoed and "failed" not in echoed
    assert "Key: 011" in wrong["tests"][5]["output"]


def test_format_problems_show_at_once_as_plain_text(site):
    results = site.mark({"a.txt": sheet(_1a="2 or 3", _1c="101", _2a="") + "\n2b: <b>1</b>"})
    text = shown(results)
    assert "The form of your answers [failed]" in text
    for words in ("1a: UNREADABLE", "1c: read as 101  CHECK", "2a: blank", "a.txt: 2b is answered twice"):
        assert words in text
    assert {test["output_format"] for test in results["tests"]} == {"text"}


@pytest.mark.parametrize(
    ("due", "late_due", "score", "visibility"),
    [
        ("16T22:59", None, 10, "after_published"),
        ("10T22:59", None, 9, "after_due_date"),
        ("09T22:59", "2027-02-20T22:59:00-08:00", 8, "after_published"),
    ],
)
def test_a_students_own_dates_in_gradescope(site, due, late_due, score, visibility):
    dates = {"due_date": f"2027-02-{due}:00.000000-08:00", "late_due_date": late_due}
    results = site.mark({"a.txt": sheet()}, users=[{**account(1), "assignment": dates}], created=LATE)
    assert (results["score"], results["visibility"]) == (score, visibility)


def test_lateness_extensions_and_overrides(site):
    late = site.mark({"a.txt": sheet()}, created=LATE)
    assert (late["score"], scores(late)["Late penalty"], sum(scores(late).values())) == (8, -2, 8)
    assert site.mark({"a.txt": sheet()}, created="unknown")["score"] == 10
    extended = site.mark({"a.txt": sheet("s2")}, users=[2], created=LATE)
    assert (extended["score"], extended["tests"][-1]["visibility"]) == (10, "after_published")
    overridden = site.mark({"a.txt": sheet("s3")}, users=[3])
    assert overridden["score"] == 8.5 and "Seen on paper." in overridden["tests"][5]["output"]


@pytest.mark.parametrize(
    ("files", "users"),
    [
        ({"s2.txt": sheet("")}, [1]),
        ({"a.txt": sheet()}, [{"email": "S1@Example.edu", "name": "Sam"}]),
        ({"a.txt": sheet()}, [{"email": "private@example.org", "sid": "s1"}]),
        ({"a.txt": sheet()}, []),
        ({"a.csv": f"id,{','.join(RIGHT)}\ns1,{','.join(RIGHT.values())}"}, [1]),
        ({"a.txt": sheet(), "working.png": b"\x89PNG"}, [1]),
    ],
)
def test_the_student_is_found(site, files, users, capsys):
    assert site.mark(files, users=users)["score"] == 10
    assert capsys.readouterr().out.startswith("s1 ")


@pytest.mark.parametrize(
    ("files", "users", "words"),
    [
        ({"a.txt": sheet("s2")}, [1], "does not fit your account"),
        ({"a.txt": sheet(), "b.txt": sheet(_1a="3")}, [1], "disagree"),
        ({"a.csv": "id,1a\ns2,2"}, [1], "does not fit your account"),
        ({"a.csv": "id,1a\ns1,2\ns1,3"}, [1], "disagree"),
        ({"a.txt": sheet("s2")}, [9], "could not be matched"),
        ({"a.txt": sheet()}, [1, 2], "from a group"),
        ({"a.txt": "assignment: BBBB-CCCC\n" + sheet()}, [1], "another assignment"),
        ({"a.pdf": b"%PDF-1.7 cut short"}, [1], "a.pdf: "),
        ({"a.png": b"\x89PNG"}, [1], "scan or photo"),
        ({}, [1], "no answers"),
    ],
)
def test_what_cannot_be_marked_is_said_at_once_and_names_no_classmate(site, files, users, words, capsys):
    results = site.mark(files, users=users)
    assert (results["score"], len(results["tests"])) == (0, 1)
    assert "Not marked [failed]" in shown(results) and words in shown(results)
    assert "Student 2" not in json.dumps(results) and str(site.root) not in json.dumps(results)
    assert "To review" in capsys.readouterr().out


def test_a_link_is_not_followed(site):
    site.upload({})
    (site.root / "submission/a.txt").symlink_to(site.course.sheet("s1", RIGHT))
    assert "symbolic link" in shown(autograde(site.root, RunFolder(site.root / "source/run")))


def test_manual_parts_are_left_and_a_secret_size_stays_secret(tmp_path):
    site = Site(tmp_path, "title: Essay\nproblems: [./essay.yaml]\n")
    results = site.mark({"a.txt": "1a: Because it does.\n1b: 101101"})
    assert (results["score"], scores(results)) == (1, {"1b": 1})
    assert "Because it does.\nYour instructor marks this part, out of 5." in results["tests"][2]["output"]
    assert shown(site.mark({"a.txt": "1a: Because it does.\n1b: 11"})) == shown(results).replace(
        "101101", "11"
    )


def test_a_filled_handout_gets_the_marks_that_grade_gives(tmp_path):
    pypdf = pytest.importorskip("pypdf")
    site = Site(tmp_path, DRAWN, format="pdf")
    key = site.course.rows("key.csv")["s2"]
    answers = {label: text for label, text in key.items() if label[0].isdigit()} | {"3a": "1", "2c": ""}
    writer, filled = pypdf.PdfWriter(clone_from=site.course.run / "handouts/s2.pdf"), io.BytesIO()
    writer.update_page_form_field_values(None, answers)
    writer.write(filled)
    results = site.mark({"handout.pdf": filled.getvalue()}, users=[2])
    graded = site.course.grade(site.root / "submission").students[1]
    assert 0 < results["score"] == graded.score < graded.max
    assert scores(results) == {label: part.points for label, part in graded.parts.items()}


@pytest.mark.parametrize("graded_again", [False, True])
@pytest.mark.parametrize("cells", [{"points": "2"}, {"decision": f"answer {RIGHT['1a']}"}])
def test_a_decision_in_the_review_list_counts(tmp_path, cells, graded_again):
    site = Site(tmp_path, PINNED)
    text = sheet(_1a="2 or 3")
    assert scores(site.mark({"a.txt": text}))["1a"] == 0
    site.course.grade(site.course.write("s1.txt", text))
    site.course.decide("unreadable", **cells)
    if graded_again:
        site.course.grade()
    site.export()
    assert scores(site.mark({"a.txt": text}))["1a"] == 2


def test_a_changed_due_date_is_warned_of(tmp_path):
    course = Course(tmp_path, PINNED + POLICY)
    course.generate()
    folder = RunFolder(course.run)
    assert export_autograder(folder, folder.issued(), tmp_path / "a.zip").warnings == []
    Course(tmp_path, PINNED + POLICY.replace("02-09", "02-16"))
    (warning,) = export_autograder(folder, folder.issued(), tmp_path / "a.zip").warnings
    assert warning.startswith("Changed") and "16" in warning


def test_chosen_parts_extra_credit_and_rows_for_the_class(tmp_path):
    assignment = PINNED.replace("{use: crc-encode,", "{use: crc-encode, parts: [codeword], bonus: yes,")
    site = Site(tmp_path, assignment, ["*,1a,100%,", "*,bonus,2,"])
    results = site.mark({"answers.txt": "student: s1\n1b: 0xA4F\n1c: 10101111\n2a: 1001011"})
    assert scores(results) == {"1a": 2, "1b": 2, "1c": 2, "2a": 1, "Bonus": 2}
    assert results["score"] == 9
    assert any(test["name"].endswith("codeword (bonus)") for test in results["tests"])


def test_a_table_beside_a_sheet_is_named_to_the_student(site):
    results = site.mark({"a.txt": "1a: 2", "more.csv": "id,1b\ns1,0xA4F"})
    assert "more.csv: this table was not marked" in shown(results)
