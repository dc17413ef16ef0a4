"""issued.json: what was asked, and of whom."""

from __future__ import annotations

import hmac
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any

from grader.problems.assignment import Assignment, Item, LatePolicy, Policy
from grader.problems.variant import Frozen
from grader.records import Student

_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"  # no vowels, so no words; no digits, so spreadsheets leave it alone


@dataclass(frozen=True)
class Issued:
    assignment: Assignment
    assignment_file: str  # relative to the run folder where it can be
    seed: str
    code: str  # printed on every sheet; changes when a reissue changes what is asked
    earlier_codes: Sequence[str]
    edition: int  # counts reissues
    students: Sequence[Student]
    givens: Mapping[str, Sequence[Frozen]]  # student ID -> the printed values of each problem


def sheet_code(seed: str, assignment: Assignment, edition: int) -> str:
    """A short name for an assignment as issued, from which the seed cannot be read."""
    asked = [(item.id, item.source, sorted(item.pins.items())) for item in assignment.items]
    message = json.dumps(["sheet code", assignment.title, assignment.course, asked, edition])
    letters = [
        _LETTERS[byte % len(_LETTERS)] for byte in hmac.digest(seed.encode(), message.encode(), "sha256")
    ]
    return f"{''.join(letters[:4])}-{''.join(letters[4:8])}"


def student_from_json(data: Mapping[str, Any]) -> Student:
    return Student(data["id"], data["name"], data["email"], data["identifiers"])


def to_json(issued: Issued) -> dict[str, Any]:
    assignment = asdict(issued.assignment)
    due = issued.assignment.policy.due
    assignment["policy"]["due"] = due and due.isoformat()
    return {
        "seed": issued.seed,
        "code": issued.code,
        "earlier_codes": issued.earlier_codes,
        "edition": issued.edition,
        "assignment_file": issued.assignment_file,
        "problems": assignment.pop("items"),
        "assignment": assignment,
        "students": [vars(s) | {"givens": issued.givens[s.id]} for s in issued.students],
    }


def from_json(data: Mapping[str, Any]) -> Issued:
    heading, rules = data["assignment"], data["assignment"]["policy"]
    policy = Policy(
        due=rules["due"] and datetime.fromisoformat(rules["due"]),
        timezone=rules["timezone"],
        late=rules["late"] and LatePolicy(**rules["late"]),
        follow_through=rules["follow_through"],
        attempts=rules.get("attempts", "last"),
    )
    return Issued(
        assignment=Assignment(
            **heading | {"policy": policy}, items=[Item(**item) for item in data["problems"]]
        ),
        assignment_file=data["assignment_file"],
        seed=data["seed"],
        code=data["code"],
        earlier_codes=data["earlier_codes"],
        edition=data["edition"],
        students=[student_from_json(student) for student in data["students"]],
        givens={student["id"]: student["givens"] for student in data["students"]},
    )
