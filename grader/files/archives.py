"""Finding files in folders and zips. Archives are read in memory and never unpacked to disk."""

from __future__ import annotations

import io
import os
import re
import stat
import zipfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO

from grader import limits
from grader.errors import InputError, Place
from grader.files.bounds import TooLarge, check_limit
from grader.files.zip_names import spellings
from grader.records import Source

_CLUTTER = re.compile(
    r"(?:^|/)(?:\._|\.~|~\$|(?:thumbs\.db|desktop\.ini)$"
    r"|(?:__MACOSX|\.(?:git|hg|svn|venv|idea|vscode|ipynb_checkpoints|trash[^/]*))/)",
    re.IGNORECASE,
)
_HIDDEN = re.compile(r"(?:^|/)\.[^/.]")
_DOCUMENT = re.compile(
    r"\.(?:txt|md|pdf|docx?|od[ts]|rtf|html?|[ct]sv|xlsx?|zip|png|jpe?g|heic)$", re.IGNORECASE
)
_PACKAGE_MEMBERS = {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}  # documents that are zips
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

    source: Source
    name: str  # its path within the batch, with forward slashes
    batch: Batch
    data: bytes = b""
    refusal: InputError | None = None
    spellings: tuple[str, ...] = ()  # `name` in other code pages, if the zip does not state its own
    path: Path | None = None  # of a large file that was left on disk, and so has no `data`


def read_file(path: Path) -> bytes:
    """A file's bytes, within the size limit."""
    try:
        check_limit(path.stat().st_size, limits.FILE_BYTES, "the file's size", name=str(path))
        with path.open("rb") as file:
            return file.read(path.stat().st_size or limits.FILE_BYTES)
    except FileNotFoundError:
        raise InputError("there is no such file. Check the path.", Place(str(path))) from None
    except OSError as error:
        raise InputError(
            f"the file cannot be read ({error.strerror}). Check the path, and close any program that "
            "has it open.",
            Place(str(path)),
        ) from None


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, limit: int, name: str) -> bytes:
    """One member's bytes. No more is ever unpacked than the size that the archive declares."""
    check_limit(member.file_size, limit, "the unpacked size", name=name)
    if member.flag_bits & _ENCRYPTED:
        raise InputError("the file is protected by a password. Ask for a copy without one.", Place(name))
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # others have no size limit
        raise InputError("the zip uses an unusual compression. Unpack it and give the folder.", Place(name))
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except Exception as error:  # zipfile and zlib raise many kinds
        raise InputError(f"the zip is damaged here ({error}). Download it again.", Place(name)) from None


def write_zip(files: Mapping[str, bytes], executable: Collection[str] = ()) -> bytes:
    """The same files give the same bytes, on any system and at any time."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # Unix, or a zip made on Windows would lose the modes
            member.external_attr = (stat.S_IFREG | (0o755 if name in executable else 0o644)) << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def open_zip(file: Path | IO[bytes], name: str) -> zipfile.ZipFile:
    try:
        _check_members(_stated_members(file), name)  # opening the zip would read all their names
        return zipfile.ZipFile(file)
    except InputError:
        raise
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError, EOFError):
        raise InputError("the file is damaged or cut short. Download it again.", Place(name)) from None


def _stated_members(file: Path | IO[bytes]) -> int:
    """The count in the record that ends a zip of over 65,535 members, or 0 without that record."""
    with file.open("rb") if isinstance(file, Path) else nullcontext(file) as stream:
        stream.seek(max(stream.seek(0, os.SEEK_END) - 98, 0))
        end = stream.read()
    return int.from_bytes(end[32:40], "little") if end.startswith(b"PK\x06\x06") else 0


def _check_members(count: int, name: str) -> None:
    check_limit(count, limits.ARCHIVE_MEMBERS, "the zip", "files", name, "Split it.")


def _is_clutter(name: str) -> bool:
    """Whether a system or a tool made the file. A document is kept even if its name starts with a dot."""
    return bool(_CLUTTER.search(name) or (_HIDDEN.search(name) and not _DOCUMENT.search(name)))


def walk(path: Path, left_on_disk: tuple[str, ...] = ()) -> Iterator[Entry]:
    """Every file at or under `path`, in name order, except those that systems and tools add.

    A large file whose name ends with one of `left_on_disk` is not read, unless it is in a zip.
    """
    if not path.is_dir():
        name = "/".join(path.absolute().parts[-2:])
        yield from _loose(path, name, Batch(str(path.parent), (name,)), left_on_disk)
        return
    top = path.absolute().name
    found: dict[str, Path] = {}
    unlisted: list[OSError] = []
    for folder, folders, files in os.walk(path, onerror=unlisted.append):
        inner = Path(folder).relative_to(path).as_posix()
        for file in files + [each for each in folders if Path(folder, each).is_symlink()]:
            name = file if inner == "." else f"{inner}/{file}"
            if not _is_clutter(name):
                found[f"{top}/{name}"] = Path(folder, file)
    batch = Batch(str(path), tuple(sorted(found)))
    for error in unlisted:
        refusal = f"the folder cannot be read ({error.strerror}). Check its permissions."
        yield Entry(Source(error.filename), Path(error.filename).name, batch, refusal=InputError(refusal))
    for name in batch.names:
        if found[name].is_file():
            yield from _loose(found[name], name, batch, left_on_disk)
        else:
            refusal = (
                "this is a link to a folder, or a special file. Give the path of the real folder or file."
            )
            yield Entry(Source(str(found[name])), name, batch, refusal=InputError(refusal))


def _loose(path: Path, name: str, batch: Batch, left_on_disk: tuple[str, ...]) -> Iterator[Entry]:
    entry = Entry(Source(str(path)), name, batch)
    try:
        if name.lower().endswith(".zip"):  # read in place, so it may be larger than one file
            yield from _unpack(entry, path, 1, _Used())
        elif name.lower().endswith(left_on_disk) and _is_large(path):
            yield replace(entry, path=path)
        else:
            yield from _file(entry, read_file(path), 1, _Used())
    except InputError as error:
        yield replace(entry, refusal=error)


def _is_large(path: Path) -> bool:
    return os.access(path, os.R_OK) and path.stat().st_size > limits.SHEET_BYTES


@dataclass
class _Used:
    """What one archive has used, with all the archives inside it."""

    members: int = 0
    size: int = 0
    dense: int = 0  # very tightly packed files count apart, so that they cannot crowd out the others


def _file(entry: Entry, data: bytes, depth: int, used: _Used) -> Iterator[Entry]:
    if data.startswith(b"PK\x03\x04"):
        with open_zip(io.BytesIO(data), entry.source) as archive:
            is_document = not _PACKAGE_MEMBERS.isdisjoint(archive.namelist())
        if not is_document:
            yield from _unpack(entry, io.BytesIO(data), depth, used)
            return
    yield replace(entry, data=data)


def _unpack(entry: Entry, file: Path | IO[bytes], depth: int, used: _Used) -> Iterator[Entry]:
    place = Place(entry.source)
    if depth > limits.ARCHIVE_DEPTH:
        raise TooLarge(f"zips are nested past the limit of {limits.ARCHIVE_DEPTH}. Unpack this one.", place)
    with open_zip(file, entry.source) as archive:
        files = [member for member in archive.infolist() if not member.filename.endswith(("/", "\\"))]
        size = sum(m.file_size for m in files if m.file_size <= limits.FILE_BYTES and not _is_dense(m))
        _check_members(used.members + len(files), entry.source)
        check_limit(used.size + size, limits.ARCHIVE_BYTES, "the zip's unpacked size")
        used.members += len(files)
        used.size += size
        named = sorted(((spellings(member), member) for member in files), key=lambda pair: pair[0])
        members = [(names, member) for names, member in named if not _is_clutter(names[0])]
        if not members:
            raise InputError("the zip is empty. Download it again.", place)
        batch = Batch(entry.source, tuple(names[0] for names, _ in members), entry)
        for (name, *others), member in members:
            inner = Entry(entry.source.inside(name), name, batch, spellings=tuple(others))
            try:
                if _is_dense(member) and member.file_size <= limits.FILE_BYTES:
                    used.dense += member.file_size
                    check_limit(used.dense, limits.ARCHIVE_DENSE_BYTES, "the zip's tightly packed content")
                data = read_member(archive, member, limits.FILE_BYTES, inner.source)
                yield from _file(inner, data, depth + 1, used)
            except InputError as error:
                yield replace(inner, refusal=error)


def _is_dense(member: zipfile.ZipInfo) -> bool:
    return member.file_size > max(100 * member.compress_size, 2 * limits.MB)
