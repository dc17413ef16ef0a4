"""Set and mark homework on error-control coding.

The functions load on first use, so that `grader --help` starts quickly.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from grader.errors import InputError

if TYPE_CHECKING:
    from grader.commands.check import check
    from grader.commands.export import export
    from grader.commands.generate import generate
    from grader.commands.grade import grade
    from grader.commands.preview import preview
    from grader.commands.send import send
    from grader.commands.solve import solve
    from grader.commands.validate import validate

__version__ = "0.1.0"
__all__ = ["InputError", "check", "export", "generate", "grade", "preview", "send", "solve", "validate"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(importlib.import_module(f"grader.commands.{name}"), name)


def __dir__() -> list[str]:
    return __all__
