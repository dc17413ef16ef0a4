"""Check a YAML document against a pydantic model, and word the first fault for a person."""

from __future__ import annotations

from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator

from grader.errors import InputError, suggest
from grader.problems.yamlfile import Document, KeyPath, as_typed

M = TypeVar("M", bound=BaseModel)

_WANTED = {
    "string_type": "text. If it starts with a bracket or holds ': ', put it in quotes",
    "dict_type": "a mapping of `name: value` lines",
    "model_type": "a mapping of `key: value` lines",
    "list_type": "a list, with '- ' before each item",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "float_parsing": "a number, such as 2 or 0.5",
    "float_type": "a number, such as 2 or 0.5",
    "finite_number": "a number, such as 2 or 0.5",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
}


def _share(value: Any) -> Any:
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


def listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Share = Annotated[float, BeforeValidator(_share)]  # 0.25, 25%, or yes and no for 1 and 0
Typed = Annotated[str, BeforeValidator(_typed)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _empty_is_absent(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}


def validate(model: type[M], document: Document, what: str) -> M:
    if not isinstance(document.data, dict):
        raise InputError(
            f"this is not {what}: it needs `key: value` lines, starting with `title:`.", document.place()
        )
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        # A misspelt key also makes the right one missing; the misspelling is the cause.
        fault = min(error.errors(), key=lambda e: (e["type"] != "extra_forbidden", document.place(*e["loc"])))
    path, kind = fault["loc"], fault["type"]
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    if kind == "extra_forbidden":
        message = f"unknown key '{key}'. {suggest(key, _keys_at(model, path[:-1]))}"
    elif kind == "missing":
        message = f"'{key}' is missing. Add a `{key}:` line."
    elif kind == "too_short":
        message = f"'{key}' is empty. Give it at least one entry."
    elif kind == "string_type" and isinstance(fault["input"], dict) and not any(fault["input"].values()):
        message = f"'{key}' is in braces. Remove them. In a text, write \"{{{{ name }}}}\" in quotes."
    elif kind in _WANTED:
        message = f"'{key}' must be {_WANTED[kind]}."
    elif kind == "value_error":
        message = f"'{key}' {fault['ctx']['error']}."
    else:
        message = f"'{key}' {fault['msg'].removeprefix('Input ')}, not '{fault['input']}'."
    raise InputError(message, document.place(*path))


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    inside_mapping = False
    for step in path:
        if isinstance(step, str) and not inside_mapping:
            annotation = model.model_fields[step].annotation
            inside_mapping = getattr(annotation, "__origin__", None) is dict
            model = _model_in(annotation) or model
        else:
            inside_mapping = False
    return list(model.model_fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if not get_args(annotation):
        return annotation if isinstance(annotation, type) and issubclass(annotation, BaseModel) else None
    return next(filter(None, map(_model_in, get_args(annotation))), None)
