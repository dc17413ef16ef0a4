"""`grader grade`."""

from __future__ import annotations

from collections import Counter
from typing import Any

import click

import grader
from grader.cli.console import (
    choice_option,
    columns,
    engine_option,
    jobs_option,
    pairs,
    progress_bar,
    remark,
    say,
)
from grader.errors import command_line, count
from grader.run import names

_SHOWN = 8  # review items in the summary


@click.command("grade")
@click.argument("run")
@click.argument("submissions", nargs=-1)
@click.option("--feedback", is_flag=True, help="Write feedback for each student, with a worked solution.")
@choice_option("--format", "pdf html", "Write feedback as PDF (default) or HTML.")
@click.option("--update-problems", is_flag=True, help="Use your corrections to keys, rules and weights.")
@click.option("--assignment", metavar="FILE", help="The assignment file, if it has moved.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="LABEL=HEADER",
    help='Say which column of a table holds a part, as in "1a=Question 1".',
)
@click.option("--fresh", is_flag=True, help="Start again. Work that you gave before moves to earlier/.")
@click.option("--undo", type=int, multiple=True, metavar="N", help="Take back decision number N.")
@engine_option
@jobs_option
def command(columns: tuple[str, ...], **options: Any) -> None:
    """Mark the students' work.

    RUN is the run folder that `grader generate` made. SUBMISSIONS are files, folders, zips or tables of
    responses. They are added to the work that you gave before.

    After you type into review.csv or overrides.csv, run `grader grade RUN` to apply your decisions.
    """
    mapping = {
        header.strip(): label for text in columns for label, header in pairs([text], "--column").items()
    }
    with progress_bar() as progress:
        result = grader.grade(**options, columns=mapping or None, progress=progress)
    show_graded(result, every_change=options["update_problems"])


def show_graded(result: grader.Graded, every_change: bool = False) -> None:
    remark(result.notes, result.warnings)
    statuses = Counter(student.status for student in result.students)
    tally = ", ".join(f"{number:,} {status}" for status, number in statuses.most_common())
    say(f"{count(len(result.students), 'student')}: {tally}.")
    if scores := sorted(student.score for student in result.students if student.score is not None):
        mean = sum(scores) / len(scores)
        say(f"Mean {mean:.1f} of {result.students[0].max:g}, from {scores[0]:g} to {scores[-1]:g}.")
    if result.changes:
        say(f"{count(len(result.changes), 'score')} changed (also in {names.CHANGES}):")
        rows = [
            (
                c.student.id,
                c.student.name,
                f"{c.old:g}/{c.old_max:g} -> {'none' if c.new is None else f'{c.new:g}/{c.new_max:g}'}",
            )
            for c in result.changes
        ]
        _listed(rows, len(rows) if every_change else _SHOWN)
    elif every_change:
        say("No score changed.")
    if result.review:
        say(f"{count(len(result.review), 'item')} to review:")
        _listed(
            [(item.kind, f"{item.student_id} {item.label}".strip(), item.source) for item in result.review],
            _SHOWN,
        )
        say(f"To settle them, run `{command_line(['grader', 'review', str(result.folder)])}`.")
        say(f"Or fill in `points` or `decision` in {result.folder / names.REVIEW}, then run:")
        say(f"  {command_line(['grader', 'grade', str(result.folder)])}")
    pages = [f"{kind}/ ({number:,} written)" for kind, number in result.made.items()]
    say(f"In {result.folder}: {', '.join([names.GRADES, names.REVIEW, names.REPORT, *pages])}.")


def _listed(rows: list[tuple[str, str, str]], most: int) -> None:
    columns(rows[:most], "  ")
    if len(rows) > most:
        say(f"  and {len(rows) - most:,} more")
