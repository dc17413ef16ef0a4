"""One of our HTML pages as Typst source: the same words, fonts, tables, figures, boxes and room to work.

Typst has no form fields, so its boxes are plain rectangles.
"""

from __future__ import annotations

import json
import re
from xml.etree.ElementTree import Element, tostring

import tinyhtml5

SVG = "{http://www.w3.org/2000/svg}"
PREAMBLE = """
#set document(title: "Homework")
#set text(font: "Grader Serif", size: 11pt, lang: "en")
#set par(leading: 6.8pt, spacing: 11pt)
#set table(stroke: none, inset: (x: 6pt, y: 3.5pt), align: center)
#show heading.where(level: 1): set text(19pt)
#show heading.where(level: 2): set text(13pt)
#let mono(body) = text(font: "Grader Mono", size: 0.88em, body)
#let answer = rect(width: 100%, height: 19pt, stroke: 0.6pt)
#let hint(body) = block(above: 3pt, width: 100%, align(right, text(9pt, emph(body))))
"""
BY_TAG = {
    "h1": "#heading(level: 1)[{}]",
    "h2": "#heading(level: 2)[{}]",
    "h3": "#heading(level: 3)[{}]",
    "u": "#underline[{}]",
    "br": "#linebreak();",
    "li": "#list[{}]",
    "p": "#par[{}]",
    "b": "#strong[{}]",
    "strong": "#strong[{}]",
    "i": "#emph[{}]",
    "em": "#emph[{}]",
    "sup": "#super[{}]",
    "sub": "#sub[{}]",
    "code": "#mono[{}]",
    "input": "#answer;",
    "section": "#block(width: 100%)[{}]",
}
BY_CLASS = {
    "v": "#mono[{}]",
    "b": "#mono[{}]",
    "piece whole": "#block(breakable: false, width: 100%)[{}]",
    "part": "#block(breakable: false, width: 100%, above: 7pt)[{}]",
    "verdict": "#pad(left: 24pt, block(stroke: (left: 1.5pt + gray), inset: (left: 7pt))[{}]);",
    "entry": "#block(spacing: 6.8pt)[{}]",
    "label": "#box(width: 65pt, emph[{}]);",
    "v marked": "#highlight(fill: luma(221), strong(mono[{}]));",
    "matrix": "#box(stroke: (x: 0.7pt), inset: 3pt, baseline: 40%)[{}]",
    "hint": "#hint[{}]",
    "points": "#text(10pt)[{}]",
    "figure": "#align(center)[{}]",
    "how on-screen": "",
    "piece student": "#block(width: 100%, stroke: (y: 0.6pt), inset: (y: 6pt))[{}]",
}


def typst_source(html: str) -> bytes:
    body = tinyhtml5.parse(html, namespace_html_elements=False).find("body")
    footer, *pieces = (child for child in body if child.tag in ("footer", "div", "section"))
    folio = '#h(1fr)#context counter(page).display("1 of 1", both: true)'
    page = f'#set page("us-letter", margin: (x: 66pt, y: 48pt), footer: text(9pt)[{inside(footer)}{folio}])\n'
    return (PREAMBLE + page + "\n".join(map(convert, pieces))).encode()


def words(text: str | None) -> str:
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", re.sub("[ \n]+", " ", text or ""))


def kept(text: str | None) -> str:
    """With its spaces and line breaks, which Typst would merge."""
    return (text or "").replace(" ", "\xa0").replace("\n", "\u2028")


def inside(element: Element) -> str:
    return words(element.text) + "".join([convert(child) + words(child.tail) for child in element])


def convert(element: Element) -> str:
    kind = element.get("class", "")
    if not isinstance(element.tag, str):
        return ""
    if element.tag == f"{SVG}svg":
        element.attrib = {name: value for name, value in element.items() if "xmlns" not in name}
        drawing = tostring(element, encoding="unicode").replace("ns0:", "").replace(":ns0", "")
        source, alt = (json.dumps(text, ensure_ascii=False) for text in (drawing, element[0].text))
        return f"#image(bytes({source}), alt: {alt}, width: {element.get('width')});"
    if element.tag == "table":
        rows = [", ".join([f"[{convert(cell)}]" for cell in row]) for row in element.iter("tr")]
        rule, count = "table.hline(stroke: 0.6pt)", len(next(element.iter("tr")))
        if element.find("thead") is not None:
            rows[0] = f"table.header({rows[0]}), {rule}"
        return f"#align(center, table(columns: {count}, {rule}, {', '.join(rows)}, {rule}));"
    if element.tag == "pre":
        for node in element.iter():
            node.text, node.tail = kept(node.text), kept(node.tail) if node is not element else node.tail
        lines = inside(element).removesuffix("\u2028")
        return f"#block(breakable: false, inset: (left: 20pt), mono[{lines}]);"
    if kind == "part short":
        return f"#grid(columns: (274pt, 1fr), gutter: 11pt, [{inside(element[0])}], [{inside(element[1])}]);"
    if element.tag == "div" and (room := re.fullmatch("height:(.*)", element.get("style", ""))):
        return f"#block(height: {room[1]});"
    if margin := re.fullmatch("margin-top:(.*)", element.get("style", "")):
        return f"#block(breakable: false, width: 100%, above: {margin[1]})[{inside(element)}];"
    form = BY_CLASS.get(
        kind, BY_TAG.get(element.tag, "#block(width: 100%)[{}]" if element.tag == "div" else "{}")
    )
    return form.format(inside(element)) + ";" * form.endswith("]")
