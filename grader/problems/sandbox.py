"""The Jinja environment in which problem files run: no files, no Python internals, bounded work."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator, Mapping, Sized
from contextvars import ContextVar
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from jinja2 import StrictUndefined, Undefined
from jinja2.runtime import Context, LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import Namespace

from grader import limits
from grader.answers.parsing.arithmetic import bit_size
from grader.authoring import Stream
from grader.authoring.decorators import Definition
from grader.coding.bits import Bits
from grader.coding.errors import MAX_BITS, CodingError
from grader.problems import advice
from grader.problems.plugins import Plugins, plugin_definitions
from grader.problems.vocabulary import vocabulary


class Draw(NamedTuple):
    """What a parameter's `draw` can use, and other expressions cannot."""

    stream: Stream
    pinned: Callable[[str], Any]


@dataclass(slots=True)
class Run:
    """One run of an expression or a text, and what it has used of its limits."""

    draw: Draw | None = None
    turns: int = 0
    work: int = 0


class TooMuchWork(Exception):
    """After a `CodingError` the variant is drawn again. After this it is not: each try would be as slow."""


RUN: ContextVar[Run] = ContextVar("run")

FILTERS = (
    *("abs", "capitalize", "count", "default", "dictsort", "first", "float", "format", "int", "join", "last"),
    *("length", "list", "lower", "map", "max", "min", "reject", "rejectattr", "replace", "round", "select"),
    *("selectattr", "sort", "string", "sum", "title", "trim", "unique", "upper", "batch"),
)
_METHODS: dict[type, set[str]] = {
    str: {"count", "endswith", "index", "lower", "split", "startswith", "strip", "upper"},
    tuple: {"count", "index"},
    list: {"count", "index"},
    dict: {"get", "items", "keys", "values"},
    frozenset: {"difference", "intersection", "issubset", "union"},
    int: {"bit_count", "bit_length", "denominator", "numerator"},
    Fraction: {"denominator", "numerator"},
}
_ITEM = 32  # this many bits or characters count as one item of work
_WIDE_FORMAT = re.compile(r"%[^a-zA-Z%]*(\d{4}|\*)")


def _within(size: float) -> None:
    if size > limits.EXPRESSION_ITEMS:
        raise CodingError(f"the result would be over the limit of {limits.EXPRESSION_ITEMS:,} items")


def _count(work: int) -> None:
    run = RUN.get()
    run.work += work
    if run.work > limits.EXPRESSION_WORK:
        raise TooMuchWork(f"is over the limit of {limits.EXPRESSION_WORK:,} items in all")


def _bounded(value: Any) -> Any:
    """Count a value that was just built, with all that it holds. A generator becomes a list."""
    if isinstance(value, (int, Bits)):
        _count((value.bit_length() if isinstance(value, int) else value.length) // _ITEM)
    elif isinstance(value, str):
        _count(len(value) // _ITEM)
        _within(len(value))
    elif isinstance(value, (list, tuple, frozenset, dict)):
        _count(len(value))
        for item in value.items() if isinstance(value, dict) else value:
            if type(item) is not int or item.bit_length() > _ITEM:
                _bounded(item)
        if isinstance(value, (list, tuple)):
            _within(len(value))
    elif isinstance(value, Iterator):
        value = [_bounded(item) for item in value]
        _count(len(value))
        _within(len(value))
    return value


def _metered(items: Any) -> Any:
    """Count the turns of a text's loops, which could otherwise nest without end."""
    run = RUN.get()
    run.turns += len(items) if isinstance(items, Sized) else 1
    _within(run.turns)
    return items


def _range(*args: int) -> tuple[int, ...]:
    _within(len(range(*args)))
    _count(len(range(*args)))
    return tuple(range(*args))


def _round(value: float, digits: int | None = None) -> float:
    return round(value) if digits is None else round(value, max(-300, min(digits, 300)))


def _guarded(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """A Jinja filter that returns lists in place of generators, and cannot be asked for a huge result."""

    @functools.wraps(function)
    def guarded(*args: Any, **kwargs: Any) -> Any:
        given = [arg for arg in (*args, *kwargs.values()) if not isinstance(arg, Context)]
        if name == "format" and _WIDE_FORMAT.search(str(args[0])):
            _within(float("inf"))
        if name in ("batch", "round"):
            _within(max((abs(arg) for arg in given[1:] if isinstance(arg, int)), default=0))
        if name in ("join", "replace", "select", "reject"):  # their work is the product of two sizes
            sizes = sorted(len(arg) for arg in given if isinstance(arg, Sized))
            _within(sizes[-1] * sizes[-2] / 100 if len(sizes) > 1 else 0)
        return _bounded(function(*args, **kwargs))

    return guarded


def _draw(caller: str) -> Draw:
    draw = RUN.get().draw
    if draw is None:
        raise TypeError(f"only a parameter's `draw` may call {caller}")
    return draw


def _drawing(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *args, **kwargs: function(_draw(function.__name__).stream, *args, **kwargs)


def _functions(definitions: Mapping[str, Definition]) -> dict[str, Callable[..., Any]]:
    plain: dict[str, Callable[..., Any]] = {"range": _range, "round": _round, "namespace": Namespace}
    plain["pinned"] = lambda name: _draw("pinned").pinned(name)
    plain |= {function.__name__: function for function in (abs, all, any, len, max, min, sorted, sum)}
    return plain | {
        name: _drawing(entry.function) if entry.random else entry.function
        for name, entry in definitions.items()
        if not entry.display
    }


class Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**", "%", "+"})

    def __init__(self, plugins: Plugins) -> None:
        super().__init__(undefined=StrictUndefined, optimized=False, trim_blocks=True, lstrip_blocks=True)
        self.globals.clear()
        self.definitions = {**vocabulary(), **plugin_definitions(plugins)}  # a plug-in's name wins
        self.functions = _functions(self.definitions)
        self.displays = {name: entry.function for name, entry in self.definitions.items() if entry.display}
        self.draws = {name for name, entry in self.definitions.items() if entry.random}
        own = {name: _guarded(name, self.filters[name]) for name in FILTERS if name not in self.definitions}
        self.filters = {**self.functions, **own, "_metered": _metered, "_bounded": _bounded}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if attr.startswith("_"):
            return False
        if type(obj).__module__.startswith("grader.") or isinstance(obj, LoopContext | Namespace):
            return True
        return attr in _METHODS.get(type(obj), ())

    def getattr(self, obj: Any, attribute: str) -> Any:
        value = super().getattr(obj, attribute)
        if isinstance(value, Undefined) and not isinstance(obj, Undefined):
            return self.undefined(advice.on_attribute(obj, attribute, self.functions))
        return value

    def wrap_str_format(self, value: Any) -> None:
        """`str.format` is not offered at all."""

    def call(self, context: Context, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(function, Macro):
            return context.call(_metered(function), *args, **kwargs)
        kwargs.pop("_loop_vars", None)
        kwargs.pop("_block_vars", None)
        return function(*args, **kwargs)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "*":
            for items, times in ((left, right), (right, left)):
                if isinstance(items, str | list | tuple) and isinstance(times, int):
                    _within(len(items) * times)
        if operator in ("*", "**") and isinstance(left, int | Fraction) and isinstance(right, int | Fraction):
            size = (
                bit_size(left) + bit_size(right)
                if operator == "*"
                else (bit_size(left) - 1) * abs(right.numerator)
            )
            if size > MAX_BITS:
                raise CodingError(f"the number would be over the limit of {MAX_BITS:,} bits")
        if operator == "%" and isinstance(left, str) and _WIDE_FORMAT.search(left):
            _within(float("inf"))
        if operator == "+" and isinstance(left, list | tuple) and isinstance(right, list | tuple):
            return _bounded((*left, *right))
        return _bounded(self.binop_table[operator](left, right))


@functools.cache
def sandbox(plugins: Plugins) -> Sandbox:
    return Sandbox(plugins)
