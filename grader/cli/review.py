"""`grader review`."""

from __future__ import annotations

import click

import grader
from grader.cli.console import remark, say
from grader.errors import count


@click.command("review")
@click.argument("run")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="Use this port. Default: a free one.",
)
@click.option("--no-browser", is_flag=True, help="Print the page's address, and do not open it.")
def command(run: str, port: int, no_browser: bool) -> None:
    """Settle doubts and mark manual parts, on a page in your browser.

    RUN is a run folder that you have graded. The page works only on this computer. Each decision is saved
    at once, so you can stop at any time.
    """

    def ready(address: str) -> None:
        say(f"The review page is at {address}")
        say("To stop, press Finish on the page, or Ctrl-C here.")

    result = grader.review(run, port=port, browser=not no_browser, ready=ready)
    say(f"Your decisions and the marks are saved. {count(len(result.review), 'item')} left to review.")
    remark(result.notes, result.warnings)
