"""Whose work a sheet is. The owner that a system recorded must agree with the ID or name in the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from grader.files.folding import squash
from grader.records import Kind, Student
from grader.sheets.identity import Clues, Directory, Match, describe, describe_all, differs, name_words, quote
from grader.sheets.sheet import Sheet

_UNKNOWN = Match("unknown")


class Verdict(NamedTuple):
    """The one owner. Or, with a `kind`, why the work goes to review, and everyone whose work it may be."""

    students: tuple[Student, ...]
    kind: Kind | None = None
    reason: str = ""


def find_owner(directory: Directory, readings: Sequence[Clues]) -> tuple[Match, Clues]:
    """A file's name can be read in several ways. Take the first of these `readings` that fits anyone."""
    matches = [(directory.find(clues), clues) for clues in readings if clues]
    known = (pair for pair in matches if pair[0].outcome != "unknown")
    return next(known, matches[0] if matches else (_UNKNOWN, {}))


def attribute(directory: Directory, readings: Sequence[Clues], inside: Clues) -> Verdict:
    """`readings` say whom the system recorded as the owner. `inside` is what the student wrote."""
    owner, recorded = find_owner(directory, readings)
    claimed = directory.find(inside) if inside else _UNKNOWN
    if owner.outcome == "conflict":
        return _doubtful(owner, recorded)
    if owner.outcome == "unknown":
        if claimed.student is None:
            return _doubtful(claimed, inside) if inside else _doubtful(owner, recorded)
        if not recorded or _could_be(claimed.student, recorded):
            return Verdict(claimed.students)
        who = f"{quote(recorded)}, who is not on the roster"
        return Verdict(claimed.students, Kind.CONFLICT, _conflict(who, describe(claimed.student)))
    if claimed.outcome == "unknown" and "id" not in inside:  # an unknown name may be a nickname
        return Verdict(owner.students) if owner.student else _doubtful(owner, recorded)
    both = tuple(student for student in owner.students if student in claimed.students)
    if both and claimed.outcome in ("found", "ambiguous"):
        return Verdict(both) if len(both) == 1 else _doubtful(Match("ambiguous", both), recorded)
    named = describe(claimed.student) if claimed.student else quote(inside)
    return Verdict(owner.students, Kind.CONFLICT, _conflict(describe_all(owner.students, "or"), named))


def identity_inside(sheet: Sheet) -> dict[str, str]:
    return {kind: value for kind, value in (("id", sheet.student), ("name", sheet.name)) if value}


def _could_be(student: Student, recorded: Clues) -> bool:
    """Whether an owner who is not on the roster may be this student, for example without a middle name."""
    if differs(student, recorded):
        return False
    words, name = name_words(student.name), squash(recorded.get("name", ""))
    shared = sum(word in name for word in words if len(word) > 1 or not word.isascii())  # but no initials
    return not name or shared >= min(2, len(words))


def _conflict(owner: str, named: str) -> str:
    return (
        f"it was handed in by {owner}, but the identity inside is {named}. Find out whose work it is, "
        "and put their ID in `decision`."
    )


def _doubtful(match: Match, clues: Clues) -> Verdict:
    students = describe_all(match.students, "and")
    if match.outcome == "ambiguous":
        reason = f"{quote(clues)} fits {students}. Find out whose it is, and put their ID in `decision`."
        return Verdict(match.students, Kind.AMBIGUOUS_STUDENT, reason)
    if match.outcome == "conflict":
        reason = f"{quote(clues)} do not agree: they point to {students}. Correct the one that is wrong."
        return Verdict(match.students, Kind.CONFLICT, reason)
    if not clues:
        return Verdict(
            (), Kind.UNKNOWN_STUDENT, "nothing says whose it is. Put the student's ID in `decision`."
        )
    remedy = "Put the right ID in `decision`. If the student is new, first add them with `grader generate`."
    hint = f" Only the name fits {students}." if students else ""
    return Verdict((), Kind.UNKNOWN_STUDENT, f"{quote(clues)} is not on the roster.{hint} {remedy}")
