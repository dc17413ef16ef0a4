"""The files that a learning management system imports: grades, and zips of feedback or handouts."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.tables import Table
from grader.lms.filling import fill
from grader.lms.gradebook import choose_column, read_gradebook
from grader.lms.remarks import Exported, about
from grader.lms.returning import zip_files
from grader.lms.systems import SYSTEMS
from grader.records import StudentResult

_TARGETS = {system.name: system for system in SYSTEMS if system.download}
_SAME_POINTS = 0.005


def export_grades(
    results: Sequence[StudentResult],
    *,
    to: str,
    out: Path,
    title: str,
    gradebook: Path | None = None,
    column: str | None = None,
    missing: str = "skip",
    may_have_work: Collection[str] = (),
    raw: bool = False,
    maximum: float | None = None,
    files: Mapping[str, Path] | None = None,
    what: str = "grades",
) -> Exported:
    """The bytes of the import file. Nothing is written; `out` is only checked.

    A student with no mark gets no row, since a blank can erase a grade. Those in `may_have_work` never get 0
    for being missing. With `what` as "feedback" or "handouts", the result is a zip of `files`, by student ID.
    """
    for value, choices in (
        (to, _TARGETS),
        (missing, ("skip", "zero")),
        (what, ("grades", "feedback", "handouts")),
    ):
        if value not in choices:
            raise InputError(f"'{value}' is not a choice here. {suggest(value, choices)}")
    if gradebook and out.exists() and gradebook.exists() and out.samefile(gradebook):
        raise InputError(f"{out} is the download itself, which would be lost. Choose another name for --out.")
    if maximum is not None and not 0 < maximum < math.inf:
        raise InputError(f"--max must be above 0, not {maximum:g}. Give the item's maximum, such as 100.")
    system = _TARGETS[to]
    table = read_gradebook(system, gradebook) if gradebook else None
    if what != "grades":
        return zip_files(system, table, results, files or {}, what, out)

    ours = max((result.max for result in results), default=0)
    notes: list[str] = []
    warnings: list[str] = []
    if table is None:
        table = system.blank_gradebook(
            [result.student for result in results], column or title, maximum or ours
        )
        notes.append(
            f"Built from the roster, for an item named '{column or title}'. To fill in an existing item, "
            "give its download with --gradebook."
        )
    notes += table.notes
    chosen = choose_column(system, table, column, title)
    chosen = chosen._replace(maximum=_maximum(table, chosen.maximum if gradebook else None, maximum))
    if chosen.maximum is None:
        warnings.append(
            f"The marks are out of {ours:g}, and nothing says what the item in {system.title} is out of. "
            f"They are not scaled, so they are wrong unless its maximum is {ours:g}. Give its maximum "
            "with --max to scale them."
        )
    elif abs(chosen.maximum - ours) > _SAME_POINTS:
        notes.append(f"Marks were scaled from {ours:g} points to the column's {chosen.maximum:g}.")
    if raw:
        late = [result for result in results if result.penalty and result.score is not None]
        notes += about(late, "are exported without their late penalty")
        results = [_without_penalty(result) for result in results]

    absent = [result for result in results if result.status == "missing"]
    zeros = {result.student.id for result in absent if missing == "zero"} - set(may_have_work)
    without = [result for result in absent if result.student.id not in zeros]
    if missing == "zero":
        warnings += about(without, "get no 0, because work on the review list may be theirs")
    else:
        notes += about(without, "handed nothing in (--missing zero gives them 0), and are left out")
    filled = fill(system, table, chosen, results, zeros, out)
    return replace(filled, notes=filled.notes + notes, warnings=filled.warnings + warnings)


def _maximum(table: Table, stated: float | None, given: float | None) -> float | None:
    if stated and given and abs(stated - given) > _SAME_POINTS:
        raise InputError(
            f"the column is out of {stated:g}, but --max says {given:g}. Leave --max out, or change the "
            "item's maximum and download the file again.",
            table.place(),
        )
    return stated or given


def _without_penalty(result: StudentResult) -> StudentResult:
    if result.score is None or not result.penalty:
        return result
    return replace(result, score=round(result.score + result.penalty, 2), penalty=0.0)
