"""`grader new`."""

from __future__ import annotations

import shlex

import click

from grader.cli.console import say


@click.command("new")
@click.argument("folder", metavar="DIR")
def command(folder: str) -> None:
    """Write a starter assignment and roster."""
    from grader.commands.new import start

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
