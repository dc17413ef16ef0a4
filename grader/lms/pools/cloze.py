"""Moodle XML: a category for each problem, and a cloze question for each variant."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from html import escape

from grader.lms.pools.gaps import Answer, Gap
from grader.lms.pools.questions import Category, Question

_TYPES = {"text": "SHORTANSWER", "exact": "SHORTANSWER_C", "number": "NUMERICAL", "menu": "MULTICHOICE"}
_MOST_WEIGHT = 10_000  # of a whole question; Moodle stores a mark of up to 99,999
_WIDEST = 60  # Moodle makes a box as wide as its longest answer, up to this
_NAME = 200  # characters; Moodle stores 255


def moodle_xml(title: str, categories: Sequence[Category]) -> bytes:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>"]
    for category in categories:
        path = "/".join(["$course$", _folder(title), _folder(category.title)])
        lines.append(f'<question type="category"><category>{_text(path)}</category></question>')
        digits = len(str(len(category.questions)))
        for number, question in enumerate(category.questions, 1):
            name = f"{_name(category.title)}, variant {number:0{digits}}"
            lines += [
                '<question type="cloze">',
                f"<name>{_text(name)}</name>",
                f'<questiontext format="html">{_text(_question_text(question))}</questiontext>',
                f'<generalfeedback format="html">{_text(_prose(question.solution()))}</generalfeedback>',
                "<penalty>0</penalty><hidden>0</hidden>",
                "</question>",
            ]
    return "\n".join([*lines, "</quiz>", ""]).encode()


def _text(text: str) -> str:
    text = re.sub("[\0-\x08\x0b\x0c\x0e-\x1f]", " ", text)  # XML cannot hold these
    return f"<text><![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]></text>"


def _name(name: str) -> str:
    """Moodle would remove what looks like a tag."""
    return " ".join(name.split())[:_NAME].replace("<", "‹").replace(">", "›")


def _folder(name: str) -> str:
    """A slash in a name is doubled, and must not touch the slash between two names."""
    return re.sub("^(?=/)|(?<=/)$", " ", _name(name).replace("/", "//"))


def _entities(text: str, characters: str) -> str:
    return text.translate({ord(character): f"&#{ord(character)};" for character in characters})


def _prose(html: str) -> str:
    """Hide what Moodle would take for a gap, for TeX, or for an emoticon such as (n) or (y)."""
    pieces = re.split("(<[^>]*>)", html)
    return "".join(_entities(piece, "{" if piece[:1] == "<" else "{()$\\") for piece in pieces)


def _question_text(question: Question) -> str:
    weights = _weights(question)
    return question.html(lambda part, gap: cloze_gap(gap, weights[part]), _prose)


def _weights(question: Question) -> dict[str, int]:
    """For each part, the weight of one gap: whole numbers that keep the parts' shares of the points."""
    shares = {
        name: Fraction(question.item.points[name]).limit_denominator(100) / gaps.count
        for name, gaps in question.parts.items()
    }
    total = sum(share * question.parts[name].count for name, share in shares.items())
    scale = math.lcm(*(share.denominator for share in shares.values()))
    factor = scale if scale * total <= _MOST_WEIGHT else _MOST_WEIGHT / total
    return {name: max(1, round(share * factor)) for name, share in shares.items()}


def cloze_gap(gap: Gap, weight: int) -> str:
    answers = list(gap.answers)
    if gap.secret_size:
        answers.append(Answer("_" * (20 if gap.form.name in ("integer", "element") else _WIDEST), 0))
    return f"{{{weight}:{_TYPES[gap.kind]}:{'~'.join(_alternative(gap, answer) for answer in answers)}}}"


def _alternative(gap: Gap, answer: Answer) -> str:
    credit = "=" if answer.credit == 1 else f"%{min(99, round(100 * answer.credit))}%"
    if gap.kind == "number":
        text = f"{answer.text}:{answer.margin:.10g}"
    elif gap.kind == "menu":
        text = _quoted(escape(answer.text, quote=False))
    else:
        text = _quoted(answer.text.replace("*", "\\*"))  # a bare * would match anything
    return credit + text + f"#{_quoted(_prose(escape(answer.feedback)))}" * bool(answer.feedback)


def _quoted(text: str) -> str:
    r"""Moodle decodes entities and then turns \} and \# into } and #. It has no \~ or \\."""
    return re.sub(r'[}#]|[&<>"{~\\]', lambda m: f"\\{m[0]}" if m[0] in "}#" else f"&#{ord(m[0])};", text)
