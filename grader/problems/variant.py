"""One student's instance of a problem: the printed values, and the key solved from them alone."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from grader.answers import AnswerType, BadOption, Unreadable, from_spec, is_words, spec
from grader.errors import InputError
from grader.problems.expressions import Expression, Text, Unsolvable
from grader.problems.model import Mistake, Part, Problem

Frozen = dict[str, Any]  # name -> text, or {"text", "type"} where the problem declares no type


class Scope(dict[str, Any]):
    """Values by name. A `let` or a key is worked out when it is first asked for."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.types: dict[str, AnswerType[Any]] = {}
        self.texts: dict[str, str] = {}

    def __missing__(self, name: str) -> Any:
        if name in self.problem.lets:
            value = self.problem.lets[name].evaluate(self)
        else:
            value = self._solve(self.problem.parts[name])
        self[name] = value
        return value

    def _solve(self, part: Part) -> Any:
        form = part.rule.build(self)
        key = None
        if part.answer:
            try:
                key = work_out(part, form, self)
            except BadOption as error:
                raise InputError(
                    f"the answer of '{part.name}' does not suit its type: {str(error).rstrip('.')}. "
                    "Change the type or the expression.",
                    part.answer.place,
                ) from None
            form = form.fit(key)
            if fault := form.misfit(key):
                raise Unsolvable(f"the key of '{part.name}' does not fit: {fault}", part.answer.place)
        self.types[part.name] = form
        return key


class Overlay(dict[str, Any]):
    """A scope in which some parts hold other values, such as a student's."""

    def __init__(self, below: Mapping[str, Any], values: Mapping[str, Any] | None = None) -> None:
        self.below = below
        self.update(values or {})

    def __missing__(self, name: str) -> Any:
        return self.below[name]


def work_out(part: Part, form: AnswerType[Any], scope: Mapping[str, Any]) -> Any:
    """The part's answer. Words such as "uncorrectable" pass on from an earlier part, if it allows them."""
    assert part.answer is not None
    for name in part.uses if form.words else ():
        if name in part.answer.names and is_words(scope[name]) and scope[name] in form.words:
            return scope[name]
    return form.coerce(part.answer.evaluate(scope))


def names_words(code: Expression, scope: Mapping[str, Any]) -> bool:
    """Whether an expression uses a value that is words, such as "uncorrectable"."""
    return any(is_words(scope[name]) for name in code.names)


def mistaken(mistake: Mistake, form: AnswerType[Any], scope: Mapping[str, Any]) -> Any:
    """What the mistake leads to, or None where it does not arise. A broken expression still raises."""
    try:
        if (mistake.when and not mistake.when.evaluate(scope)) or names_words(mistake.answer, scope):
            return None
        value = mistake.answer.evaluate(scope)
        return None if value is None else form.coerce(value)
    except (Unsolvable, BadOption):
        return None
    except InputError:
        if mistake.when and names_words(mistake.when, scope):
            return None
        raise


@lru_cache(maxsize=1024)
def _read_default(form: AnswerType[Any], text: str) -> Any:
    return form.read(text)


class Variant:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.problem = problem = scope.problem
        self.givens = {name: scope[name] for name, param in problem.params.items() if not param.hidden}
        self.printed = {name: scope.texts[name] for name in self.givens}
        self.keys = {name: scope[name] for name in problem.parts}
        self.forms = {name: scope.types[name] for name in problem.parts}
        self._key_texts: dict[str, str | None] = {}

    def key_text(self, part: str) -> str | None:
        if part not in self._key_texts:
            manual = self.problem.parts[part].manual
            self._key_texts[part] = None if manual else self.forms[part].show(self.keys[part])
        return self._key_texts[part]

    def freeze(self) -> Frozen:
        """The printed values, in the form that `thaw` takes back."""
        return {
            name: text
            if self.problem.params[name].rule
            else {"text": text, "type": spec(self.scope.types[name])}
            for name, text in self.printed.items()
        }

    @classmethod
    def thaw(cls, problem: Problem, frozen: Frozen) -> Variant:
        scope = Scope(problem)
        for name, param in problem.params.items():
            if param.hidden:
                continue
            stored = frozen.get(name, param.earlier)
            if stored is None:
                raise InputError(
                    f"'{name}' was not issued. Give it a `default` or `earlier`, or move it to `let`.",
                    param.place,
                )
            text = stored if isinstance(stored, str) else stored["text"]
            if param.rule is None and isinstance(stored, str):
                raise InputError(f"'{name}' was issued with a type. Put its `type` back.", param.place)
            form = param.rule.build(scope) if param.rule else from_spec(stored["type"])
            try:
                scope[name] = _read_default(form, text) if text == param.default else form.read(text)
            except Unreadable as error:
                raise InputError(f"cannot read the issued {name} '{text}': {error}", param.place) from None
            scope.types[name] = form if text == param.default else form.as_written(text)
            scope.texts[name] = text
        return cls(scope)

    def render(
        self,
        text: Text,
        emit: Callable[[Any, AnswerType[Any] | None], str],
        page: Mapping[str, Any] | None = None,
    ) -> str:
        """Run one of the problem's texts. Only the solution sees the keys. `page` says where it is shown."""
        problem = self.problem
        parts = problem.parts if text is problem.solution else ()
        values = {"handout": True, "asked": tuple(problem.default_parts), **(page or {})} | {
            name: self.scope[name]
            for name in text.names
            if name in self.givens or name in problem.lets or name in parts
        }
        return text.render(values, lambda value, name: emit(value, self.scope.types.get(name or "")))
