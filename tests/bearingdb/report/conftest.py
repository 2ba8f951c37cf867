import shutil
from urllib.parse import urlencode

import pytest

from bearingdb.report import write_report

QUIET = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update "
    "--disable-sync"
)


@pytest.fixture(scope="session")
def full_report(db, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "bearings.html"
    write_report(db, path)
    return path


# Playwright's event loop must be gone before other modules run theirs.
@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("no Chromium on PATH")
    with playwright.sync_playwright() as driver:
        launched = driver.chromium.launch(executable_path=program, args=QUIET.split())
        yield launched
        launched.close()


class Visit:
    """An open report, with what it requested and what went wrong in it."""

    def __init__(self, browser, path):
        self.page = browser.new_page(offline=True)
        self.address = path.as_uri()
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))
        self.page.on("console", lambda message: self.errors.append(message.text))
        self.page.goto(self.address)
        self.page.wait_for_selector("#loading", state="detached")

    def go(self, **place):
        self.page.evaluate(
            """hash => new Promise(done => {
                if (location.hash === hash) return done();
                addEventListener("hashchange", () => done(), {once: true});
                location.hash = hash;
            })""",
            f"#{urlencode(place or {'text': ''})}",
        )

    def type(self, text):
        self.page.fill("#text", text)
        return self.page.text_content("#answer h2")

    def rows(self, selector):
        """The cells of all rows, also of those behind `Show more`."""
        return self.page.evaluate(
            """selector => {
                const more = document.querySelector(`${selector} .more`);
                while (more && !more.hidden) more.click();
                return [...document.querySelectorAll(`${selector} tbody tr`)]
                    .map(row => [...row.cells].map(cell => cell.textContent));
            }""",
            selector,
        )

    def overflow_px(self):
        return self.page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")


@pytest.fixture(scope="module")
def visits(browser):
    return {}


@pytest.fixture
def open_report(browser, visits):
    """Tests of one module share a page per file. Each fails on any script error, policy violation or request."""

    def visit(path):
        if path not in visits:
            visits[path] = Visit(browser, path)
        visits[path].page.set_viewport_size({"width": 1280, "height": 900})
        visits[path].go()
        return visits[path]

    yield visit
    for opened in visits.values():
        errors, opened.errors[:] = list(opened.errors), []
        assert errors == []
        assert opened.requests == [opened.address]
