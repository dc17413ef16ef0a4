"""What was issued is never overwritten, and pages that were asked for stay up to date."""

import os

import pytest

from grader import InputError
from grader.html import pages
from grader.run.folder import RunFolder
from tests.course import DRAWN, RIGHT, Course, run_grader, snapshot


@pytest.fixture
def marked(tmp_path):
    course = Course(tmp_path, students=2)
    course.generate(format="html", solutions=True)
    course.grade(course.sheet("s1", RIGHT), course.sheet("s2", RIGHT), feedback=True, format="html")
    course.edit("hw.yaml", "remainder: 3", "remainder: 5")
    return course


def assert_pages_show_the_new_weights(course):
    for student in ("s1", "s2"):
        assert "Your score: 12 out of 12" in (course.run / f"feedback/{student}.html").read_text("utf-8")
        assert "12 points" in (course.run / f"solutions/{student}.html").read_text("utf-8")


def test_a_run_stopped_after_deleting_the_old_pages_makes_the_new_ones(marked, monkeypatch):
    write = RunFolder.write

    def stop_at_a_page(folder, name, *arguments, **options):
        if name.endswith("s1.html"):
            raise KeyboardInterrupt
        write(folder, name, *arguments, **options)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(RunFolder, "write", stop_at_a_page)
        marked.grade(update_problems=True)
    assert not list(marked.run.glob("feedback/*.html"))
    marked.grade(update_problems=True)
    assert_pages_show_the_new_weights(marked)


def test_pages_stay_up_to_date_when_their_record_is_lost(marked):
    (marked.run / ".pages.json").unlink()
    marked.grade(update_problems=True)
    assert_pages_show_the_new_weights(marked)


@pytest.mark.parametrize("lost", [["issued.json"], ["issued.json", "key.csv"]])
def test_a_used_folder_without_issued_json_is_left_alone(tmp_path, lost):
    course = Course(tmp_path, DRAWN.replace("seed: a secret\n", ""))
    course.generate()
    for name in lost:
        (course.run / name).unlink()
    before = snapshot(course.run)
    with pytest.raises(InputError, match=r"but no issued\.json.*Restore"):
        course.generate()
    assert snapshot(course.run) == before


def test_output_to_a_pipe_is_utf_8_whatever_the_system_prefers():
    shown = run_grader("solve", "rs-encode", env={**os.environ, "PYTHONIOENCODING": "cp1252"}).stdout
    assert "α" in shown and "?" not in shown.partition("m(x) =")[2].partition("\n")[0]


def test_feedback_is_made_again_only_when_its_own_pages_change(marked, monkeypatch):
    """So a new topic, or any other code that these pages do not use, leaves the feedback alone."""
    assert not marked.grade().made
    solution_html = pages.solution_html
    monkeypatch.setattr(pages, "solution_html", lambda paper: solution_html(paper) + "A better working.")
    assert marked.grade().made == {"feedback": 2, "solutions": 2}
