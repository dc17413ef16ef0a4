"""The plain records that pass between the packages. They have no slots, which are slow to pickle."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import Literal, NamedTuple

Outcome = Literal["correct", "follow-through", "mistake", "partial", "wrong", "blank", "unreadable", "manual"]
Status = Literal["graded", "late", "pending", "review", "missing", "excused"]


class Kind(str, Enum):
    """Why something needs a person. The values are stored, and are shown in review.csv."""

    CORRUPT = "corrupt"
    FLATTENED = "flattened"
    SCAN = "scan"
    UNSUPPORTED = "unsupported"
    BLANK = "blank"
    NO_ANSWERS = "no-answers"
    OTHER_ASSIGNMENT = "other-assignment"
    EARLIER_ISSUE = "earlier-issue"
    UNKNOWN_STUDENT = "unknown-student"
    AMBIGUOUS_STUDENT = "ambiguous-student"
    CONFLICT = "conflict"
    UNKNOWN_COLUMN = "unknown-column"
    UNFINISHED = "unfinished"
    TOO_LARGE = "too-large"
    GROUP = "group"
    ANNOTATED = "annotated"
    ADDED_PAGE = "added-page"
    UNKNOWN_LABEL = "unknown-label"
    REPEATED_LABEL = "repeated-label"
    STRAY_TEXT = "stray-text"
    PICTURE = "picture"
    MISSING_COLUMN = "missing-column"
    MISSING_FIELDS = "missing-fields"
    SHORT_ROW = "short-row"
    DRAFT = "draft"
    UNKNOWN_TIME = "unknown-time"
    ENCODING = "encoding"
    SEVERAL_ATTEMPTS = "several-attempts"
    LATE = "late"
    SPREADSHEET = "spreadsheet"
    UNREADABLE = "unreadable"
    MANUAL = "manual"

    def __str__(self) -> str:
        return self.value


@dataclass(frozen=True)
class Student:
    """`id` picks the student's variant and never changes; `identifiers` has all else a roster offered."""

    id: str
    name: str = ""
    email: str = ""
    identifiers: Mapping[str, str] = field(default_factory=dict)  # kind -> value, e.g. "canvas" -> "4101"


@dataclass(frozen=True)
class Submission:
    """One attempt by one known student."""

    student_id: str
    answers: Mapping[str, str]  # label -> text as typed
    source: str  # "downloads/hw4.zip/name.txt" or "responses.csv:7"
    submitted: datetime | None = None  # with a time zone; only ever a time that the LMS recorded
    attempt: int | None = None  # the LMS's own count or order, where it gives one; higher is later
    flagged_late: bool = False  # the LMS said "late" without saying when
    from_table: bool = False  # each answer was a spreadsheet cell, which may have been altered


@dataclass(frozen=True)
class ReviewItem:
    """Something that needs a person."""

    kind: Kind
    reason: str  # the cause and the remedy, in a sentence or two
    source: str = ""
    student_id: str = ""  # where known
    label: str = ""
    answer: str = ""
    unmarked: bool = False  # work was handed in and could not be marked
    page: int | None = None  # of a PDF, counting from 1


class PartResult(NamedTuple):
    typed: str
    read: str | None  # the reading, in the type's own spelling; None if blank or unreadable
    key: str | None
    outcome: Outcome
    credit: float  # 0 to 1, before any override
    points: float | None  # as awarded; None while a manual part waits
    max: float
    feedback: str = ""
    comment: str = ""  # the instructor's
    overridden: bool = False


@dataclass(frozen=True)
class StudentResult:
    """`score` is None for a student who is missing, excused, under review or pending."""

    student: Student
    status: Status
    raw: float | None
    penalty: float | None
    score: float | None
    max: float
    parts: Mapping[str, PartResult]  # by label; empty without a submission
    source: str = ""
    submitted: datetime | None = None
    days_late: int = 0
    comment: str = ""  # the instructor's, on the whole of the work
