"""Several radiators in a room, a range of targets, and a home that changes its units."""

import math
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from homeassistant.components.recorder.db_schema import RecorderRuns
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance, session_scope
from homeassistant.util.unit_system import METRIC_SYSTEM, US_CUSTOMARY_SYSTEM
from sqlalchemy import event
from sqlalchemy.orm.attributes import set_committed_value

from benchmarks.heat_balance import HeatBalance
from custom_components.building_anomaly.engine import Role
from custom_components.building_anomaly.flows.zone_form import to_sources
from custom_components.building_anomaly.home.choices import choose, together
from custom_components.building_anomaly.home.past import PastStates, async_hourly
from custom_components.building_anomaly.home.readings import Reader
from custom_components.building_anomaly.home.thermostats import recorded_unit
from tests.integration.devices import HEATS, PERCENT, SPLIT
from tests.integration.home import CELSIUS, OUTDOOR, ROOM, THERMOSTAT, VALVE, at
from tests.integration.test_field_conditions import KWH, add_statistics, register, rename
from tests.integration.texts import issue_text, refused

OTHER = "sensor.other_valve"
TWO = {"temperature": ROOM, "signals": {"heating": [VALVE, OTHER]}}
WATTS, KILOWATTS = {"unit_of_measurement": "W"}, {"unit_of_measurement": "kW"}


def follow(hass, source, *changes):
    """Return a source's value at first, and after each change of an entity."""
    reader = Reader(hass, source)
    for part in source.parts:
        state = hass.states.get(part.entity_id)
        first = reader.read(part.entity_id, state.state, state.attributes)
    return [first, *(reader.read(*change) for change in changes)]


def heating(hass, **states):
    for name, state in states.items():
        hass.states.async_set(name.replace("_", ".", 1), *state)
    return together([choose(hass, name.replace("_", ".", 1), Role.HEATING) for name in states])


async def test_shares_are_averaged_over_the_radiators_that_report(hass):
    source = heating(hass, switch_a=("on", {}), sensor_b=("50", PERCENT))
    changes = [("switch.a", "off", {}), ("switch.a", None, {}), ("sensor.b", "unknown", {})]
    assert source.unit == "%"
    assert follow(hass, source, *changes) == pytest.approx([75, 25, 50, math.nan], nan_ok=True)
    assert follow(hass, heating(hass, switch_a=("on", {}), switch_b=("off", {}))) == [0.5]


async def test_powers_add_up_in_one_unit(hass):
    source = heating(hass, sensor_a=("500", WATTS), sensor_b=("1.5", KILOWATTS))
    values = follow(hass, source, ("sensor.a", "unavailable", {}))
    assert values == pytest.approx([2000, math.nan], nan_ok=True)


async def test_a_meter_that_drops_out_to_zero_does_not_dent_the_sum(hass):
    source = heating(hass, sensor_a=("100", KWH), sensor_b=("10", KWH))
    assert follow(hass, source, ("sensor.a", "0", KWH), ("sensor.a", "101", KWH)) == [110, 110, 111]


@pytest.mark.parametrize(
    "other", [("50", PERCENT), ("5", KWH), ("5", {"unit_of_measurement": "A"})]
)
async def test_outputs_of_different_kinds_are_refused_by_name(hass, other):
    with refused("cannot be combined"):
        heating(hass, sensor_a=("500", WATTS), sensor_b=other)


async def test_two_radiators_are_one_signal_recorded_and_live_and_across_a_renaming(home):
    register(home, OTHER)
    home.hass.states.async_set(OTHER, "20", PERCENT)
    await home.record(hours=10)
    await home.set_up(TWO)
    home.add_zone("Single")
    await home.settle()
    await home.live(minutes=30)
    rename(home, OTHER, "sensor.renamed")
    await home.settle()
    await home.live(minutes=10)

    span = at(0, 1), at(0, 10, 30)
    both = (await home.history(*span))[f"{VALVE}+sensor.renamed"]
    single = (await home.history(*span, zone="single"))[VALVE]
    assert np.ptp(single) > 20
    assert both == pytest.approx((single + 20) / 2, abs=0.1)

    er.async_get(home.hass).async_remove("sensor.renamed")
    home.hass.states.async_remove("sensor.renamed")
    await home.live(minutes=5)
    assert "sensor.renamed" in issue_text(home.issues["source_missing"])


async def test_statistics_are_combined_for_the_hours_that_all_radiators_have(home):
    source = heating(home.hass, sensor_a=("0", PERCENT), sensor_b=("0", PERCENT))
    for entity_id, mean, hours in (("sensor.a", 10, range(-4, 0)), ("sensor.b", 30, range(-2, 0))):
        add_statistics(home, entity_id, "%", "unitless", {at(0, h): {"mean": mean} for h in hours})
    await home.settle()
    series = (await async_hourly(home.hass, [source], at(-1), at()))[source.name]
    assert (series.times.tolist(), series.values.tolist()) == ([at(0, -2), at(0, -1)], [20, 20])


def target(hass, *thermostats):
    sources = to_sources(hass, {"thermostat": list(thermostats)})
    return next(source for source in sources if source.role is Role.SETPOINT)


def ranged(room, action="idle"):
    ends = {"temperature": None, "target_temp_low": 19, "target_temp_high": 24}
    return SPLIT | ends | {"current_temperature": room, "hvac_action": action}


async def test_a_range_s_target_is_the_end_that_was_last_worked_towards(hass):
    hass.states.async_set("climate.a", "heat_cool", ranged(23))
    steps = [(24.3, "cooling"), (23.6,), (20,), (18.8, "heating"), (19.5,), (23,), (24.2,)]
    changes = [("climate.a", "heat_cool", ranged(*step)) for step in steps]
    assert follow(hass, target(hass, "climate.a"), *changes) == [24, 24, 24, 24, 19, 19, 19, 24]


async def test_a_room_is_heated_to_its_highest_target_and_cooled_to_its_conditioner_s(hass):
    hass.states.async_set("climate.a", "heat", HEATS | {"temperature": 18, "hvac_action": "idle"})
    hass.states.async_set("climate.b", "heat", HEATS)
    hass.states.async_set("climate.c", "off", SPLIT)
    changes = [
        ("climate.b", "off", HEATS | {"hvac_action": "off"}),
        ("climate.c", "cool", SPLIT | {"hvac_action": "cooling"}),
        ("climate.c", "cool", SPLIT | {"hvac_action": "idle"}),
    ]
    source = target(hass, "climate.a", "climate.b", "climate.c")
    assert follow(hass, source, *changes) == [21, 18, 25, 25]


def summer(end, unasked):
    """Yield the states of a cooled room, under one thermostat in `cool` and one in `heat_cool`."""
    rng, cooling, before = np.random.default_rng(1), False, {}
    room = HeatBalance(air=24.0, power=-2.2)
    for time in np.arange(at(), end, 60.0).tolist():
        hours = (time - at()) / 3600
        outdoor = 29 + 4 * math.sin((hours - 9) * math.pi / 12) + 1.5 * math.sin(hours / 17)
        cooling = room.air > (23.7 if cooling else 24.3)
        runs = cooling or time >= unasked
        room.step((outdoor - room.air) / 12, runs, rng.normal(0.2, 0.18))
        shared = ranged(round(room.air, 1), "cooling" if cooling else "idle")
        shared["hvac_modes"] = ["cool", "heat_cool"]
        single = {k: v for k, v in shared.items() if not k.startswith("target")}
        states = {
            OUTDOOR: (f"{outdoor:.1f}", CELSIUS),
            "climate.single": ("cool", single | {"temperature": 24}),
            "climate.ranged": ("heat_cool", shared),
        }
        yield from ((time, e, *state) for e, state in states.items() if state != before.get(e))
        before = states


async def test_cooling_that_runs_unasked_is_reported_in_heat_cool_as_in_cool(home):
    unasked = at(7, 9)
    rows = list(summer(at(7, 12), unasked))
    for time, *state in await home._write_directly(rows):
        home.hass.states.async_set(*state, timestamp=time)
    home.skip(days=7, hours=12)
    await home.settle()
    await home.set_up({"thermostat": "climate.single"})
    home.add_zone("Ranged", {"thermostat": "climate.ranged"})
    await home.settle()

    single, both = [
        await home.zone(zone).async_read(lambda m: [(i.kind, i.start) for i in m.incidents])
        for zone in ("office", "ranged")
    ]
    assert both == single
    ((kind, start),) = both
    assert kind == "stuck_on"
    assert unasked < start < unasked + 2 * 3600


def in_fahrenheit(entity_id, time, state, attributes):
    if entity_id == THERMOSTAT:
        names = ("current_temperature", "temperature")
        attributes = attributes | {name: attributes[name] * 1.8 + 32 for name in names}
    return entity_id, state, attributes


@pytest.mark.parametrize("to_fahrenheit", [True, False])
async def test_a_thermostat_s_past_is_read_in_the_unit_that_was_recorded(home, to_fahrenheit):
    periods = [(METRIC_SYSTEM, home.distort), (US_CUSTOMARY_SYSTEM, in_fahrenheit)]
    home.entities.append(THERMOSTAT)
    for home.hass.config.units, home.distort in periods[:: 1 if to_fahrenheit else -1]:
        await home.record(hours=9)
    await home.set_up({"thermostat": THERMOSTAT, "signals": {"inputs": [ROOM]}})

    history = await home.history(at(0, 1), at(0, 18))
    assert history[f"{THERMOSTAT}.current_temperature"] == pytest.approx(history[ROOM], abs=0.4)
    assert np.abs(history[f"{THERMOSTAT}.temperature"] - 20).max() < 2


def test_numbers_that_are_right_in_today_s_unit_are_left_in_it():
    sauna = {"current_temperature": 75, "temperature": 80, "min_temp": 40, "max_temp": 110}
    assert recorded_unit("°C", sauna, sauna) == "°C"
    assert recorded_unit("°C", {"current_temperature": 55, "temperature": 21}, {}) == "°C"
    garage = {"current_temperature": 28, "min_temp": 40, "max_temp": 90}
    assert recorded_unit("°F", garage, garage) == "°F"
    assert recorded_unit("°F", garage | {"temperature": 40}, garage) == "°F"


async def test_an_outage_keeps_its_time_where_the_database_has_a_time_zone(home):
    def write_runs():
        start, gone, back = (datetime.fromtimestamp(at(0, h), UTC) for h in (0, 2, 3))
        with session_scope(hass=home.hass) as session:
            session.query(RecorderRuns).update({"start": back})
            session.add(RecorderRuns(start=start, end=gone))

    def as_postgresql_does(run, _context):
        for name in ("start", "end"):
            if time := getattr(run, name):
                local = time.replace(tzinfo=UTC).astimezone(timezone(timedelta(hours=9)))
                set_committed_value(run, name, local)

    await home.record(hours=2)
    home.skip(hours=1)
    await home.record(hours=10)
    await get_instance(home.hass).async_add_executor_job(write_runs)
    past = PastStates(home.hass, [choose(home.hass, ROOM, Role.STATE)])
    event.listen(RecorderRuns, "load", as_postgresql_does)
    try:
        await past.async_open()
    finally:
        event.remove(RecorderRuns, "load", as_postgresql_does)

    times, values = np.array((await past.async_read(at(0, 1), home.now, resume=False))[ROOM])
    assert times[np.isnan(values)].tolist() == [at(0, 2)]
