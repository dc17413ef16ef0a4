"""report.html: the class at a glance."""

from __future__ import annotations

from collections.abc import Mapping

from grader.problems.assignment import Assignment
from grader.report.copying import find_copying
from grader.report.page import Report, report_html
from grader.report.statistics import distribution, part_summaries
from grader.run.results import Results


def class_report(assignment: Assignment, results: Results, keys: Mapping[str, Mapping[str, str]]) -> str:
    """The whole page. `keys` maps each student's ID to the key of each label."""
    students = results.students
    problems = [list(item.labels.values()) for item in assignment.items]
    return report_html(
        Report(
            assignment,
            students,
            results.review,
            results.trial,
            distribution(students, assignment.total),
            part_summaries(assignment, students),
            find_copying(problems, students, keys),
        )
    )
