import pytest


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
