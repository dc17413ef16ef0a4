"""`validate`: how a student's sheet will be read. It uses only what the sheet itself carries."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.answers import AnswerType, BadOption, from_spec
from grader.collect.collecting import read_sheet
from grader.records import ReviewItem
from grader.sheets.readings import Reading as Reading
from grader.sheets.readings import reading_of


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
    readings = [reading_of(label, sheet.answers.get(label, ""), forms.get(label)) for label in labels]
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
