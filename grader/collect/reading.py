"""The first pass of collecting: each file is read once, and only its answers are kept."""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass, field
from pathlib import Path
from weakref import WeakKeyDictionary

from grader import limits
from grader.collect.attribution import find_owner
from grader.collect.ledger import Ledger
from grader.errors import InputError
from grader.files.archives import Batch, Entry, TooLarge, walk
from grader.files.tables import Table, parse_table
from grader.lms.base import Origin, System, is_label
from grader.lms.systems import PLAIN, SYSTEMS, is_response_header, recognise
from grader.records import Kind
from grader.sheets.carriers import is_pdf, parse_sheets
from grader.sheets.sheet import Sheet

_TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods")
_SHEET_LINE = re.compile(rb"(?m)^\d{1,3}[a-z]: ")  # a text with this is no table, so a worker can finish it
_BATCH_FILES = 50
_BATCH_BYTES = 8 * limits.MB
_BATCHES_AHEAD = 16  # with the bytes above, this bounds the memory that waiting files take


@dataclass(slots=True)
class Download:
    """Where a file stands in a system's download."""

    system: System
    origin: Origin
    batch: str


@dataclass(slots=True)
class File:
    source: str
    name: str
    download: Download | None
    sheet: Sheet | None = None  # None for a receipt with no work in it


@dataclass
class Found:
    files: list[File] = field(default_factory=list)
    tables: list[tuple[System, Table]] = field(default_factory=list)


def gather(paths: Sequence[Path], ledger: Ledger, executor: Executor | None) -> Found:
    reader = _Reader(ledger, executor)
    seen: set[str] = set()
    for path in paths:
        sources = []
        for entry in walk(path):
            if entry.source not in seen:  # a file may be named beside its folder
                reader.read(entry)
                sources.append(entry.source)
        seen.update(sources)
    reader.finish()
    return reader.found


class _Reader:
    def __init__(self, ledger: Ledger, executor: Executor | None) -> None:
        self.ledger, self.executor = ledger, executor
        self.found = Found()
        self.systems: WeakKeyDictionary[Batch, list[System]] = WeakKeyDictionary()
        self.batch: list[tuple[File, bytes]] = []
        self.running: deque[tuple[list[tuple[File, bytes]], Future[list[Sheet]]]] = deque()

    def read(self, entry: Entry) -> None:
        download = self._download(entry)
        if download is None and entry.name.rpartition("/")[2] == "index.html":
            return  # a download's own list of contents
        file = File(entry.source, entry.name, download)
        try:
            if entry.refusal:
                raise entry.refusal
            if download is None and entry.name.lower().endswith(_TABLE_SUFFIXES) and self._table(entry):
                return
            data: bytes | None = entry.data
            if download and download.origin.typed:
                download.origin, data = download.system.unwrap(download.origin, entry.data, entry.source)
            if data is not None and self.executor and (download or is_pdf(data) or _SHEET_LINE.search(data)):
                self._queue(file, data)
            elif data is not None:
                (file.sheet,) = parse_sheets([(data, file.source)], self.ledger.labels)
                if download is None and not file.sheet.answers and self._table_as_text(entry):
                    return
        except InputError as error:
            source = str(error.place or entry.source)
            kind = Kind.TOO_LARGE if isinstance(error, TooLarge) else Kind.CORRUPT
            file.sheet = Sheet(source).refuse(kind, error.message)
        self.found.files.append(file)

    def _table(self, entry: Entry) -> bool:
        """Keep the file as a table, if it has a column that says who its rows are about."""
        table = parse_table(entry.data, entry.source, is_response_header)
        system = recognise(table)
        plausible = len(table.keys) > 1 and table.dialect.delimiter != ":" and system.identity(table)
        if system is PLAIN and not plausible:
            if not table.keys or re.search(rb"(?m)^\d+\w?:", entry.data):  # empty, or a text sheet misnamed
                return False
            raise InputError(
                f"the table has no column that says who each row is from: its header is "
                f"'{','.join(table.header.cells)[:80]}'. Head the columns id, 1a, 1b and so on.",
                table.place(),
            )
        self.found.tables.append((system, table))
        return True

    def _table_as_text(self, entry: Entry) -> bool:
        """Excel saves tab-separated tables as `.txt`."""
        try:
            table = parse_table(entry.data, entry.source, is_response_header)
        except InputError:
            return False
        headed = recognise(table) is not PLAIN or any(map(is_label, table.keys))
        return headed and len(table.keys) > 1 and self._table(entry)

    def _download(self, entry: Entry) -> Download | None:
        """The outermost name decides, since students choose all that is inside their own upload."""
        if entry.batch.archive and (outer := self._download(entry.batch.archive)):
            return outer
        for system in self._systems(entry.batch):
            if origin := system.origin(entry.name):
                return Download(system, origin, entry.batch.source)
        return None

    def _systems(self, batch: Batch) -> list[System]:
        """The systems that the batch's names may be from. The one that explains the most comes first."""
        if batch not in self.systems:
            votes: Counter[System] = Counter()
            for system in SYSTEMS:
                origins = [origin for name in batch.names if (origin := system.origin(name))]
                if origins and (not system.loose_names or self._credible(system, origins, batch)):
                    votes[system] = len(origins)
            self.systems[batch] = [system for system, _ in votes.most_common()]
        return self.systems[batch]

    def _credible(self, system: System, origins: list[Origin], batch: Batch) -> bool:
        """`hw_4_2_final.txt` only looks like a download. A real one names someone in the class."""
        directory = self.ledger.directory
        if any(find_owner(directory, origin.readings)[0].outcome != "unknown" for origin in origins):
            return True
        whole = len(origins) == len(batch.names) and not batch.names[0].lower().endswith(_TABLE_SUFFIXES)
        owners = {origin.readings[0].get("name") or origin.user for origin in origins}
        users = {origin.user for origin in origins}
        distinct = len(owners) > 1 and len(users) > 1
        return whole and (distinct or (batch.archive is not None and system.name in directory.kinds))

    def _queue(self, file: File, data: bytes) -> None:
        self.batch.append((file, data))
        if len(self.batch) >= _BATCH_FILES or sum(len(data) for _, data in self.batch) >= _BATCH_BYTES:
            self._submit()

    def _submit(self) -> None:
        batch, self.batch = self.batch, []
        future: Future[list[Sheet]] = Future()
        try:
            assert self.executor is not None
            future = self.executor.submit(parse_sheets, _work(batch), self.ledger.labels)
        except BrokenExecutor as error:
            future.set_exception(error)
        self.running.append((batch, future))
        while len(self.running) > _BATCHES_AHEAD or self._bytes_ahead() > _BATCHES_AHEAD * _BATCH_BYTES:
            self._wait()

    def _bytes_ahead(self) -> int:
        return sum(len(data) for batch, _ in self.running for _, data in batch)

    def _wait(self) -> None:
        batch, future = self.running.popleft()
        try:
            sheets = future.result()
        except BrokenExecutor:  # a worker was lost
            sheets = parse_sheets(_work(batch), self.ledger.labels)
        for (file, _), sheet in zip(batch, sheets, strict=True):
            file.sheet = sheet

    def finish(self) -> None:
        """The last few files are read here, so that a handful starts no workers at all."""
        for (file, _), sheet in zip(
            self.batch, parse_sheets(_work(self.batch), self.ledger.labels), strict=True
        ):
            file.sheet = sheet
        while self.running:
            self._wait()


def _work(batch: list[tuple[File, bytes]]) -> list[tuple[bytes, str]]:
    return [(data, file.source) for file, data in batch]
