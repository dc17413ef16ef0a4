"""Set and mark homework on error-control coding.

The functions load on first use, so that `grader --help` starts quickly.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from grader.errors import InputError

if TYPE_CHECKING:
    from grader.workflows.checking import check
    from grader.workflows.generating import generate
    from grader.workflows.grading import grade
    from grader.workflows.handing_over import export
    from grader.workflows.previewing import preview
    from grader.workflows.sending import send
    from grader.workflows.solving import solve
    from grader.workflows.validating import validate

__version__ = "0.1.0"
__all__ = ["InputError", "check", "export", "generate", "grade", "preview", "send", "solve", "validate"]

_HOMES = {
    "check": "checking",
    "export": "handing_over",
    "generate": "generating",
    "grade": "grading",
    "preview": "previewing",
    "send": "sending",
    "solve": "solving",
    "validate": "validating",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(importlib.import_module(f"grader.workflows.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
