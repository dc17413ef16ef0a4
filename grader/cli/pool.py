"""`grader pool`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import columns, remark, say
from grader.errors import count


@click.command("pool")
@click.argument("assignment")
@click.option(
    "--to",
    required=True,
    type=click.Choice(["moodle", "qti"], case_sensitive=False),
    help="Write Moodle XML, or a QTI 1.2 package for Canvas.",
)
@click.option("--variants", default=20, metavar="N", help="How many questions for each problem. Default: 20.")
@click.option(
    "--out", required=True, metavar="FILE", help="The file to write: .xml for moodle, .zip for qti."
)
def command(assignment: str, to: str, variants: int, out: str) -> None:
    """Write practice questions for a quiz in Moodle or Canvas.

    ASSIGNMENT is the assignment's YAML file. The LMS marks the questions and shows their worked solutions.
    A part that it cannot mark fairly is left out.
    """
    pooled = grader.pool(assignment, to, out, variants=variants)
    say(f"Wrote {count(sum(pooled.questions.values()), 'question')} to {pooled.path}")
    rows = [
        [
            title,
            count(number, "variant"),
            f"{pooled.points[title]:g} point{'s' * (pooled.points[title] != 1)}",
        ]
        for title, number in pooled.questions.items()
    ]
    columns(rows, "  ", right=(1, 2))
    for label, reason in pooled.left_out.items():
        say(f"{label} is left out, because {reason}.")
    remark(pooled.notes, pooled.warnings)
