"""`grader new`."""

from __future__ import annotations

import shlex

import click

import grader
from grader.cli.console import say


@click.command("new")
@click.argument("folder", metavar="DIR")
def command(folder: str) -> None:
    """Write an example assignment and roster for you to edit.

    They go into the folder DIR. No file is overwritten.
    """
    assignment, roster = grader.new(folder)
    words = ["grader", "generate", assignment, "--roster", roster, "--out", assignment.parent / "run"]
    say(f"Wrote {assignment} and {roster}. Edit them, then run:\n  {shlex.join(map(str, words))}")
