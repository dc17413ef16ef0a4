"""Real processes, really killed. Whatever happens, running the command again ends as an unbroken run does."""

import errno
import itertools
import json
import multiprocessing
import os
import signal
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

import grader
from grader.run import folder
from tests.course import DRAWN, Course, call_grader, run_grader, snapshot
from tests.processes import children, is_alive, wait_for

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses signals, /proc and resource limits")


def killed_at(step, course, arguments):
    """Kill the command as it is about to put its n-th file in place, once that file is fully written."""
    writes, replace = itertools.count(1), os.replace

    def dying(*paths):
        if next(writes) == step:
            os.kill(os.getpid(), signal.SIGKILL)
        replace(*paths)

    def command():
        os.chdir(course.folder)
        os.replace = dying
        call_grader(*arguments)

    process = multiprocessing.get_context("fork").Process(target=command)
    process.start()
    process.join()
    assert process.exitcode == -signal.SIGKILL


def generate_arguments(course, *more):
    return ["generate", "hw.yaml", "--roster", "roster.csv", "--out", "run", *more]


def start(course, arguments):
    command = [sys.executable, "-m", "grader", *arguments]
    return subprocess.Popen(
        command, cwd=course.folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    )


def handed_in(folder):
    course = Course(folder, DRAWN)
    course.generate()
    for student, row in course.rows("key.csv").items():
        course.sheet(student, {"2a": row["2a"], "3a": "1"})
    return course


@pytest.mark.parametrize("step", [1, 2, 3, 6, 11])
def test_generate_killed_at_any_write(tmp_path, step):
    broken, whole = (Course(tmp_path / name, DRAWN) for name in "ab")
    arguments = generate_arguments(broken, "--format", "html")
    killed_at(step, broken, arguments)
    broken.generate(format="html"), whole.generate(format="html")
    assert snapshot(broken.run) == snapshot(whole.run)


@pytest.mark.parametrize("step", [1, 2, 3, 4, 5, 7, 12])
def test_grade_killed_at_any_write(tmp_path, step, monkeypatch):
    broken, whole = (handed_in(tmp_path / name) for name in "ab")
    arguments = ["grade", "run", "in", "--feedback", "--format", "html"]
    killed_at(step, broken, arguments)
    for path in broken.run.glob("*.json"):
        assert json.loads(path.read_bytes())["format"] == 2
    for course in (broken, whole):
        monkeypatch.chdir(course.folder)
        course.grade("in", feedback=True, format="html")
    assert snapshot(broken.run) == snapshot(whole.run)


def test_killed_among_its_pdfs_it_leaves_whole_files_and_no_workers(tmp_path):
    broken, whole = (
        Course(tmp_path / name, "title: A\nseed: s\nproblems: [crc-encode]", 120) for name in "ab"
    )
    arguments = generate_arguments(broken, "--jobs", "2")
    with start(broken, arguments) as process:
        wait_for(lambda: list(broken.run.glob("handouts/*")))
        workers = children(process.pid)
        process.kill()
    assert workers
    wait_for(lambda: not any(map(is_alive, workers)))
    made = list(broken.run.glob("handouts/*"))
    assert len(made) < 120
    assert all("1a" in pypdf.PdfReader(path, strict=True).get_fields() for path in made)
    broken.generate(format="pdf"), whole.generate(format="pdf")
    assert snapshot(broken.run) == snapshot(whole.run)


def test_a_lost_worker_is_made_up_for(tmp_path):
    broken, whole = (Course(tmp_path / name, DRAWN, students=300) for name in "ab")
    arguments = generate_arguments(broken, "--format", "none", "--jobs", "2")
    with start(broken, arguments) as process:
        os.kill(min(wait_for(lambda: children(process.pid))), signal.SIGKILL)
        errors = process.stderr.read()
    assert (process.returncode, "worker process was lost" in errors) == (0, True), errors
    whole.generate()
    assert snapshot(broken.run) == snapshot(whole.run)


def test_a_write_that_runs_out_of_room_loses_nothing(tmp_path, monkeypatch):
    import resource

    broken, whole = (handed_in(tmp_path / name) for name in "ab")

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = run_grader("grade", "run", "in", cwd=broken.folder, preexec_fn=little_room, env=environment)
    assert done.returncode == 2
    assert "no room left" in done.stderr and "Traceback" not in done.stderr
    assert not (broken.run / "results.json").exists()
    for course in (broken, whole):
        monkeypatch.chdir(course.folder)
        course.grade("in")
    assert snapshot(broken.run) == snapshot(whole.run)


def test_a_file_held_open_gets_a_plain_message(tmp_path, monkeypatch):
    course = handed_in(tmp_path)
    replace = os.replace

    def as_on_windows(source, target):
        if Path(target).name == "grades.csv":
            raise PermissionError(errno.EACCES, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(grader.InputError, match=r"grades\.csv: .*open in another program, such as Excel"):
        course.grade(tmp_path / "in")
    monkeypatch.undo()
    assert [student.status for student in course.grade().students] == ["graded"] * 3


def test_two_commands_at_once_both_count(tmp_path):
    course = handed_in(tmp_path)
    processes = [start(course, ["grade", "run", f"in/s{n}.txt"]) for n in (1, 2, 3)]
    assert [process.communicate()[1] for process in processes] == [""] * 3
    assert [row["status"] for row in course.rows().values()] == ["graded"] * 3


def test_a_folder_that_stays_busy_is_refused(tmp_path, monkeypatch):
    course = handed_in(tmp_path)
    monkeypatch.setattr(folder, "LOCK_SECONDS", 0.05)
    code = "import grader.run.folder as f\nwith f.RunFolder('run').locked(): print(flush=True); input()"
    with subprocess.Popen(
        [sys.executable, "-c", code], cwd=tmp_path, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as other:
        other.stdout.readline()
        with pytest.raises(grader.InputError, match="another grader command"):
            course.grade(tmp_path / "in")
        other.kill()
    assert len(course.grade(tmp_path / "in").students) == 3


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [('"format": 2', '"format": 3', "newer ecc-grader"), ('"students"', "students", "damaged")],
)
def test_a_newer_or_damaged_folder_is_refused_untouched(tmp_path, old, new, words):
    course = handed_in(tmp_path)
    course.edit("run/issued.json", old, new)
    before = snapshot(course.run)
    for command in (course.generate, lambda: course.grade(tmp_path / "in")):
        with pytest.raises(grader.InputError, match=words):
            command()
    assert snapshot(course.run) == before
