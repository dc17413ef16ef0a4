"""What a run folder stores comes back as it was, from each format."""

import json
import shutil
from pathlib import Path

import pytest

import grader
from grader.run.folder import RunFolder
from tests.course import LATE, PINNED, RIGHT, Course, kinds, read_rows

RUNS = Path(__file__).parent.parent / "data" / "runs"


def test_the_rules_are_those_stored_once_the_assignment_file_has_gone(tmp_path):
    course = Course(tmp_path, f"{PINNED}follow_through: 50%\nattempts: best\n")
    course.generate()
    course.assignment.unlink()
    course.grade(course.sheet("s1", {"2a": "110", "2b": "1001110"}))
    assert course.grade(course.sheet("s1", {"2a": "0"})).students[0].parts["2b"].points == 0.5


def test_a_cell_is_still_known_as_a_cell_in_the_next_run(tmp_path):
    course = Course(tmp_path, LATE)
    course.generate()
    first = course.grade(course.table([{"id": "s1", "submitted": "2027-03-14 10:00", **RIGHT, "2a": "11"}]))
    again = course.grade()
    assert (kinds(again), course.scores()["s1"]) == ([("s1", "2a", "spreadsheet")], "9")
    assert (again.students, again.review[0].source.row) == (first.students, 2)


@pytest.mark.parametrize("stored", sorted(RUNS.iterdir()), ids=lambda path: path.name)
def test_a_run_folder_of_each_format_opens_whole(tmp_path, stored):
    run = shutil.copytree(stored, tmp_path / "run")
    assert grader.export(run, "moodle", tmp_path / "before.csv").rows == 2
    result = grader.grade(run, jobs=1, feedback=True, format="html")
    assert result.changes == []
    for name in ("grades.csv", "key.csv", "overrides.csv"):
        assert (run / name).read_bytes() == (stored / name).read_bytes()
    assert {(row["id"], row["part"], row["kind"]) for row in read_rows(stored / "review.csv")} <= set(
        kinds(result)
    )
    assert json.loads((run / "results.json").read_bytes())["format"] == 2
    grader.export(run, "moodle", tmp_path / "after.csv")
    assert (tmp_path / "after.csv").read_bytes() == (tmp_path / "before.csv").read_bytes()


def test_the_ids_of_stored_items_do_not_change():
    folder = RunFolder(RUNS / "format-2")
    written = [row["item"] for row in read_rows(folder.path / "review.csv")]
    assert written and [item.id for item in folder.results(folder.issued()).review] == written
