"""What to tell an author whose expression cannot be read, or fails when it runs."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

FUNCTIONS = "The manual lists the functions in docs/functions.md."
PLUGINS = "For a function of your own, give its file with --plugin, or with `plugins:` in the assignment."

_QUOTED = re.compile("'[^']*'|\"[^\"]*\"")
_CLOSED = re.compile(r"{[{%][^{\n]*[}%]}")
_HABITS = {  # notation from other languages and from mathematics; the first that matches is used
    r"{{|^{\w+}$": "Remove the braces: this is an expression already.",
    r"[^\x00-\x7f]|\\|\$": "Use plain keyboard signs, such as * - <= and straight quotes, and no TeX.",
    r"=[<>]|<>|~=|===": "Compare with ==, !=, <= or >=.",
    r"&&|\|\||!(?!=)|\b(AND|OR|NOT)\b": "Write the words and, or, not.",
    r"\^|\sxor\s": "Write ** for a power and xor(a, b) for a sum modulo 2.",
    r"<<|>>|&": "There are no bitwise operators. Use a slice such as word[1:], or * 2 and // 2.",
    r"\smod\s": "Write % for the remainder, as in n % 2.",
    r"\b(for|lambda)\b": "There are no loops here. Use a filter, as in rows | map('weight') | sum.",
    r"\?|^if\b": "Write a choice as: a if condition else b.",
    r"(?<![<>=!])=(?!=)(?![^()]*\))": "Use == to compare.",
    r"(?<![\w.])0\d": "Write bits as to_bits('0101').",
    r"\b\d+(?!e)[A-Za-z]|\)\s*\w+\(": "Write * for a product, as in 2 * n.",
}
_KINDS = {
    "Bits": "a word of bits",
    "Poly2": "a polynomial",
    "FieldPoly": "a polynomial",
    "Element": "a field element",
    "int": "a whole number",
    "float": "a decimal number",
    "Fraction": "a fraction",
    "bool": "a yes or no",
    "str": "a text",
    "tuple": "a list",
    "list": "a list",
    "frozenset": "a set",
    "NoneType": "none",
}
_CLASS = re.compile(
    r"""(?:object of type )?['"](\w+)(?: object)?['"](?: object)?|(?:[\w.]+\.)?(\w+) object"""
)
_INSTEAD = {"count": "weight", "sum": "weight", "length": "len", "size": "len"}


def on_syntax(source: str) -> str:
    """
    >>> on_syntax("ones = 5")
    'Use == to compare.'
    """
    return _habit(source) or "Check its brackets, quotes and commas."


def on_text(source: str, tags: Iterable[str]) -> str:
    if "{#" in source and "#}" not in source:
        return "'{#' starts a comment. Put a space between the two signs."
    closed = (
        re.sub(r"^\W*(set \w+ *=|if|elif|for)", "", tag[2:-2]) for tag in tags if _CLOSED.fullmatch(tag)
    )
    return next(filter(None, map(_habit, closed)), "Check its {{ }} and {% %} tags.")


def _habit(source: str) -> str | None:
    code = _QUOTED.sub("''", source)
    return next((advice for habit, advice in _HABITS.items() if re.search(habit, code)), None)


def on_attribute(value: Any, name: str, functions: Mapping[str, Any]) -> str:
    """For `value.name`, where the value has no such thing."""
    function = _INSTEAD.get(name, name)
    remedy = f"Use the function {function}(...)" if function in functions else "Use a function"
    return f"{_KINDS.get(type(value).__name__, 'this value')} has no '.{name}'. {remedy}"


def on_failure(error: Exception, source: str, called: Mapping[str, Callable[..., Any]]) -> str:
    """Python's complaint without its class names, and how the functions in the code are called."""
    cause = _CLASS.sub(lambda found: _KINDS.get(found[1] or found[2], found[0]), str(error) or repr(error))
    cause = cause.rstrip(".")
    if isinstance(error, ArithmeticError):
        return f"{cause}. Add a `require` that rules out such values."
    if isinstance(error, IndexError) or "has no element" in cause:
        return f"{cause}. An index in [ ] counts from 0."
    if method := re.search(r"\b(\w+)\.(\w+)\b", source):
        cause = cause.replace("(...)", f"({method[1]})") if f"'.{method[2]}'" in cause else cause
    usage = ", ".join(
        f"{name}({', '.join(inspect.signature(function).parameters)})"
        for name, function in zip(called, map(inspect.unwrap, called.values()), strict=True)
        if inspect.isfunction(function) and function.__name__ == name
    )
    return f"{cause}. {f'Check the arguments: {usage}. ' if usage else ''}{FUNCTIONS}"
