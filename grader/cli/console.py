"""What the commands share: printing, progress bars and `name=value` options."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

from grader.errors import InputError

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")

jobs_option = click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Use N processes. Default: one for each core."
)
engine_option = click.option(
    "--engine",
    type=click.Choice(["weasyprint", "browser"]),
    help="What prints the PDFs. Default: WeasyPrint, or your Edge, Chrome or Chromium if Pango is missing.",
)
set_option = click.option(
    "--set", "values", multiple=True, metavar="NAME=VALUE", help="Fix a parameter. You can repeat this."
)
seed_option = click.option("--seed", default="0", metavar="N", help="Another N gives other numbers.")
plugin_option = click.option(
    "--plugin", "plugins", multiple=True, metavar="FILE", help="Load this Python file of your own functions."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")


def choice_option(name: str, choices: str, help: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """An option that takes one of the words in `choices`. The first is the default."""
    return click.option(name, type=click.Choice(choices.split()), default=choices.split()[0], help=help)


def say(text: str = "", err: bool = False) -> None:
    """Print text that may come from a student, without its terminal control codes."""
    click.echo(_CONTROL.sub("\ufffd", text), err=err)


def remark(notes: Iterable[str], warnings: Iterable[str]) -> None:
    for note in notes:
        say(f"Note: {note}")
    for warning in warnings:
        say(f"Warning: {warning}", err=True)


def columns(rows: Sequence[Sequence[str]], indent: str = "", right: Sequence[int] = ()) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = [cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)]
        say(indent + "  ".join(cells).rstrip())


def pairs(texts: Iterable[str], option: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.partition("=")
        if not equals:
            raise InputError(
                f"{option} takes name=value, not '{text}'. Put quotes round a value with spaces."
            )
        if name.strip() in found:
            raise InputError(f"{option} gives '{name.strip()}' twice. Keep one.")
        found[name.strip()] = value
    return found


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None] | None]:
    """A bar for each stage, on a terminal. It starts no thread, so workers can still be forked."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress, TaskID

    layout = (*Progress.get_default_columns(), MofNCompleteColumn())
    tasks: dict[str, TaskID] = {}
    with Progress(*layout, console=Console(stderr=True), auto_refresh=False, transient=True) as bar:

        def advance(stage: str, done: int, total: int) -> None:
            if stage not in tasks:
                tasks[stage] = bar.add_task(stage, total=total)
            bar.update(tasks[stage], completed=done, refresh=True)

        yield advance
