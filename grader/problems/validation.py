"""Checking a YAML document against an `Entry`, and explaining its first fault in plain words."""

from __future__ import annotations

from typing import Annotated, Any, TypeVar, cast

from pydantic_core import ValidationError

from grader.errors import InputError, suggest
from grader.problems.entries import Entry, validator
from grader.problems.yamlfile import Document, as_typed

M = TypeVar("M", bound=Entry)

_WANTED = {  # by the first word of pydantic's name for the fault, such as "int" in "int_parsing"
    "string": "text. If it starts with a bracket or holds ': ', put it in quotes",
    "dict": "a mapping of `name: value` lines",
    "model": "a mapping of `key: value` lines",
    "list": "a list, with '- ' before each item",
    "bool": "true or false",
    "float": "a number, such as 2 or 0.5",
    "finite": "a number, such as 2 or 0.5",
    "int": "a whole number",
}


def as_share(value: Any) -> Any:
    if isinstance(value, str) and value.strip().endswith("%"):
        try:
            return float(value.strip()[:-1]) / 100
        except ValueError:
            return value
    return {"yes": 1, "true": 1, "on": 1, "no": 0, "false": 0, "off": 0}.get(str(value).lower(), value)


def _typed(value: Any) -> Any:
    if value is None or isinstance(value, dict):
        raise ValueError("needs a value, as you would type it. Inside {...}, quote one that holds a comma")
    return as_typed(value)


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Share = Annotated[float, as_share]  # 0.25, 25%, or yes and no for 1 and 0
Typed = Annotated[str, _typed]
Texts = Annotated[list[str], _listed]  # a list, or one text alone


def validate(model: type[M], document: Document, what: str) -> M:
    if not isinstance(document.data, dict):
        raise InputError(
            f"this is not {what}: it needs `key: value` lines, starting with `title:`.", document.place()
        )
    try:
        return cast(M, validator(cast(type, model)).validate_python(document.data))
    except ValidationError as error:
        fault = min(error.errors(), key=lambda e: (e["type"] != "unknown_key", document.place(*e["loc"])))
    path, kind = fault["loc"], fault["type"]
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    if kind == "unknown_key":
        key = fault["ctx"]["key"]
        path, message = (*path, key), f"unknown key '{key}'. {suggest(key, fault['ctx']['known'])}"
    elif kind == "missing":
        message = f"'{key}' is missing. Add a `{key}:` line."
    elif kind == "too_short":
        message = f"'{key}' is empty. Give it at least one entry."
    elif kind == "string_type" and isinstance(fault["input"], dict) and not any(fault["input"].values()):
        message = f"'{key}' is in braces. Remove them. In a text, write \"{{{{ name }}}}\" in quotes."
    elif wanted := _WANTED.get(kind.partition("_")[0]):
        message = f"'{key}' must be {wanted}."
    elif kind == "value_error":
        message = f"'{key}' {fault['ctx']['error']}."
    else:
        message = f"'{key}' {fault['msg'].removeprefix('Input ')}, not '{fault['input']}'."
    raise InputError(message, document.place(*path))
