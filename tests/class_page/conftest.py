import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.report.test_page import QUIET


@pytest.fixture(scope="module")
def browser():
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def tab(browser):
    """A tab with empty storage, in which no script may fail and nothing may be fetched."""
    faults = []
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        tab = context.new_page()
        tab.set_default_timeout(15_000)
        tab.on("pageerror", lambda error: faults.append(error))
        tab.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        tab.on("request", lambda asked: asked.resource_type == "document" or faults.append(asked.url))
        yield tab
    assert [fault for fault in faults if not str(fault).startswith(("data:", "blob:"))] == []
