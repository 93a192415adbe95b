"""One Chromium for the run. Each module defines its own `instance`."""

import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from rig import showcase
from rig.browser import launch, log_in
from rig.clock import MORNING
from rig.instance import ROOT, Instance

SCREENSHOTS = ROOT / ".cache" / "screenshots"
MARKUP = "<img src=x onerror=alert(1)>"
PHONE = {"viewport": {"width": 360, "height": 740}, "color_scheme": "dark"}

expect.set_options(timeout=30_000)


def with_house(folder):
    """Return an instance in the demo's house, with the ten days that a recorder keeps."""
    instance = Instance(folder, now=MORNING)
    showcase.prepare(instance, days=10)
    return instance


@contextmanager
def running(instance):
    """Run an instance, whose log must show no problem afterwards."""
    with instance:
        yield instance
    assert instance.problems() == []
    assert "Detected blocking call" not in instance.log()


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
