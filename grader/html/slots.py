"""Slots: the places on a page where one student's text can stand in for another's without moving anything.

| Markup | What may change | Why nothing moves |
|---|---|---|
| `span.n`, `span.b` | digits | all ten have one width and one line-breaking class, and are not kerned |
| `span.v` | any text up to its width | a monospace box of stated width, whose inside the line cannot see |
| `td.v`, SVG `text` | any text of the same length | monospace, and never wrapped |
| SVG `title` | anything | it is not drawn |

The first half of this module writes that markup; `mask` finds it again.
"""

from __future__ import annotations

import re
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
    r'|<text [^<>]*font-family="Grader Mono"[^<>]*|(?<=role="img">)<title)>([^<]+)'
)
ALT_MARK = "\ue000"  # with its slot's index, stands for an alt text
_ZEROS = str.maketrans("123456789", "0" * 9)
_NOT_DIGITS = re.compile("[^0-9]")
_NOT_SPACE = re.compile("[^ ]")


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
    if not _SINGLE.fullmatch(text):
        return f"<code>{escape(text)}</code>"
    return f'<span class="v" style="width:{max(room, len(text))}ch">{escape(text)}</span>'


@lru_cache(maxsize=1024)
def cell(text: str, marked: bool = False) -> str:
    """A monospace table cell. Pad the cells of a column to one length."""
    return f'<td class="v{" marked" * marked}">{escape(text)}</td>'


class Masked(NamedTuple):
    html: str  # each slot holds zeros, and its index in `data-slot`
    fillings: list[str]  # for each slot, the characters that its zeros stand for


def mask(html: str, alphabet: frozenset[str]) -> Masked:
    """Take the text out of each slot. Text with a character outside `alphabet` stays where it is.

    >>> mask(number("0.35") + box("a", 3), frozenset("a"))
    Masked(html='<span class="n" data-slot="0">0.00</span><span class="v" style="width:3ch" \
data-slot="1">000</span>', fillings=['035', 'a'])
    """
    fillings: list[str] = []

    def blank(match: re.Match[str]) -> str:
        tag, room, text = match.groups()
        if tag == "<title":
            filling, zeros = unescape(text), f"{ALT_MARK}{len(fillings)}"
        else:
            filling, zeros = _emptied(tag[1 : tag.index(" ")], room, text, alphabet)
        if not filling:
            return match[0]
        fillings.append(filling)
        return f'{tag} data-slot="{len(fillings) - 1}">{zeros}'

    return Masked(_SLOT.sub(blank, html), fillings)


@lru_cache(maxsize=4096)
def _emptied(element: str, room: str | None, text: str, alphabet: frozenset[str]) -> tuple[str, str]:
    """The filling of a slot, or "" if its text has to stay, and the zeros to lay out in its place."""
    if element == "span" and not room:
        return "" if "&" in text else _NOT_DIGITS.sub("", text), text.translate(_ZEROS)
    filling = unescape(text)
    width = int(room or len(filling))
    if len(filling) > width or not (
        filling.strip() and _SINGLE.fullmatch(filling) and alphabet >= set(filling)
    ):
        return "", text
    if element == "text":  # spaces in SVG are not drawn
        return filling.replace(" ", ""), _NOT_SPACE.sub("0", filling)
    return filling, "0" * width
