"""Slots: the places on a page where one student's text can stand in for another's without moving anything.

| Markup | What may change | Why nothing moves |
|---|---|---|
| any text | digits | all ten have one width and one line-breaking class, and are not kerned |
| `span.v` | any text up to its width | a monospace box of stated width, whose inside the line cannot see |
| `td.v` | any text of the same length, and its highlight | monospace in both weights, and never wrapped |
| an SVG `title`, a field's tooltip | anything | it is not drawn |
| a figure from `Canvas` | its lines and labels | the `svg` element states its size |

The first half of this module writes that markup; `mask` finds it again.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from html import escape, unescape
from typing import NamedTuple

# Letters and signs that shaping never joins, reorders or hands to an emoji font.
_SINGLE = re.compile(
    "[ -~\xa1-\xac\xae-\u024f\u0259\u02b0-\u02e4\u0384-\u03f5\u0400-\u045f\u0490\u0491\u1d2c-\u1d65"
    "\u1e00-\u1eff\u2010-\u2026\u2070-\u209c\u2190-\u2193\u2200-\u22ff\u2c7c\u25a1\u2713\u2717]*"
)
_MARKUP = (
    r'(?P<tag><span class="v" style="width:(?P<room>\d+)ch">|<td class="v(?P<marked> marked)?">)'
    "(?P<text>[^<]+)"
    "|(?P<svg><svg[^>]*>)(?:<title>(?P<alt>[^<]*)</title>)?(?P<drawing>.*?)</svg>"
    '|(?P<field><(?:input|textarea) name="[^"]*" title=")(?P<tip>[^"]+)"'
    # Digits stay in a bookmark, in what is not printed, in a tag and in an entity.
    r'|<h2>.*?</h2>|<p class="how on-screen">.*?</p>|<[^>0-9]*[0-9][^>]*>|&#?\w+;'
)
_SLOT = re.compile(_MARKUP + "|(?P<digits>[0-9][0-9 .]*)", re.DOTALL)
# Beside right-to-left letters, digits may be drawn in another order. An accent may sit on one.
_DELICATE = re.compile(
    "[\u0300-\u036f\u0590-\u08ff\u200c-\u200f\u202a-\u202e\u2066-\u2069\u20d0-\u20ff\ufb1d-\ufeff\U00010800-\U00010fff\U0001e800-\U0001efff]"
)
_SLOT_IF_DELICATE = re.compile(
    _MARKUP + '|(?:(?<=class="b">)|(?<=dir="ltr">))(?P<digits>[0-9 .]+)(?=</)', re.DOTALL
)
BLANK = "\x01"  # stands for one character of a slot
PADDING = "\0"  # fills a box that is wider than its text
ALT_MARK = "\ue000"  # with its index, stands for an alt text or a tooltip
_SAMPLE = '<text font-family="Grader Mono" data-slot="{}">0</text>'  # stands for a figure's lines and labels
_BLANKS = str.maketrans("0123456789", BLANK * 10)
_NOT_DIGITS = str.maketrans("", "", " .")


def is_plain(text: str) -> bool:
    """Whether a font that has these characters prints each as one glyph, from left to right."""
    return bool(_SINGLE.fullmatch(text))


def digits(text: str) -> str:
    """Monospace digits, which wrap at their spaces."""
    return f'<span class="b">{escape(text)}</span>'


def box(text: str, room: int = 0) -> str:
    """Monospace text that never wraps, in a box at least `room` characters wide.

    >>> box("0xE4F", 8)
    '<span class="v" style="width:8ch">0xE4F</span>'
    """
    if not is_plain(text):
        return f"<code>{escape(text)}</code>"
    return f'<span class="v" style="width:{max(room, len(text))}ch">{escape(text)}</span>'


@lru_cache(maxsize=1024)
def cell(text: str, marked: bool = False) -> str:
    """A monospace table cell. Pad the cells of a column to one length."""
    return f'<td class="v{" marked" * marked}">{escape(text)}</td>'


class Masked(NamedTuple):
    html: str
    text: str  # the character that each `BLANK` stands for
    marked: frozenset[int]  # where in `text` each highlighted cell starts
    alts: list[str]  # and tooltips
    drawings: list[str]

    @property
    def has_bold(self) -> bool:
        """Whether what was taken out needs the bold monospace font."""
        return bool(self.marked) or any('font-weight="bold"' in drawing for drawing in self.drawings)


def mask(html: str, alphabet: frozenset[str], can_draw: Callable[[str], bool]) -> Masked:
    r"""Take out what fills each slot. Text with a character outside `alphabet` stays where it is.

    >>> mask("0.35" + box("a", 3), frozenset("a"), bool)[:2]
    ('\x01.\x01\x01<span class="v" style="width:3ch">\x01\x01\x01</span>', '035a\x00\x00')
    """
    text, marked = "", set()
    alts: list[str] = []
    drawings: list[str] = []

    def blank(match: re.Match[str]) -> str:
        nonlocal text
        if found := match["digits"]:
            text += found.translate(_NOT_DIGITS)
            return found.translate(_BLANKS)
        if match["tag"] and (filling := _filling(match["text"], match["room"], alphabet)):
            if match["marked"]:
                marked.add(len(text))
            text += filling
            return match["tag"].replace(" marked", "") + BLANK * len(filling)
        if not (alt := match["alt"] or match["tip"]):
            return match[0]
        alts.append(unescape(alt))
        if match["tip"]:
            return f'{match["field"]}{ALT_MARK}{len(alts) - 1}"'
        if can_draw(drawing := match["drawing"]):
            drawings.append(drawing)
            drawing = _SAMPLE.format(len(drawings) - 1)
        return f"{match['svg']}<title>{ALT_MARK}{len(alts) - 1}</title>{drawing}</svg>"

    html = (_SLOT_IF_DELICATE if _DELICATE.search(html) else _SLOT).sub(blank, html)
    return Masked(html, text, frozenset(marked), alts, drawings)


@lru_cache(maxsize=4096)
def _filling(html: str, room: str | None, alphabet: frozenset[str]) -> str:
    """The text of a box or a cell, padded to its width, or "" if the text has to stay."""
    text = unescape(html)
    width = int(room or len(text))
    fits = len(text) <= width and is_plain(text) and alphabet.issuperset(text)
    return text.ljust(width, PADDING) if fits else ""
