"""Numbers and typed text, as systems write them in a cell."""

from __future__ import annotations

import html
import re

from grader.sheets.rich_text import is_html

NUMBER = re.compile(r"-?\d+(?:[.,]\d+|['’\s]\d{3}(?!\d))*")
_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(?:,\d{3}|\.\d\d0)")


def number(text: str, *, grouped: bool = True) -> float | None:
    """A grade with either decimal mark. `grouped` is False for a system that never separates thousands.

    >>> [number(text) for text in ("8,50", "1,000", "1.000,5", "1 000", "33.333", "EX")]
    [8.5, 1000.0, 1000.5, 1000.0, 33.333, None]
    >>> number("100,000", grouped=False)
    100.0
    """
    if not NUMBER.fullmatch(text):
        return None
    *groups, last = re.split("[.,]", re.sub(r"['’\s]", "", text))
    marks = re.findall("[.,]", text)
    if not marks or marks.count(marks[-1]) > 1 or (grouped and _THOUSANDS.fullmatch(text)):
        return float("".join([*groups, last]))
    return float(f"{''.join(groups)}.{last}")


def without_entities(cell: str) -> str:
    """Text from an HTML editor keeps its entities even when no tag is left. Whole HTML is read later.

    >>> without_entities("&lt;1,&nbsp;0&gt; a&not b")
    '<1, 0> a&not b'
    """
    if is_html(cell):
        return cell
    return re.sub(r"&#?\w{1,30};", lambda entity: html.unescape(entity[0]).replace("\xa0", " "), cell).strip()
