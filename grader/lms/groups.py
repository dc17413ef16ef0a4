"""Group submissions, which cannot be marked because each student has their own numbers."""

from __future__ import annotations

import re

from grader.files.folding import fold

GROUP_WORDS = ("group", "team", "gruppe", "groupe", "grupo", "gruppo", "groep", "grupp", "equipe", "equipo")
REFUSAL = (
    "group submissions are not supported, because each student has their own numbers. Turn group "
    "submission off in {}, and have each student hand in their own sheet."
)

_WORD = f"(?:{'|'.join(GROUP_WORDS)})"
_NAME = re.compile(rf"{_WORD}(?:[ -].+|[a-z])|.*{_WORD}(?:[ #-]*\d+| [a-z])|default group")


def refusal_for(name: str, system: str) -> str:
    """Why work under this name is refused, if the name is plainly a group's.

    >>> [bool(refusal_for(name, "Moodle")) for name in ("Team A", "labgroup12", "Ada Teamer")]
    [True, True, False]
    """
    return handed_in_by(name, system) if _NAME.fullmatch(fold(name)) else ""


def handed_in_by(name: str, system: str) -> str:
    return f"it was handed in by '{name[:60]}', and {REFUSAL.format(system)}"
