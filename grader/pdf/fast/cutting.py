"""Cutting a page's HTML into pieces, each of which can be laid out without the others."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from grader.pdf.fast import NotReusable

BODY = "<body>"
_PIECE, _END = "<!--piece-->", "<!--end-->"  # as in templates/page.html
_SECTION = re.compile(r'<section class="piece( whole)?">(.*)</section>\s*', re.DOTALL)
_OPENING = re.compile(r"\s*<(?:(hr)\b[^>]*>|(p|div|table|pre|ul|ol|blockquote|h\d)\b)")
_LAST = '<div class="end">'


class Group(NamedTuple):
    """A child of <body>. A problem has a piece for each of its blocks; anything else is one piece."""

    pieces: list[str]
    whole: bool = False  # it starts a new page unless all of it fits


def cut(html: str) -> tuple[str, str, list[Group]]:
    """What stands before <body>, the footer, and the rest."""
    head, _, body = html.partition(BODY)
    body, end, _ = body.partition(_END)
    footer, *children = body.split(_PIECE)
    if not (end and children):
        raise NotReusable("the page is not cut into pieces")
    return head, footer, [_group(child) for child in children]


def _group(html: str) -> Group:
    if not (section := _SECTION.fullmatch(html)):
        return Group([html])
    blocks = _blocks(section[2].rstrip())
    pieces = []
    for index, block in enumerate(blocks):
        # WeasyPrint breaks pages differently in a block without padding, so a trace of it stays.
        style = "padding-top:0;" * (index > 0) + "padding-bottom:1e-9px" * (index < len(blocks) - 1)
        pieces.append(f'<section class="piece" style="{style}">{block}</section>')
    return Group(pieces, bool(section[1]))


def _blocks(html: str) -> list[str]:
    """The outermost elements. Those that page.css keeps on one page stay together.

    >>> _blocks("<h2>A</h2><p>b</p> <div><div>c</div></div>")
    ['<h2>A</h2><p>b</p>', ' <div><div>c</div></div>']
    """
    blocks: list[str] = []
    start, after_heading = 0, False
    while start < len(html):
        if not (opening := _OPENING.match(html, start)):
            raise NotReusable("a problem has text outside its blocks")
        stop = opening.end() if opening[1] else _end_of(opening[2], html, start)
        block = html[start:stop]
        if blocks and (after_heading or block.lstrip().startswith(_LAST)):
            blocks[-1] += block
        else:
            blocks.append(block)
        start, after_heading = stop, (opening[2] or "").startswith("h")
    return blocks


def _end_of(name: str, html: str, start: int) -> int:
    depth = 0
    for tag in _tags(name).finditer(html, start):
        depth += -1 if tag[1] else 1
        if not depth:
            return tag.end() + 1
    raise NotReusable(f"a <{name}> is not closed")


@lru_cache
def _tags(name: str) -> re.Pattern[str]:
    return re.compile(rf"<(/?){name}\b")
