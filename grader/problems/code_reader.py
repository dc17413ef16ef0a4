"""Reading the expressions, texts and types of a problem file, with every name in them checked."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from grader.answers import OPTIONS
from grader.errors import InputError, Place, suggest
from grader.problems.entries import keys_of
from grader.problems.expressions import Expression, Text
from grader.problems.plugins import Plugins
from grader.problems.sandbox import sandbox
from grader.problems.schema import ParamEntry, PartEntry, ProblemFile
from grader.problems.typing_rule import TypeRule
from grader.problems.yamlfile import Document, KeyPath

Code = TypeVar("Code", Expression, Text)

PAGE = ["handout", "asked"]  # what a text may know of the page that it is on
_PICTURE = re.compile(r"!\[[^\]]*\]\(\s*(?:<([^>]*)>|([^)\s]+))")


class HiddenUse(InputError):
    """An answer or a text uses a hidden parameter."""


@dataclass
class CodeReader:
    document: Document
    entry: ProblemFile
    picture: Callable[[str, Place], str]
    plugins: Plugins

    def __post_init__(self) -> None:
        self.images: dict[str, str] = {}
        self.printed = [name for name, param in self.entry.params.items() if not param.hidden]
        self.visible = [*self.printed, *self.entry.let]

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
        options = entry.options
        for key in options:
            place = self.document.place(*path, key)
            if key not in OPTIONS:
                remedy = suggest(key, [*keys_of(type(entry)), *OPTIONS])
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
