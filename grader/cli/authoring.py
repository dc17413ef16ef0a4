"""Commands about problems: list, solve, preview, check."""

from __future__ import annotations

import json
import textwrap
from typing import TYPE_CHECKING

import click

import grader
from grader.cli.console import columns, count, jobs_option, pairs, progress_bar, say

if TYPE_CHECKING:
    from grader.workflows.checking import Checked
    from grader.workflows.solving import Solution

_set_option = click.option("--set", "values", multiple=True, metavar="NAME=VALUE", help="Pin a parameter.")
_seed_option = click.option("--seed", default="0", metavar="N", help="Which variant.")
_json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


@click.command("list")
@_json_option
def list_problems(as_json: bool) -> None:
    """List the problem bank."""
    from grader.problems.bank import catalogue

    problems = catalogue()
    if as_json:
        listed = [
            {"id": p.id, "title": p.title, "topic": p.topic, "about": p.about}
            | {"params": list(p.params), "parts": list(p.parts)}
            for p in problems
        ]
        say(json.dumps(listed, indent=2))
    else:
        columns([(problem.topic, problem.id, problem.title) for problem in problems])


@click.command()
@click.argument("problem")
@_set_option
@click.option("--answer", "answers", multiple=True, metavar="PART=TEXT", help="Mark this answer.")
@_seed_option
@_json_option
def solve(problem: str, values: tuple[str, ...], answers: tuple[str, ...], seed: str, as_json: bool) -> None:
    """Solve one variant, with its working.

    PROBLEM is an id from `grader list` or the path of a problem file.
    """
    given = pairs(answers, "--answer")
    solution = grader.solve(problem, pairs(values, "--set"), given, seed)
    say(json.dumps(solution.to_dict(), indent=2) if as_json else _worked(solution, given))


def _worked(solution: Solution, answers: dict[str, str]) -> str:
    from grader.render.terminal import plain_text

    variant = solution.variant
    problem = variant.problem
    lines = [f"{problem.title} ({problem.id})", "", plain_text(variant, problem.statement).strip(), ""]
    for name, part in problem.parts.items():
        mark = solution.marks[name]
        lines.append(f"{name} ({part.points:g}): {plain_text(variant, part.ask).strip()}")
        lines.append(f"    key: {'marked by a person' if mark.key is None else mark.key}")
        if name in answers:
            read = "" if mark.read in (None, answers[name]) else f", read as {mark.read}"
            earned = f"{mark.credit * part.points:g} of {part.points:g}"
            lines.append(
                f"    answer: {answers[name]}{read}\n    {mark.outcome}, {earned}. {mark.feedback}".rstrip()
            )
    if problem.solution:
        lines += ["", "Working", "", textwrap.indent(plain_text(variant, problem.solution).strip("\n"), "  ")]
    return "\n".join(lines)


@click.command()
@click.argument("problem")
@_set_option
@_seed_option
@click.option("--paper", type=click.Choice(["letter", "a4"], case_sensitive=False), default="letter")
@click.option("--out", metavar="FILE", help="Where to write it; <id>.pdf by default.")
def preview(problem: str, values: tuple[str, ...], seed: str, paper: str, out: str | None) -> None:
    """Write one variant's handout and solution as a PDF."""
    say(f"Wrote {grader.preview(problem, out, values=pairs(values, '--set'), seed=seed, paper=paper)}")


@click.command()
@click.argument("targets", nargs=-1, metavar="[PROBLEM or ASSIGNMENT]...")
@click.option("--variants", type=click.IntRange(min=2), default=200, show_default=True, help="Seeds to try.")
@jobs_option
def check(targets: tuple[str, ...], variants: int, jobs: int | None) -> None:
    """Prove problems sound over many variants.

    With no argument it checks the whole bank.
    """
    with progress_bar() as progress:
        results = grader.check(targets, variants=variants, jobs=jobs, progress=progress)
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
