"""Reading the plug-ins that an assignment or a command names."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from grader.errors import InputError, Place, suggest
from grader.loading.text import read_source
from grader.problems.plugins import Plugins, plugin_definitions

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def read_plugins(names: Paths, folder: Path = Path(), place: Place | None = None) -> Plugins:
    """`folder` is where a relative path starts, and `place` where the names were written."""
    sources = {}
    for name in [names] if isinstance(names, str | os.PathLike) else names:
        path = folder / os.path.expanduser(os.fspath(name).strip().replace("\\", "/"))
        if not os.path.isfile(path):
            remedy = suggest(path.name, [other.name for other in path.parent.glob("*.py")], "Check the path.")
            raise InputError(f"no plug-in file '{path}'. {remedy}", place)
        sources[str(path)] = read_source(path)
    plugins = tuple(sources.items())
    plugin_definitions(plugins)  # report a fault now, even if no problem uses the plug-in
    return plugins
