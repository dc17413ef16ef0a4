"""Whether the stored marks can be sent on as they are."""

from __future__ import annotations

from grader.run import names
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.overrides_file import overrides_digest
from grader.run.results import Results


def why_stale(folder: RunFolder, issued: Issued, results: Results) -> str:
    """The cause and the remedy, or nothing if the marks are up to date."""
    if results.overrides_digest != overrides_digest(folder.path / names.OVERRIDES):
        return f"{names.OVERRIDES} has changed since these marks. Run `grader grade {folder.path}` first."
    return ""


def may_have_work(issued: Issued, results: Results) -> set[str]:
    """The students for whom something may have arrived: everyone, while a file has no known owner."""
    if any(item.unmarked and not item.student_id for item in results.review):
        return {student.id for student in issued.students}
    return {item.student_id for item in results.review if item.student_id}
