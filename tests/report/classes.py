"""Simulated classes on real bank problems, marked by the real marker."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

from grader.authoring import Stream
from grader.loading.bank import find_problem
from grader.marking.overrides import Overrides
from grader.marking.pretend import carried, guessed, leaves, slipped, written, zeroed
from grader.marking.student import mark_student
from grader.problems.assignment import Assignment, Item, Policy
from grader.problems.drawing import Drawer
from grader.problems.variant import Variant, mistaken
from grader.records import Student, Submission
from grader.report.copying import Flag, find_copying
from grader.run.key_file import keys_of
from grader.run.results import Results

CORE = ("cdma-decode", "hamming-decode", "crc-encode")
SIX = (*CORE, "syndrome-decode", "rs-decode", "viterbi-hard")

Answers = dict[str, str]


def assignment_of(ids: Sequence[str], title: str = "Homework 4") -> Assignment:
    items = []
    for number, problem in enumerate(map(find_problem, ids), 1):
        labels = {name: f"{number}{chr(97 + index)}" for index, name in enumerate(problem.parts)}
        points = {name: part.points for name, part in problem.parts.items()}
        items.append(Item(problem.id, True, problem.file, problem.source, {}, {}, labels, points))
    return Assignment(title, "NET 101", "", "a4", Policy(), items)


@cache
def _drawer(problem: str) -> Drawer:
    return Drawer(find_problem(problem))


@cache
def _variant(problem: str, seed: str, student: str) -> Variant:
    return _drawer(problem).draw(seed, student)


class Class:
    def __init__(self, ids: Sequence[str], size: int, seed: str = "class") -> None:
        self.assignment = assignment_of(ids)
        self.students = [Student(f"s{n}", f"Placeholder {n}", f"s{n}@example.edu") for n in range(size)]
        self.variants = {s.id: [_variant(problem, seed, s.id) for problem in ids] for s in self.students}
        self.keys = {id: keys_of(self.assignment, variants) for id, variants in self.variants.items()}
        self._seen = {
            label: [leaf for own in list(self.variants.values())[:20] for leaf in leaves(own[n].keys[name])]
            for n, item in enumerate(self.assignment.items)
            for name, label in item.labels.items()
        }

    def honest(self, seed: int) -> dict[str, Answers]:
        """Students of every ability, who slip, make known mistakes, guess, write zeros and give up."""
        answers: dict[str, Answers] = {}
        for id, variants in self.variants.items():
            stream = Stream("honest", seed, id)
            weakness = stream.uniform() ** 2
            answers[id] = dict(self.keys[id])
            for item, variant in zip(self.assignment.items, variants, strict=True):
                if stream.uniform() < weakness:
                    answers[id] |= self._go_wrong(item, variant, stream)
        return answers

    def _go_wrong(self, item: Item, variant: Variant, stream: Stream) -> Answers:
        keys = {name: key for name, key in variant.keys.items() if key is not None}
        seen = {name: self._seen[label] for name, label in item.labels.items()}
        way = stream.pick(["slip", "slip", "mistake", "mistake", "guess", "guess", "zeros", "blank"])
        name = stream.pick(list(keys))
        if way == "blank":
            return dict.fromkeys(item.labels.values(), "")
        if way == "guess":
            values = {name: guessed(key, seen[name], stream) for name, key in keys.items()}
        elif way == "zeros":
            values = {name: zeroed(key) for name, key in keys.items()}
        else:
            value, known = None, variant.problem.parts[name].mistakes
            if way == "mistake" and known:
                value = mistaken(stream.pick(known), variant.forms[name], variant.scope)
            if value is None:
                value = slipped(keys[name], seen[name], stream)
            values = carried(variant, name, value) or {name: value}
        return {item.labels[name]: written(variant.forms[name], value) for name, value in values.items()}

    def copy(self, source: str, problems: Sequence[int] | None = None) -> Answers:
        """The source's keys to these problems, counted from 0, or to all."""
        items = [item for n, item in enumerate(self.assignment.items) if problems is None or n in problems]
        return {label: self.keys[source][label] for item in items for label in item.labels.values()}

    def mark(self, answers: Mapping[str, Answers], overrides: Mapping[str, Overrides] = {}) -> Results:
        students, review = [], []
        for student in self.students:
            id = student.id
            work = [Submission(id, answers[id], f"inbox/{id}.txt")] if id in answers else []
            own = overrides.get(id, Overrides())
            result, items = mark_student(self.assignment, student, self.variants[id], work, own)
            students.append(result)
            review += items
        return Results(students, review)

    def flags(self, results: Results) -> list[Flag]:
        problems = [list(item.labels.values()) for item in self.assignment.items]
        return find_copying(problems, results.students, self.keys)
