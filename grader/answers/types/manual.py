"""Free text: an answer that a person marks, or a parameter that is only printed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from grader.answers.parsing.reader import Reader


@dataclass(frozen=True)
class ManualType(Reader[str]):
    """Any text, kept exactly as it was typed."""

    name = "manual"
    noun = "text"

    def quick_alone(self, text: str) -> str:
        return text

    def parse(self, text: str) -> str:
        return text

    def coerce(self, value: Any) -> str:
        return str(value)

    def hint(self) -> str:
        return "in your own words"


@dataclass(frozen=True)
class TextType(ManualType):
    """The type of an untyped parameter that holds text. As an answer it must match exactly."""

    name = "text"

    def quick(self, text: str) -> str | None:
        return text if text.isalnum() else None

    def hint(self) -> str:
        return "text"
