"""`new`: a starter assignment and roster."""

from __future__ import annotations

import os
from pathlib import Path

from grader.errors import InputError, Place
from grader.resources import TEMPLATES
from grader.run.files import write_atomic


def new(folder: str | os.PathLike[str]) -> tuple[Path, Path]:
    """Write `assignment.yaml` and `roster.csv` and return their paths. Nothing is overwritten."""
    assignment, roster = Path(folder, "assignment.yaml"), Path(folder, "roster.csv")
    for path in (assignment, roster):
        if path.exists():
            raise InputError(
                "this file is already there, and was left alone. Name a new folder.", Place(str(path))
            )
    for path in (assignment, roster):
        write_atomic(path, (TEMPLATES / "starter" / path.name).read_bytes())
    return assignment, roster
