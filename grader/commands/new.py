"""`new`: a starter assignment or a term's assignments, and a roster."""

from __future__ import annotations

import os
from pathlib import Path

from grader.errors import InputError, Place, suggest
from grader.resources import TEMPLATES
from grader.run.files import write_atomic


def new(folder: str | os.PathLike[str], *, course: str | None = None) -> tuple[Path, ...]:
    """Write `assignment.yaml`, or the assignments of `course`, and `roster.csv`. Nothing is overwritten.

    Returns their paths, with the roster last.
    """
    starter = TEMPLATES / "starter"
    assignments = [starter / "assignment.yaml"] if course is None else _assignments_of(course)
    copies = {Path(folder, source.name): source for source in (*assignments, starter / "roster.csv")}
    for path in copies:
        if path.exists():
            raise InputError(
                "this file is already there, and was left alone. Name a new folder.", Place(str(path))
            )
    for path, source in copies.items():
        write_atomic(path, source.read_bytes())
    return tuple(copies)


def _assignments_of(course: str) -> list[Path]:
    courses = {path.name: path for path in sorted((TEMPLATES / "courses").iterdir())}
    if course.lower() not in courses:
        raise InputError(f"no course named '{course}'. {suggest(course, courses)}")
    return sorted(courses[course.lower()].glob("*.yaml"))
