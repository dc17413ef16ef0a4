"""`grader preview`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import pairs, plugin_option, say, seed_option, set_option


@click.command("preview")
@click.argument("problem")
@set_option
@seed_option
@plugin_option
@click.option("--paper", type=click.Choice(["letter", "a4"], case_sensitive=False), default="letter")
@click.option("--out", metavar="FILE", help="Where to write it; <id>.pdf by default.")
def command(
    problem: str, values: tuple[str, ...], seed: str, plugins: tuple[str, ...], paper: str, out: str | None
) -> None:
    """Write one variant's handout and solution as a PDF."""
    path = grader.preview(
        problem, out, values=pairs(values, "--set"), seed=seed, paper=paper, plugins=plugins
    )
    say(f"Wrote {path}")
