"""`grader check`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

import grader
from grader.cli.console import count, jobs_option, plugin_option, progress_bar, say

if TYPE_CHECKING:
    from grader.commands.check import Checked


@click.command("check")
@click.argument("targets", nargs=-1, metavar="[PROBLEM or ASSIGNMENT]...")
@click.option("--variants", type=click.IntRange(min=2), default=200, show_default=True, help="Seeds to try.")
@plugin_option
@jobs_option
def command(targets: tuple[str, ...], variants: int, plugins: tuple[str, ...], jobs: int | None) -> None:
    """Test problems on many variants.

    With no argument it checks the whole bank.
    """
    with progress_bar() as progress:
        results = grader.check(targets, variants=variants, plugins=plugins, jobs=jobs, progress=progress)
    for result in results:
        say(_checked(result))
    failed = sum(not result.ok for result in results)
    say(f"{count(len(results), 'problem')} checked, {failed} failed.")
    if failed:
        raise click.exceptions.Exit(1)


def _checked(result: Checked) -> str:
    if not result.ok:
        again = f"\n  Seed {result.seed} reproduces it: {result.reproduce}" if result.reproduce else ""
        return f"{result.problem}: FAILED\n  {result.failure}{again}"
    in_all = "" if result.estimate is None else f" (about {result.estimate:,} in all)"
    lines = [
        f"{result.problem}: ok",
        f"variants: {result.distinct} distinct of {result.drawn} drawn{in_all}; "
        f"rejection rate {result.rejected:.0%}",
        "commonest answer: " + ", ".join(f"{name} {share:.0%}" for name, share in result.commonest.items()),
    ]
    if fairness := result.fairness:
        lines.append("free marks: " + ", ".join(f"{way} {share:.0%}" for way, share in fairness.free.items()))
        if fairness.kept is not None:
            lines.append(f"one slip, carried through, keeps {fairness.kept:.0%} of the later points")
    return "\n  ".join(lines + [f"Note: {remark}" for remark in result.remarks])
