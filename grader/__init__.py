"""Set and mark homework on error-control coding.

Each function and class loads on first use, so that `grader --help` starts quickly.
"""

from __future__ import annotations

import importlib
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from grader.errors import InputError as InputError

if TYPE_CHECKING:  # The same names as in `_MODULES`, for editors and type checkers.
    # isort: off
    from grader.commands.check import Checked as Checked, check as check
    from grader.commands.demo import Demonstrated as Demonstrated, demo as demo
    from grader.commands.export import export as export
    from grader.commands.generate import Generated as Generated, generate as generate
    from grader.commands.grade import Change as Change, Graded as Graded, grade as grade
    from grader.commands.list import list as list
    from grader.commands.new import new as new
    from grader.commands.pool import Pooled as Pooled, pool as pool
    from grader.commands.preview import preview as preview
    from grader.commands.review import review as review
    from grader.commands.send import Sent as Sent, send as send
    from grader.commands.solve import Solution as Solution, solve as solve
    from grader.commands.validate import Reading as Reading, Validated as Validated, validate as validate
    from grader.lms.remarks import Exported as Exported
    from grader.mail.recipients import LeftOut as LeftOut
    from grader.marking.fairness import Fairness as Fairness
    from grader.marking.parts import Mark as Mark
    from grader.problems.model import Problem as Problem
    from grader.problems.variant import Variant as Variant
    from grader.records import Kind as Kind, ReviewItem as ReviewItem, Source as Source
    from grader.records import PartResult as PartResult, Student as Student, StudentResult as StudentResult

_MODULES = {
    "commands.check": "check Checked",
    "commands.demo": "demo Demonstrated",
    "commands.export": "export",
    "commands.generate": "generate Generated",
    "commands.grade": "grade Graded Change",
    "commands.list": "list",
    "commands.new": "new",
    "commands.pool": "pool Pooled",
    "commands.preview": "preview",
    "commands.review": "review",
    "commands.send": "send Sent",
    "commands.solve": "solve Solution",
    "commands.validate": "validate Validated Reading",
    "lms.remarks": "Exported",
    "mail.recipients": "LeftOut",
    "marking.fairness": "Fairness",
    "marking.parts": "Mark",
    "problems.model": "Problem",
    "problems.variant": "Variant",
    "records": "Kind PartResult ReviewItem Source Student StudentResult",
}
_MODULE_OF = {name: module for module, names in _MODULES.items() for name in names.split()}

__version__ = "0.1.0"
# `from grader import *` must not replace Python's own `list`.
__all__ = ["InputError"]
__all__ += sorted(_MODULE_OF.keys() - {"list"})


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(importlib.import_module(f"grader.{_MODULE_OF[name]}"), name)


def __dir__() -> Sequence[str]:
    return [*__all__, "list"]
