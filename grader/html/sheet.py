"""The text answer sheet, and the description of the answer forms that both it and the PDF carry."""

from __future__ import annotations

import json
import textwrap
from functools import lru_cache
from typing import Any

from grader.answers import AnswerType, spec
from grader.html.paper import Paper
from grader.html.terminal import plain_markdown, plain_text
from grader.problems.model import Part
from grader.problems.variant import Variant

_HOW = (
    "# Type each answer after its label, and hand this file in. Lines that start with # are ignored.",
    "# Write powers as x^3 or a^3. Leave the two lines below as they are.",
)


def forms_json(paper: Paper) -> str:
    """For each label, the form of answer wanted. It tells no more than the hints do."""
    entries = [
        f'"{question.labels[name]}":{_spec_json(form)}'
        for question in paper.questions
        for name, form in question.variant.forms.items()
        if name in question.labels
    ]
    return "{" + ",".join(entries) + "}"


@lru_cache(maxsize=1024)
def _spec_json(form: AnswerType[Any]) -> str:
    return json.dumps(spec(form), separators=(",", ":"))


def plain_hint(variant: Variant, part: Part) -> str:
    return plain_text(variant, part.hint) if part.hint else variant.forms[part.name].hint()


def answer_sheet(paper: Paper) -> str:
    heading, student = paper.heading, paper.student
    lines = list(_comment(" - ".join(filter(None, (heading.course, heading.title)))))
    lines += _comment(student.name) + _comment(heading.due and f"Due {heading.due}")
    lines += ["#", *_HOW, "", f"student: {student.id}", f"assignment: {heading.code}"]
    for question in paper.questions:
        variant = question.variant
        title = variant.problem.title + " (bonus)" * question.bonus
        lines += ["", *_comment(f"--- Problem {question.number}. {title} ---")]
        for name, label in question.labels.items():
            part = variant.problem.parts[name]
            hint = plain_hint(variant, part)
            ask = plain_text(variant, part.ask, question.page(handout=True))
            lines += ["", *_comment(ask + (f" [{hint}]" if hint else ""))]
            if grid := variant.forms[name].grid():
                lines += _comment("Write the rows in order, with ; after each row.")
                for what, names in (("Rows", grid.labels), ("Columns", grid.headers)):
                    if any(names):
                        lines += _comment(f"{what}: {'; '.join(map(plain_markdown, names))}")
            lines.append(f"{label}: ")
    lines += ["", "# Leave the next line as it is.", f"forms: {forms_json(paper)}"]
    return "\n".join(lines) + "\n"


@lru_cache(maxsize=1024)
def _comment(text: str) -> tuple[str, ...]:
    return tuple(f"# {piece}" for line in text.splitlines() for piece in textwrap.wrap(line, 98))
