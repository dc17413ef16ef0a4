"""The record of what has been mailed: one line of JSON for each event. Lines are only added."""

from __future__ import annotations

import json
import os
from collections import defaultdict
from datetime import datetime, timezone
from pathlib import Path
from typing import Literal, NamedTuple

from grader.errors import InputError, Place
from grader.run.files import refusal, write_atomic

Event = Literal["sending", "sent", "refused"]


class Entry(NamedTuple):
    """One mail. With a new address or changed files, it counts as a different mail."""

    what: str
    id: str
    address: str
    files: str  # a digest


class Log:
    """The caller must hold the run folder's lock."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.events: dict[Entry, list[Event]] = defaultdict(list)
        self._sent: dict[tuple[str, str], list[Entry]] = defaultdict(list)  # by kind of mail and student
        data = path.read_bytes() if path.exists() else b""
        lines = data.split(b"\n")
        for number, line in enumerate(lines, 1):
            try:
                if line.strip():
                    record = json.loads(line)
                    self._note(Entry(*(record[field] for field in Entry._fields)), record["event"])
            except (ValueError, KeyError, TypeError):
                if number < len(lines):
                    raise InputError(
                        "this line is damaged, so it is not known who has had their mail. Mend or delete it.",
                        Place(str(path), number),
                    ) from None
                lines.pop()  # a crash cut the last line short
        if data and not data.endswith(b"\n"):
            write_atomic(path, b"".join(line + b"\n" for line in lines))

    def _note(self, entry: Entry, event: Event) -> None:
        self.events[entry].append(event)
        if event == "sent":
            self._sent[entry[:2]].append(entry)

    def is_sent(self, entry: Entry) -> bool:
        """Only a student's latest mail counts: marks that were changed and changed back go out again."""
        return self._sent[entry[:2]][-1:] == [entry]

    def times_sent(self, entry: Entry) -> int:
        """How many mails of this kind the student has had."""
        return len(self._sent[entry[:2]])

    def add(self, entry: Entry, event: Event, detail: str = "") -> None:
        """Returns once the line is on the disk."""
        moment = datetime.now(timezone.utc).isoformat(timespec="seconds")
        record = {"time": moment, "event": event, **entry._asdict()} | ({"detail": detail} if detail else {})
        try:
            self.path.parent.mkdir(exist_ok=True)
            with self.path.open("ab") as file:
                file.write(json.dumps(record).encode() + b"\n")
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise refusal(error, self.path) from None
        self._note(entry, event)
