"""The keys of a problem file."""

from __future__ import annotations

from typing import Annotated, Any, Literal, get_args

from pydantic import BeforeValidator, ConfigDict, Field

from grader.problems.model import PARTIAL_MAX
from grader.problems.validation import Model, Share, Texts, Typed

FORMAT = 1
Unit = Literal["bit", "element", "row", "member"]


class TypedEntry(Model):
    """Keys beyond the declared ones are options of the type, which checks them itself."""

    model_config = ConfigDict(extra="allow")


class ParamEntry(TypedEntry):
    type: str | None = Field(None, description="How the value is read and printed.")
    default: Typed | None = Field(None, description="A fixed value, as a person would type it.")
    draw: str | None = Field(None, description="An expression; it may call random functions.")
    earlier: Typed | None = Field(None, description="Its value in runs that were issued without it.")
    hidden: bool = Field(False, description="Builds the question, but is not printed.")
    about: str = Field("", description="A few words for the catalogue.")


class MistakeEntry(Model):
    answer: str = Field(description="An expression: what a student who makes this mistake writes.")
    feedback: str = Field(description="A sentence that teaches.")
    credit: Share = Field(0, ge=0, le=1)
    when: str | None = Field(None, description="A condition under which the mistake is possible.")
    avoid: bool = Field(True, description="Redraw variants on which the mistake reaches the right answer.")


class PartialEntry(Model):
    by: Unit
    max: Share = Field(
        PARTIAL_MAX, ge=0, lt=1, description="The credit that a nearly right answer approaches."
    )
    printed: str | None = Field(
        None, description="An expression: positions or members that the question shows."
    )


def _partial(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    unit = str(value).lower().removesuffix("s")
    if unit not in (*get_args(Unit), "none", "no", "false"):
        raise ValueError(f"must be bit, element, row or member, or like {{by: bit, max: 0.5}}, not '{value}'")
    return {"by": unit} if unit in get_args(Unit) else None


class ConditionEntry(Model):
    that: str = Field(description="A condition.")
    otherwise: str = Field(description="The message when it fails.")


class AcceptEntry(ConditionEntry):
    credit: str | None = Field(None, description="An expression: the credit if no other condition fails.")


def _accept(value: Any) -> Any:
    return [{"that": value, "otherwise": ""}] if isinstance(value, str) else value


class StepsEntry(Model):
    next: str = Field(description="An expression: the step that follows `previous`, or none at the end.")
    name: str = Field("step", description="What the feedback calls one step.")
    first: int = Field(1, description="The number that the feedback gives the first step.")
    start: str | None = Field(None, description="An expression: `previous` at the first step.")
    count: str | None = Field(None, description="An expression: the number of steps.")
    by: Literal["row", "column"] = Field("row", description="Which way the steps of a table run.")
    accept: str | None = Field(None, description="A condition that every right `current` step meets.")
    result: str | None = Field(None, description="An expression: the answer, if it does not show the steps.")
    when: str | None = Field(None, description="A condition: the steps are marked only where it holds.")
    slips: str | None = Field(None, description="An expression: what one slip can turn `current` into.")
    max: Share | None = Field(None, ge=0, lt=1, description="The most that an answer with a slip earns.")


class PartEntry(TypedEntry):
    ask: str = Field(description="The question, in Markdown.")
    type: str = Field(description="The kind of answer.")
    answer: str | None = Field(None, description="An expression over printed parameters and earlier parts.")
    points: float = Field(1, gt=0)
    optional: bool = Field(False, description="Asked only where the assignment names it in `parts`.")
    hint: str | None = Field(None, description="Replaces the note by the answer box.")
    accept: Annotated[
        list[AcceptEntry], BeforeValidator(_accept, json_schema_input_type=str | list[AcceptEntry])
    ] = Field([], description="The conditions that every right answer meets.")
    how: str | None = Field(None, description="A sentence for a wrong answer: the step that gives the key.")
    steps: StepsEntry | None = Field(None, description="The chain of steps that leads to the answer.")
    trivial: str | None = Field(None, description="A condition under which there is no follow-through.")
    invariant: str | None = Field(
        None, description="A condition under which all right answers to the earlier parts give the same key."
    )
    needs: Texts = Field([], description="Parts that justify this one.")
    partial: Annotated[PartialEntry | None, BeforeValidator(_partial)] = None
    mistakes: list[MistakeEntry] = Field([], description="Known mistakes.")


class ProblemFile(Model):
    """An ecc-grader problem."""

    format: int = Field(FORMAT, description="The version of the file format.")
    title: str
    topic: str = "other"
    about: str = Field("", description="One sentence for the catalogue.")
    params: dict[str, ParamEntry] = Field({}, description="In order; each may use those before it.")
    let: dict[str, str] = Field({}, description="Named expressions over the printed parameters.")
    valid: list[ConditionEntry] = Field([], description="Conditions that pinned values must meet too.")
    require: Texts = Field([], description="Conditions on a drawn variant.")
    statement: str = Field(description="Markdown with Jinja and $maths$.")
    parts: dict[str, PartEntry] = Field(min_length=1)
    solution: str | None = Field(None, description="The worked solution; it sees every part's key.")
    space: float = Field(3, ge=0, le=20, description="Centimetres of room to work.")
