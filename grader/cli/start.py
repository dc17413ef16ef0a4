"""Commands for getting started: demo and new."""

from __future__ import annotations

import shlex

import click

from grader.cli.console import jobs_option, progress_bar, remark, say
from grader.cli.course import show_generated, show_graded


@click.command()
@click.argument("folder", metavar="[DIR]", default="demo")
@jobs_option
def demo(folder: str, jobs: int | None) -> None:
    """Run the whole loop on a sample class."""
    from grader.workflows.demo import Demo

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


@click.command()
@click.argument("folder", metavar="DIR")
def new(folder: str) -> None:
    """Write a starter assignment and roster."""
    from grader.workflows.starting import start

    assignment, roster = start(folder)
    command = [
        "grader",
        "generate",
        str(assignment),
        "--roster",
        str(roster),
        "--out",
        str(assignment.parent / "run"),
    ]
    say(f"Wrote {assignment} and {roster}. Edit them, then run:\n  {shlex.join(command)}")
