"""The built-in topics. Each is a plug-in that ships, and every module below this one is found by itself."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from grader.authoring.words import Word, words_of


@cache
def built_in_words() -> Mapping[str, Word]:
    words: dict[str, Word] = {}
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        for word in words_of(importlib.import_module(module.name)):
            if word.name in words:
                raise RuntimeError(f"both {words[word.name].module} and {word.module} define {word.name}")
            words[word.name] = word
    return words


@cache
def vocabulary() -> Mapping[str, Word]:
    return {name: word for name, word in built_in_words().items() if not word.display}


@cache
def displays() -> Mapping[str, Callable[..., Any]]:
    return {name: word.function for name, word in built_in_words().items() if word.display}
