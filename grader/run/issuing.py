"""Deciding what each student is asked: a first issue, more students, or a reissue."""

from __future__ import annotations

import re
import secrets
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from grader.errors import InputError, Place
from grader.html.answerable import warnings_on
from grader.problems.assignment import Assignment, Item
from grader.problems.assignment_schema import Loaded
from grader.problems.drawing import Drawer
from grader.problems.model import Problem
from grader.problems.revision import by_use, differences
from grader.problems.variant import Frozen, Variant
from grader.records import Student
from grader.run.files import relative_path
from grader.run.issued import Issued, sheet_code
from grader.run.key_file import Keys, keys_of
from grader.workers import Workers

Kept = Sequence[Frozen | None]  # for each problem, the values to keep, or None to draw them


@dataclass(frozen=True)
class _Plan:
    assignment: Assignment
    seed: str
    places: Sequence[Place]


@lru_cache(maxsize=128)
def _cached_drawer(problem: Problem, pins: tuple[tuple[str, str], ...], place: Place) -> Drawer:
    return Drawer(problem, dict(pins), place)


def _drawer(item: Item, place: Place) -> Drawer:
    return _cached_drawer(item.problem, tuple(item.pins.items()), place)


def _variants(plan: _Plan, student_id: str, kept: Kept) -> list[Variant]:
    earlier: dict[str, list[Mapping[str, str]]] = defaultdict(list)
    variants = []
    for item, place, frozen in zip(plan.assignment.items, plan.places, kept, strict=True):
        if frozen is None:
            variant = _drawer(item, place).draw(
                plan.seed, student_id, len(earlier[item.id]), earlier[item.id]
            )
        else:
            variant = Variant.thaw(item.problem, frozen)
        earlier[item.id].append(variant.printed)
        variants.append(variant)
    return variants


def _draw(plan: _Plan, students: Sequence[tuple[str, Kept]]) -> list[tuple[list[Frozen], Keys]]:
    drawn = []
    for student_id, kept in students:
        variants = _variants(plan, student_id, kept)
        givens = [
            variant.freeze() if old is None else old for variant, old in zip(variants, kept, strict=True)
        ]
        drawn.append((givens, keys_of(plan.assignment, variants)))
    return drawn


class Issue:
    """What one `generate` is to issue. Making it checks the assignment and writes nothing."""

    def __init__(self, loaded: Loaded, file: Path, folder: Path, old: Issued | None, reissue: bool) -> None:
        self.old = old
        self.changes = differences(old.assignment, loaded) if old else []
        if old and loaded.seed not in (None, old.seed):
            self.changes.insert(0, "the seed would change, and with it every student's numbers")
        if self.changes and not reissue:
            raise InputError(
                "this assignment differs from the one already issued:\n"
                + "".join(f"  - {change}\n" for change in self.changes)
                + "To replace the handouts, add --reissue. To correct only the marking, run "
                "`grader grade --update-problems`. For a new assignment, choose another --out.",
                Place(str(file)),
            )
        new = loaded.assignment.without(loaded.dropped)
        self.reissued = bool(old and reissue and (self.changes or _asked(new) != _asked(old.assignment)))
        assignment = old.assignment if old and not self.reissued else new
        seed = loaded.seed or (old.seed if old else secrets.token_urlsafe(18))
        places = dict(zip(by_use(new.items), loaded.places, strict=True))
        self.plan = _Plan(
            assignment, seed, [places.get(use, Place(str(file))) for use in by_use(assignment.items)]
        )
        self.file = relative_path(file, folder)

    def sample(self, student: Student) -> list[Variant]:
        """One student's variants. Drawing them shows whether the `set` values and conditions can be met."""
        return _variants(self.plan, student.id, [None] * len(self.plan.places))

    def warnings(self) -> list[str]:
        found = []
        for item, place in zip(self.plan.assignment.items, self.plan.places, strict=True):
            drawer = _drawer(item, place)
            if not item.built_in:
                found += warnings_on(drawer)
            found += [f"{place}: {note}" for note in _hexadecimal_generators(drawer)]
            waived = [condition.code.source for condition in drawer.waived if condition.required]
            if drawer.varies and item.pins and waived:
                found.append(
                    f"{place}: with these `set` values, {item.id} cannot meet "
                    f"`{waived[0]}`, so that condition is waived."
                )
        return found

    def carry_out(self, students: Sequence[Student], workers: Workers) -> tuple[Issued, dict[str, Keys]]:
        old, plan = self.old, self.plan
        slots = self._unchanged()
        wanted = []
        for student in students:
            given = old.givens.get(student.id) if old else None
            wanted.append(
                (student.id, [None if not given or slot is None else given[slot] for slot in slots])
            )
        givens, keys = {}, {}
        for student, drawn in zip(students, workers.map("Drawing", _draw, plan, wanted, 50), strict=True):
            givens[student.id], keys[student.id] = drawn
        if old is None:
            code = sheet_code(plan.seed, plan.assignment, 1)
            return Issued(plan.assignment, self.file, plan.seed, code, [], 1, students, givens), keys
        issued = replace(
            old,
            assignment=plan.assignment,
            assignment_file=self.file,
            seed=plan.seed,
            students=students,
            givens=givens,
        )
        if self.reissued:
            issued = replace(issued, edition=old.edition + 1)
            same_numbers = all(givens[student_id] == values for student_id, values in old.givens.items())
            if not same_numbers or _layout(old.assignment) != _layout(plan.assignment):
                code = sheet_code(plan.seed, plan.assignment, issued.edition)
                issued = replace(issued, code=code, earlier_codes=[*old.earlier_codes, old.code])
        return issued, keys

    def _unchanged(self) -> list[int | None]:
        """For each problem, its place in the old issue if its numbers can stay."""
        items = self.plan.assignment.items
        if self.old is None or self.old.seed != self.plan.seed:
            return [None] * len(items)
        before = _drawn_from(self.old.assignment.items)
        return [before.index(problem) if problem in before else None for problem in _drawn_from(items)]


def _drawn_from(items: Sequence[Item]) -> list[object]:
    """For each problem, all that its numbers depend on, apart from the seed and the student."""
    return [(use, item.full_source, item.pins) for use, item in by_use(items).items()]


def _asked(assignment: Assignment) -> list[str]:
    return [item.issued_source or item.full_source for item in assignment.items]


def _layout(assignment: Assignment) -> list[tuple[str, Mapping[str, str]]]:
    return [(item.id, item.labels) for item in assignment.items]


def coinciding(issued: Issued) -> list[list[str]]:
    """Groups of students whose whole handouts have the same numbers."""
    groups = defaultdict(list)
    for student_id, givens in issued.givens.items():
        groups[repr(givens)].append(student_id)
    return [group for group in groups.values() if len(group) > 1]


def _hexadecimal_generators(drawer: Drawer) -> list[str]:
    """CRC catalogues leave out a generator's top bit, so say how one was read, unless `degree` settles it."""
    text = drawer.pins.get("generator", "").strip()
    if (
        not re.fullmatch("0x[0-9a-f]+", text, re.I)
        or "degree" not in drawer.problem.params.keys() - drawer.pins
    ):
        return []
    return [
        f"the generator {text} is read with its top bit included, so its degree is "
        f"{int(text, 16).bit_length() - 1}. CRC catalogues leave that bit out: their 0x1021 is 0x11021 here. "
        "Set `degree` too, and the grader checks that they agree."
    ]
