"""Drawing variants: pins, random streams, and drawing again until a variant is a good one."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from grader.answers import AnswerType, BadOption, Unreadable, infer_type
from grader.authoring import Stream
from grader.errors import InputError, Place
from grader.problems.expressions import Expression, Unsolvable
from grader.problems.model import Mistake, Param, Problem
from grader.problems.sandbox import Draw
from grader.problems.variant import Scope, Variant, mistaken

ATTEMPTS = 20_000  # draws for one student; the trial draws have shown that far fewer will do
PROBES = 2_000  # trial draws, before a problem counts as impossible
LIMIT_PROBES = 30  # the same, when each draw goes over a limit; such draws are slow
PINNED_PROBES = 300  # trial draws, before a condition is dropped because the pinned values rule it out
ENOUGH = 3  # trial draws that must meet a condition for it to be kept
UNLIKE_ATTEMPTS = 200  # draws that try to differ from the student's earlier use of the same problem
_UNUSED = Stream("valid")  # a `valid` rule may ask for pins, but draws nothing


@dataclass(frozen=True)
class Goal:
    """A condition on a good variant: a `require`, or that a known mistake gives a wrong answer."""

    holds: Callable[[Scope], Any]
    code: Expression
    required: bool


def _differs_from_key(part: str, mistake: Mistake, scope: Scope) -> bool:
    key = scope[part]
    form = scope.types[part]
    value = mistaken(mistake, form, scope)
    return value is None or not form.same(value, key)


class _OneBitChanged(Stream):
    """A stream with one of its bits inverted, so that most draws from it give nearly the same value."""

    def __init__(self, position: int, seed: str, *names: str | int) -> None:
        super().__init__(seed, *names)
        self.change = 1 << position

    def bits(self, count: int) -> int:
        value = super().bits(count) ^ (self.change & ((1 << count) - 1))
        self.change >>= count
        return value


class _Attempt(Scope):
    """A scope that draws each parameter when it is first needed."""

    def __init__(self, drawer: Drawer, seed: str, identity: tuple[str | int, ...], number: int) -> None:
        super().__init__(drawer.problem)
        self.drawer, self.seed, self.identity, self.number = drawer, seed, identity, number
        self.random = False
        self.streams: dict[str, Stream] = {}  # to use in place of a parameter's own

    def __missing__(self, name: str) -> Any:
        param = self.problem.params.get(name)
        if param is None:
            return super().__missing__(name)
        text = self.drawer.pins.get(name, param.default)
        form = param.rule.build(self) if param.rule else None
        if text is None or form is None:
            value = self._draw(param)
            if form is None and param.hidden and text is None:
                self[name] = value
                return value
            try:
                form = form or infer_type(value)
                text = form.show(form.coerce(value)) if text is None else text
            except BadOption as error:
                raise InputError(
                    f"the draw of '{name}' does not suit its type: {str(error).rstrip('.')}.", param.place
                ) from None
        # Even a drawn value is read back from its text, so the key comes from what is printed.
        self[name] = value = self._read(param, form, text)
        if name in self.drawer.pins:
            form = form.as_written(text)
        self.types[name] = form
        self.texts[name] = form.show(value) if name in self.drawer.pins or param.draw is None else text
        return value

    def _draw(self, param: Param) -> Any:
        assert param.draw is not None
        self.random |= param.name in self.drawer.random_draws
        stream = self.streams.get(param.name) or Stream(self.seed, *self.identity, param.name, self.number)
        return param.draw.evaluate(self, Draw(stream, self._pinned))

    def _pinned(self, name: str) -> Any:
        """A pinned value, for an earlier draw to use. Options that are not known yet are left out."""
        param, pins = self.problem.params[name], self.drawer.pins
        if name not in pins or param.rule is None:
            return pins.get(name)
        needed = {other for code in param.rule.expressions.values() for other in code.names}
        known = all(other in self or other in pins for other in needed)
        try:
            return (param.rule.build(self) if known else param.rule.open).read_given(pins[name])
        except Unreadable:
            return None  # reported when the parameter itself is read

    def _read(self, param: Param, form: AnswerType[Any], text: str) -> Any:
        try:
            value = form.read_given(text)
            fault = form.misfit(value)
        except Unreadable as error:
            fault = str(error)
        if fault:
            shown = text if len(text) < 80 else text[:77] + "..."
            raise Unsolvable(f"{param.name} cannot be '{shown}': {fault.rstrip('.')}.", param.place)
        return value

    def check_valid(self) -> None:
        for name in self.drawer.pins:
            if self.problem.params[name].hidden:
                self[name]
        pins = Draw(_UNUSED, self._pinned)
        for condition in self.problem.valid:
            if self.drawer.applies(condition.that) and not condition.that.evaluate(self, pins):
                text = condition.otherwise
                values = {name: self[name] for name in text.names if name not in text.local}
                message = text.render(values, lambda value, name: self.texts.get(name or "", str(value)))
                raise Unsolvable(" ".join(message.split()).rstrip(".") + ".", condition.that.place)


class Drawer:
    """Draws variants of one problem with some parameters pinned. `place` is where they were pinned."""

    def __init__(
        self, problem: Problem, pins: Mapping[str, str] | None = None, place: Place | None = None
    ) -> None:
        self.problem = problem
        self.pins = dict(pins or {})
        self.place = place
        self.attempts = 0  # draws so far, without the trial draws
        for name in self.pins:
            problem.require_param(name, place)
        self.random_draws = {
            name for name, param in problem.params.items() if param.draw and _is_random(param.draw)
        }
        self._live = {name for name, param in problem.params.items() if not param.hidden}
        for name, param in reversed(list(problem.params.items())):
            if name in self._live and name not in self.pins and param.draw:
                self._live |= param.draw.names.keys()

    def applies(self, condition: Expression) -> bool:
        """A condition on a hidden parameter is ignored if every value drawn from it is pinned."""
        params = self.problem.params
        return not self.pins or all(name in self._live for name in condition.names if name in params)

    @cached_property
    def goals(self) -> list[Goal]:
        goals = [Goal(code.evaluate, code, True) for code in self.problem.require if self.applies(code)]
        for name, part in self.problem.parts.items():
            goals += [
                Goal(partial(_differs_from_key, name, m), m.answer, False) for m in part.mistakes if m.avoid
            ]
        return goals

    @property
    def waived(self) -> list[Goal]:
        return [goal for goal in self.goals if goal not in self._kept]

    @property
    def varies(self) -> bool:
        return bool((self.random_draws & self._live) - self.pins.keys())

    @cached_property
    def _kept(self) -> list[Goal]:
        """The goals that can be met. The trial draws are fixed, so every student gets the same goals."""
        samples = self._probe()
        kept = []
        for index, goal in enumerate(self.goals):
            meeting = [sample for sample in samples if sample[index]]
            if len(meeting) >= min(ENOUGH, len(samples)) or (meeting and goal.required and not self.pins):
                samples = meeting
                kept.append(goal)
            elif goal.required and not self.pins:
                raise InputError(
                    f"no variant in {PROBES:,} draws meets the require `{goal.code.source}`"
                    f"{' together with those above it' * bool(kept)}. Loosen it, or change the draws.",
                    goal.code.place,
                )
            elif goal.required and self.varies:
                Drawer(self.problem).draw("", "")  # raises if the pins are not to blame
        return kept

    def _probe(self) -> list[list[bool]]:
        samples: list[list[bool]] = []
        failure: Unsolvable | None = None
        always_over_limit = True
        good = required = 0
        for number in range(PROBES):
            scope = _Attempt(self, "probe", (), number)
            try:
                scope.check_valid()
                Variant(scope)
                samples.append([bool(goal.holds(scope)) for goal in self.goals])
            except Unsolvable as error:
                failure = failure or error
                always_over_limit &= "over the limit" in error.message
                hopeless = not samples and number >= LIMIT_PROBES and always_over_limit
                if hopeless or not scope.random:
                    failure = error
                    break
                continue
            good += all(samples[-1])
            required += all(met for met, goal in zip(samples[-1], self.goals, strict=True) if goal.required)
            settled = len(samples) >= PINNED_PROBES and (self.pins or required >= ENOUGH)
            if good >= ENOUGH or settled or not self.varies:
                break
        if not samples:
            assert failure is not None
            if not self.pins:
                raise failure
            raise InputError(f"{self.problem.id}: {failure.message} Change the pinned values.", self.place)
        return samples

    def draw(
        self, seed: str, student: str, use: int = 0, unlike: Collection[Mapping[str, str]] = ()
    ) -> Variant:
        """`use` counts the assignment's earlier uses of the problem; `unlike` has their printed values."""
        for number in range(ATTEMPTS):
            self.attempts += 1
            variant = self._if_good(_Attempt(self, seed, (student, self.problem.id, use), number))
            if variant and (variant.printed not in unlike or not self.varies or number > UNLIKE_ATTEMPTS):
                return variant
        raise InputError(
            f"{self.problem.id}: no good variant in {ATTEMPTS:,} draws. Loosen its `require`, or pin less.",
            self.place or Place(self.problem.file),
        )

    def redrawn(self, variant: Variant, name: str, turn: int) -> Iterator[Variant]:
        """Good variants like one that `draw` gave, but for one random draw behind `name`.

        That draw is made anew, and is also changed just a little. Each `turn` gives other variants.
        """
        old, behind = variant.scope, {name}
        assert isinstance(old, _Attempt)
        for other, param in reversed(list(self.problem.params.items())):
            if other in behind and param.draw and other not in self.pins:
                behind.update(param.draw.names)
                near = _OneBitChanged(turn % 64, old.seed, *old.identity, other, old.number)
                for stream in (Stream("again", turn), near) if other in self.random_draws else ():
                    scope = _Attempt(self, old.seed, old.identity, old.number)
                    scope.streams[other] = stream
                    if found := self._if_good(scope):
                        yield found

    def _if_good(self, scope: _Attempt) -> Variant | None:
        goals = self._kept
        try:
            scope.check_valid()
            return Variant(scope) if all(goal.holds(scope) for goal in goals) else None
        except Unsolvable:
            return None


def _is_random(code: Expression) -> bool:
    """Whether it names a random function, even in quotes as `map` takes one."""
    return any(name in code.sandbox.draws for name in re.findall(r"\w+", code.source))
