"""Handing work to a `concurrent.futures` executor in batches, and surviving the loss of a worker."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

S = TypeVar("S")
T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[str, int, int], None]  # the stage, how many are done, how many there are


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _forkable() -> bool:
    """Forking shares all that is loaded, but a child lacks its parent's threads, Pango's among them."""
    if sys.platform != "linux" or threading.active_count() > 1:
        return False
    try:
        return not any("pango" in name.read_text() for name in Path("/proc/self/task").glob("*/comm"))
    except OSError:
        return False


def _start_worker() -> None:
    signal.signal(
        signal.SIGINT, signal.SIG_DFL
    )  # on Ctrl-C, stop at once and leave the talking to the parent
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


def _exit_with_parent() -> None:
    """A pool's workers otherwise wait for ever when their parent is killed, holding its lock."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class Workers:
    """Uses the caller's executor if given one; otherwise starts a process pool once there is enough to do."""

    def __init__(
        self, jobs: int | None = None, executor: Executor | None = None, progress: Progress | None = None
    ):
        self.jobs = max(1, jobs or cores())
        self.progress = progress
        self.warnings: list[str] = []
        self._executor = executor
        self._own: ProcessPoolExecutor | None = None
        self._broken = False

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, *error: object) -> None:
        self.retire()

    def retire(self) -> None:
        """Stop the pool, so that the next one is forked from what this process has loaded since."""
        if self._own:
            self._own.shutdown(cancel_futures=True)
            self._own = None

    def executor(self, worthwhile: bool = True) -> Executor | None:
        """None means that the work is better done in this process."""
        if self._broken:
            return None
        if self._executor is None and self._own is None and self.jobs > 1 and worthwhile:
            context = multiprocessing.get_context("fork" if _forkable() else "spawn")
            with suppress(OSError, NotImplementedError):  # some sandboxes have no semaphores
                self._own = ProcessPoolExecutor(min(self.jobs, 60), context, _start_worker)
        return self._executor or self._own

    def would_fork(self, worthwhile: bool) -> bool:
        """Whether a pool started now would inherit what this process has prepared."""
        return self._executor is None and self.jobs > 1 and worthwhile and sys.platform == "linux"

    def _lost(self) -> None:
        if not self._broken:
            self.warnings.append(
                "A worker process was lost, so the rest of the work was done without workers."
            )
        self._broken = True

    def map(
        self, stage: str, task: Callable[[S, Sequence[T]], list[R]], shared: S, items: Sequence[T], batch: int
    ) -> Iterator[R]:
        """`task(shared, some_items)` over all the items, in order. Few batches are held at a time."""
        executor = self.executor(worthwhile=len(items) > batch)
        batches = deque(items[start : start + batch] for start in range(0, len(items), batch))
        running: deque[tuple[Sequence[T], Future[list[R]] | None]] = deque()
        done = 0
        try:
            while batches or running:
                while batches and len(running) < 3 * self.jobs:
                    some = batches.popleft()
                    running.append((some, self._submit(executor, task, shared, some)))
                some, future = running.popleft()
                try:
                    results = future.result() if future else task(shared, some)
                except BrokenExecutor:
                    self._lost()
                    results = task(shared, some)
                yield from results
                done += len(some)
                if self.progress:
                    self.progress(stage, done, len(items))
        finally:
            for _, future in running:
                if future:
                    future.cancel()

    def _submit(
        self,
        executor: Executor | None,
        task: Callable[[S, Sequence[T]], list[R]],
        shared: S,
        some: Sequence[T],
    ) -> Future[list[R]] | None:
        if executor and not self._broken:
            try:
                return executor.submit(task, shared, some)
            except BrokenExecutor:
                self._lost()
        return None
