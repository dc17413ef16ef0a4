"""What one line of a text sheet starts with: a part's label, or a heading such as `student:`."""

from __future__ import annotations

import re
from typing import NamedTuple

from grader.files.folding import squash
from grader.sheets.dashes import Dash, split_dash
from grader.sheets.labels import PREFIX

_LABELLED = re.compile(
    rf"(?:[-*•] +)?(?:\*\*|[(\[])?{PREFIX}(?:0(?=\d[a-z]))?"
    r"(?P<number>[1-9]\d?|[1-9]\d\d(?=\(?[a-z]))"  # "101:" with no letter is a row of bits
    r"(?:(?:,? part | ?[._-]? ?)(?P<open>[(\[] ?)?(?P<letter>[a-z]{1,2})(?(open) ?[)\]]))?"
    r"(?:\*\*)?(?P<mark>[)\].]? *(?::=|=>|->|[:=：＝→])| ?[)\]]|\.(?!\d)|\t| +[-–—] |[-–—]| |$)"
    r"(?:\*\*)?(?P<text>.*)",
    re.IGNORECASE,
)
# The commonest case of the above, which is quicker to match.
_AS_ISSUED = re.compile(r"([1-9]\d?)([a-z]): ((?!\s*[-–—])[^*]*)$")
_HEADED = re.compile(r"([^\W\d][\w .'-]{0,24}?) *[:=：\t](.*)")
_HEADS = {
    **dict.fromkeys(("student", "studentid", "studentnumber", "studentno", "id", "sid"), "student"),
    **dict.fromkeys(("assignment", "assignmentcode", "sheetcode"), "assignment"),
    **dict.fromkeys(("name", "studentname", "fullname"), "name"),
    **dict.fromkeys(("course", "date", "due", "section", "email", "title"), ""),
    "forms": "forms",
}


class Label(NamedTuple):
    number: str
    letter: str
    text: str  # the rest of the line
    marked: bool  # followed by a colon or the like, not by a mere space
    dash: Dash = "none"  # between the label and `text`


def read_label(line: str) -> Label | None:
    """
    >>> read_label("Q1(b) = 0101")
    Label(number='1', letter='b', text='0101', marked=True, dash='none')
    """
    if issued := _AS_ISSUED.match(line):
        return Label(issued[1], issued[2], issued[3].strip(), True)
    match = _LABELLED.match(line)
    if match is None:
        return None
    number, bracket, letter, mark, text = match.groups("")
    joined = bool(letter) and " " not in line[match.start("number") : match.start("mark")]
    named = line[0].isalpha() and bool(letter or not text)  # "Problem 2", "Q2a 0101"
    marked = bool(bracket) or named or mark.strip() not in "-–—" or (joined and bool(mark[1:].strip()))
    if not marked and not joined:
        return None  # a row of a table or matrix, such as "1 0 1" or "1 a 0"
    return with_dash(Label(number, letter.lower(), text.strip(), marked), mark + text)


def with_dash(label: Label, rest: str) -> Label:
    """The label with what a dash after it means. `rest` is all that follows the label's letter."""
    dash, text = split_dash(rest)
    return label._replace(text=label.text if dash in ("none", "sign") else text, dash=dash)


def read_heading(line: str) -> tuple[str, str] | None:
    """The field of `Sheet` that the line gives, and its value. The field is "" for a date or the like."""
    match = _HEADED.match(line)
    if match and (key := squash(match[1])) in _HEADS:
        return _HEADS[key], match[2].strip()
    return None


def starts_answer(line: str) -> bool:
    """Whether a line starts with a whole label, such as `1a:`."""
    label = read_label(line)
    return bool(label and label.marked and label.letter)


def starts_entry(line: str) -> bool:
    """Whether a line starts with a label, a problem's number, a heading or a comment."""
    label = read_label(line)
    return bool(label and label.marked) or read_heading(line) is not None or line.startswith("#")
