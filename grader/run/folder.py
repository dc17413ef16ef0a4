"""The run folder: its files, their format version, and the lock that keeps two commands apart."""

from __future__ import annotations

import hashlib
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeVar

from filelock import FileLock, Timeout

from grader.errors import InputError, Place
from grader.marking.decisions import Decision
from grader.marking.inbox import Inbox
from grader.paper.page_map import PageMap
from grader.run import issued as issued_file
from grader.run import names
from grader.run import results as results_file
from grader.run.files import file_stem, refusal, write_atomic
from grader.run.issued import Issued
from grader.run.json_lines import decode, json_lines
from grader.run.migration import upgraded
from grader.run.results import Results

T = TypeVar("T")

FORMAT = 2
LOCK_SECONDS = 10.0


class RunFolder:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        self._scratch = self.path / names.SCRATCH

    @property
    def exists(self) -> bool:
        return (self.path / names.ISSUED).is_file()

    @staticmethod
    def page(folder: str, student_id: str, suffix: str) -> str:
        """The name of a student's own file, relative to the run folder."""
        return f"{folder}/{file_stem(student_id)}.{suffix}"

    @contextmanager
    def locked(self, create: bool = False) -> Iterator[RunFolder]:
        """Hold the folder for one command. The system frees the lock if the process dies."""
        if not create and not self.exists:
            raise InputError(
                f"this is not a run folder: it has no {names.ISSUED}. "
                "Give the folder that `generate --out` made.",
                Place(str(self.path)),
            )
        made = [folder for folder in (self.path, *self.path.parents) if not folder.exists()]
        lock = FileLock(self.path / names.LOCK, timeout=LOCK_SECONDS)
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            lock.acquire()
        except Timeout:
            raise InputError(
                "another grader command is working in this folder. Let it finish, then run this one again.",
                Place(str(self.path)),
            ) from None
        except OSError as error:
            raise refusal(error, self.path) from None
        try:
            yield self
        finally:
            shutil.rmtree(self._scratch, ignore_errors=True)  # also whatever a killed run left there
            lock.release()
            if made and not self.exists:
                with suppress(OSError):
                    (self.path / names.LOCK).unlink(missing_ok=True)
                    for folder in made:
                        folder.rmdir()

    def write(self, name: str, data: bytes | Iterable[bytes], sync: bool = True) -> None:
        try:
            self._scratch.mkdir(exist_ok=True)
        except OSError as error:
            raise refusal(error, self.path / name) from None
        write_atomic(self.path / name, data, self._scratch, sync)

    def write_if_changed(self, name: str, data: bytes) -> None:
        with suppress(OSError):
            if (self.path / name).read_bytes() == data:
                return
        self.write(name, data)

    def set_aside(self, name: str) -> Path:
        """Keep a copy of a file, without replacing an older copy."""
        copy = f"{names.EARLIER}/{name}"
        if self.digest(copy) not in ("", self.digest(name)):
            copy = self._copy_name(name)
        self.write(copy, (self.path / name).read_bytes())
        return self.path / copy

    def _copy_name(self, name: str) -> str:
        return f"{names.EARLIER}/{Path(name).stem}-{self.digest(name)[:8]}{Path(name).suffix}"

    def write_json(self, name: str, data: Mapping[str, Any]) -> None:
        self.write(name, json_lines({"format": FORMAT, **data}))

    def digest(self, name: str) -> str:
        """Of a file's bytes; empty if it is not there."""
        path = self.path / name
        try:
            return _digest(path.read_bytes()) if path.is_file() else ""
        except OSError as error:
            raise _unreadable(error, path) from None

    def write_table(self, name: str, data: bytes) -> None:
        """Write a table that a person may edit. If they have done so, their copy is kept first."""
        before, after, written = self.digest(name), _digest(data), self._written()
        if written.get(name) != [after]:
            # If the command is killed, either the old table or the new one is on disk.
            ours = [digest for digest in written.get(name, ()) if digest == before]
            self.write_json(names.WRITTEN, {"tables": written | {name: [*ours, after]}})
        if before != after:
            if copy := self.edited(name):
                self.write_if_changed(*copy)
            self.write(name, data)
        if written.get(name) != [after]:
            self.write_json(names.WRITTEN, {"tables": written | {name: [after]}})

    def edited(self, name: str) -> tuple[str, bytes] | None:
        """If a table is not as `write_table` left it: a name under which to keep a copy, and its bytes."""
        digest = self.digest(name)
        if not digest or digest in self._written().get(name, ()):
            return None
        return self._copy_name(name), (self.path / name).read_bytes()

    def _written(self) -> dict[str, list[str]]:
        """The digests of the tables. Without them, a table is taken to have been edited."""
        with suppress(InputError):
            return self.read_json(names.WRITTEN, lambda data: dict(data["tables"])) or {}
        return {}

    def read_json(self, name: str, build: Callable[[Any], T]) -> T | None:
        """None if the file is not there. A newer format and a damaged file are both refused."""
        place = Place(str(self.path / name))
        try:
            data = decode((self.path / name).read_bytes())
            if data["format"] > FORMAT:
                raise InputError(
                    f"this run folder has format {data['format']}, from a newer ecc-grader, and this release "
                    f"reads up to format {FORMAT}. Upgrade ecc-grader; nothing was changed.",
                    place,
                )
            return build(upgraded(name, data))
        except FileNotFoundError:
            return None
        except InputError:
            raise
        except OSError as error:
            raise _unreadable(error, self.path / name) from None
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise InputError(
                f"this file is damaged ({type(error).__name__}: {error}). Restore it from a backup.",
                place._replace(line=getattr(error, "lineno", None)),
            ) from None

    def issued(self) -> Issued:
        issued = self.read_json(names.ISSUED, issued_file.from_json)
        if issued is None:
            raise InputError(
                "this file is missing. Run `grader generate` first.", Place(str(self.path / names.ISSUED))
            )
        return issued

    def save_issued(self, issued: Issued) -> None:
        self.write_json(names.ISSUED, issued_file.to_json(issued))

    def page_map(self, issued: Issued) -> PageMap:
        """Empty if no handout of this issue was printed for paper."""
        return self._current(names.PAGE_MAP, issued, PageMap.from_json) or PageMap()

    def save_page_map(self, issued: Issued, page_map: PageMap) -> None:
        self.write_json(names.PAGE_MAP, {"code": issued.code, **page_map.to_json()})

    def inbox(self, issued: Issued) -> Inbox:
        """What has been handed in. Work from before a reissue does not count."""
        return self._current(names.ATTEMPTS, issued, results_file.inbox_from_json) or Inbox()

    def save_inbox(self, issued: Issued, inbox: Inbox) -> None:
        self.write_json(names.ATTEMPTS, {"code": issued.code, **results_file.inbox_to_json(inbox)})

    def decisions(self, issued: Issued) -> list[Decision]:
        return self._current(names.DECISIONS, issued, results_file.decisions_from_json) or []

    def last_decisions(self) -> list[Decision]:
        """The stored record, even if it is from before a reissue."""
        return self.read_json(names.DECISIONS, results_file.decisions_from_json) or []

    def save_decisions(self, issued: Issued, record: Sequence[Decision]) -> None:
        self.write_json(names.DECISIONS, {"code": issued.code, **results_file.decisions_to_json(record)})

    def results(self, issued: Issued) -> Results | None:
        return self._current(names.RESULTS, issued, results_file.from_json)

    def save_results(self, issued: Issued, results: Results, lines: Mapping[str, bytes]) -> None:
        """`lines` has the stored JSON of the students whose marks are unchanged, by ID."""
        heading = {"code": issued.code, "title": issued.assignment.title}
        self.write_json(names.RESULTS, heading | results_file.to_json(results, lines))

    def _current(self, name: str, issued: Issued, build: Callable[[Any], T]) -> T | None:
        return self.read_json(name, lambda data: build(data) if data["code"] == issued.code else None)


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]


def _unreadable(error: OSError, path: Path) -> InputError:
    return InputError(f"cannot read this file ({error.strerror}). Close it elsewhere.", Place(str(path)))
