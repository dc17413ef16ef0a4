"""`review`: a page on this computer for settling the items that need a person."""

from __future__ import annotations

import os
import threading
import webbrowser
from collections.abc import Callable

from grader.commands.grade import Graded
from grader.desk.server import serve
from grader.desk.session import Session
from grader.errors import command_line
from grader.grading import score_changes
from grader.run import names
from grader.run.folder import RunFolder


def review(
    run: str | os.PathLike[str],
    *,
    port: int = 0,
    browser: bool = True,
    ready: Callable[[str], object] = print,
) -> Graded:
    """Serve the review page until Finish or Ctrl-C is pressed, and return the marks as they then stand.

    `ready` is called with the page's address. With `port=0`, any free port is used.
    """
    folder = RunFolder(run)
    session = Session(folder)
    first = session.open.run

    def announce(address: str) -> None:
        ready(address)
        if browser:  # Some browsers keep the caller waiting until they close.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(session, port, announce)
    session.refresh()
    last, notes = session.open.run, []
    if last.results.students != first.results.students and (folder.path / names.FEEDBACK).is_dir():
        command = command_line(["grader", "grade", str(folder.path)])
        notes.append(f"The feedback does not show the new marks yet. Run `{command}` to write it again.")
    changes = score_changes(first.results, last.results)
    return Graded(folder.path, last.results.students, last.results.review, changes, {}, notes, last.warnings)
