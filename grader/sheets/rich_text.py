"""The text of HTML and RTF, with the meaning of its formatting."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from html.parser import HTMLParser
from typing import NamedTuple

from grader.files.styled_text import Style, join_runs

SYMBOL_FONT = {"F061": "α", "F02D": "-", "F02B": "+", "F0B4": "×", "F0D7": "·", "F0C5": "⊕"}

_HTML = re.compile(
    r"<(?:!doctype html|html|body|(?:p|div|pre|span|table|ol|ul|h\d)(?:\s[^<>]*)?>|br ?/?>|/su[pb]>)", re.I
)
_BLOCKS = re.compile("p|div|li|tr|h[1-6]|pre|blockquote|table|[ou]l|hr|section")
_TAGS: dict[str, Style] = {
    "sup": "raised",
    "sub": "lowered",
    "s": "struck",
    "del": "struck",
    "strike": "struck",
}
_MATHML_STRUCTURE = ("mfrac", "msup", "msub", "msubsup", "msqrt", "mroot", "mtable", "mover", "mfenced")
_CSS: dict[str, Style] = {":super": "raised", ":sub": "lowered", "line-through": "struck"}
_RTF_TOKEN = re.compile(r"\\([a-z]+)(-?\d+)? ?|\\.|[{}]", re.DOTALL)
_RTF_WORDS: dict[str, Style] = {
    **dict.fromkeys(("super", "up"), "raised"),
    **dict.fromkeys(("sub", "dn"), "lowered"),
    **dict.fromkeys(("strike", "striked", "deleted"), "struck"),
}
_RTF_MARKS: dict[Style, str] = {
    "plain": "\ue000",
    "raised": "\ue001",
    "lowered": "\ue002",
    "struck": "\ue003",
}


class Document(NamedTuple):
    text: str
    pictures: bool = False


def is_html(text: str) -> bool:
    """Whether the text has real tags. A vector such as `<1,0,1>` is not a tag."""
    return "<" in text and _HTML.search(text) is not None


def html_text(html: str) -> Document:
    """
    >>> html_text("<p>1a: x<sup>3</sup> + 1</p><p>1b: &lt;1,0&gt;</p>").text
    '1a: x³ + 1\\n1b: <1,0>'
    """
    parser = _Page()
    parser.feed(html)
    parser.close()
    return Document(join_runs(parser.runs).strip(), parser.pictures)


def _markers(attributes: dict[str, str], nested: bool) -> Iterator[str]:
    """The numbers of a list's items, or letters if the list is lettered or is inside another."""
    start = attributes.get("start", "")[:4]
    lettered = attributes.get("type") in ("a", "A") or re.search("-alpha|-latin", attributes.get("style", ""))
    for number in itertools.count(int(start) if start.isdecimal() else 1):
        yield f"{chr(97 + (number - 1) % 26)}) " if lettered or nested else f"{number}. "


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.runs: list[tuple[Style, str]] = []
        self.styles: list[tuple[str, Style]] = [("", "plain")]
        self.lists: list[Iterator[str]] = []  # for each open list, the markers of its items
        self.hidden = self.verbatim = self.in_cell = self.pictures = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag == "br":
            self.runs.append(("plain", "\n"))
        elif tag == "img":
            formula = attributes.get("data-equation-content")  # an equation editor's LaTeX
            self.pictures |= formula is None
            self.runs.append(("plain", formula or ""))
        elif tag in _TAGS or tag == "span":
            css = attributes.get("style", "").replace(" ", "")
            styled = next((style for word, style in _CSS.items() if word in css), self.styles[-1][1])
            self.styles.append((tag, _TAGS.get(tag, styled)))
        elif tag in ("ol", "ul"):
            self.lists.append(_markers(attributes, bool(self.lists)) if tag == "ol" else iter(()))
        elif tag in _MATHML_STRUCTURE:  # make it unreadable, or a half would be read as 12
            self.runs.append(("plain", "\ufffd"))
        self._boundary(tag, opening=True)
        if tag == "li" and self.lists and (marker := next(self.lists[-1], "")):
            self.runs.append(("plain", marker))

    def handle_endtag(self, tag: str) -> None:
        if self.styles[-1][0] == tag:
            self.styles.pop()
        elif tag in ("ol", "ul") and self.lists:
            self.lists.pop()
        elif tag in ("td", "th"):
            self.runs.append(("plain", "\t"))
        self._boundary(tag, opening=False)

    def _boundary(self, tag: str, opening: bool) -> None:
        if tag in ("style", "script", "title"):
            self.hidden = opening
        elif tag in ("td", "th", "tr", "table"):
            self.in_cell = opening and tag in ("td", "th")
        elif tag == "pre":
            self.verbatim = opening
        last = self.runs[-1][1] if self.runs else "\n"
        if self.in_cell and tag == "p":
            breaks = opening and not last.endswith("\t")
        else:
            breaks = bool(_BLOCKS.fullmatch(tag))
        if breaks and not last.endswith("\n"):
            self.runs.append(("plain", "\n"))

    def handle_data(self, data: str) -> None:
        if self.hidden:
            return
        if not self.verbatim and "\n" in data and not data.strip(" \t\r\n"):  # the source's own layout
            data = "" if not self.runs or self.runs[-1][1].endswith(("\n", "\t", " ")) else "\n"
        # A browser joins the lines of a paragraph, but plain-text editors leave answers on such lines.
        if data:
            self.runs.append((self.styles[-1][1], data))


def rtf_text(data: bytes) -> Document:
    """The library drops all formatting, so each change of style is first written in as a character."""
    from striprtf.striprtf import rtf_to_text

    stack: list[Style] = ["plain"]

    def mark(token: re.Match[str]) -> str:
        before, word = stack[-1], token[1]
        if word == "cell":
            return "\\tab "
        if token[0] == "{":
            stack.append(before)
        elif token[0] == "}" and len(stack) > 1:
            stack.pop()
            return token[0] if stack[-1] == before else _RTF_MARKS[stack[-1]] + token[0]
        elif word in _RTF_WORDS and token[2] != "0":
            stack[-1] = _RTF_WORDS[word]
        elif (
            word == "plain" or _RTF_WORDS.get(word) == before or (word == "nosupersub" and before != "struck")
        ):
            stack[-1] = "plain"
        return token[0] if stack[-1] == before else token[0] + _RTF_MARKS[stack[-1]]

    source = data.decode("cp1252", "replace")
    marked = _RTF_TOKEN.sub(mark, source)
    text = rtf_to_text(marked, errors="replace")  # type: ignore[no-untyped-call]
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # RTF writes pairs as halves
    styles = {mark: style for style, mark in _RTF_MARKS.items()}
    pieces = re.split("([\ue000-\ue003])", _RTF_MARKS["plain"] + text)[1:]
    runs = [(styles[mark], piece) for mark, piece in zip(pieces[::2], pieces[1::2], strict=True)]
    return Document(join_runs(runs), "\\pict" in source or "\\NeXTGraphic" in source)
