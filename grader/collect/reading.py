"""Reading each file under the given paths once, and keeping only its answers."""

from __future__ import annotations

import hashlib
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from grader import limits
from grader.collect.content import Content, Scan, Task, exhausted, read_content
from grader.collect.downloads import Download, DownloadNames
from grader.collect.scans import Scanning, read_scans
from grader.errors import InputError
from grader.files.archives import Entry, walk
from grader.files.tables import Table
from grader.lms.base import System
from grader.lms.systems import recognise
from grader.records import Source, short_name
from grader.sheets.identity import Directory
from grader.sheets.labels import Labels
from grader.sheets.sheet import Sheet, refused
from grader.workers import Workers

_BATCH_FILES = 50
_BATCH_BYTES = 8 * limits.MB
_SCAN_SUFFIXES = (".pdf", ".tif", ".tiff", ".jpg", ".jpeg", ".png", ".heic")
_MANY = 100  # students, from which reading their files is worth a pool of workers


class File(NamedTuple):
    source: Source
    spellings: tuple[str, ...]  # of its path in a zip, in other code pages
    digest: str
    download: Download | None
    sheet: Sheet | None = None  # None for a receipt with no work in it


class TableFile(NamedTuple):
    source: Source
    system: System
    table: Table


def read_files(
    paths: Sequence[Path],
    directory: Directory,
    labels: Labels,
    workers: Workers,
    scanning: Scanning | None = None,
) -> tuple[list[File], list[TableFile]]:
    """Every file is in one list or the other, in the order of the paths.

    A scan gives a `File` for each student whose pages it holds, and one for each stray page.
    """
    task = Task(labels, scanning.pictures, bool(scanning.page_map)) if scanning else Task(labels)
    opened: list[tuple[File, bool]] = []  # each file, and whether its content goes to the workers

    def contents() -> Iterator[Content]:
        for file, content in _entries(paths, DownloadNames(directory), _SCAN_SUFFIXES * task.on_paper):
            opened.append((file, content is not None))
            if content:
                yield content

    many = len(directory.students) > _MANY
    batches = _batches(contents())
    results = deque(workers.map_guarded(read_content, task, batches, exhausted, Content.is_risky, many))
    found = [(file, results.popleft() if was_read else file.sheet) for file, was_read in opened]
    scans = [(file.source, file.digest, held) for file, held in found if isinstance(held, Scan)]
    scanned = deque(read_scans(scans, scanning, workers) if scanning and scans else ())

    files: list[File] = []
    tables: list[TableFile] = []
    for file, held in found:
        if isinstance(held, Scan):
            files += (file._replace(digest=digest, sheet=sheet) for digest, sheet in scanned.popleft())
        elif isinstance(held, list):
            for number, table in enumerate(held):
                source = file.source.inside(table.sheet) if number else file.source
                tables.append(TableFile(source, recognise(table), table))
        else:
            files.append(file._replace(sheet=held))
    return files, tables


def _entries(
    paths: Sequence[Path], downloads: DownloadNames, left_on_disk: tuple[str, ...]
) -> Iterator[tuple[File, Content | None]]:
    seen: set[str] = set()  # a file may be named beside its folder
    for path in paths:
        sources = []
        for entry in walk(path, left_on_disk):
            download = downloads.find(entry)
            if entry.source not in seen and (download or not _is_contents_page(entry, downloads)):
                sources.append(entry.source)
                yield _opened(entry, download)
        seen.update(sources)


def _is_contents_page(entry: Entry, downloads: DownloadNames) -> bool:
    """A download's own list of its files."""
    return entry.name.rpartition("/")[2] == "index.html" and bool(downloads.systems(entry.batch))


def _opened(entry: Entry, download: Download | None) -> tuple[File, Content | None]:
    """The file, and its content if that is still to be read."""
    file = File(entry.source, entry.spellings, short_name(_digest(entry)), download)
    data: bytes | None = entry.data
    try:
        if entry.refusal:
            raise entry.refusal
        if download and download.origin.typed:
            origin, data = download.system.unwrap(download.origin, entry.data, entry.source)
            file = file._replace(download=download._replace(origin=origin))
    except InputError as error:
        return file._replace(sheet=refused(entry.source, error)), None
    return file, None if data is None else Content(data, entry.source, download is None, entry.path)


def _digest(entry: Entry) -> str:
    """A file that could not be opened is known only by its name."""
    digest = hashlib.sha256(entry.data)
    if entry.path:
        with suppress(OSError), entry.path.open("rb") as file:  # the worker that reads it reports the error
            while block := file.read(limits.MB):
                digest.update(block)
    return digest.hexdigest() if entry.data or entry.path else entry.source


def _batches(contents: Iterable[Content]) -> Iterator[list[Content]]:
    batch: list[Content] = []
    for content in contents:
        batch.append(content)
        if len(batch) >= _BATCH_FILES or sum(len(one.data) for one in batch) >= _BATCH_BYTES:
            yield batch
            batch = []
    if batch:
        yield batch
