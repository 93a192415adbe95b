"""From states to verdicts and alarms, live and from the recorder."""

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.integration.home import ROOM, THERMOSTAT, at, day

ANOMALY = "binary_sensor.office_anomaly"
STATUS = "sensor.office_status"


def replayed(home):
    """Return the office's windows and alarms as a replay finds them in what was played."""
    monitor, reporter = home.replay()[1]["office"], home.zone().reporter()
    return [*map(reporter.window, monitor.windows)], [*map(reporter.incident, monitor.incidents)]


@pytest.mark.parametrize("detector", ["auto", "cpn"])
async def test_backfill_gives_what_replay_gives(home, detector):
    home.open_window(at(8, 9), minutes=60)
    await home.record(days=10, hours=1)
    await home.set_up(detector=detector)

    report = await home.report()
    assert (report["windows"], report["alarms"]) == replayed(home)
    assert len(report["windows"]) == 10
    assert report["alarms"] or detector == "cpn"


async def test_living_through_it_with_a_restart_gives_what_replay_gives(home):
    home.open_window(at(7, 9), minutes=60)
    await home.record(hours=1)
    await home.set_up()
    for _ in range(7):
        await home.record(days=1)
        await home.tick(home.now)
    await home.live(hours=7, tick=3600)
    await home.live(hours=1, minutes=30)
    await home.reload()
    await home.live(hours=16, tick=3600)

    report = await home.report()
    assert (report["windows"], report["alarms"]) == replayed(home)
    assert any(alarm["start"].startswith(f"{day(7)}T09") for alarm in report["alarms"])
    told = [(event["id"], event["type"]) for event in home.events if event["type"] != "corrected"]
    assert told == [(a["id"], kind) for a in report["alarms"] for kind in ("raised", "cleared")]


async def test_a_thermostat_alone_is_a_zone(home):
    home.entities = [THERMOSTAT]
    await home.record(days=8)
    await home.set_up({"thermostat": THERMOSTAT}, outdoor=None)

    assert home.state(STATUS) == "monitoring"
    (parameters,) = home.attributes(ANOMALY)["parameters"].values()
    assert "climate.office.current_temperature" in parameters
    history = await home.history(at(7), at(8))
    assert history["climate.office.heating"].min() == 0
    assert history["climate.office.heating"].max() == 1


async def test_an_open_window_turns_the_sensors_on_and_runs_an_automation(office):
    calls = async_mock_service(office.hass, "test", "notify")
    automation = {
        "triggers": {
            "trigger": "event",
            "event_type": "building_anomaly_incident",
            "event_data": {"type": "raised"},
        },
        "actions": {"action": "test.notify", "data": {"text": "{{ trigger.event.data.reason }}"}},
    }
    assert await async_setup_component(office.hass, "automation", {"automation": automation})
    office.open_window(office.now + 60, minutes=30)
    await office.live(minutes=20)

    assert office.state(ANOMALY) == office.state("binary_sensor.office_open_window") == "on"
    assert office.state("binary_sensor.office_sensor_fault") == "off"
    alarm, (event,) = office.attributes(ANOMALY), office.events
    assert (alarm["kind"], alarm["signal"]) == ("open_window", ROOM)
    assert "°C" in alarm["reason"]
    assert [call.data["text"] for call in calls] == [alarm["reason"]]
    assert (event["id"], event["zone"]) == (alarm["incident_id"], "Office")
    assert event["device_id"] == office.zone().device_id
    assert office.attributes("event.office_incident")["event_type"] == "raised"
    assert float(office.state("sensor.office_score")) >= 1

    await office.live(hours=4, tick=3600)
    assert office.state(ANOMALY) == "off"
    assert office.attributes(ANOMALY)["reason"] is None
    assert office.attributes("event.office_incident")["event_type"] == "cleared"


async def test_a_sharp_drop_is_judged_without_waiting_for_the_clock(office):
    attributes, temperature = office.attributes(ROOM), float(office.state(ROOM))
    for minute in (1, 2, 3):
        office.move_to(at(8, 10, minute))
        office.hass.states.async_set(ROOM, f"{temperature - minute:.1f}", attributes)
        await office.settle()

    assert office.state("binary_sensor.office_open_window") == "on"


async def test_of_the_past_only_an_incident_that_still_lasts_is_announced(home):
    home.open_window(at(7, 9), minutes=30)
    home.open_window(at(8, 9), minutes=120)
    await home.record(days=8, hours=9, minutes=30)
    await home.set_up()
    await home.reload()

    assert {day(7), day(8)} <= {alarm["start"][:10] for alarm in (await home.report())["alarms"]}
    assert [(e["type"], e["start"][:10]) for e in home.events] == [("raised", day(8))]
    assert home.state(ANOMALY) == "on"


async def test_days_missed_while_unloaded_are_caught_up_and_an_ended_incident_is_cleared(office):
    office.open_window(office.now, minutes=30)
    await office.live(minutes=20)
    await office.unload()
    await office.record(days=2)
    await office.load()

    report = await office.report()
    assert (report["windows"], report["alarms"]) == replayed(office)
    assert [event["type"] for event in office.events] == ["raised", "cleared"]


async def test_status_goes_from_learning_to_no_data(home):
    await home.record(days=1, hours=12)
    await home.set_up()
    assert home.state(STATUS) == "learning"
    assert 0 < home.attributes(STATUS)["progress"] < 100
    assert home.state(ANOMALY) == "off"

    home.hass.states.async_set(ROOM, "unavailable")
    await home.tick(home.now + 2 * 3600)
    assert home.state(STATUS) == "no_data"


async def test_zones_wait_until_home_assistant_has_started(home):
    await home.record(days=1)
    home.hass.set_state(CoreState.starting)
    await home.set_up()
    assert (home.state(STATUS), home.state(ANOMALY)) == ("starting", "unavailable")

    home.hass.set_state(CoreState.running)
    home.hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await home.settle()
    assert (home.state(STATUS), home.state(ANOMALY)) == ("learning", "off")
