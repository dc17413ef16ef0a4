"""The table of responses to a Moodle quiz."""

from __future__ import annotations

import re

from grader.files.folding import squash
from grader.files.tables import Table
from grader.lms.base import numbered_questions
from grader.lms.cells import without_entities
from grader.lms.moodle_worksheet import STATUS
from grader.sheets.responses import Layout

_RESPONSE = re.compile(r"(?:response|antwort|reponse|respuesta)(\d+)")
_BLANK = re.compile(r"(?:^|; ?)(?:part|teil|partie|parte) \d+ ?: ?", re.IGNORECASE)
_UNFINISHED = ("inprogress", "overdue", "neversubmitted", "notstarted", "inbearbeitung", "encours", "encurso")
_COMPLETED = ("completed", "beendet", "termine", "finalizado")


def quiz_layout(table: Table) -> Layout | None:
    state = table.column(*STATUS)
    questions = numbered_questions(table, _RESPONSE, "Response")
    if not questions or state is None:
        return None
    return Layout(
        questions,
        time=table.column(*_COMPLETED),
        unfinished=lambda row: row.get(state) if squash(row.get(state)) in _UNFINISHED else "",
        text=_typed,
        blanks=_blanks,
        whole=lambda text: ", ".join(blank or "_" for blank in _blanks(text)) if text else "",
    )


def _typed(cell: str) -> str:
    """Downloads have a dash for no answer, and three spaces for a line break."""
    cell = without_entities(cell)
    if cell == "-" or (_BLANK.match(cell) and not any(_blanks(cell))):
        return ""
    if "\n" in cell or _BLANK.match(cell) or not re.search(r"(?:^|   )\W?\w+\W?\w?\W?[:=).]", cell):
        return cell
    return cell.replace("   ", "\n")


def _blanks(text: str) -> list[str]:
    """A cloze question's answers arrive as `part 1: ...; part 2: ...`."""
    return [blank.strip() for blank in _BLANK.split(text)[1:]] if _BLANK.match(text) else [text]
