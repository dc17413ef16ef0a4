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
    "--missing",
    type=click.Choice(["skip", "zero"]),
    default="skip",
    help="Leave out those who handed in nothing, or give them 0.",
)
@click.option("--raw", is_flag=True, help="Leave out late penalties, for an LMS that deducts them itself.")
@click.option(
    "--max", type=float, metavar="N", help="Scale marks to N points, if the download states no maximum."
)
@click.option(
    "--what",
    type=click.Choice(["grades", "feedback", "handouts"]),
    default="grades",
    help="Feedback goes as a zip to Canvas, Moodle or Brightspace, and handouts to Moodle.",
)
def command(**options: Any) -> None:
    """Write the file that the LMS imports."""
    result = grader.export(**options)
    remark(result.notes, result.warnings)
    say(f"Wrote {options['out']}, for {count(result.rows, 'student')}.")
