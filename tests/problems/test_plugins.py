"""Plug-ins, tried with the files of docs/plugins.md."""

import json
import multiprocessing
import os
import re
import shlex
import subprocess
import sys
import zipfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import grader
from grader.cli import main
from grader.errors import InputError
from tests.course import ROOT, Course

PAGE = (ROOT / "docs" / "plugins.md").read_text("utf-8")
PLUGIN, PROBLEM, ASSIGNMENT = re.findall(r"```\w+\n(.*?)```", PAGE, re.DOTALL)
PINNED = "title: Runs\nplugins: [./runs.py]\nproblems: [{use: ./runs.yaml, set: {data: '00011010'}}]\n"
RIGHT = {"1a": "3 2 1 1 1", "1b": "3"}
BACKWARDS = PLUGIN.replace("_, run in groupby(bits)]", "_, run in groupby(bits)][::-1]")
HEAD = "from grader.authoring import *\n"


def course_in(folder, assignment=PINNED, plugin=PLUGIN, students=2):
    course = Course(folder, assignment, students)
    course.write("runs.py", plugin)
    course.write("runs.yaml", PROBLEM)
    return course


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return course_in(tmp_path)


def key(plugins, problem="runs.yaml"):
    return grader.solve(problem, {"data": "00011010"}, plugins=plugins).variant.keys["lengths"]


def test_the_tutorial_works_as_written(course):
    outputs = []
    for command in re.findall(r"^    grader (.*)", PAGE, re.MULTILINE):
        fewer = ["--variants", "10"] * command.startswith("check")
        done = CliRunner().invoke(main, [*shlex.split(command), *fewer])
        assert done.exit_code == 0, done.output
        outputs.append(done.output)
    assert re.search(r"key: 3,? 2,? 1,? 1,? 1", outputs[0])
    assert "[Figure: The waveform of 00011010.]" in outputs[0]
    assert "Length of the run" in PdfReader("runs.pdf").pages[-1].extract_text()
    assert "runs: ok" in outputs[2]
    assert [result.failure for result in grader.check(course.write("hw.yaml", ASSIGNMENT), variants=4)] == [
        "",
        "",
    ]


def test_marking_follows_through_after_the_originals_have_gone(course):
    course.generate(format="html")
    for name in ("runs.py", "runs.yaml", "hw.yaml"):
        os.remove(name)
    course.grade(
        course.sheet("s1", RIGHT),
        course.sheet("s2", {"1a": "4 1 1 1 1", "1b": "4"}),
        feedback=True,
        format="html",
    )
    assert {student: float(score) for student, score in course.scores().items()} == {"s1": 4, "s2": 3.25}
    assert "Length of the run" in next(course.run.glob("feedback/s1*")).read_text("utf-8")


@pytest.mark.parametrize("method", [m for m in multiprocessing.get_all_start_methods() if m != "forkserver"])
def test_workers_run_the_copy(course, method):
    with ProcessPoolExecutor(1, multiprocessing.get_context(method)) as executor:
        executor.submit(int).result()  # the worker starts before this process has seen the plug-in
        course.edit("runs.py", "from itertools", f"# {method}\nfrom itertools")
        course.generate(executor=executor)
        os.remove("runs.py")
        result = course.grade(course.sheet("s1", RIGHT), executor=executor)
    assert float(course.scores()["s1"]) == 4
    assert not any("process was lost" in warning for warning in result.warnings)


def test_a_corrected_plug_in_counts_only_with_update_problems(course):
    course.write("runs.py", BACKWARDS)
    course.generate()
    course.write("runs.py", PLUGIN)
    result = course.grade(course.sheet("s1", RIGHT))
    assert float(course.scores()["s1"]) == 1
    assert any("plug-in" in warning and "--update-problems" in warning for warning in result.warnings)
    with pytest.raises(InputError, match="plug-in"):
        course.generate()
    course.grade(update_problems=True)
    os.remove("runs.py")
    course.grade()
    assert float(course.scores()["s1"]) == 4


@pytest.mark.parametrize("marked_first", [False, True])
def test_a_reissue_prints_a_corrected_figure(course, marked_first):
    course.generate(format="html")
    course.edit("runs.py", "The waveform of", "The signal for")
    if marked_first:
        course.grade(course.sheet("s1", RIGHT), update_problems=True)
    course.generate(format="html", reissue=True)
    assert "The signal for" in next(course.run.glob("handouts/s1*.html")).read_text("utf-8")


def test_a_reissue_uses_a_corrected_draw(course):
    course.write("hw.yaml", ASSIGNMENT)
    course.edit("runs.yaml", "random_bits(16)", "random_word()")
    for word, longest in (("0011", "2"), ("0001", "3")):
        course.write("runs.py", f"{HEAD}{PLUGIN}@draw\ndef random_word(stream):\n    return '{word}'\n")
        course.generate(reissue=True)
        assert course.rows("key.csv")["s1"]["1b"] == longest


def test_the_gradescope_zip_carries_the_plug_in(course):
    course.generate()
    os.remove("runs.py")
    grader.export(course.run, "gradescope", "autograder.zip")
    with zipfile.ZipFile("autograder.zip") as archive:
        archive.extractall("site/source")
    course.sheet("s1", RIGHT, "site/submission/answers.txt")
    user = {"email": "s1@example.edu", "id": 1, "name": "Sample Student 1"}
    course.write(
        "site/submission_metadata.json",
        json.dumps({"created_at": "2027-02-09T18:05:11-08:00", "assignment": {}, "users": [user]}),
    )
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    subprocess.run(
        ["bash", course.folder / "site/source/run_autograder"], check=True, env=os.environ | {"PATH": path}
    )
    assert json.loads(Path("site/results/results.json").read_text("utf-8"))["score"] == 4


def test_a_plug_in_does_not_leak_into_another_assignment(course):
    other = course_in(course.folder / "other", plugin=BACKWARDS)
    for each in (course, other):
        each.generate()
    for each, score in ((course, 4), (other, 1), (course, 4)):
        each.grade(each.sheet("s1", RIGHT))
        assert float(each.scores()["s1"]) == score
    assert key("runs.py") == (3, 2, 1, 1, 1)
    assert key(["other/runs.py"]) == (1, 1, 1, 2, 3)
    with pytest.raises(InputError, match=r"no function named 'run_lengths'.*--plugin"):
        key([])


@pytest.mark.parametrize("name", ["crc_remainder", "pick", "table", "count", "sum"])
@pytest.mark.parametrize("call", ["{}(data)", "data | {}"])
def test_a_plug_in_wins_over_a_built_in_name_in_its_own_problems(course, name, call):
    course.edit("runs.py", "run_lengths", name)
    course.edit("runs.yaml", "run_lengths(data)", call.format(name))
    assert key("runs.py") == (3, 2, 1, 1, 1)


def test_the_bank_keeps_the_built_in_function(course):
    course.write("runs.py", HEAD + "@function\ndef crc_remainder(data, generator):\n    return data[:3]\n")
    entry = "{use: crc-encode, set: {data: 1001, generator: 1101}}"
    course.write("hw.yaml", f"title: A\nplugins: runs.py\nproblems: [{entry}]")
    course.generate()
    assert course.rows("key.csv")["s1"]["1a"] == "011"


def test_a_plug_in_can_draw_and_return_its_own_classes(course):
    course.write(
        "more.py",
        f"from __future__ import annotations\nfrom dataclasses import dataclass\n{HEAD}"
        "@dataclass\nclass Word:\n    text: str\n"
        "@draw\ndef random_word(stream):\n"
        "    if stream.bits(1):\n        raise CodingError('try again')\n"
        "    return Word(stream.pick(['0011', '0001']))\n",
    )
    course.edit("runs.yaml", "random_bits(16)", "to_bits(random_word().text)")
    solved = [grader.solve("runs.yaml", seed=seed, plugins=["runs.py", "more.py"]) for seed in range(12)]
    assert {each.variant.keys["lengths"] for each in solved} == {(2, 2), (3, 1)}
    course.edit("runs.yaml", "max(lengths)", "random_word()")
    with pytest.raises(InputError, match="'random_word' is random"):
        key(["runs.py", "more.py"])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("def run_lengths(bits):", "def run_lengths(bits)", "runs.py:7: the plug-in is not valid Python"),
        ("from itertools", "from itertols", "runs.py:1: the plug-in failed with ModuleNotFoundError"),
        ("display, function", "display", "runs.py:6: the plug-in failed with NameError: name 'function'"),
        ("@function", "raise SystemExit\n@function", "runs.py:6: the plug-in failed with SystemExit."),
        ("@function", "@function()", "runs.py:6: the plug-in failed with TypeError"),
        ("return [len(list(run))", "return [len(run)", "runs.py:9: the plug-in failed with TypeError"),
        ("20 * i, 5", "20 / i, 5", "runs.py:25: the plug-in failed with ZeroDivisionError"),
        ("def run_lengths(bits)", "def run_lengths(bits, more)", "runs.yaml:9: the expression"),
        ("def run_table", "def waveform", "runs.py: 'waveform' is already defined"),
        ("\n@", "\n# @", "runs.py: the plug-in offers nothing"),
        (
            '["Bit", "Length of the run"]',
            "[1, 2]",
            "runs.py:16: the plug-in failed with TypeError: a Table's header",
        ),
        ('run"], rows)', 'run"], [1, 2])', "runs.py:16: the plug-in failed with TypeError: a Table's rows"),
        ('run"], rows)', 'run"], rows), "Done."', "runs.yaml:12: this text failed: a list of blocks"),
        ("return canvas.figure(", "return canvas #", "runs.yaml:5: this text failed: a Canvas"),
        ("@function", "@display", "runs.yaml:9: 'run_lengths' is a display"),
    ],
)
def test_a_fault_gives_its_file_line_and_cause(course, old, new, message):
    course.edit("runs.py", old, new)
    done = CliRunner().invoke(main, ["solve", "runs.yaml", "--plugin", "runs.py"])
    assert (done.exit_code, done.output[: len(message)]) == (2, message)


def test_a_failed_check_says_how_to_reproduce_it(course):
    course.edit("runs.py", "20 * i, 5", "20 / i, 5")
    [result] = grader.check("hw.yaml", variants=2)
    assert "--plugin runs.py" in result.reproduce


def test_only_the_assignment_names_a_plug_in(course):
    course.edit("hw.yaml", "runs.py", "run.py")
    with pytest.raises(InputError, match=r"hw.yaml:2: no plug-in file .*Did you mean 'runs.py'"):
        course.generate()
    course.edit("runs.yaml", "params:", "plugins: [./runs.py]\nparams:")
    with pytest.raises(InputError, match=r"runs.yaml:2: a problem file cannot name a plug-in"):
        grader.solve("runs.yaml")
