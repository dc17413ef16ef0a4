"""YAML with every scalar kept as written, and the line of every key.

Plain PyYAML reads 0101 as 65 and `no` as false, and keeps the last of two equal keys.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from grader import limits
from grader.errors import InputError, Place

KeyPath = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TEXTS = ("statement", "ask", "hint", "solution", "otherwise")  # the keys in which {{ }} is filled in
_NO_BRACES = "Remove the braces: they are only for texts, such as `ask`."
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{t}" for t in ("str", "int", "float", "bool", "map", "seq"))}


@dataclass
class Document:
    """`data` holds dicts, lists and texts, and None where a value was left out."""

    file: str
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    text_lines: dict[KeyPath, int] = field(default_factory=dict)  # where a scalar's own text starts

    def place(self, *path: str | int) -> Place:
        """The line of this key, or of the nearest one above it that exists."""
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))

    def text_place(self, *path: str | int) -> Place:
        return Place(self.file, self.text_lines[path]) if path in self.text_lines else self.place(*path)


def parse_yaml(text: str, file: str) -> Document:
    """
    >>> parse_yaml("word: 0101\\nsure: no", "a.yaml").data
    {'word': '0101', 'sure': 'no'}
    """
    document = Document(file)
    try:
        _Builder(document, yaml.parse(text, Loader=_LOADER)).build()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise InputError("there is a control character here. Retype the line.", Place(file, line)) from None
    return document


def _syntax_error(error: yaml.MarkedYAMLError, text: str, file: str) -> InputError:
    unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
    mark = error.context_mark if unclosed else error.problem_mark
    lines = text.split("\n")
    number = min(mark.line if mark else 0, len(lines) - 1)
    if "\t" in lines[number]:
        remedy = "Indent with spaces, not tabs."
    elif re.match(r"\s*(-|(?!" + "|".join(_TEXTS) + r")\w+:) *{{", lines[number]):
        remedy = _NO_BRACES
    elif unclosed:
        remedy = "Check that each key has its ': ', and that each quote and bracket is closed."
    else:
        remedy = (
            "Check the indentation, and put quotes round a value that holds ': ' or starts with a symbol."
        )
    return InputError(f"this is not valid YAML ({error.problem}). {remedy}", Place(file, number + 1))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, document: Document, events: Iterator[Any]) -> None:
        self.document = document
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}  # value, and how many nodes it expands to
        self.aliases = 0
        self.nodes = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(self.events), ())
                if self.document.data is None:
                    self.document.data = value
                elif value is not None:
                    raise self.refusal(event, "a second document starts here. Remove the '---' line.")

    def refusal(self, event: Any, message: str) -> InputError:
        return InputError(message, Place(self.document.file, _line(event)))

    def count(self, event: Any, nodes: int) -> None:
        self.nodes += nodes
        if self.nodes > limits.YAML_NODES:
            raise self.refusal(
                event,
                f"with its aliases expanded, the file is over the limit of {limits.YAML_NODES:,} values.",
            )

    def value(self, event: Any, path: KeyPath) -> Any:
        if len(path) > limits.YAML_DEPTH:
            raise self.refusal(event, f"the nesting here is over the limit of {limits.YAML_DEPTH} levels.")
        self.document.lines.setdefault(path, _line(event))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if event.tag not in _PLAIN_TAGS:
            raise self.refusal(event, f"the tag '{event.tag}' is not allowed. Remove it, or quote the value.")
        before = self.nodes
        self.count(event, 1)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.value or event.style else None
            self.document.text_lines[path] = _line(event) + (event.style in ("|", ">"))
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, (*path, len(value))))
        else:
            value = self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = value, self.nodes - before
        return value

    def alias(self, event: Any) -> Any:
        self.aliases += 1
        if self.aliases > limits.YAML_ALIASES:
            raise self.refusal(event, f"the file is over the limit of {limits.YAML_ALIASES} aliases.")
        if event.anchor not in self.anchors:
            raise self.refusal(
                event, f"there is no anchor '&{event.anchor}' above. Quote a value that starts with *."
            )
        value, nodes = self.anchors[event.anchor]
        self.count(event, nodes)
        return value

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                if not isinstance(event, yaml.MappingStartEvent):
                    raise self.refusal(event, "a key must be plain text. Put quotes round it.")
                if path and path[-1] in _TEXTS:
                    raise self.refusal(event, "a text that starts with {{ needs quotes. Put quotes round it.")
                raise self.refusal(event, f"this value is in double braces. {_NO_BRACES}")
            key = event.value.strip()
            if key in own:
                first = self.document.lines[(*path, key)]
                raise self.refusal(
                    event, f"duplicate key '{key}': it is also on line {first}. Keep one of them."
                )
            self.document.lines[(*path, key)] = _line(event)
            value = self.value(next(self.events), (*path, key))
            if key != "<<":
                own[key] = value
                continue
            for source in value if isinstance(value, list) else [value]:
                if not isinstance(source, dict):
                    raise self.refusal(event, "'<<' merges a mapping. Give it an alias of one.")
                merged = source | merged
        return merged | own


def as_typed(value: Any) -> str:
    """A value as a person would type it, where a list was given in place of text.

    >>> as_typed([["1", "-1"], ["1", "1"]])
    '1, -1; 1, 1'
    """
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        nested = any(isinstance(item, list | tuple) for item in value)
        return ("; " if nested else ", ").join(as_typed(item) for item in value)
    return "" if value is None else str(value)
