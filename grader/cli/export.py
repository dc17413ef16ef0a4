"""`grader export`."""

from __future__ import annotations

from typing import Any

import click

import grader
from grader.cli.console import remark, say
from grader.errors import count


@click.command("export")
@click.argument("run")
@click.option(
    "--to",
    required=True,
    type=click.Choice(["canvas", "moodle", "blackboard", "brightspace", "gradescope"], case_sensitive=False),
    help="Your learning management system (LMS).",
)
@click.option("--gradebook", metavar="FILE", help="The gradebook from your LMS. A copy is filled in.")
@click.option("--column", metavar="NAME", help="The gradebook column to fill.")
@click.option("--out", required=True, metavar="FILE", help="The file to write.")
@click.option(
    "--missing",
    type=click.Choice(["skip", "zero"]),
    default="skip",
    help="Leave out students who handed in nothing (default), or give them 0.",
)
@click.option("--raw", is_flag=True, help="Take off no late penalty, because your LMS does that.")
@click.option(
    "--max",
    type=float,
    metavar="N",
    help="Scale the marks to N points. Use it if the gradebook gives no maximum.",
)
@click.option(
    "--what",
    type=click.Choice(["grades", "feedback", "handouts"]),
    default="grades",
    help="Export grades (default), a zip of feedback (Canvas, Moodle, Brightspace), or a zip of handouts "
    "(Moodle).",
)
def command(**options: Any) -> None:
    """Write the file that you upload to your LMS.

    RUN is the run folder. Run `grader grade` first.
    """
    result = grader.export(**options)
    remark(result.notes, result.warnings)
    say(f"Wrote {options['out']}, for {count(result.rows, 'student')}.")
