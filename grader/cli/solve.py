"""`grader solve`."""

from __future__ import annotations

import json
import textwrap
from typing import Any

import click

import grader
from grader.cli.console import json_option, pairs, plugin_option, remark, say, seed_option, set_option


@click.command("solve")
@click.argument("problem")
@set_option
@click.option(
    "--answer", "answers", multiple=True, metavar="PART=TEXT", help="Mark this answer. You can repeat this."
)
@seed_option
@plugin_option
@json_option
def command(values: tuple[str, ...], answers: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Solve a problem for one set of numbers, and show the steps.

    PROBLEM is an id from `grader list`, or the path of a problem file.
    """
    given = pairs(answers, "--answer")
    solution = grader.solve(**options, values=pairs(values, "--set"), answers=given)
    remark((), solution.warnings)
    say(json.dumps(solution.to_dict(), indent=2) if as_json else _worked(solution, given))


def _worked(solution: grader.Solution, answers: dict[str, str]) -> str:
    from grader.html.terminal import plain_text

    variant = solution.variant
    problem = variant.problem
    lines = [f"{problem.title} ({problem.id})", "", plain_text(variant, problem.statement).strip(), ""]
    for name, part in problem.parts.items():
        mark = solution.marks[name]
        worth = f"{part.points:g}{', optional' * part.optional}"
        lines.append(f"{name} ({worth}): {plain_text(variant, part.ask).strip()}")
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
