"""Declaring the keys of a YAML mapping as a class, for pydantic-core to check.

Pydantic's own models do the same, but loading them would add a fifth of a second to every command.
"""

from functools import cache
from types import UnionType
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from pydantic_core import CoreSchema, PydanticCustomError, SchemaValidator, core_schema


class Key(NamedTuple):
    default: Any  # `...` if the key is required
    description: str
    limits: dict[str, float]  # such as ge=0 or min_length=1


def key(default: Any = ..., description: str = "", **limits: float) -> Any:
    return Key(default, description, limits)


class Entry:
    """Each annotation is a key. `Annotated` adds a function that tidies the value first, or a `key`."""

    takes_options: ClassVar[bool] = False  # whether keys beyond the declared ones are allowed
    __slots__ = ("__dict__", "__pydantic_extra__", "__pydantic_fields_set__", "__pydantic_private__")
    __pydantic_extra__: dict[str, Any] | None
    __pydantic_fields_set__: set[str]

    @property
    def options(self) -> dict[str, Any]:
        return self.__pydantic_extra__ or {}

    def has(self, name: str) -> bool:
        """Whether the file gives this key."""
        return name in self.__pydantic_fields_set__


def keys_of(entry: type[Entry]) -> dict[str, tuple[Any, Key]]:
    """The type and the declaration of each key."""
    found = {}
    for name, kind in get_type_hints(entry, include_extras=True).items():
        if name not in Entry.__annotations__:
            stated = getattr(entry, name, ...)
            found[name] = kind, stated if isinstance(stated, Key) else key(stated)
    return found


@cache
def validator(entry: type) -> SchemaValidator:
    return SchemaValidator(_entry_schema(entry))


def _schema(kind: Any, limits: dict[str, Any]) -> CoreSchema:
    origin, inner = get_origin(kind), get_args(kind)
    if origin is Annotated and isinstance(inner[1], Key):
        return _schema(inner[0], inner[1].limits)
    if origin is Annotated:
        return core_schema.no_info_before_validator_function(inner[1], _schema(inner[0], limits))
    if origin in (Union, UnionType):  # always with None
        return core_schema.nullable_schema(_schema(inner[0], limits))
    if origin is Literal:
        return core_schema.literal_schema(list(inner))
    if origin is list:
        return core_schema.list_schema(_schema(inner[0], {}), **limits)
    if origin is dict:
        return core_schema.dict_schema(None, _schema(inner[1], {}), **limits)
    if kind is float:
        return core_schema.float_schema(allow_inf_nan=False, **limits)
    if kind in (str, bool, int):
        return {"type": kind.__name__, **limits}
    return _entry_schema(kind)


def _entry_schema(entry: type[Entry]) -> CoreSchema:
    keys, fields = keys_of(entry), {}

    def known_keys(data: Any) -> Any:
        """Refuse an unknown key. A known key with no value counts as left out."""
        if not isinstance(data, dict):
            return data
        for name in data:
            if name not in keys and not entry.takes_options:
                raise PydanticCustomError("unknown_key", "", {"key": name, "known": list(keys)})
        return {name: value for name, value in data.items() if value is not None or name not in keys}

    for name, (kind, (default, _, limits)) in keys.items():
        schema = _schema(kind, limits)
        if default is not ...:
            schema = core_schema.with_default_schema(schema, default=default)
        fields[name] = core_schema.model_field(schema)
    mapping = core_schema.model_fields_schema(fields, extra_behavior="allow" if entry.takes_options else None)
    return core_schema.model_schema(entry, core_schema.no_info_before_validator_function(known_keys, mapping))
