"""The two kinds of Jinja in a problem file: an expression gives a value, and a text gives Markdown."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from jinja2 import Template, TemplateSyntaxError, Undefined, nodes
from jinja2.parser import Parser
from jinja2.runtime import Context
from jinja2.visitor import NodeTransformer

from grader import limits
from grader.coding.errors import CodingError
from grader.errors import InputError, Place, suggest
from grader.problems import advice
from grader.problems.plugins import Plugins, plugin_fault
from grader.problems.sandbox import RUN, Draw, Run, TooMuchWork, sandbox

_CALLED = "_call_"  # functions have their own namespace, so a part may be named `sum` or `weight`
_FORBIDDEN = (nodes.Include, nodes.Import, nodes.FromImport, nodes.Extends, nodes.Block, nodes.FilterBlock)
_TAG = re.compile(r"{[{%].*?(?:[}%]}|\Z)", re.DOTALL)


class Unsolvable(InputError):
    """The solver refused these values. The problem file itself may be sound."""


class _Values(Context):
    """Only the parts of a Jinja context that one expression needs. A full context is slow to make."""

    def __init__(self, shared: Context, values: dict[str, Any]) -> None:
        self.environment = shared.environment
        self.eval_ctx = shared.eval_ctx
        self.resolve_or_missing = values.__getitem__  # type: ignore[method-assign, assignment]
        self.vars = {}
        self.exported_vars = set()


class _Limiter(NodeTransformer):
    """Makes loops and the values that are built count towards the sandbox's limits."""

    def visit_For(self, node: nodes.For) -> nodes.Node:
        self.generic_visit(node)
        node.iter = _filtered(node.iter, "_metered")
        return node

    def visit_List(self, node: nodes.Literal) -> nodes.Node:
        if getattr(node, "ctx", "load") != "load":  # the names in `for a, b in pairs`
            return node
        return _filtered(self.generic_visit(node), "_bounded")

    visit_Tuple = visit_Dict = visit_Concat = visit_List


def _filtered(node: nodes.Node, name: str) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


class _Code:
    """Parsed at once, so that faults show when the file loads; compiled on first use."""

    def __init__(self, source: str, place: Place, plugins: Plugins = ()) -> None:
        self.source = source
        self.place = place
        self.sandbox = sandbox(plugins)
        if self._size() > limits.EXPRESSION_CHARS:
            limit = f"{limits.EXPRESSION_CHARS:,} characters"
            raise InputError(f"the code here is over the limit of {limit}. Split it with `let`.", place)
        try:
            self.tree = self._parse()
            found = list(self.tree.find_all(nodes.Node))
        except TemplateSyntaxError as error:
            raise InputError(self._syntax(error.message or ""), self.line(error.lineno)) from None
        except RecursionError:
            raise InputError("this expression is nested too deeply. Split it with `let`.", place) from None
        for node in found:
            if isinstance(node, _FORBIDDEN):
                tag = type(node).__name__.lower()
                raise InputError(
                    f"a problem cannot use '{tag}'. Write the text in this file.", self.line(node.lineno)
                )
        self.macros = {node.name for node in found if isinstance(node, nodes.Macro)}
        for callee in (node.node for node in found if isinstance(node, nodes.Call)):
            if isinstance(callee, nodes.Name) and callee.name not in self.macros:
                callee.name = _CALLED + callee.name
        names = [node for node in found if isinstance(node, nodes.Name)]
        self.local = {name.name for name in names if name.ctx != "load"} | self.macros | {"loop"}
        loaded = {name.name: name.lineno for name in reversed(names) if name.ctx == "load"}
        self.names = {name: line for name, line in loaded.items() if not name.startswith(_CALLED)}
        self.calls = {
            name.removeprefix(_CALLED): line for name, line in loaded.items() if name not in self.names
        }
        self.filters = {node.name: node.lineno for node in found if isinstance(node, nodes.Filter)}
        for name, line in self.filters.items():
            if name not in self.sandbox.filters:
                remedy = suggest(name, self.sandbox.filters, advice.FUNCTIONS)
                raise InputError(f"no filter named '{name}'. {remedy}", self.line(line))

    def _size(self) -> int:
        return len(self.source)

    def _parse(self) -> nodes.Template:
        raise NotImplementedError

    def _syntax(self, cause: str) -> str:
        raise NotImplementedError

    def line(self, number: int) -> Place:
        return Place(self.place.file, self.place.line and self.place.line + number - 1)

    def _look_up_calls(self, known: Mapping[str, Callable[..., Any]]) -> dict[str, Callable[..., Any]]:
        for name, line in self.calls.items():
            if name not in known:
                if name in self.sandbox.displays:
                    raise InputError(f"'{name}' is a display, so only a text may call it.", self.line(line))
                remedy = f"{suggest(name, known, advice.FUNCTIONS)} {advice.PLUGINS}"
                raise InputError(f"no function named '{name}'. {remedy}", self.line(line))
        return {_CALLED + name: known[name] for name in self.calls}

    @cached_property
    def _template(self) -> Template:
        try:
            return self.sandbox.from_string(_Limiter().visit(self.tree).set_environment(self.sandbox))
        except (TemplateSyntaxError, SyntaxError, RecursionError) as error:
            raise InputError(self._syntax(str(error)), self.place) from None

    def _failure(self, error: Exception, what: str, called: Mapping[str, Any]) -> InputError:
        if isinstance(error, InputError):
            return error
        if isinstance(error, CodingError):
            return Unsolvable(f"{error}.", self.place)
        if fault := plugin_fault(error, self.place):
            return fault
        if isinstance(error, TooMuchWork):
            return InputError(f"{what} {error}. Use shorter lists.", self.place)
        named = {name.removeprefix(_CALLED): function for name, function in called.items()}
        return InputError(f"{what} failed: {advice.on_failure(error, self.source, named)}", self.place)


class Expression(_Code):
    """
    >>> Expression("weight(to_bits(n)) + 1", Place("a.yaml", 1)).evaluate({"n": 7})
    4
    """

    def __init__(self, source: str, place: Place, plugins: Plugins = ()) -> None:
        super().__init__(source.strip(), place, plugins)
        self._functions = self._look_up_calls(self.sandbox.functions)
        self._is_name = self.source in self.names

    def _parse(self) -> nodes.Template:
        parser = Parser(self.sandbox, self.source, state="variable")
        expression = parser.parse_expression()
        if not parser.stream.eos:
            raise TemplateSyntaxError(
                f"unexpected '{parser.stream.current.value}'", parser.stream.current.lineno
            )
        return nodes.Template([nodes.Assign(nodes.Name("result_", "store"), expression, lineno=1)], lineno=1)

    def _syntax(self, cause: str) -> str:
        remedy = advice.on_syntax(self.source)
        return f"cannot read the expression `{self.source}`: {cause.rstrip('.')}. {remedy}"

    @cached_property
    def _context(self) -> Context:
        return self._template.new_context()

    def evaluate(self, scope: Mapping[str, Any], draw: Draw | None = None) -> Any:
        if self._is_name:  # as most options of types are
            return scope[self.source]
        values = self._functions.copy()
        for name in self.names:
            values[name] = scope[name]
        context = _Values(self._context, values)
        token = RUN.set(Run(draw))
        try:
            for _ in self._template.root_render_func(context):
                pass
            result = context.vars["result_"]
            if isinstance(result, Undefined):
                if type(result) is Undefined:  # `a if b`, with no else
                    return None
                result._fail_with_undefined_error()
            return result
        except Exception as error:
            raise self._failure(error, f"the expression `{self.source}`", self._functions) from error
        finally:
            RUN.reset(token)


class Text(_Code):
    def __init__(self, source: str, place: Place, plugins: Plugins = ()) -> None:
        super().__init__(source, place, plugins)
        outside = [child for node in self.tree.body if isinstance(node, nodes.Output) for child in node.nodes]
        # The names that are written as {{ name }} outside any condition or loop.
        self.always_printed = {child.name for child in outside if isinstance(child, nodes.Name)} - self.local
        for output in self.tree.find_all(nodes.Output):
            output.nodes = [self._emitted(child) for child in output.nodes]

    def _size(self) -> int:
        return sum(map(len, _TAG.findall(self.source)))

    def _parse(self) -> nodes.Template:
        return self.sandbox.parse(self.source.replace("{{{", "{ {{"))  # as in x^{{{ n }}}

    def _syntax(self, cause: str) -> str:
        remedy = advice.on_text(self.source, _TAG.findall(self.source))
        return f"cannot read this text: {cause.rstrip('.')}. {remedy}"

    def _emitted(self, child: nodes.Expr) -> nodes.Expr:
        callee = getattr(child.node, "name", None) if isinstance(child, nodes.Call) else None
        if isinstance(child, nodes.TemplateData) or callee in self.macros:
            return child
        name = child.name if isinstance(child, nodes.Name) and child.name not in self.local else None
        return nodes.Call(nodes.Name("_emit", "load"), [child, nodes.Const(name)], [], None, None).set_lineno(  # type: ignore[return-value]
            child.lineno
        )

    @cached_property
    def _called(self) -> dict[str, Callable[..., Any]]:
        return self._look_up_calls(self.sandbox.functions | self.sandbox.displays)

    def render(self, values: Mapping[str, Any], emit: Callable[[Any, str | None], str]) -> str:
        """Run the text. `emit` gets each `{{ value }}`, with its name if it is a bare name."""

        def checked(value: Any, name: str | None) -> str:
            return str(value) if isinstance(value, Undefined) else emit(value, name)

        called = self._called
        template = self._template
        token = RUN.set(Run())
        try:
            context = template.new_context({**values, **called, "_emit": checked}, shared=True)
            return "".join(template.root_render_func(context))
        except Exception as error:
            raise self._failure(error, "this text", called) from error
        finally:
            RUN.reset(token)
