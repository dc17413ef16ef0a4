"""Where the installed browser is."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from grader.errors import InputError

VARIABLE = "GRADER_BROWSER"
_COMMANDS = ("google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser")


def find_browser() -> str:
    """The program that `GRADER_BROWSER` names, or else the first that is installed."""
    named = os.environ.get(VARIABLE, "").strip('" ')
    places = [os.path.expanduser(named)] if named else _usual_places(sys.platform)
    if not (found := next(filter(None, map(shutil.which, places)), None)):
        cause = f"{VARIABLE} is '{named}', which is not a program" if named else "No browser was found"
        raise InputError(
            f"{cause}. Install Edge, Chrome or Chromium, or set {VARIABLE} to the path of its program file."
        )
    return found


def _usual_places(system: str) -> Iterator[str]:
    if system == "win32":
        roots = [os.environ.get(name) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")]
        for maker, name in (
            ("Microsoft/Edge", "msedge"),
            ("Google/Chrome", "chrome"),
            ("Chromium", "chrome"),
        ):
            yield from (str(Path(root, maker, "Application", f"{name}.exe")) for root in roots if root)
        yield from ("msedge", "chrome")
    elif system == "darwin":
        for name in ("Google Chrome", "Microsoft Edge", "Chromium"):
            for folder in ("/Applications", os.path.expanduser("~/Applications")):
                yield f"{folder}/{name}.app/Contents/MacOS/{name}"
    yield from _COMMANDS
    if system == "linux":
        yield from ("/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge", "/snap/bin/chromium")
