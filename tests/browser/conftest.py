"""One Chromium for the run. Each module defines its own `instance`."""

import re
from contextlib import contextmanager

import pytest
from homeassistant.const import __version__ as RELEASE
from playwright.sync_api import expect

from rig import showcase
from rig.browser import launch, log_in
from rig.clock import MORNING
from rig.instance import ROOT, Instance

SCREENSHOTS = ROOT / ".cache" / "screenshots" / RELEASE
MARKUP = "<img src=x onerror=alert(1)>"
PHONE = {"viewport": {"width": 360, "height": 740}, "color_scheme": "dark"}

expect.set_options(timeout=30_000)


def with_house(folder, **options):
    """Return an instance in the demo's house, with the ten days that a recorder keeps."""
    instance = Instance(folder, now=MORNING, **options)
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


@pytest.fixture(scope="module")
def admin_tab(browser, instance):
    with log_in(browser, instance) as tab:
        yield tab


@pytest.fixture
def page(admin_tab, request):
    """One page for a module, since loading Home Assistant is most of a test's time.

    Any console error fails the test, and its last view is kept.
    """
    yield admin_tab.page
    keep_view(admin_tab.page, re.sub(r"\W+", "_", request.node.name))
    errors, admin_tab.errors[:] = admin_tab.errors[:], []
    assert errors == []


def keep_view(page, name):
    page.screenshot(path=SCREENSHOTS / f"{name}.png", animations="disabled")


def go(page, path):
    move = "p => { history.pushState(null, '', p); dispatchEvent(new Event('location-changed')) }"
    page.evaluate(move, path)


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


def click_in_sidebar(page, name):
    page.locator("ha-sidebar").locator(
        "ha-md-list-item, ha-list-item-button", has_text=name
    ).click()


def add_integration(page):
    """Return the first dialog."""
    go(page, "/config/integrations/dashboard")
    # The list of brands starts from this search. Filtered while it is drawn, it throws errors.
    page.locator("ha-config-integrations-dashboard input:visible").first.fill("Building Anomaly")
    page.get_by_role("button", name="Add integration").last.click()
    brands, dialog = page.locator("dialog-add-integration"), page.locator("dialog-data-entry-flow")
    brands.get_by_text("Building Anomaly", exact=True).click()
    expect(button(dialog, "Submit")).to_be_visible()
    return dialog
