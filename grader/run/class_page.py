"""One web page that holds every student's handout, encrypted. docs/class-page.md describes the format."""

from __future__ import annotations

import hmac
import json
import re
import secrets
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.errors import count, some
from grader.html.class_page import class_page_html
from grader.html.pages import handout_html
from grader.html.paper import Paper
from grader.html.sealing import ROUNDS, as_text, derived_key, new_key, seal, seal_compressed
from grader.html.sheet import forms_json
from grader.lms.remarks import Exported, wrong_suffix
from grader.problems.assignment import Assignment
from grader.problems.variant import Frozen
from grader.records import Student
from grader.run.issued import Issued
from grader.run.logins import logins
from grader.run.printing import paper_for
from grader.sheets.identity import describe
from grader.workers import Workers

_SAMPLE = 12  # handouts that are searched for common pieces
_BATCH = 25


@dataclass(frozen=True)
class _Shared:
    """What a worker needs for every handout. The secret seed is left out."""

    assignment: Assignment
    code: str
    salt: bytes
    class_key: bytes
    common: Mapping[str, int]  # piece of HTML -> its number


@dataclass(frozen=True)
class _Job:
    student: Student
    givens: Sequence[Frozen]
    logins: Sequence[str]
    storage: str  # the name under which the browser keeps this student's typing


def export_class_page(issued: Issued, out: Path, workers: Workers) -> Exported:
    own, sharing = logins(issued.students)
    jobs = [
        _Job(s, issued.givens[s.id], own[s.id], _storage(issued, s)) for s in issued.students if own[s.id]
    ]
    common = _common_pieces(issued)
    numbers = {piece: number for number, piece in enumerate(common)}
    shared = _Shared(issued.assignment, issued.code, secrets.token_bytes(16), new_key(), numbers)
    sealed = list(workers.map("Encrypting", _seal, shared, jobs, _BATCH))
    data = {
        "salt": as_text(shared.salt),
        "rounds": ROUNDS,
        "common": seal_compressed(shared.class_key, json.dumps(common)),
        # Ciphertext is random, so these orders say nothing of the roster's.
        "keys": sorted(key for keys, _ in sealed for key in keys),
        "handouts": sorted(handout for _, handout in sealed),
    }
    warnings = [
        *_about(
            [s for s in sharing if own[s.id]],
            "an identifier that another student has too opens no handout. Tell them to use another",
        ),
        *_about(
            [s for s in issued.students if not own[s.id]],
            "no identifier is theirs alone, so they cannot open a handout. Add their emails to the roster, "
            "or send them their handouts yourself",
        ),
        *wrong_suffix("A browser", out.suffix, (".html", ".htm")),
    ]
    note = (
        "Upload this file once. Whoever knows or guesses a student's number or email can open that handout."
    )
    html = class_page_html(issued.assignment.title, issued.assignment.course, data)
    return Exported(html.encode(), len(jobs), [note], warnings + workers.warnings)


def _about(students: Sequence[Student], what: str) -> list[str]:
    if not students:
        return []
    return [f"For {count(len(students), 'student')}, {what}: {some(map(describe, students))}."]


def _storage(issued: Issued, student: Student) -> str:
    """The same in every export, until this student is asked something else."""
    message = json.dumps(["typing", issued.code, student.id, issued.givens[student.id]], sort_keys=True)
    return hmac.digest(issued.seed.encode(), message.encode(), "sha256")[:16].hex()


def _paper(assignment: Assignment, code: str, student: Student, givens: Sequence[Frozen]) -> Paper:
    paper = paper_for(assignment, code, student, assignment.variants(givens))
    return replace(paper, heading=replace(paper.heading, hand_in="screen"))


def _pieces(paper: Paper) -> list[str]:
    """The handout, cut before each tag."""
    return re.split("(?=<)", handout_html(paper))


def _common_pieces(issued: Issued) -> list[str]:
    """The pieces that many handouts have, such as wording, pictures and the lines of a trellis."""
    found: Counter[str] = Counter()
    for student in issued.students[:_SAMPLE]:
        nameless = _paper(issued.assignment, issued.code, Student(""), issued.givens[student.id])
        found.update(set(_pieces(nameless)))
    return sorted(piece for piece, handouts in found.items() if handouts > 1)


def _seal(shared: _Shared, jobs: Sequence[_Job]) -> list[tuple[list[str], str]]:
    """For each student: their handout's key under each of their logins, and the handout under that key."""
    sealed = []
    for job in jobs:
        paper, key = _paper(shared.assignment, shared.code, job.student, job.givens), new_key()
        handout = {
            "student": job.student.id,
            "assignment": shared.code,
            "forms": forms_json(paper),
            "storage": job.storage,
            "classKey": as_text(shared.class_key),
            "pieces": [shared.common.get(piece, piece) for piece in _pieces(paper)],
        }
        keys = [seal(derived_key(login, shared.salt), key) for login in job.logins]
        sealed.append((keys, seal_compressed(key, json.dumps(handout, separators=(",", ":")))))
    return sealed
