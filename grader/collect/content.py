"""From one file's bytes to the sheet or the table in it. This is the part of collecting that workers do."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader import limits
from grader.collect.downloads import TABLE_SUFFIXES
from grader.errors import InputError
from grader.files.archives import read_file
from grader.files.tables import Table, parse_tables
from grader.lms.base import is_label
from grader.lms.systems import PLAIN, is_response_header, recognise
from grader.records import Kind, ReviewItem, Source
from grader.sheets.carriers import is_pdf, is_picture, parse_sheet
from grader.sheets.labels import Labels
from grader.sheets.scan.pictures import Pictures
from grader.sheets.sheet import Sheet, refused

_OFFICE = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Content(NamedTuple):
    """One file, as a worker gets it."""

    data: bytes
    source: Source
    may_be_table: bool  # a student's own upload is never read as the answers of the class
    path: Path | None = None  # of a large file that may be a scan, which has no `data`

    def is_risky(self) -> bool:
        """Whether reading it could crash the process, or take far more memory than its size."""
        data = self.data
        packed = is_pdf(data) or is_picture(data) or data.startswith(_OFFICE)
        return bool(self.path) or packed or len(data) > limits.SHEET_BYTES


class Task(NamedTuple):
    """What is the same for all files."""

    labels: Labels
    pictures: Pictures | None = None  # without it, no picture is looked at
    on_paper: bool = False


class Scan(NamedTuple):
    """A file whose pages are still to be read, one by one."""

    path: Path
    pages: int
    problems: Sequence[ReviewItem] = ()  # what else it holds


def read_content(task: Task, content: Content) -> Sheet | Scan | list[Table]:
    """Whatever goes wrong becomes the sheet's refusal, so that one file stops no other."""
    try:
        if task.pictures and (content.path or is_pdf(content.data) or is_picture(content.data)):
            return _read_pictured(task, task.pictures, content)
        return _read(task.labels, content)
    except InputError as error:
        return refused(content.source, error)
    except (KeyboardInterrupt, SystemExit):
        raise
    except MemoryError:
        return exhausted(content)
    except BaseException as error:  # a panic in a compiled library is no Exception
        reason = f"reading the file failed ({type(error).__name__}). Look at it, and ask for it again."
        return Sheet(content.source).refuse(Kind.CORRUPT, reason)


def exhausted(content: Content) -> Sheet:
    reason = "reading the file crashed, or took too much memory or time. Look at it, and ask for it again."
    return Sheet(content.source).refuse(Kind.TOO_LARGE, reason)


def _read_pictured(task: Task, pictures: Pictures, content: Content) -> Sheet | Scan:
    """A PDF or a picture. A handout for paper that has only ink on it is read as a scan is."""
    sheet = None if task.on_paper else _sheet(task.labels, content.data, content.source)
    if sheet and not (sheet.picture_pages or is_picture(content.data)):
        return sheet
    from grader.sheets.scan import images, tablet

    path = content.path or pictures.hold(content.data)
    if task.on_paper and images.is_scan(path):
        return Scan(path, images.page_count(path))
    sheet = sheet or _sheet(task.labels, content.data or read_file(path), content.source)
    flattened = sheet.refusal and sheet.refusal.kind == Kind.FLATTENED
    if task.on_paper and not sheet.filled and (sheet.picture_pages or flattened):
        typed = [replace(problem, unmarked=False) for problem in sheet.problems if problem.answer]
        return Scan(path, images.page_count(path), typed)
    with suppress(InputError):  # the file is listed all the same
        if sheet.picture_pages:
            tablet.cut_out_ink(sheet, path, pictures)
        elif is_picture(content.data):
            picture = pictures.add(images.page_image(path, 1))
            sheet.problems = [replace(problem, picture=picture) for problem in sheet.problems]
    if not content.path:
        path.unlink()
    return sheet


def _sheet(labels: Labels, data: bytes, source: str) -> Sheet:
    sheet = parse_sheet(data, source, labels)
    sheet.forms = ""  # of no use in marking, and most of a sheet's size
    return sheet


def _read(labels: Labels, content: Content) -> Sheet | list[Table]:
    data, source, may_be_table, _ = content
    if may_be_table and source.lower().endswith(TABLE_SUFFIXES):
        table, *_ = tables = parse_tables(data, source, is_response_header)
        if _says_who(table):
            return _usable(tables)
        if table.keys and not re.search(rb"(?m)^\d+\w?:", data):  # not empty, and no text sheet misnamed
            raise InputError(
                f"the table has no column that says who each row is from: its header is "
                f"'{','.join(table.header.cells)[:80]}'. Head the columns id, 1a, 1b and so on."
            )
    sheet = _sheet(labels, data, source)
    too_large = sheet.refusal and sheet.refusal.kind == Kind.TOO_LARGE
    if may_be_table and not (sheet.answers or too_large or is_pdf(data) or b"{\\rtf" in data[:16]):
        return _misnamed_table(content) or sheet
    return sheet


def _says_who(table: Table) -> bool:
    if recognise(table) is not PLAIN:
        return True
    return len(table.keys) > 1 and table.dialect.delimiter != ":" and bool(PLAIN.identity(table))


def _usable(tables: list[Table]) -> list[Table]:
    """A further worksheet with no column of students is listed with the first."""
    first, *others = tables
    unread = [
        f"the sheet '{table.sheet}' has no column that says who each row is from, so it was not marked."
        for table in others
        if table.rows and not _says_who(table)
    ]
    return [replace(first, unread=(*first.unread, *unread)), *filter(_says_who, others)]


def _misnamed_table(content: Content) -> list[Table] | None:
    """Excel saves tab-separated tables as `.txt`."""
    try:
        table, *_ = tables = parse_tables(content.data, content.source, is_response_header)
    except InputError:
        return None
    headed = recognise(table) is not PLAIN or any(map(is_label, table.keys))
    return _usable(tables) if headed and len(table.keys) > 1 and _says_who(table) else None
