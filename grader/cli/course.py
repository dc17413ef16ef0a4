"""The commands of a week: generate, validate, grade, export."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

import click

import grader
from grader.cli.console import columns, count, jobs_option, pairs, progress_bar, remark, say

if TYPE_CHECKING:
    from grader.workflows.generating import Generated
    from grader.workflows.grading import Graded

_SHOWN = 8  # review items in the summary


@click.command()
@click.argument("assignment")
@click.option(
    "--roster", required=True, metavar="FILE", help="id,name,email, or an LMS export as downloaded."
)
@click.option("--out", required=True, metavar="DIR", help="The run folder.")
@click.option("--format", type=click.Choice(["pdf", "html", "none"]), default="pdf", show_default=True)
@click.option("--solutions", is_flag=True, help="Also write each student's worked solutions.")
@click.option("--reissue", is_flag=True, help="Replace what was issued with the changed assignment.")
@click.option(
    "--reuse/--no-reuse", default=True, help="Reuse page layouts (default), or lay out every PDF in full."
)
@jobs_option
def generate(**options: Any) -> None:
    """Issue the homework: a handout for each student.

    Run it again to add new students or to finish an interrupted run.
    """
    with progress_bar() as progress:
        result = grader.generate(**options, progress=progress)
    show_generated(result)


def show_generated(result: Generated) -> None:
    remark(result.notes, result.warnings)
    added = "reissued" if result.reissued else f"{len(result.added):,} new"
    say(f"{count(len(result.students), 'student')} in {result.folder} ({added}).")
    made = [
        (f"{result.folder / kind}", f"{number:,} written") for kind, number in sorted(result.made.items())
    ]
    columns([*made, (str(result.folder / "key.csv"), "the key: keep it, and issued.json, to yourself")], "  ")


@click.command()
@click.argument("file")
def validate(file: str) -> None:
    """For students: show how your answers will be read.

    It needs no key, and says nothing of whether an answer is right.
    """
    result = grader.validate(file)
    say(f"student: {result.student or '(not given)'}")
    rows = [
        (reading.label, " ".join(reading.typed.split())[:60], reading.verdict) for reading in result.readings
    ]
    columns(rows, "  ")
    remark(result.notes, [])
    for problem in result.problems:
        say(f"Problem: {problem}")
    blank = sum(reading.blank for reading in result.readings)
    unfinished = f"; {count(blank, 'part')} left blank" if blank else ""
    say(f"Ready to hand in{unfinished}." if result.ok else "Mend the above before you hand this in.")
    if not result.ok:
        raise click.exceptions.Exit(1)


@click.command()
@click.argument("run", metavar="DIR")
@click.argument("submissions", nargs=-1)
@click.option("--feedback", is_flag=True, help="Write each student's marked work and worked solution.")
@click.option("--format", type=click.Choice(["pdf", "html"]), default="pdf", help="Of the feedback.")
@click.option("--update-problems", is_flag=True, help="Apply corrected keys, rules and weights.")
@click.option("--assignment", metavar="FILE", help="The assignment file, if it has moved.")
@click.option(
    "--column", "columns", multiple=True, metavar="LABEL=HEADER", help="Say which column holds a part."
)
@click.option("--fresh", is_flag=True, help="Set aside the submissions of earlier runs.")
@jobs_option
def grade(columns: tuple[str, ...], **options: Any) -> None:
    """Mark files, folders, zips and response tables.

    Submissions add to those of earlier runs. With none, it marks again, applying overrides.csv.
    """
    mapping = {
        header.strip(): label for text in columns for label, header in pairs([text], "--column").items()
    }
    with progress_bar() as progress:
        result = grader.grade(**options, columns=mapping or None, progress=progress)
    show_graded(result, every_change=options["update_problems"])


def show_graded(result: Graded, every_change: bool = False) -> None:
    remark(result.notes, result.warnings)
    statuses = Counter(student.status for student in result.students)
    tally = ", ".join(f"{number:,} {status}" for status, number in statuses.most_common())
    say(f"{count(len(result.students), 'student')}: {tally}.")
    if scores := sorted(student.score for student in result.students if student.score is not None):
        mean = sum(scores) / len(scores)
        say(f"Mean {mean:.1f} of {result.students[0].max:g}, from {scores[0]:g} to {scores[-1]:g}.")
    if result.changes:
        say(f"{count(len(result.changes), 'score')} changed (also in changes.csv):")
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
    pages = [f"{kind}/ ({number:,} written)" for kind, number in result.made.items()]
    say(f"In {result.folder}: {', '.join(['grades.csv', 'review.csv', 'report.html', *pages])}.")


def _listed(rows: list[tuple[str, str, str]], most: int) -> None:
    columns(rows[:most], "  ")
    if len(rows) > most:
        say(f"  and {len(rows) - most:,} more")


@click.command()
@click.argument("run", metavar="DIR")
@click.option(
    "--to",
    required=True,
    type=click.Choice(["canvas", "moodle", "blackboard", "brightspace", "gradescope"], case_sensitive=False),
)
@click.option("--gradebook", metavar="FILE", help="Your own download from the LMS, to be filled in.")
@click.option("--column", metavar="NAME", help="The gradebook column to fill.")
@click.option("--out", required=True, metavar="FILE")
@click.option(
    "--missing", type=click.Choice(["skip", "zero"]), default="skip", help="For those who handed in nothing."
)
@click.option(
    "--what",
    type=click.Choice(["grades", "feedback", "handouts"]),
    default="grades",
    help="Feedback and handouts go as a zip, to Moodle or Brightspace.",
)
def export(**options: Any) -> None:
    """Write the file that the LMS imports."""
    result = grader.export(**options)
    remark(result.notes, result.warnings)
    say(f"Wrote {options['out']}, for {count(result.rows, 'student')}.")
