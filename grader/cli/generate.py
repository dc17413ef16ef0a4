"""`grader generate`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import click

import grader
from grader.cli.console import columns, jobs_option, progress_bar, remark, say
from grader.errors import count

if TYPE_CHECKING:
    from grader.commands.generate import Generated


@click.command("generate")
@click.argument("assignment")
@click.option(
    "--roster", required=True, metavar="FILE", help="id,name,email, or an LMS export as downloaded."
)
@click.option("--out", required=True, metavar="DIR", help="The run folder, where all files are written.")
@click.option(
    "--format",
    type=click.Choice(["pdf", "html", "none"]),
    default="pdf",
    help="Write handouts as PDF (default) or HTML, or write none.",
)
@click.option("--solutions", is_flag=True, help="Also write each student's worked solutions.")
@click.option("--reissue", is_flag=True, help="Replace what was issued with the changed assignment.")
@click.option(
    "--reuse/--no-reuse",
    default=True,
    help="Share layouts between handouts (default), or lay out each in full, which is much slower.",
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
    from grader.run.names import ISSUED, KEY

    remark(result.notes, result.warnings)
    added = "reissued" if result.reissued else f"{len(result.added):,} new"
    say(f"{count(len(result.students), 'student')} in {result.folder} ({added}).")
    made = [
        (f"{result.folder / kind}", f"{number:,} written") for kind, number in sorted(result.made.items())
    ]
    columns([*made, (str(result.folder / KEY), f"the key: keep it, and {ISSUED}, to yourself")], "  ")
