"""A declared type, whose options may depend on the variant."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from grader.answers import EXPRESSION_OPTIONS, AnswerType, BadOption, make_type
from grader.errors import InputError, Place
from grader.problems.expressions import Expression, Unsolvable
from grader.problems.plugins import Plugins


class TypeRule:
    def __init__(self, name: str, options: Mapping[str, Any], place: Place, plugins: Plugins) -> None:
        self.name = name
        self.place = place
        self.expressions = {
            key: Expression(value, place, plugins)
            for key, value in options.items()
            if key in EXPRESSION_OPTIONS and isinstance(value, str)
        }
        self._options = {key: value for key, value in options.items() if key not in self.expressions}
        self._type_with = lru_cache(maxsize=256)(self._make_type)
        try:
            self.open = self._make_type((None,) * len(self.expressions))
        except BadOption as error:
            raise InputError(str(error), place) from None
        self.rounds = _rounds(self.open)

    def build(self, scope: Mapping[str, Any]) -> AnswerType[Any]:
        if not self.expressions:
            return self.open
        found = [expression.evaluate(scope) for expression in self.expressions.values()]
        values = tuple(tuple(value) if isinstance(value, list) else value for value in found)
        try:
            return self._type_with(values)
        except (ValueError, TypeError) as error:
            raise Unsolvable(f"{str(error).rstrip('.')}.", self.place) from None

    def _make_type(self, values: tuple[Any, ...]) -> AnswerType[Any]:
        return make_type(self.name, self._options | dict(zip(self.expressions, values, strict=True)))


def _rounds(form: AnswerType[Any]) -> bool:
    """Whether the text of a key may stand for a slightly different value."""
    inner = [getattr(form, "items", None), *(getattr(form, "columns", None) or ())]
    return form.name == "real" or any(_rounds(item) for item in inner if item)
