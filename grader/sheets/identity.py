"""Finding the student that a file, a row or a name belongs to. In doubt, nobody is chosen.

Clues map a kind to a value. The kinds are `name`, `email`, `id` (whatever a person would call
their ID) and those of `Student.identifiers`: `number`, `username`, and one for each system's own key.
A kind with a suffix, such as `email-2`, holds a further value of that kind.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from grader.files.folding import fold, squash
from grader.records import Student

Clues = Mapping[str, str]

_PERSONAL = ("id", "number", "username", "email")  # one namespace, since rosters mix them up
_PERMANENT = ("number", "canvas")  # two different values mean two people
_WEBMAIL = re.compile(r"@(g|google|hot|proton)mail|@(outlook|live|yahoo|icloud|gmx|qq|163)\.", re.IGNORECASE)


class Match(NamedTuple):
    outcome: Literal["found", "unknown", "ambiguous", "conflict"]
    students: tuple[Student, ...] = ()  # the one found, or those between whom there is doubt

    @property
    def student(self) -> Student | None:
        return self.students[0] if self.outcome == "found" else None


def loosely(value: str) -> str:
    """An identifier without case, accents, leading zeros or what a spreadsheet adds.

    >>> loosely("#0012345"), loosely("12345.0"), loosely("ZDexemplé")
    ('12345', '12345', 'zdexemple')
    """
    text = fold(value).lstrip("#'").strip('"<>[]')
    number = re.fullmatch(r"(\d+|\d{1,3}(?:[, ]\d{3})+)(?:\.0{1,2})?", text)
    return (re.sub(r"\D", "", number[1]).lstrip("0") or "0") if number else text


def is_rounded(value: str) -> bool:
    """Whether a spreadsheet has rounded a long ID to something like 2.02E+11."""
    return re.fullmatch(r"\d(?:[.,]\d+)?E\+\d+", value, re.IGNORECASE) is not None


def name_words(name: str) -> list[str]:
    return [word for word in map(squash, re.split(r"[\s,_]+", name[:200])) if word]


def describe(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def describe_all(students: Sequence[Student], joiner: str) -> str:
    """The first few of those between whom there is doubt. `joiner` is "and" or "or"."""
    return f" {joiner} ".join(map(describe, students[:4]))


def quote(clues: Clues) -> str:
    return ", ".join(f"'{value[:60]}'" for value in dict.fromkeys(clues.values()) if value)


def identifiers(student: Student) -> Iterator[tuple[str, str]]:
    """Every kind and value that the student is known by, the name aside."""
    pairs = [("id", student.id), ("email", student.email), *student.identifiers.items()]
    return ((kind.partition("-")[0], value) for kind, value in pairs if value)


def contradicts(student: Student, clues: Clues) -> bool:
    """Whether the clues give another student number, or the like, than the student has."""
    for kind in _PERMANENT:
        if clues.get(kind) and student.identifiers.get(kind):
            own = {loosely(value) for _, value in identifiers(student)}
            if loosely(clues[kind]) not in own:
                return True
    return False


def differs(student: Student, clues: Clues) -> bool:
    """Whether the clues suggest a namesake: an identifier of the same pattern, but not the student's."""
    own = list(identifiers(student))
    values = {loosely(value) for _, value in own}
    patterns = {_pattern(kind, value) for kind, value in own if kind in _PERSONAL}
    return contradicts(student, clues) or any(
        _pattern(kind, value) in patterns and loosely(value) not in values
        for kind, value in clues.items()
        if value and kind in _PERSONAL
    )


def _pattern(kind: str, value: str) -> str:
    if "@" in value:
        return fold(value[value.index("@") :])
    return kind if kind == "username" else re.sub(r"\d", "9", re.sub("[a-z]+", "a", fold(value)))


class Directory:
    """The class, indexed by everything that identifies its members."""

    def __init__(self, students: Iterable[Student]) -> None:
        self.students = {student.id: student for student in students}
        self._exact: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._loose: dict[tuple[str, str], set[str]] = defaultdict(set)
        self.kinds: set[str] = set()
        for student in self.students.values():
            for kind, value in identifiers(student):
                self.learn(student, kind, value)

    def learn(self, student: Student, kind: str, value: str) -> None:
        self.kinds.add(kind)
        space = "" if kind in _PERSONAL else kind
        self._exact[kind, value].add(student.id)
        self._loose[space, loosely(value)].add(student.id)
        if space == "" and "@" in value:
            self._loose["mailbox", fold(value.partition("@")[0])].add(student.id)
        elif kind == "username" and not student.email:
            self._loose["login", fold(value)].add(student.id)

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        """Each name run together from each of its words, so "Last, First" finds "First Last"."""
        index = defaultdict(set)
        for student in self.students.values():
            words = name_words(student.name)
            for key in {"".join(words[i:] + words[:i]) for i in range(len(words))}:
                index[key].add(student.id)
        return index

    def named(self, name: str) -> set[str]:
        return self._names.get(squash(name[:200]), set())

    def exactly(self, kind: str, value: str) -> set[str]:
        return self._exact.get((kind, value), set())

    def holding(self, kind: str, value: str) -> set[str]:
        """The IDs of the students with this identifier: exactly if any has, or else loosely.

        A username also matches the same name at an institution's mail server, and the other way round.
        """
        space = "" if kind in _PERSONAL else kind
        found = self.exactly(kind, value) or self._loose.get((space, loosely(value)))
        if not found and kind in ("id", "username"):
            found = self._loose.get(("mailbox", fold(value)))
        if not found and kind == "email" and not _WEBMAIL.search(value):
            found = self._loose.get(("login", fold(value.partition("@")[0])))
        if not found and kind == "id":  # "0012345 (Zoé Placeholder)", or just the name
            words = re.split(r"[\s(),;/]+", value[:200])
            hits = [self._loose.get(("", loosely(word))) for word in words if len(word) > 2 and word != value]
            found = self.named(value) or set().union(*(hit for hit in hits if hit))
        return found or set()

    def find(self, clues: Clues) -> Match:
        """The one student whom all the clues fit. A clue that fits nobody is left out.

        >>> ada = Student("007", "Ada Example")
        >>> Directory([ada]).find({"id": "7", "name": "EXAMPLE, Ada"}).student == ada
        True
        """
        hits = [
            found
            for kind, value in clues.items()
            if value and (found := self.named(value) if kind == "name" else self.holding(kind, value))
        ]
        if not hits:
            return Match("unknown")
        agreed = set.intersection(*hits)
        if not agreed:
            return Match("conflict", self.with_ids(set.union(*hits)))
        by_name_only = len(hits) == 1 and bool(self.named(clues.get("name", "")))
        rules_out = differs if by_name_only else contradicts
        possible = {id for id in agreed if not rules_out(self.students[id], clues)}
        if not possible or (by_name_only and clues.get("id")):
            return Match("unknown" if by_name_only else "conflict", self.with_ids(agreed))
        return Match("found" if len(possible) == 1 else "ambiguous", self.with_ids(possible))

    def with_ids(self, ids: Iterable[str]) -> tuple[Student, ...]:
        return tuple(self.students[id] for id in sorted(ids))
