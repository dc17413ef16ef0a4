"""The command line: a thin layer over the public functions, which load only when a command runs."""

from __future__ import annotations

import atexit
import gc
import importlib
import io
import sys
from typing import Any

import click

from grader import __version__
from grader.cli.console import say
from grader.errors import InputError

# Each is a module here. One named `list` would hide the built-in.
_COMMANDS = "demo new list_ solve preview check generate validate grade review export send pool"


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)  # in the order of use, not of the alphabet

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # Windows would give a file or a pipe cp1252, which has no α.
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
        gc.set_threshold(250_000, 20, 20)  # a class's records are many and long-lived, and hold no cycles
        atexit.register(gc.freeze)  # or Python spends a quarter of a second on tidying memory as it exits
        try:
            return super().invoke(ctx)
        except InputError as error:
            say(str(error), err=True)
        except BrokenPipeError:
            raise
        except OSError as error:
            say(
                f"{error.filename or 'grader'}: {error.strerror or error}. Fix that and run it again.",
                err=True,
            )
        except KeyboardInterrupt:
            say("Stopped. Run the same command again to finish.", err=True)
            ctx.exit(130)
        ctx.exit(2)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="ecc-grader")
def main() -> None:
    """Set and mark homework on error-control coding, with different numbers for every student.

    Run `grader demo` to see an example, or `grader new hw1` to start your own homework. The usual steps
    are then `generate`, `grade` and `export`. Each command has its own --help.

    The exit status is 0 if the work is done, 1 if a check failed, and 2 if the input was refused.
    """


for _name in _COMMANDS.split():
    main.add_command(importlib.import_module(f"grader.cli.{_name}").command)
