"""The box for each form of answer. Its size depends only on the type, so it gives no hint of the key."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Literal

from grader.answers import AnswerType, from_spec, spec

_SHORT, _LONG = 32, 75  # characters that a box beside its question holds, and one below it
_TYPED = {"integer": 3, "real": 9, "fraction": 6, "yesno": 3, "choice": 6, "element": 6, "digits": 6}


@lru_cache(maxsize=256)
def box_size(form: AnswerType[Any]) -> Literal["short", "long", "double", "lines"]:
    """
    >>> from grader.answers import make_type
    >>> [box_size(make_type("bits", {"length": length})) for length in ("12", "40", "90")]
    ['short', 'long', 'double']
    """
    if form.name == "manual":
        return "lines"
    width = _characters(from_spec(spec(form)))
    return "short" if width <= _SHORT else "long" if width <= _LONG else "double"


def _characters(form: AnswerType[Any]) -> int:
    """About how many characters an answer takes to type."""
    length: int | None = getattr(form, "length", None)
    if form.name == "bits":
        return length + length // 4 if length else _LONG
    if form.name == "field_polynomial":
        return max(_LONG, 8 * (length or 0))
    if form.name in ("vector", "set"):
        each = _characters(form.items) + 1  # type: ignore[attr-defined]
        return length * each if length else max(_LONG, 8 * each)
    return _TYPED.get(form.name, 2 * _LONG if form.name in ("matrix", "table") else _LONG)


def cells_hint(form: AnswerType[Any]) -> str:
    """What goes in the fields of a table answer's grid."""
    columns = getattr(form, "columns", None) or [getattr(form, "items", None)]
    hints = [column.hint() for column in columns if column]
    if len(set(hints)) == 1:
        return f"in each box: {hints[0]}"
    return f"in each row: {'; then '.join(hints)}" if hints else ""
