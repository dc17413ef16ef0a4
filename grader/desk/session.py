"""The run folder as the page uses it. It is locked only while a decision is saved or the marks are read."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from grader.desk.choices import Choice, OpenItems
from grader.errors import InputError, Place
from grader.grading import mark_run
from grader.run import names
from grader.run.folder import RunFolder
from grader.workers import Workers

_WATCHED = (names.ISSUED, names.OVERRIDES, *names.MARKS)


class Session:
    """Each step does all that `grade` does, apart from printing. So the files are up to date after it."""

    open: OpenItems

    def __init__(self, folder: RunFolder) -> None:
        self.folder = folder
        self._turn = threading.Lock()
        self._digests: list[str] = []
        self._messages: list[str] = []
        if folder.exists and not any((folder.path / name).exists() for name in names.MARKS):
            raise InputError(
                "nothing has been marked here yet. Run `grader grade` first.", Place(str(folder.path))
            )
        self.refresh()

    def refresh(self) -> None:
        """Take in what another command or a spreadsheet has changed."""
        with self._current():
            pass

    def decide(self, choice: Choice) -> None:
        with self._current():
            record, _ = self.open.outcome(choice)
            self.folder.save_decisions(self.open.run.issued, record)
            try:
                self._mark()
            except InputError as error:
                raise InputError(
                    f"your decision is saved, but the marks are not written yet. {error}"
                ) from None

    def undo(self, step: int) -> None:
        with self._current():
            record = self.open.run.decisions
            numbers = [d.number for d in record if (d.step or d.number) == step and not d.undone]
            if not numbers:
                raise InputError("this decision has been taken back already.")
            self._mark(numbers)

    def take_messages(self) -> list[str]:
        """The notes and warnings that have not been shown."""
        messages, self._messages = self._messages, []
        return messages

    @contextmanager
    def _current(self) -> Iterator[None]:
        with self._turn, self.folder.locked():
            if self._digests != self._on_disk():
                self._mark()
            yield

    def _on_disk(self) -> list[str]:
        return [self.folder.digest(name) for name in _WATCHED]

    def _mark(self, undo: Sequence[int] = ()) -> None:
        run = mark_run(self.folder, Workers(1), undo=undo)
        shown = self.open.run.warnings if self._digests else []
        self._messages += [
            *([] if undo else run.notes),
            *(text for text in run.warnings if text not in shown),
        ]
        self.open, self._digests = OpenItems(run, self.folder.path), self._on_disk()
