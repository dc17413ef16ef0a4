"""`grader demo`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import jobs_option, progress_bar, remark, say
from grader.cli.generate import show_generated
from grader.cli.grade import show_graded
from grader.errors import command_line
from grader.run.names import REPORT


@click.command("demo")
@click.argument("folder", metavar="[DIR]", default="demo")
@jobs_option
def command(folder: str, jobs: int | None) -> None:
    """Take a sample class from handouts to final marks.

    All files go into the folder DIR, which is `demo` by default.
    """
    with progress_bar() as progress:
        result = grader.demo(folder, jobs=jobs, progress=progress)
    generate, grade, export = map(command_line, result.commands)
    remark([], result.warnings)
    say(f"$ {generate}")
    show_generated(result.generated)
    page = command_line(
        ["grader", "export", str(result.graded.folder), "--to", "page", "--out", str(result.page)]
    )
    say(f"\n$ {page}\nWrote {result.page}. To see what a student sees, open it and type 1001.")
    say(f"\nThe class hands in its work.\n\n$ {grade}")
    show_graded(result.graded)
    say(f"\n$ {export}\nWrote {result.upload}.")
    if result.quiz:
        say("\nFour students sit a quiz on paper. Their handwriting and the scan are simulated.")
        say(f"\n$ {command_line(['grader', 'grade', str(result.quiz.folder), str(result.scan)])}")
        show_graded(result.quiz)
    say(f"\nOpen {result.graded.folder / REPORT}, then start your own with `grader new hw1`.")
