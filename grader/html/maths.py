"""Formulas on a page: plain HTML wherever that can set them well, and otherwise an SVG picture."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from html import escape
from xml.etree.ElementTree import Element

from grader.html.mathml import BadFormula, gaps, parse, readable

_GAPS = {"": "", "thin": "\u202f", "space": "\xa0", "break": " "}
_LARGE = frozenset("∑∏∫⋃⋂⨁")
_STYLES = {"bold": "<b>{}</b>", "monospace": "<code>{}</code>", "normal": "{}", "italic": "<i>{}</i>"}
_SIGN = re.compile(r"((?<!\\)[(=\[,])\s*-")  # a minus sign that the typesetter would space as a subtraction
_UNBROKEN = 9  # a formula of up to this many symbols stays on one line
_POINTS = 11.0


class _NeedsPicture(Exception):
    pass


@lru_cache(maxsize=2048)
def simple_html(tex: str, display: bool = False) -> str | None:
    """A formula as HTML, or None if it needs a picture. Private-use characters pass through.

    >>> simple_html("x^n + y")
    '<i>x</i><sup><i>n</i></sup>\\xa0+\\xa0<i>y</i>'
    >>> simple_html(r"\\binom{n}{2}") is None
    True
    """
    root = parse(tex)
    tall = any(node.tag == "mfrac" or node.text in _LARGE for node in root.iter())
    if tall and any(node.get("fence") == "true" for node in root.iter()):
        return None
    if display and any(node.text in _LARGE for node in root.iter()):
        return None
    try:
        return _html(root, False).replace("</i><i>", "").replace("</b><b>", "")
    except _NeedsPicture:
        return None


@lru_cache(maxsize=256)
def picture(tex: str, display: bool = False) -> str:
    """A formula as an inline SVG that sits on the baseline, with its reading as alt text."""
    from ziamath.config import config
    from ziamath.zmath import Latex

    alt = readable(parse(tex))
    config.svg2 = False  # plain paths, with no ids to clash
    config.precision = 2
    try:
        formula = Latex(_SIGN.sub(r"\1\\text{−}", tex), size=_POINTS, inline=not display)
        svg = formula.svg()
    except Exception:  # the typesetter reports what it lacks by whatever error comes first
        raise BadFormula("it uses something that cannot be typeset") from None
    found = re.search(r'viewBox="([^"]*)"[^>]*>(.*)</svg>', svg, re.DOTALL)
    if not found:
        return ""
    _, top, width, height = map(float, found[1].split())
    style = f"vertical-align:{-top - height:.1f}pt"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{found[1]}" width="{width:.1f}pt" '
        f'height="{height:.1f}pt" style="{style}" role="img"><title>{escape(alt)}</title>{found[2]}</svg>'
    )


def formula_html(tex: str, display: bool = False) -> str:
    simple = simple_html(tex, display)
    return picture(tex, display) if simple is None else simple


def _html(node: Element, tight: bool) -> str:
    tag = node.tag
    if tag in ("mi", "mn", "mo", "mtext"):
        return _leaf(node)
    if tag == "mspace":
        width = re.fullmatch(r"([\d.]+)em", node.get("width", ""))
        if node.get("linebreak"):
            return "<br>"
        ems = float(width[1]) if width else 0
        return "\u2003" * round(ems) if ems > 0.6 else "\xa0" if ems > 0.2 else "\u202f" * bool(ems)
    if tag in ("math", "mrow", "mstyle") and not node.get("mathcolor"):
        row = list(node)
        spaces = [""] * len(row) if tight else [_GAPS[gap] for gap in gaps(row)]
        if len(row) <= _UNBROKEN:
            spaces = [space.replace(" ", "\xa0") for space in spaces]
        return "".join([space + _html(child, tight) for space, child in zip(spaces, row, strict=True)])
    if tag in ("msup", "msub"):
        base, script = _html(node[0], tight), _html(node[1], True)
        return base + (script if readable(node[1]) in ("′", "″") else f"<{tag[1:]}>{script}</{tag[1:]}>")
    if tag == "msubsup":
        base, low, high = _html(node[0], tight), _html(node[1], True), _html(node[2], True)
        return f'{base}<span class="scripts"><span>{high}</span><span>{low}</span></span>'
    if tag == "mfrac" and not node.get("linethickness"):
        if tight:
            return escape(readable(node, True))
        above, below = (_html(child, False) for child in node)
        return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'
    if tag == "mover" and node[1].text in ("¯", "―"):
        return f'<span class="bar">{_html(node[0], tight)}</span>'
    raise _NeedsPicture


def _leaf(node: Element) -> str:
    text, variant = node.text or "", node.get("mathvariant")
    if node.get("minsize") or (variant and variant not in _STYLES):
        raise _NeedsPicture
    if len(text) == 1 and (name := unicodedata.name(text, "")).startswith("MATHEMATICAL") and text > "\uffff":
        style = re.match(r"MATHEMATICAL (BOLD|MONOSPACE|ITALIC) (ITALIC )?(CAPITAL|SMALL|DIGIT)", name)
        if not style and text != "𝔽":
            raise _NeedsPicture
        text, variant = (unicodedata.normalize("NFKC", text), style[1].lower()) if style else (text, "normal")
    if not variant and node.tag == "mi" and len(text) == 1 and text.isalpha():
        variant = "normal" if "Α" <= text <= "Ω" else "italic"
    if node.tag == "mtext" and text.strip():
        text = text.replace("\xa0", " ")
    return _STYLES[variant or "normal"].format(escape(text))
