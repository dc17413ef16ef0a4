"""A loaded problem file."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from grader.errors import InputError, Place, suggest
from grader.problems.expressions import Expression, Text
from grader.problems.plugins import Plugins
from grader.problems.typing_rule import TypeRule

UNSETTLED = "unsettled"  # in `accept`: the earlier parts that the student did not get right
STEP_NAMES = ("step", "previous", "earlier", "current")  # in `steps`
PARTIAL_MAX = 0.75


@dataclass(frozen=True)
class Param:
    name: str
    place: Place
    rule: TypeRule | None  # a hidden draw needs no type, but cannot then be pinned by text
    default: str | None
    draw: Expression | None
    hidden: bool
    about: str
    earlier: str | None  # its value in runs that were issued before the problem had this parameter


@dataclass(frozen=True)
class Condition:
    that: Expression
    otherwise: Text
    credit: Expression | None = None  # in `accept`: for an answer that breaks only this condition


@dataclass(frozen=True)
class Mistake:
    answer: Expression
    credit: float
    feedback: str
    when: Expression | None
    avoid: bool


@dataclass(frozen=True)
class Partial:
    by: str
    max: float
    printed: Expression | None


@dataclass(frozen=True)
class Steps:
    name: str
    first: int
    by_column: bool
    max: float
    start: Expression | None
    count: Expression | None
    next: Expression
    accept: Expression | None
    result: Expression | None  # None if the answer shows the steps
    slips: Expression | None
    when: Expression | None

    def apply(self, scope: Mapping[str, Any]) -> bool:
        return self.when is None or bool(self.when.evaluate(scope))


@dataclass(frozen=True)
class Part:
    name: str
    place: Place
    ask: Text
    rule: TypeRule
    points: float
    answer: Expression | None  # None for a manual part
    accept: Expression | None
    conditions: tuple[Condition, ...]  # the pieces of `accept`, if it gives a reason for each
    steps: Steps | None
    how: Text | None
    trivial: Expression | None
    invariant: Expression | None  # whether all right answers to the earlier parts give this part one key
    needs: tuple[str, ...]
    uses: tuple[str, ...]  # the earlier parts that `answer` and `accept` refer to
    partial: Partial | None
    mistakes: tuple[Mistake, ...]
    hint: Text | None  # replaces the type's own hint
    optional: bool  # asked only where the assignment names it

    @property
    def manual(self) -> bool:
        return self.answer is None

    @property
    def open_ended(self) -> bool:
        """Whether the key is just one of the right answers. A real or a string has only one right value."""
        if self.accept is None or self.rule.name in ("real", "string"):
            return False
        return UNSETTLED not in self.accept.names


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: str
    topic: str
    about: str
    file: str
    source: str  # the YAML text
    images: Mapping[str, str]  # path as written in the Markdown -> data URI
    plugins: Plugins
    params: Mapping[str, Param]
    lets: Mapping[str, Expression]
    valid: tuple[Condition, ...]
    require: tuple[Expression, ...]
    statement: Text
    parts: Mapping[str, Part]
    solution: Text | None
    space: float  # centimetres of room to work

    @property
    def handout_texts(self) -> list[Text]:
        asked = (text for part in self.parts.values() for text in (part.ask, part.hint))
        return [self.statement, *filter(None, asked)]

    @property
    def default_parts(self) -> list[str]:
        """The parts that are asked unless the assignment chooses others."""
        return [name for name, part in self.parts.items() if not part.optional]

    def labels(self, number: int, asked: Collection[str] | None = None) -> dict[str, str]:
        """The label of each part that is asked, such as "2b", in problem `number` of an assignment."""
        names = self.default_parts if asked is None else [name for name in self.parts if name in asked]
        return {name: f"{number}{letter}" for name, letter in zip(names, ascii_lowercase, strict=False)}

    def require_param(self, name: str, place: Place | None) -> None:
        if name not in self.params:
            raise InputError(f"{self.id} has no parameter '{name}'. {suggest(name, self.params)}", place)

    def require_part(self, name: str, place: Place | None = None) -> None:
        if name not in self.parts:
            raise InputError(f"{self.id} has no part '{name}'. {suggest(name, self.parts)}", place)

    def behind(self, names: Iterable[str]) -> set[str]:
        """These names, and all that they use through `let` and through the answers of parts."""
        found = set(names)
        for name, part in reversed(list(self.parts.items())):
            if name in found:
                found.update(*(code.names for code in (part.answer, part.accept) if code))
        for name, code in reversed(list(self.lets.items())):
            if name in found:
                found.update(code.names)
        return found
