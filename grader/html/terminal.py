"""A problem's texts for the terminal."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from markdown_it.tree import SyntaxTreeNode

from grader.authoring import Block, Figure, Lines, Prose, Table
from grader.authoring.values import Shown
from grader.errors import Place
from grader.html.markdown import STAND_IN, Filled, parser, run
from grader.html.mathml import BadFormula, parse, readable
from grader.html.prose import formula_error
from grader.html.tables import cell_value
from grader.problems.expressions import Text
from grader.problems.variant import Variant


def plain_text(variant: Variant, text: Text, page: Mapping[str, object] | None = None) -> str:
    """The text with tables aligned, formulas made readable and each figure replaced by its description."""
    filled = run(variant, text, page)
    return (_cached if filled.simple else _written)(filled, text.place)


def plain_markdown(markdown: str, place: Place | None = None) -> str:
    """
    >>> print(plain_markdown("Use **$x^3+1$**.\\n\\n| n | bits |\\n|-|-|\\n| 12 | 4 |"))
    Use x³ + 1.
    <BLANKLINE>
    n   bits
    --  ----
    12  4
    """
    return _cached(Filled(markdown), place)


def _written(filled: Filled, place: Place | None) -> str:
    text = _TextWriter(filled, place).write(SyntaxTreeNode(parser().parse(filled.markdown)))
    return re.sub(r"\n{3,}", "\n\n", re.sub(r" +$", "", text, flags=re.MULTILINE)).strip("\n")


_cached = lru_cache(maxsize=1024)(_written)


class _TextWriter(NamedTuple):
    filled: Filled
    place: Place | None

    def write(self, node: SyntaxTreeNode) -> str:
        kind = node.type
        if kind in ("text", "code_inline", "code_block", "fence"):
            return self._with_values(node.content.rstrip("\n"))
        if kind.startswith("math"):
            try:
                formula = self._with_values(readable(parse(STAND_IN.sub(self._number, node.content.strip()))))
            except BadFormula as cause:
                raise formula_error(node.content, cause, self.place) from None
            return formula if kind == "math_inline" else f"\n{textwrap.indent(formula, '    ')}\n"
        if kind in ("softbreak", "hardbreak"):
            return " " if kind == "softbreak" else "\n"
        if kind == "table":
            lines = [row for group in node.children for row in group.children]
            head, *rows = ([self.write(cell) for cell in line.children] for line in lines)
            return _aligned(head, rows)
        children = [self.write(child) for child in node.children]
        if kind in ("bullet_list", "ordered_list"):
            first = int(node.attrs.get("start", 1))
            marks = [f"{first + i}. " if kind == "ordered_list" else "- " for i in range(len(children))]
            items = zip(marks, children, strict=True)
            return "\n".join([mark + item.replace("\n", "\n" + " " * len(mark)) for mark, item in items])
        if kind == "image":
            return f"[Picture: {''.join(children)}]"
        if kind == "link" and "".join(children) != node.attrs["href"]:
            return f"{''.join(children)} ({node.attrs['href']})"
        return ("\n\n" if kind in ("root", "list_item", "blockquote") else "").join(children)

    def _number(self, stand_in: re.Match[str]) -> str:
        """Numbers go into a formula before it is read, so that they can be raised or bracketed."""
        value = self.filled.value(stand_in[0])
        numeric = isinstance(value, Shown) and value.kind in ("number", "maths")
        return self.filled.tex(stand_in[0]) if numeric else stand_in[0]

    def _with_values(self, text: str) -> str:
        """The text with each stand-in replaced by its value. Blocks and matrices get their own lines."""
        written = ""
        for piece in re.split(f"({STAND_IN.pattern})", text):
            value = self.filled.value(piece) if STAND_IN.fullmatch(piece) else None
            if value is None:
                written += piece.lstrip(" ") if written.endswith("\n") and "\n" not in text else piece
            elif not isinstance(value, Shown):
                written += "\n\n" + "\n\n".join(map(self._block, value)) + "\n\n"
            elif value.kind == "matrix":
                written += f"\n{textwrap.indent(value.text, '    ')}\n"
            else:
                written += value.text
        return written

    def _block(self, block: Block) -> str:
        if isinstance(block, Prose):
            return plain_markdown(block.markdown, self.place)
        if isinstance(block, Figure):
            return f"[Figure: {block.alt}]"
        if isinstance(block, Lines):
            lines = []
            for index, line in enumerate(block.lines):
                lines.append(line)
                if index in block.ruled:
                    lines.append(("-" * len(line.strip())).rjust(len(line.rstrip())))
            return "\n".join(lines)
        return self._table(block)

    def _table(self, table: Table) -> str:
        def cell(value: object, marked: bool) -> str:
            text = self._line(value.markdown) if isinstance(value, Prose) else cell_value(value).text
            return f"[{text}]" if marked else text

        rows = [
            [cell(value, (r, c) in table.marked) for c, value in enumerate(row)]
            for r, row in enumerate(table.rows)
        ]
        return _aligned([self._line(title) for title in table.header], rows)

    def _line(self, markdown: str) -> str:
        return self.write(SyntaxTreeNode(parser().parseInline(markdown)))


def _aligned(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, *rows] if header else rows
    count = max(map(len, lines), default=0)
    widths = [max(len(line[i]) for line in lines if i < len(line)) for i in range(count)]

    def joined(cells: Iterable[str]) -> str:
        return "  ".join([cell.ljust(width) for cell, width in zip(cells, widths, strict=False)]).rstrip()

    ruled = [header, ["-" * width for width in widths], *rows] if header else rows
    return "\n".join(map(joined, ruled))
