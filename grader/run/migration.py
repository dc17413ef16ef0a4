"""Bringing a stored file of format 1 up to format 2, in memory. It is stored when it is next written."""

from __future__ import annotations

import re
from typing import Any

from grader.records import UNKNOWN_CONTENT, short_name
from grader.run import names

_SOURCE = re.compile(
    r"(?P<file>.*?\.zip(?=/)|.*?)(?:/(?<=\.zip/)(?P<member>.*?))?(?::(?P<row>\d+))?", re.I | re.S
)
_LISTS = {names.ATTEMPTS: ("submissions", "review"), names.RESULTS: ("students", "review")}


def upgraded(name: str, data: dict[str, Any]) -> dict[str, Any]:
    """Format 1 has sources only as text, and no digest of any work."""
    if data["format"] > 1:
        return data
    for key in _LISTS.get(name, ()):
        for entry in data[key]:
            entry["place"] = place(entry["source"])
    for work in data["submissions"] if name == names.ATTEMPTS else ():
        work["lms_late"] = work.pop("flagged_late") or None
        work["digest"] = UNKNOWN_CONTENT + short_name(work["student_id"], work["source"], work["submitted"])
    return data


def place(source: str) -> dict[str, Any]:
    """
    >>> place("in/hw.zip/a/t.csv:7"), place("in/a.txt")
    ({'file': 'in/hw.zip', 'member': 'a/t.csv', 'row': 7}, {'file': 'in/a.txt'})
    """
    match = _SOURCE.fullmatch(source)
    assert match
    return {key: int(text) if key == "row" else text for key, text in match.groupdict().items() if text}
