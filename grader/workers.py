"""Handing work to a `concurrent.futures` executor in batches, and surviving the loss of a worker."""

from __future__ import annotations

import faulthandler
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from itertools import islice
from multiprocessing.context import SpawnContext, SpawnProcess
from pathlib import Path
from types import ModuleType
from typing import TypeVar

S = TypeVar("S")
T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[str, int, int], None]  # the stage, how many are done, how many there are

_LOST = "A worker process was lost, so the rest of the work was done without workers."
_ITEM_SECONDS = 60  # for one item of guarded work: CPU time on Linux, and clock time elsewhere
_ITEM_BYTES = 2 * 1024**3  # of memory, beyond what the worker holds already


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
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # on Ctrl-C, only the parent prints a message
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each core has a worker already
    gc.freeze()
    gc.set_threshold(20_000, 20, 20)


def _exit_with_parent() -> None:
    """A pool's workers otherwise wait for ever when their parent is killed, holding its lock."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class _FreshProcess(SpawnProcess):
    """A spawned process normally runs the caller's script again. A worker needs only this package."""

    def start(self) -> None:
        script, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
        try:
            super().start()
        finally:
            sys.modules["__main__"] = script


class _FreshContext(SpawnContext):
    Process = _FreshProcess


def _new_pool(size: int) -> ProcessPoolExecutor | None:
    context = multiprocessing.get_context("fork") if _forkable() else _FreshContext()
    with suppress(OSError, NotImplementedError):  # some sandboxes have no semaphores
        return ProcessPoolExecutor(min(size, 60), context, _start_worker)
    return None


@contextmanager
def _bounded() -> Iterator[None]:
    """End this process if it takes too long. On Linux, also refuse it too much memory."""
    if sys.platform != "linux":
        with Path(os.devnull).open("w", encoding="utf-8") as nowhere:
            faulthandler.dump_traceback_later(_ITEM_SECONDS, exit=True, file=nowhere)
            try:
                yield
            finally:
                faulthandler.cancel_dump_traceback_later()
        return
    import resource

    before = soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    with suppress(OSError):
        most = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize() + _ITEM_BYTES
        if soft == resource.RLIM_INFINITY or most < soft:
            resource.setrlimit(resource.RLIMIT_AS, (most, hard))
    signal.setitimer(signal.ITIMER_PROF, _ITEM_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        resource.setrlimit(resource.RLIMIT_AS, before)


def _each(task: Callable[[S, T], R], parent: int, shared: S, items: Sequence[T]) -> list[R]:
    """Do the items one by one. Only a worker that `parent` started is given bounds."""
    starter = multiprocessing.parent_process()
    results = []
    for item in items:
        with _bounded() if starter and starter.pid == parent else nullcontext():
            results.append(task(shared, item))
    return results


def _one_by_one(
    task: Callable[[S, Sequence[T]], list[R]], lost: Callable[[T], R], shared: S, items: Sequence[T]
) -> list[R]:
    """Give the items singly to one worker, to find which of them kills it."""
    results: list[R] = []
    while len(results) < len(items):
        if (pool := _new_pool(1)) is None:
            break
        with pool:
            if pool.submit(int).exception():  # no worker can start here, so no item is to blame
                break
            try:
                for item in items[len(results) :]:
                    results += pool.submit(task, shared, [item]).result()
            except BrokenExecutor:
                results.append(lost(items[len(results)]))
    return results + task(shared, items[len(results) :])


class Workers:
    """Uses the caller's executor if given one; otherwise starts a process pool once there is enough to do."""

    def __init__(
        self, jobs: int | None = None, executor: Executor | None = None, progress: Progress | None = None
    ):
        self.jobs = max(1, jobs or cores())
        self._may_spawn = jobs != 1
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
            self._own = _new_pool(self.jobs)
        return self._executor or self._own

    def would_fork(self, worthwhile: bool) -> bool:
        """Whether a pool started now would inherit what this process has prepared."""
        return self._executor is None and self.jobs > 1 and worthwhile and sys.platform == "linux"

    def map(
        self, stage: str, task: Callable[[S, Sequence[T]], list[R]], shared: S, items: Sequence[T], batch: int
    ) -> Iterator[R]:
        """`task(shared, some_items)` over all the items, in order."""

        def without_workers(shared: S, some: Sequence[T]) -> list[R]:
            if _LOST not in self.warnings:
                self.warnings.append(_LOST)
            return task(shared, some)

        executor = self.executor(worthwhile=len(items) > batch)
        batches = (items[start : start + batch] for start in range(0, len(items), batch))
        done = 0
        for results in self._run(task, shared, batches, lambda some: executor, without_workers):
            yield from results
            done = min(done + batch, len(items))
            if self.progress:
                self.progress(stage, done, len(items))

    def map_guarded(
        self,
        task: Callable[[S, T], R],
        shared: S,
        batches: Iterable[Sequence[T]],
        lost: Callable[[T], R],
        risky: Callable[[T], bool],
        worthwhile: bool,
    ) -> Iterator[R]:
        """`task(shared, item)` for each item, in order. An item that kills its worker gives `lost(item)`.

        `risky` items get a worker even if there is little to do. With `jobs=1` it must be a forked one.
        """

        def executor(some: Sequence[T]) -> Executor | None:
            lacks_worker = not (self._executor or self._own) and any(map(risky, some))
            if lacks_worker and (self._may_spawn or _forkable()):
                self._own = _new_pool(self.jobs if worthwhile else 1)
            return self.executor(worthwhile and len(some) > 1)

        each = partial(_each, task, os.getpid())
        try:
            for results in self._run(each, shared, batches, executor, partial(_one_by_one, each, lost)):
                yield from results
        finally:
            self.retire()
            self._broken = False

    def _run(
        self,
        task: Callable[[S, Sequence[T]], list[R]],
        shared: S,
        batches: Iterable[Sequence[T]],
        executor: Callable[[Sequence[T]], Executor | None],
        after_loss: Callable[[S, Sequence[T]], list[R]],
    ) -> Iterator[list[R]]:
        """Each batch's results. Few are held at a time. Once a worker is lost, `after_loss` takes over."""
        waiting = iter(batches)
        running: deque[tuple[Sequence[T], Future[list[R]] | None]] = deque()
        try:
            while True:
                for some in islice(waiting, 3 * self.jobs - len(running)):
                    future = None
                    with self._noticing_loss():
                        pool = None if self._broken else executor(some)
                        future = pool.submit(task, shared, some) if pool else None
                    running.append((some, future))
                if not running:
                    return
                some, future = running.popleft()
                results = None
                with self._noticing_loss():
                    results = future.result() if future else None
                if results is None:
                    results = (after_loss if self._broken else task)(shared, some)
                yield results
        finally:
            for _, future in running:
                if future:
                    future.cancel()

    @contextmanager
    def _noticing_loss(self) -> Iterator[None]:
        try:
            yield
        except (BrokenExecutor, CancelledError):
            self._broken = True
            self.retire()
