"""`grader preview`."""

from __future__ import annotations

from typing import Any

import click

import grader
from grader.cli.console import engine_option, pairs, plugin_option, remark, say, seed_option, set_option


@click.command("preview")
@click.argument("problem")
@set_option
@seed_option
@plugin_option
@click.option(
    "--paper",
    type=click.Choice(["letter", "a4"], case_sensitive=False),
    default="letter",
    help="The size of the paper. Default: letter.",
)
@click.option("--out", metavar="FILE", help="The PDF to write. Default: the id of the problem, with .pdf.")
@engine_option
def command(values: tuple[str, ...], **options: Any) -> None:
    """Write one variant's handout and solution as a PDF.

    PROBLEM is an id from `grader list`, or the path of a problem file.
    """
    warnings: list[str] = []
    path = grader.preview(**options, values=pairs(values, "--set"), warnings=warnings)
    remark((), warnings)
    say(f"Wrote {path}")
