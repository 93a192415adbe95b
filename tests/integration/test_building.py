"""The building above its zones: one problem for one cause, whatever else fails or is late."""

import asyncio
import csv
import gzip
import json
import math
from unittest.mock import patch

import pytest
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.building_anomaly.background.problems import problem_news
from custom_components.building_anomaly.building import runtime
from custom_components.building_anomaly.building.pace import Pace
from custom_components.building_anomaly.diagnostics import async_get_config_entry_diagnostics
from custom_components.building_anomaly.engine import BuildingMonitor, Role
from custom_components.building_anomaly.engine.results import Incident, Kind, Reason
from custom_components.building_anomaly.home.choices import choose
from tests.integration.home import CELSIUS, SENSORS, at
from tests.integration.test_init import Gate, crash, in_office
from tests.integration.test_panel import connect  # noqa: F401
from tests.integration.texts import issue_text, refused

ATTENTION = "binary_sensor.building_needs_attention"
ANOMALY = "binary_sensor.office_anomaly"
WINDOW = "binary_sensor.office_open_window"


def told(home):
    return [(p["type"], p["zone"], p["corrected_kind"] or p["kind"]) for p in home.problems]


def standing(home):
    """Return the kinds of which people hold a message now, by zone."""
    latest = {(p["zone"], p["id"]): p for p in home.problems}
    held = (p for p in latest.values() if p["type"] in ("raised", "corrected"))
    return sorted((p["zone"], p["corrected_kind"] or p["kind"]) for p in held)


async def assert_as_replayed(home):
    building, monitors = home.replay()
    assert list(home.entry.runtime_data.building.incidents) == building.incidents
    for key, monitor in monitors.items():
        assert await home.zone(key).async_read(lambda m: m.incidents) == monitor.incidents


async def building_report(home):
    return (await home.call("get_report", zone=None, response=True))["building"]


@pytest.fixture
async def cold(home):
    """Three rooms on the evening of a day without heat."""
    home.break_boiler(at(8, 4))
    await home.set_up_house(days=8, hours=22)
    return home


async def test_a_backfill_gives_what_replay_gives_and_tells_nothing_of_the_past(home):
    home.open_window(at(7, 9), minutes=120)
    home.break_boiler(at(8, 4), at(8, 22))
    await home.set_up_house(days=11)

    await assert_as_replayed(home)
    assert "plant_outage" in [alarm["kind"] for alarm in (await building_report(home))["alarms"]]
    severities = {alarm["severity"] for alarm in (await home.report())["alarms"]}
    assert severities == {"notice", "problem"}
    assert [problem for problem in home.problems if problem["start"] < "2026-01-14"] == []


async def test_living_through_an_outage_and_restarts_gives_what_replay_gives(home):
    home.break_boiler(at(8, 4), at(8, 21))
    await home.set_up_house(days=8, hours=4)
    assert home.state(ATTENTION) == "off"
    await home.live(hours=3, tick=1800)
    await home.reload()
    await home.live(hours=14, tick=3600)

    assert standing(home) == [("Home", "plant_outage")]
    assert (home.state(ATTENTION), home.attributes(ATTENTION)["count"]) == ("on", 1)
    before = told(home)
    await home.reload()
    assert (told(home), home.state(ATTENTION)) == (before, "on")

    await home.unload()
    await home.record(days=1)
    await home.load()
    await assert_as_replayed(home)
    outage = [change for change, zone, _ in told(home) if zone == "Home"]
    assert outage == ["raised", "cleared"]
    assert {event["type"] for event in home.events} <= {"raised", "corrected", "cleared"}
    assert all(event["device_id"] for event in home.events)


async def test_an_outage_is_in_the_entities_the_panel_the_export_and_diagnostics(cold, connect):  # noqa: F811
    (problem,) = cold.problems
    assert (problem["device_id"], problem["severity"]) == (None, "problem")
    assert "Office" in problem["zones"]
    assert cold.zone().device_id in problem["device_ids"]
    assert cold.attributes("event.building_problem")["id"] == problem["id"]
    (listed,) = cold.attributes(ATTENTION)["problems"]
    assert (listed["kind"], listed["advice"]) == ("plant_outage", problem["advice"])

    panel = await connect(admin=False)
    await panel.send("subscribe")
    newest = (await panel.send("building"))["incidents"][0]
    assert panel.events[0]["building"]["incidents"] == [newest]
    assert (newest["needs_attention"], newest["reason"]) == (True, problem["reason"])
    share = (await panel.ask("zone"))["incidents"][0]
    assert (share["part_of"], share["needs_attention"]) == (problem["id"], False)
    row = list(csv.DictReader((await panel.send("export_building")).splitlines()))[-1]
    assert (row["zone"], row["kind"], row["severity"]) == ("Home", "plant_outage", "problem")
    diagnostics = await async_get_config_entry_diagnostics(cold.hass, cold.entry)
    assert diagnostics["building_monitor"]["report"]["alarms"][-1]["id"] == problem["id"]

    await (await connect()).send("answer_building", incident=problem["id"], real=False)
    await panel.send("building")
    assert [e["building"]["incidents"] for e in panel.events if e["changed"] == "building"] == [[]]


async def test_a_false_alarm_ends_the_outage_and_its_shares_for_good(cold):
    with refused("Home has no incident 7"):
        await cold.call("building_false_alarm", zone=None, incident_id="7")
    await cold.call("building_false_alarm", zone=None)
    await cold.reload()
    await cold.live(minutes=10)

    assert told(cold) == [("raised", "Home", "plant_outage"), ("cleared", "Home", "plant_outage")]
    assert set((await cold.labels()).values()) == {"normal"}
    assert (await building_report(cold))["alarms"][-1]["answer"] == "false_alarm"
    assert cold.state(ATTENTION) == "off"


async def test_an_outage_ends_although_its_shares_cannot_be_labelled(cold):
    full = HomeAssistantError("No space left")
    with (
        patch.object(runtime, "async_label_shares", side_effect=full),
        pytest.raises(HomeAssistantError, match="No space left"),
    ):
        await cold.call("building_false_alarm", zone=None)

    assert (await building_report(cold))["alarms"][-1]["answer"] == "false_alarm"
    assert await cold.labels() == {}


async def test_an_error_in_an_answer_is_named_and_stops_the_building_alone(cold):
    building = cold.entry.runtime_data.building
    key = building.problems[0].id
    with (
        patch.object(BuildingMonitor, "dismiss", side_effect=ZeroDivisionError("a bug")),
        pytest.raises(HomeAssistantError, match="a bug"),
    ):
        await cold.call("building_false_alarm", zone=None)

    assert not building.readable
    assert cold.zone().readable
    with pytest.raises(HomeAssistantError):
        await building.async_case(key)


async def test_zones_report_for_themselves_while_the_building_fails(cold, caplog):
    with patch.object(BuildingMonitor, "judge", side_effect=ZeroDivisionError("a bug")):
        await cold.live(minutes=15)
        assert "a bug" in issue_text(cold.issues["building_failed"])
        assert (await building_report(cold))["status"] == "failed"
        assert "Office" in [problem["zone"] for problem in cold.attributes(ATTENTION)["problems"]]
        with refused("Home is not running", HomeAssistantError):
            await cold.call("building_confirm", zone=None)
    await cold.live(minutes=30)

    assert standing(cold) == [("Home", "plant_outage")]
    assert ("merged", "Office") in [change[:2] for change in told(cold)]
    assert not cold.issues
    assert caplog.text.count("Watching Home has stopped") == 1


async def test_an_outage_outlasts_a_change_of_the_settings(cold):
    cold.hass.states.async_set("sensor.flow", "20", CELSIUS)
    plant = [choose(cold.hass, "sensor.flow", Role.FLOW).as_dict()]
    cold.hass.config_entries.async_update_entry(cold.entry, data=cold.entry.data | {"plant": plant})
    await cold.change_zone(false_alarm_days=30)
    cold.hass.states.async_remove("sensor.flow")
    await cold.live(minutes=10)

    assert told(cold) == [("raised", "Home", "plant_outage")]
    assert (await building_report(cold))["signals"]["sensor.flow"] == "flow"
    assert "Home has lost a signal" in issue_text(cold.issues["source_missing"])


async def test_an_outage_ends_when_its_rooms_are_removed(cold):
    for zone_id in list(cold.entry.subentries):
        cold.hass.config_entries.async_remove_subentry(cold.entry, zone_id)
    await cold.settle()
    await cold.live(days=1, tick=6 * 3600)

    assert (standing(cold), cold.state(ATTENTION)) == ([], "off")


@pytest.fixture
async def airing(home):
    """Two zones of the office, whose window has just been opened and will be forgotten."""
    home.open_window(at(8, 10), minutes=240)
    await home.record(days=8, hours=10)
    await home.set_up()
    home.add_zone("Other", SENSORS, false_alarm_days=30)
    await home.settle()
    return home


async def test_a_notice_becomes_a_problem_and_the_anomaly_sensor_can_wait_for_that(home):
    home.open_window(at(8, 10), minutes=240)
    await home.record(days=8, hours=10)
    await home.set_up()
    while home.state(WINDOW) == "off":
        assert home.now < at(8, 11)
        await home.live(minutes=1, tick=60)
    assert (home.state(ANOMALY), home.attributes(ANOMALY)["severity"]) == ("on", "notice")
    assert (home.state(ATTENTION), home.problems) == ("off", [])

    data = home.entry.data | {"ignore_notices": True}
    home.hass.config_entries.async_update_entry(home.entry, data=data)
    await home.settle()
    assert (home.state(ANOMALY), home.state(WINDOW)) == ("off", "on")

    await home.live(hours=1)
    assert (home.state(ANOMALY), home.attributes(WINDOW)["severity"]) == ("on", "problem")
    assert told(home) == [("raised", "Office", "open_window")]
    assert [event["type"] for event in home.events] == ["raised"]

    home.hass.config_entries.async_remove_subentry(home.entry, "office")
    await home.settle()
    assert (standing(home), home.state(ATTENTION)) == ([], "off")


@pytest.mark.parametrize("method", ["advance", "account"])
async def test_a_failing_zone_keeps_no_other_from_its_problem(airing, method):
    with in_office(method, crash):
        await airing.live(minutes=90, tick=600)
        assert set(airing.issues) == {"zone_failed"}
    assert [zone for zone, _ in standing(airing)] == ["Other"]


async def test_a_zone_that_hangs_keeps_no_other_from_its_problem(airing):
    await airing.unload()
    await airing.record(minutes=90)
    heard = asyncio.Event()
    airing.hass.bus.async_listen("building_anomaly_problem", callback(lambda _: heard.set()))
    with in_office("advance", gate := Gate(airing.hass)):
        assert await airing.hass.config_entries.async_setup("building")
        await gate.reached.wait()
        airing.move_to(airing.now + 60)
        await airing.zone("other").async_started()
        assert not airing.problems
        airing.move_to(airing.now + 300)
        async_fire_time_changed(airing.hass)
        await heard.wait()
        assert [zone for zone, _ in standing(airing)] == ["Other"]
        gate.opened.set()
        await airing.settle()
    await airing.live(minutes=10)

    ruled = (await airing.report())["alarms"][-1]
    assert ruled["problem_since"] or ruled["part_of"]


async def test_a_zone_that_is_added_later_has_the_problems_of_its_past(home):
    home.open_window(at(7, 9), minutes=120)
    await home.record(days=8)
    await home.set_up()
    home.add_zone("Twin", SENSORS)
    await home.settle()
    await home.live(minutes=5)

    office, twin = [(await home.report(zone))["alarms"] for zone in ("office", "twin")]
    assert [a["severity"] for a in twin] == [a["severity"] for a in office]
    assert "problem" in [alarm["severity"] for alarm in twin]
    assert home.problems == []


async def test_the_buildings_files_are_set_aside_if_damaged_and_left_if_newer(young):
    await young.unload()
    (path,) = young.folder.with_name("building").glob("*/monitor.json.gz")
    document = json.loads(gzip.decompress(path.read_bytes()))
    document["monitor"]["format"] += 1
    path.write_bytes(newer := gzip.compress(json.dumps(document).encode()))
    await young.load()
    await young.reload()
    assert (set(young.issues), path.read_bytes()) == ({"building_newer"}, newer)
    assert (young.state("sensor.office_status"), young.state(ATTENTION)) == ("learning", "off")

    path.write_bytes(b"rubbish")
    await young.reload()
    assert set(young.issues) == {"storage_damaged"}
    assert (await building_report(young))["status"] == "monitoring"


def test_the_building_waits_once_for_a_late_zone():
    pace, starting = Pace(), -math.inf
    assert pace.horizon([starting, starting], 0) is None
    assert pace.horizon([starting, 602], 602) is None
    assert pace.horizon([starting, 902], 902) == 900
    pace.arrive(900)
    assert pace.horizon([starting, 1202], 1202) == 1200
    pace.arrive(1200)
    assert pace.horizon([1210, 1502], 1502) is None
    assert pace.horizon([1503, 1502], 1503) == 1500


@pytest.mark.parametrize(
    ("before", "after", "news"),
    [
        ({"problem_since": None}, {"problem_since": None}, []),
        ({"problem_since": None}, {}, ["raised"]),
        ({"problem_since": None}, {"end": 9}, []),
        ({}, {"score": 9}, []),
        ({}, {"cause": Kind.SENSOR_JUMP, "correction": Reason("jump_up")}, ["corrected"]),
        ({}, {"part_of": "1"}, ["merged"]),
        ({"part_of": "1"}, {"part_of": "1", "end": 9}, []),
        ({"part_of": "1"}, {}, ["raised"]),
        ({}, {"end": 9}, ["cleared"]),
    ],
)
def test_people_hear_of_what_changes_for_them(before, after, news):
    fields = {"start": 5, "onset": 1, "kind": "no_output", "cause": Kind.NO_OUTPUT, "signal": ""}
    fields |= {"reason": Reason("cold"), "problem_since": 6}
    found = problem_news({"5": Incident(**fields | before)}, [Incident(**fields | after)], 9)
    assert [one.type for one in found] == news
