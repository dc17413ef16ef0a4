"""The built-in topics. Each works like a plug-in, and every module in this package is loaded."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

from grader.authoring.decorators import Definition, definitions_in


@cache
def built_in_definitions() -> Mapping[str, Definition]:
    found: dict[str, Definition] = {}
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        for entry in definitions_in(importlib.import_module(module.name)):
            if entry.name in found:
                raise RuntimeError(f"both {found[entry.name].module} and {entry.module} define {entry.name}")
            found[entry.name] = entry
    return found
