"""Papers for tests, drawn from the bank or from a problem written on the spot."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from textwrap import indent

from grader.html.paper import Heading, Paper, Question
from grader.loading.bank import find_problem
from grader.problems.drawing import Drawer
from grader.records import PartResult, Student, StudentResult
from grader.resources import BANK

ALL = sorted(file.stem for file in BANK.rglob("*.yaml"))
SIX = ("cdma-decode", "hamming-decode", "crc-encode", "syndrome-decode", "rs-decode", "viterbi-hard")
SEED = "a-very-secret-seed"
HEADING = Heading("Homework 4: error control", "K7Q2-9XDM", "NET 101", "9 February 2027, 23:59 MST")


@cache
def _drawer(problem: str) -> Drawer:
    return Drawer(find_problem(problem), {})


def paper(
    problems: Sequence[str], student_id: str = "s001", name: str = "Ada Example", heading: Heading = HEADING
) -> Paper:
    questions = []
    for number, problem in enumerate(problems, 1):
        variant = _drawer(problem).draw(SEED, student_id)
        parts = variant.problem.parts
        labels = {part: f"{number}{letter}" for part, letter in zip(parts, ascii_lowercase, strict=False)}
        questions.append(Question(number, variant, labels, {part: parts[part].points for part in parts}))
    return Paper(heading, Student(student_id, name), questions)


def marks(sheet: Paper) -> StudentResult:
    """Right, wrong, blank and unreadable answers in turn."""
    parts = {}
    for question in sheet.questions:
        for name, label in question.labels.items():
            key, points = question.variant.key_text(name) or "", question.points[name]
            parts[label] = [
                PartResult(key, key, key, "correct", 1, points, points),
                PartResult(key[::-1], key[::-1], key, "wrong", 0, 0, points, "Check step 12."),
                PartResult(f" {key}", key, key, "partial", 0.5, points / 2, points, comment="See me."),
                PartResult("", None, key, "blank", 0, 0, points),
                PartResult(f"{sheet.student.name} <b>\n42?", None, key, "unreadable", 0, 0, points),
            ][len(parts) % 5]
    score = sum(part.points for part in parts.values())
    return StudentResult(sheet.student, "graded", score, 0, score, sheet.points(), parts)


def own_problem(folder: Path, statement: str, params: str = "{}", part: str = "", more: str = "") -> str:
    """Write a problem of one part, and return its path. Its statement starts on line 4."""
    path = folder / f"own{len(list(folder.glob('own*.yaml')))}.yaml"
    part = part or "{ask: How many, type: integer, answer: '4711'}"
    text = f"title: Own\nparams: {params}\nstatement: |\n{indent(statement, '  ')}\n"
    path.write_text(f"{text}parts:\n  first: {part}\n{more}", encoding="utf-8")
    return str(path)
