"""A record of what each student's stored marks were made from, so that only the others are marked again."""

from __future__ import annotations

import hashlib
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.marking.inbox import by_student
from grader.records import ReviewItem, StudentResult
from grader.run import names
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.json_lines import item_lines
from grader.run.key_file import Keys
from grader.run.page_cache import digest
from grader.run.results import Results


class MarkedStudent(NamedTuple):
    result: StudentResult
    review: Sequence[ReviewItem]
    keys: Keys


class MarkCache:
    """All are marked again if the assignment, this program or results.json differs, or the record is lost."""

    def __init__(self, folder: RunFolder, issued: Issued, stored: Results | None) -> None:
        self._folder = folder
        self._rules = digest(_program(), issued.assignment)
        self._made_from: dict[str, str] = {}
        self._earlier: dict[tuple[str, str], tuple[MarkedStudent, bytes]] = {}
        self.lines: dict[str, bytes] = {}  # of results.json, for the students that `unchanged` gave
        record = None
        with suppress(InputError):
            record = folder.read_json(
                names.MARKED,
                lambda data: (data["basis"], {own: (made, keys) for own, made, keys in data["students"]}),
            )
        if stored and record and record[0] == self._basis():
            items = by_student(stored.review)
            lines = item_lines((folder.path / names.RESULTS).read_bytes(), "students")
            for result, line in zip(stored.students, lines, strict=True):
                own = result.student.id
                made_from, keys = record[1].get(own, ("", {}))
                self._earlier[own, made_from] = MarkedStudent(result, items.get(own, ()), keys), line

    def unchanged(self, inputs: Mapping[str, object]) -> dict[str, MarkedStudent]:
        """The stored marks that were made from these same inputs. Both are by student ID."""
        self._made_from = {own: digest(work) for own, work in inputs.items()}
        same = self._made_from.items() & self._earlier.keys()
        self.lines = {entry[0]: self._earlier[entry][1] for entry in same}
        return {entry[0]: self._earlier[entry][0] for entry in same}

    def save(self, keys: Mapping[str, Keys]) -> None:
        """Call this once the marks for the inputs of `unchanged` are in results.json."""
        students = [(own, made_from, keys[own]) for own, made_from in self._made_from.items()]
        self._folder.write_json(names.MARKED, {"basis": self._basis(), "students": students})

    def _basis(self) -> str:
        return f"{self._rules}:{self._folder.digest(names.RESULTS)}"


@cache
def _program() -> str:
    """A digest of the package's source. A version number would miss a correction between releases."""
    source = hashlib.sha256(sys.version.encode())
    for path in sorted(Path(__file__).parent.parent.rglob("*.py")):
        source.update(path.read_bytes())
    return source.hexdigest()
