"""The main job in the demo's house, with the ten days of history that a recorder keeps."""

import re
from datetime import date, datetime, timedelta

import pytest
from playwright.sync_api import expect

from rig import showcase
from rig.client import wait_for
from rig.instance import DOMAIN
from rig.showcase import ALARM
from tests.browser.conftest import click_in_sidebar, running, with_house

INTEGRATION_PAGE = f"/config/integrations/integration/{DOMAIN}"


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    with running(with_house(tmp_path_factory.mktemp("config"))) as instance:
        showcase.add_dashboard(instance.admin)
        showcase.add_building(instance.admin, rooms=("living_room", "office"))
        showcase.wait_for_alarm(instance.admin)
        yield instance


def reports(instance):
    response = instance.admin.call(f"{DOMAIN}.get_report", {"days": 30}, response=True)
    return {report["zone"]: report for report in response["zones"]}


def notifications(instance):
    return instance.admin.command("persistent_notification/get")


def submit(dialog):
    dialog.get_by_role("button", name="Submit").click()


def test_automation_tells_of_the_open_alarm_but_not_of_past_ones(instance, page):
    reason = instance.admin.states()[ALARM]["attributes"]["reason"]
    assert reports(instance)["Living room"]["alarms"]

    # The start page redirects, which would close the drawer again.
    page.goto(f"/{showcase.DASHBOARD}/0")
    expect(page.get_by_text("This house is simulated")).to_be_visible()
    click_in_sidebar(page, "Notifications")

    notification = page.locator("persistent-notification-item")
    expect(notification).to_have_count(1)
    expect(notification).to_contain_text("Problem: Office")
    expect(notification).to_contain_text(reason)


def test_binary_sensor_shows_the_alarm_and_the_parameters(instance, page):
    attributes = instance.admin.states()[ALARM]["attributes"]
    parameters = attributes["parameters"]["climate.office.current_temperature"]
    assert {"sensor.office_valve_position", "weather.home.temperature"} <= parameters.keys()

    page.goto(f"/{showcase.DASHBOARD}")
    expect(page.get_by_text("This house is simulated")).to_be_visible()
    office = page.locator("hui-grid-section", has_text="Office")
    office.locator("hui-tile-card", has_text="Anomaly").click()
    dialog = page.locator("ha-more-info-dialog")
    dialog.get_by_role("button", name="Menu").click()
    dialog.get_by_role("menuitem", name=re.compile("Attributes|Details")).click()

    shown = dialog.locator("ha-more-info-attributes, ha-more-info-details")
    expect(shown).to_contain_text("Open window")
    expect(shown).to_contain_text(attributes["reason"])
    for signal, value in parameters.items():
        expect(shown).to_contain_text(f"{signal}: {value:g}")


def test_zone_added_from_a_thermostat_has_verdicts_within_a_minute(instance, page):
    page.goto(INTEGRATION_PAGE)
    page.get_by_role("button", name="Add zone").click()
    dialog = page.locator("dialog-data-entry-flow")
    dialog.locator("ha-entity-picker").first.click()
    page.locator("ha-picker-combo-box").get_by_text("Kitchen").first.click()
    dialog.get_by_role("button", name="More signals").click()
    expect(dialog.get_by_text("Other influences")).to_be_visible()
    submit(dialog)
    dialog.get_by_role("button", name="Finish").click()

    def has_started():
        return (
            instance.admin.states().get("binary_sensor.kitchen_anomaly", {}).get("state") == "off"
        )

    wait_for(has_started, "the kitchen's verdicts", timeout=60)
    report = reports(instance)["Kitchen"]
    assert report["status"] == "monitoring"
    assert len(report["windows"]) >= 9
    assert "normal" in {window["verdict"] for window in report["windows"]}
    expect(page.get_by_text("Kitchen •")).to_be_visible()


def test_day_labelled_in_the_dialog_is_listed_and_stored(instance, page):
    page.goto(INTEGRATION_PAGE)
    page.get_by_role("button", name="Configure").click()
    dialog = page.locator("dialog-data-entry-flow")
    dialog.get_by_role("radio", name="Living room").check()
    submit(dialog)
    dialog.locator("step-flow-menu").get_by_text("Label days").click()

    first_day = dialog.get_by_role("textbox", name="First day")
    expect(first_day).not_to_have_value("")
    day = date(*map(int, reversed(first_day.input_value().split("/"))))
    dialog.locator("ha-select").click()
    choices = dialog.get_by_role("option").or_(dialog.get_by_role("menuitem"))
    choices.filter(has_text="Anomalous").click()
    dialog.get_by_role("textbox", name="Name of the fault").fill("Stuck valve")
    submit(dialog)

    expect(dialog.get_by_role("listitem").filter(has_text="Stuck valve")).to_contain_text(str(day))
    (label,) = reports(instance)["Living room"]["labels"]
    assert label["label"] == "Stuck valve"
    assert label["start"].startswith(f"{day}T00:00")
    assert label["end"].startswith(f"{day + timedelta(days=1)}T00:00")


def test_restart_loses_nothing_and_does_not_repeat_the_alarm(instance):
    office = reports(instance)["Office"]
    day = datetime.fromisoformat(office["windows"][3]["start"]).date()
    instance.admin.call(
        f"{DOMAIN}.label", {"device_id": office["device_id"], "start": str(day), "label": "normal"}
    )
    before = reports(instance)
    incident = instance.admin.states()[ALARM]["attributes"]["incident_id"]

    instance.restart()

    assert instance.admin.wait_for_state(ALARM, "on")["attributes"]["incident_id"] == incident
    after = reports(instance)
    assert after.keys() == before.keys()
    assert len(after["Office"]["labels"]) == 1
    for zone, report in before.items():
        assert after[zone]["labels"] == report["labels"]
        assert [a["start"] for a in after[zone]["alarms"]] == [a["start"] for a in report["alarms"]]
        assert after[zone]["windows"] == report["windows"]
    assert notifications(instance) == []
