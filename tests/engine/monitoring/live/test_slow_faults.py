"""Faults that creep in, that the plant admits to, or that a slow sensor hardly shows."""

import numpy as np
import pytest
from building_anomaly import Role, Signal, Zone, describe, replay

from tests.engine.monitoring.live.rooms import DAY, HOUR, Room, at, kinds, problems


def only(monitor, kind):
    assert problems(monitor) == [kind]
    (incident,) = (i for i in monitor.incidents if i.problem_since)
    for language in ("en", "de"):
        assert describe(incident.current_reason, language=language)
        assert describe(incident.advice, language=language)
    return incident


def test_output_that_halves_at_once_is_weak_until_it_is_mended():
    room = Room(days=18, outdoors=-2.0)
    room.output[room.span(11, 0, 4 * 24)] = 0.45
    weak = only(room.run().watch(), "weak_output")
    assert weak.problem_since < at(12, 12)
    assert at(15) < weak.end < at(17)


def test_weak_output_is_a_problem_in_a_room_that_has_no_thermostat_of_its_own():
    room = Room(days=14, outdoors=-2.0)
    room.setpoint[room.span(3, 0, 48)] = 14  # it has been colder than the fault makes it
    room.output[room.span(11, 0, 3 * 24)] = 0.45
    weak = only(room.run().watch(without=["setpoint"]), "weak_output")
    assert weak.problem_since < at(12, 12)


def test_output_that_fades_over_two_weeks_is_not_learned_away():
    room = Room(days=40, outdoors=-1.0)
    room.output[:] = np.interp(room.times, [at(16), at(30)], [1, 0.45])
    weak = only(room.run().watch(), "weak_output")
    assert at(20) < weak.problem_since < at(31)
    assert weak.end is None


def test_an_air_conditioner_that_runs_on_while_the_room_warms_is_a_problem_within_hours():
    room = Room(days=13, summer=True, outdoors=33.0)
    room.output[room.times > at(12, 9)] = 0.2
    monitor = room.run().watch()
    assert problems(monitor) in (["no_output"], ["weak_output"])
    assert monitor.incidents[0].problem_since <= at(12, 14)


def test_a_valve_that_is_jammed_open_and_says_so_is_stuck_on():
    room = Room()
    room.valve[jam := room.span(11, 9, 20)] = 1
    room.run().series["heating"][jam] = 1
    stuck = only(room.watch(), "stuck_on")
    assert stuck.start < at(11, 16)
    assert stuck.end == pytest.approx(at(11, 29), abs=HOUR)


def test_a_valve_that_leaks_a_little_is_found_at_night():
    room = Room(outdoors=9.0)
    room.gains[room.times > at(11, 10)] += 1.0
    assert only(room.run().watch(), "stuck_on").problem_since < at(12, 7)


def test_a_sensor_that_turns_noisy_is_one_erratic_sensor():
    room = Room(days=17)
    growing = np.interp(room.times, [at(11), at(14)], [0, 1])
    room.offset += growing * (2 + room.rng.normal(0, 0.2, len(growing)))
    monitor = room.run().watch()
    assert kinds(monitor) == ["sensor_erratic"]
    assert only(monitor, "sensor_erratic").start < at(14)


@pytest.mark.parametrize("drift", [0.0, -2.5])
def test_a_second_thermometer_shows_a_drift_and_may_always_differ(drift):
    room = Room(days=20)
    room.offset += np.interp(room.times, [at(11), at(18)], [0, drift])
    second = room.run().series["room"] - room.offset - 1.5 + 0.04 * room.outdoor
    zone = Zone((*room.zone().signals, Signal("second", Role.SECOND_THERMOMETER, "°C")))
    monitor = replay(zone, {**room.readings(), "second": (room.times[::10], second[::10].round(1))})
    assert problems(monitor) == ["sensor_erratic"] * bool(drift)
    assert all(incident.start < at(11) + 6 * DAY for incident in monitor.incidents)


@pytest.mark.parametrize(
    ("table", "value", "kind"),
    [("valve", 0, "no_output"), ("valve", 1, "stuck_on"), ("exchange", 0.4, "open_window")],
)
def test_a_switched_heater_s_room_is_watched_through_a_report_every_55_minutes(table, value, kind):
    room = Room(report_minutes=55, emitter_hours=0.15)
    getattr(room, table)[room.span(11, 11, 9)] = value
    monitor = room.run().watch()
    assert kinds(monitor) == [kind]
    assert monitor.incidents[0].start < at(11, 15)


@pytest.mark.parametrize(("valve", "kind"), [(0, "no_output"), (1, "stuck_on")])
def test_a_thermostat_that_always_says_heating_is_judged_by_its_setpoint(valve, kind):
    room = Room()
    room.valve[room.span(11, 7, 12)] = valve
    room.run().series["heating"][:] = 1
    only(room.watch(), kind)
