"""From the text of a problem file to a `Problem`, with every name checked."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from string import ascii_lowercase

from grader import limits
from grader.errors import InputError, Place
from grader.problems import advice
from grader.problems.code_reader import PAGE
from grader.problems.expressions import Expression, Text
from grader.problems.model import (
    UNSETTLED,
    Condition,
    Param,
    Problem,
)
from grader.problems.part_reader import PartReader
from grader.problems.plugins import Plugins
from grader.problems.schema import FORMAT, ParamEntry, ProblemFile
from grader.problems.validation import validate
from grader.problems.yamlfile import parse_yaml

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_RESERVED = {"and", "or", "not", "in", "is", "if", "else", "true", "false", "none", "loop", "self", "result_"}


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


def stored_problem(
    problem_id: str, source: str, file: str, images: Mapping[str, str], plugins: Plugins = ()
) -> Problem:
    """A problem from its text as issued."""
    return _stored(problem_id, source, file, tuple(images.items()), plugins)


@lru_cache(maxsize=128)
def _stored(
    problem_id: str, source: str, file: str, images: tuple[tuple[str, str], ...], plugins: Plugins
) -> Problem:
    return load_problem(problem_id, source, file, lambda target, _: dict(images)[target], plugins)


class _Loader(PartReader):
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
            statement=self.code(Text, entry.statement, ("statement",), [*self.visible, *PAGE]),
            parts={name: self.part(name, part, solved) for name, part in entry.parts.items()},
            solution=self.optional(Text, entry.solution, ("solution",), [*solved, *PAGE]),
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
        unissued = entry.default if entry.earlier is None else entry.earlier
        return Param(name, place, rule, entry.default, draw, entry.hidden, entry.about, unissued)
