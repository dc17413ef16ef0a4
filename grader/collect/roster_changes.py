"""Finding the issued students in a newer roster, so that each keeps their ID and their handout."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Literal

from grader.collect.roster import Roster
from grader.errors import InputError, some
from grader.files.folding import fold
from grader.records import Student
from grader.sheets.identity import (
    Directory,
    contradicts,
    describe,
    describe_all,
    differs,
    identifiers,
    loosely,
    name_words,
)

Step = Literal["exact", "loose", "email", "name"]


def merge_roster(issued: Sequence[Student], roster: Roster) -> Roster:
    """Every issued student under their issued ID, with what `roster` adds, and then the new students.

    Rows are paired with issued students by exact identifiers, then by loose ones, then by email and
    last by name. Each step takes only those who are not yet paired. If there is any doubt, it is refused.
    """
    pairing = _Pairing(issued, roster)
    for step in ("exact", "loose", "email", "name"):
        pairing.pair(step)
    notes = list(roster.notes)
    if pairing.by_name:
        notes.append(f"Matched to their handouts by name alone: {some(map(describe, pairing.by_name))}.")
    if pairing.renamed:
        notes.append(f"Kept their handouts under a wholly new name: {some(pairing.renamed)}.")
    if absent := [student for student in issued if student.id not in pairing.rows]:
        notes.append(f"Not in this roster, but kept with their handouts: {some(map(describe, absent))}.")
    taken = {student.id.casefold(): student for student in issued}
    for new in pairing.waiting:
        if holder := taken.get(new.id.casefold()):
            raise pairing.doubt(new, f"has the ID under which {describe(holder)} was issued")
    kept = [_updated(student, pairing.rows.get(student.id, student)) for student in issued]
    return Roster(kept + pairing.waiting, notes, roster.places)


class _Pairing:
    def __init__(self, issued: Sequence[Student], roster: Roster) -> None:
        self.directory = Directory(issued)
        self.places = roster.places
        self.waiting = list(roster.students)
        self.rows: dict[str, Student] = {}  # issued ID -> its row in the new roster
        self.by_name: list[Student] = []
        self.renamed: list[str] = []

    def doubt(self, new: Student, why: str) -> InputError:
        return InputError(
            f"{describe(new)} {why}, so it is not clear whose handout is theirs. Use a roster with the "
            "issued IDs, in which every issued student of that name has a row.",
            self.places.get(new.id),
        )

    def pair(self, step: Step) -> None:
        found: dict[str, Student] = {}
        for new in self.waiting:
            candidates = self.directory.with_ids(id for id in self._fitting(new, step) if id not in self.rows)
            if len(candidates) > 1:
                raise self.doubt(new, f"could be {describe_all(candidates, 'or')}")
            for old in candidates:
                if old.id in found:
                    raise self.doubt(new, f"and {describe(found[old.id])} could both be {describe(old)}")
                self._check(new, old, step)
                found[old.id] = new
        self.rows.update(found)
        paired = {new.id for new in found.values()}
        self.waiting = [new for new in self.waiting if new.id not in paired]

    def _fitting(self, new: Student, step: Step) -> set[str]:
        """The IDs of the issued students whom a row fits at this step."""
        directory = self.directory
        if step == "name":
            numbers = {kind: value for kind, value in dict(identifiers(new)).items() if "@" not in value}
            return {id for id in directory.named(new.name) if not differs(directory.students[id], numbers)}
        if step == "email":
            holders = directory.holding("email", new.email) if new.email else set()
            return holders if len(holders) == 1 else set()  # a shared address says nothing
        find = directory.exactly if step == "exact" else directory.holding
        return {id for kind, value in identifiers(new) if kind != "email" for id in find(kind, value)}

    def _check(self, new: Student, old: Student, step: Step) -> None:
        """Refuse a pair if the rest of the row speaks against it."""
        namesakes = self.directory.named(new.name)
        if namesakes and old.id not in namesakes and old.name:
            other = self.directory.students[min(namesakes)]
            raise self.doubt(new, f"has an identifier of {describe(old)} but the name of {describe(other)}")
        if step == "name":
            if differs(old, {"email": new.email}):
                raise self.doubt(new, f"has the name of {describe(old)} but another email")
            self.by_name.append(old)
        elif old.id not in namesakes:
            clues = dict(identifiers(new))
            renamed = old.name and new.name and set(name_words(old.name)).isdisjoint(name_words(new.name))
            conflicts = differs if step == "email" else contradicts
            if conflicts(old, clues) or (renamed and step == "loose"):
                raise self.doubt(new, f"shares one identifier with {describe(old)} but differs in others")
            if renamed:
                self.renamed.append(f"{describe(old)} is now {new.name}")


def _updated(old: Student, new: Student) -> Student:
    """A changed identifier takes the old one's place. The old one stays, under a kind like `email-2`."""
    known = dict(old.identifiers)

    def keep(kind: str, value: str) -> None:
        if value and not any(key.startswith(kind) and kept == value for key, kept in known.items()):
            numbered = (f"{kind}-{number}" for number in itertools.count(2))
            known[next(key for key in numbered if key not in known)] = value

    for kind, value in new.identifiers.items():
        before = known.get(kind, "")
        if loosely(before) != loosely(value):
            known[kind] = value
            keep(kind, before)
        elif len(value) >= len(before):  # a shorter one has lost its zeros
            known[kind] = value
    if loosely(new.id) not in map(loosely, (old.id, new.email, *known.values())):
        keep("id", new.id)
    if new.email and fold(new.email) != fold(old.email):
        keep("email", old.email)
    return Student(old.id, new.name or old.name, new.email or old.email, known)
