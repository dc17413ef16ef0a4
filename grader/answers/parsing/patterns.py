"""Regular expressions that are compiled on first use. There are over a hundred, and most answers need few."""

from __future__ import annotations

import re
from typing import Any, cast


class _LazyPattern:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self._flags = pattern, flags

    def __getattr__(self, name: str) -> Any:
        value = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, value)  # from now on, it is as fast as the compiled pattern's own
        return value


def regex(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """As `re.compile`, for the top of a module. Call its methods: the functions of `re` do not take it.

    >>> regex("a+", re.IGNORECASE).findall("Aa ba")
    ['Aa', 'a']
    """
    return cast("re.Pattern[str]", _LazyPattern(pattern, flags))
