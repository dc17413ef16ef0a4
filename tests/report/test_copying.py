import random

import pytest

from grader.records import PartResult, Student, StudentResult
from grader.report.copying import find_copying
from tests.report.classes import CORE, SIX, Class


@pytest.fixture(scope="module")
def large():
    return Class((*CORE, "hamming-encode"), 1000)


@pytest.fixture(scope="module")
def small():
    return Class(SIX, 30)


def pairs(flags):
    return {(flag.student.id, source.id) for flag in flags for source in flag.sources}


@pytest.mark.parametrize("seed", range(3))
def test_an_honest_class_of_1000_raises_no_flag(large, seed):
    results = large.mark(large.honest(seed))
    outcomes = {part.outcome for result in results.students for part in result.parts.values()}
    assert outcomes >= {"correct", "follow-through", "mistake", "partial", "wrong", "blank"}
    assert large.flags(results) == []


def test_copiers_are_found_among_1000(large):
    planted = {(f"s{n}", f"s{500 + n}") for n in range(10)}
    answers = large.honest(3) | {copier: large.copy(source) for copier, source in planted}
    assert pairs(large.flags(large.mark(answers))) == planted


def test_a_ring_does_not_hide_its_members_by_making_their_answers_common(small):
    answers = small.honest(0) | {f"s{n}": small.copy("s29") for n in range(12)}
    assert pairs(small.flags(small.mark(answers))) == {(f"s{n}", "s29") for n in range(12)}


def test_the_evidence_is_the_wrong_answers_that_are_the_other_key(small):
    answers = small.honest(1) | {"s4": small.keys["s4"] | small.copy("s9", range(1, 6)) | {"4d": "1"}}
    (flag,) = small.flags(small.mark(answers))
    mine, theirs = small.keys["s4"], small.keys["s9"]
    assert flag.student.id == "s4"
    assert 2 <= flag.problems <= 5
    assert [(m.label, m.answer, m.own_key, m.holders) for m in flag.matches] == [
        (label, key, mine[label], sum(keys[label] == key for keys in small.keys.values()))
        for label, key in theirs.items()
        if key != mine[label] and label[0] != "1" and label != "4d"
    ]


def test_the_parts_of_one_problem_are_one_coincidence(small):
    answers = {
        id: keys | small.copy(f"s{(n + 1) % 30}", [4]) for n, (id, keys) in enumerate(small.keys.items())
    }
    assert small.flags(small.mark(answers)) == []


def made_up(keys, answers, outcome="wrong"):
    """A class whose problems have one part each."""
    labels = [str(n) for n in range(len(keys[0]))]
    results = []
    for index, (own, typed) in enumerate(zip(keys, answers, strict=True)):
        parts = {
            label: PartResult(read, read, key, "correct" if read == key else outcome, 0, 0, 1)
            for label, key, read in zip(labels, own, typed, strict=True)
        }
        results.append(StudentResult(Student(str(index)), "graded", 0, 0, 0, 1, parts))
    by_id = {str(n): dict(zip(labels, own, strict=True)) for n, own in enumerate(keys)}
    return find_copying([[label] for label in labels], results, by_id)


def drawn(rng, students, problems, values):
    return [[f"{rng.randrange(1, values)}" * 3 for _ in range(problems)] for _ in range(students)]


@pytest.mark.parametrize(("students", "problems", "values"), [(30, 3, 200), (300, 6, 30), (300, 12, 8)])
def test_even_guesses_that_are_all_possible_keys_raise_no_flag(students, problems, values):
    rng = random.Random(1)
    for _ in range(5):
        assert not made_up(drawn(rng, students, problems, values), drawn(rng, students, problems, values))


def test_a_copier_is_found_when_every_single_key_is_widely_shared():
    keys = drawn(random.Random(2), 2000, 10, 25)
    assert pairs(made_up(keys, [keys[7], *keys[1:]])) == {("0", "7")}


@pytest.mark.parametrize(
    ("own", "other", "outcome", "flagged"),
    [
        ("10110100", "01101001", "wrong", True),
        ("10110100", "01101001", "follow-through", True),
        ("10110100", "01101001", "mistake", False),
        ("10110100", "10110101", "wrong", False),
        ("10110100", "00000000", "wrong", False),
    ],
)
def test_common_wrong_answers_are_no_evidence(own, other, outcome, flagged):
    keys = [[own] * 5, [other] * 5, *drawn(random.Random(3), 50, 5, 10**6)]
    assert bool(made_up(keys, [keys[1], *keys[1:]], outcome)) == flagged
