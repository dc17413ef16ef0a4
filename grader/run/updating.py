"""Bringing an issued assignment's marking rules into line with its file, when grading."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from grader.errors import InputError, Place
from grader.loading.assignment_file import read_assignment
from grader.problems.assignment_schema import Loaded
from grader.problems.revision import by_use, corrected, differences, policy_changes
from grader.run.files import relative_path
from grader.run.folder import RunFolder
from grader.run.issued import Issued


def _read(path: Path, issued: Issued) -> Loaded:
    return read_assignment(path, issued.assignment.policy.timezone, issued.assignment.labels)


def with_corrections(folder: RunFolder, issued: Issued, file: Path | None) -> tuple[Issued, list[str]]:
    """Under the keys, rules and weights now in the assignment and its problem files; and warnings."""
    path = file or (folder.path.resolve() / issued.assignment_file).resolve()
    if not path.is_file():
        raise InputError("the assignment file is not here. Name it with --assignment.", Place(str(path)))
    loaded = _read(path, issued)
    old = by_use(issued.assignment.items)
    warnings = [
        f"{place}: `set` differs from what was issued. Students are marked on the values they were given."
        for (use, item), place in zip(by_use(loaded.assignment.items).items(), loaded.places, strict=True)
        if use in old and item.pins != old[use].pins
    ]
    assignment = corrected(issued.assignment, loaded)
    warnings += [
        f"Changed {change}." for change in policy_changes(issued.assignment.policy, assignment.policy)
    ]
    return replace(issued, assignment=assignment, assignment_file=relative_path(path, folder.path)), warnings


def with_current_policy(folder: RunFolder, issued: Issued, file: Path | None) -> tuple[Issued, list[str]]:
    """Under the due date, late policy and follow-through now in the assignment file; and warnings.

    A file with another title or other problems may have been reused for a later week, and is not followed.
    """
    path = file or (folder.path.resolve() / issued.assignment_file).resolve()
    if file is None and not path.is_file():
        return issued, []
    try:
        loaded = _read(path, issued)
    except InputError as error:
        if file:
            raise
        return issued, [
            f"The assignment is marked as it was issued, since its files now have a fault: {error}"
        ]
    old, new = issued.assignment, loaded.assignment
    warnings = []
    if file or (new.title == old.title and by_use(new.items).keys() <= by_use(old.items).keys()):
        warnings = [f"Changed {change}." for change in policy_changes(old.policy, new.policy)]
        issued = replace(issued, assignment=replace(old, policy=new.policy))
    if changes := differences(issued.assignment, loaded):
        warnings.append(
            f"{path.name} differs from what was issued ({changes[0]}), and marks follow the issued version. "
            "To apply a corrected key, rule or weight, add --update-problems."
        )
    return issued, warnings
