"""Watching all sensors, from its dialog to its list. Each test goes on from the one before."""

import pytest
from playwright.sync_api import expect

from rig.browser import log_in
from rig.clock import MORNING
from rig.house import DAY, HOUR, Scenario, simulate
from rig.house.history import entity_histories
from rig.instance import DOMAIN, Instance
from rig.recorder import write_history
from tests.browser.conftest import MARKUP, PHONE, keep_view, running

HOT = "sensor.office_temperature"
SUMMARY = "sensor.unusual_sensors"
LIST = "/building-anomaly/sensors"


def recorded(now):
    """Ten days of the house's sensors. For the last twenty hours, one reads 15 K too much."""
    everything = entity_histories(simulate(Scenario(now - 10 * DAY), now))
    found = {name: rows for name, rows in everything.items() if name.startswith("sensor.")}
    found[HOT] = [
        (t, f"{float(state) + 15 * (t > now - 20 * HOUR):.1f}", shown | {"friendly_name": MARKUP})
        for t, state, shown in found[HOT]
    ]
    return found


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    instance = Instance(tmp_path_factory.mktemp("config"), now=MORNING)
    histories = recorded(MORNING)
    write_history(instance.db_url, histories)
    with running(instance):
        for entity_id, rows in histories.items():
            _, state, attributes = rows[-1]
            body = {"state": state, "attributes": attributes}
            instance.admin.request("POST", f"states/{entity_id}", body)
        instance.admin.config_flow(DOMAIN, {})
        yield instance


def test_the_dialog_switches_it_on_and_the_list_shows_names_as_text(page, instance):
    page.goto(f"/config/integrations/integration/{DOMAIN}")
    page.get_by_role("button", name="Watch all sensors").click()
    expect(page.get_by_text("Only of these device classes").first).to_be_visible()
    keep_view(page, "sensors_dialog")
    page.get_by_role("button", name="Submit").click()
    instance.admin.wait_for_state(SUMMARY, "1")

    page.goto("/building-anomaly")
    expect(tile := page.get_by_role("link", name="One sensor looks unusual")).to_be_visible()
    keep_view(page, "sensors_tile")
    tile.click()
    expect(row := page.locator("ba-sensors .unusual .item")).to_contain_text(f"{MARKUP} rose to")
    expect(page.locator("ba-sensors img")).to_have_count(0)
    keep_view(page, "sensors_list")
    page.get_by_role("textbox", name="Search").fill("outdoor_temp")
    expect(page.locator("ba-sensors .others li")).to_have_count(1)
    row.click()
    expect(page.locator("ha-more-info-dialog").get_by_text(MARKUP).first).to_be_visible()


def test_a_guest_can_read_but_not_accept(browser, instance):
    with log_in(browser, instance, "guest") as tab:
        tab.page.goto(LIST)
        expect(tab.page.locator("ba-sensors .unusual .item")).to_be_visible()
        expect(tab.page.locator("ba-sensors .answers")).to_have_count(0)


def test_an_admin_accepts_a_sensor_on_a_german_phone(browser, instance):
    with log_in(browser, instance, **PHONE) as tab:
        page = tab.page
        instance.admin.command("frontend/set_user_data", key="language", value={"language": "de"})
        page.goto(LIST)
        page.get_by_role("button", name="Als normal übernehmen").click()
        expect(page.locator("ba-sensors .unusual")).to_contain_text("stieg auf")
        assert page.locator("ba-sensors").evaluate("list => list.scrollWidth") <= 360
        keep_view(page, "sensors_phone")
        page.get_by_role("button", name="Neu lernen").click()
        expect(page.get_by_role("heading", name="Kein Sensor ist auffällig")).to_be_visible()
    assert tab.errors == []
    instance.admin.wait_for_state(SUMMARY, "0")
