"""How a typed answer is read, to be shown to its student. This needs the form of the answer, but no key."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from grader.answers import AnswerType, Unreadable, is_blank, sentence_note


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


def reading_of(label: str, typed: str, form: AnswerType[Any] | None) -> Reading:
    if form is None or is_blank(typed):
        return Reading(label, typed)
    try:
        value = form.read(typed)
    except Unreadable as error:
        return Reading(label, typed, None, f"{error}{sentence_note(typed)}")
    return Reading(label, typed, form.show(value), form.misfit(value) or "")
