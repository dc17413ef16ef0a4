"""Watching other processes on Linux. A process or thread may end at any moment, even while it is read."""

import os
import time
from contextlib import suppress
from pathlib import Path


def _read(pid, name):
    try:
        return Path(f"/proc/{pid}/{name}").read_text(errors="replace")
    except OSError:
        return ""


def children(pid):
    threads = []
    with suppress(OSError):
        threads = os.listdir(f"/proc/{pid}/task")
    return {int(child) for thread in threads for child in _read(pid, f"task/{thread}/children").split()}


def with_descendants(pids):
    return set(pids).union(*(with_descendants(children(pid)) for pid in pids))


def is_alive(pid):
    return _read(pid, "stat").rpartition(")")[2].split()[:1] not in ([], ["Z"], ["X"])


def wait_for(condition):
    for _ in range(12_000):
        if found := condition():
            return found
        time.sleep(0.005)
    raise AssertionError("it never happened")
