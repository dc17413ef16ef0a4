"""The names that the built-in topics offer, found in their text. A module is loaded when it is first called.

An assignment calls few of the modules, and loading them all would slow every command.
"""

from __future__ import annotations

import importlib
import pkgutil
import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from typing import Any

from grader import topics
from grader.authoring.decorators import Definition, definitions_in

_DECORATED = re.compile(r"\n@(function|draw|display)\n(?:@.*\n)*def (\w+)")
_CALLED = re.compile(r"\n(function|draw|display|expose)\(([^)]*)\)")


class _Deferred:
    def __init__(self, module: str, name: str) -> None:
        self._module, self.__name__ = module, name

    @cached_property
    def __wrapped__(self) -> Callable[..., Any]:
        """The function itself. `inspect.signature` looks for it under this name."""
        offered = definitions_in(importlib.import_module(self._module))
        return next(entry.function for entry in offered if entry.name == self.__name__)

    def __call__(self, /, *args: Any, **kwargs: Any) -> Any:
        return self.__wrapped__(*args, **kwargs)


@cache
def vocabulary() -> dict[str, Definition]:
    """A test checks that loading every module gives the same."""
    found = {}
    for module in pkgutil.walk_packages(topics.__path__, f"{topics.__name__}."):
        spec: Any = module.module_finder.find_spec(module.name, None)
        for kind, name in _offered(spec.loader.get_source(module.name)):
            function = _Deferred(module.name, name)
            found[name] = Definition(name, function, module.name, kind == "draw", kind == "display")
    return found


def _offered(source: str) -> Iterator[tuple[str, str]]:
    r"""
    >>> list(_offered("\n@draw\ndef one(): ...\nexpose(crc.two, three=crc.other)"))
    [('draw', 'one'), ('expose', 'two'), ('expose', 'three')]
    """
    yield from _DECORATED.findall(source)
    for kind, arguments in _CALLED.findall(source):
        for argument in arguments.split(","):
            if name := argument.partition("=")[0].rpartition(".")[2].strip():
                yield kind, name
