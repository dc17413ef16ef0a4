"""The JSON of the run folder. It has a line for each student, which is easy to search and to reuse."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import Any

import pydantic_core


def decode(data: bytes) -> Any:
    try:
        return pydantic_core.from_json(data)  # faster than `json`, and equal texts share their memory
    except ValueError:  # `json` reads more, such as a byte-order mark, and gives the line of a fault
        return json.loads(data)


def _encode(value: Any) -> bytes:
    try:
        return pydantic_core.to_json(value)  # several times as fast as `json`
    except ValueError:  # a file name that is not valid Unicode
        return json.dumps(value).encode()


def json_lines(data: Mapping[str, Any]) -> Iterator[bytes]:
    """JSON with a line for each key and each item of a list, made as it is written.

    An item that is bytes is JSON already, as `item_lines` gives it.
    """
    for index, (key, value) in enumerate(data.items()):
        yield b"%s\n%s: " % (b"," if index else b"{", _encode(key))
        if isinstance(value, list | Iterator):
            yield b"["
            for number, item in enumerate(value):
                yield b"%s\n  %s" % (b"," * bool(number), item if isinstance(item, bytes) else _encode(item))
            yield b"\n]"
        else:
            yield _encode(value)
    yield b"\n}\n"


def item_lines(data: bytes, key: str) -> list[bytes]:
    """The JSON of each item in one list. `data` must be exactly as `json_lines` wrote it.

    >>> item_lines(b"".join(json_lines({"a": [[1, 2], "]"], "b": [3]})), "a")
    [b'[1,2]', b'"]"']
    """
    lines = data.split(b"\n")
    after = lines[lines.index(b"%s: [" % _encode(key)) + 1 :]
    return [line.strip(b" ,") for line in takewhile(lambda line: line.startswith(b" "), after)]
