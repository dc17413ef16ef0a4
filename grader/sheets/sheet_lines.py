"""Undoing what text boxes, editors and tables do to the lines of an answer sheet."""

from __future__ import annotations

import json
import re

from grader.files.folding import squash
from grader.sheets.line_starts import read_label

_PLAIN_QUOTES = str.maketrans("“”„‟″«»\xa0", '""""""" ')
_RUN_ON = re.compile(r"[,;]?\s(?=#\s|(?:student|assignment|forms|\d{1,3}[a-z]):)", re.IGNORECASE)
_OPENING = re.compile(r"#\s|(?:student|assignment|name|id)[\w ]{0,8}:", re.IGNORECASE)
_ANSWER_HEADERS = ("answer", "answers", "youranswer", "myanswer", "finalanswer")


def sheet_lines(text: str) -> list[str]:
    """A sheet pasted into a one-line box gets its line ends back.

    >>> sheet_lines("student: 7 # Find it. 1a: 0 1; 1b: 1")
    ['student: 7', '# Find it.', '1a: 0 1', '1b: 1']
    """
    lines = text.replace("\xa0", " ").splitlines()
    if _OPENING.match(text := text.strip()) and "\n" not in text and "\r" not in text:
        return _RUN_ON.split(" ".join(lines))
    return _answer_column(lines) if "\t" in text else lines


def _answer_column(lines: list[str]) -> list[str]:
    """Of a table such as Part, Question, Answer, only the first column and the answers are kept."""
    kept, width, column = [], 0, 0
    for line in lines:
        cells = line.rstrip(" ").split("\t")
        keys = [squash(cell[:40]) for cell in cells]
        named = [i for i, key in enumerate(keys) if i and key in _ANSWER_HEADERS]
        if named and not read_label(line):
            width, column = len(cells), named[-1]
            line = ""
        elif len(cells) == width and cells[0]:
            line = f"{cells[0]}\t{cells[column]}"
        kept.append(line)
    return kept


def rejoin(lines: list[str]) -> str:
    """Editors wrap at a space, which they may drop. Mail and terminals cut at a fixed width."""
    cut = len(lines) > 2 and len({len(line) for line in lines[:-1]}) == 1
    cut = cut or any(line.endswith(" ") for line in lines[1:-1]) or " " not in "".join(lines)[7:]
    texts = [glue.join(lines).translate(_PLAIN_QUOTES) for glue in (("", " ") if cut else (" ", ""))]
    texts = [text[max(text.find("{"), 0) :].strip() for text in texts]
    for text in texts:
        try:
            json.loads(text)
        except (ValueError, RecursionError):
            continue
        return text
    return texts[0]
