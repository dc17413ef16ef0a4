"""Adding newly handed-in work to what a run folder holds, without ever mistaking the key for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from grader.collect.collected import Collected
from grader.collect.collecting import collect
from grader.collect.expected import Expected
from grader.collect.key_copies import in_doubt
from grader.collect.paper_attempts import with_paper_attempts
from grader.collect.scans import Scanning
from grader.marking.decisions import Action, Decision, owners
from grader.marking.inbox import Inbox
from grader.marking.joining import joined
from grader.records import Submission
from grader.run import names
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.key_file import keys_of
from grader.sheets.scan.pictures import Pictures
from grader.workers import Workers

_IF_REAL = "If it is the students' work, add a column `attempt` with 1 in each row, and grade it again."


class Received(NamedTuple):
    inbox: Inbox
    notes: list[str]
    warnings: list[str]


def receive(
    issued: Issued,
    earlier: Inbox,
    decisions: Sequence[Decision],
    paths: Sequence[Path],
    columns: Mapping[str, str] | None,
    workers: Workers,
    folder: RunFolder,
) -> Received:
    """All the work to mark.

    Grading a copy of the key by itself is a trial, which real work replaces. Kept among the class's work,
    it would give full marks to whoever never hands anything in.
    """
    if not paths:
        return Received(earlier, [], [])
    scanning = _scanning(folder, issued)
    expected = Expected.of(issued, key=partial(_key, issued))
    found = collect(paths, expected, columns=columns, workers=workers, scanning=scanning)
    ignored = {d.digest for d in decisions if d.action == Action.IGNORE and not d.undone}
    earlier, found = with_paper_attempts(earlier, found, issued, scanning, ignored)
    scanning.pictures.keep(_pictures(found))
    copies = Collected.of(found.keys)
    tables = [key.submissions[0].source.path for key in found.keys]
    tried = Inbox(copies.submissions, copies.review, copies.held, trial=True)
    doubtful, notes, warnings = in_doubt(tried), found.notes, found.warnings
    if earlier.trial:
        removed = f"The trial marks from {earlier.submissions[0].source.path} were removed."
        has_come_again = _rows(earlier.submissions) in (_rows(found.submissions), _rows(tried.submissions))
        earlier = Inbox() if has_come_again else in_doubt(earlier)
        notes.append(removed)
    # A table in doubt is a trial only while the folder is empty. Otherwise it would not be kept.
    is_alone = not (found.submissions or found.review)
    if tables and is_alone and not (doubtful.review and (earlier.submissions or earlier.review)):
        return Received(tried, [f"{tables[0]} is the key, or a copy of it. {_IF_REAL}"], copies.warnings)
    warnings += (f"{table} looks like the key, so it was not taken for students' work." for table in tables)
    new = Inbox(found.submissions, found.review + doubtful.review, found.held + doubtful.held)
    inbox, closed = joined(earlier, new, issued.assignment.labels, owners(decisions))
    notes += (
        f"{item.source} was graded again, which settles its review item ({item.kind})." for item in closed
    )
    return Received(inbox, notes, warnings)


def _scanning(folder: RunFolder, issued: Issued) -> Scanning:
    pictures = Pictures(folder.path, names.PICTURES, folder.path / names.SCRATCH / names.PICTURES)
    handout_of = partial(_handout, folder.path)
    return Scanning(pictures, folder.page_map(issued), handout_of, issued.code, issued.earlier_codes)


def _handout(run: Path, student_id: str) -> Path:
    return run / RunFolder.page(names.HANDOUTS, student_id, "pdf")


def _pictures(found: Collected) -> Iterator[str]:
    """Those that a person may be shown, now or when more pages have come."""
    yield from (item.picture for item in found.review)
    for work in [*found.submissions, *found.held]:
        yield from work.pictures.values()
        yield from (part.picture for page in work.pages for part in page.parts.values())


def _rows(works: Sequence[Submission]) -> set[tuple[str, ...]]:
    return {(work.student_id, *work.answers.values()) for work in works}


def _key(issued: Issued, student_id: str) -> Mapping[str, str]:
    return keys_of(issued.assignment, issued.assignment.variants(issued.givens[student_id]))
