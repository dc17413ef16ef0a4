"""Formatted text as plain text. Raised and lowered runs keep their meaning: x³ is not x3."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import Literal
from xml.etree.ElementTree import Element

Style = Literal["plain", "raised", "lowered", "struck"]
Runs = Iterator[tuple[Style, str]]

_SCRIPTS = {
    "raised": ("^", str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")),
    "lowered": ("_", str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")),
}


def join_runs(runs: Iterable[tuple[Style, str]]) -> str:
    """Struck-out text is dropped.

    >>> join_runs([("plain", "x"), ("raised", "1"), ("raised", "2"), ("struck", "+x"), ("plain", "+1")])
    'x¹²+1'
    """
    pieces = []
    for style, group in itertools.groupby((run for run in runs if run[1]), key=lambda run: run[0]):
        text = "".join(text for _, text in group)
        if style == "plain":
            pieces.append(text)
        else:
            pieces.append("\n".join(_restyled(style, line) for line in text.split("\n")))
    return "".join(pieces)


def _restyled(style: Style, text: str) -> str:
    core = text.strip()
    if style == "struck":
        return ""
    if not core:
        return text
    sign, table = _SCRIPTS[style]
    small = core.translate(table)
    spelt = small if all(map(str.__ne__, small, core)) else f"{sign}({core})" if core[1:] else sign + core
    return spelt + text[len(text.rstrip()) :]


def run_style(run: Element, inherited: Style = "plain") -> Style:
    """Of a run of text in Word or Excel."""
    return font_style(run.findall("rPr/*"), inherited)


def font_style(properties: Iterable[Element], inherited: Style = "plain") -> Style:
    on = {each.tag: each.get("val") for each in properties if each.get("val") not in ("0", "false", "none")}
    if on.keys() & {"strike", "dstrike", "vanish"}:
        return "struck"
    align = on.get("vertAlign")
    return "raised" if align == "superscript" else "lowered" if align == "subscript" else inherited


def open_styles(root: Element) -> dict[str, Style]:
    """The styles in OpenDocument that change what text means, by name."""
    styles: dict[str, Style] = {}
    for style in root.iter("style"):
        for text in style.findall("text-properties"):
            position = text.get("text-position", "0")
            if text.get("text-line-through-style", "none") != "none":
                styles[style.get("name", "")] = "struck"
            elif not position.startswith("0"):
                styles[style.get("name", "")] = "lowered" if position.startswith(("sub", "-")) else "raised"
    return styles
