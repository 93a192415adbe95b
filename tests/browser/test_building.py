"""A day in the demo's house, lived quickly. Each test goes on from the one before."""

import csv
import html
import json
import re

import pytest
from playwright.sync_api import expect

from rig import showcase
from rig.browser import log_in
from rig.client import wait_for
from rig.house import Scenario
from rig.instance import DOMAIN
from rig.phone import connect_phone
from rig.showcase import ATTENTION
from tests.browser.conftest import (
    MARKUP,
    PHONE,
    add_integration,
    button,
    go,
    keep_view,
    running,
    with_house,
)

WINDOW = "binary_sensor.living_room_open_window"
OUTAGE = "Heat source delivers nothing"


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    house = with_house(tmp_path_factory.mktemp("config"), config={"mobile_app": {}})
    with running(house) as instance:
        showcase.add_dashboard(instance.admin)
        yield instance


@pytest.fixture(scope="module")
def phone(instance):
    with connect_phone(instance.admin) as phone:
        yield phone


@pytest.fixture
def wait(instance, admin_tab):
    def minutes(count):
        instance.admin.call("simulated_house.pass_time", {"minutes": count})
        admin_tab.follow_clock()

    return minutes


@pytest.fixture
def press(instance, page):
    """Press a button of the demo's dashboard, and go back to the panel once it has acted."""

    def press(section, name):
        before = Scenario.load(instance.folder)
        go(page, f"/{showcase.DASHBOARD}/0")
        cards = page.locator("hui-grid-section", has_text=section)
        cards.locator("hui-button-card").get_by_text(name, exact=True).click()
        wait_for(lambda: Scenario.load(instance.folder) != before, f"{name} to act")
        go(page, "/building-anomaly")

    return press


def told(instance):
    return [note["title"] for note in instance.admin.command("persistent_notification/get")]


def test_the_first_dialog_finds_the_phone(instance, phone, page):
    button(add_integration(page), "Submit").click()
    page.get_by_role("button", name="Finish").click()

    showcase.wait_for_alarm(instance.admin)
    (shown,) = wait_for(phone.shown, "a notification")
    assert shown["title"] == "Office: Open window"
    assert re.match(r"Open for \d+ minutes\. .* below target\. Shut the window", shown["message"])


def test_a_window_left_open_has_advice_until_it_is_shut(instance, phone, page, press, wait):
    (problem,) = instance.admin.states()[ATTENTION]["attributes"]["problems"]
    go(page, "/building-anomaly")
    expect(page.get_by_role("heading", name="One problem needs attention")).to_be_visible()
    expect(page.locator("ba-zone-tile", has_text="Office")).to_contain_text(problem["advice"])
    expect(page.locator("ba-zone-tile", has_text="Office")).to_contain_text("below target")
    keep_view(page, "window_left_open")

    press("Office", "Repair")
    wait(60)

    expect(page.get_by_role("heading", name="Nothing needs attention")).to_be_visible()
    assert told(instance) == ["Problem: Office"]
    instance.admin.call("persistent_notification.dismiss_all")
    wait_for(lambda: not phone.shown(), "the notification to be withdrawn")


def test_airing_turns_its_sensor_on_and_off_and_tells_nobody(instance, phone, page, press, wait):
    instance.admin.wait_for_state(WINDOW, "off")
    press("Living room", "Air")
    wait(10)

    instance.admin.wait_for_state(WINDOW, "on")
    tile = page.locator("ba-zone-tile", has_text="Living room")
    expect(tile).to_contain_text("Open window Notice")
    expect(page.get_by_role("heading", name="Nothing needs attention")).to_be_visible()
    expect(page.locator("ba-overview .anomalous").locator("visible=true")).to_have_count(0)
    assert instance.admin.states()["binary_sensor.living_room_anomaly"]["state"] == "off"
    assert phone.shown() == []
    keep_view(page, "airing")
    tile.click()
    expect(page.locator("ba-incident")).to_contain_text("Nobody needs to act")
    keep_view(page, "airing_zone")

    wait(40)

    instance.admin.wait_for_state(WINDOW, "off")
    expect(page.locator("ba-incident")).not_to_contain_text("Nobody needs to act")
    expect(page.locator("ba-incident h2")).to_contain_text("Notice")
    assert told(instance) == []


def test_past_notices_are_listed_only_on_request(page):
    go(page, "/building-anomaly")
    page.locator("ba-zone-tile", has_text="Living room").click()
    listed = page.locator("ba-incident-list li")
    expect(listed.first).to_contain_text("Problem")
    expect(listed.filter(has_text="Notice")).to_have_count(0)

    page.get_by_role("checkbox", name="past notice").check()

    expect(listed.first).to_contain_text("Notice")


def test_a_broken_boiler_is_one_problem_that_names_it(instance, phone, page, press, wait):
    (entry,) = instance.admin.entries(DOMAIN)
    instance.admin.command("config_entries/update", entry_id=entry["entry_id"], title=MARKUP)
    rings = phone.rings
    press("The whole building", "Break boiler")
    wait(235)
    wait(5)  # with the browser's clock nearly right, so that the views are drawn for the present

    tile = page.locator("ba-incident-tile")
    expect(tile).to_contain_text(OUTAGE)
    expect(page.get_by_role("heading", name="One problem needs attention")).to_be_visible()
    (problem,) = instance.admin.states()[ATTENTION]["attributes"]["problems"]
    assert (problem["kind"], problem["device_id"]) == ("plant_outage", None)
    expect(tile).to_contain_text(problem["advice"])
    expect(page.locator("ba-zone-tile .anomalous")).to_have_count(0)
    keep_view(page, "outage")
    assert told(instance) == [f"Problem: {problem['zone']}"]
    (shown,) = wait_for(phone.shown, "a notification")
    assert (shown["title"], phone.rings) == (f"{html.escape(MARKUP)}: {OUTAGE}", rings + 1)
    assert re.match(r"No output for [34] hours\. .* °C", shown["message"])
    expect(tile).to_contain_text("No output for")
    assert shown["data"]["url"] == tile.get_by_role("link").get_attribute("href")


def test_a_room_s_share_leads_to_the_building_s_incident(instance, page):
    (problem,) = instance.admin.states()[ATTENTION]["attributes"]["problems"]
    page.locator("ba-zone-tile", has_text=f"Part of “{OUTAGE}”").first.click()
    expect(page.locator("ba-incident button")).to_have_count(0)
    keep_view(page, "share")

    page.get_by_role("link", name="Show the cause").click()

    expect(page).to_have_url(f"/building-anomaly/incident/{problem['incident_id']}")
    expect(page.locator("ba-incidents ba-incident")).to_contain_text(problem["advice"])
    expect(page.locator("ba-incidents canvas").first).to_be_visible()
    keep_view(page, "outage_page")
    with page.expect_download() as started:
        button(page, "Export").click()
    rows = csv.DictReader(started.value.path().read_text("utf-8-sig").splitlines())
    assert [row["id"] for row in rows] == [problem["incident_id"]]
    with page.expect_download() as started:
        button(page, "Save this case").click()
    assert started.value.suggested_filename == "building-anomaly-case.json"
    assert json.loads(started.value.path().read_text("utf-8"))["kind"] == "plant_outage"


def test_a_guest_sees_it_on_the_card_of_a_german_phone_and_cannot_answer(browser, instance):
    card = {"type": "custom:building-anomaly-card", "only_incidents": True}
    instance.admin.command("lovelace/dashboards/create", url_path="my-rooms", title="Rooms")
    config = {"views": [{"cards": [card]}]}
    instance.admin.command("lovelace/config/save", url_path="my-rooms", config=config)
    with log_in(browser, instance, "guest", locale="de", **PHONE) as tab:
        page = tab.page
        go(page, "/my-rooms/0")
        tile = page.locator("building-anomaly-card ba-incident-tile")
        expect(tile).to_contain_text("Wärmeerzeuger liefert nichts")
        expect(page.locator("ba-zone-tile").first).to_contain_text("Teil von")
        keep_view(page, "outage_card_phone")
        tile.click()

        expect(page.locator("ba-incident")).to_contain_text("Was zu tun ist")
        expect(page.locator("ba-incident button")).to_have_count(0)
        expect(page.locator("ba-incidents canvas").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        keep_view(page, "outage_page_phone")

        notch = 47
        page.add_style_tag(content=f"html {{ --safe-area-inset-top: {notch}px !important }}")
        header = page.locator("building-anomaly-panel header")
        for scrolled in (0, 200):
            assert page.evaluate(f"scrollTo(0, {scrolled}), scrollY") == scrolled
            box = header.bounding_box()
            assert box["y"] == notch
            main = page.locator("building-anomaly-panel main").bounding_box()
            assert main["y"] + scrolled == pytest.approx(notch + box["height"])
        keep_view(page, "safe_area")
    assert tab.errors == []


def test_it_is_confirmed_on_the_phone(phone, page):
    phone.press("Confirm")
    expect(page.locator("ba-incident").get_by_role("heading")).to_contain_text("Confirmed")


def test_an_answer_is_asked_twice_and_it_ends_with_the_repair(instance, phone, page, press, wait):
    incident = page.locator("ba-incident")
    wide = page.viewport_size
    page.set_viewport_size(PHONE["viewport"])
    button(incident, "Confirm").click()
    expect(incident.get_by_role("alert")).to_contain_text("cannot be undone")
    keep_view(page, "question_phone")
    button(incident, "Confirm").click()
    expect(page.get_by_text("Saved.").first).to_be_visible()
    page.get_by_role("link", name="Back").click()
    expect(page.locator("ba-incident-tile")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    keep_view(page, "outage_phone")
    page.set_viewport_size(wide)

    press("The whole building", "Repair boiler")
    wait(180)

    expect(page.get_by_role("heading", name="Nothing needs attention")).to_be_visible()
    assert (len(told(instance)), phone.shown()) == (1, [])
    zones = instance.admin.call(f"{DOMAIN}.get_report", {"days": 1}, response=True)["zones"]
    assert any(zone["labels"] for zone in zones)
    go(page, "/building-anomaly/incident/0")
    expect(page.get_by_role("alert")).to_contain_text("This incident does not exist")
    expect(page.locator("ba-incident-list li")).to_contain_text([OUTAGE])
