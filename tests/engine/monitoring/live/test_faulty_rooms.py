"""Each fault raises one incident, soon, by the right name, and clears."""

import numpy as np
import pytest
from building_anomaly import Role, Signal, Zone, describe, replay

from tests.engine.monitoring.live.rooms import HOUR, MINUTE, Room, at, kinds


def assert_one(monitor, kind, start, within, end=None, clears=HOUR):
    assert kinds(monitor) == [kind]
    (incident,) = monitor.incidents
    assert start < incident.start <= start + within
    if end:
        assert end - 15 * MINUTE <= incident.end <= end + clears
    for language in ("en", "de"):
        assert any(
            character.isdigit() for character in describe(incident.reason, language=language)
        )
    return incident


@pytest.mark.parametrize(
    "without", [[], ["heating"], ["outdoor"], ["heating", "setpoint", "outdoor"]]
)
def test_a_window_in_winter(without):
    room = Room()
    room.exchange[room.span(11, 9, 0.5)] = 0.8
    monitor = room.run().watch(without)
    incident = assert_one(monitor, "open_window", at(11, 9), 17 * MINUTE, at(11, 9.5), 40 * MINUTE)
    assert incident.signal == "room"
    assert "colder than expected" in describe(incident.reason)


def test_a_sharp_change_is_judged_before_its_slot_ends():
    room = Room(report_minutes=1)
    room.exchange[room.span(11, 9, 0.5)] = 0.8
    (incident,) = room.run().watch().incidents
    assert incident.start % (5 * MINUTE)
    assert incident.start < at(11, 9) + 8 * MINUTE


def test_a_tilted_window_stays_reported_until_it_is_shut():
    room = Room()
    room.exchange[room.span(11, 1, 5)] = 0.25
    assert_one(room.run().watch(), "open_window", at(11, 1), 45 * MINUTE, at(11, 6))


def test_a_window_incident_does_not_outlast_its_sensor():
    room = Room()
    room.exchange[room.span(11, 9, 1)] = 0.8
    room.run().series["room"][room.span(11, 9.5, 4)] = np.nan
    assert_one(room.watch(), "open_window", at(11, 9), 15 * MINUTE, at(11, 10.5))


def test_a_window_in_summer():
    room = Room(summer=True, outdoors=30.0)
    room.exchange[room.span(11, 15, 0.75)] = 1.0
    incident = assert_one(room.run().watch(), "open_window", at(11, 15), 20 * MINUTE, at(11, 15.75))
    assert "warmer than expected" in describe(incident.reason)


def test_a_valve_that_stays_shut():
    room = Room()
    room.valve[room.span(11, 6, 10)] = 0
    incident = assert_one(
        room.run().watch(), "no_output", at(11, 6.5), 90 * MINUTE, at(11, 16), 2 * HOUR
    )
    assert incident.signal == "heating"
    assert incident.reason.values["expected"] > max(incident.reason.values["moved"], 0)
    assert "°F" in describe(incident.reason, temperature_unit="°F")


def test_a_valve_that_stays_shut_is_found_from_the_setpoint_alone():
    room = Room()
    room.valve[room.span(11, 6, 12)] = 0
    assert_one(room.run().watch(["heating"]), "no_output", at(11, 6), 5 * HOUR)


def test_a_loose_valve_head():
    room = Room()
    room.valve[room.span(11, 9, 9)] = 1
    assert_one(room.run().watch(), "stuck_on", at(11, 9), 2 * HOUR, at(11, 18), 3 * HOUR)


def test_a_heating_signal_that_is_a_resetting_counter():
    room = Room()
    room.valve[room.span(11, 6, 10)] = 0
    room.run()
    energy = np.cumsum(room.series["heating"]) / 30
    room.series["heating"] = np.round(energy - (room.times > at(7)) * energy[7 * 1440] + 0.01, 2)
    monitor = room.watch()
    assert monitor.zone.signals[3].counter
    assert_one(monitor, "no_output", at(11, 6.5), 90 * MINUTE)


@pytest.mark.parametrize("without", [[], ["heating"], ["heating", "setpoint", "outdoor"]])
@pytest.mark.parametrize("hour", [3, 12])
def test_a_sensor_that_repeats_itself_for_seven_hours(without, hour):
    room = Room()
    room.frozen[room.span(11, hour, 7)] = True
    assert_one(room.run().watch(without), "sensor_stuck", at(11, hour), 7 * HOUR, at(11, hour + 7))


def test_a_sensor_that_echoes_the_setpoint():
    room = Room().run()
    echo = room.span(11, 23, 11)
    room.series["room"][echo] = room.setpoint[echo]
    (incident,) = room.watch().incidents
    assert incident.kind == "sensor_stuck"
    assert incident.start < at(11, 24)
    assert at(12, 10) < incident.end < at(12, 12)
    assert "setpoint" in describe(incident.reason)


def test_a_sensor_whose_battery_dies():
    room = Room().run()
    room.series["room"][room.span(11, 4, 20)] = np.nan
    assert_one(room.watch(), "sensor_stuck", at(11, 4), 6.5 * HOUR, at(11, 24))


@pytest.mark.parametrize("offset", [-2.5, 2.5, 6.0])
def test_a_sensor_that_jumps_and_comes_back(offset):
    room = Room(days=14)
    room.offset[room.span(11, 10, 15)] = offset
    assert_one(room.run().watch(), "sensor_jump", at(11, 10), 30 * MINUTE, at(11, 25))


def test_a_sensor_that_jumps_and_later_freezes_is_reported_for_both():
    room = Room()
    room.offset[room.times > at(11, 8)] = 2.5
    room.frozen[room.span(11, 14, 12)] = True
    assert kinds(room.run().watch()) == ["sensor_jump", "sensor_stuck"]


def test_a_lasting_loss_is_not_learned_and_hides_no_window():
    room = Room(days=26)
    room.exchange[room.times > at(12)] = 0.11
    room.exchange[room.span(20, 9, 0.5)] = 0.8
    monitor = room.run().watch()
    assert kinds(monitor) == ["changed_dynamics", "open_window"]
    loss, window = monitor.incidents
    assert loss.start < at(14)
    assert loss.end is None
    assert window.end < at(20, 11)


def test_faults_in_the_learning_period_hide_no_later_ones():
    room = Room()
    for day in (1, 3, 11):
        room.exchange[room.span(day, 9, 0.6)] = 0.8
    room.valve[room.span(2, 6, 8)] = 0
    room.valve[room.span(4, 9, 6)] = 1
    room.valve[room.span(12, 6, 8)] = 0
    monitor = room.run().watch()
    assert kinds(monitor) == ["open_window", "no_output"]
    assert monitor.incidents[0].start < at(11, 9.25)


def test_a_failed_fan_shows_in_carbon_dioxide():
    room = Room(days=18).run()
    people = (room.hour > 8) * (room.hour < 17) * np.clip(np.round(2 + room.drift(2)), 0, 4)
    fan, working = np.zeros(len(people)), ~room.span(16, 7, 12)
    co2 = np.full(len(people), 420.0)
    for k in range(1, len(co2)):
        fan[k] = min(max(round((co2[k - 1] - 550) / 300, 1), 0), 1)
        air_changes = 0.3 + 3 * fan[k] * working[k]
        co2[k] = co2[k - 1] + (350 * people[k] - air_changes * (co2[k - 1] - 420)) / 60
    zone = Zone((Signal("co2", unit="ppm"), Signal("fan", Role.INPUT)))
    noisy = np.round(co2 + room.rng.normal(0, 5, len(co2)))
    monitor = replay(zone, {"co2": (room.times[::5], noisy[::5]), "fan": (room.times, fan)})
    incident = assert_one(monitor, "unusual", at(16, 7), 6 * HOUR)
    assert "ppm higher than expected" in describe(incident.reason)


def test_a_window_stays_reported_while_its_room_stays_cold():
    room = Room(days=10).run()
    hours = (room.times - at(9, 9)) / HOUR
    room.series["room"] -= np.interp(hours, [0, 0.5, 5, 5.5], [0, 3.5, 3.5, 0]).round(1)
    assert_one(room.watch(), "open_window", at(9, 9), 15 * MINUTE, at(9, 14), 30 * MINUTE)
