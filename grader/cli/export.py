"""`grader export`."""

from __future__ import annotations

from typing import Any

import click

import grader
from grader.cli.console import choice_option, jobs_option, progress_bar, remark, say
from grader.errors import count


@click.command("export")
@click.argument("run")
@click.option(
    "--to",
    required=True,
    type=click.Choice(
        ["canvas", "moodle", "blackboard", "brightspace", "gradescope", "page", "print"], case_sensitive=False
    ),
    help="Your learning management system (LMS), or `page` or `print` for one file with every handout.",
)
@click.option("--gradebook", metavar="FILE", help="The gradebook from your LMS. A copy is filled in.")
@click.option("--column", metavar="NAME", help="The gradebook column to fill.")
@click.option("--out", required=True, metavar="FILE", help="The file to write.")
@choice_option("--missing", "skip zero", "Leave out students with no work (default), or give them 0.")
@click.option("--raw", is_flag=True, help="Take off no late penalty, because your LMS does that.")
@click.option(
    "--max",
    type=float,
    metavar="N",
    help="Scale the marks to N points. Use it if the gradebook gives no maximum.",
)
@choice_option("--what", "grades feedback handouts", "Export grades (default), or a zip of PDFs.")
@jobs_option
def command(**options: Any) -> None:
    """Write the file that you upload to your LMS.

    RUN is the run folder. Run `grader grade` before you export grades or feedback.

    With `--to page`, the file hands out the homework in any LMS.
    Each student opens it with their number or email.
    With `--to print`, the file is one PDF of all the handouts, in name order.

    Canvas, Moodle and Brightspace take a zip of feedback. Only Moodle takes a zip of handouts.
    For Gradescope, the file is an autograder.
    """
    with progress_bar() as progress:
        result = grader.export(**options, progress=progress)
    remark(result.notes, result.warnings)
    say(f"Wrote {options['out']}, for {count(result.rows, 'student')}.")
