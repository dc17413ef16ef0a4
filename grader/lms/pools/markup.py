"""The pages' HTML, made to stand without their style sheet and fonts. An LMS takes neither."""

from __future__ import annotations

import re

_MONO = "font-family:monospace,monospace"  # named once, it makes browsers shrink the text
_BLOCK = "display:block"
_SIDE = "display:table-cell;width:3px;border:1px solid;border-{}:none"
_STYLES = {  # by class; only properties that Canvas keeps
    "b": _MONO,
    "v": f"{_MONO};white-space:pre",
    "marked": "background:#ddd;color:#000;font-weight:bold",
    "text": "text-align:left",
    "display": f"{_BLOCK};margin:0.5em 0 0.5em 2em",
    "fraction": "display:inline-block;vertical-align:middle;text-align:center;font-size:85%;line-height:1.2",
    "scripts": "display:inline-block;vertical-align:middle;font-size:72%;line-height:1",
    "bar": "text-decoration:overline",
    "matrix": "display:inline-table;vertical-align:middle;margin:2px;line-height:1.2",
    "figure": "margin:0.5em 0",
    "ltr": "display:inline-block",
    "rtl": "display:inline-block",
}
_CHILDREN = {
    "fraction": (_BLOCK, f"{_BLOCK};border-top:1px solid"),
    "scripts": (_BLOCK, _BLOCK),
    "matrix": (_SIDE.format("right"), "display:table-cell", _SIDE.format("left")),
}
TABLE = (  # a wide table scrolls
    '<div style="overflow-x:auto;margin:0.5em 0">'
    '<table border="1" cellpadding="4" style="border-collapse:collapse;text-align:center">'
)
TABLE_END = "</table></div>"
SVG = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
_TAG = re.compile(rf"{SVG.pattern}|<(/?)(span|div|p|pre|td|th|table)\b([^>]*)>", re.DOTALL)
_OWN = re.compile(r' (class|style)="([^"]*)"')  # our own styles are for paper


def self_contained(html: str) -> str:
    r"""Each class becomes a `style`.

    >>> self_contained('<span class="bar">x</span>')
    '<span style="text-decoration:overline">x</span>'
    >>> self_contained('<pre><span class="line">01\n</span></pre>')
    '<pre>01\n</pre>'
    """
    waiting: list[list[str]] = [[]]  # for each open element, the styles of its children to come

    def restyled(match: re.Match[str]) -> str:
        closing, tag, attributes = match.groups()
        if not tag:
            return _drawing(match[0])
        if closing:
            waiting.pop()
            return TABLE_END if tag == "table" else match[0]
        classes = dict(_OWN.findall(attributes)).get("class", "").split()
        styles = [waiting[-1].pop(0)] if waiting[-1] else []
        waiting.append([style for name in classes for style in _CHILDREN.get(name, ())])
        if tag == "table":
            return TABLE
        style = ";".join(styles + [_STYLES[name] for name in classes if name in _STYLES])
        return f"<{tag}{_OWN.sub('', attributes)}" + f' style="{style}"' * bool(style) + ">"

    # Canvas limits the length of a question, so what needs no style gets none.
    html = re.sub(r'<span class="line">(.*\n)</span>', r"\1", html)
    html = re.sub(r'<td class="v">(?=[^< ]*<)', "<td>", html)
    return _TAG.sub(restyled, html)


def _drawing(svg: str) -> str:
    svg = svg.replace('font-family="Grader Mono"', 'font-family="DejaVu Sans Mono,Menlo,monospace"')
    opening, _, rest = svg.partition(">")
    if " style=" not in opening:
        opening += ' style="max-width:100%;height:auto;background:#fff"'
    return f"{opening}>{rest}"
