import gc
import os
import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

if sys.version_info < (3, 11):  # komm, one of the oracles, needs 3.11
    collect_ignore = [
        str(p) for p in Path(__file__).parent.glob("*/test_*.py") if b"import komm" in p.read_bytes()
    ]

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Without stored bytecode, each process that a test starts would compile the whole package again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


def pytest_sessionstart():
    gc.set_threshold(50_000, 20, 20)  # much as the command line sets it


def pytest_collection_modifyitems(items):
    """Files that use `browser` go last: while it runs, no other Playwright can start in this process."""
    last = {item.path for item in items if "browser" in getattr(item, "fixturenames", ())}
    items.sort(key=lambda item: item.path in last)


def pytest_collection_finish():
    gc.freeze()  # the tests and their libraries stay to the end, so the collector need not visit them


@pytest.fixture(autouse=True, scope="session")
def no_waiting_for_the_disk():
    """`fsync` matters only in a power cut, which no test can cause."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "fsync", lambda descriptor: None)
        yield


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)
