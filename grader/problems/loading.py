"""From the text of a problem file to a `Problem`, with every name checked."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import TypeVar

from grader import limits
from grader.answers import OPTIONS
from grader.errors import InputError, Place, suggest
from grader.problems import advice
from grader.problems.expressions import Expression, Text
from grader.problems.model import (
    PARTIAL_MAX,
    STEP_NAMES,
    UNSETTLED,
    Condition,
    Mistake,
    Param,
    Part,
    Partial,
    Problem,
    Steps,
)
from grader.problems.plugins import Plugins
from grader.problems.sandbox import sandbox
from grader.problems.schema import FORMAT, ParamEntry, PartEntry, ProblemFile, StepsEntry
from grader.problems.typing_rule import TypeRule
from grader.problems.validation import validate
from grader.problems.yamlfile import Document, KeyPath, parse_yaml

Code = TypeVar("Code", Expression, Text)

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_RESERVED = {"and", "or", "not", "in", "is", "if", "else", "true", "false", "none", "loop", "self", "result_"}
_PAGE = ["handout", "asked"]  # what a text may know of the page that it is on
_LISTS = ("vector", "set", "table")  # these have partial credit unless the part turns it off
_PICTURE = re.compile(r"!\[[^\]]*\]\(\s*(?:<([^>]*)>|([^)\s]+))")


class HiddenUse(InputError):
    """An answer or a text uses a hidden parameter."""


def load_problem(
    problem_id: str, source: str, file: str, picture: Callable[[str, Place], str], plugins: Plugins
) -> Problem:
    """`picture` turns a path written in the Markdown into a data URI."""
    document = parse_yaml(source, file)
    version = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(version, str) and version.isdecimal() and int(version) > FORMAT:
        raise InputError(
            f"this problem has format {version}, and this release reads up to {FORMAT}. Upgrade ecc-grader.",
            document.place("format"),
        )
    if isinstance(document.data, dict) and "plugins" in document.data:
        raise InputError(f"a problem file cannot name a plug-in. {advice.PLUGINS}", document.place("plugins"))
    entry = validate(ProblemFile, document, "a problem")
    return _Loader(document, entry, picture, plugins).load(problem_id, source)


@dataclass
class _Loader:
    document: Document
    entry: ProblemFile
    picture: Callable[[str, Place], str]
    plugins: Plugins

    def __post_init__(self) -> None:
        self.images: dict[str, str] = {}
        self.printed = [name for name, param in self.entry.params.items() if not param.hidden]
        self.visible = [*self.printed, *self.entry.let]

    def load(self, problem_id: str, source: str) -> Problem:
        entry = self.entry
        self.check_names()
        lets = list(entry.let)
        solved = [*self.visible, *(name for name, part in entry.parts.items() if part.type != "manual")]
        return Problem(
            id=problem_id,
            title=entry.title,
            topic=entry.topic,
            about=entry.about,
            file=self.document.file,
            source=source,
            images=self.images,
            plugins=self.plugins,
            params={name: self.param(name, param) for name, param in entry.params.items()},
            lets={
                name: self.code(Expression, entry.let[name], ("let", name), [*self.printed, *lets[:i]])
                for i, name in enumerate(lets)
            },
            valid=tuple(
                Condition(
                    self.code(Expression, condition.that, ("valid", i, "that"), [*entry.params, *lets]),
                    self.code(Text, condition.otherwise, ("valid", i, "otherwise"), [*entry.params, *lets]),
                )
                for i, condition in enumerate(entry.valid)
            ),
            require=tuple(
                self.code(Expression, condition, ("require", i), [*entry.params, *solved])
                for i, condition in enumerate(entry.require)
            ),
            statement=self.code(Text, entry.statement, ("statement",), [*self.visible, *_PAGE]),
            parts={name: self.part(name, part, solved) for name, part in entry.parts.items()},
            solution=self.optional(Text, entry.solution, ("solution",), [*solved, *_PAGE]),
            space=entry.space,
        )

    def check_names(self) -> None:
        if len(self.entry.parts) > len(ascii_lowercase):
            raise InputError(
                "a problem has at most 26 parts, a to z. Split it.", self.document.place("parts")
            )
        if all(part.optional for part in self.entry.parts.values()):
            raise InputError(
                "every part is optional. Remove `optional` from one of them.", self.document.place("parts")
            )
        if len(self.entry.params) + len(self.entry.let) > limits.PROBLEM_NAMES:
            limit = f"{limits.PROBLEM_NAMES} parameters and `let` values"
            raise InputError(f"the problem is over the limit of {limit}. Split it.", self.document.place())
        used: set[str] = set()
        for section in ("params", "let", "parts"):
            for name in getattr(self.entry, section):
                place = self.document.place(section, name)
                if not _NAME.fullmatch(name) or name.lower() in (*_RESERVED, UNSETTLED):
                    raise InputError(
                        f"'{name}' cannot be a name. Use letters, digits and _, as in data_bits.", place
                    )
                if name in used:
                    raise InputError(f"the name '{name}' is used twice. Rename one of them.", place)
                used.add(name)

    def optional(self, kind: type[Code], source: str | None, path: KeyPath, names: list[str]) -> Code | None:
        return None if source is None else self.code(kind, source, path, names)

    def code(self, kind: type[Code], source: str, path: KeyPath, names: list[str]) -> Code:
        code = kind(source, self.document.text_place(*path), self.plugins)
        self.check_code(code, names, drawn=path[0] == "params")
        if kind is Text:
            for match in _PICTURE.finditer(source):
                target = match[1] or match[2]
                self.images[target] = self.picture(
                    target, code.line(source.count("\n", 0, match.start()) + 1)
                )
        return code

    def check_code(self, code: Expression | Text, names: list[str], drawn: bool = False) -> None:
        for name, line in code.names.items():
            if name not in names and name not in code.local:
                param = self.entry.params.get(name)
                if param and param.hidden and not drawn and set(self.printed) <= set(names):
                    raise HiddenUse(
                        f"'{name}' is hidden, and the key and the page may use only what the student sees. "
                        "Solve it from the printed parameters, or remove `hidden`.",
                        code.line(line),
                    )
                raise InputError(self.why_unknown(name, names), code.line(line))
        for name, line in (code.calls | code.filters).items():
            if not drawn and name in code.sandbox.draws:
                raise InputError(
                    f"'{name}' is random, so only a parameter's `draw` may call it. "
                    "Draw the value in `params`.",
                    code.line(line),
                )

    def why_unknown(self, name: str, names: list[str]) -> str:
        entry = self.entry
        if name in entry.parts:
            return f"'{name}' is a part, and is not known here. Only later parts and the solution can use it."
        if name in entry.params or name in entry.let:
            return f"'{name}' is not known yet at this point. Define it above, as a printed parameter."
        if name in sandbox(self.plugins).functions:
            return f"'{name}' is a function. Call it, as in {name}(...). In `map`, put quotes round its name."
        remedy = suggest(name, names, "Define it in `params` or `let`. If it is text, put it in quotes.")
        return f"no parameter or part named '{name}'. {remedy}"

    def rule(self, entry: ParamEntry | PartEntry, path: KeyPath, names: list[str]) -> TypeRule | None:
        options = entry.model_extra or {}
        for key in options:
            place = self.document.place(*path, key)
            if key not in OPTIONS:
                remedy = suggest(key, [*type(entry).model_fields, *OPTIONS])
                if options[key] is None:
                    remedy = "Inside {...}, put quotes round a value that holds a comma."
                raise InputError(f"unknown key '{key}'. {remedy}", place)
            if entry.type is None:
                raise InputError(f"'{key}' is an option of a type. Add `type:`.", place)
        if entry.type is None:
            return None
        rule = TypeRule(entry.type, options, self.document.place(*path, "type"), self.plugins)
        for expression in rule.expressions.values():
            self.check_code(expression, names)
        return rule

    def param(self, name: str, entry: ParamEntry) -> Param:
        path = ("params", name)
        place = self.document.place(*path)
        earlier = list(self.entry.params)[: list(self.entry.params).index(name)]
        visible = earlier if entry.hidden else [other for other in earlier if other in self.printed]
        rule = self.rule(entry, path, visible)
        if (entry.default is None) == (entry.draw is None):
            raise InputError(f"parameter '{name}' needs either `default` or `draw`. Give exactly one.", place)
        if rule is None and entry.default is not None:
            raise InputError(f"parameter '{name}' has a default, so it needs a `type` to read it by.", place)
        draw = self.optional(Expression, entry.draw, (*path, "draw"), earlier)
        return Param(name, place, rule, entry.default, draw, entry.hidden, entry.about)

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
            ask=self.code(Text, entry.ask, (*path, "ask"), [*self.visible, *_PAGE]),
            rule=rule,
            points=entry.points,
            answer=answer,
            accept=accept,
            conditions=conditions,
            steps=self.steps(entry.steps, rule, (*path, "steps"), before) if entry.steps else None,
            how=self.optional(Text, entry.how, (*path, "how"), own),
            trivial=self.optional(Expression, entry.trivial, (*path, "trivial"), before),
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
        )

    def partial(self, part: PartEntry, rule: TypeRule, path: KeyPath, names: list[str]) -> Partial | None:
        if (entry := part.partial) is None:
            usual = rule.name in _LISTS and not part.accept and "partial" not in part.model_fields_set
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
