"""Several attempts by one student: which counts, and that no fall goes unlisted."""

import pytest

from tests.course import HALF, LATE, RIGHT, Course, kinds

WORSE = RIGHT | {"1c": "00000000"}  # 8 of 10
ON_TIME, EARLIER, A_DAY_LATE, TOO_LATE = (f"2027-03-{day} 10:00" for day in (13, 12, 14, 20))


def graded(tmp_path, rule, *attempts):
    course = Course(tmp_path, f"{LATE}attempts: {rule}\n")
    course.generate()
    for time, answers in attempts:
        result = course.grade(course.table([{"submitted": time, "id": "s1", **answers}]))
    return course, result


@pytest.mark.parametrize(
    ("rule", "attempts", "score", "listed"),
    [
        ("last", [(EARLIER, WORSE), (ON_TIME, RIGHT)], 10, []),
        ("last", [(EARLIER, RIGHT), (ON_TIME, WORSE)], 8, ["lower-score"]),
        ("last", [(ON_TIME, WORSE), (EARLIER, RIGHT)], 8, ["lower-score"]),
        ("last", [(ON_TIME, WORSE), (A_DAY_LATE, RIGHT)], 9, []),
        ("last", [(ON_TIME, RIGHT), (A_DAY_LATE, WORSE)], 7, ["lower-score"]),
        ("last", [(ON_TIME, RIGHT), (A_DAY_LATE, RIGHT)], 10, []),
        ("last", [(ON_TIME, RIGHT), (A_DAY_LATE, RIGHT | {"1b": "1010 0100 1111"})], 10, []),
        ("last", [(EARLIER, RIGHT), (ON_TIME, WORSE), (TOO_LATE, RIGHT)], 10, []),
        ("last", [(ON_TIME, WORSE), (TOO_LATE, RIGHT)], 8, ["not-counted"]),
        ("last", [(A_DAY_LATE, RIGHT), ("", RIGHT)], 9, []),
        ("last", [(EARLIER, WORSE), (ON_TIME, RIGHT | {"1c": ""})], 8, ["blanked"]),
        ("best", [(EARLIER, RIGHT), (ON_TIME, WORSE)], 10, []),
        ("best", [(ON_TIME, WORSE), (A_DAY_LATE, RIGHT)], 9, []),
        ("best", [(ON_TIME, WORSE), ("2027-03-16 10:00", RIGHT)], 8, []),
        (
            "best",
            [(EARLIER, RIGHT | {"1c": ""}), (ON_TIME, {**dict.fromkeys(RIGHT, ""), "1c": "1"})],
            8,
            ["blanked"],
        ),
        ("last-on-time", [(EARLIER, RIGHT), (ON_TIME, WORSE), (A_DAY_LATE, HALF)], 8, ["lower-score"]),
        ("last-on-time", [(ON_TIME, WORSE), (A_DAY_LATE, RIGHT)], 8, ["not-counted"]),
        ("last-on-time", [(A_DAY_LATE, RIGHT)], 9, []),
    ],
)
def test_the_attempt_that_counts(tmp_path, rule, attempts, score, listed):
    _, result = graded(tmp_path, rule, *attempts)
    assert (result.students[0].score, [item.kind for item in result.review]) == (score, listed)


@pytest.mark.parametrize("order", [(1, 2), (2, 1)])
def test_without_times_the_attempt_number_decides(tmp_path, order):
    course, _ = graded(tmp_path, "last", ("", RIGHT))
    rows = [{"id": "s2", "attempt": n, **(RIGHT if n == 2 else WORSE)} for n in order]
    assert course.grade(course.table(rows)).review == []
    assert course.scores()["s2"] == "10"


def test_a_file_saved_over_another_is_a_later_attempt_and_can_be_put_back(tmp_path):
    course, _ = graded(tmp_path, "last", ("", RIGHT))
    course.grade(course.sheet("s2", RIGHT))
    assert kinds(course.grade(course.sheet("s2", WORSE))) == [("s2", "", "lower-score")]
    assert course.grade(course.sheet("s2", RIGHT)).review == []
    assert course.scores()["s2"] == "10"


def test_the_chosen_attempt_counts_until_another_arrives(tmp_path):
    course, _ = graded(tmp_path, "last", (EARLIER, RIGHT), (ON_TIME, WORSE))
    course.decide("lower-score", decision="use")
    assert (course.grade().review, course.scores()["s1"]) == ([], "10")
    result = course.grade(course.table([{"submitted": A_DAY_LATE, "id": "s1", **WORSE, "2b": "0000000"}]))
    assert (kinds(result), course.scores()["s1"]) == ([("s1", "", "lower-score")], "6")


def test_a_second_upload_can_be_made_to_add_to_the_first(tmp_path):
    blank = dict.fromkeys(RIGHT, "")
    course, _ = graded(tmp_path, "last", (EARLIER, blank | {"1a": "2"}), (ON_TIME, RIGHT | {"1a": ""}))
    course.decide("blanked", decision="use")
    assert (course.grade().review, course.scores()["s1"]) == ([], "10")


def test_a_fall_from_the_instructors_own_mark_is_listed(tmp_path):
    course, _ = graded(tmp_path, "last", (EARLIER, RIGHT | {"2a": "011 or 110"}))
    course.decide("unreadable", points="3")
    course.grade()
    result = course.grade(course.table([{"submitted": ON_TIME, "id": "s1", **WORSE}]))
    assert kinds(result) == [("s1", "", "lower-score"), ("s1", "2a", "stale-override")]
