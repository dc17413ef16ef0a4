"""`grader check`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import jobs_option, plugin_option, progress_bar, say
from grader.errors import count


@click.command("check")
@click.argument("targets", nargs=-1, metavar="[PROBLEM or ASSIGNMENT]...")
@click.option(
    "--variants",
    type=click.IntRange(min=2),
    default=200,
    metavar="N",
    help="Try N variants of each problem. Default: 200.",
)
@plugin_option
@jobs_option
def command(targets: tuple[str, ...], variants: int, plugins: tuple[str, ...], jobs: int | None) -> None:
    """Test problems with many different sets of numbers.

    Give the id of a problem, a problem file or an assignment file. If you give none, all the built-in
    problems are tested. One set of numbers is called a variant.
    """
    with progress_bar() as progress:
        results = grader.check(targets, variants=variants, plugins=plugins, jobs=jobs, progress=progress)
    for result in results:
        say(_checked(result))
    failed = sum(not result.ok for result in results)
    say(f"{count(len(results), 'problem')} checked, {failed} failed.")
    if failed:
        raise click.exceptions.Exit(1)


def _checked(result: grader.Checked) -> str:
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
        if fairness.kept_inside is not None:
            lines.append(f"one slip inside a part keeps {fairness.kept_inside:.0%} of that part's points")
    return "\n  ".join(lines + [f"Note: {remark}" for remark in result.remarks])
