"""The text of Word (.docx) and OpenDocument (.odt) files, equations included."""

from __future__ import annotations

import io
import re
from xml.etree.ElementTree import Element, ParseError

from grader import limits
from grader.errors import InputError, Place
from grader.files.archives import open_zip, read_member
from grader.files.styled_text import Runs, Style, join_runs, open_styles, run_style
from grader.files.xml_parts import xml_elements
from grader.sheets.rich_text import SYMBOL_FONT, Document

_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "line-break": "\n", "noBreakHyphen": "-", "s": " "}
_SKIPPED = {"del", "moveFrom", "Fallback", "pPr", "rPr", "tracked-changes", "annotation", "note"}
_PICTURES = {"blip", "imagedata", "image", "object", "contentPart"}


def document_text(data: bytes, name: str) -> Document | None:
    """The text of a word processor's file, or None if this zip is some other kind of document."""
    with open_zip(io.BytesIO(data), name) as archive:
        names = archive.namelist()
        part = next((n for n in names if n.startswith("word/document") or n == "content.xml"), None)
        if part is None:
            return None
        xml, *lists = (
            read_member(archive, archive.getinfo(member), limits.DOCUMENT_BYTES, name)
            for member in (part, "word/numbering.xml")
            if member in names
        )
    try:
        root = _parsed(xml)
        if part != "content.xml":
            if lists and root.find(".//numPr") is not None:
                _write_numbers(root, _parsed(lists[0]))
            runs = list(_word(root, "plain"))
        elif (body := root.find("body/text")) is not None:
            runs = list(_open_document(body, "plain", open_styles(root)))
        else:
            return None
    except (ParseError, RecursionError) as error:
        raise InputError(f"the document is damaged ({error}). Ask for it again.", Place(name)) from None
    return Document(join_runs(runs), any(node.tag in _PICTURES for node in root.iter()))


def _parsed(xml: bytes) -> Element:
    *_, root = xml_elements(xml, "document", "document-content", "numbering")
    return root


def _write_numbers(root: Element, numbering: Element) -> None:
    """Word turns a typed "1." or "a)" into a list, and stores no such text. Put it back."""
    styles = {style.get("abstractNumId"): style for style in numbering.findall("abstractNum")}
    levels = {
        (instance.get("numId"), level.get("ilvl")): level
        for instance in numbering.findall("num")
        for level in styles.get(_value(instance, "abstractNumId", ""), instance).findall("lvl")
    }
    counts: dict[tuple[str, str], int] = {}
    for paragraph in root.findall(".//p"):
        key = _value(paragraph, "pPr/numPr/numId", ""), _value(paragraph, "pPr/numPr/ilvl", "0")
        if (level := levels.get(key)) is None:
            continue
        start = _value(level, "start", "1")[:4]
        count = counts[key] = counts[key] + 1 if key in counts else int(start) if start.isdecimal() else 1
        for deeper in range(1, 9):
            if str(deeper) > key[1]:
                counts.pop((key[0], str(deeper)), None)
        letter = f"{chr(97 + (count - 1) % 26)}) "
        markers = {"decimal": f"{count}. ", "lowerLetter": letter, "upperLetter": letter.upper()}
        marker = markers.get(_value(level, "numFmt", ""), "")
        if marker and (joined := re.fullmatch(r"(\d+\W?)%\d\W?", _value(level, "lvlText", ""))):
            marker = joined[1] + marker  # "1a)", of which only the letter counts up
        paragraph.insert(0, text := Element("t"))
        text.text = marker


def _word(node: Element, style: Style) -> Runs:
    if node.tag in _SKIPPED:
        return
    if node.tag == "t":
        yield style, node.text or ""
    elif node.tag == "sym":
        yield style, SYMBOL_FONT.get(node.get("char", "").upper(), "\ufffd")
    elif node.tag in _CHARACTERS:
        yield style, _CHARACTERS[node.tag]
    elif node.tag in ("tr", "mr"):
        cells = (_inner(cell).strip() for cell in node if cell.tag in ("tc", "e"))
        yield "plain", "\t".join(cells) + "\n"
    elif node.tag == "f":
        top, bottom = (text if text.isalnum() else f"({text})" for text in map(_inner, node[-2:]))
        yield style, f"C({top},{bottom})" if _value(node, "fPr/type", "") == "noBar" else f"{top}/{bottom}"
    elif node.tag == "d":
        start, comma, end = (
            _value(node, f"dPr/{tag}", default)
            for tag, default in (("begChr", "("), ("sepChr", "|"), ("endChr", ")"))
        )
        yield style, start + comma.join(_inner(item).strip() for item in node.findall("e")) + end
    elif node.tag == "rad":
        yield style, f"root{_inner(node.find('deg'))}({_inner(node.find('e'))})".replace("root(", "sqrt(", 1)
    else:
        for child in node:
            yield from _word(child, _word_style(node, style))
        if node.tag == "p":
            yield "plain", "\n"


def _inner(node: Element | None) -> str:
    return "" if node is None else join_runs(_word(node, "plain"))


def _value(node: Element, path: str, default: str) -> str:
    found = node.find(path)
    return default if found is None else found.get("val", "true")


def _word_style(node: Element, inherited: Style) -> Style:
    if node.tag in ("sup", "sub"):
        return "raised" if node.tag == "sup" else "lowered"
    return run_style(node, inherited) if node.tag == "r" else inherited


def _open_document(node: Element, style: Style, styles: dict[str, Style]) -> Runs:
    if node.tag in _SKIPPED:
        return
    style = styles.get(node.get("style-name", ""), style)
    if node.tag == "table-row":
        cells = (join_runs(_open_document(cell, style, styles)).strip() for cell in node)
        yield "plain", "\t".join(cells) + "\n"
        return
    yield style, _CHARACTERS.get(node.tag) or node.text or ""
    for child in node:
        yield from _open_document(child, style, styles)
        yield style, child.tail or ""
    if node.tag in ("p", "h"):
        yield "plain", "\n"
