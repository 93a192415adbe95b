"""From the first dialog to the panel and the card. Each test goes on from the one before."""

import csv
import re
from datetime import datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from rig import showcase
from rig.browser import log_in
from rig.house import ROOMS
from rig.instance import DOMAIN
from rig.showcase import ALARM
from tests.browser.conftest import (
    MARKUP,
    PHONE,
    add_integration,
    button,
    click_in_sidebar,
    go,
    running,
    with_house,
)
from tests.surface import assert_surface

FORMULA = "=1+1"


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    with running(with_house(tmp_path_factory.mktemp("config"))) as instance:
        yield instance


def day_cell(page, instance, days_ago):
    today = datetime.fromtimestamp(instance.clock.now(), ZoneInfo(instance.time_zone)).date()
    day = today - timedelta(days=days_ago)
    return page.locator(f'ba-calendar [data-date="{day}"]')


def rename(instance, title, new):
    (entry,) = instance.admin.entries(DOMAIN)
    zone = next(z for z in instance.admin.subentries(entry["entry_id"]) if z["title"] == title)
    ids = {"entry_id": entry["entry_id"], "subentry_id": zone["subentry_id"]}
    instance.admin.command("config_entries/subentries/update", **ids, title=new)


def download(page, sheet):
    with page.expect_download() as started:
        button(page, sheet).click()
    return list(csv.DictReader(started.value.path().read_text("utf-8-sig").splitlines()))


def test_five_rooms_are_set_up_in_two_clicks(instance, page):
    dialog = add_integration(page)
    expect(dialog.get_by_role("checkbox", checked=True)).to_have_count(5)

    button(dialog, "Submit").click()
    dialog.get_by_role("button", name="Finish").click()

    (entry,) = instance.admin.entries(DOMAIN)
    titles = {zone["title"] for zone in instance.admin.subentries(entry["entry_id"])}
    assert titles == {room.name for room in ROOMS}
    showcase.wait_for_alarm(instance.admin)


def test_incident_reads_well_in_the_logbook(instance, page):
    entity = instance.admin.command("config/entity_registry/get", entity_id=ALARM)
    go(page, f"/config/devices/device/{entity['device_id']}")
    expect(page.get_by_text("reported “Open window”:").first).to_be_visible()


def test_incident_opens_from_the_overview(instance, page, admin_tab):
    reason = instance.admin.states()[ALARM]["attributes"]["reason"]
    click_in_sidebar(page, "Building Anomaly")
    expect(page.locator("ba-zone-tile")).to_have_count(5)
    admin_tab.outside_requests.clear()

    page.locator("ba-zone-tile", has_text="Office").click()

    expect(page.locator("ba-incident")).to_contain_text("Open window")
    expect(page.locator("ba-incident")).to_contain_text(reason)
    page.locator("ba-time-chart .u-over").first.hover()
    expect(page.locator("ba-time-chart .tooltip")).to_contain_text(
        re.compile(r"Expected\s*\d+\.\d °C")
    )
    page.locator("ba-time-chart .plot").first.press("Shift+ArrowLeft")
    button(page, "Zoom in").click()
    button(page, "Year").click()
    expect(page.get_by_text("Each point is the largest deviation")).to_be_visible()
    assert admin_tab.outside_requests == []


def test_label_by_dragging_changes_the_verdict_until_it_is_undone(instance, page):
    day = day_cell(page, instance, 1)
    expect(day).to_have_accessible_name(re.compile(": Normal$"))
    day.click()
    chart = page.locator("ba-time-chart .u-over").first
    expect(page.locator("ba-labeller")).to_be_visible()

    chart.hover(position={"x": 200, "y": 100})
    page.mouse.down()
    chart.hover(position={"x": 500, "y": 100})
    page.mouse.up()
    expect(button(page, "Zoom in")).to_be_visible()
    page.get_by_label("Name of the fault").fill("Party")
    button(page, "Anomalous").click()

    expect(day).to_have_accessible_name(re.compile(": Anomalous. Labeled: Party$"))
    expect(page.get_by_text(re.compile("Saved. .* changed")).first).to_be_visible()
    button(page.locator("building-anomaly-panel"), "Undo").click()
    expect(day).to_have_accessible_name(re.compile(": Normal$"))


def test_days_are_labelled_by_keyboard_and_give_a_confusion_matrix(instance, page):
    day_cell(page, instance, 5).focus()
    for _ in range(3):
        page.keyboard.press("Shift+ArrowRight")
    button(page, "Normal").press("Enter")
    expect(day_cell(page, instance, 2)).to_have_accessible_name(re.compile("Labeled: Normal$"))
    for days_ago, name in ((1, MARKUP), (6, FORMULA)):
        day_cell(page, instance, days_ago).press("Enter")
        page.get_by_label("Name of the fault").fill(name)
        expect(button(page, "Anomalous")).to_be_enabled()
        page.keyboard.press("Enter")
        expect(page.locator("ba-labeller")).to_contain_text(f"Labeled: {name}")
    expect(page.locator("building-anomaly-panel img")).to_have_count(0)

    page.get_by_role("link", name="Why?").click()
    expect(page.locator("ba-why .paces")).to_contain_text(re.compile(r"Heats up\s*\d\.\d\s°C/h"))
    expect(page.locator("ba-range-bars")).to_be_hidden()
    page.get_by_text("The model's parameters").click()
    expect(page.locator("ba-range-bars").get_by_text("Heating")).to_be_visible()
    expect(page.locator("ba-scatter-chart g .anomalous.solid")).to_have_count(2)
    page.get_by_role("link", name="Accuracy").click()
    expect(page.locator("ba-sight li", has_text="Window wide open")).to_contain_text("be found")
    expect(page.get_by_role("rowheader", name="Labeled anomalous")).to_be_visible()
    page.get_by_role("radio", name="One a week").check()
    expect(page.get_by_text(re.compile("live alarms? in the last 30 days"))).to_be_visible()


def test_names_stay_text_in_the_panel_and_the_sheets(instance, page):
    rename(instance, "Office", MARKUP)
    rename(instance, "Kitchen", FORMULA)

    expect(page.get_by_role("heading", name=MARKUP)).to_be_visible()
    assert download(page, "Incidents")[-1]["zone"] == MARKUP
    assert {row["label"] for row in download(page, "Parameters")} >= {MARKUP, f"'{FORMULA}"}
    page.get_by_role("link", name="Back").click()
    for name in (MARKUP, FORMULA):
        expect(page.get_by_role("heading", name=name)).to_be_visible()
    expect(page.locator("building-anomaly-panel img")).to_have_count(0)


def test_rooms_are_compared_in_the_building_view(page):
    go(page, "/building-anomaly")
    page.locator("ba-building-tile").click()
    expect(page.locator("ba-building")).to_contain_text("of the 11 that are needed")

    page.get_by_role("link", name="Rooms", exact=True).click()
    page.get_by_role("combobox", name="Room").select_option(label=MARKUP)

    expect(page.locator("ba-building .paces")).to_contain_text("Other rooms")
    expect(page.locator("ba-room-table")).to_contain_text(MARKUP)
    expect(page.locator("ba-score-bars [aria-current=true]")).to_contain_text(MARKUP)
    page.get_by_text("Statistics").click()
    expect(page.locator("ba-contribution-bars")).to_contain_text(MARKUP)
    expect(page.locator("ba-control-charts canvas")).to_have_count(2)
    expect(page.locator("ba-scatter-chart g")).to_have_count(5)
    expect(page.locator("building-anomaly-panel img")).to_have_count(0)


def test_the_addresses_in_the_manual_keep_working(instance, page):
    device = instance.admin.command("config/entity_registry/get", entity_id=ALARM)["device_id"]
    incident = instance.admin.states()[ALARM]["attributes"]["incident_id"]
    for address, element, text in (
        (f"zone/{device}", "ba-incident", "Open window"),
        ("building/days", "ba-building", "of the 11 that are needed"),
        (f"zone/{device}/history/{incident}", "ba-incident", "Open window"),
        ("building/incidents", "ba-incidents", "There has been no incident"),
        ("building/rooms", "ba-building", "last week"),
    ):
        go(page, f"/building-anomaly/{address}")
        expect(page.locator(element, has_text=text)).to_be_visible()


def test_card_is_added_in_the_visual_editor(instance, page):
    instance.admin.command("lovelace/dashboards/create", url_path="my-rooms", title="Rooms")
    instance.admin.command(
        "lovelace/config/save", url_path="my-rooms", config={"views": [{"cards": []}]}
    )
    page.goto("/my-rooms/0?edit=1")

    page.get_by_text("Add card").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker input").fill("Building Anomaly")
    page.locator("hui-card-picker .card", has_text="Building Anomaly").click()
    editor = page.locator("hui-dialog-edit-card")
    editor.get_by_role("textbox", name="Title").fill(MARKUP)
    editor.get_by_role("switch", name="Show a chart").press("Space")
    expect(editor.locator("canvas").first).to_be_visible()
    button(editor, "Save").click()

    card = page.locator("hui-view building-anomaly-card")
    expect(card.get_by_role("heading", name=MARKUP)).to_have_count(2)
    expect(card.get_by_role("heading", name=FORMULA)).to_be_visible()
    expect(card).to_contain_text("Open window")
    expect(card.locator("img")).to_have_count(0)


def test_card_keeps_its_options(page):
    form = page.evaluate("customElements.get('building-anomaly-card').getConfigForm().schema")
    options = [f"building-anomaly-card takes {f['name']}: {', '.join(f['selector'])}" for f in form]
    assert_surface(Path(__file__).with_name("surface") / "card.txt", options)


def test_guest_on_a_phone_reads_german_and_cannot_label(browser, instance):
    with log_in(browser, instance, "guest", locale="de", **PHONE) as tab:
        go(tab.page, "/building-anomaly")
        tab.page.locator("ba-zone-tile", has_text=MARKUP).click()
        expect(tab.page.locator("ba-incident")).to_contain_text("kälter als erwartet")
        day_cell(tab.page, instance, 1).click()

        expect(tab.page.locator("ba-labeller")).to_contain_text("Auffällig")
        expect(tab.page.locator("ba-labeller form, ba-incident button")).to_have_count(0)
        assert tab.page.evaluate("document.documentElement.scrollWidth") == 360
    assert tab.errors == []


def test_another_sensitivity_is_put_to_use(page):
    go(page, "/building-anomaly")
    page.locator("ba-zone-tile", has_text="Bathroom").click()
    page.get_by_role("link", name="Accuracy").click()
    page.get_by_role("radio", name="One a year").check()
    button(page, "Use this setting").click()
    expect(page.locator("label", has_text="One a year")).to_contain_text("in use")


def test_false_alarm_ends_the_incident(instance, page):
    go(page, "/building-anomaly")
    page.locator("ba-zone-tile", has_text=MARKUP).click()

    button(page.locator("ba-incident"), "False alarm").click()

    expect(page.locator("ba-incident")).to_contain_text("Labeled: Normal")
    instance.admin.wait_for_state(ALARM, "off")


def test_page_that_stays_open_through_an_update_offers_to_reload(page):
    page.evaluate(f"import('/{DOMAIN}_files/main.js?v=next').then(() => null)")
    expect(page.get_by_text("Building Anomaly was updated").first).to_be_visible()
