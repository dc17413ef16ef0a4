"""Most expressions are only names and calls, as in `flip(received, position)`. Those need no Jinja run.

Marking a class evaluates hundreds of thousands of them, and Jinja's set-up costs more than most calls do.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from operator import itemgetter
from typing import Any

from jinja2 import nodes

from grader.problems.sandbox import sandbox

Evaluator = Callable[[Mapping[str, Any]], Any]


def shortcut(node: nodes.Node, functions: Mapping[str, Callable[..., Any]]) -> Evaluator | None:
    """The expression as a function of the scope, or None if it is not so simple."""
    if isinstance(node, nodes.Name):
        return itemgetter(node.name)
    if isinstance(node, nodes.Const):
        return lambda scope: node.value
    if isinstance(node, nodes.Getattr) and (owner := shortcut(node.node, functions)):
        safe_getattr = sandbox().getattr
        return lambda scope: safe_getattr(owner(scope), node.attr)
    if not isinstance(node, nodes.Call) or node.kwargs or node.dyn_args or node.dyn_kwargs:
        return None
    function = functions.get(node.node.name) if isinstance(node.node, nodes.Name) else None
    arguments = [found for argument in node.args if (found := shortcut(argument, functions))]
    if function is None or len(arguments) < len(node.args):
        return None
    return lambda scope: function(*[argument(scope) for argument in arguments])
