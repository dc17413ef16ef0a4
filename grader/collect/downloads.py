"""Telling from a file's name which system's download it is from, and whose upload it is."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple
from weakref import WeakKeyDictionary

from grader.collect.attribution import find_owner
from grader.files.archives import Batch, Entry
from grader.lms.base import Origin, System
from grader.lms.systems import SYSTEMS
from grader.sheets.identity import Directory

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".xlsb", ".xlsm", ".xls", ".ods")


class Download(NamedTuple):
    """Where a file stands in a system's download."""

    system: System
    origin: Origin
    batch: str


class DownloadNames:
    def __init__(self, directory: Directory) -> None:
        self._directory = directory
        self._systems: WeakKeyDictionary[Batch, list[System]] = WeakKeyDictionary()

    def find(self, entry: Entry) -> Download | None:
        """The outermost name decides, since students choose all that is inside their own upload."""
        if entry.batch.archive and (outer := self.find(entry.batch.archive)):
            return outer
        for system in self.systems(entry.batch):
            origins = [origin for name in (entry.name, *entry.spellings) if (origin := system.origin(name))]
            if len(origins) > 1:  # the zip does not state its code page, so the roster decides
                origins.sort(key=lambda origin: not self._is_known(origin))
            if origins:
                return Download(system, origins[0], entry.batch.source)
        return None

    def systems(self, batch: Batch) -> list[System]:
        """The systems that the batch's names may be from. The one that explains the most comes first."""
        if batch not in self._systems:
            votes: Counter[System] = Counter()
            for system in SYSTEMS:
                origins = [origin for name in batch.names if (origin := system.origin(name))]
                if origins and (not system.loose_names or self._credible(system, origins, batch)):
                    votes[system] = len(origins)
            self._systems[batch] = [system for system, _ in votes.most_common()]
        return self._systems[batch]

    def _is_known(self, origin: Origin) -> bool:
        return find_owner(self._directory, origin.readings)[0].outcome != "unknown"

    def _credible(self, system: System, origins: list[Origin], batch: Batch) -> bool:
        """`hw_4_2_final.txt` only looks like a download. A real one names someone in the class."""
        if any(map(self._is_known, origins)):
            return True
        # If it names nobody, every file must have such a name. They must also name several people, or be in
        # a zip from the system that the roster came from.
        whole = len(origins) == len(batch.names) and not batch.names[0].lower().endswith(TABLE_SUFFIXES)
        owners = {origin.readings[0].get("name") or origin.user for origin in origins}
        users = {origin.user for origin in origins}
        distinct = len(owners) > 1 and len(users) > 1
        return whole and (distinct or (batch.archive is not None and system.name in self._directory.kinds))
