"""What happens to entities and to the recorder in real homes."""

from datetime import UTC, datetime

import numpy as np
import pytest
from homeassistant.components.recorder.db_schema import RecorderRuns
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import async_import_statistics
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance, session_scope

from tests.integration.home import CELSIUS, OUTDOOR, ROOM, SENSORS, VALVE, at, day
from tests.integration.texts import issue_text, refused

METER = "sensor.heat_meter"
KWH = {"unit_of_measurement": "kWh", "state_class": "total_increasing"}


def register(home, entity_id):
    domain, name = entity_id.split(".")
    er.async_get(home.hass).async_get_or_create(domain, "test", name, suggested_object_id=name)


def rename(home, old, new):
    state = home.hass.states.get(old)
    er.async_get(home.hass).async_update_entity(old, new_entity_id=new)
    home.hass.states.async_remove(old)
    home.hass.states.async_set(new, state.state, state.attributes)


def verdicts(report):
    return [(window["start"], window["verdict"], window["score"]) for window in report["windows"]]


def add_statistics(home, entity_id, unit, unit_class, rows):
    metadata = {
        "has_sum": unit == "kWh",
        "mean_type": StatisticMeanType.NONE if unit == "kWh" else StatisticMeanType.ARITHMETIC,
        "name": None,
        "source": "recorder",
        "statistic_id": entity_id,
        "unit_class": unit_class,
        "unit_of_measurement": unit,
    }
    hours = [{"start": datetime.fromtimestamp(time, UTC), **row} for time, row in rows.items()]
    async_import_statistics(home.hass, metadata, hours)


def hourly_fahrenheit(first_day, days, dead=()):
    """Return means around 68 °F, which stand still on the days in `dead`."""
    rows = {}
    for hour in range(first_day * 24, (first_day + days) * 24):
        swing = hour // 24 not in dead
        mean = 68 + swing * 1.8 * np.sin(hour * np.pi / 12)
        rows[at(hours=hour)] = {"mean": mean, "min": mean - swing, "max": mean + swing}
    return rows


@pytest.mark.parametrize("while_loaded", [True, False])
async def test_renamed_sources_are_followed_with_history_models_and_labels(home, while_loaded):
    register(home, ROOM)
    register(home, OUTDOOR)
    await home.record(days=7, hours=1)
    await home.set_up()
    await home.call("label", start=day(5), label="normal")
    before = await home.report()
    entities = set(er.async_get(home.hass).entities) - {ROOM, OUTDOOR}

    if not while_loaded:
        await home.unload()
    rename(home, ROOM, "sensor.study")
    rename(home, OUTDOOR, "sensor.garden")
    await (home.settle() if while_loaded else home.load())

    after = await home.report()
    assert list(after["signals"]) == ["sensor.study", VALVE, "sensor.garden"]
    assert (verdicts(after), after["labels"]) == (verdicts(before), before["labels"])
    assert after["status"] == "monitoring"
    assert list(home.attributes("binary_sensor.office_anomaly")["parameters"]) == ["sensor.study"]
    assert set(er.async_get(home.hass).entities) - {"sensor.study", "sensor.garden"} == entities
    assert not home.issues


async def test_a_removed_source_is_an_issue_until_it_is_back(young):
    young.hass.states.async_remove(VALVE)
    await young.tick(young.now + 600)
    assert VALVE in issue_text(young.issues["source_missing"])

    young.hass.states.async_set(VALVE, "10")
    await young.tick(young.now + 600)
    assert not young.issues


async def test_an_unrecorded_source_is_an_issue_but_is_watched_and_kept(home):
    get_instance(home.hass).entity_filter = lambda entity_id: entity_id != ROOM
    await home.record(hours=1)
    await home.set_up()
    await home.live(hours=3, tick=3600)
    await home.change_zone({"temperature": ROOM})

    assert ROOM in issue_text(home.issues["source_not_recorded"])
    assert np.isfinite((await home.history(at(0, 1), at(0, 4)))[ROOM]).sum() == 36


async def test_a_swapped_sensor_starts_learning_anew_and_the_labels_stay(office):
    await office.call("label", start=day(5), label="Leak")
    office.hass.states.async_set("sensor.new", "19", CELSIUS)
    await office.change_zone(SENSORS | {"temperature": "sensor.new"})
    await office.tick(office.now + 600)

    report = await office.report()
    assert (report["status"], report["windows"]) == ("learning", [])
    assert await office.labels() == {f"{day(5)}T00:00": "Leak"}
    assert len(list(office.folder.glob("*/monitor.json.gz"))) == 1


async def test_new_signals_keep_the_history_that_the_recorder_has_purged(office):
    before = await office.history(at(), at(8))
    await office.purge(keep_days=2)
    await office.call("label", start=day(1), label="normal")
    office.hass.states.async_set("binary_sensor.contact", "off")
    signals = {"heating": VALVE, "exclude": ["binary_sensor.contact"]}
    await office.change_zone(SENSORS | {"signals": signals})

    after = await office.history(at(), at(8))
    for name in (ROOM, VALVE, OUTDOOR):
        np.testing.assert_array_equal(after[name][: 6 * 288], before[name][: 6 * 288])
        assert np.isnan(after[name]).sum() < 24
    report = await office.report()
    assert (report["status"], len(report["windows"])) == ("monitoring", 8)
    assert report["windows"][1]["label"] == "normal"


async def test_a_unit_that_changes_is_converted_in_the_past_and_live(home):
    def in_fahrenheit_at_times(entity_id, time, state, attributes):
        if entity_id == ROOM and time // 7200 % 2:
            return ROOM, str(float(state) * 1.8 + 32), attributes | {"unit_of_measurement": "°F"}
        return entity_id, state, attributes

    home.distort = in_fahrenheit_at_times
    await home.record(hours=12)
    await home.set_up()
    await home.live(hours=12, tick=3600)

    times, values = np.array([(t, float(s)) for t, e, s, _ in home.played if e == ROOM]).T
    expected = values[np.searchsorted(times, at() + 300 * np.arange(1, 289)) - 1]
    assert (await home.history(at(), at(1)))[ROOM] == pytest.approx(expected, abs=0.01)
    assert not home.issues


async def test_a_unit_that_cannot_be_converted_is_a_gap_and_an_issue(young):
    young.hass.states.async_set(VALVE, "900", {"unit_of_measurement": "W"})
    await young.tick(at(2, 11))

    assert f"{VALVE} (% → W)" in issue_text(young.issues["source_unit"])
    assert np.isnan((await young.history(at(2, 10), at(2, 11)))[VALVE]).all()


async def test_an_energy_counter_that_resets_gives_its_rate(home):
    await home.record(minutes=1)
    for step in range(1, 72):
        total = 0.1 * (step % 30) + 0.1
        home.hass.states.async_set(METER, f"{total:.1f}", KWH, timestamp=at(0, 0, 5 * step + 1))
    await home.record(hours=6)
    await home.set_up(SENSORS | {"signals": {"heating": METER}})

    rates = (await home.history(at(0, 1), at(0, 5)))[METER]
    assert np.median(rates) == pytest.approx(1.2, rel=0.01)
    assert 0 <= rates.min() <= rates.max() < 1.21


@pytest.mark.parametrize("crashed", [False, True])
async def test_the_time_when_home_assistant_was_off_is_a_gap(home, crashed):
    def write_runs():
        start, gone, back = (datetime.fromtimestamp(at(0, h), UTC) for h in (0, 6, 12))
        with session_scope(hass=home.hass) as session:
            session.query(RecorderRuns).update({"start": back})
            end = back if crashed else gone
            session.add(RecorderRuns(start=start, end=end, closed_incorrect=crashed))

    await home.record(hours=6)
    home.skip(hours=6)
    await home.record(hours=12)
    await get_instance(home.hass).async_add_executor_job(write_runs)
    await home.set_up()

    for values in (await home.history(at(), at(1))).values():
        assert np.isfinite(values[: 5 * 12]).all()
        assert np.isnan(values[6 * 12 + 1 : 12 * 12]).all()
        assert np.isfinite(values[-12:]).all()


async def test_a_value_too_steady_to_outlast_the_purge_is_still_known(home):
    home.hass.states.async_set("number.target", "21", CELSIUS)
    await home.record(days=3)
    await home.purge(keep_days=1)
    await home.set_up(SENSORS | {"signals": {"setpoint": "number.target"}})

    assert ((await home.history(at(2, 6), at(3)))["number.target"] == 21).all()


async def test_a_new_zone_learns_from_hourly_statistics_but_not_from_a_dead_sensor(home):
    add_statistics(home, ROOM, "°F", "temperature", hourly_fahrenheit(-10, 10, dead=[-5]))
    sums = {at(hours=hour): {"sum": 5000 + 2.0 * hour} for hour in range(-240, 0)}
    add_statistics(home, METER, "kWh", "energy", sums)
    home.hass.states.async_set(METER, "5000", KWH)
    await home.record(hours=6)
    await home.set_up(SENSORS | {"signals": {"heating": METER}})

    history = await home.history(at(-10), at())
    assert np.nanmean(history[ROOM]) == pytest.approx(20, abs=0.05)
    assert np.nanmax(history[METER]) == np.nanmin(history[METER]) == 2
    days = [window["start"][:10] for window in (await home.report())["windows"]]
    assert days == [day(number) for number in range(-10, 0) if number != -5]


async def test_a_purged_day_is_labelled_from_statistics_or_else_refused(young):
    add_statistics(young, ROOM, "°F", "temperature", hourly_fahrenheit(-200, 2))
    await young.settle()

    await young.call("label", start=day(-200), label="Burst pipe")
    with refused(f"no data for {day(-100)}"):
        await young.call("label", start=day(-100), label="normal")

    oldest = (await young.report())["windows"][0]
    assert (oldest["start"][:10], oldest["fault"]) == (day(-200), "Burst pipe")
