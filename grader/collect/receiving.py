"""Adding newly handed-in work to what a run folder holds, without ever mistaking the key for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from grader.collect.collecting import Expected, collect
from grader.marking.attempts import Inbox
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.workers import Workers

_MANY = 100  # students, from which reading their files is worth a pool of workers


def receive(
    folder: RunFolder,
    issued: Issued,
    earlier: Inbox,
    paths: Sequence[Path],
    columns: Mapping[str, str] | None,
    workers: Workers,
    warnings: list[str],
) -> tuple[Inbox, list[str]]:
    """The work to mark, and notes on reading it.

    Grading key.csv by itself is a trial, which real work replaces. Kept among the class's work, it would
    give full marks to whoever never hands anything in.
    """
    policy, labels = issued.assignment.policy, issued.assignment.labels
    expected = Expected(
        issued.students,
        labels,
        issued.code,
        issued.earlier_codes,
        policy.zone,
        policy.due,
        title=issued.assignment.title,
    )
    inbox, notes = earlier, []
    if paths:
        executor = workers.executor(len(issued.students) > _MANY)
        found = collect(paths, expected, columns=columns, executor=executor)
        notes = found.notes
        warnings += found.warnings
        tables = {work.source.rpartition(":")[0] for work in found.submissions if work.from_table}
        keys = {table for table in tables if _is_key(Path(table), folder)}
        real = [work for work in found.submissions if work.source.rpartition(":")[0] not in keys]
        if keys and len(paths) == 1 and paths[0].is_file():
            inbox = Inbox(found.submissions, found.review, trial=True)
        else:
            warnings += [
                f"{key} is the key, so it was not taken for the students' work." for key in sorted(keys)
            ]
            inbox = (Inbox() if earlier.trial else earlier).joined(
                Inbox(real, found.review), list(map(str, paths))
            )
    if inbox.trial:
        notes.append(
            "These marks are the key's own. They will make way for the students' work when you grade that."
        )
    return inbox, notes


def _is_key(path: Path, folder: RunFolder) -> bool:
    key = folder.path / "key.csv"
    with suppress(OSError):
        return path.stat().st_size == key.stat().st_size and path.read_bytes() == key.read_bytes()
    return False
