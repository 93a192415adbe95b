"""Home Assistant's real front end in a headless Chromium."""

import os
import re
import shutil
from collections.abc import Generator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from playwright.sync_api import Browser, ConsoleMessage, Page, Route, sync_playwright

from .instance import DOMAIN, HOST, Instance

BLANK_IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'
# Playwright's own clock would replace the timers too, which slows the front end down.
SHIFTED_DATE = """{
  const Real = (globalThis.RealDate ??= Date), now = () => Math.round(Real.now() + %f);
  globalThis.Date = new Proxy(Real, {
    construct: (_, given, made) => Reflect.construct(Real, given.length ? given : [now()], made),
    get: (_, key) => (key === "now" ? now : Real[key]),
  });
}"""


@dataclass
class Tab:
    """A logged-in page, with what went wrong in it."""

    page: Page
    instance: Instance
    errors: list[str] = field(default_factory=list)
    """Console errors and uncaught exceptions."""
    outside_requests: list[str] = field(default_factory=list)
    """Addresses beyond Home Assistant that the page asked for. None of them is contacted."""

    def follow_clock(self) -> None:
        """Set the browser to the instance's clock, which is due again after time has passed."""
        if self.instance.clock.is_set:
            script = SHIFTED_DATE % (1000 * self.instance.clock.offset)
            self.page.add_init_script(script)
            self.page.evaluate(f"() => {script}")


def find_chromium() -> str:
    """Return the browser named by `$CHROMIUM`, or else one on the path."""
    for name in (os.environ.get("CHROMIUM"), "chromium", "chromium-browser", "google-chrome"):
        if name and (path := shutil.which(name)):
            return path
    raise FileNotFoundError("Install Chromium, or set CHROMIUM to its executable")


@contextmanager
def launch() -> Generator[Browser]:
    """Run a Chromium that can reach nothing but the loopback address."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=find_chromium(),
            args=[
                "--disable-gpu",
                "--disable-quic",
                "--no-proxy-server",
                f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {HOST}",
            ],
        )
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def log_in(
    browser: Browser, instance: Instance, username: str = "admin", **options: Any
) -> Generator[Tab]:
    """Log in through the form in a new profile. `options` go to Playwright's `new_context`."""
    defaults: dict[str, Any] = {
        "base_url": instance.url,
        "viewport": {"width": 1280, "height": 900},
        "locale": "en-GB",
        "timezone_id": instance.time_zone,
        "reduced_motion": "reduce",
        "service_workers": "block",
    }
    with browser.new_context(**(defaults | options)) as context:
        # The front end logs an error whenever one of its page transitions interrupts another.
        context.add_init_script("delete Document.prototype.startViewTransition")
        page = context.new_page()
        tab = Tab(page, instance)
        tab.follow_clock()

        def answer_locally(route: Route) -> None:
            # Home Assistant fetches the icons of integrations from its own website: older
            # releases in the browser, and newer ones through the server.
            if not route.request.url.startswith(instance.url):
                tab.outside_requests.append(route.request.url)
            route.fulfill(
                content_type="image/svg+xml",
                body=BLANK_IMAGE,
                headers={"Access-Control-Allow-Origin": "*"},
            )

        def note_console(message: ConsoleMessage) -> None:
            if message.type == "error":
                tab.errors.append(f"{message.text} ({message.location['url']})")

        context.route(re.compile(rf"^https?://(?!{re.escape(HOST)}:)"), answer_locally)
        context.route(re.compile(rf"/api/brands/(?!integration/{DOMAIN}/)"), answer_locally)
        page.on("console", note_console)
        page.on("pageerror", lambda error: tab.errors.append(error.stack or error.message))

        page.goto("/")
        page.locator("input[name=username]").fill(username)
        page.locator("input[name=password]").fill(instance.accounts[username].password)
        page.keyboard.press("Enter")
        page.locator("home-assistant-main").wait_for(state="attached")
        yield tab
