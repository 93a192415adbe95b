"""Starting, stopping and failing."""

import asyncio
import threading
from contextlib import contextmanager
from unittest.mock import patch

import pytest
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.building_anomaly.engine import InputError, Monitor, slices
from tests.integration.home import OUTDOOR, ROOM, VALVE, at, day
from tests.integration.texts import issue_text, refused

STATUS = "sensor.office_status"


def is_office(monitor):
    return VALVE in monitor.zone.names and monitor.zone.settings.false_alarm_days == 90


@contextmanager
def in_office(method, effect):
    """Call `effect` before a method of the office's monitor."""
    real = getattr(Monitor, method)

    def replacement(monitor, *args, **kwargs):
        if is_office(monitor):
            effect()
        return real(monitor, *args, **kwargs)

    with patch.object(Monitor, method, replacement):
        yield


def crash():
    raise ZeroDivisionError("a bug")


class Gate:
    """Holds a worker thread until it is opened."""

    def __init__(self, hass):
        self.hass, self.reached, self.opened = hass, asyncio.Event(), threading.Event()

    def __call__(self):
        self.hass.loop.call_soon_threadsafe(self.reached.set)
        assert self.opened.wait(60)


@pytest.fixture
async def two(young):
    young.add_zone("Other", {"temperature": ROOM})
    await young.settle()
    return young


async def time_reached(home, zone="office"):
    return await home.zone(zone).async_read(lambda monitor: monitor.time)


async def test_set_up_does_not_wait_for_the_backfill_but_actions_do(young):
    await young.unload()
    with in_office("advance", gate := Gate(young.hass)):
        assert await young.hass.config_entries.async_setup("building")
        await gate.reached.wait()
        assert young.state(STATUS) == "starting"
        label = asyncio.create_task(young.call("label", start=day(0), label="normal"))
        await asyncio.sleep(0)
        gate.opened.set()
        await label
    await young.settle()

    assert len(await young.labels()) == 1


@pytest.mark.parametrize("interruption", ["reload", "reconfigure"])
async def test_an_interruption_during_a_fit_keeps_the_label(young, interruption):
    with in_office("refit", gate := Gate(young.hass)):
        label = asyncio.create_task(young.call("label", start=day(0), label="Leak"))
        await gate.reached.wait()
        change = young.reload() if interruption == "reload" else young.change_zone(rank=2)
        interrupted = asyncio.create_task(change)
        for _ in range(20):
            await asyncio.sleep(0)
        gate.opened.set()
        await asyncio.gather(label, interrupted)

    assert (await young.report())["windows"][0]["fault"] == "Leak"
    assert not young.issues


async def test_unloading_gives_up_a_long_fit_and_the_next_start_makes_up_for_it(young):
    def train_for_ever():
        gate()
        while True:
            slices.checkpoint()

    (gate := Gate(young.hass)).opened.set()
    with in_office("refit", train_for_ever):
        label = asyncio.create_task(young.call("label", start=day(0), label="Leak"))
        await gate.reached.wait()
        await young.unload()
        await label
    await young.load()
    assert (await young.report())["windows"][0]["fault"] == "Leak"

    gate.reached.clear()
    with in_office("advance", train_for_ever):
        young.zone().async_wake()
        await gate.reached.wait()
        await young.unload()
    await young.load()
    assert (young.state(STATUS), young.issues) == ("learning", {})


async def test_a_backfill_that_is_cut_short_goes_on_where_it_was(office):
    before = await office.report()
    await office.hass.config_entries.async_remove("building")
    with in_office("advance", gate := Gate(office.hass)):
        setting_up = asyncio.create_task(office.set_up())
        await gate.reached.wait()
        unloading = asyncio.create_task(office.hass.config_entries.async_unload("building"))
        for _ in range(20):
            await asyncio.sleep(0)
        gate.opened.set()
        await asyncio.gather(setting_up, unloading)
    await office.load()

    assert (await office.report())["windows"] == before["windows"]


async def test_stopping_home_assistant_saves(young):
    (monitor,) = young.folder.glob("*/monitor.json.gz")
    await young.live(minutes=10)
    before = monitor.read_bytes()
    young.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await young.hass.async_block_till_done()

    assert monitor.read_bytes() != before


async def test_a_failing_zone_stops_alone_is_logged_once_and_comes_back(two, caplog):
    with in_office("advance", crash):
        await two.live(minutes=20)

        assert (two.state(STATUS), two.state("sensor.other_status")) == ("unavailable", "learning")
        assert await time_reached(two, "other") == two.now
        assert "a bug" in issue_text(two.issues["zone_failed"])
        assert len((await two.call("get_report", zone=None, response=True))["zones"]) == 1
    await two.live(hours=1)

    assert two.state(STATUS) == "learning"
    assert not two.issues
    assert caplog.text.count("Watching Office has stopped") == 1
    assert caplog.text.count("Watching Office is working again") == 1
    office, other = [await two.history(at(2), two.now, zone) for zone in ("office", "other")]
    assert office[ROOM].tolist() == other[ROOM].tolist()


async def test_a_zone_that_hangs_does_not_hold_up_the_others(two):
    updated = asyncio.Event()
    two.zone("other").async_add_listener(lambda _: updated.set())
    with in_office("advance", gate := Gate(two.hass)):
        two.move_to(at(2, 10, 6))
        async_fire_time_changed(two.hass)
        await gate.reached.wait()
        two.move_to(at(2, 10, 7))
        await updated.wait()
        gate.opened.set()
        await two.settle()

    assert await time_reached(two, "other") == at(2, 10, 7)


async def test_errors_in_requests_are_named_and_only_a_failed_change_stops_the_zone(young):
    def object_to_it():
        raise InputError("not so")

    with in_office("refit", object_to_it), refused("cannot be used: not so"):
        await young.call("refit")
    with in_office("review", crash), refused("a bug", HomeAssistantError):
        await young.report()
    assert young.state(STATUS) == "learning"

    with in_office("set_labels", crash), refused("a bug", HomeAssistantError):
        await young.call("label", start=day(0), label="Leak")
    assert young.state(STATUS) == "unavailable"
    await young.live(minutes=10)
    assert (await young.report())["windows"][0]["fault"] == "Leak"


async def test_repairs_restarts_a_zone_whose_saved_models_keep_failing(young):
    await young.call("label", start=day(0), label="Leak")
    with patch.object(Monitor, "load", side_effect=RuntimeError):
        await young.reload()
        await young.repair(young.issues["zone_failed"])

    assert (await young.report())["windows"][0]["fault"] == "Leak"
    assert not young.issues


async def test_removing_a_zone_and_then_the_building_leaves_nothing(two):
    two.hass.states.async_remove(OUTDOOR)
    await two.tick(two.now + 600)
    two.hass.config_entries.async_remove_subentry(two.entry, "office")
    await two.settle()

    assert sorted(path.name for path in two.folder.parent.iterdir()) == ["building", "other"]
    assert two.hass.states.get(STATUS) is None
    assert "Other" in issue_text(two.issues["source_missing"])

    await two.hass.config_entries.async_remove("building")
    await two.settle()
    assert not two.folder.parent.exists()
    assert not two.issues
    assert not er.async_get(two.hass).entities


async def test_days_follow_a_change_of_time_zone(young):
    await young.hass.config.async_update(time_zone="America/New_York")
    await young.settle()

    assert (await young.report())["windows"][-1]["end"].endswith("T00:00:00-05:00")
