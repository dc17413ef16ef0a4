"""The zip that Gradescope builds an autograder from."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import grader
from grader.files.archives import write_zip
from grader.gradescope.run import RUN
from grader.lms.remarks import Exported, wrong_suffix
from grader.marking.decisions import Decision
from grader.resources import TEMPLATES
from grader.run.edits import read_edits
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.updating import with_current_policy

_SCRIPTS = ("setup.sh", "run_autograder")
_NOT_FOR_MARKING = (
    "_data/",
    "cli/",
    "desk/",
    "mail/",
    "pdf/",
    "sheets/scan/",
)  # scans are not read there
_NEEDED_FROM_THOSE = ("sheets/scan/__init__.py", "sheets/scan/pictures.py")


def export_autograder(folder: RunFolder, issued: Issued, out: Path) -> Exported:
    """The zip, under the policy that `grade` would apply now, with a warning for each change to that."""
    issued, warnings = with_current_policy(folder, issued, None)
    warnings += wrong_suffix("Gradescope", out.suffix, [".zip"])
    record, inbox = folder.decisions(issued), folder.inbox(issued)
    decisions = read_edits(folder, issued, folder.results(issued), inbox, record).decisions
    note = "The zip holds the roster and the answers. Keep it from students."
    return Exported(_zip(issued, decisions), len(issued.students), [note], warnings)


def _zip(issued: Issued, decisions: list[Decision]) -> bytes:
    """This package's files, and a run folder with the decisions and all that was issued except the seed."""
    files = {
        name: (TEMPLATES / "gradescope" / name).read_bytes().replace(b"\r\n", b"\n")
        for name in (*_SCRIPTS, "requirements.txt")
    }
    with tempfile.TemporaryDirectory() as scratch:
        copy = RunFolder(scratch)
        copy.save_issued(replace(issued, seed="", assignment_file=""))
        copy.save_decisions(issued, decisions)
        files |= {f"{RUN}/{file.name}": file.read_bytes() for file in sorted(copy.path.glob("*.json"))}
    package = Path(grader.__file__).parent
    for file in sorted(package.rglob("*")):
        inner = file.relative_to(package).as_posix()
        if not file.is_file() or "__pycache__/" in inner or file.name.startswith("."):
            continue
        if inner in _NEEDED_FROM_THOSE or not inner.startswith(_NOT_FOR_MARKING):
            files[f"grader/{inner}"] = file.read_bytes()
    return write_zip(files, executable=_SCRIPTS)
