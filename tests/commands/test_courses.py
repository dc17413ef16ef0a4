"""The terms that `grader new --course` writes."""

import re
import shlex

import pytest

import grader
from tests.course import ROOT, call_grader

ASSIGNMENTS = sorted((ROOT / "templates" / "courses").glob("*/*.yaml"))


@pytest.mark.parametrize("path", ASSIGNMENTS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_an_assignment_is_sound_and_its_key_earns_full_marks(path, tmp_path):
    assert [result.failure for result in grader.check([path], variants=3, jobs=1) if not result.ok] == []
    grader.generate(path, ROOT / "templates/starter/roster.csv", tmp_path, format="none", jobs=1)
    students = grader.grade(tmp_path, tmp_path / "key.csv", jobs=1).students
    assert {part.outcome for result in students for part in result.parts.values()} - {"manual"} == {"correct"}
    assert 50 <= sum(map(int, re.findall(r"# (\d+) minutes", path.read_text("utf-8")))) <= 70


@pytest.mark.parametrize("course", ["networks", "coding", "information"])
def test_new_writes_a_term_and_a_command_that_starts_it(course, tmp_path):
    said = call_grader("new", tmp_path, "--course", course).stdout
    assert len(list(tmp_path.glob("hw*.yaml"))) >= 8
    assert call_grader(*shlex.split(said.splitlines()[-1])[1:], "--format", "none").exit_code == 0
    assert (tmp_path / "hw01" / "key.csv").is_file()


def test_nothing_is_written_if_one_file_is_in_the_way(tmp_path):
    (tmp_path / "hw03.yaml").write_text("mine")
    with pytest.raises(grader.InputError, match=r"hw03\.yaml: this file is already there"):
        grader.new(tmp_path, course="coding")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("hw03.yaml", "mine")]


def test_an_unknown_course_is_refused(tmp_path):
    with pytest.raises(grader.InputError, match="Did you mean 'networks'"):
        grader.new(tmp_path, course="network")
