"""The keys of a problem file."""

from typing import Annotated, Any, Literal, get_args

from grader.problems.entries import Entry, key
from grader.problems.model import PARTIAL_MAX
from grader.problems.validation import Share, Texts, Typed

FORMAT = 1
Unit = Literal["bit", "element", "row", "member"]


class TypedEntry(Entry):
    """Keys beyond the declared ones are options of the type, which checks them itself."""

    takes_options = True


class ParamEntry(TypedEntry):
    type: str | None = key(None, description="How the value is read and printed.")
    default: Typed | None = key(None, description="A fixed value, as a person would type it.")
    draw: str | None = key(None, description="An expression; it may call random functions.")
    earlier: Typed | None = key(None, description="Its value in runs that were issued without it.")
    hidden: bool = key(False, description="Builds the question, but is not printed.")
    about: str = key("", description="A few words for the catalogue.")


class MistakeEntry(Entry):
    answer: str = key(description="An expression: what a student who makes this mistake writes.")
    feedback: str = key(description="A sentence that teaches.")
    credit: Share = key(0, ge=0, le=1)
    when: str | None = key(None, description="A condition under which the mistake is possible.")
    avoid: bool = key(True, description="Redraw variants on which the mistake reaches the right answer.")


class PartialEntry(Entry):
    by: Unit
    max: Share = key(PARTIAL_MAX, ge=0, lt=1, description="The credit that a nearly right answer approaches.")
    printed: str | None = key(
        None, description="An expression: positions or members that the question shows."
    )


def _partial(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    unit = str(value).lower().removesuffix("s")
    if unit not in (*get_args(Unit), "none", "no", "false"):
        raise ValueError(f"must be bit, element, row or member, or like {{by: bit, max: 0.5}}, not '{value}'")
    return {"by": unit} if unit in get_args(Unit) else None


class ConditionEntry(Entry):
    that: str = key(description="A condition.")
    otherwise: str = key(description="The message when it fails.")


class AcceptEntry(ConditionEntry):
    credit: str | None = key(None, description="An expression: the credit if no other condition fails.")


def _accept(value: Any) -> Any:
    return [{"that": value, "otherwise": ""}] if isinstance(value, str) else value


class StepsEntry(Entry):
    next: str = key(description="An expression: the step that follows `previous`, or none at the end.")
    name: str = key("step", description="What the feedback calls one step.")
    first: int = key(1, description="The number that the feedback gives the first step.")
    start: str | None = key(None, description="An expression: `previous` at the first step.")
    count: str | None = key(None, description="An expression: the number of steps.")
    by: Literal["row", "column"] = key("row", description="Which way the steps of a table run.")
    accept: str | None = key(None, description="A condition that every right `current` step meets.")
    result: str | None = key(None, description="An expression: the answer, if it does not show the steps.")
    when: str | None = key(None, description="A condition: the steps are marked only where it holds.")
    slips: str | None = key(None, description="An expression: what one slip can turn `current` into.")
    max: Share | None = key(None, ge=0, lt=1, description="The most that an answer with a slip earns.")


class PartEntry(TypedEntry):
    ask: str = key(description="The question, in Markdown.")
    type: str = key(description="The kind of answer.")
    answer: str | None = key(None, description="An expression over printed parameters and earlier parts.")
    points: float = key(1, gt=0)
    optional: bool = key(False, description="Asked only where the assignment names it in `parts`.")
    hint: str | None = key(None, description="Replaces the note by the answer box.")
    accept: Annotated[list[AcceptEntry], _accept] = key(
        [], description="The conditions that every right answer meets."
    )
    how: str | None = key(None, description="A sentence for a wrong answer: the step that gives the key.")
    steps: StepsEntry | None = key(None, description="The chain of steps that leads to the answer.")
    trivial: str | None = key(None, description="A condition under which there is no follow-through.")
    invariant: str | None = key(
        None, description="A condition under which all right answers to the earlier parts give the same key."
    )
    needs: Texts = key([], description="Parts that justify this one.")
    partial: Annotated[PartialEntry | None, _partial] = None
    mistakes: list[MistakeEntry] = key([], description="Known mistakes.")


class ProblemFile(Entry):
    """An ecc-grader problem."""

    format: int = key(FORMAT, description="The version of the file format.")
    title: str
    topic: str = "other"
    about: str = key("", description="One sentence for the catalogue.")
    params: dict[str, ParamEntry] = key({}, description="In order; each may use those before it.")
    let: dict[str, str] = key({}, description="Named expressions over the printed parameters.")
    valid: list[ConditionEntry] = key([], description="Conditions that pinned values must meet too.")
    require: Texts = key([], description="Conditions on a drawn variant.")
    statement: str = key(description="Markdown with Jinja and $maths$.")
    parts: dict[str, PartEntry] = key(min_length=1)
    solution: str | None = key(None, description="The worked solution; it sees every part's key.")
    space: float = key(3, ge=0, le=20, description="Centimetres of room to work.")
