"""Take the manual's pictures of the panel and the card, in the demo's house."""

import argparse
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Locator, Page, expect

from . import showcase
from .browser import launch, log_in
from .clock import MORNING
from .house import HOUR, ROOMS
from .instance import ROOT, Instance

PANEL = "/building-anomaly"
WIDTH, TALL, MARGIN = 1280, 2000, 16
PATIENCE_MS = 180_000
DAYS_BACK = 3  # from the latest finished day to the one on which the story's valve stuck
STUCK_DAY = "2026-01-17"


def main() -> None:
    """Replace the pictures."""
    parser = argparse.ArgumentParser(prog="scripts/screenshots", description=__doc__)
    parser.add_argument("--folder", type=Path, default=ROOT / "docs" / "images")
    folder: Path = parser.parse_args().folder
    expect.set_options(timeout=PATIENCE_MS)
    with TemporaryDirectory() as config:
        instance = Instance(Path(config), now=MORNING + HOUR)
        showcase.prepare(instance)
        with instance, launch() as browser:
            showcase.add_building(instance.admin, tuple(room.key for room in ROOMS))
            showcase.wait_for_alarm(instance.admin)
            with log_in(browser, instance) as tab:
                _panel(tab.page, folder)
            with log_in(browser, instance, color_scheme="dark") as tab:
                _cards(tab.page, instance, folder)
            _break_boiler(instance)
            with log_in(browser, instance) as tab:
                _outage(tab.page, folder)


def _panel(page: Page, folder: Path) -> None:
    page.goto(PANEL)
    expect(page.get_by_text(f"All {len(ROOMS)} zones are being watched")).to_be_visible()
    page.locator("ba-zone-tile", has_text="Office").click()
    expect(page.locator("ba-trace-chart canvas")).to_have_count(3)
    chart = page.locator("section", has=page.locator("ba-trace-chart"))
    _save(page, chart, folder / "panel.png", sidebar=True)

    page.get_by_role("link", name="Back").click()
    page.locator("ba-zone-tile", has_text="Living room").click()
    page.locator(f'ba-calendar [data-date="{STUCK_DAY}"]').click()
    _settle(page)
    page.locator("ba-history .columns").screenshot(path=folder / "panel-days.png")
    page.get_by_role("link", name="Why", exact=True).click()
    _save(page, _stuck_valve(page.locator("ba-why")), folder / "panel-why.png")

    page.get_by_role("link", name="Accuracy").click()
    expect(page.locator("ba-sight li").first).to_be_visible()
    _settle(page)
    page.locator("ba-sight").screenshot(path=folder / "panel-sight.png")

    page.goto(f"{PANEL}/building/days")
    _save(page, _stuck_valve(page.locator("ba-building")), folder / "panel-building.png")


def _stuck_valve(view: Locator) -> Locator:
    expect(view.locator("canvas").first).to_be_visible()
    for _ in range(DAYS_BACK):
        view.get_by_role("button", name="Earlier").click()
    expect(view.get_by_role("heading").first).to_have_text(re.compile(": Anomalous$"))
    return view


def _cards(page: Page, instance: Instance, folder: Path) -> None:
    office = instance.admin.command("config/entity_registry/get", entity_id=showcase.ALARM)
    card = {"type": "custom:building-anomaly-card"}
    chart = {"title": "Work", "zones": [office["device_id"]], "chart": True, "hours": 6}
    view = {"type": "panel", "cards": [{"type": "horizontal-stack", "cards": [card, card | chart]}]}
    instance.admin.command("lovelace/dashboards/create", url_path="the-card", title="Rooms")
    instance.admin.command("lovelace/config/save", url_path="the-card", config={"views": [view]})
    page.set_viewport_size({"width": 1120, "height": 520})
    page.goto("/the-card")
    expect(page.locator("building-anomaly-card canvas")).to_be_visible()
    _settle(page)
    page.locator("hui-horizontal-stack-card #root").screenshot(path=folder / "card.png")


def _break_boiler(instance: Instance) -> None:
    call = instance.admin.call
    call("simulated_house.repair", {"room": "office"})
    call("simulated_house.pass_time", {"minutes": 60})
    call("simulated_house.break_boiler")
    call("simulated_house.pass_time", {"minutes": 210})


def _outage(page: Page, folder: Path) -> None:
    page.goto(PANEL)
    expect(page.locator("ba-incident-tile")).to_be_visible()
    _save(page, page.locator("ba-overview .tiles"), folder / "panel-outage.png")


def _save(page: Page, last: Locator, path: Path, *, sidebar: bool = False) -> None:
    """Take the page, in a window that ends below `last`."""
    page.set_viewport_size({"width": WIDTH, "height": TALL})
    _settle(page)
    box, panel = last.bounding_box(), page.locator("building-anomaly-panel").bounding_box()
    if box is None or panel is None:
        raise RuntimeError(f"There is nothing to see for {path.name}")
    height = round(box["y"] + box["height"]) + MARGIN
    page.set_viewport_size({"width": WIDTH, "height": height})
    _settle(page)
    left = 0 if sidebar else panel["x"]
    page.screenshot(path=path, clip={"x": left, "y": 0, "width": WIDTH - left, "height": height})


def _settle(page: Page) -> None:
    """Let the charts draw, with nothing hovered or focused."""
    page.mouse.move(0, 0)
    page.evaluate("document.activeElement.blur()")
    page.wait_for_timeout(1500)


if __name__ == "__main__":
    main()
