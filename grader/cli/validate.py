"""`grader validate`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import columns, remark, say
from grader.errors import count


@click.command("validate")
@click.argument("file")
def command(file: str) -> None:
    """For students: show how your answers will be read.

    FILE is your filled PDF or answer sheet. This command does not tell you whether an answer is right.
    """
    result = grader.validate(file)
    say(f"student: {result.student or '(not given)'}")
    rows = [
        (reading.label, " ".join(reading.typed.split())[:60], reading.verdict) for reading in result.readings
    ]
    columns(rows, "  ")
    remark(result.notes, [])
    for problem in result.problems:
        say(f"Problem: {problem}")
    blank = sum(reading.blank for reading in result.readings)
    unfinished = f"; {count(blank, 'part')} left blank" if blank else ""
    say(f"Ready to hand in{unfinished}." if result.ok else "Mend the above before you hand this in.")
    if not result.ok:
        raise click.exceptions.Exit(1)
