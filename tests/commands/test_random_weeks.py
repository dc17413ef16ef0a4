"""Random weeks, checked after every step against a model that knows only what the instructor did.

Everything handed in is marked or listed; no mark falls unannounced; no edit is lost.
"""

import os
import shutil
import tempfile
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

import grader
from grader.run.folder import RunFolder
from grader.run.staleness import may_have_work, why_stale
from tests.collect.classroom import write, zipped
from tests.course import LATE, RIGHT, Course, read_rows

students = st.sampled_from(["s1", "s2"])
# Each answer is right, blank, or a hedge that earns nothing, so the model needs no marker.
answers = st.fixed_dictionaries(
    {
        **{label: st.just(text) for label, text in RIGHT.items()},
        "1c": st.sampled_from([RIGHT["1c"], ""]),
        "2a": st.sampled_from([RIGHT["2a"], "", "011 or 110", "011 or 111"]),
    }
)
kills = st.sampled_from([0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8])  # the write at which `grade` dies; 0 for none


@pytest.fixture(autouse=True)
def no_workers(monkeypatch):
    """As on a system that cannot fork. A new process for each photo would take most of the time."""
    monkeypatch.setattr("grader.workers._forkable", lambda: False)


class Killed(BaseException):
    pass


class Week(RuleBasedStateMachine):
    @initialize(counts=st.sampled_from(["last", "best", "last-on-time"]))
    def issue(self, counts):
        self.course = Course(Path(tempfile.mkdtemp()), f"{LATE}attempts: {counts}\n", students=3)
        self.course.generate()
        self.counts, self.clock = counts, datetime(2027, 3, 13, 12)
        self.worth = {"1a": 2, "1b": 2, "1c": 2, "2a": 3, "2b": 1}
        self.attempts = {"s1": [], "s2": [], "s3": []}  # answers and days late
        self.unread = set()  # the IDs of the items for unreadable work, until they are settled
        self.given = {}  # by student: points for 2a, and the answer and maximum that they judged
        self.rows = {}  # of overrides.csv
        self.edited = []  # the bytes of grades.csv after each edit
        self.accepted = set()  # the students for whom the instructor has accepted some item
        self.serial = 0
        self.grade(0, self.course.sheet("s3", RIGHT))
        self.attempts["s3"].append((RIGHT, 0))

    def teardown(self):
        if hasattr(self, "course"):
            shutil.rmtree(self.course.folder)

    def is_stale(self):
        folder = RunFolder(self.course.run)
        return bool(why_stale(folder, folder.issued(), folder.results(folder.issued())))

    def grade(self, kill, *paths, **options):
        left, replace, on_disk = iter(range(kill - 1, -1, -1)), os.replace, None

        def dying(old, new):
            if next(left, 1) == 0:
                raise Killed
            replace(old, new)

        if kill:
            with mock.patch("os.replace", dying), suppress(Killed):
                self.course.grade(*paths, **options)
            if kill > 1 and not self.is_stale():  # then the marks that would be exported are the final ones
                folder = RunFolder(self.course.run)
                on_disk = folder.results(folder.issued()).students
        self.result = self.course.grade(*paths, **options)
        assert on_disk in (None, self.result.students)

    def of(self, student):
        return next(result for result in self.result.students if result.student.id == student)

    def items(self, student, *kinds):
        return [item for item in self.result.review if item.student_id == student and item.kind in kinds]

    def judge(self, student, points):
        part = self.of(student).parts.get("2a")
        self.given[student] = points, part.typed if part else "", self.worth["2a"]

    def score(self, given, days):
        raw = sum(self.worth[label] for label, text in given.items() if text == RIGHT[label])
        return 0 if days > 3 else round(max(0, raw - days * sum(self.worth.values()) / 10), 2)

    @rule(
        student=students,
        given=answers,
        wait=st.sampled_from([0, 0, 0, 1, 3]),
        in_zip=st.booleans(),
        kill=kills,
    )
    def submit(self, student, given, wait, in_zip, kill):
        """Every download has the same name, and holds only the newest work."""
        self.clock += timedelta(days=wait, minutes=1)
        path = self.course.table([{"id": student, "submitted": str(self.clock), **given}])
        if in_zip:
            path = write(self.course.folder / "all.zip", zipped({"responses.csv": path.read_bytes()}))
        before, known = self.of(student).score, {item.id for item in self.result.review}
        self.attempts[student].append((given, (self.clock - datetime(2027, 3, 13)).days))
        self.grade(kill, path)
        if self.of(student).score < (before or 0) and student not in self.accepted:
            falls = self.items(student, "lower-score", "stale-override")
            assert {item.id for item in falls} - known

    @rule(
        student=st.sampled_from(["s1", "s2", "nobody"]),
        name=st.sampled_from(["all.zip", "b.zip"]),
        kill=kills,
    )
    def submit_unreadable(self, student, name, kill):
        self.serial += 1
        path = write(self.course.folder / name, zipped({f"{student}.png": b"\x89PNG%d" % self.serial}))
        self.grade(kill, path)
        (new,) = {item.id for item in self.items(student.replace("nobody", ""), "scan")} - self.unread
        self.unread.add(new)

    @rule(student=students, points=st.sampled_from([0, 1, 2]), kill=kills)
    def override(self, student, points, kill):
        if self.rows.get(student) != points:
            self.judge(student, points)
        self.rows[student] = points
        self.course.override(*(f"{id},2a,{points}," for id, points in self.rows.items()))
        written = (self.course.run / "overrides.csv").read_bytes()
        self.grade(kill)
        assert (self.course.run / "overrides.csv").read_bytes() == written

    @precondition(lambda self: self.result.review)
    @rule(data=st.data(), points=st.sampled_from([0.5, 1.5]), kill=kills)
    def settle(self, data, points, kill):
        item = self.result.review[data.draw(st.integers(0, len(self.result.review) - 1))]
        if item.label == "2a":
            self.course.decide(item.id, points=str(points))
            self.judge(item.student_id, points)
        else:
            self.course.decide(item.id, decision="ok")
            self.accepted |= {item.student_id} if item.kind in ("lower-score", "blanked") else set()
        assert self.is_stale()
        self.unread.discard(item.id)
        self.grade(kill)
        assert item.id not in {item.id for item in self.result.review}

    @rule(weight=st.sampled_from([2, 3, 6]), kill=kills)
    def reweight(self, weight, kill):
        self.course.edit("hw.yaml", f"remainder: {self.worth['2a']}", f"remainder: {weight}")
        self.worth["2a"] = weight
        self.grade(kill, update_problems=True)

    @rule(kill=kills)
    def edit_grades(self, kill):
        self.serial += 1
        rows = read_rows(self.course.run / "grades.csv")
        rows[2]["score"] = typed = f"0.{self.serial}1"
        self.edited.append(self.course.table(rows, "run/grades.csv").read_bytes())
        assert self.is_stale()
        self.grade(kill)
        assert typed in [item.answer for item in self.items("s3", "edited-grade")]

    @invariant()
    def all_work_is_marked_or_listed(self):
        assert self.unread <= {row["item"] for row in read_rows(self.course.run / "review.csv")}
        folder = RunFolder(self.course.run)
        protected = may_have_work(folder.issued(), folder.results(folder.issued()))
        for item in self.result.review:
            if item.id in self.unread:
                assert protected >= ({item.student_id} if item.student_id else set(self.attempts))
        assert all(self.of(student).score is not None for student, tries in self.attempts.items() if tries)

    @invariant()
    def the_right_attempt_counts_and_a_loss_is_listed(self):
        for student, tries in self.attempts.items():
            if not tries or student in self.given:
                continue
            tries = [(given, min(d for same, d in tries if same == given)) for given, _ in tries]
            tries = [(given, days) for given, days in tries if days <= 3] or tries
            scores = [self.score(*attempt) for attempt in tries]
            on_time = [self.score(given, days) for given, days in tries if not days]
            wanted = {"last": scores[-1], "best": max(scores), "last-on-time": (on_time or scores)[-1]}
            assert self.of(student).score == pytest.approx(wanted[self.counts])
            if student not in self.accepted:
                if wanted[self.counts] < max(scores):
                    assert self.items(student, "lower-score", "not-counted")
                blank = {label for label, part in self.of(student).parts.items() if not part.typed}
                lost = {label for given, _ in tries for label in blank if given[label]}
                assert {item.label for item in self.items(student, "blanked")} == lost

    @invariant()
    def edits_hold_and_are_listed_when_outdated(self):
        for student, (points, answer, most) in self.given.items():
            part = self.of(student).parts["2a"]
            assert part.points == points
            assert bool(self.items(student, "stale-override")) == ((part.typed, part.max) != (answer, most))
        assert {path.read_bytes() for path in self.course.run.glob("earlier/grades-*")} == set(self.edited)

    @invariant()
    def only_an_unsettled_edit_holds_up_the_export(self):
        if self.items("s3", "edited-grade"):
            with pytest.raises(grader.InputError):
                grader.export(self.course.run, "moodle", self.course.folder / "up.csv")
        else:
            assert not self.is_stale()


TestWeek = Week.TestCase
TestWeek.settings = settings(max_examples=50, stateful_step_count=14)
