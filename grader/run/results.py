"""attempts.json, results.json and the tables made from them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import datetime
from operator import attrgetter
from typing import Any

from grader.files.spreadsheet import Cell
from grader.marking.attempts import Inbox
from grader.records import Kind, PartResult, ReviewItem, Source, StudentResult, Submission
from grader.run.issued import student_from_json, student_to_json

REVIEW_HEADER = ("id", "part", "points", "comment", "name", "kind", "reason", "answer", "source")


@dataclass(frozen=True)
class Results:
    students: Sequence[StudentResult]
    review: Sequence[ReviewItem]
    overrides_digest: str = ""  # of overrides.csv as it was read
    trial: bool = False  # the answers came from key.csv


class _Flat:
    """Turns one kind of flat record into a dict, faster than `asdict`."""

    def __init__(self, kind: Any, leave: str = "") -> None:
        self.names = [field.name for field in fields(kind) if field.name != leave]
        self.values = attrgetter(*self.names)

    def __call__(self, record: Any) -> dict[str, Any]:
        return dict(zip(self.names, self.values(record), strict=True))


_item, _submission = _Flat(ReviewItem), _Flat(Submission)
_result = _Flat(StudentResult, leave="student")


def _stamp(record: Submission | StudentResult) -> dict[str, Any]:
    return {"submitted": record.submitted and record.submitted.isoformat()}


def _moment(data: Mapping[str, Any]) -> dict[str, Any]:
    submitted = data["submitted"] and datetime.fromisoformat(data["submitted"])
    table, _, row = data["source"].rpartition(":")
    source = Source(table, row=int(row)) if table and row.isdecimal() else Source(data["source"])
    due = {"due": datetime.fromisoformat(data["due"])} if data.get("due") else {}
    return {"submitted": submitted, "source": source, **due}


def _review(data: Mapping[str, Any]) -> list[ReviewItem]:
    return [ReviewItem(**item | {"kind": Kind(item["kind"])}) for item in data["review"]]


def inbox_to_json(inbox: Inbox) -> dict[str, Any]:
    return {
        "trial": inbox.trial,
        "submissions": (_submission(s) | _stamp(s) | {"answers": dict(s.answers)} for s in inbox.submissions),
        "review": map(_item, inbox.review),
    }


def inbox_from_json(data: Mapping[str, Any]) -> Inbox:
    for entry in data["submissions"]:
        entry.setdefault("lms_late", entry.pop("flagged_late", None) or None)
    submissions = [Submission(**entry | _moment(entry)) for entry in data["submissions"]]
    return Inbox(submissions, _review(data), data["trial"])


def to_json(results: Results) -> dict[str, Any]:
    students = (
        student_to_json(result.student)
        | _result(result)
        | _stamp(result)
        | {"parts": {label: part._asdict() for label, part in result.parts.items()}}
        for result in results.students
    )
    return {
        "overrides_digest": results.overrides_digest,
        "trial": results.trial,
        "students": students,
        "review": map(_item, results.review),
    }


def _result_from_json(entry: Mapping[str, Any]) -> StudentResult:
    values: dict[str, Any] = {name: entry[name] for name in _result.names} | _moment(entry)
    values["parts"] = {label: PartResult(**part) for label, part in entry["parts"].items()}
    return StudentResult(student_from_json(entry), **values)


def from_json(data: Mapping[str, Any]) -> Results:
    students = [_result_from_json(entry) for entry in data["students"]]
    return Results(students, _review(data), data["overrides_digest"], data["trial"])


def _number(value: float | None) -> float | None:
    return int(value) if value is not None and value == int(value) else value


def grade_rows(results: Results, labels: Sequence[str]) -> Iterator[Sequence[Cell]]:
    yield ("id", "name", "status", "raw", "penalty", "score", "max", *labels)
    for result in results.students:
        points = [result.parts[label].points if label in result.parts else None for label in labels]
        numbers = map(_number, (result.raw, result.penalty, result.score, result.max, *points))
        yield (result.student.id, result.student.name, result.status, *numbers)


def review_rows(results: Results) -> Iterator[Sequence[Cell]]:
    """The first four columns are those of overrides.csv, so that a row can be pasted there."""
    names = {result.student.id: result.student.name for result in results.students}
    yield REVIEW_HEADER
    for item in results.review:
        name = names.get(item.student_id, "")
        yield (item.student_id, item.label, "", "", name, item.kind, item.reason, item.answer, item.source)
