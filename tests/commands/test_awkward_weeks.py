"""Weeks that do not go to plan, in which nothing may be lost without a word."""

import subprocess
import sys

import pytest

import grader
from tests.course import DRAWN, HALF, LATE, RIGHT, Course, kinds, read_rows


@pytest.fixture
def course(tmp_path):
    course = Course(tmp_path, LATE)
    course.generate()
    return course


def all_right(course, name="marks.csv", **more):
    return course.table([{"id": f"s{n}", **more, **RIGHT} for n in (1, 2, 3)], name)


def test_a_key_without_its_names_is_a_trial(tmp_path):
    course = Course(tmp_path, DRAWN)
    course.generate()
    rows = [{k: v for k, v in row.items() if k != "name"} for row in read_rows(course.run / "key.csv")]
    for _ in range(2):
        assert all(s.score == s.max for s in course.grade(course.table(rows, "test.csv")).students)
    assert kinds(course.grade(course.sheet("s1", {"2a": "0"}))) == [("", "", "like-key")]
    course.decide("like-key", decision="ok")
    result = course.grade()
    assert ([s.status for s in result.students], result.review) == (["graded", "missing", "missing"], [])


@pytest.mark.parametrize("order", ["table first", "table last", "together", "the key between"])
def test_a_class_that_looks_like_the_key_is_listed_and_can_be_marked(course, order):
    table, sheet, key = all_right(course), course.sheet("s1", RIGHT), course.run / "key.csv"
    steps = {
        "table first": [[table], [sheet]],
        "table last": [[sheet], [table]],
        "together": [[table, sheet]],
        "the key between": [[table], [key], [sheet]],
    }
    for paths in steps[order]:
        course.grade(*paths)
    assert kinds(course.grade()) == [("", "", "like-key")]
    course.decide("like-key", decision="use")
    assert course.grade().review == course.grade(table).review == []
    assert course.scores() == {"s1": "10", "s2": "10", "s3": "10"}


def test_a_column_of_attempts_makes_a_table_real_work(course):
    course.grade(all_right(course))
    course.grade(all_right(course, attempt=1))
    assert course.grade(course.sheet("s1", RIGHT)).review == []
    assert course.scores() == {"s1": "10", "s2": "10", "s3": "10"}


def test_a_late_repeat_of_the_chosen_attempt_costs_nothing(course):
    course.grade(course.sheet("s2", RIGHT))
    for time, answers in [
        ("10 900 AM", RIGHT),
        ("11 900 AM", HALF),
        ("15 900 AM", RIGHT),
        ("15 930 AM", HALF),
    ]:
        day, clock = time.split(" ", 1)
        course.sheet("s1", answers, f"in/11-22 - Sample Student 1 - Mar {day}, 2027 {clock} - hw.txt")
    course.grade(course.folder / "in")
    course.decide("lower-score", decision="use")
    course.grade()
    assert course.scores()["s1"] == "10"


def test_ignored_files_count_when_they_are_handed_in_again(course):
    def hand_in(day):
        name = f"{day}/11-22 - Sample Student 1 - Mar {day}, 2027 900 AM - hw.txt"
        course.grade(course.sheet("s1", RIGHT | {"1a": "2 or 3"}, name).parent)

    hand_in(10)
    course.decide("unreadable", decision="ignore")
    assert course.grade().students[0].status == "missing"
    hand_in(11)
    assert course.rows()["s1"]["status"] == "graded"


def test_starting_afresh_twice_keeps_both_sets_of_work(course):
    for student in ("s1", "s2", "s3"):
        course.grade(course.sheet(student, RIGHT), fresh=True)
    kept = "".join(path.read_text("utf-8") for path in course.run.glob("earlier/attempts*.json"))
    assert '"s1"' in kept and '"s2"' in kept


def test_an_override_is_listed_after_a_reissue(course):
    course.override("s1,2a,1,")
    course.grade(course.sheet("s1", RIGHT | {"2a": "111"}))
    course.edit("hw.yaml", "data: 1001", "data: 1011")
    course.generate(reissue=True)
    assert kinds(course.grade(course.sheet("s1", {"2a": "100"}))) == [("s1", "2a", "stale-override")]


SHARES = """\
title: Shares
params:
  n: {type: integer, default: 12}
statement: "{{ n }}"
parts:
  third: {ask: A third, type: integer, answer: n // 3}
  share: {ask: Share it out, type: integer, answer: 60 // (third - 2)}
  factor: {ask: A factor, type: integer, answer: 6, accept: "n % (factor - 5) == 0"}
"""


@pytest.fixture
def shares(tmp_path):
    course = Course(tmp_path, "title: A\nseed: s\nproblems: [{use: shares.yaml, points: 3}]\n")
    course.write("shares.yaml", SHARES)
    course.generate()
    return course


def test_a_rule_that_fails_is_listed_where_it_may_cost_a_mark(shares):
    shares.sheet("s1", {"1a": "2", "1b": "7", "1c": "6"})
    shares.sheet("s2", {"1a": "4", "1b": "30", "1c": "5"})
    shares.sheet("s3", {"1a": "2", "1b": "30"})  # 1b is right, so it needs no follow-through
    assert kinds(shares.grade(shares.folder / "in")) == [
        ("s1", "1b", "rule-failed"),
        ("s2", "1c", "rule-failed"),
    ]


def test_an_override_is_listed_when_a_corrected_key_would_give_more(shares):
    shares.override("s1,1a,0.5,")
    shares.grade(shares.sheet("s1", {"1a": "3"}))
    shares.edit("shares.yaml", "n // 3", "n // 4")
    assert kinds(shares.grade(update_problems=True)) == [("s1", "1a", "stale-override")]


WITHOUT_FORK = """\
from grader import workers
print("started")
workers._forkable = lambda: False
items = [["1 + 1", "__import__('os')._exit(1)", "2 + 2"]]
import tasks
with workers.Workers() as pool:
    print(list(pool.map_guarded(tasks.run, None, items, lambda item: "lost", bool, worthwhile=False)))
"""


def test_without_fork_a_crash_costs_one_item_and_the_script_runs_once(tmp_path):
    (tmp_path / "tasks.py").write_text("def run(shared, item):\n    return eval(item)\n")
    (tmp_path / "script.py").write_text(WITHOUT_FORK)
    done = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
    assert done.stdout.splitlines() == ["started", "[2, 'lost', 4]"]


def test_an_edited_mark_stays_listed_after_starting_afresh(course):
    course.grade(course.sheet("s1", HALF))
    course.table([row | {"score": "7"} for row in read_rows(course.run / "grades.csv")[:1]], "run/grades.csv")
    course.grade()
    assert kinds(course.grade(course.sheet("s1", HALF), fresh=True)) == [("s1", "total", "edited-grade")]


def exported(course, **options):
    out = course.folder / "upload.csv"
    warnings = grader.export(course.run, "canvas", out, **options).warnings
    return [list(row.values())[-1] for row in read_rows(out)[1:]], " ".join(warnings)


def test_work_from_before_a_reissue_gets_no_zero(course):
    course.grade(course.sheet("s1", RIGHT))
    course.edit("hw.yaml", "data: 1001", "data: 1011")
    course.generate(reissue=True)
    course.grade(course.sheet("s2", {"1a": "2"}))
    assert exported(course, missing="zero")[0] == ["2.00", "0.00"]


def test_export_warns_of_a_column_added_to_the_grades(course):
    course.grade(course.sheet("s1", HALF))
    course.table([row | {"final": "7"} for row in read_rows(course.run / "grades.csv")], "run/grades.csv")
    marks, warnings = exported(course)
    assert marks == ["5.00"] and "'final'" in warnings
