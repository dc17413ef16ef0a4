"""The class report as one HTML page that needs no other file."""

from __future__ import annotations

import base64
import hashlib
import json
import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import tzinfo
from functools import cache
from types import SimpleNamespace
from typing import get_args

from jinja2 import Template
from markupsafe import Markup

from grader.html.assets import template_environment
from grader.marking.handwriting import UNREAD
from grader.problems.assignment import Assignment
from grader.records import ReviewItem, Status, StudentResult
from grader.report.copying import find_copying
from grader.report.statistics import PartSummary, distribution, part_summaries
from grader.resources import TEMPLATES

QUOTED_CHARS = 2000  # of one answer
REVIEW_ROWS = 200  # of one kind
FLAGS = 100
MISTAKES = 12
FEWEST_TO_ADVISE = 20  # students, before a part's figures are remarked on

OUTCOMES = {
    "correct": "Correct",
    "follow-through": "Follows through",
    "partial": "Partly right",
    "mistake": "Known mistake",
    "wrong": "Wrong",
    "unreadable": "Unreadable",
    "blank": "Blank",
    "manual": "Manual",
}
STATUSES = {status: status for status in get_args(Status)} | {"review": "to review"}


def class_report(
    assignment: Assignment,
    students: Sequence[StudentResult],
    review: Sequence[ReviewItem],
    keys: Mapping[str, Mapping[str, str]],
    trial: bool = False,
) -> str:
    """The whole page. `keys` maps each student's ID to the key of each label."""
    by_kind = defaultdict(list)
    for item in review:
        by_kind[item.kind].append(item)
    parts = part_summaries(assignment, students)
    mistakes = [(part, text, count) for part in parts for text, count in part.mistakes.items()]
    flags = find_copying([list(item.labels.values()) for item in assignment.items], students, keys)
    scores = distribution(students, assignment.total)
    script = (TEMPLATES / "report.js").read_text(encoding="utf-8")
    return _template().render(
        report=SimpleNamespace(
            students=students, review=review, trial=trial, scores=scores, parts=parts, flags=flags
        ),
        assignment=assignment,
        statuses=Counter(result.status for result in students),
        rows={result.student.id: index for index, result in enumerate(students)},
        review=by_kind,
        mistakes=sorted(mistakes, key=lambda mistake: -mistake[2]),
        style=Markup((TEMPLATES / "report.css").read_text(encoding="utf-8")),
        script=Markup(script),
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=_details(students, review, parts, assignment.policy.zone),
    )


@cache
def _template() -> Template:
    environment = template_environment(optimized=False)  # folding constants costs more than it saves
    environment.filters.update(number=number, percent=percent, one_in=one_in, clip=_clip)
    environment.globals.update(
        OUTCOMES=OUTCOMES,
        STATUSES=STATUSES,
        REVIEW_ROWS=REVIEW_ROWS,
        FLAGS=FLAGS,
        MISTAKES=MISTAKES,
        remark=remark,
    )
    return environment.get_template("report.html")


def number(value: float | None, places: int = 2) -> str:
    """
    >>> number(1250.0), number(7.456), number(-0.001), number(None)
    ('1,250', '7.46', '0', '–')
    """
    return "–" if value is None else f"{round(value, places) + 0.0:,.10g}"


def percent(part: float | None, whole: float = 1.0) -> str:
    """
    >>> percent(1, 3), percent(0, 0)
    ('33%', '–')
    """
    return "–" if part is None or not whole else f"{part / whole:.0%}"


def one_in(chance: float) -> str:
    """To a power of ten, rounded in the student's favour.

    >>> one_in(3e-5), one_in(4e-12), one_in(0.0)
    ('1 in 10,000', '1 in 100 billion', '1 in a trillion')
    """
    power = int(-math.log10(max(chance, 1e-13)))
    if power >= 12:
        return "1 in a trillion"
    if power < 6:
        return f"1 in {10**power:,}"
    return f"1 in {10 ** (power % 3) if power % 3 else 'a'} {'million' if power < 9 else 'billion'}"


def remark(part: PartSummary) -> str:
    """What an instructor should notice about a part, if anything."""
    if not part.points:
        return "Dropped"
    if part.count < FEWEST_TO_ADVISE or part.earned is None:
        return ""
    # Two standard errors below zero, so that noise in a small class does not cast doubt on a key.
    if part.discrimination is not None and part.discrimination < -2 / math.sqrt(part.count):
        return "Stronger students did worse: check the key"
    if part.outcomes["unreadable"] > part.count / 5:
        return "Often unreadable: check the wording"
    return "Hard" if part.earned < 0.4 else ""


def _clip(text: str) -> str:
    text = UNREAD.sub("(handwritten)", text)
    return text if len(text) <= QUOTED_CHARS else text[:QUOTED_CHARS] + "…"


def _details(
    results: Sequence[StudentResult], review: Sequence[ReviewItem], parts: Sequence[PartSummary], zone: tzinfo
) -> Markup:
    """What report.js shows when a student is opened. Texts that repeat are stored once."""
    texts: dict[str, int] = defaultdict(lambda: len(texts))
    notes = defaultdict(list)
    for item in review:
        notes[item.student_id].append([item.label, texts[item.reason]])
    students = [
        (
            result.student.email,
            result.source,
            f"{result.submitted.astimezone(zone):%Y-%m-%d %H:%M %Z}" if result.submitted else "",
            result.days_late,
            result.comment,
            notes.get(result.student.id, ()),
            [
                # Most answers are exactly the key. To save room, only the key is stored for them.
                part.key
                if part.typed == part.read == part.key
                and part.outcome == "correct"
                and not (part.overridden or part.comment)
                else (
                    _clip(part.typed),
                    part.key and part.read and _clip(part.read),
                    part.key,
                    texts[OUTCOMES[part.outcome]],
                    part.points,
                    texts[part.feedback],
                    part.comment,
                    +part.overridden,
                )
                for part in (result.parts[summary.label] for summary in parts if result.parts)
            ],
        )
        for result in results
    ]
    data = {"parts": [(p.label, p.points) for p in parts], "texts": list(texts), "students": students}
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), check_circular=False)
    return Markup(text.replace("<", "\\u003c"))
