"""Whether the stored marks can be sent on as they are."""

from __future__ import annotations

from grader.errors import InputError
from grader.marking.attempts import in_order
from grader.marking.inbox import by_student
from grader.problems.revision import described
from grader.records import Kind, ReviewItem, short_name
from grader.run import names
from grader.run.edits import edited_grades
from grader.run.folder import RunFolder
from grader.run.grades_file import added_columns
from grader.run.issued import Issued
from grader.run.overrides_file import overrides_digest
from grader.run.results import Results
from grader.run.review_file import typed_decisions
from grader.run.updating import with_current_policy


def marking_inputs(folder: RunFolder, issued: Issued) -> dict[str, str]:
    """A digest of each stored thing that marks are made from. The roster may grow without changing one."""
    items = issued.assignment.items
    rules = [*described(issued.assignment.policy).values(), *(item.source for item in items)]
    rules += (f"{points:g}" for points in issued.assignment.points.values())
    files = {name: folder.digest(name) for name in (names.ATTEMPTS, names.DECISIONS)}
    return {names.ISSUED: short_name(*rules), **files}


def why_stale(folder: RunFolder, issued: Issued, results: Results) -> str:
    """The cause and the remedy, or nothing if the marks are up to date."""
    if cause := _changed_input(folder, issued, results) or _unapplied_edit(folder, issued, results):
        return f"{cause}. Run `grader grade {folder.path}` first."
    if any(item.kind == Kind.EDITED_GRADE for item in results.review):
        return (
            f"marks that were typed into {names.GRADES} do not count yet. Settle the "
            f"`{Kind.EDITED_GRADE}` rows of {names.REVIEW}, and run `grader grade {folder.path}`."
        )
    return ""


def _changed_input(folder: RunFolder, issued: Issued, results: Results) -> str:
    if results.overrides_digest != overrides_digest(folder.path / names.OVERRIDES):
        return f"{names.OVERRIDES} has changed since these marks"
    if with_current_policy(folder, issued, None)[0].assignment.policy != issued.assignment.policy:
        return "the rules in the assignment file have changed since these marks"
    now = marking_inputs(folder, issued)
    if changed := [name for name, digest in results.inputs.items() if now.get(name) != digest]:
        return f"{changed[0]} has changed since these marks, as when `grade` stops before its end"
    if not results.inputs and not results.trial and not _cover_the_work(folder, issued, results):
        return f"{names.ATTEMPTS} holds work that is not in these marks"
    return ""


def _cover_the_work(folder: RunFolder, issued: Issued, results: Results) -> bool:
    """Marks of format 1 do not say what they were made from, so compare them with each last attempt."""
    inbox, marked = folder.inbox(issued), {result.student.id: result for result in results.students}
    for student, works in by_student(inbox.submissions).items():
        last = in_order(works)[-1]
        if student in issued.givens and (student not in marked or not marked[student].parts):
            return False
        if student in marked and any(
            p.typed != last.answers.get(n, "") for n, p in marked[student].parts.items()
        ):
            return False
    return not any(
        item.unmarked and marked[item.student_id].status == "missing"
        for item in inbox.review
        if item.student_id in marked
    )


def _unapplied_edit(folder: RunFolder, issued: Issued, results: Results) -> str:
    if edited_grades(folder, issued, results)[1]:
        return f"{names.GRADES} was edited, and its marks differ from those that would be sent"
    if not folder.edited(names.REVIEW):
        return ""
    record = folder.decisions(issued)
    inbox = folder.inbox(issued).with_owners(record)
    try:
        typed = bool(typed_decisions(folder.path / names.REVIEW, issued, results.review, inbox, record)[0])
    except InputError:
        typed = True
    return f"{names.REVIEW} holds decisions that have not been applied" if typed else ""


def may_have_work(issued: Issued, results: Results) -> set[str]:
    """The students for whom something may have arrived: everyone, while some work has no known owner."""
    if results.trial or any(_may_be_anyones(item) for item in results.review):
        return {student.id for student in issued.students}
    return {item.student_id for item in results.review if item.student_id}


def handed_in_before_reissue(folder: RunFolder, issued: Issued) -> set[str]:
    """The students whose work was set aside with an earlier issue."""
    students: set[str] = set()
    for code in issued.earlier_codes:
        earlier = RunFolder(folder.path / names.EARLIER / code)
        if earlier.exists and not (inbox := earlier.inbox(earlier.issued())).trial:
            students |= by_student(inbox.submissions).keys() | by_student(inbox.review).keys()
    return students - {""}


def unread_edits(folder: RunFolder, issued: Issued, results: Results) -> list[str]:
    """Warnings of what a person has typed that will not be sent."""
    copy = edited_grades(folder, issued, results)[0]
    added = added_columns(copy[1], issued.assignment.labels) if copy else []
    return [f"The column '{title[:40]}' that was added to {names.GRADES} is not sent." for title in added]


def _may_be_anyones(item: ReviewItem) -> bool:
    """The other members of a group are not known."""
    return item.kind == Kind.GROUP or (item.unmarked and not item.student_id)
