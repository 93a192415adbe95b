"""One Chromium for the run. Each module defines its own `instance`."""

import re

import pytest
from playwright.sync_api import expect

from rig.browser import launch, log_in
from rig.instance import ROOT

SCREENSHOTS = ROOT / ".cache" / "screenshots"

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with launch() as browser:
        yield browser


@pytest.fixture
def tab(browser, instance, request):
    """The admin's tab. Any console error fails the test, and its last view is kept."""
    with log_in(browser, instance) as tab:
        yield tab
        name = re.sub(r"\W+", "_", request.node.name)
        tab.page.screenshot(path=SCREENSHOTS / f"{name}.png", animations="disabled")
    assert tab.errors == []


@pytest.fixture
def page(tab):
    return tab.page
