"""`validate`: how a student's sheet will be read. It uses only what the sheet itself carries."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.answers import AnswerType, BadOption, Unreadable, from_spec, is_blank, sentence_note
from grader.collect.collecting import read_sheet
from grader.records import ReviewItem


@dataclass(frozen=True)
class Reading:
    label: str
    typed: str
    read: str | None = None
    fault: str = ""  # why it cannot be read, or is not of the form wanted

    @property
    def blank(self) -> bool:
        return is_blank(self.typed)

    @property
    def verdict(self) -> str:
        if self.blank:
            return "blank"
        if self.read is None:
            return f"UNREADABLE: {self.fault}" if self.fault else "found"
        return f"read as {self.read}" + (f"  CHECK: {self.fault}" if self.fault else "")


@dataclass(frozen=True)
class Validated:
    student: str
    readings: Sequence[Reading]
    problems: Sequence[str]
    notes: Sequence[str] = ()

    @property
    def ok(self) -> bool:
        return not self.problems and not any(reading.fault for reading in self.readings)


def validate(file: str | os.PathLike[str]) -> Validated:
    """Read a filled handout or answer sheet as `grade` would."""
    sheet = read_sheet(Path(file))
    forms = _forms(sheet.forms)
    notes = []
    if forms:
        sheet = read_sheet(Path(file), list(forms))
    elif sheet.answers:
        notes.append(
            "The file does not say what form each answer should have: its `forms:` line or hidden fields "
            "are missing or altered. So answers are listed, but their form is unchecked."
        )
    if sheet.answers and not sheet.student:
        notes.append(
            "There is no `student:` line. Add one with your ID, unless you hand this in through the LMS."
        )
    problems = [_problem(item) for item in sheet.problems]
    labels = [] if sheet.refusal and not sheet.answers else dict.fromkeys([*forms, *sheet.answers])
    readings = [_reading(label, sheet.answers.get(label, ""), forms.get(label)) for label in labels]
    if readings and all(reading.blank for reading in readings):
        problems.append(
            "No answer is filled in. If you typed some, save the file again, or use the text sheet."
        )
    return Validated(sheet.student, readings, problems, notes)


def _problem(item: ReviewItem) -> str:
    page = f"Page {item.page}: " if item.page and "page" not in item.reason.partition(".")[0] else ""
    return page + item.reason + (f" ({item.answer})" if item.answer else "")


def _forms(text: str) -> dict[str, AnswerType[Any]]:
    try:
        return {label: from_spec(public) for label, public in json.loads(text).items()}
    except (ValueError, AttributeError, RecursionError, BadOption):
        return {}


def _reading(label: str, typed: str, form: AnswerType[Any] | None) -> Reading:
    if form is None or is_blank(typed):
        return Reading(label, typed)
    try:
        value = form.read(typed)
    except Unreadable as error:
        return Reading(label, typed, None, f"{error}{sentence_note(typed)}")
    return Reading(label, typed, form.show(value), form.misfit(value) or "")
