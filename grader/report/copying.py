"""Finding students whose wrong answers are a classmate's keys, well beyond chance. Advice only.

Each student's numbers are drawn independently, for each problem. So an honest answer equals a given
classmate's key only as often as that key occurs in the class. Matches in different problems are
independent. The parts of one problem are not, so a problem counts once: by all its answers together,
or by one of them.

A set of matches gets the odds 1 / chance. The odds are then divided among the sets that could have
been chosen (which problems, which parts). For an honest pair of students they average at most 1.
A flag needs odds of pairs / FALSE_ALARM. So, by Markov's inequality, the chance of any flag in an honest
class is at most FALSE_ALARM. Only one figure is an estimate: the chance of a key that just one student has.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from operator import itemgetter, ne
from typing import NamedTuple

from grader.marking.effort import LONG
from grader.records import PartResult, Student, StudentResult

FALSE_ALARM = 0.01
_WHOLE = 0.8  # the share of the odds for a problem copied whole; its single parts share the rest
_STEPS = 60  # of the search for one student, plus one for each problem; the best candidates come first
_MANY = 8  # a key's bit mask is cached if at least this many students have the key
_EVIDENCE = frozenset(("wrong", "partial", "follow-through"))  # a known mistake is no evidence
_ZERO_CHARACTERS = "0x+-.,;()[]{} "


@dataclass(frozen=True)
class Match:
    label: str
    answer: str  # the student's, and the classmate's key
    own_key: str
    holders: int  # students who have this key


@dataclass(frozen=True)
class Flag:
    student: Student
    sources: Sequence[Student]  # several if their keys agree in all of this
    problems: int  # that count towards `chance`
    chance: float  # that one given classmate's keys match this well
    matches: Sequence[Match]
    wrong: int  # answers that were read and are not right


class _Holders:
    """Who has each key of a part, or each combination of keys of a problem. Students are bit positions."""

    def __init__(self, keys: Sequence[object]) -> None:
        self.keys = keys
        self.counts = Counter(keys)
        # Good-Turing estimate: if few keys occur twice, a key seen once has a chance below 1 / class size.
        seen = Counter(self.counts.values())
        self._lone = min(1.0, (2 * seen[2] + 3) / max(1, seen[1]))
        self._masks: dict[object, int] = {}

    def chance(self, key: object) -> float:
        count = self.counts[key]
        return (self._lone if count == 1 else count) / len(self.keys)

    @cached_property
    def _by_key(self) -> dict[object, list[int]]:
        found = defaultdict(list)
        for index, key in enumerate(self.keys):
            found[key].append(index)
        return found

    def mask(self, key: object) -> int:
        if (mask := self._masks.get(key)) is None:
            mask = sum(1 << index for index in self._by_key[key])
            if self.counts[key] >= _MANY:
                self._masks[key] = mask
        return mask


class _Candidate(NamedTuple):
    """One answer, or all the answers to one problem, that equal somebody's key."""

    odds: float  # a logarithm, as are all odds below
    chance: float
    holders: _Holders
    key: object


class _Problem:
    def __init__(self, labels: Sequence[str], keys: Sequence[Mapping[str, str]]) -> None:
        columns = {label: [own.get(label, "") for own in keys] for label in labels}
        self.parts = {label: _Holders(column) for label, column in columns.items() if any(column)}
        self.whole = _Holders(list(zip(*(columns[label] for label in self.parts), strict=True)))

    def candidates(self, parts: Mapping[str, PartResult], evidence: Sequence[str]) -> list[_Candidate]:
        """Best first."""
        ways: list[tuple[float, _Holders, object]] = [
            ((1 - _WHOLE) / len(evidence), self.parts[label], parts[label].read) for label in evidence
        ]
        ways.append((_WHOLE, self.whole, tuple([parts[label].read for label in self.parts])))
        found = [
            _Candidate(math.log(share / chance), chance, holders, key)
            for share, holders, key in ways
            if key in holders.counts and (chance := holders.chance(key)) < share
        ]
        found.sort(key=itemgetter(0), reverse=True)
        return found


def find_copying(
    problems: Iterable[Sequence[str]],
    students: Sequence[StudentResult],
    keys: Mapping[str, Mapping[str, str]],
) -> list[Flag]:
    """The strongest case first. `problems` holds each one's labels; `keys` is by student ID, then label."""
    if len(students) < 2:
        return []
    all_keys = [keys.get(result.student.id, {}) for result in students]
    indexed = [_Problem(labels, all_keys) for labels in problems]
    holders = {label: part for problem in indexed for label, part in problem.parts.items()}
    suspects = []
    for index, result in enumerate(students):
        evidence = {
            label for label, part in result.parts.items() if part.outcome in _EVIDENCE and _is_evidence(part)
        }
        if len(evidence) > 1:
            doubts = [(p, labels) for p in indexed if (labels := [x for x in p.parts if x in evidence])]
            if len(doubts) > 1:
                suspects.append((index, doubts))

    flags = []
    needed = math.log(max(1, len(suspects)) * (len(students) - 1) / FALSE_ALARM)
    everyone = (1 << len(students)) - 1
    for index, doubts in suspects:
        result = students[index]
        candidates = [
            found for problem, labels in doubts if (found := problem.candidates(result.parts, labels))
        ]
        search = _Search(candidates, len(doubts), needed)
        if search.can_improve(0, 0.0):
            search.extend(0, everyone ^ (1 << index), 0.0, [])
        if search.best:
            sources = _positions(search.sources)
            wrong = {k: p for k, p in result.parts.items() if p.read and p.key and p.outcome != "correct"}
            matches = [
                Match(label, key, part.key or "", holders[label].counts[key])
                for label, part in wrong.items()
                if (key := all_keys[sources[0]].get(label, "")) == part.read != part.key
            ]
            chance = math.prod(candidate.chance for candidate in search.best)
            named = [students[source].student for source in sources]
            flags.append(Flag(result.student, named, len(search.best), chance, matches, len(wrong)))
    return sorted(flags, key=lambda flag: flag.chance)


def _is_evidence(part: PartResult) -> bool:
    """Whether a wrong answer is more than zeros or one slip away from the student's own key."""
    read, key = part.read, part.key
    if not read or not key or read == key or not read.strip(_ZERO_CHARACTERS):
        return False
    return len(read) != len(key) or len(key) < LONG or sum(map(ne, read, key)) > 1


class _Search:
    """Branch and bound for the classmates who fit one student's candidates best."""

    def __init__(self, candidates: list[list[_Candidate]], doubts: int, needed: float) -> None:
        self.candidates = sorted(candidates, key=lambda found: -found[0].odds)
        self.doubts = doubts
        self.to_beat = needed + math.log(doubts - 1)  # the choice of how many problems, from two up
        self.ahead = [*accumulate((found[0].odds for found in reversed(self.candidates)), initial=0.0)][::-1]
        self.steps = _STEPS + len(candidates)
        self.best: list[_Candidate] = []
        self.sources = 0

    def can_improve(self, start: int, odds: float) -> bool:
        return self.steps > 0 and odds + self.ahead[start] > self.to_beat

    def extend(self, start: int, classmates: int, odds: float, taken: list[_Candidate]) -> None:
        if len(taken) > 1 and (net := odds - math.log(math.comb(self.doubts, len(taken)))) > self.to_beat:
            self.to_beat, self.best, self.sources = net, taken, classmates
        for position in range(start, len(self.candidates)):
            for candidate in self.candidates[position]:
                if not self.can_improve(position + 1, odds + candidate.odds):
                    break
                self.steps -= 1
                if left := classmates & candidate.holders.mask(candidate.key):
                    self.extend(position + 1, left, odds + candidate.odds, [*taken, candidate])


def _positions(mask: int) -> list[int]:
    found = []
    while mask:
        found.append((mask & -mask).bit_length() - 1)
        mask &= mask - 1
    return found
