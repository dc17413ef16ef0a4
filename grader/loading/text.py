"""The text of a file that an instructor has written."""

from __future__ import annotations

from pathlib import Path

from grader import limits
from grader.errors import InputError, Place
from grader.files.archives import read_file
from grader.files.decoding import decode


def read_source(path: Path, warnings: list[str] | None = None) -> str:
    """The file's text. A guessed code page is reported in `warnings`."""
    data = read_file(path)
    if len(data) > limits.YAML_BYTES:
        limit = f"{limits.YAML_BYTES // limits.MB} MB for YAML"
        raise InputError(f"the file is over the limit of {limit}. Is it the right file?", Place(str(path)))
    decoded = decode(data, str(path))
    if decoded.note and warnings is not None:
        warnings.append(decoded.note)
    text = decoded.text.replace("\u00a0", " ")  # as pasted from a web page; YAML does not count it as a space
    return text.replace("\r\n", "\n").replace("\r", "\n")
