"""One student's homework, as the pages need it. It holds no seed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.problems.variant import Variant
from grader.records import Student


@dataclass(frozen=True)
class Heading:
    title: str
    code: str = ""  # names the assignment in what students hand back
    course: str = ""
    due: str = ""  # ready to print, with its time zone
    instructions: str = ""  # Markdown
    paper: str = "letter"  # or "a4"
    hand_in: str = "screen"  # or "paper"


@dataclass(frozen=True)
class Question:
    number: int
    variant: Variant
    labels: Mapping[str, str]  # part name -> "2b"; only the parts that are asked
    points: Mapping[str, float]  # part name -> points in this assignment
    bonus: bool = False

    def page(self, handout: bool) -> dict[str, object]:
        """What the problem's texts can know of the page that they are printed on."""
        return {"handout": handout, "asked": tuple(self.labels)}


@dataclass(frozen=True)
class Paper:
    heading: Heading
    student: Student
    questions: Sequence[Question]

    def points(self, bonus: bool = False) -> float:
        """The maximum, or with `bonus` the points that can be earned on top of it."""
        return sum(sum(q.points.values()) for q in self.questions if q.bonus == bonus)
