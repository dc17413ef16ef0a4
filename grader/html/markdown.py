"""Markdown in which each printed value is one stand-in character, so that no value is ever read as markup.

The text around the values is the same for every student, so it is parsed only once.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from html import escape
from typing import Any, NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.answers import is_words
from grader.authoring import Block, Canvas, Table
from grader.authoring.values import Form, Shown, show
from grader.errors import InputError
from grader.html.direction import LEFT_TO_RIGHT, as_phrase, has_rtl, left_to_right, with_directions
from grader.html.mathml import BadFormula
from grader.html.maths import simple_html
from grader.problems.expressions import Text
from grader.problems.variant import Variant

_VALUE, _PLAIN, _DEFERRED = 0xF0000, 0x100000, 0x10F000  # private-use ranges
STAND_IN = re.compile("[\U000f0000-\U000ffffd]")
_HOLE = re.compile("([\U000f0000-\U0010fffd])")
_NOT_IN_BOX = re.compile(f"{LEFT_TO_RIGHT.pattern}|({STAND_IN.pattern})", re.DOTALL)
_JINJA = re.compile("{[{%#]")
Printed = Shown | Sequence[Block]


class Filled(NamedTuple):
    """A text that has been run: its Markdown, and the values that its stand-ins stand for."""

    markdown: str
    values: tuple[Printed, ...] = ()

    @property
    def simple(self) -> bool:
        """Whether it has no tables or figures, and so can be the key of a cache."""
        return all(isinstance(value, Shown) for value in self.values)

    def value(self, stand_in: str) -> Printed:
        index = ord(stand_in) - _VALUE
        return self.values[index] if index < len(self.values) else Shown("words", "\ufffd")

    def tex(self, formula: str) -> str:
        """A formula with its values written in."""

        def write(found: re.Match[str]) -> str:
            value = self.value(found[0])
            if not isinstance(value, Shown):
                raise BadFormula("a table or figure cannot stand inside it")
            return f"{{{value.tex}}}"

        return STAND_IN.sub(write, formula)


def run(variant: Variant, text: Text, page: Mapping[str, object] | None = None) -> Filled:
    if not _JINJA.search(text.source):
        return Filled(text.source)
    values: list[Printed] = []

    def emit(value: Any, form: Form) -> str:
        if isinstance(value, str) and (not value or STAND_IN.search(value)):  # the output of a macro
            return value
        if len(values) >= _DEFERRED - _PLAIN:
            raise InputError("this text prints too many values. Put them in a `table`.", text.place)
        values.append(printed(value, form))
        return chr(_VALUE + len(values) - 1)

    return Filled(variant.render(text, emit, page), tuple(values))


def printed(value: Any, form: Form) -> Printed:
    if isinstance(value, Block):
        return [value]
    if isinstance(value, Canvas):
        raise TypeError("a Canvas cannot be printed. Return canvas.figure(description)")
    if isinstance(value, list | tuple) and any(isinstance(item, Block) for item in value):
        if not all(isinstance(item, Block) for item in value):
            raise TypeError("a list of blocks can hold nothing else. Write a text as Prose(text)")
        return value
    if isinstance(value, list) and not value:  # a display with nothing to show
        return []
    if form and form.name == "table" and not is_words(value):
        grid = form.grid()
        headers, labels = (grid.headers, grid.labels) if grid else ((), ())
        if any(labels):
            rows = [[label, *row] for label, row in zip(labels, value, strict=False)]
            return [Table(["", *headers] if any(headers) else [], rows, row_headers=True)]
        return [Table(headers if any(headers) else [], value)]
    return show(value, form)


@dataclass(frozen=True)
class Hole:
    """Where a value goes. `lead` counts the characters before it, if it ends its paragraph."""

    stand_in: str
    plain: bool = False  # in code or an attribute
    lead: int | None = None
    ending: str = ""  # the punctuation that then follows


class Deferred(NamedTuple):
    """What cannot be written until the values or the problem's pictures are known."""

    kind: str  # "inline" or "display" for a formula, or "image"
    source: str


@cache
def parser() -> MarkdownIt:
    reader = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable(["table", "smartquotes"])
    dollarmath_plugin(reader, allow_labels=False, allow_digits=False, double_inline=True)
    for name in ("math_inline", "math_inline_double", "math_block"):
        reader.add_render_rule(name, _formula)
    for name in ("code_inline", "code_block", "fence"):
        reader.add_render_rule(name, _code)
    reader.add_render_rule("image", _image)
    reader.add_render_rule("link_open", _link)
    return reader


@lru_cache(maxsize=1024)
def template(markdown: str, inline: bool, blocks: str) -> tuple[str | Hole | Deferred, ...]:
    """HTML cut at its holes. `blocks` lists the stand-ins that are tables, figures and the like."""
    deferred: list[Deferred] = []
    env = {"deferred": deferred, "blocks": blocks, "rtl": has_rtl(markdown)}
    html: str = (parser().renderInline if inline else parser().render)(markdown, env)
    html = re.sub(r"<(/?)h[1-6]>", r"<\1h3>", html)  # the page itself uses h1 and h2
    html = re.sub(  # WeasyPrint does not read `start`.
        r'<ol start="(\d+)"', lambda ol: f'{ol[0]} style="counter-reset:list-item {int(ol[1]) - 1}"', html
    )
    if blocks:

        def lift(paragraph: re.Match[str]) -> str:
            return re.sub(f"([{blocks}])", r"</p>\1<p>", paragraph[0])

        html = re.sub(r"<p>\s*</p>", "", re.sub("<p>.*?</p>", lift, html, flags=re.DOTALL))
    if env["rtl"]:
        html = _NOT_IN_BOX.sub(lambda m: left_to_right(m[1]) if m[1] and m[1] not in blocks else m[0], html)
        html = as_phrase(with_directions(html)) if inline else with_directions(html)
    cut = _HOLE.split(html.strip())
    pieces: list[str | Hole | Deferred] = list(cut)
    for i in range(1, len(cut), 2):
        code = ord(cut[i])
        if code >= _DEFERRED:
            pieces[i] = deferred[code - _DEFERRED] if code - _DEFERRED < len(deferred) else ""
        elif code >= _PLAIN:
            pieces[i] = Hole(chr(code - _PLAIN + _VALUE), plain=True)
        elif cut[i] not in blocks and (end := re.match(r"([.,;]?)(?=\s*</p>)", cut[i + 1])):
            before = "".join(cut[:i]).rpartition("<p")[2].partition(">")[2]
            pieces[i] = Hole(cut[i], lead=len(re.sub("<[^>]*>", "", before)), ending=end[1])
            pieces[i + 1] = cut[i + 1][end.end() :]
        else:
            pieces[i] = Hole(cut[i])
    return tuple(pieces)


def _defer(env: dict[str, Any], kind: str, source: str) -> str:
    env["deferred"].append(Deferred(kind, source))
    return chr(_DEFERRED + len(env["deferred"]) - 1)


def _as_plain(text: str) -> str:
    return STAND_IN.sub(lambda found: chr(ord(found[0]) - _VALUE + _PLAIN), escape(text))


def _formula(_renderer: Any, tokens: Sequence[Token], at: int, _options: Any, env: dict[str, Any]) -> str:
    token = tokens[at]
    tex, display = token.content.strip(), token.type != "math_inline"
    try:
        html = None if set(tex) & set(env["blocks"]) else simple_html(tex, display)
    except BadFormula:
        html = None  # reported when it is set with its values
    if html is None:
        html = _defer(env, "display" if display else "inline", tex)
    if env["rtl"]:
        html = left_to_right(html)
    if token.type == "math_block":
        return f'<p class="display">{html}</p>'
    return f'<span class="display">{html}</span>' if display else html


def _code(_renderer: Any, tokens: Sequence[Token], at: int, _options: Any, env: dict[str, Any]) -> str:
    text = _as_plain(tokens[at].content.rstrip("\n"))
    if tokens[at].type != "code_inline":
        return f"<pre>{text}</pre>"
    return left_to_right(f"<code>{text}</code>") if env["rtl"] else f"<code>{text}</code>"


def _image(_renderer: Any, tokens: Sequence[Token], at: int, _options: Any, env: dict[str, Any]) -> str:
    source = _defer(env, "image", str(tokens[at].attrs["src"]))
    return f'<img src="{source}" alt="{_as_plain(tokens[at].content) or "A picture"}">'


def _link(_renderer: Any, tokens: Sequence[Token], at: int, _options: Any, _env: Any) -> str:
    target = str(tokens[at].attrs["href"])
    return f'<a href="{escape(target)}">' if re.match("(https?|mailto):", target, re.IGNORECASE) else "<a>"
