"""The three pages that a student gets, as complete HTML."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from jinja2 import Environment
from markupsafe import Markup, escape

from grader.answers import AnswerType, Unreadable, is_words
from grader.answers.base import Grid
from grader.html import slots
from grader.html.assets import stylesheet, template_environment
from grader.html.boxes import box_size, cells_hint
from grader.html.cells import Size, cells_for, key_size
from grader.html.direction import as_phrase
from grader.html.paper import Paper, Question
from grader.html.prose import inline_html, markdown_html, text_html, value_html
from grader.html.sheet import forms_json, plain_hint
from grader.html.terminal import plain_markdown
from grader.marking.handwriting import UNREAD
from grader.paper.fields import Slot
from grader.problems.model import Part
from grader.problems.variant import Variant
from grader.records import PartResult, StudentResult

_TYPED_CHARS, _TYPED_LINES = 2000, 60  # the most that feedback quotes of an answer
_ENTRY = 64  # monospace characters that fit beside a label such as "You typed"


def handout_html(paper: Paper, sizes: Mapping[str, Size] | None = None) -> str:
    """`sizes` has the class's largest key for each label, which decides the number of cells on paper."""
    return _page("handout.html", paper, forms=forms_json(paper), sizes=sizes or {})


def solution_html(paper: Paper) -> str:
    return _page("solution.html", paper)


def feedback_html(paper: Paper, result: StudentResult) -> str:
    return _page("feedback.html", paper, result=result)


class _OnPaper(NamedTuple):
    hint: str
    rows: Markup


@lru_cache(maxsize=1024)
def _on_paper(form: AnswerType[Any], label: str, size: Size) -> _OnPaper | None:
    if not (cells := cells_for(form, label, size)):
        return None
    rows = _environment().get_template("cells.html").render(cells=cells, slot=Slot(label))
    return _OnPaper(cells.hint, Markup(rows))


@dataclass(frozen=True)
class _Part:
    """One part, as the templates see it."""

    variant: Variant
    part: Part
    label: str
    points: float
    form: AnswerType[Any]
    page: Mapping[str, object]

    @property
    def ask(self) -> Markup:
        return text_html(self.variant, self.part.ask, inline=True, page=self.page)

    @property
    def own_hint(self) -> Markup:
        return text_html(self.variant, self.part.hint, inline=True) if self.part.hint else Markup()

    @property
    def hint(self) -> Markup:
        return self.own_hint or escape(cells_hint(self.form) if self.grid else self.form.hint())

    def cells(self, sizes: Mapping[str, Size]) -> _OnPaper | None:
        size = key_size(self.form, self.variant.keys[self.part.name])
        return _on_paper(self.form, self.label, size | sizes.get(self.label, size))

    @property
    def tooltip(self) -> str:
        return f"Answer to {self.label}: {plain_hint(self.variant, self.part)}".rstrip(": ")

    @property
    def grid(self) -> Grid | None:
        return self.form.grid()

    @property
    def box(self) -> str:
        return box_size(self.form)

    @property
    def key(self) -> Markup | None:
        key = self.variant.keys[self.part.name]
        return None if self.form.name == "manual" else value_html(key, self.form, _ENTRY)

    @property
    def many(self) -> bool:
        return self.part.open_ended and not is_words(self.variant.keys[self.part.name])

    def reading(self, result: PartResult) -> Markup:
        """How the answer was read, printed as the key is. A real keeps the figures it was read with."""
        if self.form.name != "real" and len(result.read or "") <= _TYPED_CHARS:
            with suppress(Unreadable):
                value = self.form.read(result.read or "")
                if self.form.misfit(value) is None:
                    return value_html(value, self.form, _ENTRY)
        return _typed(result.read or "")


def _parts(question: Question) -> list[_Part]:
    variant, page = question.variant, question.page(handout=True)
    return [
        _Part(variant, variant.problem.parts[name], label, question.points[name], variant.forms[name], page)
        for name, label in question.labels.items()
    ]


def _amount(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".").replace("-", "−")


def _clean(text: str) -> str:
    """Text from outside with accents composed, and control characters made visible."""
    if text.isascii() and text.isprintable():
        return text
    composed = unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\t", " "))
    return "".join(
        [c if c == "\n" or unicodedata.category(c) not in ("Cc", "Cs") else "\ufffd" for c in composed]
    )


def _quoted(text: str) -> str:
    kept = "".join(text[:_TYPED_CHARS].splitlines(keepends=True)[:_TYPED_LINES])
    return _clean(kept) + " […]" * (kept != text)


def _typed(text: str) -> Markup:
    """A student's own words. One short line goes in a box, so that all such answers share a layout."""
    text = _quoted(text)
    if len(text) <= _ENTRY and slots.is_plain(text):
        return Markup(slots.box(text, _ENTRY))
    return Markup('<code class="typed">{}</code>').format(text)


def _identity(text: str, room: int) -> Markup:
    """A name or ID in a box of one width for the whole class. A longer one wraps."""
    text = " ".join(_clean(text).split())
    return Markup(slots.box(text, room)) if len(text) <= room else Markup("<code>{}</code>").format(text)


@cache
def _environment() -> Environment:
    jinja = template_environment()
    jinja.globals.update(css=Markup(stylesheet()), parts=_parts, text=text_html, identity=_identity)
    jinja.filters.update(
        amount=_amount,
        points=lambda points: f"{_amount(points)} point{'s' * (points != 1)}",
        markdown=markdown_html,
        line=inline_html,
        phrase=lambda text: Markup(as_phrase(escape(text))),
        plain=plain_markdown,
        clean=_clean,
        typed=_typed,
    )
    jinja.tests["untranscribed"] = UNREAD.search
    return jinja


def _page(name: str, paper: Paper, **more: Any) -> str:
    more |= {"total": paper.points(), "bonus": paper.points(bonus=True), "handout": name == "handout.html"}
    return (
        _environment()
        .get_template(name)
        .render(heading=paper.heading, student=paper.student, questions=paper.questions, **more)
    )
