"""Text that runs from right to left, as in Hebrew and Arabic.

WeasyPrint has neither `dir="auto"` nor `unicode-bidi`. So each block is told its direction here, and whatever
must run from left to right inside it gets a box of its own.
"""

from __future__ import annotations

import re
import unicodedata

_OPEN, _CLOSE = '<span class="ltr" dir="ltr">', "</span><!--ltr-->"
LEFT_TO_RIGHT = re.compile(f"{_OPEN}.*?{_CLOSE}", re.DOTALL)
_SIGN_BETWEEN = re.compile(f"{_CLOSE}((?:[ ,=+*/×·−⊕≤≥-]|&[lg]t;)*){_OPEN}")
_MARKUP = re.compile(r"<[^>]*>|&\w+;")
_BLOCK = re.compile(r"<(ul|ol|p|h3|th|td)((?: (?:start|style)=[^>]*)?)>(?=(.*?)</\1>)", re.DOTALL)


def has_rtl(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in text)


def is_rtl(html: str) -> bool:
    """Whether at least half of the words run from right to left. Formulas and values do not count.

    >>> is_rtl("CRC הוא קוד"), is_rtl("The word <i>קוד</i> means code.")
    (True, False)
    """
    if not has_rtl(html):
        return False
    words = [
        word for word in _MARKUP.sub(" ", LEFT_TO_RIGHT.sub(" ", html)).split() if any(map(str.isalpha, word))
    ]
    return 2 * sum(map(has_rtl, words)) >= max(1, len(words))


def left_to_right(html: str) -> str:
    return f"{_OPEN}{html}{_CLOSE}"


def with_directions(html: str) -> str:
    """Mark each paragraph, list, heading and table cell that runs from right to left.

    Values with only a sign between them share a box, so that `(7, 4)` and `a - b` keep their order.
    """
    html = _SIGN_BETWEEN.sub(r"\1", html)
    return _BLOCK.sub(lambda tag: f'<{tag[1]}{tag[2]} dir="rtl">' if is_rtl(tag[3]) else tag[0], html)


def as_phrase(html: str) -> str:
    """A text that stands in a line of the page's own, which runs from left to right."""
    return f'<span class="rtl" dir="rtl">{html}</span>' if is_rtl(html) else html
