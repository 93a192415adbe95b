"""The nightly comparison of zones, the building's meters, and their entities."""

import asyncio
import threading
from datetime import UTC, datetime

import numpy as np
import pytest
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import async_import_statistics
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr

from custom_components.building_anomaly.comparison import job
from custom_components.building_anomaly.comparison.meters import async_meters
from custom_components.building_anomaly.const import DOMAIN, MAX_METERS
from custom_components.building_anomaly.engine import slices
from tests.integration.home import CELSIUS, HOUR, at, day
from tests.integration.texts import form_message

BUILDING = "binary_sensor.building_anomaly"
WATER = "sensor.water"
LITRES = {"unit_of_measurement": "L", "device_class": "water"}
ROOMS = ("attic", "hall", "study", "cellar")


def differs(room):
    return f"binary_sensor.{room}_differs_from_similar_rooms"


def shown(home, entity_id):
    return home.state(entity_id), home.attributes(entity_id)["status"]


def import_hours(home, entity_id, unit, rows):
    summed = "sum" in rows[0]
    metadata = {
        "statistic_id": entity_id,
        "source": "recorder",
        "name": None,
        "unit_of_measurement": unit,
        "unit_class": {"L": "volume", "°C": "temperature"}.get(unit),
        "has_sum": summed,
        "mean_type": StatisticMeanType.NONE if summed else StatisticMeanType.ARITHMETIC,
    }
    starts = (datetime.fromtimestamp(at(hours=hour), UTC) for hour in range(len(rows)))
    rows = [{"start": start, **row} for start, row in zip(starts, rows, strict=True)]
    async_import_statistics(home.hass, metadata, rows)


async def build(home, days, rooms=ROOMS, change=lambda room, hours: 0, units=()):
    """Set up rooms whose past is in the statistics, an hour after the last of some days."""
    home.skip(days=days, hours=1)
    hours, random = np.arange(days * 24 + 1), np.random.default_rng(0)
    for room in rooms:
        attributes = {"unit_of_measurement": units[room]} if room in units else CELSIUS
        means = 21 + np.sin(hours * np.pi / 12) + random.normal(0, 0.1, len(hours))
        means += change(room, hours)
        rows = [{"mean": mean, "min": mean - 0.1, "max": mean + 0.1} for mean in means.tolist()]
        import_hours(home, f"sensor.{room}", attributes["unit_of_measurement"], rows)
        home.hass.states.async_set(f"sensor.{room}", str(means[-1]), attributes)
    await home.settle()
    await home.set_up(None, outdoor=None)
    for room in rooms:
        home.add_zone(room.title(), {"signals": {"states": [f"sensor.{room}"]}})
    await home.settle()


def import_water(home, days, last_days):
    """Let 30 litres an hour flow by day, but on the last days what `last_days` makes of that."""
    hours = np.arange(days * 24 + 1)
    litres = np.random.default_rng(1).uniform(25, 35, len(hours)) * (hours % 24 > 6)
    totals = last_days(litres, days - hours // 24).cumsum().tolist()
    import_hours(home, WATER, "L", [{"sum": total} for total in totals])
    home.hass.states.async_set(WATER, "0", LITRES | {"state_class": "total_increasing"})


async def reconfigure(home, **answers):
    form = await home.entry.start_reconfigure_flow(home.hass)
    result = await home.hass.config_entries.flow.async_configure(form["flow_id"], answers)
    await home.settle()
    return result


@pytest.fixture
def runs(monkeypatch):
    """The end of each comparison's span."""
    ends, compare = [], job.compare

    def counted(rooms, common, settings, now):
        assert threading.current_thread() is not threading.main_thread()
        ends.append(now)
        return compare(rooms, common, settings, now)

    monkeypatch.setattr(job, "compare", counted)
    return ends


async def test_the_room_that_turned_cold_and_the_odd_one_are_named(
    home, hass_ws_client, hass_read_only_user
):
    def change(room, hours):
        return -6 * (room == "cellar") - 4 * (room == "study") * (hours >= 13 * 24)

    await build(home, 14, change=change)

    assert shown(home, BUILDING) == ("on", "ready")
    found = home.attributes(BUILDING)
    assert (found["zone"], found["signal"], found["day"]) == ("Study", "sensor.study", day(13))
    assert found["reason"].startswith("study averaged 17.")
    assert [home.state(differs(room)) for room in ROOMS] == ["off", "off", "off", "on"]
    assert home.attributes(differs("cellar"))["signal"] == "sensor.cellar"
    assert "in similar rooms" in home.attributes(differs("cellar"))["reason"]
    registry = er.async_get(home.hass)
    assert registry.async_get(BUILDING).unique_id == "building_building_anomaly"
    assert registry.async_get(differs("cellar")).unique_id == "cellar_differs"

    token = await home.hass.auth.async_create_refresh_token(
        hass_read_only_user, "http://127.0.0.1/"
    )
    socket = await hass_ws_client(home.hass, home.hass.auth.async_create_access_token(token))

    async def ask(command):
        await socket.send_json_auto_id({"type": f"{DOMAIN}/{command}", "language": "de"})
        return await socket.receive_json()

    summary = (await ask("comparison"))["result"]
    assert (summary["verdict"], summary["differing"]) == ("anomalous", ["Cellar"])
    assert "im Mittel" in summary["reason"]
    charts = (await ask("comparison_charts"))["result"]
    last = charts["days"][-1]
    assert last["point"]["spe"] > last["point"]["spe_limit"]
    assert last["contributions"][0]["signal"] == "sensor.study"
    assert [room["id"] for room in charts["rooms"]] == list(ROOMS)
    await home.unload()
    assert (await ask("comparison"))["error"]["translation_key"] == "not_loaded"


async def test_one_zone_is_too_few_and_nothing_is_computed(runs, young):
    for entity_id in (BUILDING, differs("office")):
        assert shown(young, entity_id) == ("unknown", "too_few_rooms")
    assert "at least 3" in young.attributes(differs("office"))["reason"]
    assert runs == []


async def test_too_few_days_give_no_verdict_and_the_zones_are_compared_once_a_night(home, runs):
    await build(home, 4, ROOMS[:3])
    assert shown(home, BUILDING) == shown(home, differs("hall")) == ("unknown", "too_few_days")
    assert "4 of the 11" in home.attributes(BUILDING)["reason"]

    runs.clear()
    await home.reload()
    for time in (at(4, 12), at(5, 0, 25)):
        await home.tick(time + 3)
    assert runs == [at(4)]
    for time in (at(5, 0, 30), at(5, 0, 35)):
        await home.tick(time + 3)
    assert runs == [at(4), at(5)]
    assert shown(home, differs("hall")) == ("off", "ready")


async def test_a_room_with_other_signals_or_paused_or_broken_gets_no_verdict(home):
    await build(home, 6, units={"cellar": "ppm"})
    assert shown(home, differs("cellar")) == ("unknown", "different_signals")
    assert shown(home, differs("hall")) == ("off", "ready")

    await home.use("turn_on", "switch.attic_pause")
    await home.settle()
    assert shown(home, differs("attic")) == ("unknown", "paused")
    assert shown(home, differs("hall")) == ("unknown", "different_signals")

    await home.use("turn_off", "switch.attic_pause")
    home.add_zone("Broken", {"temperature": "sensor.hall"}, detector="of_a_later_release")
    await home.settle()
    assert home.state(differs("broken")) == "unavailable"
    assert shown(home, differs("hall")) == ("off", "ready")


async def test_rooms_have_their_floors_and_may_be_named_alike_or_have_no_past(home):
    await build(home, 1, ROOMS[:2])
    floor = fr.async_get(home.hass).async_create("Upstairs")
    area = ar.async_get(home.hass).async_create("Loft", floor_id=floor.floor_id)
    dr.async_get(home.hass).async_update_device(home.zone("attic").device_id, area_id=area.id)
    entry = home.entry
    home.hass.config_entries.async_update_subentry(entry, entry.subentries["hall"], title="Attic")
    home.hass.states.async_set("sensor.new", "unavailable", CELSIUS)
    home.add_zone("New", {"temperature": "sensor.new"})
    await home.settle()

    rooms = entry.runtime_data.comparer.result.comparison.rooms
    assert {room.name: room.floor for room in rooms} == {
        "Attic": "Upstairs",
        "Attic (2)": "",
        "New": "",
    }
    assert shown(home, differs("new")) == ("unknown", "no_data")


async def test_zones_without_any_readings_yet_have_too_few_days(home):
    await home.set_up(None, outdoor=None)
    for room in ROOMS[:3]:
        home.hass.states.async_set(f"sensor.{room}", "unavailable", CELSIUS)
        home.add_zone(room.title(), {"temperature": f"sensor.{room}"})
    await home.settle()

    assert shown(home, BUILDING) == shown(home, differs("hall")) == ("unknown", "too_few_days")


async def test_a_leak_is_found_in_the_statistics_of_a_meter_even_with_one_zone(home):
    await build(home, 14, ROOMS[:1])
    import_water(home, 14, lambda litres, ago: litres + 12 * (ago == 1))
    await reconfigure(home)
    zone = home.zone("attic")
    await reconfigure(home, meters=[WATER])

    assert home.zone("attic") is zone
    assert shown(home, BUILDING) == ("on", "ready")
    found = home.attributes(BUILDING)
    assert (found["zone"], found["signal"]) == (None, WATER)
    assert found["reason"] == "water never fell below 12 L/h for 24 hours, as with a leak"
    assert shown(home, differs("attic")) == ("unknown", "too_few_rooms")

    form = await home.entry.start_reconfigure_flow(home.hass)
    (field,) = (key for key in form["data_schema"].schema if key == "meters")
    assert field.description == {"suggested_value": [WATER]}
    home.hass.config_entries.flow.async_abort(form["flow_id"])
    await reconfigure(home)
    assert shown(home, BUILDING) == ("unknown", "too_few_rooms")


async def test_meters_are_not_judged_while_a_toggle_of_the_building_is_on(home):
    await build(home, 2, ROOMS[:1])
    import_water(home, 4, lambda litres, ago: litres)
    home.hass.states.async_set("input_boolean.holiday", "off")
    await reconfigure(home, meters=[WATER], exclude=["input_boolean.holiday"])
    await home.tick(at(3))
    home.hass.states.async_set("input_boolean.holiday", "on")
    await home.tick(at(4, 1))

    (water,) = home.entry.runtime_data.comparer.result.comparison.consumption
    assert water.measured[-2:] == (pytest.approx(17 * 30, rel=0.1), None)


async def test_a_meter_without_statistics_is_read_from_its_states_under_its_new_id(home):
    await home.set_up(None, outdoor=None)
    registry = er.async_get(home.hass)
    registry.async_get_or_create("sensor", "test", "water", suggested_object_id="water")
    for step in range(1, 36 * 4):
        home.move_to(at(minutes=15 * step))
        home.hass.states.async_set(WATER, str(100 + 2 * step), LITRES)
    await reconfigure(home, meters=[WATER])
    registry.async_update_entity(WATER, new_entity_id="sensor.mains")
    await home.settle()

    metered = await async_meters(home.hass, home.entry.data, at(-2), at(1, 12))
    assert [meter.entity_id for meter in metered.sources] == ["sensor.mains"]
    hours = metered.frame.values.reshape(-1, HOUR // 300).mean(axis=1)
    assert np.isnan(hours[:48]).all()
    assert hours[49:] == pytest.approx(8)


async def test_meters_that_cannot_be_used_are_refused_by_name(home):
    await home.set_up(None, outdoor=None)
    meters = [f"sensor.water_{number}" for number in range(MAX_METERS + 1)]
    for entity_id in meters:
        home.hass.states.async_set(entity_id, "1", LITRES)
    home.hass.states.async_set(WATER, "dry", LITRES)

    assert "at most 20" in form_message(await reconfigure(home, meters=meters), "config")
    assert WATER in form_message(await reconfigure(home, meters=[WATER]), "config")
    assert "meters" not in home.entry.data


async def test_a_failure_is_logged_once_leaves_the_zones_alone_and_is_retried(
    home, monkeypatch, caplog
):
    with monkeypatch.context() as patch:
        patch.setattr(job, "compare", lambda *_: 1 / 0)
        await build(home, 1, ROOMS[:2])
        await home.tick(at(1, 2, 5))
    assert shown(home, BUILDING) == shown(home, differs("hall")) == ("unknown", "failed")
    assert caplog.text.count("Cannot compare the zones") == 1
    assert home.state("sensor.hall_status") == "learning"

    await home.tick(at(1, 3, 10))
    assert shown(home, BUILDING) == ("unknown", "too_few_days")
    assert caplog.text.count("Comparing the zones is working again") == 1


@pytest.mark.parametrize("leaving", ["building", "zone"])
async def test_a_running_comparison_holds_up_neither_a_zone_nor_its_removal(
    home, monkeypatch, caplog, leaving
):
    await build(home, 1, ROOMS[:3])
    begun, go_on, compare, raised = asyncio.Event(), threading.Event(), job.compare, []

    def slow(*arguments):
        home.hass.loop.call_soon_threadsafe(begun.set)
        go_on.wait(60)
        try:
            return compare(*arguments)
        except Exception as error:
            raised.append(type(error))
            raise

    monkeypatch.setattr(job, "compare", slow)
    home.move_to(at(2, 1))
    for zone in home.entry.runtime_data.zones.values():
        zone.async_wake()
    await begun.wait()
    assert (await home.report("hall"))["status"] == "learning"

    if leaving == "building":
        assert await home.hass.config_entries.async_unload(home.entry.entry_id)
        (thread,) = (t for t in threading.enumerate() if "comparison" in t.name and t.is_alive())
        go_on.set()
        await home.hass.async_add_executor_job(thread.join)
        assert raised == [slices.CancelledError]
    else:
        home.hass.config_entries.async_remove_subentry(home.entry, "study")
        await home.hass.async_block_till_done()
        go_on.set()
        await home.settle()
        assert list(home.entry.runtime_data.comparer.result.zones) == ["attic", "hall"]
    assert "Cannot compare" not in caplog.text
