"""Reading one part of a problem file."""

from __future__ import annotations

from collections.abc import Sequence

from grader.errors import InputError, suggest
from grader.problems.code_reader import PAGE, CodeReader
from grader.problems.expressions import Expression, Text
from grader.problems.model import (
    PARTIAL_MAX,
    STEP_NAMES,
    UNSETTLED,
    Condition,
    Mistake,
    Part,
    Partial,
    Steps,
)
from grader.problems.schema import PartEntry, StepsEntry
from grader.problems.typing_rule import TypeRule
from grader.problems.yamlfile import KeyPath

_LISTS = ("vector", "set", "table")  # these have partial credit unless the part turns it off


class PartReader(CodeReader):
    def part(self, name: str, entry: PartEntry, solved: list[str]) -> Part:
        path = ("parts", name)
        place = self.document.place(*path)
        order = list(self.entry.parts)
        earlier = [other for other in order[: order.index(name)] if other in solved]
        before, own = [*self.visible, *earlier], [*self.visible, *earlier, name]
        rule = self.rule(entry, path, before)
        assert rule is not None
        if entry.type == "manual" and any(
            (entry.answer, entry.accept, entry.mistakes, entry.partial, entry.steps)
        ):
            raise InputError(f"'{name}' is marked by a person. Move its answer to `solution`.", place)
        if entry.type != "manual" and entry.answer is None:
            raise InputError(f"part '{name}' has no `answer`. Add one, or make it `type: manual`.", place)
        for needed in entry.needs:
            if needed not in earlier:
                remedy = suggest(needed, earlier, "Put the part that justifies this one above it.")
                raise InputError(
                    f"no earlier part named '{needed}'. {remedy}", self.document.place(*path, "needs")
                )
        answer = self.optional(Expression, entry.answer, (*path, "answer"), before)
        accept, conditions = self.accept(entry, (*path, "accept"), [*own, UNSETTLED])
        named = {used for code in (answer, accept) if code for used in code.names}
        return Part(
            name=name,
            place=place,
            ask=self.code(Text, entry.ask, (*path, "ask"), [*self.visible, *PAGE]),
            rule=rule,
            points=entry.points,
            answer=answer,
            accept=accept,
            conditions=conditions,
            steps=self.steps(entry.steps, rule, (*path, "steps"), before) if entry.steps else None,
            how=self.optional(Text, entry.how, (*path, "how"), own),
            trivial=self.optional(Expression, entry.trivial, (*path, "trivial"), before),
            invariant=self.optional(Expression, entry.invariant, (*path, "invariant"), self.visible),
            needs=tuple(entry.needs),
            uses=tuple(other for other in earlier if other in named),
            partial=self.partial(entry, rule, (*path, "partial"), own),
            mistakes=tuple(
                Mistake(
                    self.code(Expression, mistake.answer, (*path, "mistakes", i, "answer"), own),
                    mistake.credit,
                    mistake.feedback.strip(),
                    self.optional(Expression, mistake.when, (*path, "mistakes", i, "when"), own),
                    mistake.avoid,
                )
                for i, mistake in enumerate(entry.mistakes)
            ),
            hint=self.optional(Text, entry.hint, (*path, "hint"), self.visible),
            optional=entry.optional,
        )

    def accept(
        self, entry: PartEntry, path: KeyPath, names: list[str]
    ) -> tuple[Expression | None, tuple[Condition, ...]]:
        """All the conditions as one expression, and each with its reason."""
        if len(entry.accept) == 1 and not entry.accept[0].otherwise:
            return self.code(Expression, entry.accept[0].that, path, names), ()
        conditions = tuple(
            Condition(
                self.code(Expression, condition.that, (*path, i, "that"), names),
                self.code(Text, condition.otherwise, (*path, i, "otherwise"), names),
                self.optional(Expression, condition.credit, (*path, i, "credit"), names),
            )
            for i, condition in enumerate(entry.accept)
        )
        joined = " and ".join(f"({condition.that.source})" for condition in conditions)
        return self.optional(Expression, joined or None, path, names), conditions

    def steps(self, entry: StepsEntry, rule: TypeRule, path: KeyPath, names: list[str]) -> Steps:
        place = self.document.place(*path)
        for name in STEP_NAMES:
            if name in names:
                raise InputError(f"`steps` has its own '{name}'. Rename the problem's '{name}'.", place)
        if not entry.result and rule.name not in ("vector", "table", "matrix", "bits"):
            raise InputError(f"a {rule.name} answer cannot show its steps. Add `result`.", place)
        if entry.by == "column" and (entry.result or rule.name != "table"):
            raise InputError("only a table that shows its steps has columns. Remove `by`.", place)

        def code(key: str, own: Sequence[str] = ()) -> Expression | None:
            return self.optional(Expression, getattr(entry, key), (*path, key), [*names, *own])

        return Steps(
            name=entry.name,
            first=entry.first,
            by_column=entry.by == "column",
            max=(0.8 if entry.result else 0.9) if entry.max is None else entry.max,
            start=code("start"),
            count=code("count"),
            next=self.code(Expression, entry.next, (*path, "next"), [*names, *STEP_NAMES[:-1]]),
            accept=code("accept", STEP_NAMES),
            result=code("result", STEP_NAMES[:-1]),
            slips=code("slips", STEP_NAMES),
            when=code("when"),
        )

    def partial(self, part: PartEntry, rule: TypeRule, path: KeyPath, names: list[str]) -> Partial | None:
        if (entry := part.partial) is None:
            usual = rule.name in _LISTS and not part.accept and not part.has("partial")
            return Partial(rule.open.units[0], PARTIAL_MAX, None) if usual else None
        if entry.by not in rule.open.units:
            remedy = f"Use {' or '.join(rule.open.units)}." if rule.open.units else "Remove `partial`."
            raise InputError(
                f"a {rule.name} answer has no partial credit by {entry.by}. {remedy}",
                self.document.place(*path),
            )
        return Partial(
            entry.by, entry.max, self.optional(Expression, entry.printed, (*path, "printed"), names)
        )
