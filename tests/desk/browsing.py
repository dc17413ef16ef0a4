"""The review page in a tab of Chromium."""

from contextlib import contextmanager

from playwright.sync_api import expect

from tests.desk.desks import served

expect.set_options(timeout=30_000)  # a busy machine must not fail a test


@contextmanager
def opened(browser, course):
    """The page must raise no error, break no rule of its policy, and fetch nothing from elsewhere."""
    with served(course) as client, browser.new_page() as tab:
        faults = []
        tab.on("pageerror", lambda error: faults.append(error))
        tab.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
        tab.on(
            "request", lambda request: request.url.startswith(client.address) or faults.append(request.url)
        )
        tab.goto(client.address)
        yield tab
        assert faults == [], faults


def shows(tab, **texts):
    for name, text in texts.items():
        expect(tab.locator(f"#{name}")).to_contain_text(text)
    tab.locator("form:not([inert])").wait_for(state="attached")
