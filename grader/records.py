"""The plain records that pass between the packages. They have no slots, which are slow to pickle."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import Any, Literal, NamedTuple

Outcome = Literal["correct", "follow-through", "mistake", "partial", "wrong", "blank", "unreadable", "manual"]
Status = Literal["graded", "late", "pending", "review", "missing", "excused"]

_LETTERS = "bcdfghjklmnpqrstvwxz"  # no vowels, so no words; no digits, so spreadsheets leave it alone


def short_name(*values: str | int | None) -> str:
    """Twelve letters that stand for these values. Stored decisions use them, so the rule must not change.

    >>> short_name("a", 1) == short_name("a", 1) != short_name("a", 2)
    True
    """
    text = "\0".join(map(str, values)).encode(errors="backslashreplace")
    return "".join(_LETTERS[byte % len(_LETTERS)] for byte in hashlib.sha256(text).digest()[:12])


class Source(str):
    """Where something was handed in. It is also the text that names the place; that leaves out the page.

    >>> source = Source("week4.zip", "quiz/responses.csv", row=7)
    >>> source, source.row, source.name
    ('week4.zip/quiz/responses.csv:7', 7, 'responses.csv')
    """

    file: str  # on disk, as the path was given
    member: str  # the path inside that file, if it is a zip; or a further sheet of a workbook
    row: int | None  # the line of a table
    page: int | None  # of a PDF, counting from 1

    def __new__(
        cls, file: str = "", member: str = "", row: int | None = None, page: int | None = None
    ) -> Source:
        self = super().__new__(cls, file + (f"/{member}" if member else "") + (f":{row}" if row else ""))
        self.file, self.member, self.row, self.page = file, member, row, page
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Source, (self.file, self.member, self.row, self.page)

    @staticmethod
    def of(text: str) -> Source:
        """`text` itself if it is a source already, and otherwise the file of that name."""
        return text if isinstance(text, Source) else Source(text)

    @property
    def path(self) -> str:
        """The file and the member, with forward slashes and without the row."""
        return (self.file + (f"/{self.member}" if self.member else "")).replace("\\", "/")

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    def inside(self, name: str) -> Source:
        return Source(self.file, f"{self.member}/{name}" if self.member else name)

    def at(self, row: int | None = None, page: int | None = None) -> Source:
        return Source(self.file, self.member, row or self.row, page or self.page)


NOWHERE = Source()
UNKNOWN_CONTENT = "format-1:"  # begins the digest of work that was stored without one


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
    UNCERTAIN = "uncertain"
    ATTACHMENT = "attachment"
    UNREAD = "unread"
    EXTENSION = "extension"
    NOT_RECEIVED = "not-received"
    LOWER_SCORE = "lower-score"
    BLANKED = "blanked"
    NOT_COUNTED = "not-counted"
    STALE_OVERRIDE = "stale-override"
    EDITED_GRADE = "edited-grade"
    LIKE_KEY = "like-key"
    RULE_FAILED = "rule-failed"
    HANDWRITING = "handwriting"
    MISSING_PAGE = "missing-page"
    REPEATED_PAGE = "repeated-page"
    FAINT_PAGE = "faint-page"
    UNPLACED_PAGE = "unplaced-page"

    def __str__(self) -> str:
        return self.value


@dataclass(frozen=True)
class Student:
    """`id` picks the student's variant and never changes; `identifiers` has all else a roster offered."""

    id: str
    name: str = ""
    email: str = ""
    identifiers: Mapping[str, str] = field(default_factory=dict)  # kind -> value, e.g. "canvas" -> "4101"


class Handwritten(NamedTuple):
    """What was read of one part on one page."""

    fields: Mapping[str, str]  # by the fields' names
    certainty: float = 1.0  # of the least clear character, from 0 to 1
    doubt: str = ""  # why a person must read it
    caution: str = ""  # why a person must read it if it costs marks
    picture: str = ""
    unclear: Mapping[str, Sequence[int]] = {}  # by the fields' names, the places of unclear characters


class ScannedPage(NamedTuple):
    """One page of a handout, as it was read."""

    student_id: str
    number: int  # in the handout
    digest: str  # of the file and the place in it
    parts: Mapping[str, Handwritten]  # by label
    picture: str
    fault: str = ""  # why none of it can be trusted
    file: str = ""  # the `Source`, as text
    position: int = 0  # in that file, counting from 1
    batch: int = 0  # the pages that came with one command have the same; a later one is higher


@dataclass(frozen=True)
class Submission:
    """One attempt by one known student."""

    student_id: str
    answers: Mapping[str, str]  # label -> text as typed
    source: Source
    submitted: datetime | None = None  # with a time zone; only ever a time that the LMS recorded
    attempt: int | None = None  # the LMS's own count or order, where it gives one; higher is later
    lms_late: bool | None = None  # whether the LMS itself calls it late; None if it does not say
    from_table: bool = False  # each answer was a spreadsheet cell, which may have been altered
    due: datetime | None = None  # this student's own due date or extension, as the LMS states it
    late_by: int | None = None  # how many seconds late the LMS says that it is
    digest: str = ""  # of the files or the row, whatever they were called
    replaced: bool = False  # a file of the same name came later, with other work by this student
    pictures: Mapping[str, str] = field(default_factory=dict)  # label -> a path in the run folder
    doubts: Mapping[str, str] = field(default_factory=dict)  # label -> why a person must read the handwriting
    missing: Sequence[str] = field(default_factory=list)  # the labels whose page was not scanned
    pages: Sequence[ScannedPage] = field(default_factory=list)  # of work on paper, in order of arrival


@dataclass(frozen=True)
class ReviewItem:
    """Something that needs a person."""

    kind: Kind
    reason: str  # the cause and the remedy, in a sentence or two
    source: str = ""  # a `Source`, once the item has been collected
    student_id: str = ""  # where known
    label: str = ""
    answer: str = ""
    unmarked: bool = False  # work was handed in and could not be marked
    page: int | None = None  # of a PDF, counting from 1
    digest: str = ""  # of the files or the row that it is about
    picture: str = ""  # of the answer or the page: a path in the run folder, with forward slashes

    @property
    def id(self) -> str:
        """The same in every run, even if the file is renamed or the reason is reworded."""
        about = self.digest or self.source
        return short_name(self.kind.value, self.student_id, self.label, self.answer, self.page, about)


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
    source: Source = NOWHERE
    submitted: datetime | None = None
    days_late: int = 0
    comment: str = ""  # the instructor's, on the whole of the work
    bonus: float = 0.0  # from the instructor, and included in `raw`
