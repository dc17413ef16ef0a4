"""`grader send`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import click

import grader
from grader.cli.console import choice_option, columns, progress_bar, remark, say
from grader.errors import InputError, count


@click.command("send")
@click.argument("run")
@choice_option("--what", "handouts feedback", "Mail handouts (default) or feedback.")
@click.option(
    "--smtp", metavar="HOST[:PORT]", help="Your mail server. It must use TLS. The default port is 587."
)
@click.option("--from", "sender", metavar="ADDRESS", help='The sender: "Your Name <you@example.edu>".')
@click.option("--user", metavar="NAME", help="The login, if it is not the sender's address.")
@click.option("--reply-to", metavar="ADDRESS", help="Where students' replies go.")
@click.option(
    "--subject", metavar="TEXT", help="The subject. It may use {name}, {id}, {title}, {course}, {due}."
)
@click.option("--message", metavar="TEXT", help="The mail's text. It may use {name} and the others too.")
@click.option("--message-file", metavar="FILE", help="Read the mail's text from this file.")
@click.option("--only", multiple=True, metavar="ID", help="Mail only these students, as in 1001,1004.")
@click.option(
    "--test-to", metavar="ADDRESS", help="Send the first student's mail here, and none to the class."
)
@click.option("--again", is_flag=True, help="With --only: mail them again, even if they were mailed before.")
@click.option("--rate", type=float, metavar="N", help="Send at most N mails a minute.")
@click.option("--ca-file", metavar="FILE", help="Trust this certificate authority (PEM), not the system's.")
def command(message_file: str | None, **options: Any) -> None:
    """Mail each student their handout or feedback.

    RUN is the run folder. Without --smtp, nothing is sent. You get drafts (.eml files) and a CSV file for
    a mail-merge tool.

    With --smtp, you are asked for your password, unless it is in the variable GRADER_SMTP_PASSWORD. If you
    run the command again, it mails only the students who are still waiting.
    """
    if message_file:
        from grader.files.archives import read_file
        from grader.files.decoding import decode

        if options["message"] is not None:
            raise InputError("--message and --message-file both give the mail's text. Keep one.")
        options["message"] = decode(read_file(Path(message_file)), message_file).text

    def ask(user: str) -> str:
        if not options["user"] and not sys.stdin.isatty():
            return ""
        prompt = f"Password for {user} (empty to send without logging in)"
        return str(click.prompt(prompt, "", hide_input=True, show_default=False, err=True))

    with progress_bar() as progress:
        result = grader.send(**options, ask_password=ask, progress=progress)
    _show(result, options["smtp"] is not None, options["test_to"])
    if result.refused:
        raise click.exceptions.Exit(1)


def _show(result: grader.Sent, by_server: bool, tester: str | None) -> None:
    if not by_server:
        say(f"Wrote {count(len(result.written), 'mail')} in {result.folder}, and {result.folder}.csv.")
        say("Nothing was sent. To send them, add --smtp HOST --from ADDRESS.")
    elif tester:
        say(f"Sent {count(len(result.sent), 'test mail')} to {tester}, and none to the class.")
    else:
        say(f"Sent {count(len(result.sent), 'mail')}.")
    if result.already:
        say(f"{count(len(result.already), 'student')} had theirs already. To repeat one: --only ID --again.")
    for heading, students in (("Left out", result.left_out), ("Refused by the server", result.refused)):
        if students:
            say(f"{heading}, {count(len(students), 'student')}:")
            columns([(student.id, student.name, reason) for student, reason in students], "  ")
    remark([], [f"{s.id} may get the mail twice, as the first try was cut off." for s in result.maybe_twice])
