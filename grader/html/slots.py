"""Slots: the places on a page where one student's text can stand in for another's without moving anything.

| Markup | What may change | Why nothing moves |
|---|---|---|
| `span.n`, `span.b` | digits | all ten have one width and one line-breaking class, and are not kerned |
| `span.v` | any text up to its width | a monospace box of stated width, whose inside the line cannot see |
| `code` of digits; `strong`, `th` or `u` of ASCII | digits | as for `span.n` |
| `td.v` | any text of the same length | monospace, and never wrapped |
| SVG `title` | anything | it is not drawn |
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
_SLOT = re.compile(
    r'(<span class="[nb]"|<span class="v" style="width:(\d+)ch"|<td class="v(?: marked)?"'
    r'|<code(?=>[\d .]+</)|<(?:strong|th|th scope="row"|u)(?=>[ -;=-~]+</))>([^<]+)'
    r'|(?<=role="img">)<title>([^<]*)</title>(.*?)(?=</svg>)'
)
# Stands for a figure's lines and labels, and brings in their fonts.
_SAMPLE = '<text font-family="Grader Mono" data-slot="{}"{}>0</text>'
_BOLD = ' font-weight="bold"'
ALT_MARK = "\ue000"  # with its slot's index, stands for an alt text
_ZEROS = str.maketrans("123456789", "0" * 9)
_NOT_DIGITS = re.compile("[^0-9]")


def is_plain(text: str) -> bool:
    """Whether a font that has these characters prints each as one glyph, from left to right."""
    return bool(_SINGLE.fullmatch(text))


def number(text: str) -> str:
    """Digits in the face of the surrounding text."""
    return f'<span class="n">{escape(text)}</span>'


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
    html: str  # each slot holds zeros, and its index in `data-slot`
    fillings: list[str]  # for each slot, the characters that its zeros stand for


def mask(html: str, alphabet: frozenset[str], can_draw: Callable[[str], bool]) -> Masked:
    """Take the text out of each slot. Text with a character outside `alphabet` stays where it is.

    >>> mask(number("0.35") + box("a", 3), frozenset("a"), bool)
    Masked(html='<span class="n" data-slot="0">0.00</span><span class="v" style="width:3ch" \
data-slot="1">000</span>', fillings=['035', 'a'])
    """
    fillings: list[str] = []

    def slot(filling: str) -> int:
        fillings.append(filling)
        return len(fillings) - 1

    def blank(match: re.Match[str]) -> str:
        tag, room, text, alt, drawing = match.groups()
        if tag:
            filling, zeros = _emptied(tag, room, text, alphabet)
            return f'{tag} data-slot="{slot(filling)}">{zeros}' if filling else match[0]
        title = f"<title>{ALT_MARK}{slot(unescape(alt))}</title>" if alt else "<title></title>"
        if not can_draw(drawing):
            return title + drawing
        index = slot(drawing)
        return title + _SAMPLE.format(index, "") + _SAMPLE.format(index, _BOLD) * (_BOLD in drawing)

    return Masked(_SLOT.sub(blank, html), fillings)


@lru_cache(maxsize=4096)
def _emptied(tag: str, room: str | None, text: str, alphabet: frozenset[str]) -> tuple[str, str]:
    """The filling of a slot, or "" if its text has to stay, and the zeros to lay out in its place."""
    if 'class="v' not in tag:
        return "" if "&" in text else _NOT_DIGITS.sub("", text), text.translate(_ZEROS)
    filling = unescape(text)
    width = int(room or len(filling))
    if len(filling) > width or not (is_plain(filling) and alphabet.issuperset(filling)):
        return "", text
    return filling, "0" * width
