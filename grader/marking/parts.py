"""Marking one student's answers to one variant, part by part."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from grader.answers import BadOption, Unreadable, is_blank, is_words
from grader.coding.errors import CodingError
from grader.errors import InputError
from grader.marking.effort import is_copy, is_far_in_size, is_one_slip, is_typed_copy, is_zero
from grader.marking.miscopy import Miscopy
from grader.marking.near import NearMiss, value_of
from grader.marking.slips import Luck
from grader.problems.model import UNSETTLED, Part
from grader.problems.variant import Overlay, Variant, work_out
from grader.records import Outcome

FOLLOWED = "This follows correctly from your earlier answer."
MISCOPIED = "This follows correctly from the value that you miscopied."
UNJUSTIFIED = "This counts only together with the earlier answer that justifies it."
COPIED = "This repeats a value from the question."
ZEROS = "An answer that is all zeros earns no partial credit."
TRIVIAL = "Your earlier answer left nothing to do in this step, so it earns no follow-through."
COINCIDENCE = 1 / 16  # an answer that is as easy to hit as this may equal a given by chance


class Mark(NamedTuple):
    credit: float
    outcome: Outcome
    feedback: str = ""
    read: str | None = None
    key: str | None = None
    fault: str = ""  # how a rule failed that might have given more credit


def mark_variant(
    variant: Variant,
    answers: Mapping[str, str],
    follow_through: float = 1.0,
    asked: Collection[str] | None = None,
) -> dict[str, Mark]:
    """`answers` maps part names to text as typed; `follow_through` is the share that it earns.

    `asked` names the parts on the handout: by default, those that are not optional or have an answer.
    """
    parts = variant.problem.parts
    if asked is None:
        asked = [name for name, part in parts.items() if not part.optional or answers.get(name)]
    marker = _Marker(variant, follow_through, asked)
    for name, part in parts.items():
        marker.fault = ""
        mark = marker.mark(part, answers.get(name, ""))
        may_lose = marker.fault and mark.credit < 1 and mark.read is not None
        marker.marks[name] = mark._replace(fault=marker.fault) if may_lose else mark
    return marker.marks


class _Marker:
    """Works each part out twice: from the true values, and from the student's earlier answers."""

    def __init__(self, variant: Variant, share: float, asked: Collection[str]) -> None:
        self.asked = asked
        self.variant = variant
        self.share = share
        self.marks: dict[str, Mark] = {}
        # This differs from the key where the student chose another right answer.
        self.true = Overlay(variant.scope)
        self.own = Overlay(self.true)  # the student's values, where they differ from the true ones
        self.wrong: set[str] = set()  # own values that are wrong, not merely rounded
        self.unworked: set[str] = set()  # wrong values that took no work, and so carry nothing forward
        self.fault = ""  # of the part that is being marked
        self.miscopy: Miscopy | None = None  # the given that the student seems to work from

    def mark(self, part: Part, text: str) -> Mark:
        if part.manual:
            return Mark(0.0, "manual", "To be marked by your instructor.", text.strip() or None)
        name, form = part.name, self.variant.forms[part.name]
        key = self.variant.keys[name]
        other = self._key_from(part, self.true)
        if other is not None:
            key = self.true[name] = other
        key_text = form.show(key) if name in self.true else self.variant.key_text(name)
        if text == key_text and text and not part.needs and not part.rule.rounds:
            return Mark(1.0, "correct", "", text, text)  # the commonest case needs no reading
        followed = self._key_from(part, self.own)
        try:
            value = None if is_blank(text) else form.read_answer(text, part.ask.source, key)
            reason = ""
        except Unreadable as error:
            value, reason = None, str(error)
        if value is None:
            if followed is not None and followed != key:
                self._carry(part, followed, _touches(part, self.wrong), _touches(part, self.unworked))
            return Mark(0.0, "unreadable" if reason else "blank", reason, None, key_text)

        if part.accept and form.name == "bits" and value != key and is_typed_copy(text, self.variant):
            self._carry(part, value, wrong=True, unworked=True)
            return Mark(0.0, "wrong", COPIED, form.show(value), key_text)
        if self._is_right(part, value, key, self.true):
            mark = Mark(1.0, "correct", "", key_text if value == key else form.show(value), key_text)
            if value != key:
                (self.own if form.same(value, key) else self.true)[name] = value
        else:
            mark = self._not_right(part, value, key, followed)._replace(read=form.show(value), key=key_text)
        return self._justified(part, mark, value, followed) if part.needs and mark.credit else mark

    def _key_from(self, part: Part, scope: Overlay) -> Any:
        """The part's answer from the student's values in `scope`, if it uses any and they lead to one."""
        if not (part.answer and scope and _touches(part, scope)):
            return None
        try:
            return work_out(part, self.variant.forms[part.name], scope)
        except (InputError, BadOption) as error:
            self._failed(part, scope, error)
            return None

    def _failed(self, part: Part, scope: Mapping[str, Any], error: Exception) -> None:
        """Note a rule's failure, unless it comes from wrong answers that can earn no follow-through."""
        if isinstance(error, BadOption) and part.answer and value_of(part.answer, scope) is None:
            return  # the rule itself says that there is no answer
        if scope is self.own and (wrong := self.wrong.intersection(part.uses)):
            no_result = isinstance(error, BadOption) or isinstance(error.__cause__, CodingError)
            misfit = any(
                is_words(self.own[name]) or self.variant.forms[name].misfit(self.own[name]) for name in wrong
            )
            if no_result or misfit or not self.share or _touches(part, self.unworked):
                return
        self.fault = str(error)

    def _carry(self, part: Part, value: Any, wrong: bool, unworked: bool) -> None:
        self.own[part.name] = value
        if wrong:
            self.wrong.add(part.name)
            if unworked or is_copy(value, self.variant):
                self.unworked.add(part.name)

    def _took_no_work(self, part: Part, value: Any) -> bool:
        """Where the key is all zeros, the wrong number of them is a slip like any other."""
        return (is_zero(value) and not is_zero(self.true[part.name])) or is_copy(value, self.variant)

    def _is_right(self, part: Part, value: Any, key: Any, scope: Mapping[str, Any]) -> bool:
        form = self.variant.forms[part.name]
        if key is not None and form.same(value, key):
            return True
        if part.accept is None or form.misfit(value) or is_words(value) or is_words(key):
            return False
        if is_copy(value, self.variant) and Luck(form, value, ()).exact < COINCIDENCE:
            return False
        try:
            return bool(part.accept.evaluate(Overlay(self._with_unsettled(scope), {part.name: value})))
        except InputError as error:
            self._failed(part, scope, error)
            return False

    def _with_unsettled(self, scope: Mapping[str, Any]) -> Overlay:
        unsettled = tuple(name for name, mark in self.marks.items() if mark.outcome != "correct")
        return Overlay(scope, {UNSETTLED: unsettled})

    def _not_right(self, part: Part, value: Any, key: Any, followed: Any) -> Mark:
        form = self.variant.forms[part.name]
        follows = _touches(part, self.own) and self._is_right(part, value, followed, self.own)
        if follows and not _touches(part, self.wrong):
            self._carry(part, value, wrong=False, unworked=False)
            return Mark(1.0, "correct")  # it differs from the key only through the student's own rounding
        copied = is_copy(value, self.variant)
        trivial = _touches(part, self.wrong) and (
            _touches(part, self.unworked)
            or is_copy(value if follows else followed, self.variant)
            or bool(value_of(part.trivial, self.own))
        )
        carrying = bool(self.share) and not trivial and _touches(part, self.wrong)
        marks = [Mark(self.share, "follow-through", FOLLOWED)] if follows and carrying else []
        if not marks and self.share and self._follows_miscopy(part, value):
            marks.append(Mark(self.share, "follow-through", MISCOPIED))
        if not marks or self.share < 1:
            marks.append(self._near(part, value, key, self.true))
            if carrying and not follows and followed is not None:
                near = self._near(part, value, followed, self.own)
                note = f"Working from your earlier answer: {near.feedback}"
                if near.outcome != "wrong":
                    marks.append(near._replace(credit=near.credit * self.share, feedback=note))
                elif marks[-1].outcome == "wrong" and not form.units and not form.same(followed, key):
                    note = f"{marks[-1].feedback} Your earlier answer leads to {form.show(followed)}."
                    marks[-1] = marks[-1]._replace(feedback=note)
        best = max(marks, key=lambda mark: (mark.credit, mark.outcome != "wrong"))
        idle = self._took_no_work(part, value)
        if best.outcome != "follow-through" and idle and best.credit < 1:  # a mistake may be allowed in full
            if best.outcome == "partial":
                best = best._replace(outcome="wrong", feedback=ZEROS)
            best = best._replace(credit=0.0)
        if best.outcome == "wrong" and (copied or (follows and trivial)):
            best = best._replace(feedback=TRIVIAL if follows else COPIED)
        wrong_size = best.outcome == "wrong" and bool(form.misfit(value)) and is_far_in_size(value, key)
        unworked = trivial if follows else wrong_size or idle or is_words(value)  # working may lead to a 0
        self._carry(part, value, wrong=True, unworked=unworked)
        return best

    def _follows_miscopy(self, part: Part, value: Any) -> bool:
        expected = self.miscopy and self.miscopy.answer(self.variant, part, self.own)
        if expected is None or expected == self._key_from(part, self.own):
            return False
        return self.variant.forms[part.name].same(value, expected) and not self._took_no_work(part, value)

    def _near(self, part: Part, value: Any, key: Any, line: Mapping[str, Any]) -> Mark:
        near = NearMiss(self.variant, part, value, key, self._with_unsettled(line))
        mark = Mark(*near.judge())
        if not self._took_no_work(part, value):
            self.miscopy = self.miscopy or near.miscopy
        return mark

    def _justified(self, part: Part, mark: Mark, value: Any, followed: Any) -> Mark:
        """A verdict needs working that is right, or that has one slip and leads to this verdict."""
        doubtful = [
            name for name in part.needs if name in self.asked and self.marks[name].outcome != "correct"
        ]
        if not doubtful:
            return mark
        worked = self.share and all(self._justifies(name, part) for name in doubtful)
        if not (worked and (followed is None or self.variant.forms[part.name].same(value, followed))):
            return mark._replace(credit=0.0, outcome="wrong", feedback=UNJUSTIFIED)
        if mark.outcome == "correct" and self.share < 1:
            return mark._replace(credit=mark.credit * self.share, outcome="follow-through", feedback=FOLLOWED)
        return mark

    def _justifies(self, name: str, verdict: Part) -> bool:
        outcome = self.marks[name].outcome
        if outcome == "follow-through":
            return True
        if name not in self.own or name in self.unworked or name not in verdict.uses:
            return False
        if outcome in ("blank", "unreadable"):
            return False
        return outcome == "mistake" or is_one_slip(self.variant.forms[name], self.own[name], self.true[name])


def _touches(part: Part, names: Mapping[str, Any] | set[str]) -> bool:
    return any(name in names for name in part.uses)
