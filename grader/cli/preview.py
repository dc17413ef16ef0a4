"""`grader preview`."""

from __future__ import annotations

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
def command(
    problem: str,
    values: tuple[str, ...],
    seed: str,
    plugins: tuple[str, ...],
    paper: str,
    out: str | None,
    engine: str | None,
) -> None:
    """Write one variant's handout and solution as a PDF.

    PROBLEM is an id from `grader list`, or the path of a problem file.
    """
    warnings: list[str] = []
    pins = pairs(values, "--set")
    path = grader.preview(
        problem, out, values=pins, seed=seed, paper=paper, plugins=plugins, warnings=warnings, engine=engine
    )
    remark((), warnings)
    say(f"Wrote {path}")
