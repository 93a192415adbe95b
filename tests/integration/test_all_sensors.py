"""Watching all sensors: which ones, what is said of them, and what is kept."""

import asyncio
import gzip
import json
import shutil
import threading
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly import diagnostics
from custom_components.building_anomaly.all_sensors import runtime, selection
from custom_components.building_anomaly.background import files
from custom_components.building_anomaly.engine.all_sensors.rollout import Rollout
from tests.integration.home import CELSIUS, OUTDOOR, ROOM, VALVE, at
from tests.integration.test_panel import RefusedError, connect  # noqa: F401
from tests.integration.texts import issue_text

SUMMARY = "sensor.unusual_sensors"
HOT_FROM = at(9)
STORED = sorted(Path(__file__).parent.glob("stored/*/sensors"))


def folder(home):
    return home.folder.parent / "sensors"


def all_sensors(home):
    return home.entry.runtime_data.all_sensors


def conditions(home):
    sources = all_sensors(home).selection.sources.values()
    return {source.entity_id: all_sensors(home).status(source).condition for source in sources}


async def start_flow(home, subentry_id=None):
    context = {"source": "user"}
    if subentry_id:
        context = {"source": "reconfigure", "subentry_id": subentry_id}
    flows = home.hass.config_entries.subentries
    return await flows.async_init(("building", "sensors"), context=context)


async def watch(home, *, settle=True, **answers):
    """Switch it on, or choose other sensors."""
    form = await start_flow(home, all_sensors(home) and all_sensors(home).id)
    result = await home.hass.config_entries.subentries.async_configure(form["flow_id"], answers)
    if settle:
        await home.settle()
    return result


async def wait(home, minutes=5):
    await home.tick(home.now + minutes * 60)


@pytest.fixture
async def fresh(home):
    """A building without zones, whose sensors have two days of history."""
    await home.record(days=2)
    await home.set_up(None)
    return home


@pytest.fixture
async def learned(home):
    """Sensors that have learned. From midnight on, the registered room sensor reads 15 K more."""

    def distort(entity_id, time, state, attributes):
        hot = entity_id == ROOM and time >= HOT_FROM
        return entity_id, f"{float(state) + 15:.1f}" if hot else state, attributes

    home.distort, home.entities = distort, [ROOM, VALVE]
    er.async_get(home.hass).async_get_or_create(
        "sensor", "test", "room", suggested_object_id="office_temperature"
    )
    await home.record(days=9)
    await home.set_up(None, outdoor=None)
    await watch(home)
    return home


async def heat(home):
    await home.record(hours=14)
    await wait(home)


async def test_it_is_off_until_it_is_added_and_leaves_nothing_when_removed(young):
    assert all_sensors(young) is None
    assert young.hass.states.get(SUMMARY) is None

    first, second = await start_flow(young), await start_flow(young)
    flows = young.hass.config_entries.subentries
    assert (await flows.async_configure(first["flow_id"], {}))["title"] == "All sensors"
    assert (await flows.async_configure(second["flow_id"], {}))["reason"] == "already_configured"
    await young.settle()
    assert conditions(young) == dict.fromkeys([ROOM, VALVE, OUTDOOR], "learning")
    assert (young.state(SUMMARY), young.attributes(SUMMARY)["watched"]) == ("unknown", 3)
    assert (folder(young) / "sensors.json.gz").exists()

    form = await young.entry.start_reconfigure_flow(young.hass)
    result = await young.hass.config_entries.flow.async_configure(
        form["flow_id"], {"outdoor": OUTDOOR}
    )
    assert result["reason"] == "reconfigure_successful"
    await young.settle()
    zone = young.zone()

    young.hass.config_entries.async_remove_subentry(young.entry, all_sensors(young).id)
    await young.settle()
    assert young.hass.states.get(SUMMARY) is None
    assert not folder(young).exists()
    assert young.zone() is zone


async def test_its_files_go_even_if_it_was_removed_while_unloaded(fresh):
    await watch(fresh)
    subentry_id = all_sensors(fresh).id
    await fresh.unload()
    fresh.hass.config_entries.async_remove_subentry(fresh.entry, subentry_id)
    await fresh.load()
    assert not folder(fresh).exists()


async def test_only_numeric_sensors_are_watched(fresh):
    for entity_id, state, attributes in [
        ("sensor.plain", "3", {}),
        ("sensor.asleep", "unavailable", CELSIUS),
        ("sensor.words", "on", {}),
        ("sensor.broken", "error", CELSIUS),
        ("sensor.gear", "3", {"device_class": "enum"}),
        ("number.target", "21", CELSIUS),
    ]:
        fresh.hass.states.async_set(entity_id, state, attributes)
    await watch(fresh)
    await wait(fresh)
    assert set(conditions(fresh)) == {ROOM, VALVE, OUTDOOR, "sensor.plain", "sensor.asleep"}


async def test_a_sensor_must_match_every_field_that_is_filled_in(fresh):
    hass, entities = fresh.hass, er.async_get(fresh.hass)
    cellar = ar.async_get(hass).async_create("Cellar").id
    vital = lr.async_get(hass).async_create("Vital").label_id
    (other := MockConfigEntry(domain="test")).add_to_hass(hass)
    devices = dr.async_get(hass)
    pump = devices.async_get_or_create(config_entry_id=other.entry_id, identifiers={("test", "1")})
    devices.async_update_device(pump.id, area_id=cellar, labels={vital})
    for name, device_id in (("flow", pump.id), ("power", pump.id), ("wall", None)):
        entities.async_get_or_create(
            "sensor", "test", name, suggested_object_id=name, device_id=device_id
        )
        hass.states.async_set(f"sensor.{name}", "20", {} if name == "power" else CELSIUS)
    entities.async_update_entity("sensor.wall", area_id=cellar)

    for answers, expected in [
        ({"areas": [cellar]}, {"flow", "power", "wall"}),
        ({"labels": [vital]}, {"flow", "power"}),
        ({"areas": [cellar], "device_classes": ["temperature", "gas"]}, {"flow", "wall"}),
    ]:
        await watch(fresh, **answers)
        assert set(conditions(fresh)) == {f"sensor.{name}" for name in expected}


async def test_at_the_limit_a_new_sensor_waits_for_a_free_place(fresh, connect):  # noqa: F811
    with patch.object(selection, "MAX_SENSORS", 3):
        await watch(fresh)
        fresh.hass.states.async_set("sensor.a", "1")
        await wait(fresh)
        assert set(conditions(fresh)) == {ROOM, VALVE, OUTDOOR}
        assert (await (await connect()).send("sensors", all=False))["left_out"] == 1
        fresh.hass.states.async_remove(VALVE)
        await wait(fresh)
        assert set(conditions(fresh)) == {ROOM, "sensor.a", OUTDOOR}


async def test_an_unusual_sensor_is_listed_without_an_alarm_until_it_is_accepted(
    learned,
    connect,  # noqa: F811
):
    assert learned.state(SUMMARY) == "0"
    await heat(learned)
    assert learned.state(SUMMARY) == "1"
    (listed,) = learned.attributes(SUMMARY)["sensors"]
    assert (listed["entity_id"], listed["kind"]) == (ROOM, "unusual")
    assert listed["reason"].startswith(f"{learned.hass.states.get(ROOM).name} rose to 3")
    assert "2026-01-13T20" < listed["since"] < "2026-01-14T06"
    assert "sensors" in learned.hass.states.get(SUMMARY).state_info["unrecorded_attributes"]
    assert not learned.events

    told = await diagnostics.async_get_config_entry_diagnostics(learned.hass, learned.entry)
    sensors = json.loads(json.dumps(told))["all_sensors"]
    assert (sensors["conditions"], list(sensors["unusual"])) == (
        {"anomalous": 1, "normal": 1},
        [ROOM],
    )

    panel = await connect()
    hot, quiet = (await panel.send("sensors", all=True, language="de"))["sensors"]
    assert (hot["status"], quiet["status"]) == ("anomalous", "normal")
    assert "stieg auf" in hot["reason"]
    with pytest.raises(RefusedError, match="sensor_not_unusual"):
        await panel.send("accept_sensor", sensor=quiet["key"])
    await panel.send("accept_sensor", sensor=hot["key"])
    assert learned.state(SUMMARY) == "0"
    await learned.reload()
    await learned.record(hours=8)
    await wait(learned)
    assert learned.state(SUMMARY) == "0"


async def test_a_sensor_keeps_its_fingerprint_through_a_rename_a_reload_and_a_new_unit(learned):
    hass = learned.hass
    await heat(learned)
    await learned.purge(keep_days=0)
    er.async_get(hass).async_update_entity(ROOM, new_entity_id="sensor.study")
    hass.states.async_remove(ROOM)
    await wait(learned)
    hass.states.async_set("sensor.study", "95", CELSIUS | {"unit_of_measurement": "°F"})
    await learned.reload()
    assert conditions(learned)["sensor.study"] == "anomalous"
    assert learned.attributes(SUMMARY)["sensors"][0]["entity_id"] == "sensor.study"

    hass.states.async_set("sensor.study", "40", {"unit_of_measurement": "%"})
    await wait(learned)
    assert conditions(learned)["sensor.study"] == "learning"


async def test_a_fault_that_has_just_begun_is_not_learned_as_normal(learned):
    learned.hass.config_entries.async_remove_subentry(learned.entry, all_sensors(learned).id)
    await learned.record(hours=14)
    await watch(learned)
    assert conditions(learned) == {ROOM: "anomalous", VALVE: "normal"}


async def test_an_unrecorded_sensor_learns_from_what_is_heard(fresh):
    with patch.object(runtime, "is_entity_recorded", return_value=False):
        await watch(fresh)
        await fresh.record(days=1)
        await wait(fresh)
    progress = [status.progress for status in all_sensors(fresh).statuses.values()]
    assert progress == pytest.approx([1 / 7] * 3, abs=0.01)


async def test_what_happened_while_unloaded_comes_from_the_recorder(learned):
    await learned.unload()
    await learned.record(hours=14)
    await learned.load()
    assert conditions(learned) == {ROOM: "anomalous", VALVE: "normal"}


async def test_a_sensor_that_nothing_was_heard_of_is_not_taken_for_frozen(learned):
    await learned.unload()
    learned.skip(days=2)
    for entity_id in (ROOM, VALVE):
        state = learned.hass.states.get(entity_id)
        learned.hass.states.async_set(entity_id, "21.3", state.attributes)
    await learned.settle()
    await learned.purge(keep_days=1)
    await learned.load()
    assert conditions(learned) == {ROOM: "no_data", VALVE: "no_data"}


async def test_it_saves_every_six_hours_and_only_the_days_that_changed(fresh):
    await watch(fresh)
    await fresh.reload()
    with patch.object(files, "write_durably", wraps=files.write_durably) as write:
        for _ in range(7):
            await wait(fresh, 60)
    today = int(fresh.now // 86400)
    names = [call.args[0].name for call in write.call_args_list]
    assert names == [f"sensors-{today - 1}.bin", f"sensors-{today}.bin", "sensors.json.gz"]


async def test_unloading_while_it_learns_loses_no_sensor(fresh):
    reached, go_on, learn = asyncio.Event(), threading.Event(), Rollout.learn

    def slow(*arguments):
        fresh.hass.loop.call_soon_threadsafe(reached.set)
        go_on.wait(30)
        learn(*arguments)

    with patch.object(Rollout, "learn", slow):
        await watch(fresh, settle=False)
        await reached.wait()
        unloading = asyncio.create_task(fresh.unload())
        await asyncio.sleep(0)
        go_on.set()
        await unloading
    await fresh.load()
    progress = [status.progress for status in all_sensors(fresh).statuses.values()]
    assert progress == pytest.approx([2 / 7] * 3, abs=0.01)


@pytest.mark.parametrize("pattern", ["sensors.json.gz", "*.bin"])
async def test_a_damaged_file_is_set_aside_and_watching_goes_on(fresh, pattern):
    await watch(fresh)
    await fresh.unload()
    path = max(folder(fresh).glob(pattern))
    path.write_bytes(damaged := path.read_bytes()[:-9])
    await fresh.load()
    assert [kept.read_bytes() for kept in (folder(fresh) / "damaged").iterdir()] == [damaged]
    assert [status.progress > 0.1 for status in all_sensors(fresh).statuses.values()] == [True] * 3


@pytest.mark.parametrize("newer", [{"version": 2}, {"fingerprints": {"format": 2}}])
async def test_files_of_a_newer_version_are_left_untouched(fresh, newer):
    await watch(fresh)
    await fresh.unload()
    path = folder(fresh) / "sensors.json.gz"
    document = json.loads(gzip.decompress(path.read_bytes())) | newer
    path.write_bytes(gzip.compress(json.dumps(document).encode()))
    before = {path: path.read_bytes() for path in folder(fresh).iterdir()}
    await fresh.load()
    assert fresh.state(SUMMARY) == "unavailable"
    assert "newer version" in issue_text(fresh.issues["sensors_newer"])
    await fresh.unload()
    assert {path: path.read_bytes() for path in folder(fresh).iterdir()} == before


@pytest.mark.parametrize("stored", STORED, ids=lambda path: path.parent.name)
async def test_what_any_release_has_stored_opens_whole(home, stored):
    expected = json.loads((stored / "expected.json").read_text(encoding="utf-8"))
    home.move_to(expected["time"])
    for entity_id in expected["conditions"]:
        home.hass.states.async_set(entity_id, "20", CELSIUS)
    shutil.copytree(stored / "files", folder(home))
    home.entry = MockConfigEntry(
        domain="building_anomaly",
        entry_id="building",
        data={"sources": [], "settings": {}},
        subentries_data=[expected["subentry"]],
    )
    home.entry.add_to_hass(home.hass)
    await home.load()
    assert conditions(home) == expected["conditions"]
    await home.unload()
    kept = {path.name for path in folder(home).iterdir()}
    assert kept == {path.name for path in (stored / "files").iterdir()}


async def test_an_error_and_a_full_disk_are_reported_until_they_pass(fresh, connect):  # noqa: F811
    with patch.object(files, "write_durably", side_effect=OSError(28, "No space left")):
        await watch(fresh)
    assert "No space left" in issue_text(fresh.issues["sensors_unwritable"])
    with patch.object(Rollout, "advance", side_effect=ZeroDivisionError):
        await wait(fresh)
    assert "ZeroDivisionError" in issue_text(fresh.issues["sensors_failed"])
    assert fresh.state(SUMMARY) == "unavailable"
    panel = await connect()
    assert (await panel.send("sensors", all=False))["state"] == "failed"
    with pytest.raises(RefusedError, match="sensors_unavailable"):
        await panel.send("accept_sensor", sensor=ROOM)
    await wait(fresh, 65)
    assert (fresh.state(SUMMARY), fresh.issues) == ("unknown", {})


async def test_an_error_that_returns_while_learning_is_logged_once_and_stays_reported(
    fresh, caplog
):
    with patch.object(Rollout, "learn", side_effect=ZeroDivisionError) as learn:
        await watch(fresh)
        for _ in range(12):
            await wait(fresh)
            assert "sensors_failed" in fresh.issues
    assert 1 < learn.call_count < 6
    assert caplog.text.count("has stopped, and will retry") == 1


async def test_the_files_of_days_that_are_no_longer_kept_are_deleted(fresh):
    await watch(fresh)
    first = min(folder(fresh).glob("*.bin"))
    fresh.skip(days=100)
    await wait(fresh)
    assert not first.exists()
    assert not fresh.issues
