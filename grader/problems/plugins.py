"""Plug-ins: an instructor's Python files, which add functions for their own problems to call.

A plug-in is always run from its text, never imported from its path. So the copy in a run folder
behaves as the original did, in any process.
"""

import hashlib
import sys
import traceback
from functools import cache
from types import ModuleType

from grader.authoring.decorators import Definition, definitions_in
from grader.errors import InputError, Place

Plugins = tuple[tuple[str, str], ...]  # each plug-in's path and text

_MODULE = "grader.plugin_"  # under `grader`, so that expressions may read the attributes of its classes


def plugin_definitions(plugins: Plugins) -> dict[str, Definition]:
    definitions: dict[str, Definition] = {}
    files: dict[str, str] = {}
    for file, source in plugins:
        for entry in _run(file, source):
            if entry.name in definitions:
                cause = f"'{entry.name}' is already defined in {files[entry.name]}. Rename one of them."
                raise InputError(cause, Place(file))
            definitions[entry.name], files[entry.name] = entry, file
    return definitions


@cache
def _run(file: str, source: str) -> list[Definition]:
    module = ModuleType(_MODULE + hashlib.sha256(repr((file, source)).encode()).hexdigest()[:16])
    sys.modules[module.__name__] = module  # where `dataclass` looks for it
    try:
        code = compile(source, file, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        cause = f"the plug-in is not valid Python: {getattr(error, 'msg', error)}. Correct this line."
        raise InputError(cause, Place(file, getattr(error, "lineno", None))) from None
    try:
        exec(code, vars(module))
    except (Exception, SystemExit) as error:
        raise plugin_fault(error) or error from None
    if not definitions_in(module):
        raise InputError(
            "the plug-in offers nothing. Put @function, @draw or @display above a def.", Place(file)
        )
    return definitions_in(module)


def plugin_fault(error: BaseException, caller: Place | None = None) -> InputError | None:
    """The error at the last line of a plug-in that it passed through. None if it passed through none."""
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        if frame.f_globals.get("__name__", "").startswith(_MODULE):
            cause = f"{type(error).__name__}: {error}".rstrip(": .")
            remedy = f"Check this line, and the call at {caller}." if caller else "Correct this line."
            if isinstance(error, ModuleNotFoundError):
                remedy = "A plug-in is one file, and can import only installed packages."
            return InputError(
                f"the plug-in failed with {cause}. {remedy}", Place(frame.f_code.co_filename, line)
            )
    return None
