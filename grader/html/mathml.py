"""TeX parsed into MathML, and MathML written as one line of readable text."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element

from grader.authoring.values import raised, script

_LOWERED = dict(zip("0123456789+−-=()ijkmnt", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ᵢⱼₖₘₙₜ", strict=True))
RELATIONS = frozenset("=<>≤≥⩽⩾≠≈≡∼≅∝∈∉⊂⊆⊃⊇→←↔⇒⇔⟹⟶↦∣≪≫:")
OPERATIONS = frozenset("+−±∓×·⋅÷⊕⊗∪∩∧∨∘∖")
_OPENERS = frozenset("([{⟨⌊⌈,;")
_ARGUMENTS = {"msup": 2, "msub": 2, "msubsup": 3, "mfrac": 2, "mover": 2, "munder": 2, "munderover": 3}


class BadFormula(ValueError):
    """TeX that cannot be typeset. The message says why."""


@lru_cache(maxsize=1024)
def parse(tex: str) -> Element:
    """The MathML of a formula, with real characters in place of entities."""
    from html import unescape

    from latex2mathml.converter import convert_to_element

    bare = re.sub(r"\\.", "", tex)
    if bare.count("{") != bare.count("}"):
        raise BadFormula("its braces do not match")
    try:
        root: Element = convert_to_element(tex)
    except Exception as error:  # the parser has one class for each fault, and no common base
        cause = re.sub("(?<=[a-z])(?=[A-Z])", " ", type(error).__name__.removesuffix("Error")).lower()
        known = type(error).__module__.startswith("latex2mathml") and "tokens" not in cause
        raise BadFormula(cause if known else "it is incomplete") from None
    for node in root.iter():
        node.text = unescape(node.text or "")
        if node.tag != "mtext" and re.match(r"\\[A-Za-z]", node.text):
            raise BadFormula(f"{node.text} is not a known command")
        if len(node) < _ARGUMENTS.get(node.tag, 0):
            raise BadFormula("a command lacks an argument")
    return root


def gaps(row: list[Element]) -> list[str]:
    """What TeX would put before each item of a row: "" for nothing, "thin", "space" or "break"."""
    found, before, operand = [], "", False
    for node in row:
        head = node[0] if node.tag in ("msub", "msup", "msubsup", "munder", "munderover") else node
        text = head.text or ""
        if head.tag in ("mspace", "mtext") and not text.strip():
            found.append("")
            before, operand = "", False
        elif head.tag != "mtext" and (
            text in RELATIONS or (operand and (text in OPERATIONS or text == "mod"))
        ):
            found.append("space" if found and before != "break" else "")
            before, operand = "break", False
        else:
            word = head.tag in ("mi", "mo") and ((len(text) > 1 and text.isalpha()) or text in ("∑", "∏"))
            tight = before == "thin" and text in ("(", "[", ")", ",")
            found.append("thin" if word and operand and not before else "" if tight else before)
            before = "thin" if word else "break" if text in (",", ";") else ""
            operand = not word and text not in _OPENERS and text not in OPERATIONS
    return found


def readable(node: Element, tight: bool = False) -> str:
    r"""A formula as plain text.

    >>> readable(parse(r"\frac{1}{m}\sum_{i=1}^m S_i \cdot \alpha^{2t} \le -x"))
    '(1/m) ∑ᵢ₌₁ᵐ Sᵢ · α²ᵗ ≤ −x'
    """
    tag, text = node.tag, node.text or ""
    if tag in ("mi", "mn", "mo", "mtext"):
        return "".join([unicodedata.normalize("NFKC", c) if c > "\uffff" else c for c in text]).replace(
            "\xa0", " "
        )
    if tag == "mspace":
        return "" if node.get("width", "").startswith(("-", "negative")) else " "
    if tag in ("msup", "msub", "msubsup", "munder", "munderover"):
        base, *scripts = node
        low = "" if tag == "msup" else script(readable(scripts.pop(0), True), _LOWERED, "_")
        stem = f"({readable(base, tight)})" if _is_fraction(base) else readable(base, tight)
        return stem + low + "".join([raised(readable(high, True)) for high in scripts])
    if tag == "mover":
        letters, over = (readable(child, True) for child in node)
        mark = {"^": "\u0302", "~": "\u0303", "¯": "\u0304", "―": "\u0304", "→": "\u20d7"}.get(over)
        return "".join([letter + mark for letter in letters]) if mark else letters + raised(over)
    if tag == "mfrac":
        if node.get("linethickness") == "0":
            return f"{readable(node[0], tight)} choose {readable(node[1], tight)}"
        return "/".join([_bracketed(readable(child, tight)) for child in node])
    if tag in ("msqrt", "mroot"):
        index = raised(readable(node[1], True)) if tag == "mroot" else ""
        return f"{index}√{_bracketed(readable(node[0], tight))}"
    if tag == "mtable":
        return "; ".join([" ".join([readable(entry).strip() for entry in row]) for row in node])
    row = list(node)
    spaces = gaps(row)
    pieces = [" " * bool(gap and not tight) for gap in spaces]
    for i, child in enumerate(row):
        piece = readable(child, tight)
        before = i > 0 and not spaces[i] and (row[i - 1].tag != "mo" or row[i - 1].text == "/")
        after = i + 1 < len(row) and spaces[i + 1] != "space" and row[i + 1].tag not in ("mo", "mspace")
        pieces[i] += f"({piece})" if _is_fraction(child) and (before or after) else piece
    return "".join(pieces)


def _is_fraction(node: Element) -> bool:
    return _is_fraction(node[0]) if node.tag == "mrow" and len(node) == 1 else node.tag == "mfrac"


def _bracketed(text: str) -> str:
    whole = re.fullmatch(r"\d+[.\d]*|[^\W\d][²³¹⁰-₉]*|\w_\w|.|\([^()]*\)", text)
    return text if whole else f"({text})"
