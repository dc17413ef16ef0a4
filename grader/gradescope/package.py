"""The zip that Gradescope builds an autograder from."""

from __future__ import annotations

import io
import stat
import tempfile
import zipfile
from dataclasses import replace
from pathlib import Path

import grader
from grader.gradescope.run import RUN
from grader.lms.remarks import Exported
from grader.resources import TEMPLATES
from grader.run import names, overrides_file
from grader.run.folder import RunFolder
from grader.run.issued import Issued
from grader.run.updating import with_current_policy

_SCRIPTS = ("setup.sh", "run_autograder")
_NOT_FOR_MARKING = ("_data", "cli", "mail", "pdf")


def export_autograder(folder: RunFolder, issued: Issued, out: Path) -> Exported:
    """The zip, under the policy that `grade` would apply now, with a warning for each change to that."""
    issued, warnings = with_current_policy(folder, issued, None)
    if out.suffix.lower() != ".zip":
        warnings.append("Gradescope expects this file's name to end in .zip.")
    if any(
        not decision.undone and decision.origin != names.OVERRIDES for decision in folder.decisions(issued)
    ):
        warnings.append(
            f"Of your decisions, the autograder applies only those in {names.OVERRIDES}. Copy there any "
            f"from {names.REVIEW} that should count."
        )
    note = "The zip holds the roster and the answers. Keep it from students."
    return Exported(_zip(folder, issued), len(issued.students), [note], warnings)


def _zip(folder: RunFolder, issued: Issued) -> bytes:
    """This package's source, what was issued but for the seed, and overrides.csv as it stands."""
    overrides = folder.path / names.OVERRIDES
    overrides_file.read_overrides(overrides, issued)  # a fault is the instructor's to see, not a student's
    files = {
        name: (TEMPLATES / "gradescope" / name).read_bytes().replace(b"\r\n", b"\n")
        for name in (*_SCRIPTS, "requirements.txt")
    }
    with tempfile.TemporaryDirectory() as scratch:
        RunFolder(scratch).save_issued(replace(issued, seed="", assignment_file=""))
        files[f"{RUN}/{names.ISSUED}"] = Path(scratch, names.ISSUED).read_bytes()
    if overrides.is_file():
        files[f"{RUN}/{names.OVERRIDES}"] = overrides.read_bytes()
    package = Path(grader.__file__).parent
    for file in sorted(package.rglob("*.py")):
        inner = file.relative_to(package)
        if inner.parts[0] not in _NOT_FOR_MARKING:
            files[f"grader/{inner.as_posix()}"] = file.read_bytes()

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # Unix, or a zip made on Windows would lose the modes
            member.external_attr = (stat.S_IFREG | (0o755 if name in _SCRIPTS else 0o644)) << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
