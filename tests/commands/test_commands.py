"""The commands, as they are typed."""

import json
import shlex
from collections import Counter

import pypdf
import pytest

import grader
from tests.course import RIGHT, ROOT, Course, call_grader, read_rows


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_solve_prints_what_the_function_returns_and_its_working():
    arguments = ["solve", "hamming-decode", "--set", "received=0xE4F", "--answer", "position=bit 2"]
    printed = json.loads(call_grader(*arguments, "--json").stdout)
    assert printed == grader.solve("hamming-decode", {"received": "0xE4F"}, {"position": "bit 2"}).to_dict()
    assert printed["params"] == {"received": "0xE4F", "parity": "even", "numbering": "left"}
    assert printed["parts"]["position"].items() >= {"type": "integer", "key": "2", "credit": 1.0}.items()
    assert printed["parts"]["data"]["outcome"] == "blank"
    assert "fails" in call_grader(*arguments).stdout


def test_list_has_the_whole_bank():
    listed = json.loads(call_grader("list", "--json").stdout)
    assert len({problem["id"] for problem in listed}) == len(list((ROOT / "problem_bank").glob("*/*.yaml")))
    assert all(problem["title"] and problem["topic"] for problem in listed)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["solve", "haming-decode"], "Did you mean 'hamming-decode'?"),
        (["solve", "crc-encode", "--set", "data"], "name=value"),
        (["solve", "crc-encode", "--answer", "remaindr=1"], "Did you mean 'remainder'?"),
        (["grade", "nowhere", "in"], "not a run folder"),
        (["generate", "gone.yaml", "--roster", "r.csv", "--out", "run"], "gone.yaml"),
        (["validate", "gone.txt"], "gone.txt"),
    ],
)
def test_refused_input_is_one_line_and_status_2(tmp_path, arguments, words):
    done = call_grader(*arguments)
    assert (done.exit_code, len(done.stderr.splitlines())) == (2, 1)
    assert words in done.stderr
    assert list(tmp_path.iterdir()) == []


def test_new_writes_a_course_that_runs_and_overwrites_nothing(tmp_path):
    command = shlex.split(call_grader("new", "week 1").stdout.splitlines()[-1])
    assert call_grader(*command[1:], "--format", "none").exit_code == 0
    assert len(read_rows(tmp_path / "week 1/run/key.csv")) == 3
    assert call_grader("new", "week 1").exit_code == 2


def test_preview_holds_the_handout_and_the_solution(tmp_path):
    path = grader.preview("hamming-decode", tmp_path, values={"received": "0xE4F"})
    first, *rest = (page.extract_text() for page in pypdf.PdfReader(path).pages)
    assert "E4F" in first and "A4F" not in first
    assert "A4F" in "".join(rest)


def test_validate_shows_readings_and_nothing_of_the_key(tmp_path):
    course = Course(tmp_path)
    course.generate()
    text = (course.run / "answer-sheets/s1.txt").read_text("utf-8")
    for label, answer in (RIGHT | {"1a": "7th", "1c": "1010111", "2a": "x+1", "2b": "0 or 1"}).items():
        text = text.replace(f"\n{label}: ", f"\n{label}: {answer}")
    done = call_grader("validate", course.write("mine.txt", text))
    lines = {line.split()[0]: line for line in done.stdout.splitlines()}
    assert done.exit_code == 1
    assert lines["1a"].endswith("read as 7") and lines["2a"].endswith("read as 011")
    assert "CHECK" in lines["1c"] and "UNREADABLE" in lines["2b"]
    assert "10101111" not in done.stdout


RARE = """\
title: Rare
params:
  n: {type: integer, draw: "random_integer(1, 12)"}
  secret: {type: integer, default: 1, hidden: true}
statement: "{{ n }}"
parts:
  twice: {ask: Double it, type: integer, answer: 2 * n}
"""


def test_check_counts_a_small_pool_and_says_so(tmp_path):
    course = Course(tmp_path, "title: A\nproblems: [./rare.yaml]")
    course.write("rare.yaml", RARE + "require: [n > 6]")
    [result] = grader.check([course.assignment], jobs=1)
    assert (result.ok, result.distinct, result.estimate) == (True, 6, 6)
    assert result.rejected == pytest.approx(0.5, abs=0.08)
    assert result.fairness.free["neighbour"] == pytest.approx(1 / 6, abs=0.08)
    assert "fewer than 500" in result.remarks[0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("2 * n}", "2 * secret}", "hidden"),
        ("2 * n}", "2 * n, accept: 'true'}", "spoiled key"),
        ("2 * n}", "2 * n, accept: twice == 1}", "its own `accept`"),
        ('"{{ n }}"', '"{{ tabel(n) }}"', "Did you mean 'table'?"),
    ],
)
def test_check_catches(tmp_path, old, new, words):
    (tmp_path / "rare.yaml").write_text(RARE.replace(old, new))
    assert words in grader.check([tmp_path / "rare.yaml"], variants=5)[0].failure


def test_a_failed_check_gives_a_command_that_reproduces_it(tmp_path):
    (tmp_path / "rare.yaml").write_text(RARE.replace("2 * n", "99 // (n - 7)"))
    done = call_grader("check", "rare.yaml")
    assert done.exit_code == 1
    command = next(line for line in done.stdout.splitlines() if "reproduces" in line).partition(": grader ")[
        2
    ]
    assert "by zero" in call_grader(*command.split()).stderr


def test_the_demo_class_shows_every_kind_of_outcome(tmp_path):
    done = call_grader("demo", tmp_path / "demo", "--jobs", 1)
    assert (done.exit_code, done.stderr) == (0, "")
    students = json.loads((tmp_path / "demo/results.json").read_text("utf-8"))["students"]
    assert Counter(student["status"] for student in students) == {"graded": 10, "late": 1, "missing": 1}
    outcomes = {part["outcome"] for student in students for part in student["parts"].values()}
    assert outcomes == {"correct", "follow-through", "mistake", "partial", "wrong", "blank", "unreadable"}
    assert (students[0]["score"], students[0]["source"][-4:]) == (students[0]["max"], ".pdf")
    assert len(list((tmp_path / "demo/feedback").glob("*.pdf"))) == 11
    assert len(read_rows(tmp_path / "demo/canvas-upload.csv")) >= 11
