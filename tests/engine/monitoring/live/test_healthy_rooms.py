"""What real homes do that is no fault."""

from pathlib import Path

import numpy as np
import pytest
from building_anomaly import Role, Settings, Signal, Zone, replay

from tests.engine.monitoring.live.rooms import DAY, HOUR, Room, at, kinds

HOUSE = Path(__file__).resolve().parents[5] / "shared" / "data" / "housetemp"


def assert_quiet(monitor):
    assert monitor.incidents == []
    assert monitor.snapshot().progress == 1


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"report_minutes": 60},
        {"resolution": 0.5},
        {"resolution": 5 / 9, "report_minutes": 15},
        {"hysteresis": 0.03, "emitter_hours": 0.05},
        {"emitter_hours": 4.0},
        {"sensor_bias": 3.0},
        {"summer": True, "outdoors": 29.0},
    ],
    ids=str,
)
def test_any_kind_of_sensor_and_plant_raises_nothing(options):
    assert_quiet(Room(days=16, **options).run().watch())


@pytest.mark.parametrize(
    "without",
    [["heating"], ["outdoor"], ["heating", "setpoint"], ["heating", "setpoint", "outdoor"]],
)
def test_a_room_with_few_signals_raises_nothing(without):
    assert_quiet(Room(days=16).run().watch(without))


def test_repeated_reports_of_the_same_value_change_no_result():
    room = Room()
    room.exchange[room.span(11, 9, 0.5)] = 0.8
    room.run()
    chatty = replay(room.zone(), room.readings(every_minute=True))
    assert chatty.incidents == room.watch().incidents
    assert kinds(chatty) == ["open_window"]


def test_an_outdoor_value_that_stays_put_for_hours_raises_nothing():
    room = Room(days=16, resolution=0.5).run()
    room.series["outdoor"] = np.round(room.series["outdoor"][::360].repeat(360))
    assert_quiet(room.watch())


def test_single_wild_readings_are_dropped():
    room = Room().run()
    for day, value in ((3, 85), (9, 85), (10, -127), (11, 0)):
        room.series["room"][room.span(day, 14, 0.06)] = value
        room.series["outdoor"][room.span(day, 4, 0.3)] = value - 20
    monitor = room.watch()
    assert_quiet(monitor)
    kept = monitor.trace(0, monitor.time).frame.values
    assert 15 < np.nanmin(kept[:, 0]) < np.nanmax(kept[:, 0]) < 25
    assert -25 < np.nanmin(kept[:, 1]) < np.nanmax(kept[:, 1]) < 25


def test_a_sensor_that_drops_out_around_most_changes_raises_nothing():
    room = Room().run()
    changes = np.flatnonzero(np.diff(room.series["room"]))
    room.series["room"][changes[room.rng.random(len(changes)) < 0.8]] = np.nan
    assert_quiet(room.watch())


@pytest.mark.parametrize("hours", [0.2, 3, 30])
def test_everything_unavailable_is_a_gap(hours):
    room = Room().run()
    for values in room.series.values():
        values[room.span(9, 22, hours)] = np.nan
    monitor = room.watch()
    assert_quiet(monitor)
    assert np.isnan(monitor.trace(at(9, 22), at(9, 22 + hours)).frame.values).all()


def test_a_recording_that_pauses_is_no_stuck_sensor():
    room = Room().run()
    pause = room.span(10, 20, 16)
    for values in room.series.values():
        values[pause] = values[pause][0]
    assert_quiet(room.watch())


def test_air_conditioning_that_starts_is_unfamiliar_and_then_learned():
    room = Room(days=16, summer=True, outdoors=26.0)
    room.enabled[room.times < at(10, 12)] = False
    monitor = room.run().monitor()
    monitor.advance(at(10, 14))
    assert monitor.snapshot().status == "unfamiliar"
    monitor.advance(at(15, 23))
    assert_quiet(monitor)
    assert monitor.snapshot().status == "monitoring"


def test_air_conditioning_without_a_signal_is_not_reported_every_day():
    room = Room(days=20, summer=True, outdoors=26.0)
    room.enabled = (room.times > at(10)) & (room.hour > 13) & (room.hour < 19)
    found = kinds(room.run().watch(["cooling", "setpoint"]))
    assert found in ([], ["unusual"])


@pytest.mark.parametrize(("gain", "hours"), [(2.0, 1), (3.0, 4)], ids=["oven", "wood stove"])
def test_heat_from_daily_life_raises_nothing(gain, hours):
    room = Room(days=18)
    for day in range(18):
        if room.rng.random() < 0.6:
            room.gains[room.span(day, room.rng.uniform(16, 19), hours)] += gain
    assert_quiet(room.run().watch())


def test_a_stove_that_is_new_in_the_house_stops_being_reported():
    room = Room(days=24)
    for day in range(10, 24):
        room.gains[room.span(day, 18, 3)] += 3.0
    incidents = room.run().watch().incidents
    assert len(incidents) <= 3
    assert all(incident.start < at(14) for incident in incidents)


def test_a_thermostat_that_always_says_heating_raises_nothing():
    room = Room(days=16).run()
    room.series["heating"][:] = 1
    assert_quiet(room.watch())


def test_the_end_of_the_heating_season_raises_nothing():
    room = Room(days=26)
    room.outdoor += np.clip((room.times - at(10)) / DAY * 2, 0, 15)
    room.enabled[room.times > at(17)] = False
    room.run().series["setpoint"][room.times > at(17)] = np.nan
    assert_quiet(room.watch())


@pytest.mark.parametrize("without", [[], ["heating"], ["setpoint"]])
def test_a_week_of_holiday_setback_is_unfamiliar_and_no_fault(without):
    room = Room(days=21)
    room.setpoint[room.span(10, 8, 7 * 24)] = 12.0
    monitor = room.run().watch(without)
    assert_quiet(monitor)


def test_a_setback_shows_as_unfamiliar_conditions():
    room = Room()
    room.setpoint[room.times > at(10, 1)] = 12.0
    monitor = room.run().monitor()
    monitor.advance(at(10, 22))
    assert monitor.snapshot().status == "unfamiliar"


@pytest.mark.parametrize("without", [[], ["heating"], ["heating", "setpoint"]])
def test_a_new_schedule_raises_nothing(without):
    room = Room(days=17)
    later = room.times > at(10)
    room.setpoint[later] = np.where((room.hour > 15) & (room.hour < 21), 21.5, 18.0)[later]
    assert_quiet(room.run().watch(without))


@pytest.mark.parametrize(("shift", "hours"), [(66, 23), (276, 25)])
def test_a_day_of_23_or_25_hours_is_one_window(shift, hours):
    room = Room().run()
    room.times += shift * DAY
    monitor = room.watch(timezone="Europe/Berlin")
    assert_quiet(monitor)
    assert {(w.end - w.start) / HOUR for w in monitor.windows} == {24, hours}


@pytest.mark.skipif(not HOUSE.exists(), reason="the public data are not here")
@pytest.mark.parametrize("files", [["vacation_and_return"], ["hass", "vacation_and_return"]])
@pytest.mark.parametrize("signals", [2, 3, 4, 5])
@pytest.mark.parametrize("timezone", ["UTC", "America/Los_Angeles"])
def test_a_real_holiday_raises_nothing(files, signals, timezone):
    times, columns = [], []
    for name in files:
        path = HOUSE / f"{name}.csv"
        stamps = [line[:19] for line in path.read_text().splitlines()[1:]]
        times += [*np.array(stamps, "datetime64[s]").astype(float)]
        times.append(times[-1] + 60)
        rows = np.genfromtxt(path, delimiter=",", skip_header=1, usecols=(1, 2, 5, 4, 3))
        columns += [*rows, [np.nan] * 5]
    roles = [Role.STATE, Role.OUTDOOR, Role.SETPOINT, Role.HEATING, Role.INPUT][:signals]
    zone = Zone(
        tuple(Signal(role, role, "°F" if n < 3 else "") for n, role in enumerate(roles)),
        Settings(timezone=timezone),
    )
    readings = {role: (times, np.array(columns)[:, n]) for n, role in enumerate(roles)}
    assert_quiet(replay(zone, readings))
