"""`grader demo`."""

from __future__ import annotations

import shlex

import click

from grader.cli.console import jobs_option, progress_bar, remark, say
from grader.cli.generate import show_generated
from grader.cli.grade import show_graded


@click.command("demo")
@click.argument("folder", metavar="[DIR]", default="demo")
@jobs_option
def command(folder: str, jobs: int | None) -> None:
    """Run the whole loop on a sample class."""
    from grader.commands.demo import Demo

    run = Demo(folder, jobs)
    remark([], run.warnings)
    say(f"$ {shlex.join(run.generate_command)}")
    with progress_bar() as progress:
        generated = run.generate(progress)
    show_generated(generated)
    say(f"\nThe class hands in its work: {run.hand_in()}\n\n$ {shlex.join(run.grade_command)}")
    with progress_bar() as progress:
        graded = run.grade(progress)
    show_graded(graded)
    say(f"\n$ {shlex.join(run.export_command)}")
    say(f"Wrote {run.export()}.")
    say(f"\nOpen {run.folder / 'report.html'}, then start your own with `grader new hw1`.")
