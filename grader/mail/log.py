"""The record of what has been mailed: a line of JSON for each event, only ever added to."""

from __future__ import annotations

import json
import os
from collections import Counter
from datetime import datetime, timezone
from pathlib import Path
from typing import Literal, NamedTuple

from grader.errors import InputError, Place

Event = Literal["sending", "sent", "refused"]


class Entry(NamedTuple):
    """One mail. A new address or changed files make it another."""

    what: str
    id: str
    address: str
    files: str  # a digest


class Log:
    """The caller keeps other processes away. Failures to write are raised as OSError."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._last_sent: dict[tuple[str, str], Entry] = {}
        self._times: Counter[tuple[str, str]] = Counter()
        self._last_event: dict[Entry, Event] = {}
        self.refusals: Counter[Entry] = Counter()
        data = path.read_bytes() if path.exists() else b""
        self._whole = len(data)  # bytes before any line that a crash cut short
        self._line_open = False
        lines = data.split(b"\n")
        for number, line in enumerate(lines, 1):
            try:
                if line.strip():
                    record = json.loads(line)
                    self._note(Entry(*(record[field] for field in Entry._fields)), record["event"])
                    self._line_open = number == len(lines)
            except (ValueError, KeyError, TypeError):
                if number < len(lines):
                    raise InputError(
                        "this line is damaged, so it is not known who has had their mail. Mend or delete it.",
                        Place(str(path), number),
                    ) from None
                self._whole -= len(line)

    def _note(self, entry: Entry, event: Event) -> None:
        self._last_event[entry] = event
        self.refusals[entry] += event == "refused"
        if event == "sent":
            self._last_sent[entry[:2]] = entry
            self._times[entry[:2]] += 1

    def is_sent(self, entry: Entry) -> bool:
        """Only a student's latest mail counts: marks that were changed and changed back go out again."""
        return self._last_sent.get(entry[:2]) == entry

    def times_sent(self, entry: Entry) -> int:
        """How many mails of this kind the student has had."""
        return self._times[entry[:2]]

    def last_event(self, entry: Entry) -> Event | None:
        return self._last_event.get(entry)

    def add(self, entry: Entry, event: Event, detail: str = "") -> None:
        """Returns once the line is on the disk."""
        moment = datetime.now(timezone.utc).isoformat(timespec="seconds")
        record = {"time": moment, "event": event, **entry._asdict()} | ({"detail": detail} if detail else {})
        line = b"\n" * self._line_open + json.dumps(record).encode() + b"\n"
        self.path.parent.mkdir(exist_ok=True)
        with self.path.open("ab") as file:
            file.truncate(self._whole)
            file.write(line)
            file.flush()
            os.fsync(file.fileno())
        self._whole += len(line)
        self._line_open = False
        self._note(entry, event)
