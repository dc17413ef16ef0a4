"""`grader export`."""

from __future__ import annotations

from typing import Any

import click

import grader
from grader.cli.console import (
    count,
    remark,
    say,
)


@click.command("export")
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
def command(**options: Any) -> None:
    """Write the file that the LMS imports."""
    result = grader.export(**options)
    remark(result.notes, result.warnings)
    say(f"Wrote {options['out']}, for {count(result.rows, 'student')}.")
