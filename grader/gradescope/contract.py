"""Gradescope's autograder contract: submission_metadata.json in, results.json out.

What a student sees at once is built from a `FormatCheck` alone, which holds no mark and no key.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Any

from grader.errors import InputError, Place, count
from grader.files.dates import BadDate, read_time
from grader.records import PartResult, StudentResult
from grader.sheets.identity import Clues

Json = dict[str, Any]

_CLUES = (("email", "email"), ("number", "sid"), ("name", "name"))  # a user's `id` is Gradescope's own
_QUOTED_CHARS = 2000
_VERDICTS = {"correct": "Correct.", "partial": "Partly right.", "wrong": "Not right.", "blank": "Left blank."}


@dataclass(frozen=True)
class Metadata:
    users: Sequence[Clues]  # none in an instructor's test, several for a group
    created: datetime | None
    closes: datetime | None  # when Gradescope shows what is hidden "after the due date"
    due: datetime | None = None  # the class's
    own_due: datetime | None = None  # the student's, if it is not the class's
    own_closes: datetime | None = None


@dataclass(frozen=True)
class FormatCheck:
    name: str
    passed: bool
    lines: Sequence[str]


def read_metadata(data: bytes, name: str) -> Metadata:
    try:
        fields = json.loads(data)
        dates = fields.get("assignment") or {}
        users = [
            {kind: str(user[key]) for kind, key in _CLUES if user.get(key)}
            for user in fields.get("users") or ()
        ]
        own = (fields["users"][0].get("assignment") if users else None) or {}
        due, own_due = _time(dates.get("due_date")), _time(own.get("due_date"))
        return Metadata(
            users,
            _time(fields.get("created_at")),
            _time(dates.get("late_due_date")) or due,
            due,
            own_due if own_due != due else None,
            _time(own.get("late_due_date")) or own_due,
        )
    except (ValueError, AttributeError, TypeError) as error:
        raise InputError(f"this is not Gradescope's metadata ({error}). Run it again.", Place(name)) from None


def _time(text: str | None) -> datetime | None:
    try:
        return read_time(text, timezone.utc) if text else None
    except BadDate:
        return None


def results_json(
    checks: Sequence[FormatCheck], result: StudentResult | None, names: Mapping[str, str], withhold: bool
) -> Json:
    """`names` describes each label. `withhold` hides the marks until the instructor publishes them."""
    visibility = "after_published" if withhold else "after_due_date"
    tests = [
        _test(check.name, check.lines, "visible", status="passed" if check.passed else "failed")
        for check in checks
    ]
    score = 0.0
    if result:
        tests += [_part(label, names[label], part, visibility) for label, part in result.parts.items()]
        earned = round(sum(part.points or 0 for part in result.parts.values()) + result.bonus, 2)
        if result.bonus:
            tests.append(
                _test("Bonus", ["From your instructor."], visibility, score=result.bonus, max_score=0)
            )
        score = round(earned - (result.penalty or 0), 2) if result.score is None else result.score
        if result.penalty:
            late = f"{count(result.days_late or 0, 'day')} late."
            tests.append(_test("Late penalty", [late], visibility, score=-result.penalty, max_score=0))
        if change := round(score - earned + (result.penalty or 0), 2):
            said = f"Your instructor set the score to {score:g}."
            tests.append(_test("Adjustment", [said], visibility, score=change, max_score=0))
        notes = [result.comment, "You are excused from this assignment." * (result.status == "excused")]
        if any(notes):
            tests.append(_test("From your instructor", notes, visibility))
    return {
        "score": score,
        "visibility": visibility,
        "stdout_visibility": "hidden",
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": tests,
    }


def _test(name: str, lines: Sequence[str], visibility: str, **fields: object) -> Json:
    output = "\n".join(filter(None, lines)).replace("\0", "\ufffd").encode(errors="replace").decode()
    return {"name": name, "output": output, "output_format": "text", "visibility": visibility, **fields}


def _part(label: str, name: str, part: PartResult, visibility: str) -> Json:
    manual = part.outcome == "manual"
    lines = [
        part.typed and f"You wrote: {part.typed if manual else part.typed[:_QUOTED_CHARS]}",
        f"Read as: {part.read[:_QUOTED_CHARS]}" if part.read and not manual else "",
        f"Key: {part.key}" if part.key else "",
        _VERDICTS.get(part.outcome, ""),
        "" if manual else part.feedback,
        "Your instructor set this mark." * part.overridden,
        "This part was dropped, and counts for nobody." * (not part.max),
        part.comment,
    ]
    if part.points is None:
        lines.append(f"Your instructor marks this part, out of {part.max:g}.")
        return _test(f"{label}. {name}", lines, visibility)
    return _test(f"{label}. {name}", lines, visibility, score=part.points, max_score=part.max)
