"""Finding files in folders and zips. Archives are read in memory and never unpacked to disk."""

from __future__ import annotations

import io
import os
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from grader import limits
from grader.errors import InputError, Place

_CLUTTER = re.compile(r"(?:^|/)(?:\.[^/.]|~\$|__MACOSX/|(?:thumbs\.db|desktop\.ini)$)", re.IGNORECASE)
_PACKAGE_MEMBERS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}  # documents that are zips
_UTF8_NAMES = 0x800
_ENCRYPTED = 0x1


@dataclass(frozen=True, eq=False)
class Batch:
    """A folder or archive, or a single file given by itself."""

    source: str
    names: tuple[str, ...]
    archive: Entry | None = None  # the file that this was unpacked from


@dataclass(frozen=True, slots=True)
class Entry:
    """One file: its bytes, or why it has none."""

    source: str  # for messages; starts with the path as given
    name: str  # its path within the batch, with forward slashes
    batch: Batch
    data: bytes = b""
    refusal: InputError | None = None


class TooLarge(InputError):
    """Input past one of the limits."""


def too_large(what: str, limit: int, name: str) -> TooLarge:
    return TooLarge(
        f"{what} is over the limit of {limit // limits.MB} MB. Check that it is the right file.", Place(name)
    )


def read_file(path: Path) -> bytes:
    """A file's bytes, within the size limit."""
    try:
        if path.stat().st_size > limits.FILE_BYTES:
            raise too_large("the file's size", limits.FILE_BYTES, str(path))
        with path.open("rb") as file:
            data = file.read(path.stat().st_size or limits.FILE_BYTES)
    except FileNotFoundError:
        raise InputError("there is no such file. Check the path.", Place(str(path))) from None
    except OSError as error:
        raise InputError(
            f"the file cannot be read ({error.strerror}). Check the path, and close any program that "
            "has it open.",
            Place(str(path)),
        ) from None
    return data


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, limit: int, name: str) -> bytes:
    """One member's bytes. No more is ever unpacked than the size that the archive declares."""
    if member.file_size > limit:
        raise too_large("the unpacked size", limit, name)
    if member.flag_bits & _ENCRYPTED:
        raise InputError("the file is protected by a password. Ask for a copy without one.", Place(name))
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # others unpack unbounded
        raise InputError("the zip uses an unusual compression. Unpack it and give the folder.", Place(name))
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except Exception as error:  # zipfile and zlib raise many kinds
        raise InputError(f"the zip is damaged here ({error}). Download it again.", Place(name)) from None


def open_zip(file: Path | IO[bytes], name: str) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(file)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError, EOFError):
        raise InputError("the file is damaged or cut short. Download it again.", Place(name)) from None


def walk(path: Path) -> Iterator[Entry]:
    """Every file at or under `path`, in name order, but for what operating systems leave about."""
    if not path.is_dir():
        name = "/".join(path.absolute().parts[-2:])
        yield from _loose(path, name, Batch(str(path.parent), (name,)))
        return
    top = path.absolute().name
    found: dict[str, Path] = {}
    unlisted: list[OSError] = []
    for folder, _, files in os.walk(path, onerror=unlisted.append):
        inner = Path(folder).relative_to(path).as_posix()
        for file in files:
            name = file if inner == "." else f"{inner}/{file}"
            if not _CLUTTER.search(name):
                found[f"{top}/{name}"] = Path(folder, file)
    batch = Batch(str(path), tuple(sorted(found)))
    for error in unlisted:
        refusal = f"the folder cannot be read ({error.strerror}). Check its permissions."
        yield Entry(str(error.filename), Path(error.filename).name, batch, refusal=InputError(refusal))
    for name in batch.names:
        if found[name].is_file():
            yield from _loose(found[name], name, batch)
        else:
            yield Entry(str(found[name]), name, batch, refusal=InputError("this is not an ordinary file."))


def _loose(path: Path, name: str, batch: Batch) -> Iterator[Entry]:
    entry = Entry(str(path), name, batch)
    try:
        if name.lower().endswith(".zip"):  # read in place, so it may be larger than one file
            yield from _unpack(entry, path, 1, _Budget())
        else:
            yield from _file(entry, read_file(path), 1, _Budget())
    except InputError as error:
        yield Entry(entry.source, name, batch, refusal=error)


@dataclass
class _Budget:
    """What one archive has used, with all the archives inside it."""

    members: int = 0
    size: int = 0


def _file(entry: Entry, data: bytes, depth: int, budget: _Budget) -> Iterator[Entry]:
    if data.startswith(b"PK\x03\x04"):
        with open_zip(io.BytesIO(data), entry.source) as archive:
            is_document = not _PACKAGE_MEMBERS.isdisjoint(archive.namelist())
        if not is_document:
            yield from _unpack(entry, io.BytesIO(data), depth, budget)
            return
    yield Entry(entry.source, entry.name, entry.batch, data)


def _unpack(entry: Entry, file: Path | IO[bytes], depth: int, budget: _Budget) -> Iterator[Entry]:
    place = Place(entry.source)
    if depth > limits.ARCHIVE_DEPTH:
        raise TooLarge(f"zips are nested past the limit of {limits.ARCHIVE_DEPTH}. Unpack this one.", place)
    with open_zip(file, entry.source) as archive:
        members = [(_member_name(member), member) for member in archive.infolist() if not member.is_dir()]
        size = sum(member.file_size for _, member in members if member.file_size <= limits.FILE_BYTES)
        if budget.members + len(members) > limits.ARCHIVE_MEMBERS:
            raise TooLarge(f"the zip is over the limit of {limits.ARCHIVE_MEMBERS:,} files. Split it.", place)
        if budget.size + size > limits.ARCHIVE_BYTES:
            raise too_large("the zip's unpacked size", limits.ARCHIVE_BYTES, entry.source)
        budget.members += len(members)
        budget.size += size
        members = sorted((pair for pair in members if not _CLUTTER.search(pair[0])), key=lambda pair: pair[0])
        if not members:
            raise InputError("the zip is empty. Download it again.", place)
        batch = Batch(entry.source, tuple(name for name, _ in members), entry)
        for name, member in members:
            inner = Entry(f"{entry.source}/{name}", name, batch)
            try:
                data = read_member(archive, member, limits.FILE_BYTES, inner.source)
                yield from _file(inner, data, depth + 1, budget)
            except InputError as error:
                yield Entry(inner.source, name, batch, refusal=error)


def _member_name(member: zipfile.ZipInfo) -> str:
    """Many tools write UTF-8 names without saying so, and some write backslashes."""
    name = member.filename
    if not member.flag_bits & _UTF8_NAMES and not name.isascii():
        try:
            name = name.encode("cp437").decode("utf-8")
        except UnicodeError:
            name = member.filename
    return name.replace("\\", "/")
