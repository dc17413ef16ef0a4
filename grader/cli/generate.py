"""`grader generate`."""

from __future__ import annotations

from typing import Any

import click

import grader
from grader.cli.console import choice_option, columns, engine_option, jobs_option, progress_bar, remark, say
from grader.errors import count
from grader.run.names import ISSUED, KEY


@click.command("generate")
@click.argument("assignment")
@click.option(
    "--roster",
    required=True,
    metavar="FILE",
    help="The students: a table of id,name,email, or your LMS gradebook.",
)
@click.option("--out", required=True, metavar="DIR", help="The run folder, where all files are written.")
@choice_option("--format", "pdf html none", "Write handouts as PDF (default) or HTML, or write none.")
@click.option("--solutions", is_flag=True, help="Also write each student's worked solutions.")
@click.option("--reissue", is_flag=True, help="Replace the handouts after you change the assignment.")
@click.option(
    "--reuse/--no-reuse",
    default=True,
    help="Reuse page layouts (default). --no-reuse gives the same pages, but is much slower.",
)
@engine_option
@jobs_option
def command(**options: Any) -> None:
    """Make a handout for each student, and the answer key.

    ASSIGNMENT is your assignment file. Run the command again to add new students, or to finish after it
    was stopped. The other students keep their numbers.
    """
    with progress_bar() as progress:
        result = grader.generate(**options, progress=progress)
    show_generated(result)


def show_generated(result: grader.Generated) -> None:
    remark(result.notes, result.warnings)
    added = "reissued" if result.reissued else f"{len(result.added):,} new"
    say(f"{count(len(result.students), 'student')} in {result.folder} ({added}).")
    made = [
        (f"{result.folder / kind}", f"{number:,} written") for kind, number in sorted(result.made.items())
    ]
    columns([*made, (str(result.folder / KEY), f"the key. Do not show it or {ISSUED} to students")], "  ")
