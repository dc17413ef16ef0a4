"""The built-in topics. Each works like a plug-in, and every module in this package is loaded."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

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
