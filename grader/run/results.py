"""attempts.json, decisions.json and results.json. A key that a file lacks takes its field's default."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from operator import itemgetter
from typing import Any

from grader.marking.decisions import Action, Decision, Judged
from grader.marking.inbox import Inbox
from grader.records import (
    Handwritten,
    Kind,
    PartResult,
    ReviewItem,
    ScannedPage,
    Source,
    StudentResult,
    Submission,
)
from grader.run.issued import student_from_json

Json = Mapping[str, Any]

_TIMES = ("submitted", "due")
_PLACE = ("file", "member", "row", "page")
_PART = itemgetter(*PartResult._fields)  # twice as fast as keywords


@dataclass(frozen=True)
class Results:
    students: Sequence[StudentResult]
    review: Sequence[ReviewItem]
    overrides_digest: str = ""  # of overrides.csv as it was read
    trial: bool = False  # the answers came from the key
    inputs: Mapping[str, str] = field(default_factory=dict)  # a digest of each thing that they were made from


def _written(record: Submission | ReviewItem | StudentResult) -> dict[str, Any]:
    """`source` is the text, and `place` has its parts."""
    data = {name: value for name, value in vars(record).items() if name != "student"}
    source = Source.of(record.source)
    data["source"] = str(source)
    data["place"] = {name: value for name in _PLACE if (value := getattr(source, name))}
    return data | {name: data[name].isoformat() for name in _TIMES if data.get(name)}


def _read(record: Any, data: Json, **more: Any) -> dict[str, Any]:
    values = {name: data[name] for name in record.__dataclass_fields__ if name in data} | more
    values["source"] = Source(**data["place"])
    return values | {name: datetime.fromisoformat(data[name]) for name in _TIMES if data.get(name)}


def _item_to_json(item: ReviewItem) -> dict[str, Any]:
    return {"id": item.id} | _written(item)


def _items(entries: Sequence[Json]) -> list[ReviewItem]:
    return [ReviewItem(**_read(ReviewItem, entry, kind=Kind(entry["kind"]))) for entry in entries]


def _submissions(entries: Sequence[Json]) -> list[Submission]:
    return [
        Submission(**_read(Submission, entry, pages=list(map(_page, entry.get("pages", ())))))
        for entry in entries
    ]


def _page(entry: Json) -> ScannedPage:
    parts = {label: Handwritten(**part) for label, part in entry["parts"].items()}
    return ScannedPage(**entry)._replace(parts=parts)


def _submission_to_json(work: Submission) -> dict[str, Any]:
    pages = [
        page._asdict() | {"parts": {label: part._asdict() for label, part in page.parts.items()}}
        for page in work.pages
    ]
    return _written(work) | {"pages": pages}


def inbox_to_json(inbox: Inbox) -> dict[str, Any]:
    return {
        "trial": inbox.trial,
        "submissions": map(_submission_to_json, inbox.submissions),
        "held": map(_submission_to_json, inbox.held),
        "review": map(_item_to_json, inbox.review),
    }


def inbox_from_json(data: Json) -> Inbox:
    held = _submissions(data.get("held", []))
    return Inbox(_submissions(data["submissions"]), _items(data["review"]), held, data["trial"])


def decisions_to_json(record: Sequence[Decision]) -> dict[str, Any]:
    return {
        "decisions": (
            {"number": d.number, **vars(d), "judged": d.judged and d.judged._asdict()} for d in record
        )
    }


def decisions_from_json(data: Json) -> list[Decision]:
    return [
        Decision(
            **entry
            | {"action": Action(entry["action"]), "judged": entry["judged"] and Judged(**entry["judged"])}
        )
        for entry in data["decisions"]
    ]


def _result_to_json(result: StudentResult) -> dict[str, Any]:
    parts = {label: part._asdict() for label, part in result.parts.items()}
    return vars(result.student) | _written(result) | {"parts": parts}


def to_json(results: Results, lines: Mapping[str, bytes]) -> dict[str, Any]:
    return {
        "overrides_digest": results.overrides_digest,
        "inputs": results.inputs,
        "trial": results.trial,
        "students": (lines.get(one.student.id) or _result_to_json(one) for one in results.students),
        "review": map(_item_to_json, results.review),
    }


def _result_from_json(entry: Json) -> StudentResult:
    parts = {label: PartResult._make(_PART(part)) for label, part in entry["parts"].items()}
    return StudentResult(student_from_json(entry), **_read(StudentResult, entry, parts=parts))


def from_json(data: Json) -> Results:
    students = [_result_from_json(entry) for entry in data["students"]]
    return Results(
        students, _items(data["review"]), data["overrides_digest"], data["trial"], data.get("inputs", {})
    )
