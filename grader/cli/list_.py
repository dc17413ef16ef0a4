"""`grader list`."""

from __future__ import annotations

import json

import click

import grader
from grader.cli.console import columns, json_option, say


@click.command("list")
@click.argument("words", nargs=-1, metavar="[TOPIC or WORD]...")
@json_option
def command(words: tuple[str, ...], as_json: bool) -> None:
    """List the built-in problems: topic, id and title.

    Give a topic to see only its problems, or words to search for: `grader list syndrome`.
    """
    problems = grader.list(" ".join(words))
    if as_json:
        listed = [
            {"id": p.id, "title": p.title, "topic": p.topic, "about": p.about}
            | {"params": list(p.params), "parts": list(p.parts)}
            for p in problems
        ]
        say(json.dumps(listed, indent=2))
    else:
        columns([(problem.topic, problem.id, problem.title) for problem in problems])
