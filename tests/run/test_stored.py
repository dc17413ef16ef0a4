"""What a run folder stores comes back as it was, from each format."""

import json
import shutil
from pathlib import Path

import pytest

import grader
from grader.marking.decisions import Decision, Judged
from grader.problems.assignment import Assignment, Item, LatePolicy, Policy
from grader.records import (
    Handwritten,
    PartResult,
    ReviewItem,
    ScannedPage,
    Student,
    StudentResult,
    Submission,
)
from grader.run.folder import RunFolder
from tests.course import LATE, PINNED, RIGHT, Course, kinds, read_rows

RUNS = Path(__file__).parent.parent / "data" / "runs"
FORMAT_2 = sorted(RUNS.glob("format-2*"))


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
    scored = [row for row in read_rows(stored / "grades.csv") if row["score"]]
    assert grader.export(run, "moodle", tmp_path / "before.csv").rows == len(scored) > 0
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


@pytest.mark.parametrize("stored", FORMAT_2, ids=lambda path: path.name)
def test_the_ids_of_stored_items_do_not_change(stored):
    folder = RunFolder(stored)
    written = [row["item"] for row in read_rows(folder.path / "review.csv")]
    assert written and [item.id for item in folder.results(folder.issued()).review] == written


def values(data, path=()):
    """Each plain or empty value in some JSON, with the keys and positions that lead to it."""
    if data and isinstance(data, dict | list):
        for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from values(inner, (*path, key))
    else:
        yield path, repr(data)


def stored_values(folder):
    return {
        value
        for file in folder.glob("[!.]*.json")
        for value in values(json.loads(file.read_bytes()), (file.name,))
    }


@pytest.mark.parametrize("stored", FORMAT_2, ids=lambda path: path.name)
def test_reading_and_writing_a_stored_file_loses_nothing(tmp_path, stored):
    old, new = RunFolder(stored), RunFolder(tmp_path)
    issued = old.issued()
    new.save_issued(issued)
    new.save_inbox(issued, old.inbox(issued))
    new.save_decisions(issued, old.decisions(issued))
    new.save_results(issued, old.results(issued), {})
    new.save_page_map(issued, old.page_map(issued))
    assert stored_values(stored) - stored_values(tmp_path) == set()


def test_the_stored_folders_have_every_key_of_the_format():
    """If this fails, add a small run folder that uses the new key. Leave the older ones as they are."""
    records = (Assignment, Policy, LatePolicy, Item, Student, Submission, ScannedPage, Handwritten)
    records += (ReviewItem, Decision, Judged, StudentResult, PartResult)
    keys = {key for stored in FORMAT_2 for path, _ in stored_values(stored) for key in path}
    written_otherwise = {"items", "student"}
    assert {name for record in records for name in record.__annotations__} - keys <= written_otherwise


def test_work_on_paper_is_marked_from_its_stored_readings_and_decisions(tmp_path):
    """The folder has neither the scans nor the plug-in's file. The keys are 101001, 3 and a bonus of 1/2."""
    run = shutil.copytree(RUNS / "format-2-paper", tmp_path / "run")
    result = grader.grade(run, jobs=1)
    assert [(s.status, s.raw, s.max) for s in result.students[:2]] == [("graded", 5.5, 5), ("pending", 4, 5)]
    assert [item.picture != "" for item in result.review] == [True, True, False]
    undone = grader.grade(run, undo=[4], jobs=1)
    assert ("s1", "1a", "handwriting") in kinds(undone)
