"""Turning typed or pasted text into plain characters, before any type reads it."""

from __future__ import annotations

import re
import unicodedata

from grader.answers.parsing.patterns import regex

# Drawn as nothing, although Unicode does not class them as formatting characters.
_UNSEEN = frozenset("\u034f\u115f\u1160\u180b\u180c\u180d\u2800\u3164\uffa0") | {
    chr(code) for code in range(0xFE00, 0xFE10)
}
_RAISED = regex("[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵏᵀˢᵗᵈʳʰ]+")
_LOWERED = regex("[₀-₉₊₋₍₎ₐ-ₜᵢ]+")
_TYPESET_FRACTION = regex("[⁰¹²³⁴-⁹]{1,9}[⁄/][₀-₉]+")
_VULGAR = regex("[¼-¾⅐-⅞]")
_ALIKE = {
    "-": "−–—‐‑‒―˗➖",
    "*": "×·⋅∙∗✕✖⨯",
    "/": "⁄∕÷",
    "+": "⊕➕",
    "^": "ˆ",
    "'": "‘’‚′",
    '"': "“”„«»",
    ",": "、،٫",
    ".": "。",
    "|": "│∣¦",
    "(": "⟨〈",
    ")": "⟩〉",
    "[": "【",
    "]": "】",
    "α": "ɑ∝⍺",
    "≈": "≃≅∼",
    "->": "→⇒⟶⟹↦",
    ">=": "≥⩾",
    "<=": "≤⩽",
    "!=": "≠",
    "{}": "∅⌀Ø",
    "\n": "\u2028\u2029",
}
_PLAIN = {ord(char): plain for plain, chars in _ALIKE.items() for char in chars}
_PLAIN |= {ord(char): latin for char, latin in zip("аАВсСеЕхХоОΑΒΕΟΧχ", "aABcCeExXoOABEOXx", strict=True)}

_COMMANDS = {
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "displaystyle", "rm", "bf", "!"), ""),
    **dict.fromkeys(("(", ")", "[", "]", "hline"), ""),
    **dict.fromkeys((",", ";", ":", " ", "quad", "qquad"), " "),
    **dict.fromkeys(("times", "cdot", "ast"), "*"),
    **dict.fromkeys(("approx", "simeq", "sim"), "≈"),
    **dict.fromkeys(("to", "rightarrow", "Rightarrow", "implies"), "->"),
    **dict.fromkeys(("emptyset", "varnothing"), "{}"),
    **dict.fromkeys(("frac", "dfrac", "tfrac"), " frac"),
    **dict.fromkeys(("binom", "dbinom", "tbinom"), " binom"),
    **{char: char for char in "{}%_#"},
    **{"alpha": "α", "oplus": "+", "div": "/", "mid": "|", "langle": "(", "rangle": ")", "\\": ";"},
    **{"lfloor": " floor(", "rfloor": ")", "lceil": " ceil(", "rceil": ")", "lbrace": "{", "rbrace": "}"},
    **{"ge": ">=", "geq": ">=", "le": "<=", "leq": "<=", "ne": "!=", "neq": "!=", "pm": "±"},
}
_COMMAND = regex(r"\\([A-Za-z]+|.)")
_STYLED = regex(r"\\(?:text[a-z]{0,2}|math[a-z]{2,3}|operatorname|boxed|vec|hat|mbox) ?\{([^{}]*)\}")
_BOXED = regex(r"\\boxed ?\{(.*)\}\Z", re.DOTALL)
_ENVIRONMENT = regex(r"\\(?:begin\{array\}\{[lcr| ]*\}|(?:begin|end)\{[A-Za-z*]+\})")
_QUOTED = regex(r"""(?<![\w')])(['"])([^'"\n]{1,400})\1(?!\w)""")
_ARRAY = regex(r"(?:np\.)?array\((\[.*\])\)", re.DOTALL)
_SPACES = regex(r"[^\S\n]+")
_BREAKS = regex(r" ?\n[ \n]*")
_MARKUP = regex(r"""[^ -~]|[\\$`'"&_*]|  |array|\{,""")


def _is_unseen(char: str) -> bool:
    return char in _UNSEEN or (unicodedata.category(char) in ("Cf", "Cc") and not char.isspace())


def is_blank(text: str) -> bool:
    r"""Whether there is nothing but white space and invisible characters.

    >>> is_blank(" \u200b\u00a0\n"), is_blank("0")
    (True, False)
    """
    return all(char.isspace() or _is_unseen(char) for char in text)


def tidy(text: str) -> str:
    r"""Remove typography, LaTeX and Markdown. Raised and lowered digits keep their meaning.

    >>> tidy("`x³ − 1011₂`"), tidy(r"$\alpha^{3} \cdot x$")
    ('x^(3) - 1011_{2}', 'α^{3} * x')
    """
    if not _MARKUP.search(text):
        return text.strip()
    if not (text.isascii() and text.isprintable()):
        text = _plain_characters(text)
    text = text.replace("`", "").strip()
    if text.count("$") > 1 and text.count("$") % 2 == 0 and re.search(r"\$(?![0-9A-Fa-f])", text):
        text = text.replace("$", "").strip()  # LaTeX; a hexadecimal `$` has a digit after it
    if "\\" in text:
        text = _without_latex(text)
    if array := _ARRAY.fullmatch(text):
        text = array[1]
    text = _QUOTED.sub(r"\2", text.replace("{,}", ","))
    if text.count("'") == 1:
        text = text.removeprefix("'")  # typed to keep a spreadsheet from making a number
    for mark in ("**", "__", "*", "_"):
        inner = text.removesuffix(".")[len(mark) : -len(mark)]
        wrapped = text.startswith(mark) and text.removesuffix(".").endswith(mark)
        if wrapped and inner and inner[0] not in " ,;\n\t" and inner[-1] not in " ,;\n\t":
            text = inner
    return _BREAKS.sub("\n", _SPACES.sub(" ", text)).strip()


def _plain_characters(text: str) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = "".join([char for char in text if " " <= char <= "~" or not _is_unseen(char)])
    text = _TYPESET_FRACTION.sub(lambda run: " " + unicodedata.normalize("NFKC", run[0]), text)
    text = _RAISED.sub(lambda run: f"^({run[0]})", text)
    text = _LOWERED.sub(lambda run: f"_{{{run[0]}}}", text)
    text = _VULGAR.sub(r" \g<0> ", text)  # or 1½ would become 11/2
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN)
    return "".join([str(unicodedata.decimal(char)) if char.isdecimal() else char for char in text])


def _without_latex(text: str) -> str:
    if "\\begin" in text:
        text = _ENVIRONMENT.sub(" ", text).replace("&", ",")
    text = _STYLED.sub(r"\1", _STYLED.sub(r"\1", text))
    if boxed := _BOXED.match(text):
        text = boxed[1]
    return _COMMAND.sub(lambda command: _COMMANDS.get(command[1], f" {command[1]}"), text)


def alphanumerics(text: str) -> str:
    return re.sub(r"[\W_]", "", text.lower())


def quote(text: str) -> str:
    """A piece of an answer, short enough for a message."""
    text = " ".join(text.split())
    return f"'{text}'" if len(text) <= 40 else f"'{text[:37]}...'"
