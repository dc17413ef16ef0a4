"""Decorators that let problem files call a Python function by its name.

Each records the function in the module that uses it, and nowhere else. So loading one plug-in
changes nothing for another.
"""

import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

F = TypeVar("F", bound=Callable[..., Any])


class Definition(NamedTuple):
    """A function that problem files may call, and the module that offers it."""

    name: str
    function: Callable[..., Any]
    module: str
    random: bool = False
    display: bool = False


def _record(name: str, target: F, random: bool = False, display: bool = False) -> F:
    if not callable(target):
        raise TypeError(f"expected a function, not {target!r}")
    module = sys._getframe(2).f_globals  # of the code that used the decorator
    entry = Definition(name, target, module["__name__"], random, display)
    module.setdefault("__definitions__", []).append(entry)
    return target


def function(target: F) -> F:
    """Any expression or text may call this. The same arguments must always give the same result."""
    return _record(target.__name__, target)


def draw(target: F) -> F:
    """Only a parameter's `draw` may call this. The grader passes a `Stream` as the first argument."""
    return _record(target.__name__, target, random=True)


def display(target: F) -> F:
    """Only a text may call this. It returns a block, a list of blocks, or a value to print."""
    return _record(target.__name__, target, display=True)


def expose(*targets: Callable[..., Any], **renamed: Callable[..., Any]) -> None:
    """`function` for functions that are defined elsewhere. A keyword gives one another name."""
    for name, target in ({target.__name__: target for target in targets} | renamed).items():
        _record(name, target)


def definitions_in(module: ModuleType) -> list[Definition]:
    return getattr(module, "__definitions__", [])
