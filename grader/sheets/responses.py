"""From the question columns of a response table to one sheet for each row."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.errors import InputError, count, some, suggest
from grader.files.folding import squash
from grader.files.tables import Row, Table
from grader.records import Kind
from grader.sheets.labels import Labels, split_label
from grader.sheets.people import Columns
from grader.sheets.rich_text import html_text, is_html
from grader.sheets.sheet import Sheet
from grader.sheets.text_sheet import parse_text

_SHEET_LINE = re.compile(
    r"(?:^|\n)\W{0,3}(?:student|assignment|q?\d{1,3}\W?[a-z]?\)?) ?[:=).]", re.IGNORECASE
)
_ABOUT_AN_ANSWER = re.compile(r"\S+[\W_]+(score|points|marks?|feedback|comments?)\W*", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[](?:part |q)?(\d{1,3})([a-z])[)\]]\W*$")  # "Give the codeword (1a)"


@dataclass(frozen=True)
class Question:
    column: int
    title: str
    title_column: int | None = None  # where each row has its own copy of the question's text


@dataclass(frozen=True)
class Layout:
    """Where a system keeps what, in its table of responses."""

    questions: Sequence[Question]
    typed: Columns = field(default_factory=dict)  # the identity that the student typed in
    time: int | None = None
    attempt: int | None = None
    chronological: bool = False  # rows are in the order of arrival
    unfinished: Callable[[Row], str] = lambda row: ""  # the state of an attempt not yet handed in
    text: Callable[[str], str] = str  # from a cell to what was typed
    blanks: Callable[[str], list[str]] = lambda text: [text]  # a cell cut into the answers to its blanks
    whole: Callable[[str], str] = str  # a cell as the answer to one part, even if it has several blanks


def stated_parts(columns: Mapping[str, str], labels: Labels) -> dict[str, tuple[str, ...]]:
    """The instructor's mapping, checked. A value is a label, several labels, or a problem's number."""
    stated = {}
    for column, value in columns.items():
        parts: list[str] = []
        for word in re.split(r"[,+\s]+", value.strip()):
            number, letter = split_label(word) or ("", "")
            found = (number + letter,) if letter else labels.problems.get(number, (word,))
            if found[0] not in labels:
                raise InputError(
                    f"column '{column}' is mapped to '{word}', which is no part. {suggest(word, labels.all)}"
                )
            parts += found
        stated[column] = tuple(parts)
    return stated


class Mapper:
    """Maps the columns of one table to parts. It records which columns found no part, and the reverse."""

    def __init__(
        self, table: Table, layout: Layout, labels: Labels, stated: Mapping[str, tuple[str, ...]]
    ) -> None:
        self.table, self.layout, self.labels = table, layout, labels
        self.stated = {squash(key): (key, parts) for key, parts in stated.items()}
        self.used: set[str] = set()  # of the instructor's keys
        self.covered: set[str] = set()  # the labels that some column is for
        self.essays = 0  # cells that hold a whole answer sheet, or more than their own column's parts
        self.unmapped: dict[int, str] = {}  # columns with text in them, and their titles
        self.blank_beside: dict[int, set[str]] = {}  # the parts blank in every row with text in such a column
        self._parts: dict[tuple[int, str], tuple[str, ...]] = {}
        self._bare_numbers = self._numbers_are_problems()

    def _numbers_are_problems(self) -> bool:
        """Response 2 is problem 2 only if the quiz is numbered and ordered as the assignment is."""
        for question in self.layout.questions:
            number, letter = split_label(question.title) or ("", "x")
            if not letter and number not in self.labels.problems:
                return False
            if question.title_column is not None:
                texts = {row.cells[question.title_column] for row in self.table.rows} - {""}
                if len(texts) > 1:
                    return False
        return True

    def read(self, row: Row) -> tuple[Sheet, bool]:
        """The row's sheet, and whether its answers were cells rather than lines of an essay.

        Columns with no part are read first, so that "2b: not sure" in a comment box replaces no answer.
        """
        sheet, from_cells = Sheet(f"{self.table.name}:{row.line}"), False
        placed = [(q, self._parts_of(q, row.get(q.title_column))) for q in self.layout.questions]
        unplaced = []
        for question, parts in sorted(placed, key=lambda pair: bool(pair[1])):
            cell = row.cells[question.column]
            own_title = row.get(question.title_column)
            text = self.layout.text(cell)
            if is_html(text):
                text, pictures = html_text(text)
                if pictures:
                    sheet.report(Kind.PICTURE, "an answer holds a picture, which was not marked. Look at it.")
            if text and self._essay(text, parts, sheet):
                continue
            if not parts:
                if text and not _ABOUT_AN_ANSWER.fullmatch(question.title):
                    self.unmapped.setdefault(question.column, own_title or question.title)
                    unplaced.append(question.column)
                continue
            from_cells = True
            blanks = self.layout.blanks(text) if text else [""] * len(parts)
            if len(parts) == 1:
                sheet.answer(parts[0], self.layout.whole(text))
            elif len(blanks) == len(parts):
                for label, blank in zip(parts, blanks, strict=True):
                    sheet.answer(label, blank)
            else:
                reason = (
                    f"column {question.column + 1} is for {', '.join(parts)}, but holds "
                    f"{count(len(blanks), 'answer')} with no labels, so it was not marked. Map it to one "
                    "part with --column."
                )
                sheet.report(Kind.UNKNOWN_LABEL, reason, text=text)
        for column in unplaced:
            so_far = self.blank_beside.get(column, self.labels.all)
            self.blank_beside[column] = {label for label in so_far if not sheet.answers.get(label)}
        return sheet, from_cells

    def _essay(self, text: str, parts: tuple[str, ...], sheet: Sheet) -> bool:
        """Take a cell that holds a whole answer sheet, or the labelled answers to one problem."""
        if not _SHEET_LINE.search(text) and " student: " not in text:
            return False
        essay = parse_text(text, sheet.source, self.labels)
        if len(parts) == 1 and not (essay.student or essay.assignment):
            lettered = re.match(r"\W*q?\d+\W?[a-z]\W", text, re.IGNORECASE)
            if not lettered or len(essay.answers) < 2:
                return False
        if not essay.answers:
            return False
        self.essays += not parts or len(essay.answers) > len(parts)
        sheet.problems += essay.problems
        for what in ("student", "name", "assignment"):
            sheet.identify(what, getattr(essay, what))
        for label, answer in essay.answers.items():
            sheet.answer(label, answer)
        return True

    def _parts_of(self, question: Question, own_title: str) -> tuple[str, ...]:
        key = question.column, own_title
        if key not in self._parts:
            titles = [html_text(own_title).text if is_html(own_title) else own_title, question.title]
            parts = self._stated(question, titles) or self._by_label(titles)
            self._parts[key] = parts
            self.covered.update(parts)
        return self._parts[key]

    def _stated(self, question: Question, titles: list[str]) -> tuple[str, ...]:
        names = [*map(squash, titles), self.table.keys[question.column]]
        if str(question.column + 1) not in self.table.keys:  # a header that is a number comes first
            names.append(str(question.column + 1))
        for name in names:
            if name and name in self.stated:
                key, parts = self.stated[name]
                self.used.add(key)
                return parts
        return ()

    def _by_label(self, titles: list[str]) -> tuple[str, ...]:
        taken = {label for _, parts in self.stated.values() for label in parts}
        for title in titles:
            if _ABOUT_AN_ANSWER.fullmatch(title):
                continue
            number, letter = split_label(title) or ("", "")
            if not number and len(inner := _BRACKETED.findall(title.lower())) == 1:
                number, letter = inner[0]
            if letter and (label := self.labels.find(number, letter)):
                return (label,)
            parts = self.labels.problems.get(number, ())
            if parts and not letter and self._bare_numbers and taken.isdisjoint(parts):
                return parts
        return ()

    def unmapped_list(self) -> str:
        return some((f"{column + 1} '{title[:40]}'" for column, title in sorted(self.unmapped.items())), 12)
