"""report.html: the class at a glance."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from grader.problems.assignment import Assignment
from grader.run.results import Results


def class_report(assignment: Assignment, results: Results, keys: Mapping[str, Mapping[str, str]]) -> str:
    """The whole page. `keys` maps each student's ID to the key of each label."""
    rows = "".join(
        f"<tr><td>{escape(r.student.id)}<td>{r.status}<td>{'' if r.score is None else r.score}"
        for r in results.students
    )
    return f"<!doctype html><meta charset=utf-8><title>{escape(assignment.title)}</title><table>{rows}</table>"
