"""The functions that expressions may call.

Each module here lists its own in `FUNCTIONS` and `DRAWS`. A draw takes a `Stream` as its first
argument, which the engine supplies. The first paragraph of each docstring goes into the reference.
"""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any


@dataclass(frozen=True)
class Word:
    function: Callable[..., Any]
    topic: str
    random: bool


@cache
def vocabulary() -> dict[str, Word]:
    words: dict[str, Word] = {}
    for info in pkgutil.iter_modules(__path__):
        module = importlib.import_module(f"{__name__}.{info.name}")
        for listed, random in (("FUNCTIONS", False), ("DRAWS", True)):
            for function in getattr(module, listed, ()):
                if function.__name__ in words:
                    raise RuntimeError(f"two expression functions are named {function.__name__}")
                words[function.__name__] = Word(function, info.name, random)
    return words
