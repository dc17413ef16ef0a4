"""Displays that problem texts call. Each module here lists its own in `DISPLAYS`."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any


@cache
def displays() -> Mapping[str, Callable[..., Any]]:
    """Every display, by name."""
    found: dict[str, Callable[..., Any]] = {}
    for info in pkgutil.iter_modules(__path__):
        for function in getattr(importlib.import_module(f"{__name__}.{info.name}"), "DISPLAYS", ()):
            if function.__name__ in found:
                raise RuntimeError(f"two displays are named {function.__name__}")
            found[function.__name__] = function
    return found
