"""What one answer sheet says, whatever carried it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from grader import limits
from grader.errors import InputError
from grader.files.bounds import TooLarge
from grader.records import Kind, ReviewItem, ScannedPage
from grader.sheets.identity import loosely

_QUOTED_CHARS = 300
_MOST_PROBLEMS = 100


def _is_name(text: str) -> bool:
    return " " in text and not any(map(str.isdigit, text))


class InkedBox(NamedTuple):
    """An answer box of a PDF that has ink or a picture in it."""

    label: str
    page: int
    rect: tuple[float, float, float, float]  # in the PDF's own coordinates: left, bottom, right, top


@dataclass(slots=True)
class Sheet:
    """`student`, `name` and `assignment` are as written, or empty. `answers` has blank parts too.

    A problem with `unmarked` set means that the sheet as a whole cannot be marked.
    """

    source: str = ""
    student: str = ""
    name: str = ""
    assignment: str = ""
    forms: str = ""  # JSON: the form of answer that each part wants
    answers: dict[str, str] = field(default_factory=dict)
    problems: list[ReviewItem] = field(default_factory=list)
    pages: dict[str, int] = field(default_factory=dict)  # where in a PDF each answer is
    picture_pages: tuple[int, ...] = ()  # the pages of a PDF with pictures or ink, counting from 1
    inked: list[InkedBox] = field(default_factory=list)
    pictures: dict[str, str] = field(default_factory=dict)  # these two are as in `Submission`
    doubts: dict[str, str] = field(default_factory=dict)
    scanned: list[ScannedPage] = field(default_factory=list)  # one student's pages, in place of `answers`
    stray: bool = False  # it is one page of a scan, which could not be read

    @property
    def refusal(self) -> ReviewItem | None:
        return next((problem for problem in self.problems if problem.unmarked), None)

    @property
    def filled(self) -> bool:
        return any(self.answers.values())

    def report(
        self, kind: Kind, reason: str, label: str = "", text: str = "", page: int | None = None
    ) -> None:
        """List something that a person should see, although the sheet can be marked."""
        if len(self.problems) < _MOST_PROBLEMS:
            self.problems.append(
                ReviewItem(kind, reason, self.source, "", label, text[:_QUOTED_CHARS], page=page)
            )

    def refuse(self, kind: Kind, reason: str, text: str = "", page: int | None = None) -> Sheet:
        self.problems.append(
            ReviewItem(kind, reason, self.source, answer=text[:_QUOTED_CHARS], unmarked=True, page=page)
        )
        return self

    def answer(self, label: str, text: str) -> None:
        """Record an answer. Of two that differ the later is kept, and the earlier is listed."""
        earlier = self.answers.get(label)
        if earlier and text and earlier.split() != text.split():
            reason = f"{label} is answered twice. The later answer was marked; this is the earlier one."
            self.report(Kind.REPEATED_LABEL, reason, label, earlier)
        if text or earlier is None:
            # One character past the limit is enough for the marker to refuse it by name.
            self.answers[label] = text[: limits.ANSWER_CHARS + 1]

    def identify(self, what: str, value: str) -> None:
        """Record `student`, `name`, `assignment` or `forms`."""
        earlier: str = getattr(self, what)
        if not earlier:
            setattr(self, what, value)
        elif what not in ("student", "assignment") or not value or loosely(value) == loosely(earlier):
            return
        elif what == "student" and _is_name(earlier) != _is_name(value):
            self.student, name = sorted((earlier, value), key=_is_name)
            self.name = self.name or name
        elif what == "assignment" and (" " in earlier) != (" " in value):  # a title beside the code
            self.assignment = value if " " in earlier else earlier
        elif not self.refusal:
            self.refuse(
                Kind.CONFLICT,
                f"it names more than one {what}: '{earlier[:60]}' and '{value[:60]}'. "
                "Keep one sheet in each file.",
            )


def refused(source: str, error: InputError) -> Sheet:
    """The sheet of a file that could not be read."""
    kind = Kind.TOO_LARGE if isinstance(error, TooLarge) else Kind.CORRUPT
    return Sheet(source).refuse(kind, error.message)
