"""Set and mark homework on error-control coding.

The functions load on first use, so that `grader --help` starts quickly.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from grader.errors import InputError

if TYPE_CHECKING:
    from grader.workflows.solving import solve

__version__ = "0.1.0"
__all__ = ["InputError", "solve"]

_HOMES = {"solve": "solving"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(importlib.import_module(f"grader.workflows.{_HOMES[name]}"), name)
