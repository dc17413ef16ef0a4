"""Only changed students are marked again, and the marks are those of marking everyone."""

import pytest

from grader.run import mark_cache, marks
from tests.course import HALF, RIGHT, Course, snapshot

EVERYONE = ["s1", "s2", "s3"]
CHANGES = {
    "nothing": (lambda course: None, []),
    "a late file": (lambda course: course.sheet("s3", RIGHT), ["s3"]),
    "a decision": (lambda course: course.decide("unreadable", decision="answer 011"), ["s2"]),
    "an override": (lambda course: course.override("s1,1a,1,"), ["s1"]),
    "a rule": (lambda course: course.edit("hw.yaml", "seed:", "follow_through: 50%\nseed:"), EVERYONE),
    "edited results": (lambda course: course.edit("run/results.json", '"score":5', '"score":6'), EVERYONE),
    "a new first student": (lambda course: (course.enrol([0, 1, 2, 3]), course.generate()), ["s0"]),
    "results in another layout": (lambda course: course.edit("run/results.json", "\n  {", "{"), EVERYONE),
    "a damaged record": (lambda course: course.write("run/.marked.json", '{"format": 2}'), EVERYONE),
}


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path)
    course.generate()
    course.override('s1,total,,"Zoé wrote:\n  ""],\n]"')  # a comment that looks like the end of a list
    course.grade(course.sheet("s1", HALF), course.sheet("s2", RIGHT | {"2a": "011 or 110"}))
    course.grade()  # the comment has now recorded the answers that it is about
    return course


@pytest.fixture
def marked(course, monkeypatch):
    students, mark_student = [], marks.mark_student

    def counting(assignment, student, *rest):
        students.append(student.id)
        return mark_student(assignment, student, *rest)

    monkeypatch.setattr(marks, "mark_student", counting)
    return students


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_marks_only_those_whom_it_affects(course, marked, name):
    change, affected = CHANGES[name]
    change(course)
    course.grade(course.folder / "in")
    assert marked == affected
    quick = snapshot(course.run)
    for file in (".marked.json", "results.json"):
        (course.run / file).unlink()
    course.grade()
    for file in ("results.json", "grades.csv", "review.csv", "report.html"):
        assert (course.run / file).read_bytes() == quick[file]


def test_a_new_release_marks_everyone(course, marked, monkeypatch):
    monkeypatch.setattr(mark_cache, "_program", lambda: "another")
    course.grade()
    assert marked == EVERYONE
