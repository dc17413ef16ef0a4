"""A small course in a temporary folder, driven as an instructor would drive it."""

import csv
import io
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

import grader
from grader.cli import main

ROOT = Path(__file__).resolve().parent.parent

# The textbook figures of tests/data/examples/core.yaml, pinned so that tests know the answers.
PINNED = """\
title: Homework 1
seed: a secret
problems:
  - {use: hamming-decode, set: {received: "0xE4F"}, weights: {position: 2, codeword: 2, data: 2}}
  - {use: crc-encode, set: {data: 1001, generator: 1101}, weights: {remainder: 3, codeword: 1}}
"""
RIGHT = {"1a": "2", "1b": "0xA4F", "1c": "10101111", "2a": "011", "2b": "1001011"}
LATE = PINNED + "due: 2027-03-13 23:59\ntimezone: America/Denver\nlate: {per_day: 10%, max_days: 3}\n"
HALF = RIGHT | {"1c": "", "2a": "", "1a": "2"}  # 5 of 10
DRAWN = "title: Homework 1\nseed: a secret\nproblems: [cdma-decode, hamming-decode, crc-encode]\n"


def call_grader(*arguments):
    """A command in this process. The result has `exit_code`, `stdout` and `stderr`."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def run_grader(*arguments, **options):
    """A command in a new process. That is slow, so use it only to test the process itself."""
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", **options)


def snapshot(folder):
    return {
        str(path.relative_to(folder)): path.read_bytes()
        for path in sorted(folder.rglob("*"))
        if path.is_file() and path.name != ".lock"
    }


def read_rows(path):
    return list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig"))))


def kinds(result):
    return [(item.student_id, item.label, item.kind) for item in result.review]


class Course:
    def __init__(self, folder, assignment=PINNED, students=3):
        self.folder = folder
        self.run = folder / "run"
        self.assignment = self.write("hw.yaml", assignment)
        self.enrol(students)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    def edit(self, name, old, new):
        text = (self.folder / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def enrol(self, students):
        numbers = range(1, students + 1) if isinstance(students, int) else students
        rows = "".join(f"s{n},Sample Student {n},s{n}@example.edu\n" for n in numbers)
        self.roster = self.write("roster.csv", "id,name,email\n" + rows)

    def generate(self, **options):
        return grader.generate(
            self.assignment, self.roster, self.run, **{"format": "none", "jobs": 1, **options}
        )

    def sheet(self, student, answers, name=None):
        lines = "".join(f"{label}: {text}\n" for label, text in answers.items())
        return self.write(name or f"in/{student}.txt", f"student: {student}\n{lines}")

    def table(self, rows, name="responses.csv"):
        text = io.StringIO()
        writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
        return self.write(name, text.getvalue())

    def override(self, *rows):
        self.write("run/overrides.csv", "\n".join(["id,part,points,comment", *rows]) + "\n")

    def decide(self, kind, **cells):
        """Type into the first row of the review list that has this kind, or this item ID."""
        rows = read_rows(self.run / "review.csv")
        next(row for row in rows if kind in (row["kind"], row["item"])).update(cells)
        self.table(rows, "run/review.csv")

    def grade(self, *paths, **options):
        return grader.grade(self.run, paths, **{"jobs": 1, **options})

    def rows(self, name="grades.csv"):
        return {row["id"]: row for row in read_rows(self.run / name)}

    def scores(self):
        return {student: row["score"] for student, row in self.rows().items()}
