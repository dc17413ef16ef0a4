"""Writing a file so that it is either whole or as it was, and naming files after students."""

from __future__ import annotations

import errno
import hashlib
import os
import re
import secrets
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError, Place

_UNSAFE = re.compile(r"[^\w@+=.,' -]|^[. -]|[. ]$")
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST = 120


def file_stem(student_id: str) -> str:
    """The ID itself where that is a safe file name on every system; otherwise an escaped form of it.

    >>> file_stem("0012345"), file_stem("../x"), file_stem("nul")
    ('0012345', '%2E.%2Fx', '%6Eul')
    """
    stem = _UNSAFE.sub(lambda match: "".join(f"%{byte:02X}" for byte in match[0].encode()), student_id)
    if _DEVICE.match(stem):
        stem = f"%{ord(stem[0]):02X}{stem[1:]}"
    if len(stem.encode()) > _LONGEST:
        stem = f"{stem[:24]}~{hashlib.sha256(student_id.encode()).hexdigest()[:16]}"
    return stem


def write_atomic(
    path: Path, data: bytes | Iterable[bytes], scratch: Path | None = None, sync: bool = True
) -> None:
    """Write to a temporary file in `scratch` (or beside `path`), then rename it into place.

    `sync` waits for the disk, so that the file also survives a power cut.
    """
    temporary = (scratch or path.parent) / f".{secrets.token_hex(6)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("wb") as file:
            file.writelines([data] if isinstance(data, bytes) else data)
            if sync:
                file.flush()
                os.fsync(file.fileno())
        _replace(temporary, path)
    except BaseException as error:
        with suppress(OSError):
            temporary.unlink()
        if isinstance(error, OSError):
            raise refusal(error, path) from None
        raise


def _replace(temporary: Path, path: Path) -> None:
    """On Windows, a virus scanner or OneDrive may hold a new file for a moment, which blocks a rename."""
    for pause in (0.05, 0.2, 0.8) if sys.platform == "win32" else ():
        with suppress(PermissionError):
            return os.replace(temporary, path)
        time.sleep(pause)
    os.replace(temporary, path)


def refusal(error: OSError, path: Path) -> InputError:
    """A failure to write, in plain words."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cause = "there is no room left on the disk. Free some space"
    elif isinstance(error, PermissionError) or error.errno == errno.EBUSY:
        cause = "it is open in another program, such as Excel, or is read-only. Close it"
    else:
        cause = f"{error.strerror or error}. Check the path"
    return InputError(f"cannot write this file: {cause}, then run the command again.", Place(str(path)))


def relative_path(file: Path, folder: Path) -> str:
    """Relative to the run folder, so that a course's folder can move as a whole."""
    try:
        return Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(file.resolve())
