import pytest

import grader
from tests.course import Course, snapshot

PROBLEM = """\
title: Count
params:
  word: {type: bits, default: 01110}
statement: "{{ word }}"
parts:
  size: {ask: How long, type: integer, answer: word | length}
  noughts: {ask: How many 0s, type: integer, answer: weight(word)}
  ones: {ask: How many 1s, type: integer, answer: weight(word)}
"""


@pytest.fixture
def course(tmp_path):
    """The key of 1b is wrong: s1 is right and has lost a mark, and s2 shares the error."""
    made = Course(tmp_path, "title: A\nproblems:\n  - {use: ./count.yaml}\n")
    made.write("count.yaml", PROBLEM)
    made.generate()
    made.grade(
        made.sheet("s1", {"1a": "5", "1b": "2", "1c": "3"}),
        made.sheet("s2", {"1a": "5", "1b": "3", "1c": "3"}),
    )
    assert made.scores() == {"s1": "2", "s2": "3", "s3": ""}
    return made


def test_a_corrected_key_applies_only_on_request_and_to_the_issued_values(course):
    course.edit(
        "count.yaml",
        "0s, type: integer, answer: weight(word)",
        "0s, type: integer, answer: weight(invert(word))",
    )
    course.edit("count.yaml", "01110", "1")
    assert "--update-problems" in course.grade().warnings[0]
    assert course.scores()["s1"] == "2"
    changes = course.grade(update_problems=True).changes
    assert [(change.student.id, change.old, change.new) for change in changes] == [("s1", 2, 3), ("s2", 3, 2)]
    assert course.rows("changes.csv")["s1"]["new"] == "3.0"
    assert course.rows("key.csv")["s1"]["1b"] == "2"
    assert course.grade().warnings == []
    assert course.scores()["s1"] == "3"


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("hw.yaml", "title: A", "title: A\ndrop: 1b"),
        ("hw.yaml", "count.yaml}", "count.yaml, weights: {noughts: 0}}"),
        ("count.yaml", "  noughts: {ask: How many 0s, type: integer, answer: weight(word)}\n", ""),
    ],
)
def test_a_dropped_part_counts_for_nothing_and_moves_no_label(course, name, old, new):
    course.edit(name, old, new)
    course.grade(update_problems=True)
    assert [(row["score"], row["max"], row["1c"]) for row in course.rows().values()][:2] == [
        ("2", "2", "1")
    ] * 2
    course.enrol(4)
    assert len(course.generate(format="html").added) == 1
    assert "\n1c:" in (course.run / "answer-sheets/s4.txt").read_text("utf-8")
    course.grade(feedback=True, format="html")
    assert (course.run / "feedback/s1.html").exists()


def test_a_new_weight_applies(course):
    course.edit("hw.yaml", "count.yaml}", "count.yaml, points: 10}")
    course.grade(update_problems=True)
    assert course.scores() == {"s1": "6.5", "s2": "10", "s3": ""}


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("count.yaml", "  ones:", "  units:", "'units' was not issued"),
        (
            "count.yaml",
            "params:",
            "params:\n  more: {type: bits, draw: random_bits(3)}",
            "'more' was not issued",
        ),
        ("count.yaml", "word | length", "1 // 0", "failed"),
        ("hw.yaml", "count.yaml}", "count.yaml}\n  - crc-encode", "crc-encode was not issued"),
    ],
)
def test_what_was_never_asked_cannot_be_added(course, name, old, new, words):
    course.edit(name, old, new)
    before = snapshot(course.run)
    with pytest.raises(grader.InputError, match=words):
        course.grade(update_problems=True)
    assert snapshot(course.run) == before
