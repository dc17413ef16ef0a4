"""The credit and the reason for an answer that is not right. The rule that gives most counts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from grader.answers import BadOption, is_words
from grader.authoring.values import show
from grader.errors import InputError
from grader.marking.effort import is_one_slip
from grader.marking.miscopy import Miscopy, find_miscopy
from grader.marking.partial import Comparison, Credit
from grader.marking.slips import Luck, beyond_luck
from grader.marking.steps import hidden_slip, shown_steps
from grader.problems.chain import Chain
from grader.problems.expressions import Expression, Text
from grader.problems.model import PARTIAL_MAX, Condition, Mistake, Part
from grader.problems.variant import Overlay, Variant, mistaken
from grader.records import Outcome

MISTAKE_AND_SLIP = 0.6  # of the mistake's own credit
NEAR_MISS_MAX = 0.95


def value_of(code: Expression | None, scope: Mapping[str, Any]) -> Any:
    """The expression's result on a student's values, or None if it cannot be worked out from them."""
    try:
        return code.evaluate(scope) if code else None
    except InputError:
        return None


def sentence(variant: Variant, text: Text, scope: Mapping[str, Any]) -> str:
    """One of a part's own reasons, as plain text."""
    values = {name: scope[name] for name in text.names if name not in text.local}
    said = text.render(values, lambda value, name: str(show(value, variant.scope.types.get(name or ""))))
    return " ".join(said.split())


class NearMiss:
    """One wrong value, measured against `key`. `line` has the true earlier answers, or the student's."""

    def __init__(self, variant: Variant, part: Part, value: Any, key: Any, line: Mapping[str, Any]) -> None:
        self.variant, self.part, self.value, self.key = variant, part, value, key
        self.form = variant.forms[part.name]
        self.scope = Overlay(line, {part.name: key})
        self.comparable = not (is_words(value) or is_words(key))
        self.most = part.partial.max if part.partial else PARTIAL_MAX
        self.miscopy: Miscopy | None = None  # set by `judge`, if that is the explanation

    def judge(self) -> tuple[float, Outcome, str]:
        close = 0.0
        if self.part.partial and self.comparable:
            close = round(self.most * self._comparison.closeness(), 4)
        for mistake, expected in self._mistakes:
            if self.form.same(self.value, expected):
                return max(mistake.credit, close), "mistake", mistake.feedback
        found = [*filter(None, self._explanations()), Credit(close, self._plain_reason())]
        best = max(found, key=lambda credit: credit.share)
        simply_close = close and is_one_slip(self.form, self.value, self.key)
        if self.comparable and best.share < self.most and not (simply_close or self.part.open_ended):
            self.miscopy = find_miscopy(self.variant, self.part, self.value, self.scope, self._luck)
            if self.miscopy:
                best = Credit(self.most, self.miscopy.reason(self.variant))
        reason = found[0].reason if best is found[-1] else best.reason  # the most exact reason is first
        return best.share, "partial" if best.share else "wrong", f"{reason} {self._how()}".strip()

    def _explanations(self) -> Iterator[Credit | None]:
        if not self.comparable:
            return
        yield self._broken_condition()
        yield self._steps(self.value)
        yield from self._mistakes_with_a_slip()
        if nearly := self.form.nearly(self.value, self.key):
            yield Credit(*nearly)
        if self.form.units and (share := self._comparison.share_before_stopping()):
            reason = f"This is right as far as it goes. {self.form.difference(self.value, self.key)}"
            yield Credit(round(self.most * share, 4), reason)

    @cached_property
    def _comparison(self) -> Comparison:
        rule = self.part.partial
        printed = (rule and value_of(rule.printed, self.scope)) or ()
        unit = rule.by if rule else self.form.units[0]
        return Comparison(self.form, unit, self.value, self.key, printed, self.variant)

    @cached_property
    def _luck(self) -> Luck:
        finest = self.form.units and self._comparison.unit == self.form.units[0]
        return Luck(self.form, self.value, self._comparison.shown if finest else ())

    @cached_property
    def _mistakes(self) -> list[tuple[Mistake, Any]]:
        found = [(mistake, self._mistaken(mistake, self.key)) for mistake in self.part.mistakes]
        return [(mistake, expected) for mistake, expected in found if expected is not None]

    def _mistaken(self, mistake: Mistake, key: Any) -> Any:
        try:
            return mistaken(mistake, self.form, Overlay(self.scope, {self.part.name: key}))
        except InputError:  # drawing has shown it sound on the true values; these may be a student's
            return None

    def _steps(self, value: Any) -> Credit | None:
        if not self.part.steps:
            return None
        try:
            if not self.part.steps.apply(self.scope):
                return None
            chain = Chain(self.part.steps, self.form, self.scope)
        except (InputError, BadOption):
            return None
        if not self.part.steps.result:
            return shown_steps(chain, value, self.key)
        found = hidden_slip(chain, value, self.key, self._luck)
        return found if found and found.share else None

    def _mistakes_with_a_slip(self) -> Iterator[Credit]:
        paid = [(m, expected) for m, expected in self._mistakes if m.credit and expected != self.key]
        for mistake, expected in paid:
            share = 0.0
            if is_one_slip(self.form, self.value, expected):
                share = beyond_luck(mistake.credit * MISTAKE_AND_SLIP, self._luck.one_slip * len(paid))
            elif self.part.steps and self._mistaken(mistake, expected) == self.key:
                # Making the mistake again undoes it, as with a reversal, so the steps can be marked.
                undone = self._mistaken(mistake, self.value)
                steps = None if undone is None else self._steps(undone)
                share = round(mistake.credit * steps.share, 4) if steps and steps.share > 0.5 else 0.0
            if share:
                yield Credit(share, f"{mistake.feedback} There is also a slip in the working.")

    def _broken_condition(self) -> Credit | None:
        scope = Overlay(self.scope, {self.part.name: self.value})
        broken: list[Condition] = [c for c in self.part.conditions if not value_of(c.that, scope)]
        if not broken or not (reason := self._said(broken[0].otherwise, scope)):
            return None
        share = value_of(broken[0].credit, scope) if len(broken) == 1 else 0
        return Credit(round(min(max(float(share or 0), 0.0), NEAR_MISS_MAX), 4), reason)

    def _plain_reason(self) -> str:
        key = self.form.show(self.key)
        if fault := self.form.misfit(self.value):
            return fault[0].upper() + fault[1:].rstrip(".") + "."
        if self.part.open_ended and self.comparable:
            return f"This does not meet the conditions in the question. One right answer is {key}."
        fault = self.form.difference(self.value, self.key)
        return fault[0].upper() + fault[1:] if fault else f"The answer is {key}."

    def _how(self) -> str:
        return self._said(self.part.how, self.scope) if self.part.how else ""

    def _said(self, text: Text, scope: Mapping[str, Any]) -> str:
        try:
            return sentence(self.variant, text, scope)
        except InputError:
            return ""
