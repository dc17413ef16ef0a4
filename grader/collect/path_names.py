"""The students whom the names on a file's path point to: its own, its folders' and its zips'."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from grader.collect.attribution import identity_inside
from grader.collect.reading import File
from grader.records import Student
from grader.sheets.identity import Directory

_LONGEST_NAME = 6  # words


class PathNames:
    """The name of a folder is not used if the folder holds the work of several students."""

    def __init__(self, files: Sequence[File], directory: Directory) -> None:
        self._directory = directory
        self._named: dict[str, set[str]] = {}
        self._owners: dict[PurePosixPath, set[str]] = defaultdict(set)
        self._own_folders = {PurePosixPath(p.as_posix()) for p in (Path.home(), *Path.home().parents)}
        for file in files:
            if file.download is None:
                path = PurePosixPath(file.source.path)
                inside = directory.find(identity_inside(file.sheet)).student if file.sheet else None
                owners = {inside.id} if inside else self._by_name(path.name)
                for folder in path.parents if len(owners) == 1 else ():
                    self._owners[folder] |= owners

    def students(self, file: File) -> tuple[Student, ...]:
        """The innermost name that fits anyone decides. Outer folders can tell two of one name apart."""
        ids: set[str] = set()
        for path in map(PurePosixPath, (file.source.path, *file.spellings)):
            folders = (p for p in path.parents if len(self._owners[p]) < 2 and p not in self._own_folders)
            for name in (path.name, *(folder.name for folder in folders)):
                found = self._by_name(name)
                ids = (ids & found or ids) if ids else found
            if ids:
                break
        stem = PurePosixPath(file.source.name).stem
        if not ids and stem in self._directory.students and not (file.sheet and identity_inside(file.sheet)):
            ids = {stem}  # a short ID, which is enough when nothing speaks against it
        return self._directory.with_ids(ids)

    def _by_name(self, name: str) -> set[str]:
        if name not in self._named:
            self._named[name] = self._by_text(name.rpartition(".")[0]) or self._by_text(name)
        return self._named[name]

    def _by_text(self, text: str) -> set[str]:
        """By the whole text, or else by an ID or a full name among its words: `hw4 Ada Example final`."""
        directory = self._directory
        if not text or (text.isdigit() and len(text) < 4):  # as likely the number of a week or a page
            return set()
        if whole := directory.holding("username", text) or directory.named(text):
            return whole
        words = [word for word in re.split(r"[\s_(),-]+", text[:200]) if word]
        found = [directory.holding("number", word) for word in words if len(word) > 3]
        found += (
            directory.named("".join(words[start:end]))
            for start in range(len(words))
            for end in range(start + 2, min(start + _LONGEST_NAME, len(words)) + 1)
        )
        hits = [ids for ids in found if ids]
        return (set.intersection(*hits) or set.union(*hits)) if hits else set()
