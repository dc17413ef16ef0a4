"""Cutting a page's HTML into pieces, each of which can be laid out without the others."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from grader.pdf.fast import NotReusable

BODY = "<body>"
_PIECE, _END = "<!--piece-->", "<!--end-->"  # as in templates/page.html
_SECTION = re.compile(r'<section class="piece( whole)?">(.*)</section>\s*', re.DOTALL)
_OPENING = re.compile(
    r'\s*<(?:(hr)\b[^>]*>|(p|div|table|pre|ul|ol|li|blockquote|h\d|span(?= class="line"))\b)'
)
_LAST = '<div class="end">'
# These hold only blocks, and have no border, background or padding above or below.
_STACK = re.compile(
    r'<(div class="(?:part|verdict)"|ul|ol|pre(?: class="tall")?)(?: style="([^"]*)")?>'
    r'\s*(<(?:div|li|span class="line").*)(</\w+>)',
    re.DOTALL,
)


class Source(NamedTuple):
    """A piece's HTML, inside copies of the elements that it shares with other pieces."""

    html: str
    shared: tuple[int, ...] = ()  # the place of each of those elements among its siblings, from the outside


class Block(NamedTuple):
    """What page.css keeps together: an element of a problem, with any heading before it."""

    pieces: list[Source]
    uncut: Source  # for where a page may break inside it


class Group(NamedTuple):
    """A child of <body>. Only a problem has more than one piece."""

    blocks: list[Block]
    whole: bool = False  # it starts a new page unless all of it fits


def cut(html: str) -> tuple[str, str, list[Group]]:
    """What stands before <body>, the footer, and the rest."""
    head, _, body = html.partition(BODY)
    body, end, _ = body.partition(_END)
    footer, *children = body.split(_PIECE)
    if not (end and children):
        raise NotReusable("the page is not cut into pieces")
    return head, footer, [_group(child, number) for number, child in enumerate(children)]


def _group(html: str, number: int) -> Group:
    if not (section := _SECTION.fullmatch(html)):
        return Group([Block([Source(html)], Source(html))])
    elements = _elements(section[2])

    def in_section(inner: str, first: bool, last: bool, *shared: int) -> Source:
        # WeasyPrint breaks pages differently in a block without padding, so a trace of it stays.
        style = "padding-top:0;" * (not first) + "padding-bottom:1e-9px" * (not last)
        return Source(f'<section class="piece" style="{style}">{inner}</section>', (number, *shared))

    blocks, pieces, start = [], [], 0
    for index, element in enumerate(elements):
        last = index == len(elements) - 1
        pieces += [in_section(inner, index == 0, last, *shared) for inner, shared in _pieces(element, index)]
        if last or not (re.match(r"<h\d", element) or elements[index + 1].startswith(_LAST)):
            blocks.append(Block(pieces, in_section("".join(elements[start : index + 1]), start == 0, last)))
            pieces, start = [], index + 1
    return Group(blocks, bool(section[1]))


@lru_cache(maxsize=256)
def _pieces(html: str, place: int) -> list[Source]:
    """A stack of blocks, as one copy of it for each of them. Any other element stays whole.

    >>> _pieces("<ol><li>a</li><li>b</li></ol>", 7)[1]
    Source(html='<ol style="margin-top:0;counter-reset:list-item 1"><li>b</li></ol>', shared=(7,))
    """
    if not (stack := _STACK.fullmatch(html)):
        return [Source(html)]
    tag, own_style, inside, closing = stack.groups()
    children, pieces = _elements(inside), []
    for index, child in enumerate(children):
        rules = [own_style] * bool(own_style) + ["margin-top:0"] * (index > 0)
        rules += ["margin-bottom:0"] * (index < len(children) - 1)
        style = ";".join(rules + [f"counter-reset:list-item {index}"] * (tag == "ol"))
        within = _pieces(child, index) if tag.startswith("div") else [Source(child)]
        pieces += [
            Source(f'<{tag} style="{style}">{inner}{closing}', (place, *shared)) for inner, shared in within
        ]
    return pieces


def _elements(html: str) -> list[str]:
    """The outermost elements.

    >>> _elements("<h2>A</h2><hr> <div><div>c</div></div> ")
    ['<h2>A</h2>', '<hr>', '<div><div>c</div></div>']
    """
    elements: list[str] = []
    start, html = 0, html.rstrip()
    while start < len(html):
        if not (opening := _OPENING.match(html, start)):
            raise NotReusable("a problem has text outside its blocks")
        stop = opening.end() if opening[1] else _end_of(opening[2], html, start)
        elements.append(html[start:stop].lstrip())
        start = stop
    return elements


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
