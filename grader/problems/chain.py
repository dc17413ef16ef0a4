"""Running a part's `steps`, from the start or onward from any steps that a student has made."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from grader.answers import BadOption
from grader.answers.types.bits import BitsType
from grader.answers.types.vector import listed
from grader.errors import InputError
from grader.problems.expressions import Expression
from grader.problems.model import Steps
from grader.problems.variant import Overlay

MOST_STEPS = 512


class _Remembering(Overlay):
    """A search for a slip asks for the same few values thousands of times."""

    def __missing__(self, name: str) -> Any:
        value = self[name] = self.below[name]
        return value


class Chain:
    """`form` is the part's type, and `scope` has the values that the steps work from."""

    def __init__(self, steps: Steps, form: Any, scope: Mapping[str, Any]) -> None:
        self.steps, self.form, self.scope = steps, form.plain, _Remembering(scope)
        self.start = _frozen(steps.start.evaluate(scope)) if steps.start else None
        self.count = steps.count.evaluate(scope) if steps.count else None

    def evaluate(self, code: Expression, earlier: Sequence[Any], current: Any = None) -> Any:
        previous = earlier[-1] if earlier else self.start
        self.scope.update(step=len(earlier) + 1, previous=previous, earlier=tuple(earlier), current=current)
        return code.evaluate(self.scope)

    def following(self, earlier: Sequence[Any]) -> Any:
        """The step that comes after these, or None at the end of the chain."""
        if len(earlier) == self.count or (step := self.evaluate(self.steps.next, earlier)) is None:
            return None
        return _frozen(step) if self.steps.result else self._coerced(step, len(earlier))

    def run(self, earlier: Sequence[Any] = (), enough: int = MOST_STEPS) -> list[Any]:
        """These steps and all that follow. After `enough` steps, a `next` that fails ends the chain."""
        steps = list(earlier)
        while True:
            try:
                step = self.following(steps)
            except (InputError, BadOption):
                if self.steps.result or len(steps) < enough:
                    raise
                return steps  # `next` has run out of input
            if step is None:
                return steps
            steps.append(step)
            if len(steps) > MOST_STEPS:
                raise InputError(
                    f"these steps do not end within {MOST_STEPS}. Give `count`, or let `next` give none.",
                    self.steps.next.place,
                )

    def whole(self, key: Any) -> list[Any]:
        """The steps that lead to the key."""
        return self.run() if self.steps.result else self.run(enough=len(self.cut(key)))

    def slips(self, earlier: Sequence[Any], step: Any) -> list[Any]:
        """What the problem says that one slip can turn this step into."""
        assert self.steps.slips is not None
        return list(map(_frozen, self.evaluate(self.steps.slips, earlier, step) or ()))

    def answer(self, steps: Sequence[Any]) -> Any:
        """What a student who has made these steps writes."""
        if self.steps.result:
            return self.form.coerce(self.evaluate(self.steps.result, steps))
        return self.form.coerce(list(zip(*steps, strict=True)) if self.steps.by_column else steps)

    def cut(self, value: Any) -> list[Any]:
        """The steps that an answer shows."""
        if self.form.name == "bits":
            size = self.form.group or 1
            return [value[start : start + size] for start in range(0, len(value), size)]
        if self.steps.by_column:
            width = max(map(len, value))
            return [tuple(row[i] if i < len(row) else None for row in value) for i in range(width)]
        return list(value)

    def cell_form(self, step: int, cell: int = 0) -> Any:
        """The type of a step, or of one cell of a table's step. Both count from 0."""
        if self.form.name == "table":
            return self.form.column(step if self.steps.by_column else cell)
        if self.form.name == "vector":
            return self.form.items
        return BitsType(length=self.form.width if self.form.name == "matrix" else self.form.group or 1)

    def _coerced(self, step: Any, index: int) -> Any:
        if self.form.name != "table":
            return self.cell_form(index).coerce(step)
        cells = listed(step) if isinstance(step, list | tuple) else None
        return tuple(self.cell_form(index, i).coerce(cell) for i, cell in enumerate(cells or [step]))


def _frozen(state: Any) -> Any:
    return tuple(map(_frozen, state)) if isinstance(state, (list, tuple)) else state
