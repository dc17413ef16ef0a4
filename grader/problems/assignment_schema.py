"""The keys of an assignment file, and all that is known once it has been read."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from grader.errors import Place
from grader.problems.assignment import Assignment
from grader.problems.entries import Entry, key
from grader.problems.model import Problem
from grader.problems.validation import Share, Texts, Typed, as_share

FORMAT = 1


def _daily(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"[1-9]\d*(\.\d+)?", value.strip()):
        raise ValueError(f"is a share of the marks. Write it as {value}%")
    return as_share(value)


def _lower(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


def _names(value: Any) -> Any:
    texts = value if isinstance(value, list) else [value]
    if not all(isinstance(text, str) for text in texts):
        return texts
    return [name.strip() for text in texts for name in text.split(",")]


def _entry(value: Any) -> Any:
    return {"use": value} if isinstance(value, str) else value


class LateEntry(Entry):
    per_day: Annotated[float, _daily] = key(0, ge=0, le=1, description="Lost for each day begun.")
    max_days: int | None = key(None, ge=0, description="Work later than this earns nothing.")
    grace_minutes: float = key(0, ge=0, le=1e6, description="Work this little late is on time.")
    of: Literal["max", "earned"] = key("max", description="What `per_day` is a share of.")


class ItemEntry(Entry):
    use: str = key(description="An id from the bank, or the path of a problem file.")
    points: float | None = key(None, gt=0, le=1e6, description="The problem's total.")
    weights: dict[str, Annotated[float, key(ge=0, le=1e6)]] = key({}, description="New weights for parts.")
    set: dict[str, Typed] = key({}, description="Parameters to pin, as a person would type them.")
    parts: Annotated[list[str], _names] | None = key(
        None, description="The names of the parts to ask. Left out, all that are not optional."
    )
    bonus: bool = key(False, description="Its points count, but not towards the maximum.")

    def weighted(self, problem: Problem, asked: Collection[str]) -> tuple[float, dict[str, float]]:
        """The total, and the weight of each part that is asked."""
        weights = {
            name: self.weights.get(name, part.points) for name, part in problem.parts.items() if name in asked
        }
        return self.points or sum(weights.values()), weights


class AssignmentFile(Entry):
    """An ecc-grader assignment."""

    format: int = key(FORMAT, le=FORMAT, description="The version of the file format.")
    title: str
    course: str = ""
    instructions: str = key("", description="Markdown, printed above the first problem.")
    seed: str | None = key(None, description="Any secret text. Left out, the first run makes one.")
    due: str | None = key(None, description="Such as 2027-02-09 23:59.")
    timezone: str | None = key(None, description="Such as America/Denver.")
    late: LateEntry | None = None
    attempts: Annotated[Literal["last", "best", "last-on-time"], _lower] = key(
        "last", description="Which of a student's attempts counts."
    )
    paper: Annotated[Literal["letter", "a4"], _lower] = "letter"
    hand_in: Annotated[Literal["screen", "paper"], _lower] = key(
        "screen", description="Whether students type their answers, or write them on the printed handout."
    )
    follow_through: Share = key(
        1, ge=0, le=1, description="The share that follow-through earns; `no` for none."
    )
    drop: Texts = key([], description="Labels that count for nothing.")
    plugins: Texts = key([], description="Python files that add functions for your own problems.")
    problems: list[Annotated[ItemEntry, _entry]] = key(min_length=1)


@dataclass(frozen=True)
class Loaded:
    assignment: Assignment
    seed: str | None
    places: list[Place]  # where each problem's values are pinned
    instructions: Place
    warnings: list[str]
    dropped: frozenset[str]  # labels; `Assignment.without` applies them
    entries: list[ItemEntry]  # each problem, as the file has it
