"""Reading each file under the given paths once, and keeping only its answers."""

from __future__ import annotations

import hashlib
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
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
    files: list[list[File]] = []
    scans: list[tuple[int, File, Scan]] = []
    tables: list[TableFile] = []
    waiting: deque[tuple[int, File]] = deque()  # the files whose content is being read, and their positions

    def contents() -> Iterator[Content]:
        for file, content in _entries(paths, DownloadNames(directory), _SCAN_SUFFIXES * task.on_paper):
            files.append([] if content else [file])
            if content:
                waiting.append((len(files) - 1, file))
                yield content

    for read in workers.map_guarded(
        read_content,
        task,
        _batches(contents()),
        lost=exhausted,
        risky=lambda content: content.is_risky,
        worthwhile=len(directory.students) > _MANY,
    ):
        position, file = waiting.popleft()
        if isinstance(read, Sheet):
            files[position] = [_with_sheet(file, read)]
        elif isinstance(read, Scan):
            scans.append((position, file, read))
        else:
            for number, table in enumerate(read):
                source = file.source.inside(table.sheet) if number else file.source
                tables.append(TableFile(source, recognise(table), table))
    if scanning and scans:
        read_pages = read_scans(
            [(file.source, file.digest, scan) for _, file, scan in scans], scanning, workers
        )
        for (position, file, _), sheets in zip(scans, read_pages, strict=True):
            files[position] = [file._replace(digest=digest, sheet=sheet) for digest, sheet in sheets]
    return [file for some in files for file in some], tables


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
    nesting = [entry]
    while outer := nesting[0].batch.archive:
        nesting.insert(0, outer)
    source = Source(nesting[0].source, "/".join(inner.name for inner in nesting[1:]))
    # A file that could not be opened is known only by its name.
    digest = hashlib.sha256(entry.data).hexdigest() if entry.data else source
    if entry.path:
        digest = _digest_of(entry.path)
    file = File(source, entry.spellings, short_name(digest), download)
    data: bytes | None = entry.data
    try:
        if entry.refusal:
            raise entry.refusal
        if download and download.origin.typed:
            origin, data = download.system.unwrap(download.origin, entry.data, entry.source)
            file = file._replace(download=download._replace(origin=origin))
    except InputError as error:
        return _with_sheet(file, refused(source, error)), None
    return file, None if data is None else Content(data, str(source), download is None, entry.path)


def _digest_of(path: Path) -> str:
    digest = hashlib.sha256()
    with suppress(OSError), path.open("rb") as file:  # the worker that reads it reports the error
        while block := file.read(limits.MB):
            digest.update(block)
    return digest.hexdigest()


def _with_sheet(file: File, sheet: Sheet) -> File:
    problems = [replace(problem, source=file.source) for problem in sheet.problems]
    return file._replace(sheet=replace(sheet, source=file.source, problems=problems))


def _batches(contents: Iterable[Content]) -> Iterator[list[Content]]:
    batch: list[Content] = []
    for content in contents:
        batch.append(content)
        if len(batch) >= _BATCH_FILES or sum(len(one.data) for one in batch) >= _BATCH_BYTES:
            yield batch
            batch = []
    if batch:
        yield batch
