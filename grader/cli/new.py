"""`grader new`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import say
from grader.errors import command_line, count


@click.command("new")
@click.argument("folder", metavar="DIR")
@click.option(
    "--course",
    metavar="networks|coding|information",
    help="Write a whole term's assignments, each of about an hour's work.",
)
def command(folder: str, course: str | None) -> None:
    """Write an example assignment and roster for you to edit.

    They go into the folder DIR. No file is overwritten.
    """
    first, *others, roster = grader.new(folder, course=course)
    written = f"{count(len(others) + 1, 'assignment')} ({first} to {others[-1].name})" if others else first
    run = first.with_suffix("") if others else first.with_name("run")
    words = ["grader", "generate", first, "--roster", roster, "--out", run]
    say(f"Wrote {written} and {roster}. Edit them, then run:\n  {command_line(words)}")
