"""A zip of feedback or handouts, with each file under the name that takes it to its student."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from grader.errors import InputError
from grader.files.archives import read_file, write_zip
from grader.files.tables import Table
from grader.lms.base import System
from grader.lms.gradebook import find_rows
from grader.lms.remarks import Exported, about, wrong_suffix
from grader.records import StudentResult


def zip_files(
    system: System,
    table: Table | None,
    results: Sequence[StudentResult],
    files: Mapping[str, Path],
    what: str,
    out: Path,
) -> Exported:
    """`files` are by student ID, and `what` is "feedback" or "handouts"."""
    if not files:
        raise InputError(f"there are no {what} files to send. Make them first.")
    warnings: list[str] = []
    rows = find_rows(system, table, results, warnings) if table else {}
    returned, unplaced = [], []
    for result in results:
        if file := files.get(result.student.id):
            clues = rows[result.student.id][1] if result.student.id in rows else {}
            if name := system.return_path(result, clues, what.removesuffix("s") + file.suffix):
                returned.append((result, name))
            else:
                unplaced.append(result)
    if not returned:
        raise InputError(
            " ".join([f"no student was found in {table.name}.", *warnings[:3]])
            if table and not rows
            else system.return_needs
        )
    data = write_zip({name: read_file(files[result.student.id]) for result, name in returned})
    if unplaced:
        warnings += [*about(unplaced, "are left out"), system.return_needs]
    warnings += system.return_cautions(returned) + wrong_suffix(system.title, out.suffix, [".zip"])
    return Exported(data, len(returned), [], warnings)
