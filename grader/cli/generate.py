"""`grader generate`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import click

import grader
from grader.cli.console import (
    columns,
    count,
    jobs_option,
    progress_bar,
    remark,
    say,
)

if TYPE_CHECKING:
    from grader.commands.generate import Generated


@click.command("generate")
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
def command(**options: Any) -> None:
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
