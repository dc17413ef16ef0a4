"""Finding problems: built-in ones by id, and an instructor's own by path."""

from __future__ import annotations

import base64
import os
from functools import cache, partial
from pathlib import Path
from urllib.parse import unquote

from grader import limits
from grader.errors import InputError, Place, suggest
from grader.loading.text import read_source
from grader.problems.model import Problem
from grader.problems.plugins import Plugins
from grader.problems.problem_reader import load_problem, stored_problem
from grader.resources import BANK

_MEDIA = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}


@cache
def bank_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(BANK.glob("*/*.yaml"))}


def catalogue() -> list[Problem]:
    """The whole bank, by topic."""
    return [_built_in(problem_id) for problem_id in bank_files()]


def find_problem(
    name: str | os.PathLike[str],
    folder: Path = Path(),
    place: Place | None = None,
    warnings: list[str] | None = None,
    plugins: Plugins = (),
) -> Problem:
    """`folder` is where a relative path starts, and `place` where the name was written.

    A guessed code page is reported in `warnings`. The bank's problems use no plug-ins.
    """
    name = os.fspath(name).strip()
    if name in bank_files():
        return _built_in(name)
    path = folder / os.path.expanduser(name.replace("\\", "/"))
    if os.path.isfile(path):
        return _from_file(path, str(path), warnings, plugins)
    if path.suffix.lower() in (".yaml", ".yml") or "/" in name:
        nearby = [other.name for other in path.parent.glob("*.y*ml")]
        raise InputError(f"no problem file '{path}'. {suggest(path.name, nearby, 'Check the path.')}", place)
    remedy = suggest(name, bank_files(), "`grader list` shows the bank.")
    raise InputError(f"no problem named '{name}'. {remedy}", place)


@cache
def _built_in(problem_id: str) -> Problem:
    path = bank_files()[problem_id]
    return _from_file(path, f"problem_bank/{path.parent.name}/{path.name}")


def _from_file(path: Path, file: str, warnings: list[str] | None = None, plugins: Plugins = ()) -> Problem:
    source = read_source(path, warnings)
    if "![" in source:
        return load_problem(path.stem, source, file, partial(_picture, path.parent), plugins)
    return stored_problem(path.stem, source, file, {}, plugins)  # shared with a run folder's copy


def _picture(folder: Path, target: str, place: Place) -> str:
    path = (folder / unquote(target)).resolve()
    if "://" in target or not path.is_relative_to(folder.resolve()):
        raise InputError(f"the picture '{target}' is outside the problem's folder. Copy it there.", place)
    if path.suffix.lower() not in _MEDIA:
        raise InputError(f"the picture '{target}' must be a PNG, JPEG or SVG file.", place)
    if not path.is_file():
        raise InputError(f"no picture '{target}' beside the problem file. Check its name.", place)
    if path.stat().st_size > limits.IMAGE_BYTES:
        size = limits.IMAGE_BYTES // limits.MB
        raise InputError(f"the picture '{target}' is over the limit of {size} MB. Save a smaller one.", place)
    return f"data:{_MEDIA[path.suffix.lower()]};base64,{base64.b64encode(path.read_bytes()).decode()}"
